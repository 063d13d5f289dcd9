#include "refine/resweep.h"

#include "base/product.h"
#include "start/balance.h"
#include "sweep/cyclic.h"

/* What Y^H A X will be once Y is corrected: diag(w) + Y^H (A X - X diag(w)), or its symmetric part.
 * It is scaled to SWEPT_TOP. */
static void project_matrix(vmask where, shape z, const vscalar *a, eigensystem e, vscalar *b,
                           arena scratch)
{
    const ptrdiff_t n = z.n;
    vscalar *const residuals = take_matrix(&scratch, n, n);
    for (ptrdiff_t j = 0; j < n; j++)
        doubled_residual(n, a, e.right + at(n, 0, j), &e.values[j], residuals + at(n, 0, j),
                         scratch);
    multiply_transposed(from_left(z.problem), n, n, n, side_of(e, side_count(z) - 1), residuals, b);
    for (ptrdiff_t j = 0; j < n; j++) {
        b[at(n, j, j)] = s_add(b[at(n, j, j)], e.values[j]);
        for (ptrdiff_t i = 0; z.problem == SYMMETRIC && i < j; i++)
            b[at(n, i, j)] = b[at(n, j, i)] =
                s_scale(s_add(b[at(n, i, j)], b[at(n, j, i)]), v_splat(0.5F));
    }
    for (ptrdiff_t j = 0; j < n; j++)
        for (ptrdiff_t i = 0; i < n; i++)
            b[at(n, i, j)] =
                s_keep(where, s_scale(b[at(n, i, j)], v_splat(SWEPT_TOP / NON_NORMAL_TOP)));
}

/* Y += Y (I - X^H Y), or Z += Z (I - Z^T Z) / 2 */
static void correct_products(vmask where, shape z, eigensystem e, arena scratch)
{
    const ptrdiff_t n = z.n;
    vscalar *const y = side_of(e, side_count(z) - 1);
    vscalar *const other = take_matrix(&scratch, n, n), *const excess = take_matrix(&scratch, n, n);
    copy_transposed(z.problem == GENERAL, n, n, e.right, other);
    for (ptrdiff_t j = 0; j < n; j++) {
        multiply_doubled(n, n, other, y + at(n, 0, j), excess + at(n, 0, j), scratch);
        excess[at(n, j, j)].re -= 1;
    }
    multiply(n, n, n, y, excess, leading(n), other);
    for (ptrdiff_t j = 0; j < n; j++) {
        stretch_column(n, v_splat(z.problem == GENERAL ? -1 : -0.5F), other + at(n, 0, j));
        add_multiple(n, s_splat(1), y + at(n, 0, j), other + at(n, 0, j));
    }
    copy_where(where, n, n, other, y);
}

void resweep(vmask where, shape z, const vscalar *a, eigensystem e, arena scratch)
{
    enum { MOST_SWEEPS = 40 };
    const ptrdiff_t n = z.n;
    state s = {.a = take_matrix(&scratch, n, n), .right = e.right, .left = e.left};
    s.d = take_matrix(&scratch, n, 1);
    project_matrix(where, z, a, e, s.a, scratch);
    correct_products(where, z, e, scratch);
    split_diagonal(z, &s);

    /* A pivot that is left enters a residual times the length of a vector. */
    const vreal tolerance = EPSILON * v_rsqrt(longest_square(n, e.right));
    begin_progress(&s.run, tolerance, least_swept_pivot(tolerance), MOST_SWEEPS);
    sweep(z, (manner){0}, (state *[]){&s}, 1);
    for (ptrdiff_t j = 0; j < n; j++)
        e.values[j] =
            s_select(where, s_scale(s.d[j], v_splat(NON_NORMAL_TOP / SWEPT_TOP)), e.values[j]);
}
