/* Arithmetic on nonnegative numbers that errs to one side only, so that a bound stays a bound.
 * It assumes IEEE rounding to nearest with gradual underflow, which the entries see to. */
#ifndef JACPACK_BOUNDS_OUTWARD_H
#define JACPACK_BOUNDS_OUTWARD_H

#include "base/precision.h"

static inline real bound_max(real a, real b) { return a > b ? a : b; }

/* At least the successor of x, hence above the exact result of the one operation that gave x. */
static inline real bound_above(real x) { return x * (1 + EPSILON) + REAL_MIN; }

/* Likewise from below, but not under 0. */
static inline real bound_below(real x) { return bound_max(x * (1 - EPSILON) - REAL_MIN, 0); }

static inline real bound_sum(real a, real b) { return bound_above(a + b); }

static inline real bound_product(real a, real b) { return bound_above(a * b); }

static inline real bound_quotient(real a, real b) { return bound_above(a / b); }

/* Above sqrt(a^2 + b^2), with no square that could leave the range. A NaN comes through. */
static inline real bound_hypot(real a, real b)
{
    const real large = a > b ? a : b, small = a > b ? b : a;
    if (small == 0)
        return large;
    const real ratio = small / large;
    return bound_product(large, real_sqrt(1 + ratio * ratio) + 3 * EPSILON);
}

#endif
