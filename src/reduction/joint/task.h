/* The task of hejdj, syjdj and nmevj. */
#ifndef JACPACK_REDUCTION_JOINT_TASK_H
#define JACPACK_REDUCTION_JOINT_TASK_H

#include "driver/task.h"

/* A normal matrix is a family of two: its Hermitian part, and its skew-Hermitian part over i. */
typedef struct {
    task base;       /* the Hermitian problem of a mix of the members. `a` is the first member */
    bool is_normal;  /* `a` is a whole normal matrix, and the eigenvalues have imaginary parts */
    int64_t members; /* at least 1 */
    ptrdiff_t apart; /* the reals from one member of `a` to the next */
    real rtol;       /* the largest share of a member's norm that may stay off its diagonal */
} joint_task;

/* rtol, but at least what the sweeps may leave as negligible. Its square does not overflow. */
static inline real allowed_share(ptrdiff_t n, const task *t, real rtol)
{
    const real rounding = 8 * real_sqrt((real)n) * t->options.tolerance;
    return rtol < rounding ? rounding : rtol < 2 ? rtol : 2;
}

#endif
