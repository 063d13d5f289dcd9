/* From the caller's arrays into the lanes: gather, look for NaN, measure, scale. */
#ifndef JACPACK_DRIVER_LOAD_H
#define JACPACK_DRIVER_LOAD_H

#include "driver/group.h"

/* The matrix of each lane. */
typedef struct {
    const real *from[WIDTH];
    ptrdiff_t row, column;
    vreal sign;
} source;

SPECIALIZED source source_of(view v, const group *g)
{
    source s = {{v.base + g->first * v.next}, v.row, v.column, v_splat(v.conjugate ? -1 : 1)};
#pragma GCC unroll 16
    for (int lane = 1; lane < WIDTH; lane++)
        s.from[lane] = s.from[lane - 1] + (lane < g->count ? v.next : 0);
    return s;
}

SPECIALIZED void load_column(const source *s, ptrdiff_t j, ptrdiff_t length, vscalar *to)
{
    for (ptrdiff_t i = 0; i < length; i++) {
        const vscalar x = s_gather(s->from, i * s->row + j * s->column);
        to[i] = (vscalar){x.re, x.im * s->sign};
    }
}

/* The rows of column j that the problem reads. */
SPECIALIZED ptrdiff_t rows_read(shape z, ptrdiff_t j)
{
    return is_mirrored(z.problem) ? j + 1 : z.m;
}

/* Relative accuracy takes care only if the rows or columns differ in size by more than this. A
 * method that is merely backward stable then loses up to its square in the small values. */
enum { GRADING = 16, STEEP_GRADING = 1024 };

/* Sets `finite`, `largest`, `graded` and `steep`. */
SPECIALIZED void measure(shape z, group *g, const vscalar *a)
{
    vreal *const rows = g->sizes;
    vreal largest = v_splat(0), least = v_splat(INFINITY);
    vscalar probe = s_splat(0); /* the sum of 0 x, which is 0 or NaN */
    for (ptrdiff_t i = 0; i < z.m; i++)
        rows[i] = v_splat(0);
    for (ptrdiff_t j = 0; j < z.n; j++) {
        vreal column = v_splat(0);
        for (ptrdiff_t i = 0; i < rows_read(z, j); i++) {
            const vscalar x = a[at(z.m, i, j)];
            probe = (vscalar){v_fma(x.re, v_splat(0), probe.re), v_fma(x.im, v_splat(0), probe.im)};
            column = v_max(column, s_abs_below(x));
            rows[i] = v_max(rows[i], s_abs_below(x));
        }
        largest = v_max(largest, column);
        if (is_mirrored(z.problem))
            rows[j] = column; /* the part of row j that lies below the diagonal */
        else
            least = v_min(least, column);
    }
    for (ptrdiff_t i = 0; i < z.m; i++)
        least = v_min(least, rows[i]);
    const vmask finite = g->finite = probe.re == probe.im;
    g->largest = v_keep(finite, largest);
    g->graded = finite & (least < largest * ((real)1 / GRADING));
    g->steep = finite & (least < largest * ((real)1 / STEEP_GRADING));
}

/* Reads the matrices into the m x n array `a`, scaled by a power of two so that the largest entry
 * is about `top`. One that is not finite becomes zero. */
SPECIALIZED void load_scaled(shape z, const task *t, group *g, real top, vscalar *a)
{
    const source matrices = source_of(t->a, g);
    for (ptrdiff_t j = 0; j < z.n; j++) {
        load_column(&matrices, j, rows_read(z, j), a + at(z.m, 0, j));
        if (z.problem == HERMITIAN)
            a[at(z.m, j, j)].im = v_splat(0);
    }
    measure(z, g, a);
    if (z.problem == SYMMETRIC && t->as_if_even)
        g->graded = v_all_if(false);
    g->unit = v_unit(g->largest, top);
    const vreal scale = v_reciprocal_of_power(g->unit);
    const vmask finite = g->finite;
    g->largest *= scale;
    for (ptrdiff_t j = 0; j < z.n; j++)
        for (ptrdiff_t i = 0; i < rows_read(z, j); i++)
            a[at(z.m, i, j)] = s_scale(s_keep(finite, a[at(z.m, i, j)]), scale);
    if (is_mirrored(z.problem) && !is_triangular(z))
        fill_lower_triangle(z, a);
}

/* Makes the state ready for a first sweep, but for its matrix. Pivots of squared size below `least`
 * are negligible, and so are those below `noise` times the largest entry unless the matrix is
 * graded. */
SPECIALIZED void reset_state(shape z, const task *t, group *g, real least, real noise)
{
    progress *const run = &g->state.run;
    const vreal floor = v_keep(v_not(g->graded), g->largest * noise);
    run->guarded = g->graded;
    run->limits.tolerance = v_splat(t->tolerance * t->tolerance);
    run->limits.floor = v_max(floor * floor, v_splat(least));
    run->sweeps = g->info = g->method = v_splat(0);
    run->unsettled = v_all_if(false);
    run->begun = 0;
    run->most = t->most_sweeps;
    if (g->state.right)
        set_identity(z.n, g->state.right);
    if (!is_mirrored(z.problem) && g->state.left)
        set_identity(z.n, g->state.left);
}

#endif
