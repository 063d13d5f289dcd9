/* The general eigenproblem, before and after the sweeps. Both sets of vectors are always found and
 * checked, so that neither the method nor any bit of a value depends on the job. */
#ifndef JACPACK_DRIVER_GENERAL_H
#define JACPACK_DRIVER_GENERAL_H

#include "driver/non_normal.h"
#include "driver/store.h"
#include "start/balance.h"

SPECIALIZED void prepare_general(shape z, const task *t, group *g)
{
    state *const s = &g->state;
    load_non_normal(z, t, g);

    /* QR reads an isolated value off exactly, however ill-conditioned; the sweeps would blur it. */
    const vmask by_qr = v_all_if(HAS_FALLBACK) & has_isolated_value(z.n, s->a);
    for (ptrdiff_t j = 0; v_any(by_qr) && j < z.n; j++)
        for (ptrdiff_t i = 0; i < z.n; i++)
            s->a[at(z.n, i, j)] = s_keep(v_not(by_qr), s->a[at(z.n, i, j)]);

    const bool graded = v_any(g->graded);
    reset_non_normal(z, t, g,
                     graded ? v_select(g->graded, balance(z.n, s, g->graded, g->sizes), g->largest)
                            : g->largest);
    for (ptrdiff_t j = 0; graded && j < z.n; j++) {
        s->right[at(z.n, j, j)].re = g->sizes[j];
        s->left[at(z.n, j, j)].re = v_reciprocal_of_power(g->sizes[j]);
    }
    g->method = v_keep(by_qr, v_splat(JACPACK_METHOD_QR));

    /* Twice what a random matrix takes. One that needs more is far from normal, and QR keeps more
     * of its digits. */
    const ptrdiff_t patience = 22 + z.n / 16;
    if (HAS_FALLBACK && s->run.most > patience)
        s->run.most = (int)patience;
}

/* LAPACK's normalization: length 1, and the largest entry real. That entry is written last, and
 * no smaller than any other, lest rounding break a tie the wrong way. */
SPECIALIZED void normalize(ptrdiff_t n, vscalar *x)
{
    const vreal scale = v_reciprocal_of_power(v_unit(largest_part(n, x), 1));
    vreal sum = v_splat(0), largest = v_splat(0), place = v_splat(0);
    vscalar leader = s_splat(0);
    for (ptrdiff_t i = 0; i < n; i++) {
        const vscalar value = s_scale(x[i], scale);
        const vreal size = s_norm(value);
        leader = s_select(size > largest, value, leader);
        place = v_select(size > largest, v_splat((real)i), place);
        largest = v_max(largest, size);
        sum += size;
    }
    const vscalar factor = s_scale(s_conj(leader), v_rsqrt(largest * sum + TINY) * scale);
    scale_column(n, factor, x);
    largest = v_splat(0);
    for (ptrdiff_t i = 0; i < n; i++)
        largest = v_max(largest, s_norm(x[i]));
    leader = s_real(v_sqrt(largest));
    for (ptrdiff_t i = 0; i < n; i++)
        x[i] = s_select(place == (real)i, leader, x[i]);
}

/* The lanes of the mask whose residuals are within so many roundings. */
SPECIALIZED vmask accept_general(shape z, const task *t, const group *g, vmask where,
                                 real roundings)
{
    const state *const s = &g->state;
    const vreal norm =
        v_min(matrix_norm('N', z.n, g->original), matrix_norm('T', z.n, g->original));
    const vreal allowed = norm * (roundings * t->tolerance);
    return where & residual_within(z, g, 'N', s->right, allowed) &
           residual_within(z, g, 'T', s->left, allowed);
}

/* Mends what was swept, then tries QR as zgeev does and mends that, then QR without scaling:
 * balancing can ruin the residual, but without it small values are lost. With no fallback, the
 * mended result need only be as good as QR's. */
static void rescue_general(shape z, const task *t, group *g, vmask swept, vmask failed)
{
    enum { MEND_SWEEPS, BALANCED_QR, MEND_QR, PLAIN_QR, ATTEMPTS };
    const state *const s = &g->state;
    vmask tried = swept;
    for (int attempt = 0; attempt < ATTEMPTS && v_any(failed); attempt++) {
        tried &= failed;
        if (attempt == BALANCED_QR || attempt == PLAIN_QR) {
            tried = solve_by_qr(z.n, g, failed, attempt == BALANCED_QR ? "B" : "P");
            g->method = v_select(tried, v_splat(JACPACK_METHOD_QR), g->method);
        } else if (v_any(tried)) {
            polish(z, g, tried, 'N', s->right, s->left);
            polish(z, g, tried, 'T', s->left, s->right);
        }
        const bool strict = attempt == MEND_SWEEPS && HAS_FALLBACK;
        if (v_any(tried))
            failed &=
                v_not(accept_general(z, t, g, tried, RESIDUAL_LIMIT * (strict ? 1 : (real)z.n)));
    }
    set_info(g, failed, JACPACK_NOT_CONVERGED);
}

SPECIALIZED void finish_general(shape z, const task *t, group *g)
{
    restore_values(z, g);
    const vmask swept = v_not(g->state.run.unsettled) & (g->method == 0);
    const vmask failed = v_not(accept_general(z, t, g, swept, RESIDUAL_LIMIT));
    if (v_any(failed))
        rescue_general(z, t, g, swept, failed);
    const vmask solved = g->finite & has_info(g, 0);
    for (ptrdiff_t j = 0; j < z.n; j++) {
        if (t->right.base)
            normalize(z.n, g->state.right + at(z.n, 0, j));
        if (t->left.base)
            normalize(z.n, g->state.left + at(z.n, 0, j));
    }
    find_places(z, t->order, g);
    store_values(z, t, g);
    store_vectors(z, &t->right, g, solved, g->state.right);
    store_vectors(z, &t->left, g, solved, g->state.left);
}

#endif
