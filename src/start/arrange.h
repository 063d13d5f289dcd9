/* The form of a matrix in which elimination best keeps its values. Its vectors are given up. */
#ifndef JACPACK_START_ARRANGE_H
#define JACPACK_START_ARRANGE_H

#include "base/matrix.h"

SPECIALIZED size_t arranging_room(ptrdiff_t n) { return 3 * reals_room(n, 1); }

/* Moves each index to its place, unless the matrix is tridiagonal. Outside the mask it is zero. */
#define arrange KERNEL_NAME(arrange)
void arrange(vmask where, ptrdiff_t n, const vreal *places, vscalar *a, arena scratch);

#endif
