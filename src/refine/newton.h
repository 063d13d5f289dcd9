/* Newton's method for a simple value and its vector, with the residual in doubled precision
 * (Dongarra, Moler and Wilkinson, SIAM J. Numer. Anal. 20, 1983). The other vectors, as computed,
 * solve its linear system, so a step costs O(n^2). */
#ifndef JACPACK_REFINE_NEWTON_H
#define JACPACK_REFINE_NEWTON_H

#include "refine/doubled.h"
#include "refine/eigensystem.h"

SPECIALIZED size_t newton_room(ptrdiff_t n)
{
    return matrix_room(n, n) + 7 * matrix_room(n, 1) + doubled_room(n);
}

typedef struct {
    real accuracy;
    vreal backward; /* a bound on the residuals of the unit vectors, or infinity */
} newton_goal;

/* Refines each value j, with its right vector, in the lanes of the mask where wanted[j] is 1; and
 * sets that to 0 where the value then has the accuracy. A value for which the method fails stays as
 * it was. The entries of the vectors must be scaled to about 1. */
#define refine_right_side KERNEL_NAME(refine_right_side)
void refine_right_side(vmask where, ptrdiff_t n, const vscalar *a, eigensystem e,
                       const newton_goal *aim, vreal *wanted, arena scratch);

/* The same for the left vectors, in all lanes, but the values stay as they are. */
#define refine_left_side KERNEL_NAME(refine_left_side)
void refine_left_side(ptrdiff_t n, const vscalar *a, eigensystem e, const newton_goal *aim,
                      vreal *wanted, arena scratch);

#endif
