/* What the complex symmetric and the general eigenproblem do before the sweeps. */
#ifndef JACPACK_DRIVER_NON_NORMAL_H
#define JACPACK_DRIVER_NON_NORMAL_H

#include "driver/load.h"
#include "refine/residual.h"
#include "start/hessenberg.h"

/* The size of the copy that is kept, with room for its products with vectors, and of the matrix
 * that is swept, whose fourth powers must not overflow. */
#define KEPT_TOP (SCALE_TOP * 0x1p-24F)
#define SWEPT_TOP 0x1p20F

SPECIALIZED void load_non_normal(shape z, const task *t, group *g)
{
    load_scaled(z, t, g, KEPT_TOP, g->original);
    if (is_triangular(z))
        fill_lower_triangle(z, g->original);
    copy_matrix(z.n, g->original, g->state.a);
    split_diagonal(z, &g->state);
}

/* Scales the state's matrix, whose largest entry is given, and makes it ready for a first sweep.
 * Noise between equal values is a small non-normal problem of its own, which the sweeps must not
 * take up: its solution would spoil the condition of the vectors. */
SPECIALIZED void reset_non_normal(shape z, const task *t, group *g, vreal largest)
{
    state *const s = &g->state;
    g->step_unit = v_unit(largest, SWEPT_TOP);
    const vreal scale = v_reciprocal_of_power(g->step_unit);
    for (ptrdiff_t j = 0; j < z.n; j++) {
        s->d[j] = s_scale(s->d[j], scale);
        for (ptrdiff_t i = 0; i < z.n; i++)
            s->a[at(z.n, i, j)] = s_scale(s->a[at(z.n, i, j)], scale);
    }
    g->largest = largest * scale;
    reset_state(z, t, g, LEAST_SIMILARITY_PIVOT, EPSILON / 2);
}

/* Makes the values those of g->original again. */
SPECIALIZED void restore_values(shape z, const group *g)
{
    for (ptrdiff_t j = 0; j < z.n; j++)
        g->state.d[j] = s_scale(g->state.d[j], g->step_unit);
}

#endif
