/* The complex symmetric matrices whose vectors are so long that they fail their check. */
#ifndef JACPACK_DRIVER_LONG_VECTORS_H
#define JACPACK_DRIVER_LONG_VECTORS_H

#include "driver/attempt.h"

/* Returns the lanes of the mask whose result was mended. `form` is the Schur form of the matrix.
 * One that looks `defective` is acquitted if its values are far apart and z^T z is more than
 * rounding. */
#define mend_long_vectors KERNEL_NAME(mend_long_vectors)
vmask mend_long_vectors(const non_normal_problem *p, vmask where, vmask defective,
                        const schur_form *form, eigensystem e, arena scratch);

#endif
