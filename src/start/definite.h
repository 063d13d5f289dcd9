/* From a Hermitian pencil with a definite B = L L^H to a standard problem C, and its vectors Y back
 * to Z (Martin and Wilkinson, Numer. Math. 11, 1968). The types are LAPACK's:
 *
 *   1  A z = w B z    C = L^-1 A L^-H    Z = L^-H Y
 *   2  A B z = w z    C = L^H A L        Z = L^-H Y
 *   3  B A z = w z    C = L^H A L        Z = L Y */
#ifndef JACPACK_START_DEFINITE_H
#define JACPACK_START_DEFINITE_H

#include "base/matrix.h"

/* L, and its adjoint. Both are n x n, with zeros in the other triangle. */
typedef struct {
    vscalar *lower, *upper;
} cholesky;

SPECIALIZED size_t definite_room(ptrdiff_t n) { return matrix_room(n, n) + matrix_room(n, 1); }

/* Takes the whole of B in `lower`. Returns the order of the first minor that is not positive, or 0.
 * In those lanes the factor is finite, and means nothing. */
#define factor_definite KERNEL_NAME(factor_definite)
vreal factor_definite(ptrdiff_t n, cholesky b, arena scratch);

/* Replaces the whole of A by the whole of C. */
#define make_standard KERNEL_NAME(make_standard)
void make_standard(int type, ptrdiff_t n, cholesky b, vscalar *a, arena scratch);

/* Replaces Y by Z. */
#define leave_standard KERNEL_NAME(leave_standard)
void leave_standard(int type, ptrdiff_t n, cholesky b, vscalar *y, arena scratch);

#endif
