/* Starting the sweeps of a unitary problem from a guess at the vectors. */
#ifndef JACPACK_START_WARM_H
#define JACPACK_START_WARM_H

#include "driver/load.h"
#include "start/householder.h"

/* Gram-Schmidt, so that errors cannot pile up along a chain of warm starts. One pass is enough
 * only for a nearly unitary matrix: returns the lanes that were, and makes the others I. */
static vmask orthonormalize(ptrdiff_t n, vscalar *v, vscalar *scratch)
{
    vmask sound = v_all_if(true);
    for (ptrdiff_t j = 0; j < n; j++) {
        vscalar *const x = v + at(n, 0, j);
        const vreal before = squared_length(n, x);
        project_out(n, j, v, leading(n), x, scratch);
        const vreal after = squared_length(n, x);
        sound &= (before > 0.25F) & (before < 4) & ((before - after) * (real)(4 * n) < before);
        const vreal weight = v_rsqrt(v_select(sound, after, v_splat(1)));
        for (ptrdiff_t i = 0; i < n; i++)
            x[i] = s_keep(sound, s_scale(x[i], weight));
    }
    if (v_any(v_not(sound))) {
        set_identity(n, scratch);
        copy_where(v_not(sound), n, scratch, v);
    }
    return sound;
}

static void take_sizes(ptrdiff_t n, const vscalar *from, vscalar *to)
{
    for (ptrdiff_t j = 0; j < n; j++)
        for (ptrdiff_t i = 0; i < n; i++)
            to[at(n, i, j)] = s_real(s_abs_above(from[at(n, i, j)]));
}

/* The lanes in which B = L A R, as computed, still determines the small values of a graded A.
 * It does if B is diagonally dominant once its diagonal is scaled to 1, and if its rounding errors,
 * at most eps |L| |A| |R|, are small on that scale too. A diagonal entry that is small only by
 * cancellation has no more digits after a cold start, so it counts as larger. */
static vmask keeps_small_values(shape z, const group *g, const vscalar *b)
{
    enum { MOST_ROUNDINGS = 2048, CANCELLATION = 256 };
    const ptrdiff_t n = z.n;
    vscalar *const sizes = g->spare[2], *const errors = g->spare[3], *const product = g->spare[4];
    take_sizes(n, g->state.a, errors);
    take_sizes(n, g->original, sizes);
    multiply('N', n, errors, sizes, product);
    if (z.problem == SVD)
        take_sizes(n, g->spare[0], sizes);
    multiply('T', n, sizes, product, errors);

    vmask kept = v_all_if(true);
    vreal off_norm = v_splat(0), *const roots = g->sizes;
    for (ptrdiff_t j = 0; j < n; j++)
        roots[j] = v_sqrt(
            v_max(s_abs_above(b[at(n, j, j)]), errors[at(n, j, j)].re / (real)CANCELLATION) + TINY);
    for (ptrdiff_t j = 0; j < n; j++)
        for (ptrdiff_t i = 0; i < n; i++) {
            const vreal scale = roots[i] * roots[j];
            const vreal share = v_min(s_abs_above(b[at(n, i, j)]), scale) / scale;
            off_norm += v_keep(v_all_if(i != j), share * share);
            kept &= errors[at(n, i, j)].re <= (real)MOST_ROUNDINGS * scale;
        }
    return kept & (off_norm < 0.25F);
}

/* Moves the state, whose `a` is still whole, into the basis of the guesses g->original (R) and
 * g->spare[0] (L^T), in the lanes where that costs no accuracy; returns those. The products leave
 * rounding noise in every entry, which is worth a sweep only if the matrix is graded. */
static vmask start_from_guess(shape z, group *g)
{
    state *const s = &g->state;
    vscalar *const right = g->original, *const left = g->spare[0], *const moved = g->spare[1];
    vmask where = orthonormalize(z.n, right, moved);
    if (z.problem == SVD)
        where &= orthonormalize(z.n, left, moved);
    if (z.m > z.n)
        where &= v_not(g->graded); /* the QR factorization has permuted it */
    if (!v_any(where))
        return where;

    if (is_triangular(z))
        fill_lower_triangle(z, s->a);
    copy_matrix(z.n, s->a, moved);
    transform_matrix(z, left, moved, right, g->spare[2]);
    if (v_any(where & g->graded))
        where &= v_not(g->graded) | keeps_small_values(z, g, moved);
    s->run.guarded &= v_not(where);
    copy_where(where, z.n, moved, s->a);
    copy_where(where, z.n, right, s->right);
    if (z.problem == SVD)
        copy_where(where, z.n, left, s->left);

    vreal largest = g->largest;
    for (ptrdiff_t j = 0; j < z.n; j++)
        largest = v_max(largest, s_abs_above(s->a[at(z.n, j, j)]));
    const vreal noise = v_keep(where & v_not(g->graded), largest * (2 * EPSILON));
    s->run.limits.floor = v_max(s->run.limits.floor, noise * noise);
    return where;
}

/* The caller's guess at U passes through the QR factorization, as the matrix did. */
static void load_left_guess(shape z, const task *t, const group *g)
{
    const source guesses = source_of(conjugated(t->start_left), g);
    vscalar *const x = g->qr.column;
    for (ptrdiff_t j = 0; j < z.n; j++) {
        load_column(&guesses, j, z.m, x);
        for (ptrdiff_t k = 0; z.m > z.n && k < z.n; k++)
            reflect_column(z, &g->qr, k, x);
        for (ptrdiff_t i = 0; i < z.n; i++)
            g->spare[0][at(z.n, i, j)] = s_conj(x[i]);
    }
}

static void start_warm(shape z, const task *t, group *g)
{
    const source guesses = source_of(t->start_right, g);
    for (ptrdiff_t j = 0; j < z.n; j++)
        load_column(&guesses, j, z.n, g->original + at(z.n, 0, j));
    if (z.problem == SVD)
        load_left_guess(z, t, g);
    start_from_guess(z, g);
}

#endif
