#include "start/warm.h"

#include "base/product.h"

vmask is_nearly_unitary(ptrdiff_t rows, ptrdiff_t n, const vscalar *v, arena scratch)
{
    vscalar *const products = take_matrix(&scratch, n, n);
    multiply_transposed(ADJOINT | UPPER_ONLY, n, rows, n, v, v, products);
    vmask unitary = v_all_if(true);
    for (ptrdiff_t j = 0; j < n; j++) {
        const vreal square = products[at(n, j, j)].re;
        vreal overlaps = v_splat(0);
        for (ptrdiff_t i = 0; i < j; i++)
            overlaps += s_norm(products[at(n, i, j)]);
        unitary &= (square > 0.25F) & (square < 4) & (overlaps * (real)(4 * n) < square);
    }
    return unitary;
}

void start_warm(shape z, guess given, state *s, arena scratch)
{
    const ptrdiff_t n = z.n;
    vscalar *const product = take_matrix(&scratch, n, n), *const left = given.sides[LEFT];
    if (z.m > n) {
        given.sides[LEFT] = take_matrix(&scratch, n, n);
        multiply_transposed(ADJOINT, n, z.m, n, s->left, left, given.sides[LEFT]);
    }
    for (int side = 0; side < side_count(z); side++)
        for (ptrdiff_t j = 0; j < n; j++) {
            vscalar *const x = given.sides[side] + at(n, 0, j);
            orthonormalize(v_all_if(true), n, j, given.sides[side], x, x, NULL, scratch);
        }
    multiply(n, n, n, s->a, given.sides[RIGHT], leading(n), product);
    multiply_transposed(from_left(z.problem) | (z.problem == SVD ? 0 : UPPER_ONLY), n, n, n,
                        given.sides[side_count(z) - 1], product, s->a);
    split_diagonal(z, s);
    copy_matrix(n, n, given.sides[RIGHT], s->right);
    if (z.m > n)
        multiply(z.m, n, n, s->left, given.sides[LEFT], leading(n), left);
    if (z.problem == SVD)
        copy_matrix(z.m, n, left, s->left);
}
