/* Which engines sweep a single matrix. */
#ifndef JACPACK_DRIVER_SINGLE_H
#define JACPACK_DRIVER_SINGLE_H

#include "start/real_form.h"
#include "start/single_precision.h"
#include "sweep/blas.h"

/* The tile engine permutes the pivots, so the natural order of a cold start rules it out. */
static bool may_tile(const task *t)
{
    return t->tile && (t->order != JACPACK_ORDER_NATURAL || t->start_right.base);
}

/* The bytes that sweep_single() takes from its arena. */
static size_t single_workspace(shape z, const task *t)
{
    arena exact = {0}, rough = {0};
    if (may_tile(t))
        t->tile(&(tile_job){.problem = z.problem, .n = z.n}, &exact);
    if (may_refine(z, t)) {
        tile_job job = rough_job(z, t, &rough);
        t->rough_tile(&job, &rough);
    }
    return exact.used > rough.used ? exact.used : rough.used;
}

/* Above the small sizes the tile engine stops at 3/8 of the digits, a sweep or two from the end. */
static void sweep_by_tile(enum problem problem, shape z, const task *t, state *s, arena memory)
{
    const real tolerance = s->run.limits.tolerance;
    const real handover =
        EPSILON / real_sqrt(real_sqrt(EPSILON)); /* a square, like the tolerance */
    tile_job job = {.problem = problem,
                    .n = z.n,
                    .a = s->a,
                    .d = s->d,
                    .right = s->right,
                    .left = s->left,
                    .tolerance = (double)tolerance,
                    .floor = (double)s->run.limits.floor,
                    .enough =
                        (double)(z.n > LARGEST_SMALL ? v_max(tolerance, handover) : tolerance),
                    .guarded = s->run.guarded,
                    .sweeps = s->run.begun,
                    .most_sweeps = s->run.most};
    t->tile(&job, &memory);
    s->run.sweeps = (real)(s->run.begun = job.sweeps);
}

/* Whatever makes the start, the BLAS engine has the last word. */
SPECIALIZED void sweep_single(shape z, const task *t, group *g, arena memory)
{
    const bool made_real = may_make_real(z, t) && !g->graded;
    state *const s = made_real ? &g->real_form.state : &g->state;
    if (made_real)
        make_real(z, g);
    const bool refined = may_refine(z, t) && refine(z, t, g, memory);
    if (!refined && may_tile(t))
        sweep_by_tile(made_real ? real_problem(z.problem) : z.problem, z, t, s, memory);
    blas_engine(z, s);
    if (made_real)
        make_complex(z, g);
}

#endif
