/* One pass of refine/small_values.h. */
#ifndef JACPACK_REFINE_PASS_H
#define JACPACK_REFINE_PASS_H

#include "base/orthonormal.h"
#include "refine/doubled.h"
#include "refine/goal.h"
#include "start/cheap.h"

/* From this size on a block of values at the level of rounding gains from a start of its own. */
enum { LEAST_NOISE_BLOCK = 5 };

typedef struct {
    goal goal;
    real tolerance; /* of the sweeps */
    bool by_blas;   /* as in the manner */
    bool plain;     /* no start may be taken */
} refinement;

typedef struct {
    vreal first;     /* the values from this one on are refined; n for none */
    vreal noise;     /* so many of the last values are mere rounding noise */
    vreal tolerance; /* of the sweeps */
    int depth;       /* the passes before it */
} pass;

SPECIALIZED size_t noise_block_room(shape z)
{
    const shape square = {z.problem, z.n, z.n};
    return 3 * matrix_room(z.n, z.n) + matrix_room(z.n, 1) +
           larger_room(band_start_room(square, 1), matrix_room(z.m, z.n));
}

SPECIALIZED size_t pass_room(shape z)
{
    const size_t forming = matrix_room(z.m, z.n) + matrix_room(z.n, 1) +
                           larger_room(doubled_room(z.m), orthonormal_room(z.m, z.n));
    return larger_room(forming, z.n >= LEAST_NOISE_BLOCK ? noise_block_room(z) : 0);
}

/* The values fall in size before, and are real again after. */
#define run_pass KERNEL_NAME(run_pass)
void run_pass(shape z, const refinement *how, const pass *p, const vscalar *a, state *s,
              arena scratch);

#endif
