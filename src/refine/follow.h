/* The natural order after a warm start: each vector takes the place and the phase of the guess that
 * it continues. */
#ifndef JACPACK_REFINE_FOLLOW_H
#define JACPACK_REFINE_FOLLOW_H

#include "driver/group.h"

/* Gives each vector of one lane the place of the guess it overlaps most. An overlap above 1/2 has
 * no rival; the vectors without one share what is left. */
static void match_in_lane(ptrdiff_t n, const group *g, int lane, const vscalar *overlaps)
{
    vreal *const taken = g->sizes;
    for (ptrdiff_t j = 0; j < n; j++) {
        v_set(&taken[j], lane, 0);
        v_set(&g->places[j], lane, -1);
    }
    for (int pass = 0; pass < 2; pass++)
        for (ptrdiff_t j = 0; j < n; j++) {
            real best = pass ? -1 : 0.5F;
            ptrdiff_t place = -1;
            for (ptrdiff_t i = 0; i < n && v_lane(g->places[j], lane) < 0; i++) {
                const real size = v_lane(s_norm(overlaps[at(n, i, j)]), lane);
                if (size > best && v_lane(taken[i], lane) == 0) {
                    best = size;
                    place = i;
                }
            }
            if (place >= 0) {
                v_set(&taken[place], lane, 1);
                v_set(&g->places[j], lane, (real)place);
            }
        }
}

/* Reorders the rows, so that each vector's overlap with its own guess is on the diagonal. */
static void align_in_lane(ptrdiff_t n, const group *g, int lane, const vscalar *from, vscalar *to)
{
    for (ptrdiff_t i = 0; i < n; i++) {
        const ptrdiff_t place = (ptrdiff_t)v_lane(g->places[i], lane);
        for (ptrdiff_t j = 0; j < n; j++) {
            real parts[2];
            s_get(&from[at(n, place, j)], lane, parts);
            s_set(&to[at(n, i, j)], lane, parts);
        }
    }
}

/* Gives the same label to values that are equal to rounding, and 0 to those that vanish. */
static void label_clusters(ptrdiff_t n, const group *g, vreal *labels)
{
    const vscalar *const d = g->state.d;
    const vreal norm = largest_part(n, d);
    for (ptrdiff_t j = 0; j < n; j++) {
        const vreal value = d[j].re;
        const vreal reach =
            v_select(g->graded, v_abs(value), norm) * ((16 + (real)n / 2) * EPSILON);
        labels[j] = value;
        for (ptrdiff_t i = 0; i < j; i++)
            labels[j] = v_select((v_abs(labels[i] - value) <= reach) & (labels[i] != 0), labels[i],
                                 labels[j]);
        labels[j] = v_keep(v_abs(value) > reach / 4, labels[j]);
    }
}

/* One set of vectors on its way to its guess. In an SVD, U turns with V, and then by itself where
 * the value is zero. */
typedef struct {
    vscalar *vectors, *partner; /* the partner, if any, turns with them */
    vscalar *overlaps;          /* with the guess, own guess on the diagonal */
    const vreal *labels;
    bool only_zeros;
} follower;

static vmask may_turn(const follower *f, ptrdiff_t p, ptrdiff_t q)
{
    return (f->labels[p] == f->labels[q]) & (v_all_if(!f->only_zeros) | (f->labels[p] == 0));
}

/* What vector j may be multiplied by: a Takagi vector only by reals, unless its value is zero. */
static vscalar free_part(shape z, const follower *f, ptrdiff_t j, vscalar factor)
{
    return (vscalar){factor.re,
                     v_keep(v_all_if(z.problem != TAKAGI) | (f->labels[j] == 0), factor.im)};
}

static void follow_phases(shape z, const follower *f, vmask where)
{
    for (ptrdiff_t j = 0; j < z.n; j++) {
        const vscalar overlap = s_keep(where & may_turn(f, j, j), f->overlaps[at(z.n, j, j)]);
        const vscalar phase = s_polar(free_part(z, f, j, overlap)).phase;
        scale_column(z.n, s_conj(phase), f->overlaps + at(z.n, 0, j));
        scale_column(z.n, s_conj(phase), f->vectors + at(z.n, 0, j));
        if (f->partner)
            scale_column(z.n, phase, f->partner + at(z.n, 0, j));
    }
}

/* At a level crossing any basis of the common space will do, and the sweeps pick one by rounding
 * errors. This turns a pair of its vectors to the largest sum of overlaps with their guesses.
 * Returns the lanes in which the angle was worth it. */
static vmask follow_pair(shape z, const follower *f, vmask where, ptrdiff_t p, ptrdiff_t q)
{
    vscalar *const o = f->overlaps;
    const vreal along = o[at(z.n, p, p)].re + o[at(z.n, q, q)].re;
    const vscalar across = free_part(z, f, p, s_sub(s_conj(o[at(z.n, p, q)]), o[at(z.n, q, p)]));
    where &= s_norm(across) > EPSILON;
    const vreal weight = v_rsqrt(v_select(where, v_fma(along, along, s_norm(across)), v_splat(1)));
    const vreal cosine = v_select(where, along * weight, v_splat(1));
    const vscalar sine = s_keep(where, s_scale(across, weight));
    const block own = rotation_block(cosine, sine),
                conjugate = rotation_block(cosine, s_conj(sine));
    mix_columns(z, &own, o, p, q);
    mix_columns(z, &own, f->vectors, p, q);
    if (f->partner)
        mix_columns(z, &conjugate, f->partner, p, q);
    return where;
}

static void follow(shape z, const group *g, const follower *f, const vscalar *unordered)
{
    enum { MOST_PASSES = 8 };
    for (int lane = 0; lane < WIDTH; lane++)
        align_in_lane(z.n, g, lane, unordered, f->overlaps);
    vmask moving = v_all_if(true);
    for (int pass = 0; pass < MOST_PASSES && v_any(moving); pass++) {
        follow_phases(z, f, moving);
        const vmask before = moving;
        moving = v_all_if(false);
        for (ptrdiff_t q = 1; q < z.n; q++)
            for (ptrdiff_t p = 0; p < q; p++)
                if (v_any(before & may_turn(f, p, q)))
                    moving |= follow_pair(z, f, before & may_turn(f, p, q), p, q);
    }
}

/* The guesses are still where start_from_guess() took them. */
static void follow_guess(shape z, const group *g)
{
    const state *const s = &g->state;
    vscalar *const unordered = g->spare[1], *const overlaps = g->spare[2];
    multiply('C', z.n, g->original, s->right, unordered);
    for (int lane = 0; lane < WIDTH; lane++)
        match_in_lane(z.n, g, lane, unordered);
    label_clusters(z.n, g, g->sizes);
    follow(z, g, &(follower){s->right, s->left, overlaps, g->sizes, false}, unordered);

    vmask singular = v_all_if(false);
    for (ptrdiff_t j = 0; z.problem == SVD && j < z.n; j++)
        singular |= g->sizes[j] == 0;
    if (v_any(singular)) {
        multiply('C', z.n, g->spare[0], s->left, unordered);
        follow(z, g, &(follower){s->left, NULL, overlaps, g->sizes, true}, unordered);
    }
}

#endif
