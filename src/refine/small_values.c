#include "refine/small_values.h"

#include "base/rank.h"

/* By falling size, so that the small values of all lanes come last, and each after the larger ones.
 */
static void sort_by_size(shape z, vmask where, const state *s, vreal *labels, arena scratch)
{
    vreal *const keys = take_reals(&scratch, z.n, 1), *const places = take_reals(&scratch, z.n, 1);
    for (ptrdiff_t j = 0; j < z.n; j++)
        keys[j] = -v_abs(s->d[j].re);
    rank_keys(z.n, keys, places);
    for (ptrdiff_t p = 0; p < z.n; p++)
        for (ptrdiff_t q = p + 1; q < z.n; q++) {
            if (!v_any(where & (places[q] == (real)p)))
                continue;
            const vmask moves = v_known(where & (places[q] == (real)p));
            swap_reals(moves, &places[p], &places[q]);
            swap_reals(moves, &labels[p], &labels[q]);
            swap_reals(moves, &s->d[p].re, &s->d[q].re);
            swap_columns(moves, z.n, s->right, p, q);
            if (z.problem == SVD)
                swap_columns(moves, z.m, s->left, p, q);
        }
}

static vreal count_values_below(ptrdiff_t n, vmask where, const vscalar *values, vreal limit)
{
    vreal count = v_splat(0);
    for (ptrdiff_t j = 0; j < n; j++)
        count += v_count(where & (v_abs(values[j].re) < limit));
    return count;
}

/* The error of a left vector that is not refined, over its value, enters the smallest values of an
 * SVD in first order. So beside mere noise, all but the largest values are refined. */
static pass first_pass(shape z, const refinement *how, vmask where, const vscalar *values)
{
    const vreal norm = v_abs(values[0].re);
    const vreal noise = count_values_below(z.n, where, values, norm * (64 * EPSILON));
    vreal share = v_splat(how->goal.small);
    if (z.problem == SVD)
        share = v_max(share, v_keep(noise > 0, v_splat(0x1p-4F)));
    return (pass){(real)z.n - count_values_below(z.n, where, values, share * norm), noise,
                  v_splat(how->tolerance), 0};
}

/* No graded or seesaw matrix has a value much below its least entry times the square of that
 * entry's ratio to the largest. A singular matrix could be refined until its noise underflowed. */
static vreal least_plausible_value(shape z, const vscalar *a, vreal norm)
{
    vreal least = norm;
    for (ptrdiff_t j = 0; j < z.n; j++)
        for (ptrdiff_t i = 0; i < z.m; i++) {
            const vreal size = s_abs_below(a[at(z.m, i, j)]);
            least = v_min(least, v_select(size > 0, size, norm));
        }
    const vreal ratio = least / norm;
    return v_max(least * ratio * ratio * EPSILON, v_splat(TINY));
}

/* What is known after a pass. */
typedef struct {
    vreal norm;
    vreal sure;      /* the first pass confirms all values from this size on */
    vreal noise;     /* what is left of a value that the passes so far cannot resolve */
    vreal plausible; /* by least_plausible_value() */
    vreal *before;   /* the sizes of the values before the last pass, or 0 */
} findings;

typedef struct {
    vmask unconfirmed, worth_a_pass;
} review;

/* A value that two passes agree on had good vectors in the second, and has all its digits unless
 * the doubled product itself fell short. Another pass is worth it for a value that is at least eps
 * of what the entries put into it. Under the noise, two passes may agree by chance. */
static review review_values(shape z, const goal *wanted, vmask where, const vscalar *a,
                            const state *s, const findings *known)
{
    review all = {v_all_if(false), v_all_if(false)};
    for (ptrdiff_t j = 0; j < z.n; j++) {
        const vreal size = v_abs(s->d[j].re), bound = v_max(size, known->noise);
        const vmask doubtful = where & (size < known->sure);
        if (!v_any(doubtful))
            continue;
        const vreal terms = v_min(entrywise_size_of(z, a, s, j), known->norm);
        const vmask hidden = (size < known->noise) & (known->noise > known->plausible);
        const vmask agreed = (v_abs(size - known->before[j]) <= size * 0x1p-12F) & v_not(hidden);
        const vmask resolved = terms * (4 * EPSILON * EPSILON) <= size * wanted->accuracy;
        /* In a graded SVD the left vectors add noise to the terms. */
        const vmask noisy = v_all_if(z.problem == SVD) & (terms < known->norm * 0x1p-10F);
        const vreal margin = v_select(noisy, v_splat(64), v_splat(4));
        const vmask open = doubtful & v_not(agreed & resolved);
        all.unconfirmed |= open;
        all.worth_a_pass |= open & v_not(agreed & (size > 0)) & (margin * bound > terms * EPSILON) &
                            (bound > known->plausible);
    }
    return all;
}

/* The later passes refine every value, since the vectors of all need their small entries. The right
 * vectors of an SVD need them even below the usual tolerance. */
static vmask go_deeper(shape z, const refinement *how, vmask where, const vscalar *a, state *s,
                       vreal *labels, findings known, arena scratch)
{
    enum { MOST_PASSES = 64 };
    vmask unconfirmed = v_all_if(false);
    vreal tolerance = v_splat(how->tolerance);
    for (ptrdiff_t j = 0; j < z.n; j++)
        known.before[j] = v_splat(0);
    for (int passes = 1;; passes++) {
        const review last = review_values(z, &how->goal, where, a, s, &known);
        unconfirmed = (unconfirmed & v_not(where)) | last.unconfirmed;
        where = last.worth_a_pass;
        if (!v_any(where) || passes == MOST_PASSES)
            return unconfirmed;

        for (ptrdiff_t j = 0; j < z.n; j++)
            known.before[j] = v_abs(s->d[j].re);
        known.noise *= EPSILON;
        if (z.problem == SVD)
            tolerance *= EPSILON;
        const pass all = {v_keep(v_not(where), v_splat((real)z.n)), v_splat(0), tolerance, passes};
        run_pass(z, how, &all, a, s, scratch);
        sort_by_size(z, where, s, labels, scratch);
    }
}

vmask refine_small_values(shape z, const refinement *how, vmask where, const vscalar *a, state *s,
                          vreal *labels, arena scratch)
{
    sort_by_size(z, where, s, labels, scratch);
    const pass first = first_pass(z, how, where, s->d);
    const vreal norm = v_abs(s->d[0].re);
    run_pass(z, how, &first, a, s, scratch);

    /* The pass leaves eps times the errors that it was given, and some more: see first_pass(). */
    const real growth = z.problem == SVD ? 16 : 4;
    const vreal sure = norm * (growth * EPSILON * how->goal.error / how->goal.accuracy);
    where &= count_values_below(z.n, where, s->d, sure) > 0;
    if (!v_any(where))
        return where;

    sort_by_size(z, where, s, labels, scratch);
    const findings known = {norm, sure, norm * (EPSILON * EPSILON),
                            least_plausible_value(z, a, norm), take_reals(&scratch, z.n, 1)};
    const vmask unconfirmed = go_deeper(z, how, where, a, s, labels, known, scratch);
    if (z.problem != SVD)
        return unconfirmed;
    return unconfirmed & v_not(bisect_bidiagonal(z, where, a, sure, s->d, scratch));
}
