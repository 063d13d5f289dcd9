/* The stages that the solvers of driver/unitary.c share with those of driver/alone.c. */
#ifndef JACPACK_DRIVER_UNITARY_H
#define JACPACK_DRIVER_UNITARY_H

#include "driver/job.h"
#include "driver/store.h"

/* Where every value will be refined, as `small` of the goal tells, all vectors are needed anyway.
 */
SPECIALIZED void choose_vectors(shape z, real small, bool right, bool left, unitary_job *job)
{
    job->state.right = small >= 1 || right ? job->right : NULL;
    job->state.left = z.problem == SVD && (small >= 1 || left) ? job->left : NULL;
}

/* Sets the places. The state's matrix is spent. */
SPECIALIZED void sort_job(shape z, int order, unitary_job *job)
{
    vreal *const keys = (vreal *)job->state.a;
    for (ptrdiff_t j = 0; j < z.n; j++)
        keys[j] = sort_key(z.problem, order, c_real(job->state.d[j].re));
    rank_keys(z.n, keys, job->places);
}

SPECIALIZED void store_job_vectors(shape z, const task *t, const unitary_job *job, vmask where)
{
    store_vectors(z.n, z.n, &t->right, &job->group, where, job->places, job->right);
    if (z.problem == SVD)
        store_vectors(z.m, z.n, &t->left, &job->group, where, job->places, job->left);
}

/* All that follows the first solution. Returns the number of failures. */
#define finish_any_job KERNEL_NAME(finish_any_job)
int64_t finish_any_job(const task *t, unitary_job *job, arena scratch);

#endif
