/* Recipes for matrices whose rows or columns differ much in size. */
#ifndef JACPACK_SUPPORT_RECIPES_GRADED_H
#define JACPACK_SUPPORT_RECIPES_GRADED_H

#include "support/recipes/entries.h"
#include "support/recipes/spectra.h"

/* Twelve orders of magnitude, and fourteen or eighteen. */
enum { SPAN = 40, STEEP_SPAN = IS_SINGLE ? 47 : 60 };

/* A column of weights from 1 to 2^-span: falling, rising or in any order. */
static inline matrix new_grading(draft *d, int count, int span)
{
    const matrix weights = new_matrix(count, 1);
    const bool rising = one_in(d, 2);
    for (int i = 0; i < count; i++)
        weights.data[rising ? count - 1 - i : i] = (real)exp2(-span * share_of(i, count));
    if (one_in(d, 2))
        shuffle(GESVJ2, weights, d->stream);
    return weights;
}

static inline void grade(draft *d, matrix left, matrix right)
{
    for (int j = 0; j < d->a.cols; j++)
        for (int i = 0; i < d->a.rows; i++)
            *entry(d->a, i, j) *= left.data[i] * right.data[j];
}

static inline void grade_alike(draft *d, int span)
{
    const matrix weights = new_grading(d, greater(d->a.rows, d->a.cols), span);
    grade(d, weights, weights);
    free_matrix(weights);
}

static inline scalar dominant_diagonal(draft *d, int i, int j)
{
    return random_phase(d->stream) * (i == j ? 1 : (real)0.8 / (real)greater(d->a.rows, d->a.cols));
}

/* D B D, with B positive definite for heevj and diagonally dominant for the others. */
static inline void graded_alike(draft *d, int span)
{
    if (d->problem == HEEVJ)
        fill_values(d, well_conditioned);
    else
        fill_entries(d, dominant_diagonal);
    grade_alike(d, span);
}

/* D1 B D2, with B of condition 10 or less. */
static inline void graded_apart(draft *d, int row_span, int column_span)
{
    fill_values(d, well_conditioned);
    const matrix left = new_grading(d, d->a.rows, row_span);
    const matrix right = new_grading(d, d->a.cols, column_span);
    grade(d, left, right);
    free_matrix(left);
    free_matrix(right);
}

static inline void graded(draft *d) { graded_alike(d, SPAN); }
static inline void steeply_graded(draft *d) { graded_alike(d, STEEP_SPAN); }
static inline void graded_rows(draft *d) { graded_apart(d, SPAN, 0); }
static inline void graded_columns(draft *d) { graded_apart(d, 0, SPAN); }
static inline void graded_both(draft *d) { graded_apart(d, SPAN, SPAN); }

static inline void widest_rows(draft *d) { graded_apart(d, WIDEST_SPAN, 0); }
static inline void widest_columns(draft *d) { graded_apart(d, 0, WIDEST_SPAN); }

/* D B D for any B. */
static inline void graded_freely(draft *d, scalar (*entry_at)(draft *, int, int), int span)
{
    fill_entries(d, entry_at);
    grade_alike(d, span);
}

/* With a small diagonal in B, pivots are large beside it and their updates cancel. */
static inline scalar small_diagonal(draft *d, int i, int j)
{
    const real size = i == j ? fallen_by(6 * any_share(d)) : 1;
    return size * any(d);
}

/* The covariance of variables that are nearly one, in ever smaller units. LAPACK keeps most digits.
 */
static inline scalar correlated(draft *d, int i, int j)
{
    const real unit = fallen_by((real)(5 * (i + j)) / (real)greater(d->a.rows, d->a.cols));
    return unit * (i == j ? 1 : 1 - fallen_by(5));
}

static inline void graded_indefinite(draft *d) { graded_freely(d, dense, SPAN); }
static inline void graded_cancelling(draft *d) { graded_freely(d, small_diagonal, SPAN / 2); }
static inline void widely_graded(draft *d) { graded_freely(d, dense, WIDE_SPAN / 2); }
static inline void widest_graded(draft *d) { graded_freely(d, dense, WIDEST_SPAN / 2); }

#endif
