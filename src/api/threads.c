/* POSIX threads that are made and joined within one call. OpenMP gives only its settings: its own
 * pool of threads hangs in the child of a fork, and ends the program when it cannot grow. */
#include "api/threads.h"

#include <omp.h>
#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>

/* Several times what a call needs, since the host's thread-local variables come out of it too. */
enum { WORKER_STACK_BYTES = 1 << 20 };

/* ---- How many ------------------------------------------------------------------------------- */

int jacpack_private_most_threads(int asked)
{
    if (omp_in_parallel())
        return 1;
    const int wanted = asked ? asked : omp_get_max_threads(), limit = omp_get_thread_limit();
    return wanted < limit ? wanted : limit;
}

/* ---- Where ---------------------------------------------------------------------------------- */

#if defined(__GLIBC__) && _OPENMP >= 201511

static void add_place(cpu_set_t *processors, int place)
{
    int members[CPU_SETSIZE];
    const int count = omp_get_place_num_procs(place);
    if (count > CPU_SETSIZE)
        return;
    omp_get_place_proc_ids(place, members);
    for (int k = 0; k < count; k++)
        CPU_SET(members[k], processors);
}

/* Under OMP_PROC_BIND or OMP_PLACES the caller is pinned to one place, which new threads would
 * inherit and crowd. They get all of OpenMP's places instead. */
static void allow_all_places(pthread_attr_t *attributes)
{
    if (omp_get_proc_bind() == omp_proc_bind_false)
        return;
    cpu_set_t processors;
    CPU_ZERO(&processors);
    for (int place = 0; place < omp_get_num_places(); place++)
        add_place(&processors, place);
    if (CPU_COUNT(&processors) > 0)
        pthread_attr_setaffinity_np(attributes, sizeof processors, &processors);
}

#else
static void allow_all_places(pthread_attr_t *attributes) { (void)attributes; }
#endif

/* ---- The team ------------------------------------------------------------------------------- */

typedef struct {
    const shared_job *job;
    _Atomic int64_t next_item, failures;
} team;

typedef struct {
    team *team;
    int number;
    pthread_t thread;
} worker;

static void *take_shares(void *argument)
{
    const worker *const self = argument;
    const shared_job *const job = self->team->job;
    int64_t failures = 0, first;
    while ((first = atomic_fetch_add(&self->team->next_item, job->share)) < job->count) {
        const int64_t left = job->count - first, count = left < job->share ? left : job->share;
        failures += job->work(job->context, self->number, first, count);
    }
    atomic_fetch_add(&self->team->failures, failures);
    return NULL;
}

/* The host's handlers expect its own threads. Only a fault must be handled where it happens. */
static void block_signals(sigset_t *callers)
{
    sigset_t blocked;
    sigfillset(&blocked);
    sigdelset(&blocked, SIGSEGV);
    sigdelset(&blocked, SIGBUS);
    sigdelset(&blocked, SIGILL);
    sigdelset(&blocked, SIGFPE);
    pthread_sigmask(SIG_BLOCK, &blocked, callers);
}

/* Returns how many started. They inherit the signal mask and the floating-point environment. */
static int start_workers(team *all, worker *workers, int count)
{
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0)
        return 0;
    pthread_attr_setstacksize(&attributes, WORKER_STACK_BYTES);
    allow_all_places(&attributes);

    sigset_t callers_signals;
    block_signals(&callers_signals);
    int started = 0;
    for (; started < count; started++) {
        worker *const next = &workers[started];
        *next = (worker){.team = all, .number = started + 1};
        if (pthread_create(&next->thread, &attributes, take_shares, next) != 0)
            break;
    }
    pthread_sigmask(SIG_SETMASK, &callers_signals, NULL);
    pthread_attr_destroy(&attributes);
    return started;
}

/* A caller that was cancelled while it waited would leave the workers on a dead stack frame. */
static void join_workers(const worker *workers, int count)
{
    int callers_state;
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &callers_state);
    for (int k = 0; k < count; k++)
        pthread_join(workers[k].thread, NULL);
    pthread_setcancelstate(callers_state, &callers_state);
}

/* The shares of a thread that cannot be had go to the others, in the end to the caller. */
int64_t jacpack_private_share_out(const shared_job *job, int threads)
{
    team all = {.job = job};
    worker *const workers = calloc((size_t)threads - 1, sizeof *workers);
    const int started = workers ? start_workers(&all, workers, threads - 1) : 0;
    take_shares(&(worker){.team = &all, .number = 0});
    join_workers(workers, started);
    free(workers);
    return atomic_load(&all.failures);
}
