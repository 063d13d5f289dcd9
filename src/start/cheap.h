/* Preconditioned Jacobi (Drmac and Veselic, SIMAX 29, 2008; Higham, Tisseur, Webb and Zhou,
 * arXiv:2501.03742). Of six to eight sweeps from the identity only the last need be Jacobi's, so a
 * rough QR iteration on a band takes the place of the others. */
#ifndef JACPACK_START_CHEAP_H
#define JACPACK_START_CHEAP_H

#include "start/qr.h"
#include "sweep/state.h"

SPECIALIZED size_t band_start_room(shape z, int count)
{
    const size_t vectors = (z.problem == SVD ? 2 : 1) * band_vectors_room(z.n);
    const size_t copy = z.problem == TAKAGI ? matrix_room(z.n, z.n) : 0;
    const size_t each = reduction_room(z) + reals_room(z.n, 1) + vectors + copy;
    return (size_t)count * each + larger_room(reducing_room(z), band_solving_room(z.n, count));
}

/* Diagonalizes each matrix, which is whole and m x n, and destroys it. Sets the state's diagonal,
 * its progress, and the vectors that it has room for; Takagi's need them. matrices[g] may be
 * states[g]->a. The values are right to a few roundings of the largest. */
#define solve_from_band KERNEL_NAME(solve_from_band)
void solve_from_band(shape z, bool by_blas, vscalar *const matrices[], state *const states[],
                     int count, arena scratch);

#endif
