#include "start/warm.h"

#include "base/product.h"

/* Returns the lanes of the mask in which the n x n matrix was nearly unitary. A NaN is not. */
static vmask orthonormalize_guess(vmask sound, ptrdiff_t n, vscalar *v, arena scratch)
{
    for (ptrdiff_t j = 0; j < n; j++) {
        vscalar *const x = v + at(n, 0, j);
        const vreal before = squared_length(n, x);
        sound &= (before > 0.25F) & (before < 4);
        const vreal after = orthonormalize(sound, n, j, v, x, x, NULL, scratch);
        sound &= v_fnma(after, after, before) * (real)(4 * n) < before;
    }
    return sound;
}

static void keep_sound(vmask sound, ptrdiff_t n, vscalar *v, vscalar *spare)
{
    set_identity(n, n, spare);
    copy_where(v_not(sound), n, n, spare, v);
}

vmask start_warm(shape z, guess given, state *s, arena scratch)
{
    const ptrdiff_t n = z.n;
    const bool tall = z.m > n;
    vscalar *const product = take_matrix(&scratch, n, n);
    vscalar *const left = z.problem != SVD ? given.right
                          : tall           ? take_matrix(&scratch, n, n)
                                           : given.left;
    if (tall)
        multiply_transposed(ADJOINT, n, z.m, n, s->left, given.left, left);
    vmask sound = orthonormalize_guess(v_all_if(true), n, given.right, scratch);
    if (z.problem == SVD)
        sound = orthonormalize_guess(sound, n, left, scratch);
    if (v_any(v_not(sound))) {
        keep_sound(sound, n, given.right, product);
        keep_sound(sound, n, left, product);
    }

    multiply(n, n, n, s->a, given.right, leading(n), product);
    multiply_transposed(from_left(z.problem) | (z.problem == SVD ? 0 : UPPER_ONLY), n, n, n, left,
                        product, s->a);
    split_diagonal(z, s);
    copy_matrix(n, n, given.right, s->right);
    if (tall)
        multiply(z.m, n, n, s->left, left, leading(n), given.left);
    if (z.problem == SVD)
        copy_matrix(z.m, n, given.left, s->left);
    return sound;
}
