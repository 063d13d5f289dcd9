/* Recipes for dense matrices with given values. */
#ifndef JACPACK_SUPPORT_RECIPES_SPECTRA_H
#define JACPACK_SUPPORT_RECIPES_SPECTRA_H

#include "support/recipes/draft.h"

/* NOLINTBEGIN(misc-unused-parameters): the recipes share one signature */
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wunused-parameter"

static inline scalar rank_one(draft *d, int i) { return i == 0; }
static inline scalar nearly_rank_one(draft *d, int i)
{
    return i == 0 ? 1 : 50 * EPSILON * any_value(d);
}
static inline scalar rank_deficient(draft *d, int i) { return i % 2 ? 0 : any_value(d); }
static inline scalar repeated(draft *d, int i) { return (real)(1 + i % 2); }
static inline scalar clustered(draft *d, int i)
{
    return (real)(1 + i % 2) + 100 * EPSILON * any_value(d);
}
static inline scalar close_values(draft *d, int i) { return 1 + real_sqrt(EPSILON) * any_value(d); }
static inline scalar plus_minus(draft *d, int i) { return (real)(i % 2 ? -i : i + 1); }
static inline scalar pairs_and_zeros(draft *d, int i) { return (real)(i < 3 ? 0 : i - 1 + i % 2); }
static inline scalar geometric(draft *d, int i) { return power_of_two(-50 * i / value_count(d)); }
static inline scalar well_conditioned(draft *d, int i)
{
    return (real)5.5 + (real)4.5 * any_real(d);
}
static inline scalar large_definite(draft *d, int i) { return 100000 * well_conditioned(d, i); }

/* Groups of five values, one rounding apart. */
static inline scalar tight_clusters(draft *d, int i)
{
    const int group = i / 5;
    return (real)(1 + group) * (1 + (real)(i % 5) * EPSILON);
}

#pragma GCC diagnostic pop
/* NOLINTEND(misc-unused-parameters) */

static inline scalar falling(draft *d, int i, double decades)
{
    return any_sign(d) * fallen_by(decades * share_of(i, value_count(d)));
}

static inline scalar condition_1e3(draft *d, int i) { return falling(d, i, 3); }
static inline scalar condition_1e8(draft *d, int i) { return falling(d, i, 8); }
static inline scalar condition_1e15(draft *d, int i) { return falling(d, i, 15); }

static inline scalar two_tiny(draft *d, int i)
{
    return i == 1 || i == 2 ? fallen_by(13) * (1 + (real)i / 1000) : well_conditioned(d, i) / 10;
}

/* A little above the share of the largest value from which the library refines no value by default.
 * There the error of its first solution counts most. */
static inline real barely_large_share(const draft *d)
{
    return (real)(1.02 * (6 + 2 * sqrt(greater(d->a.rows, d->a.cols))) * DBL_EPSILON / 1e-12);
}

static inline scalar barely_large(draft *d, int i)
{
    return i % 2 == 0 ? 1 : barely_large_share(d) * (real)(1 + any_share(d) / 4);
}

static inline scalar barely_large_cluster(draft *d, int i)
{
    return i == 0 ? 1 : barely_large_share(d) * (1 + fallen_by(11) * any_real(d));
}

/* The rounding errors of equal entries add up instead of cancelling. */
static inline scalar ones_plus_identity(draft *d, int i, int j)
{
    const real largest = real_sqrt((real)entry_count(d->a));
    const real shift = largest * barely_large_share(d) * (real)1.03;
    return (2 + real_part(d->phase)) * (i == j ? 1 + shift : 1);
}

static inline void unitary(draft *d)
{
    for (int i = 0; i < value_count(d); i++)
        *entry(d->a, i, i) = d->problem == HEEVJ ? (i % 2 ? -1 : 1) : random_phase(d->stream);
    mix(d->problem, d->a, d->stream);
}

#endif
