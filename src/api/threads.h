/* Spreads the items of a job over threads. The build defines JACPACK_THREADS where it has compiled
 * threads.c; elsewhere the caller does all the work. */
#ifndef JACPACK_API_THREADS_H
#define JACPACK_API_THREADS_H

#include <stdint.h>

typedef struct {
    /* Does `count` items from `first` on, as thread 0, 1, ... Returns how many of them failed. */
    int64_t (*work)(const void *context, int thread, int64_t first, int64_t count);
    const void *context;
    int64_t count; /* of all items */
    int64_t share; /* the items that a thread takes at a time */
} shared_job;

#ifdef JACPACK_THREADS

/* The most threads that a job may have, the caller's among them. `asked` is 0 for the default. */
int jacpack_private_most_threads(int asked);

/* Does the job on at most so many threads, which the function above has allowed, and returns how
 * many items failed. */
int64_t jacpack_private_share_out(const shared_job *job, int threads);

#else

static inline int jacpack_private_most_threads(int asked)
{
    (void)asked;
    return 1;
}

static inline int64_t jacpack_private_share_out(const shared_job *job, int threads)
{
    (void)threads;
    return job->work(job->context, 0, 0, job->count);
}

#endif
#endif
