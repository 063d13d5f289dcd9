/* The complex symmetric eigenproblem, before and after the sweeps. */
#ifndef JACPACK_DRIVER_SYMMETRIC_H
#define JACPACK_DRIVER_SYMMETRIC_H

#include "driver/non_normal.h"
#include "driver/store.h"

SPECIALIZED void prepare_symmetric(shape z, const task *t, group *g)
{
    load_non_normal(z, t, g);
    reset_non_normal(z, t, g, g->largest);
}

/* The lanes in which A Z = Z diag(d) and Z^T Z = I hold to rounding. */
SPECIALIZED vmask symmetric_holds(shape z, const task *t, const group *g)
{
    const ptrdiff_t n = z.n;
    const vscalar *const vectors = g->state.right;
    const real limit = RESIDUAL_LIMIT * (real)n * t->tolerance;
    const vmask good =
        residual_within(z, g, 'N', vectors, limit * matrix_norm('N', n, g->original));

    vscalar *const product = g->spare[0];
    multiply('T', n, vectors, vectors, product);
    for (ptrdiff_t j = 0; j < n; j++)
        product[at(n, j, j)].re -= 1;
    const vreal size = matrix_norm('N', n, vectors);
    return good & (matrix_norm('N', n, product) <= limit * 0.75F * size * size);
}

/* |z|^2 is the condition of its value, and about 1 / sqrt(r) at a relative distance r from an
 * exceptional point. Within some 64 roundings of one, the matrix counts as defective. */
SPECIALIZED vmask looks_defective(shape z, const group *g)
{
    vmask sound = v_all_if(true);
    for (ptrdiff_t j = 0; j < z.n; j++)
        sound &= squared_length(z.n, g->state.right + at(z.n, 0, j)) < 1 / (8 * real_sqrt(EPSILON));
    return v_not(sound);
}

static void rescue_symmetric(shape z, const task *t, group *g, vmask failed)
{
    const vmask defective = looks_defective(z, g);
    const vmask mendable = failed & v_not(defective | g->state.run.unsettled);
    if (v_any(mendable)) {
        polish(z, g, mendable, 'N', g->state.right, g->state.right);
        failed &= v_not(mendable & symmetric_holds(z, t, g));
    }
    set_info(g, failed, JACPACK_NOT_CONVERGED);
    set_info(g, defective, JACPACK_DEFECTIVE);
    g->method = v_keep(solve_by_qr(z.n, g, failed, "P"), v_splat(JACPACK_METHOD_QR));
}

/* A matrix that fails gets its values only, and stays as it was. */
SPECIALIZED void finish_symmetric(shape z, const task *t, group *g)
{
    restore_values(z, g);
    const vmask failed =
        g->state.run.unsettled | looks_defective(z, g) | v_not(symmetric_holds(z, t, g));
    if (v_any(failed))
        rescue_symmetric(z, t, g, failed);
    const vmask solved = g->finite & has_info(g, 0);
    find_places(z, t->order, g);
    store_values(z, t, g);
    store_vectors(z, &t->right, g, solved, g->state.right);
}

/* The sweeps of a graded matrix cannot tell its small entries from rounding noise, and noise
 * between equal values may be defective. So a graded matrix that failed is solved again as an even
 * one. Returns the number that this saved. */
static int retry_symmetric(solver *solve, const task *t, const group *g, const arena *memory)
{
    const unsigned lanes = lanes_of(
        g, g->graded & (has_info(g, JACPACK_NOT_CONVERGED) | has_info(g, JACPACK_DEFECTIVE)));
    int saved = 0;
    for (int lane = 0; lanes >> lane; lane++)
        if (lanes >> lane & 1) {
            task even = *t;
            even.as_if_even = true;
            arena same = {memory->base, memory->capacity, 0};
            saved += solve(&even, (span){g->first + lane, 1}, &same) == 0;
        }
    return saved;
}

#endif
