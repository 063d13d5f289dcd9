/* The cheap start for one larger Takagi factorization in double precision, which has no real form:
 * sweeps in single precision, at twice the lanes, find the vectors to seven digits, and two sweeps
 * by matrix products take them to sixteen. Close values are left over for the BLAS engine. */
#ifndef JACPACK_START_SINGLE_PRECISION_H
#define JACPACK_START_SINGLE_PRECISION_H

#include "start/warm.h"
#include "sweep/gemm.h"

#define ROUGH_TOP 0x1p44F /* SCALE_TOP of single precision */

SPECIALIZED bool may_refine(shape z, const task *t)
{
    const ptrdiff_t least = t->right.base ? 22 : LARGEST_SMALL + 1; /* below, it does not pay */
    return z.problem == TAKAGI && z.n >= least && t->rough_tile && !t->start_right.base &&
           t->order != JACPACK_ORDER_NATURAL;
}

/* The job in single precision, with its arrays from the arena. It reaches the noise of that
 * precision and no further. */
static tile_job rough_job(shape z, const task *t, arena *memory)
{
    const double noise = FLT_EPSILON * ROUGH_TOP;
    tile_job job = {.problem = z.problem,
                    .n = z.n,
                    .tolerance = FLT_EPSILON * FLT_EPSILON,
                    .enough = FLT_EPSILON * FLT_EPSILON,
                    .floor = noise * noise,
                    .most_sweeps = t->most_sweeps};
    job.a = arena_take(memory, at(z.n, 0, z.n), sizeof(float[2]));
    job.d = arena_take(memory, z.n, sizeof(float[2]));
    job.right = arena_take(memory, at(z.n, 0, z.n), sizeof(float[2]));
    return job;
}

static void narrow(ptrdiff_t rows, ptrdiff_t columns, const vscalar *from, real scale, float *to)
{
    for (ptrdiff_t j = 0; j < columns; j++)
        for (ptrdiff_t k = at(rows, 0, j); k < at(rows, rows, j); k++) {
            to[2 * k] = (float)(from[k].re * scale);
            to[2 * k + 1] = (float)(from[k].im * scale);
        }
}

static void widen(ptrdiff_t n, const float *from, vscalar *to)
{
    for (ptrdiff_t j = 0; j < n; j++)
        for (ptrdiff_t k = at(n, 0, j); k < at(n, n, j); k++)
            to[k] = (vscalar){from[2 * k], from[2 * k + 1]};
}

/* Returns whether the state has moved. The arena is scratch space. */
SPECIALIZED bool refine(shape z, const task *t, group *g, arena memory)
{
    state *const s = &g->state;
    tile_job job = rough_job(z, t, &memory);
    if (!job.a || !job.d || !job.right || g->steep || survey(z, s) == 0)
        return false;
    const real scale = 1 / v_unit(g->largest, ROUGH_TOP);
    narrow(z.n, 1, s->d, scale, job.d);
    narrow(z.n, z.n, s->a, scale, job.a);
    narrow(z.n, z.n, s->right, 1, job.right);
    t->rough_tile(&job, &memory);
    widen(z.n, job.right, g->original);

    join_diagonal(z, s);
    const bool moved = start_from_guess(z, g);
    split_diagonal(z, s);
    if (!moved)
        return false;
    g->method = JACPACK_METHOD_REFINED;
    s->run.sweeps = (real)(s->run.begun = job.sweeps);
    const real limit = v_min((real)z.n * 0x1p-24F, 0x1p-17F); /* the gaps shrink as 1 / n */
    for (int k = 0; k < 2 && sweep_is_due(z, s); k++)
        gemm_sweep(z, s, limit, g->spare[0], g->spare[1]);
    return true;
}

#endif
