/* Finds a task its workspace and its number of threads, and runs it. */
#ifndef JACPACK_API_RUN_H
#define JACPACK_API_RUN_H

#include "api/threads.h"
#include "driver/plan.h"

#include <stdlib.h>

/* The arena in a piece of memory, which loses up to ALIGNMENT bytes. */
SPECIALIZED arena arena_in(void *memory, size_t bytes)
{
    const size_t skipped = -(uintptr_t)memory % ALIGNMENT;
    return bytes > skipped ? (arena){(char *)memory + skipped, bytes - skipped, 0} : (arena){0};
}

/* The entries of workspace that hold an arena of so many bytes, wherever they begin. */
SPECIALIZED size_t lwork_for(size_t bytes) { return (bytes + ALIGNMENT) / sizeof(api_scalar); }

SPECIALIZED bool fits_integer(double count)
{
    return count < (sizeof(jacpack_int) == 4 ? 0x1p31 - 256 : 0x1p62);
}

/* Whether a solver can add up its workspace without overflow. */
SPECIALIZED bool is_measurable(const task *t)
{
    const ptrdiff_t columns = may_share_lanes(t) ? t->shape.n : t->shape.m;
    return (double)t->shape.m * (double)columns < (double)(SIZE_MAX >> 10);
}

/* Binary128 is computed in software, without vectors, BLAS or LAPACK. */
enum { IS_EMULATED = sizeof(real) > sizeof(double) };

/* The matrices that a thread takes at a time: some 50 microseconds' worth or more, in whole
 * vectors. */
SPECIALIZED int64_t share_of(const task *t)
{
    if (IS_EMULATED || t->shape.n > LARGEST_IN_LANES || t->shape.m > 4096)
        return 1;
    const int64_t work = t->shape.m * t->shape.n * t->shape.n + 8;
    return work > 1024 ? 16 : 64 * (1024 / work / 2 + 1);
}

/* A low estimate of the time for one matrix of a batch. */
SPECIALIZED double nanoseconds_of(const task *t)
{
    const double more_results = t->function ? (double)(t->function->results - 1) / 4 : 0;
    return (IS_EMULATED ? 200 : 2 + more_results) * (double)t->shape.m * (double)t->shape.n *
           (double)t->shape.n;
}

/* Making and joining a thread takes tens of microseconds, so each must get ten times that. */
SPECIALIZED int threads_for(const task *t, int64_t count, int asked)
{
    enum { LEAST_NANOSECONDS = 300000 };
    if (count == 1 || asked == 1)
        return 1;
    const int64_t shares = count / share_of(t);
    const double by_time = (double)count * nanoseconds_of(t) / LEAST_NANOSECONDS;
    const int64_t useful = by_time < (double)shares ? (int64_t)by_time : shares;
    if (useful < 2)
        return 1;
    const int most = jacpack_private_most_threads(asked);
    return useful < most ? (int)useful : most;
}

/* Workspaces lie pages apart, or one core's prefetcher takes lines that another is writing. */
#define PAGE ((size_t)4096)

typedef struct {
    solver *solve;
    const task *task;
    char *workspaces; /* one for each thread, */
    size_t apart;     /* so many bytes apart */
} threaded_task;

static int64_t solve_share(const void *context, int thread, int64_t first, int64_t count)
{
    const threaded_task *const all = context;
    arena own = {all->workspaces + (size_t)thread * all->apart, all->apart, 0};
    return all->solve(all->task, (span){first, count}, &own);
}

/* Returns the number of failures, or JACPACK_NO_MEMORY. Each thread needs so many bytes. */
static int64_t solve_on_heap(solver *solve, const task *t, int64_t count, int threads, size_t bytes)
{
    if (!fits_integer((double)lwork_for(bytes)) || bytes > SIZE_MAX / 2 / (size_t)threads)
        return JACPACK_NO_MEMORY;
    const size_t apart = threads > 1 ? bytes + 2 * PAGE : bytes;
    const size_t total = apart * (size_t)threads + ALIGNMENT;
    void *const heap = malloc(total);
    if (!heap)
        return JACPACK_NO_MEMORY;
    const threaded_task all = {solve, t, arena_in(heap, total).base, apart};
    const shared_job job = {solve_share, &all, count, share_of(t)};
    const int64_t failures =
        threads > 1 ? jacpack_private_share_out(&job, threads) : solve_share(&all, 0, 0, count);
    free(heap);
    return failures;
}

/* Returns the number of failures, or JACPACK_NO_MEMORY if the arena is too small. */
SPECIALIZED int64_t solve_in(arena memory, solver *solve, const task *t, int64_t count,
                             size_t *needed)
{
    const int64_t failures = solve(t, (span){0, count}, &memory);
    *needed = memory.used;
    return memory.used <= memory.capacity ? failures : JACPACK_NO_MEMORY;
}

enum { STACK_WORKSPACE_BYTES = 32768 };

/* A frame of its own, so that a call that works elsewhere does not carry the array. */
NOT_INLINED int64_t solve_on_stack(solver *solve, const task *t, int64_t count, size_t *needed)
{
    _Alignas(ALIGNMENT) char stack[STACK_WORKSPACE_BYTES];
    return solve_in((arena){stack, sizeof stack, 0}, solve, t, count, needed);
}

/* Solves in the caller's workspace, on the stack or on the heap: the first that is large enough.
 * Returns the number of failures, or JACPACK_NO_MEMORY before any matrix is read. */
SPECIALIZED int64_t run_task(solver *solve, const task *t, int64_t count, int threads, arena given,
                             size_t *needed)
{
    /* A try in vain tells the size. None is spent on room that cannot even hold the matrix. */
    *needed = (size_t)(t->shape.m * t->shape.n) * sizeof(api_scalar);
    int64_t failures = JACPACK_NO_MEMORY;
    if (*needed <= given.capacity || *needed > STACK_WORKSPACE_BYTES || threads > 1)
        failures = solve_in(given, solve, t, count, needed);
    if (failures < 0 && *needed <= STACK_WORKSPACE_BYTES && threads == 1)
        failures = solve_on_stack(solve, t, count, needed);
    return failures < 0 ? solve_on_heap(solve, t, count, threads, *needed) : failures;
}

#endif
