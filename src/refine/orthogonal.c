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
    for (ptrdiff_t j = 0; j < n; j++) {
        vscalar *const x = e.right + at(n, 0, j);
        stretch_column(n, v_select(any, v_rsqrt(squared_length(n, x)), v_splat(1)), x);
    }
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
 * residual more than it gains. Returns the lanes in which that changed z^T z. */
static vmask take_out_earlier(vmask where, ptrdiff_t n, ptrdiff_t j, vscalar *z,
                              const vreal *lengths, arena scratch)
{
    vscalar *const x = z + at(n, 0, j), *const products = take_matrix(&scratch, n, 1);
    vmask changed = v_all_if(false);
    multiply_transposed(TRANSPOSE, j, n, 1, z, x, products);
    for (ptrdiff_t i = 0; i < j; i++) {
        const vreal size = s_abs_below(products[i]);
        const vmask taken = where & (size > lengths[i] * lengths[j] * (2 * EPSILON));
        changed |= taken & (size * lengths[i] > real_sqrt(EPSILON) / 4 * lengths[j]);
        if (v_any(taken))
            add_multiple(n, s_keep(taken, s_neg(products[i])), z + at(n, 0, i), x);
    }
    return changed;
}

/* Most vectors need only their scale, which is found for all at once. */
void make_complex_orthogonal(ptrdiff_t n, vreal noise, eigensystem e, arena scratch)
{
    vreal *const lengths = take_reals(&scratch, n, 1);
    turn_repeated_values(n, noise, e, scratch);
    for (ptrdiff_t j = 0; j < n; j++)
        normalize_bilinear(v_all_if(true), n, e.right + at(n, 0, j));
    for (ptrdiff_t j = 0; j < n; j++)
        lengths[j] = v_sqrt(squared_length(n, e.right + at(n, 0, j)));
    for (ptrdiff_t j = 1; j < n; j++) {
        vscalar *const x = e.right + at(n, 0, j);
        vmask changed = v_all_if(true);
        for (int turn = 0; turn < 2; turn++) {
            changed = take_out_earlier(changed, n, j, e.right, lengths, scratch);
            if (!v_any(changed))
                break;
            normalize_bilinear(changed, n, x);
            lengths[j] = v_select(changed, v_sqrt(squared_length(n, x)), lengths[j]);
        }
    }
    conjugate_right_vectors(n, e);
}
