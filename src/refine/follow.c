#include "refine/follow.h"

#include "base/product.h"
#include "refine/doubled.h"
#include "refine/match.h"
#include "sweep/update.h"

/* Gives the same label to values that rounding the entries could make equal, and 0 to those that it
 * could make vanish. The small values of a graded matrix move far less than the largest. */
static void label_clusters(shape z, vmask refined, const vscalar *a, const state *s, vreal *labels)
{
    const vreal norm = largest_part(z.n, s->d);
    for (ptrdiff_t j = 0; j < z.n; j++) {
        const vreal value = s->d[j].re;
        const vmask small = refined & (v_abs(value) < norm * FOLLOWED_BY_ENTRIES);
        vreal reach = norm;
        if (v_any(small))
            reach = v_select(small, v_min(entrywise_size_of(z, a, s, j), norm), norm);
        reach *= crossing_reach(z.n);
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
    ptrdiff_t rows; /* of the vectors */
    bool only_zeros;
} follower;

static vmask may_turn(const follower *f, ptrdiff_t p, ptrdiff_t q)
{
    return (f->labels[p] == f->labels[q]) & (v_all_if(!f->only_zeros) | (f->labels[p] == 0));
}

/* What vector j may be multiplied by: a Takagi vector only by reals, unless its value is zero. */
static vscalar free_part(shape z, const follower *f, ptrdiff_t j, vscalar factor)
{
    return s_of(factor.re,
                v_keep(v_all_if(z.problem != TAKAGI) | (f->labels[j] == 0), s_imag(factor)));
}

static void follow_phase(shape z, const follower *f, vmask where, ptrdiff_t j)
{
    const vscalar overlap = s_keep(where & may_turn(f, j, j), f->overlaps[at(z.n, j, j)]);
    const vscalar factor = s_conj(s_polar(free_part(z, f, j, overlap)).phase);
    scale_column(z.n, factor, f->overlaps + at(z.n, 0, j));
    scale_column(f->rows, factor, f->vectors + at(f->rows, 0, j));
    if (f->partner)
        scale_column(z.m, factor, f->partner + at(z.m, 0, j));
}

/* At a level crossing any basis of the common space will do, and the sweeps pick one by rounding
 * errors. This turns a pair of its vectors to the largest sum of overlaps with their guesses.
 * That could stall at a reflection, so the `first` visit serves p alone, as Gram-Schmidt would.
 * Returns the lanes in which the angle was worth it. */
static vmask follow_pair(shape z, const follower *f, vmask where, bool first, ptrdiff_t p,
                         ptrdiff_t q)
{
    vscalar *const o = f->overlaps;
    const vmask both = v_all_if(!first);
    const vreal along = o[at(z.n, p, p)].re + v_keep(both, o[at(z.n, q, q)].re);
    const vscalar across =
        free_part(z, f, p, s_sub(s_conj(o[at(z.n, p, q)]), s_keep(both, o[at(z.n, q, p)])));
    where &= s_norm(across) > EPSILON;
    const vreal weight = v_rsqrt(v_select(where, v_fma(along, along, s_norm(across)), v_splat(1)));
    const vreal cosine = v_select(where, along * weight, v_splat(1));
    const vscalar sine = s_keep(where, s_scale(across, weight));
    const block turn = rotation_block(cosine, sine);
    turn_columns(SVD, (manner){0}, turn, z.n, o, p, q);
    turn_columns(SVD, (manner){0}, turn, f->rows, f->vectors, p, q);
    if (f->partner)
        turn_columns(SVD, (manner){0}, turn, z.m, f->partner, p, q);
    return where;
}

static void follow(shape z, const vreal *places, const follower *f, const vscalar *unordered)
{
    enum { MOST_PASSES = 8 };
    align_overlaps(z.n, places, unordered, f->overlaps);
    vmask moving = v_all_if(true);
    for (int visit = 0; visit < MOST_PASSES && v_any(moving); visit++) {
        const vmask before = moving;
        moving = v_all_if(false);
        for (ptrdiff_t p = 0; p < z.n; p++) {
            follow_phase(z, f, before, p);
            for (ptrdiff_t q = p + 1; q < z.n; q++)
                if (v_any(before & may_turn(f, p, q)))
                    moving |= follow_pair(z, f, before & may_turn(f, p, q), visit == 0, p, q);
        }
    }
}

void follow_guess(shape z, guess given, vmask refined, const vscalar *a, const state *s,
                  vreal *places, arena scratch)
{
    const ptrdiff_t n = z.n;
    vscalar *const unordered = take_matrix(&scratch, n, n);
    vscalar *const overlaps = take_matrix(&scratch, n, n);
    multiply_transposed(ADJOINT, n, n, n, given.sides[RIGHT], s->right, unordered);
    match_guesses(n, unordered, places, scratch);
    vreal *const labels = take_reals(&scratch, n, 1);
    label_clusters(z, refined, a, s, labels);
    follow(z, places, &(follower){s->right, s->left, overlaps, labels, n, false}, unordered);

    vmask singular = v_all_if(false);
    for (ptrdiff_t j = 0; z.problem == SVD && j < n; j++)
        singular |= labels[j] == 0;
    if (v_any(singular)) {
        multiply_transposed(ADJOINT, n, z.m, n, given.sides[LEFT], s->left, unordered);
        follow(z, places, &(follower){s->left, NULL, overlaps, labels, z.m, true}, unordered);
    }
}
