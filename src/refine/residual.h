/* Checks of the result of a non-normal problem. None can overflow, since the matrix is scaled and
 * the vectors are, and each is written so that a NaN fails it. */
#ifndef JACPACK_REFINE_RESIDUAL_H
#define JACPACK_REFINE_RESIDUAL_H

#include "refine/eigensystem.h"

/* In roundings. The sums overestimate a 1-norm by up to sqrt(2), so this stays under 20. */
enum { RESIDUAL_LIMIT = 12 };

SPECIALIZED size_t residual_room(ptrdiff_t n) { return matrix_room(n, n); }

/* |A x - w x| / |x| in the 1-norm, for `count` columns from `first` on, of the right side or of the
 * left. Their entries must be scaled to about 1. */
#define find_residuals KERNEL_NAME(find_residuals)
void find_residuals(ptrdiff_t n, const vscalar *a, eigensystem e, bool left, ptrdiff_t first,
                    ptrdiff_t count, vreal *residuals, arena scratch);

/* The lanes in which all those of one side are within the limit. Sets `failing` to 1 for each
 * column that is not, and else to 0. */
#define check_residuals KERNEL_NAME(check_residuals)
vmask check_residuals(ptrdiff_t n, const vscalar *a, eigensystem e, bool left, vreal limit,
                      vreal *failing, arena scratch);

/* The lanes in which |Z^T Z - I| <= limit |Z|^2. */
#define is_complex_orthogonal KERNEL_NAME(is_complex_orthogonal)
vmask is_complex_orthogonal(ptrdiff_t n, const vscalar *z, real limit, arena scratch);

/* The lanes with a value that is very ill-conditioned, and that rounding the entries of A could
 * move onto another. Near an exceptional point the first holds long before the second. A
 * value that is `doubtful` has besides been moved by errors of size `noise` in all entries. A zero
 * that no rounding moves is defective only if its condition is beyond measure. */
#define looks_defective KERNEL_NAME(looks_defective)
vmask looks_defective(ptrdiff_t n, const vscalar *a, eigensystem e, vreal noise,
                      const vreal *doubtful);

#endif
