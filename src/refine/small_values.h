/* The small values of a unitary problem, each to a few roundings of itself, and their vectors.
 *
 * Vectors that are nearly unitary move each value only relatively (Ostrowski). So U^H A V, formed
 * in doubled precision and then rounded, has the values of A; and since it is nearly diagonal,
 * Jacobi's method with the relative test finds them all (Demmel and Veselic, SIMAX 13, 1992;
 * Higham, Tisseur, Webb and Zhou, arXiv:2501.03742). One such pass reaches down to eps times the
 * largest value.
 *
 * It also corrects the small entries of the vectors, by another factor of eps. So where the entries
 * of A determine values that are smaller still, as those of a graded or a seesaw matrix do, further
 * passes reach them, each deeper by that factor. */
#ifndef JACPACK_REFINE_SMALL_VALUES_H
#define JACPACK_REFINE_SMALL_VALUES_H

#include "refine/bidiagonal.h"
#include "refine/pass.h"

SPECIALIZED size_t refinement_room(shape z)
{
    return 3 * reals_room(z.n, 1) + larger_room(pass_room(z), bisection_room(z));
}

/* Refines the lanes of the mask. The state has real values, all its vectors, and any matrix; `a` is
 * the whole of A. Sorts the values by falling size, and the n labels with them. Returns the lanes
 * that have a value whose digits could not be confirmed. */
#define refine_small_values KERNEL_NAME(refine_small_values)
vmask refine_small_values(shape z, const refinement *how, vmask where, const vscalar *a, state *s,
                          vreal *labels, arena scratch);

#endif
