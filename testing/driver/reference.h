/* The values of a matrix as stored, by a method that shares nothing with the library: the QR
 * iteration on A, or on A^H A for singular values, with as many bits as the matrix needs. */
#ifndef JACPACK_DRIVER_REFERENCE_H
#define JACPACK_DRIVER_REFERENCE_H

#include "support/matrix.h"
#include "support/problem.h"

/* A new column of the values, each right to its last digit; real ones ascend. A graded matrix must
 * not be singular. For any other, see least_share() in digits.h. */
matrix reference_values(problem p, matrix a, bool is_graded);

/* The worst relative error of these values, however small. It adds bits until that is within the
 * limit, or until they cannot be at fault. */
real error_against_reference(problem p, matrix a, matrix values, real limit);

#endif
