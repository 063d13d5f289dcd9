/* The entries of a bidiagonal matrix determine all its values, however small, and bisection finds
 * them (Demmel and Kahan, SIAM J. Sci. Stat. Comput. 11, 1990). The passes do not, below eps^2 of
 * the largest: rounding the vectors costs more than that. */
#ifndef JACPACK_REFINE_BIDIAGONAL_H
#define JACPACK_REFINE_BIDIAGONAL_H

#include "base/sturm.h"

SPECIALIZED size_t bisection_room(shape z)
{
    return tridiagonal_room(2 * z.n + 1) + reals_room(1, 1);
}

/* In the lanes of the mask whose matrix is upper or lower bidiagonal, finds the values below
 * `limit` anew. They fall in size. Returns those lanes. */
#define bisect_bidiagonal KERNEL_NAME(bisect_bidiagonal)
vmask bisect_bidiagonal(shape z, vmask where, const vscalar *a, vreal limit, vscalar *values,
                        arena scratch);

#endif
