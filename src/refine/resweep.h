/* Long vectors of a complex symmetric matrix can have both Z^T Z = I and small residuals only if
 * they are right to rounding. So Z^T Z and Z^T A Z are formed in doubled precision, the first is
 * corrected (Ogita and Aishima, Japan J. Indust. Appl. Math. 35, 2018), and the second is swept. */
#ifndef JACPACK_REFINE_RESWEEP_H
#define JACPACK_REFINE_RESWEEP_H

#include "refine/doubled.h"
#include "refine/eigensystem.h"

SPECIALIZED size_t resweep_room(ptrdiff_t n) { return 3 * matrix_room(n, n) + doubled_room(n); }

/* Improves the values and the right vectors, which have Z^T Z near I. The lanes outside the mask
 * are left undefined. */
#define resweep KERNEL_NAME(resweep)
void resweep(vmask where, ptrdiff_t n, const vscalar *a, eigensystem e, arena scratch);

#endif
