/* One way to solve a complex symmetric or a general eigenproblem, for a group of matrices. */
#ifndef JACPACK_DRIVER_EIGENPROBLEM_H
#define JACPACK_DRIVER_EIGENPROBLEM_H

#include "driver/task.h"
#include "refine/inverse.h"
#include "refine/values.h"
#ifndef JACPACK_REAL
#include "refine/long_vectors.h"
#include "refine/orthogonal.h"
#include "refine/resweep.h"
#endif

enum way {
    BY_PAPER,  /* sweeps from the identity, with Hahn's steps */
    BY_SWEEPS, /* the same, with steps that reduce the norm where his are not safe */
    BY_SCHUR,
    AS_GIVEN /* the Schur form of A itself, which is backward stable, and nothing refined */
};

typedef struct {
    const task *task;
    const vscalar *a; /* whole, and scaled to NON_NORMAL_TOP */
    line_sizes lines;
} eigenproblem;

typedef struct {
    eigensystem system; /* of `a`; vectors that are not wanted may be undefined */
    vreal *origins;     /* n: the natural place of each value */
    vreal sweeps;
    vmask good;        /* the result is backward stable */
    vmask defective;   /* found only where the task must know */
    vmask unconfirmed; /* likewise */
} outcome;

SPECIALIZED size_t outcome_room(ptrdiff_t n)
{
    return 2 * matrix_room(n, n) + values_room_for(n) + reals_room(n, 1);
}

SPECIALIZED void take_outcome(ptrdiff_t n, outcome *o, arena *memory)
{
    o->system.values = take_values(memory, n);
    o->system.right = take_matrix(memory, n, n);
    o->system.left = take_matrix(memory, n, n);
    o->origins = take_reals(memory, n, 1);
}

/* A balanced copy, a Schur form, its vectors, and the most that a stage takes. */
SPECIALIZED size_t eigenproblem_room(ptrdiff_t n)
{
    size_t stage = larger_room(schur_room(n), matrix_room(n, n) + triangular_room(n));
    stage = larger_room(stage, larger_room(value_refining_room(n), inverse_iteration_room(n)));
#ifndef JACPACK_REAL
    stage = larger_room(stage, larger_room(orthogonal_room(n), long_vectors_room(n)));
#endif
    return 2 * balanced_room(n) + schur_form_room(n) + 3 * matrix_room(n, n) +
           8 * reals_room(n, 1) + stage;
}

/* Solves the lanes of the mask, and leaves the others undefined and not good. */
#define solve_by KERNEL_NAME(solve_by)
void solve_by(enum way way, const eigenproblem *p, vmask where, outcome *result, arena scratch);

#endif
