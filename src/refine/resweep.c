#include "refine/resweep.h"

#include "base/product.h"
#include "start/balance.h"
#include "sweep/cyclic.h"

/* What Z^T A Z will be once Z is corrected: diag(w) + the symmetric part of Z^T (A Z - Z diag(w)).
 * It is scaled to SWEPT_TOP. */
static void project_symmetric(vmask where, ptrdiff_t n, const vscalar *a, eigensystem e, vscalar *b,
                              arena scratch)
{
    const vreal half = v_splat(SWEPT_TOP / NON_NORMAL_TOP / 2);
    vscalar *const residuals = take_matrix(&scratch, n, n);
    for (ptrdiff_t j = 0; j < n; j++)
        multiply_doubled(n, n, a, e.right + at(n, 0, j), &e.values[j], residuals + at(n, 0, j),
                         scratch);
    multiply_transposed(TRANSPOSE, n, n, n, e.right, residuals, b);
    for (ptrdiff_t j = 0; j < n; j++) {
        b[at(n, j, j)] = s_add(b[at(n, j, j)], e.values[j]);
        for (ptrdiff_t i = 0; i <= j; i++)
            b[at(n, i, j)] = b[at(n, j, i)] =
                s_keep(where, s_scale(s_add(b[at(n, i, j)], b[at(n, j, i)]), half));
    }
}

/* Z += Z (I - Z^T Z) / 2 */
static void correct_products(ptrdiff_t n, vscalar *z, arena scratch)
{
    vscalar *const other = take_matrix(&scratch, n, n), *const excess = take_matrix(&scratch, n, n);
    for (ptrdiff_t j = 0; j < n; j++) {
        clear_padding(n, other + at(n, 0, j));
        for (ptrdiff_t i = 0; i < n; i++)
            other[at(n, i, j)] = z[at(n, j, i)];
    }
    for (ptrdiff_t j = 0; j < n; j++) {
        multiply_doubled(n, n, other, z + at(n, 0, j), NULL, excess + at(n, 0, j), scratch);
        excess[at(n, j, j)].re -= 1;
    }
    multiply(n, n, n, z, excess, leading(n), other);
    for (ptrdiff_t j = 0; j < n; j++)
        add_multiple(n, s_splat(-0.5F), other + at(n, 0, j), z + at(n, 0, j));
}

void resweep(vmask where, ptrdiff_t n, const vscalar *a, eigensystem e, arena scratch)
{
    enum { MOST_SWEEPS = 40 };
    const shape z = {SYMMETRIC, n, n};
    state s = {.a = take_matrix(&scratch, n, n), .d = e.values, .right = e.right};
    project_symmetric(where, n, a, e, s.a, scratch);
    correct_products(n, e.right, scratch);
    split_diagonal(z, &s);

    /* A pivot that is left enters a residual times the length of a vector. */
    const vreal tolerance = EPSILON * v_rsqrt(longest_square(n, e.right));
    begin_progress(&s.run, tolerance, least_swept_pivot(tolerance), MOST_SWEEPS);
    sweep(z, (manner){0}, (state *[]){&s}, 1);
    for (ptrdiff_t j = 0; j < n; j++)
        e.values[j] = s_scale(e.values[j], v_splat(NON_NORMAL_TOP / SWEPT_TOP));
}
