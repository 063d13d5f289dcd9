/* What the attempts at a non-normal problem share: the matrix that they solve in place of A, and
 * the judging and refining of what they find. */
#ifndef JACPACK_DRIVER_STAND_IN_H
#define JACPACK_DRIVER_STAND_IN_H

#include "driver/attempt.h"

/* The matrix that is solved in place of A: diag(factors)^-1 A diag(factors) / unit. */
typedef struct {
    const vscalar *b;
    vreal *factors;
    vreal *places; /* of the indices, in the order in which to reduce them */
    vreal unit;
    vreal noise;    /* about the size of an entry of the backward error of a stable method */
    vmask balanced; /* elsewhere b is A */
} stand_in;

/* What is left of a zero by a method that works in doubled precision. */
SPECIALIZED vreal doubled_noise(ptrdiff_t n, const stand_in *s)
{
    return s->noise * ((real)(16 * n) * EPSILON);
}

/* For the lanes of the mask. Its arrays come from `memory`. */
#define make_stand_in KERNEL_NAME(make_stand_in)
stand_in make_stand_in(const non_normal_problem *p, vmask where, bool balances, arena *memory);

/* Other lanes get a matrix of zeros, which takes no time. */
#define copy_lanes KERNEL_NAME(copy_lanes)
void copy_lanes(vmask where, ptrdiff_t n, const vscalar *from, vscalar *to);

/* By powers of two, to a largest entry of about 1. */
#define scale_vectors KERNEL_NAME(scale_vectors)
void scale_vectors(ptrdiff_t n, eigensystem e);

/* Sets doubtful[j] to 1 where the condition of value j may have cost it the accuracy, and returns
 * the lanes that have such a value. With normwise accuracy, only a defective one is in doubt. */
#define find_doubtful KERNEL_NAME(find_doubtful)
vmask find_doubtful(const task *t, vmask where, vreal noise, eigensystem e, vreal *doubtful);

/* Refines the doubtful values and their right vectors by Newton's method, and unmarks those that
 * then have the accuracy. Returns the lanes that are left to renew_values(). A lane is not tried if
 * even errors of `least_noise` would blur a doubtful value. */
#define refine_values KERNEL_NAME(refine_values)
vmask refine_values(const task *t, const stand_in *s, const newton_goal *aim, vreal least_noise,
                    eigensystem e, vreal *doubtful, arena scratch);

/* Finds all values of the stand-in anew, in doubled precision. The vectors may no longer fit. */
#define renew_values KERNEL_NAME(renew_values)
void renew_values(const task *t, vmask where, const stand_in *s, vscalar *values, arena scratch);

/* The Schur form of A itself, to mend vectors with. Its arrays come from `memory`. */
#define find_plain_form KERNEL_NAME(find_plain_form)
schur_form find_plain_form(const non_normal_problem *p, vmask where, arena *memory);

/* Makes the eigensystem that of A. */
#define undo_balancing KERNEL_NAME(undo_balancing)
void undo_balancing(ptrdiff_t n, const stand_in *s, eigensystem e);

/* Whether the task reports a matrix that has no basis of eigenvectors. */
SPECIALIZED bool needs_basis(const task *t)
{
    return t->shape.problem == SYMMETRIC || t->plain == JACPACK_PLAIN_PAPER;
}

/* looks_defective(), if the task must know. */
#define judge_defective KERNEL_NAME(judge_defective)
vmask judge_defective(const task *t, const stand_in *s, eigensystem e, const vreal *doubtful);

/* The lanes in which A Z = Z diag(w) and Z^T Z = I hold to rounding. */
#define symmetric_holds KERNEL_NAME(symmetric_holds)
vmask symmetric_holds(const non_normal_problem *p, eigensystem e, vreal *failing, arena scratch);

#endif
