/* Values in quadruple precision, for programs in another. */
#ifndef JACPACK_TWINS_REFERENCE_H
#define JACPACK_TWINS_REFERENCE_H

#include "support/problem.h"

/* The matrices are column-major, with real and imaginary parts. Unless b is NULL, they are a pencil
 * of this itype. The values come in the default order. Returns the info of the x routine. */
int exact_values(problem p, int itype, int m, int n, const double *a, const double *b,
                 long double *values);

#endif
