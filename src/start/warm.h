/* Starting the sweeps of a unitary problem from the caller's guess at the vectors. */
#ifndef JACPACK_START_WARM_H
#define JACPACK_START_WARM_H

#include "base/orthonormal.h"
#include "sweep/state.h"

typedef struct {
    vscalar *right, *left; /* as in the state */
} guess;

SPECIALIZED size_t warm_start_room(shape z)
{
    return 2 * matrix_room(z.n, z.n) + matrix_room(z.m, z.n) + orthonormal_room(z.n, z.n);
}

/* The state has a whole matrix and, if A is tall, the Q of start_tall() as its left vectors. Moves
 * it into the basis of the guess, which is made orthonormal first, so that errors cannot pile up
 * along a chain of starts. A guess that is far from orthonormal becomes the identity; returns the
 * other lanes. */
#define start_warm KERNEL_NAME(start_warm)
vmask start_warm(shape z, guess given, state *s, arena scratch);

#endif
