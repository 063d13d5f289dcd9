/* A matrix in the making, and what all recipes use. For a problem with a symmetry only the upper
 * triangle of a recipe counts. */
#ifndef JACPACK_SUPPORT_RECIPES_DRAFT_H
#define JACPACK_SUPPORT_RECIPES_DRAFT_H

#include "support/mix.h"

typedef struct draft {
    problem problem;
    matrix a; /* zero at first */
    random_stream *stream;
    scalar phase; /* random, one for the matrix */
} draft;

static inline scalar any(draft *d) { return random_scalar(d->stream); }
static inline real any_real(draft *d) { return random_real(d->stream); }
static inline real any_integer(draft *d, int most)
{
    return (real)(random_below(d->stream, 2 * most + 1) - most);
}
static inline bool one_in(draft *d, int count) { return random_below(d->stream, count) == 0; }
static inline bool adjacent(int i, int j) { return i == j + 1 || j == i + 1; }
static inline int value_count(const draft *d) { return lesser(d->a.rows, d->a.cols); }

static inline scalar any_value(draft *d) { return is_unitary(d->problem) ? any_real(d) : any(d); }
static inline real any_sign(draft *d) { return one_in(d, 2) ? -1 : 1; }
static inline double any_share(draft *d) { return (double)absolute(any_real(d)); }

/* From 0 for the first of `count` to 1 for the last. */
static inline double share_of(int i, int count) { return (double)i / greater(count - 1, 1); }

/* 10^-decades in double precision, and the same power of epsilon in the others. */
static inline real fallen_by(double decades)
{
    return (real)pow(10, -decades * log((double)EPSILON) / log(DBL_EPSILON));
}

/* Binary orders of magnitude: 1e60, 1e200 and 1e280 in double precision, and about the same shares
 * of the range in single. */
enum {
    IS_SINGLE = sizeof(real) == sizeof(float),
    WIDE_SPAN = IS_SINGLE ? 25 : 200,
    WIDEST_SPAN = IS_SINGLE ? 82 : 664,
    WHOLE_RANGE = IS_SINGLE ? 114 : 930
};

/* A dense matrix with the values of the draft, not normal unless the problem is unitary. */
static inline void hide_values(draft *d)
{
    mix(d->problem, d->a, d->stream);
    if (!is_unitary(d->problem)) {
        shear_pairs(d->a);
        mix(d->problem, d->a, d->stream);
    }
}

static inline void fill_entries(draft *d, scalar (*entry_at)(draft *, int, int))
{
    for (int j = 0; j < d->a.cols; j++)
        for (int i = 0; i < d->a.rows; i++)
            *entry(d->a, i, j) = entry_at(d, i, j);
}

static inline void fill_values(draft *d, scalar (*value_at)(draft *, int))
{
    for (int i = 0; i < value_count(d); i++)
        *entry(d->a, i, i) = value_at(d, i);
    hide_values(d);
}

#endif
