/* The Hermitian eigenproblem, the Takagi factorization and the SVD. driver/unitary.c has the path
 * that every matrix takes; the stages here are shared with it or seldom needed. */
#ifndef JACPACK_DRIVER_UNITARY_H
#define JACPACK_DRIVER_UNITARY_H

#include "driver/load.h"
#include "refine/certify.h"
#include "refine/follow.h"
#include "refine/small_values.h"
#include "start/definite.h"
#include "start/deflate.h"
#include "start/tall.h"

/* What a generalized problem keeps of B. */
typedef struct {
    cholesky factor;
    vreal root; /* the caller's factor is this times ours */
    vreal unit; /* C is this times the matrix that is solved */
    vreal info; /* if B or C will not do, else 0 */
} pencil_part;

/* A group of matrices and their arrays. The state has only the vectors that are needed so far. */
typedef struct {
    group group;
    state state;
    pencil_part pencil;
    vmask doubtful;        /* the lanes that need refining */
    vscalar *matrix;       /* m x n, as loaded; the state's own unless it is tall */
    vscalar *right, *left; /* room for all vectors */
    guess guess;           /* of a warm start */
    vreal *places;         /* n: where each value goes in the output */
} unitary_job;

/* The lanes with a value that is too small for a first solution. */
SPECIALIZED vmask has_small_values(ptrdiff_t n, const goal *wanted, const vscalar *values)
{
    vreal least = v_abs(values[0].re), largest = least;
    for (ptrdiff_t j = 1; j < n; j++) {
        least = v_min(least, v_abs(values[j].re));
        largest = v_max(largest, v_abs(values[j].re));
    }
    return least < largest * wanted->small;
}

/* The paper's sweeps are for graded matrices too, whose order they must find. Any others may stop
 * at the level of rounding, since what lies below is refined. */
SPECIALIZED void begin_normwise(const task *t, unitary_job *job)
{
    const vreal floor = job->group.largest * (t->plan.paper ? 0 : EPSILON / 4);
    begin_progress(&job->state.run, v_splat(t->tolerance), floor, t->most_sweeps);
}

SPECIALIZED void start_deflated(shape z, unitary_job jobs[], state *const states[], int count)
{
#ifdef CHUNK_IS_ENTRY
    start_by_deflation(z, states, count);
    for (int g = 0; g < count; g++)
        jobs[g].group.method = v_splat(JACPACK_METHOD_DEFLATED);
#else
    (void)jobs;
    for (int g = 0; g < count; g++)
        start_from_identity(z, states[g]);
#endif
}

/* Takagi's values are the singular values. */
SPECIALIZED shape values_shape(shape z)
{
    return (shape){z.problem == HERMITIAN ? HERMITIAN : SVD, z.m, z.n};
}

SPECIALIZED size_t values_room(shape z, int count)
{
    return (size_t)count * (reduction_room(z) + reals_room(z.n, 1)) +
           larger_room(larger_room(reducing_room(z), band_solving_room(z.n, count)),
                       matrix_room(z.m, z.n) + certifying_room(z));
}

/* The scratch of all the functions below, for so many jobs at once. */
SPECIALIZED size_t unitary_room(shape z, const plan *path, int count)
{
    size_t room = z.m > z.n ? tall_start_room(z) : 0;
    if (path->start == BAND_START)
        room = larger_room(room, band_start_room(z, count));
    if (path->start == WARM_START)
        room = larger_room(room,
                           matrix_room(z.m, z.n) + larger_room(warm_start_room(z), follow_room(z)));
    if (path->by_sturm)
        room = larger_room(room, values_room(values_shape(z), count));
    if (path->goal.small > 0)
        room = larger_room(room, matrix_room(z.m, z.n) + refinement_room(z));
    return room + matrix_room(z.n, 1);
}

/* Before a generalized problem is solved, for each load of its matrix, and before it is stored.
 * Each takes definite_room() of scratch, on top of any other. */
#define factor_pencil KERNEL_NAME(factor_pencil)
void factor_pencil(const task *t, unitary_job *job, arena scratch);
#define load_pencil KERNEL_NAME(load_pencil)
void load_pencil(const task *t, unitary_job *job, vscalar *c, arena scratch);
#define finish_pencil KERNEL_NAME(finish_pencil)
void finish_pencil(const task *t, unitary_job *job, arena scratch);

/* The whole matrix that is to be solved. The caller's stays as it is until the end, so no copy is
 * kept. */
static inline void load_matrix(const task *t, unitary_job *job, vscalar *a, arena scratch)
{
    if (t->pencil_type)
        load_pencil(t, job, a, scratch);
    else
        load_whole(t->shape, &t->a, &job->group, SCALE_TOP, a);
}

/* Load, start and sweep: real values, right to a few roundings of the largest. */
#define solve_normwise KERNEL_NAME(solve_normwise)
void solve_normwise(const task *t, unitary_job jobs[], int count, arena scratch);

/* Values alone, by driver/values.c. Sets `doubtful`. */
#define solve_for_values KERNEL_NAME(solve_for_values)
void solve_for_values(const task *t, unitary_job jobs[], int count, arena scratch);

/* Refines the doubtful lanes, after solving them again if vectors are missing. */
#define refine_job KERNEL_NAME(refine_job)
void refine_job(const task *t, unitary_job *job, arena scratch);

/* Sets the places and phases to those of the warm start. */
#define follow_start KERNEL_NAME(follow_start)
void follow_start(const task *t, unitary_job *job, arena scratch);

/* Stores the columns of a full U that follow the first n, and destroys those. */
#define store_complement KERNEL_NAME(store_complement)
void store_complement(const task *t, const unitary_job *job, arena scratch);

#endif
