/* How near computed values are to the exact ones, each relative to itself. */
#ifndef JACPACK_DRIVER_DIGITS_H
#define JACPACK_DRIVER_DIGITS_H

#include "support/matrix.h"

/* A figure for double precision, as the same multiple of the working epsilon. */
static inline real in_working_precision(double figure)
{
    return (real)(figure / DBL_EPSILON) * EPSILON;
}

/* The relative error that an accuracy other than JACPACK_ACCURACY_NORMWISE allows. */
static inline real allowed_error(int accuracy)
{
    return in_working_precision(accuracy == JACPACK_ACCURACY_FULL ? 1e-14 : 1e-12);
}

real largest_modulus(matrix values);

void sort_real_values(matrix values);

/* An exact value under this share of the largest entry counts as zero, unless the matrix is graded.
 */
static inline real least_share(void) { return EPSILON * EPSILON * EPSILON; }

typedef struct {
    real promised, any; /* the worst relative errors: of the values that are owed, and of all */
    real normwise;      /* the worst error over the largest value */
    real of_small;      /* the same among the values under a sixteenth of the largest */
    real zero;          /* what is left of an exact zero, likewise */
    bool all_promised;
} real_errors;

/* The exact values ascend. All are owed their digits if the matrix is graded, and otherwise those
 * down to 1e-16 of the largest. */
real_errors real_errors_of(matrix computed, matrix exact, bool is_graded);

/* Pairs two columns of complex values so that the worst relative error is least, and returns that.
 * The error of an exact zero is taken relative to `norm`. */
real worst_relative_error(matrix values, matrix exact, real norm);

#endif
