/* What the Hermitian eigenproblem, the Takagi factorization and the SVD do before and after the
 * sweeps. */
#ifndef JACPACK_DRIVER_UNITARY_H
#define JACPACK_DRIVER_UNITARY_H

#include "driver/load.h"
#include "driver/store.h"
#include "refine/follow.h"
#include "start/householder.h"
#include "start/warm.h"

SPECIALIZED void prepare_unitary(shape z, const task *t, group *g)
{
    const bool tall = z.m > z.n;
    load_scaled(z, t, g, SCALE_TOP, tall ? g->qr.factor : g->state.a);
    reset_state(z, t, g, TINY * TINY, EPSILON * EPSILON);
    if (tall)
        reduce_by_qr(z, g, v_all_if(true));
    if (t->start_right.base)
        start_warm(z, t, g);
    const vmask cold_and_graded = g->state.run.guarded;
    g->qr.used = tall || (z.problem == SVD && z.n > 2 && v_any(cold_and_graded));
    if (g->qr.used && !tall) {
        copy_matrix(z.n, g->state.a, g->qr.factor);
        reduce_by_qr(z, g, cold_and_graded);
    }
    split_diagonal(z, &g->state);
}

/* The sweeps leave a complex diagonal. Its phases go into the vectors: half into each R of
 * R^T A R, or all into the L of an SVD. */
SPECIALIZED void take_out_phases(shape z, const state *s)
{
    for (ptrdiff_t j = 0; j < z.n; j++) {
        const polar d = s_polar(s->d[j]);
        s->d[j] = s_real(d.modulus);
        if (z.problem == TAKAGI && s->right)
            scale_column(z.n, s_root(s_conj(d.phase), v_splat(1)), s->right + at(z.n, 0, j));
        if (z.problem == SVD && s->left)
            scale_column(z.n, s_conj(d.phase), s->left + at(z.n, 0, j));
    }
}

/* U = P^T Q diag(conj(L^T), I), a column at a time: a full U need not fit the workspace. */
static void store_reduced_left(shape z, const task *t, const group *g)
{
    vscalar *const x = g->qr.column;
    for (ptrdiff_t j = 0; j < t->left_columns; j++) {
        for (ptrdiff_t i = 0; i < z.m; i++)
            x[i] = i < z.n && j < z.n ? s_conj(g->state.left[at(z.n, i, j)]) : s_splat(i == j);
        undo_reduction(z, g, x);
        view to = conjugated(t->left);
        const vreal place = j < z.n ? g->places[j] : v_splat(0);
        to.base += j < z.n ? 0 : j * to.column;
        store_some_lanes(&to, g->first, lanes_of(g, g->finite), &place, z.m, 1, x);
    }
}

SPECIALIZED void finish_unitary(shape z, const task *t, group *g)
{
    set_info(g, g->state.run.unsettled, JACPACK_NOT_CONVERGED);
    if (z.problem != HERMITIAN)
        take_out_phases(z, &g->state);
    if (t->start_right.base && t->order == JACPACK_ORDER_NATURAL)
        follow_guess(z, g);
    else
        find_places(z, t->order, g);

    store_values(z, t, g);
    store_vectors(z, &t->right, g, g->finite, g->state.right);
    if (z.problem == SVD && t->left.base && g->qr.used)
        store_reduced_left(z, t, g);
    else if (z.problem == SVD)
        store_vectors(z, &t->left, g, g->finite, g->state.left);
}

#endif
