/* Recipes for tridiagonal and bidiagonal matrices. */
#ifndef JACPACK_SUPPORT_RECIPES_BANDS_H
#define JACPACK_SUPPORT_RECIPES_BANDS_H

#include "support/recipes/draft.h"

/* Its largest values come in pairs that agree to many digits. */
static inline scalar wilkinson(draft *d, int i, int j)
{
    return i == j ? absolute((real)(2 * i + 1 - value_count(d))) / 2 : (real)adjacent(i, j);
}

/* Wilkinson's matrices of size 5, weakly coupled. */
static inline scalar glued(draft *d, int i, int j)
{
    const real coupling = i / 5 == j / 5 ? 1 : real_sqrt(EPSILON) * real_part(d->phase);
    return i == j ? absolute((real)(i % 5 - 2)) : adjacent(i, j) ? coupling : 0;
}

/* Half of the couplings are zero, or about as small as a rounding. */
static inline scalar split_band(draft *d, int i, int j)
{
    const real sizes[] = {1, 1, 1, 0, EPSILON, EPSILON * EPSILON};
    return i == j ? any(d) : adjacent(i, j) ? any(d) * sizes[random_below(d->stream, 6)] : 0;
}

/* Entries that vary so much that the values span up to 2^span. */
static inline scalar bidiagonal_entry(draft *d, int offset, int span)
{
    const double spread = fmin((double)span / greater(value_count(d), 1), span / 3.0);
    if (offset != 0 && offset != 1)
        return 0;
    const double share = any_share(d) / 4;
    return random_phase(d->stream) * (real)exp2(-spread * (offset == 0 ? 1 - share : share));
}

static inline scalar upper_bidiagonal(draft *d, int i, int j)
{
    return bidiagonal_entry(d, j - i, WIDE_SPAN);
}

static inline scalar lower_bidiagonal(draft *d, int i, int j)
{
    return bidiagonal_entry(d, i - j, WIDE_SPAN);
}

static inline scalar widest_bidiagonal(draft *d, int i, int j)
{
    return bidiagonal_entry(d, real_part(d->phase) > 0 ? i - j : j - i, WIDEST_SPAN);
}

/* No entry is small, but one value is 10^-n, as long as that is in range. */
static inline scalar toeplitz_bidiagonal(draft *d, int i, int j)
{
    return i == j ? (real)fmax(0.1, exp2(-(double)WIDEST_SPAN / value_count(d)))
                  : (real)(j == i + 1);
}

/* Only balancing makes the values of this chain well conditioned. */
static inline scalar unequal_hoppings(draft *d, int i, int j)
{
    const real backward = (real)pow(10, -1 - 0.7 * (double)real_part(d->phase));
    return j == i + 1 ? 1 : i == j + 1 ? backward : 0;
}

#endif
