/* The ways to solve a complex symmetric or a general eigenproblem. Steps that are not unitary
 * magnify rounding errors, and balancing may help or harm, so each attempt judges its own result.
 * Whatever decides between them is found whether or not vectors are wanted: no bit of a value
 * depends on that. */
#ifndef JACPACK_DRIVER_ATTEMPT_H
#define JACPACK_DRIVER_ATTEMPT_H

#include "driver/task.h"
#include "refine/doubled_qr.h"
#include "refine/inverse.h"
#include "refine/newton.h"
#include "refine/orthogonal.h"
#include "refine/resweep.h"
#include "start/balance.h"

/* The matrices of a group. */
typedef struct {
    const task *task;
    const vscalar *a; /* whole, and scaled to NON_NORMAL_TOP */
    line_sizes lines;
} non_normal_problem;

typedef struct {
    eigensystem system; /* of `a`; vectors that are not wanted may be missing */
    vreal *origins; /* n: the natural place of each value; of a real matrix, its `pairs` instead */
    vreal sweeps;
    vmask good;      /* the result is right */
    vmask defective; /* found only where the task must know */
} outcome;

SPECIALIZED size_t outcome_room(ptrdiff_t n)
{
    return 2 * matrix_room(n, n) + matrix_room(n, 1) + reals_room(n, 1);
}

SPECIALIZED void take_outcome(ptrdiff_t n, outcome *o, arena *memory)
{
    o->system.values = take_matrix(memory, n, 1);
    o->system.right = take_matrix(memory, n, n);
    o->system.left = take_matrix(memory, n, n);
    o->origins = take_reals(memory, n, 1);
}

/* A balanced copy, a Schur form with its vectors, a second outcome, and the most that a stage
 * takes. */
SPECIALIZED size_t attempt_room(ptrdiff_t n)
{
    const size_t starting = larger_room(schur_room(n), triangular_room(n));
    const size_t refining = larger_room(newton_room(n), doubled_qr_room(n));
    const size_t mending =
        larger_room(inverse_iteration_room(n), larger_room(orthogonal_room(n), resweep_room(n)));
    return 5 * matrix_room(n, n) + 4 * matrix_room(n, 1) + 12 * reals_room(n, 1) + outcome_room(n) +
           larger_room(starting, larger_room(refining, mending));
}

/* Each solves the lanes of the mask, and leaves the others undefined and not good. */
#define attempt_sweeps KERNEL_NAME(attempt_sweeps)
void attempt_sweeps(const non_normal_problem *p, vmask where, bool paper, outcome *result,
                    arena scratch);

#define attempt_schur KERNEL_NAME(attempt_schur)
void attempt_schur(const non_normal_problem *p, vmask where, outcome *result, arena scratch);

/* to = from, in the lanes of the mask; but not the sweeps. */
static inline void adopt_outcome(vmask where, ptrdiff_t n, const outcome *from, outcome *to)
{
    copy_where(where, n, n, from->system.right, to->system.right);
    copy_where(where, n, n, from->system.left, to->system.left);
    for (ptrdiff_t j = 0; j < n; j++) {
        to->system.values[j] = s_select(where, from->system.values[j], to->system.values[j]);
        to->origins[j] = v_select(where, from->origins[j], to->origins[j]);
    }
    to->good = v_either(where, from->good, to->good);
    to->defective = v_either(where, from->defective, to->defective);
}

#endif
