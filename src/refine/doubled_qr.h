/* All values of a matrix, found anew by the QR iteration in doubled precision: for the clusters
 * that Newton's method cannot part. The LR iteration would take a third of the products, but its
 * growth outruns even the spare digits where a hundred values lie on a circle. */
#ifndef JACPACK_REFINE_DOUBLED_QR_H
#define JACPACK_REFINE_DOUBLED_QR_H

#include "refine/nearest.h"
#include "refine/twofold_matrix.h"
#include "start/arrange.h"

SPECIALIZED size_t doubled_qr_room(ptrdiff_t n)
{
    const size_t stepping =
        larger_room(matrix_room(n, n), array_room(n, sizeof(twofold_rotation))) +
        2 * reals_room(n, 1);
    return twofold_matrix_room(n) + matrix_room(n, 1) +
           larger_room(stepping, larger_room(arranging_room(n), nearest_room(n)));
}

/* In the lanes of the mask, replaces each of the rough `values` by the value of `a` that is nearest
 * to it. `a` is scaled to NON_NORMAL_TOP, and each index first moves to its place. A lane that does
 * not converge, or whose entries grow, keeps what it had. `to_rounding` forbids a shortcut that may
 * cost two digits. */
#define refine_by_qr KERNEL_NAME(refine_by_qr)
void refine_by_qr(vmask where, ptrdiff_t n, const vscalar *a, const vreal *places, bool to_rounding,
                  vscalar *values, arena scratch);

#endif
