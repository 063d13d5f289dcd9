/* The first solution of a unitary problem: load, start and sweep. Its values are real, and right to
 * a few roundings of the largest. */
#ifndef JACPACK_DRIVER_FIRST_H
#define JACPACK_DRIVER_FIRST_H

#include "driver/job.h"
#include "refine/certify.h"
#include "refine/grading.h"
#include "start/cheap.h"
#include "start/deflation.h"
#include "start/tall.h"
#include "start/warm.h"

/* The paper's sweeps are for graded matrices too, whose order they must find. Any others may stop
 * at the level of rounding, since what lies below is refined. */
SPECIALIZED void begin_normwise(const task *t, bool paper, unitary_job *job)
{
    job->noisy = v_all_if(false);
    const vreal floor = job->group.largest * (paper ? 0 : EPSILON / 4);
    begin_progress(&job->state.run, v_splat(t->tolerance), floor, t->most_sweeps);
}

/* One matrix `alone`, whose shape is a constant, gets code of its own. */
SPECIALIZED void start_deflated(shape z, bool alone, unitary_job jobs[], state *const states[],
                                int count)
{
#ifdef CHUNK_IS_ENTRY
    if (alone)
        deflate_size(z.problem, (int)z.n, states, count);
    else
        start_by_deflation(z, states, count);
    for (int g = 0; g < count; g++)
        jobs[g].group.method = v_splat(JACPACK_METHOD_DEFLATED);
#else
    (void)alone, (void)jobs;
    for (int g = 0; g < count; g++)
        start_from_identity(z, states[g]);
#endif
}

/* solve_normwise() for a constant size, with no start or from a deflation. */
SPECIALIZED void solve_unrolled(shape z, bool alone, const task *t, unitary_job jobs[], int count)
{
    state *states[MOST_STATES];
    for (int g = 0; g < count; g++) {
        state *const s = states[g] = &jobs[g].state;
        load_scaled(z, t->a, &jobs[g].group, SCALE_TOP, false, s->a);
        begin_normwise(t, false, &jobs[g]);
        if (z.n == 2)
            start_from_identity(z, s);
    }
    if (z.n > 2)
        start_deflated(z, alone, jobs, states, count);
    if (alone)
        sweep_alone(z, states[0]);
    else
        sweep_inline(z, (manner){.unrolled = true}, states, count);
    for (int g = 0; g < count; g++)
        take_out_phases(z, states[g], false);
}

SPECIALIZED size_t values_room(shape z, int count)
{
    return (size_t)count * (reduction_room(z) + reals_room(z.n, 1)) +
           larger_room(larger_room(reducing_room(z), band_solving_room(z.n, count)),
                       matrix_room(z.m, z.n) + larger_room(certifying_room(z), grading_room(z)));
}

/* The scratch for so many jobs at once. A square SVD counts as tall, as its blocks may be. */
SPECIALIZED size_t first_room(shape z, const plan *path, int count)
{
    size_t room = z.problem == SVD ? tall_start_room(z) : 0;
    if (path->start == BAND_START)
        room = larger_room(room, band_start_room(z, count));
    if (path->start == WARM_START)
        room = larger_room(room, guess_room(z) + warm_start_room(z));
    if (path->by_sturm)
        room = larger_room(room, values_room(values_shape(z), count));
    return room;
}

/* The lanes of the mask whose small values are to be refined. It takes a matrix and grading_room().
 */
#define worth_refining KERNEL_NAME(worth_refining)
vmask worth_refining(const task *t, unitary_job *job, vmask where, arena scratch);

#define solve_normwise KERNEL_NAME(solve_normwise)
void solve_normwise(const task *t, unitary_job jobs[], int count, arena scratch);

/* Values alone, from a band and without sweeps: see refine/certify.h. Sets `unconfirmed`. */
#define solve_for_values KERNEL_NAME(solve_for_values)
void solve_for_values(const task *t, unitary_job jobs[], int count, arena scratch);

/* Reads the caller's guess into arrays from `memory`. Returns the lanes in which it is usable. */
#define load_guess KERNEL_NAME(load_guess)
vmask load_guess(const task *t, const group *g, guess *given, arena *memory);

#endif
