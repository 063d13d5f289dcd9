/* Between the arrays of a call and the complex matrices that the ratios are made for. */
#ifndef JACPACK_TWINS_ARRAYS_H
#define JACPACK_TWINS_ARRAYS_H

#include "support/decomposition.h"
#include "twins/twin.h"

/* Where entry (i, j) of matrix `index` of the array x is. */
real *place_of(const twin_call *c, operand x, int64_t index, int i, int j);

/* A new matrix. */
matrix read_matrix(const twin_call *c, operand x, int64_t index, int rows, int cols);

/* Result `index` of a finished call with capital letters, without its report. The vectors of a
 * conjugate pair are unpacked. */
decomposition read_result(const twin_call *t, int64_t index);

#endif
