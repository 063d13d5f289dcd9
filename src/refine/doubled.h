/* A product in twice the working precision (Ogita, Rump and Oishi, SIAM J. Sci. Comput. 26, 2005).
 */
#ifndef JACPACK_REFINE_DOUBLED_H
#define JACPACK_REFINE_DOUBLED_H

#include "base/eigenvector.h"
#include "sweep/state.h"

SPECIALIZED size_t doubled_room(ptrdiff_t rows) { return matrix_room(rows, 1); }

/* y = a x, for a matrix of rows x columns and one column, rounded once. Before that its error is
 * about eps^2 |a| |x|. The entries must be scaled to SCALE_TOP or less, and x to about 1. */
#define multiply_doubled KERNEL_NAME(multiply_doubled)
void multiply_doubled(ptrdiff_t rows, ptrdiff_t columns, const vscalar *a, const vscalar *x,
                      vscalar *y, arena scratch);

/* r = a x - value x likewise, for the vectors of base/eigenvector.h. */
#define doubled_residual KERNEL_NAME(doubled_residual)
void doubled_residual(ptrdiff_t n, const vscalar *a, const vscalar *x, const vcomplex *value,
                      vscalar *r, arena scratch);

/* About |u|^T |a| |v|: how far u^H a v moves if each entry of a changes by its own size. */
#define entrywise_size KERNEL_NAME(entrywise_size)
vreal entrywise_size(ptrdiff_t rows, ptrdiff_t columns, const vscalar *a, const vscalar *u,
                     const vscalar *v);

/* That of value j. */
SPECIALIZED vreal entrywise_size_of(shape z, const vscalar *a, const state *s, ptrdiff_t j)
{
    const vscalar *const v = s->right + at(z.n, 0, j);
    return entrywise_size(z.m, z.n, a, has_symmetry(z.problem) ? v : s->left + at(z.m, 0, j), v);
}

#endif
