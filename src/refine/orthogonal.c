#include "refine/orthogonal.h"

#include "base/product.h"
#include "sweep/cyclic.h"

/* The vectors of a repeated value may have z^T z = 0, and then Gram-Schmidt breaks down. A Takagi
 * factorization of their products turns them, unitarily, to where those are largest. */
static void turn_repeated_values(ptrdiff_t n, vreal noise, eigensystem e, arena scratch)
{
    const shape z = {TAKAGI, n, n};
    vmask any = v_all_if(false);
    for (ptrdiff_t j = 0; j < n; j++)
        any |= gap_around(n, e.values, j) <= noise;
    if (!v_any(any))
        return;
    state s = {.a = take_matrix(&scratch, n, n), .right = e.right};
    s.d = take_matrix(&scratch, n, 1);
    multiply_transposed(TRANSPOSE | UPPER_ONLY, n, n, n, e.right, e.right, s.a);
    for (ptrdiff_t j = 0; j < n; j++)
        for (ptrdiff_t i = 0; i < j; i++) {
            const vmask equal = s_abs_below(s_sub(e.values[i], e.values[j])) <= noise;
            s.a[at(n, i, j)] = s_keep(equal, s.a[at(n, i, j)]);
        }
    fill_lower_triangle(z, s.a);
    split_diagonal(z, &s);
    begin_progress(&s.run, v_splat(0x1p-10F), v_splat(EPSILON), 30);
    sweep(z, (manner){0}, (state *[]){&s}, 1);
}

/* Products at the level of rounding are left: taking out a multiple of a long vector would cost the
 * residual more than it gains. Returns the lanes in which the column changed by more than a little.
 */
static vmask take_out_earlier(vmask where, ptrdiff_t n, ptrdiff_t j, vscalar *z,
                              const vreal *lengths, arena scratch)
{
    vscalar *const x = z + at(n, 0, j), *const products = take_matrix(&scratch, n, 1);
    const vreal length = v_sqrt(squared_length(n, x));
    vmask large = v_all_if(false);
    multiply_transposed(TRANSPOSE, j, n, 1, z, x, products);
    for (ptrdiff_t i = 0; i < j; i++) {
        const vreal size = s_abs_below(products[i]);
        const vmask taken = where & (size > lengths[i] * length * (2 * EPSILON));
        large |= taken & (8 * size * lengths[i] > length);
        if (v_any(taken))
            add_multiple(n, s_keep(taken, s_neg(products[i])), z + at(n, 0, i), x);
    }
    return large;
}

void make_complex_orthogonal(ptrdiff_t n, vreal noise, eigensystem e, arena scratch)
{
    vreal *const lengths = take_reals(&scratch, n, 1);
    turn_repeated_values(n, noise, e, scratch);
    for (ptrdiff_t j = 0; j < n; j++) {
        vscalar *const x = e.right + at(n, 0, j);
        vmask again = v_all_if(j > 0);
        for (int turn = 0; turn < 2 && v_any(again); turn++)
            again = take_out_earlier(again, n, j, e.right, lengths, scratch);
        normalize_bilinear(n, x);
        lengths[j] = v_sqrt(squared_length(n, x));
    }
    conjugate_right_vectors(n, e);
}
