/* The values of a matrix as stored, by a method that shares nothing with the library: the QR
 * iteration on A, or on A^H A for singular values, with as many bits as the matrix needs. */
#ifndef JACPACK_DRIVER_REFERENCE_H
#define JACPACK_DRIVER_REFERENCE_H

#include "support/matrix.h"
#include "support/problem.h"

/* A new column of the values in any order, each right to its last digit. Those under `floor` times
 * the largest entry are returned as zero. The floor may be 0 only if no value is. */
matrix reference_values(problem p, matrix a, real floor);

#endif
