/* Recipes for companion matrices, whose values are the roots of a polynomial. */
#ifndef JACPACK_SUPPORT_RECIPES_COMPANIONS_H
#define JACPACK_SUPPORT_RECIPES_COMPANIONS_H

#include "support/recipes/draft.h"

/* The companion matrix of the exponential series, whose first row grows like a factorial. */
static inline scalar steep_companion(draft *d, int i, int j)
{
    real coefficient = 1;
    for (int k = 0; i == 0 && k <= j && coefficient < REAL_MAX / 0x1p32F; k++)
        coefficient *= (real)(d->a.cols - k);
    return i == 0 ? -coefficient : (real)(i == j + 1);
}

/* Where the coefficients stand. */
typedef enum { FIRST_ROW, LAST_ROW, FIRST_COLUMN, LAST_COLUMN } companion_form;

static inline companion_form any_form(draft *d)
{
    return (companion_form)random_below(d->stream, LAST_COLUMN + 1);
}

/* Entry (i, j) of the form with the first row. */
static inline scalar *companion_entry(draft *d, companion_form form, int i, int j)
{
    const bool reversed = form == LAST_ROW || form == LAST_COLUMN;
    const int last = d->a.rows - 1, p = reversed ? last - i : i, q = reversed ? last - j : j;
    return form == FIRST_ROW || form == LAST_ROW ? entry(d->a, p, q) : entry(d->a, q, p);
}

/* Frees the column of roots. */
static inline void fill_companion(draft *d, companion_form form, matrix roots)
{
    const int n = roots.rows;
    const matrix coefficients = new_matrix(n + 1, 1);
    coefficients.data[0] = 1;
    for (int i = 0; i < n; i++)
        for (int k = i + 1; k > 0; k--)
            coefficients.data[k] -= roots.data[i] * coefficients.data[k - 1];
    for (int j = 0; j < n; j++) {
        *companion_entry(d, form, 0, j) = -coefficients.data[j + 1];
        if (j > 0)
            *companion_entry(d, form, j, j - 1) = 1;
    }
    free_matrix(coefficients);
    free_matrix(roots);
}

/* Real roots from 1 to 2^-span, or as far as keeps their product in range. */
static inline matrix new_spread_roots(draft *d, double span)
{
    const int n = d->a.rows;
    const double reach = fmin(span, 2.0 * WHOLE_RANGE / greater(n, 1));
    const bool has_signs = one_in(d, 2);
    const matrix roots = new_matrix(n, 1);
    for (int i = 0; i < n; i++)
        roots.data[i] = (has_signs ? any_sign(d) : 1) * (real)exp2(-reach * share_of(i, n));
    return roots;
}

/* Over six to twelve decades. */
static inline void spread_companion(draft *d, companion_form form)
{
    fill_companion(d, form, new_spread_roots(d, 20 + 20 * any_share(d)));
}

static inline void roots_first_row(draft *d) { spread_companion(d, FIRST_ROW); }
static inline void roots_last_row(draft *d) { spread_companion(d, LAST_ROW); }
static inline void roots_first_column(draft *d) { spread_companion(d, FIRST_COLUMN); }
static inline void roots_last_column(draft *d) { spread_companion(d, LAST_COLUMN); }

static inline void widest_roots(draft *d)
{
    const matrix roots = new_spread_roots(d, WIDEST_SPAN / 2.0);
    fill_companion(d, any_form(d), roots);
}

/* The largest two are a conjugate pair, and the last coefficient is huge. */
static inline void large_roots(draft *d)
{
    const int n = d->a.rows;
    const double top = fmin(29, 0.8 * WHOLE_RANGE / greater(n, 1));
    const matrix roots = new_spread_roots(d, top / 2);
    for (int i = 0; i < n; i++)
        roots.data[i] = (i > 1 ? roots.data[i]
                         : i   ? conjugate(d->phase)
                               : d->phase) *
                        (real)exp2(top);
    fill_companion(d, any_form(d), roots);
}

/* One root of 1e17. The others lie near a circle of radius 1e-8, or as small as the range allows.
 */
static inline void one_huge_root(draft *d)
{
    const int n = d->a.rows;
    const real huge = (real)1.25e17,
               radius = (real)exp2(-fmin(27, 0.5 * WHOLE_RANGE / greater(n - 1, 1)));
    const companion_form form = any_form(d);
    real power = 1;
    for (int j = 0; j < n; j++) {
        const real size = j == 0 || j == n - 1 ? huge : 5 / radius;
        *companion_entry(d, form, 0, j) = size * power * (1 + any_real(d) / 2);
        if (j > 0)
            *companion_entry(d, form, j, j - 1) = 1;
        power *= radius;
    }
}

/* The last coefficient is tiny, and balancing for its sake ruins the vectors. */
static inline scalar tiny_corner(draft *d, int i, int j)
{
    return i > 0               ? (real)(i == j + 1)
           : j < d->a.cols - 1 ? -1
                               : fallen_by(31) * real_part(d->phase);
}

#endif
