/* Eigenvalues in any precision, by the QR iteration with plane rotations. */
#ifndef JACPACK_DRIVER_WIDE_QR_H
#define JACPACK_DRIVER_WIDE_QR_H

#include "driver/wide.h"

/* Leaves on the diagonal of a (n x n, column-major) the values of a matrix that differs from it by
 * some roundings of its largest entry. */
void find_wide_values(int n, wide *a, bool is_hermitian);

#endif
