/* POSIX threads that are made and joined within one call. They follow OpenMP's settings but are not
 * its own, whose pool hangs in the child of a fork, and ends the program when it cannot grow. */
#include "api/threads.h"

#include "api/openmp.h"
#include "api/quota.h"

#include <errno.h>
#include <limits.h>
#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <link.h>
#endif

/* ---- What the process is given, read once --------------------------------------------------- */

static struct {
    int threads, limit; /* of the two variables, or 0 */
    int quota;
    size_t stack_bytes; /* for a worker */
} given;

/* The first number of a list, or 0. */
static int count_in(const char *variable)
{
    const char *const text = getenv(variable);
    const long count = text ? strtol(text, NULL, 10) : 0;
    return count < 0 ? 0 : count < INT_MAX ? (int)count : INT_MAX;
}

#ifdef __GLIBC__
/* glibc takes the thread-local variables of the host out of each thread's stack. */
static int add_thread_locals(struct dl_phdr_info *object, size_t size, void *bytes)
{
    (void)size;
    for (int k = 0; k < object->dlpi_phnum; k++)
        if (object->dlpi_phdr[k].p_type == PT_TLS)
            *(size_t *)bytes += object->dlpi_phdr[k].p_memsz + 2 * object->dlpi_phdr[k].p_align;
    return 0;
}
#endif

/* At load time, since the child of a fork may find the lock on the list of objects held for ever.
 */
__attribute__((constructor)) static void measure_stack(void)
{
    size_t bytes = 1 << 20; /* ten times what a call needs */
#ifdef __GLIBC__
    dl_iterate_phdr(add_thread_locals, &bytes);
#endif
    given.stack_bytes = bytes;
}

static void read_given(void)
{
    const int callers_errno = errno;
    given.threads = count_in("OMP_NUM_THREADS");
    given.limit = count_in("OMP_THREAD_LIMIT");
    given.quota = jacpack_private_quota("/proc/self/cgroup", "/sys/fs/cgroup");
    if (!given.stack_bytes) /* the caller is an earlier constructor */
        measure_stack();
    errno = callers_errno;
}

/* ---- How many ------------------------------------------------------------------------------- */

static int fewer(int count, int limit) { return limit > 0 && limit < count ? limit : count; }

static int processor_count(void)
{
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return CPU_COUNT(&allowed);
#endif
    const long online = sysconf(_SC_NPROCESSORS_ONLN);
    return online > 1 ? (int)online : 1;
}

/* A runtime's own default is all the processors, whatever the quota. */
static int default_threads(void)
{
#ifdef FOLLOWS_OPENMP
    if (omp_get_max_threads && omp_get_num_procs) {
        const int most = omp_get_max_threads();
        return given.threads || most != omp_get_num_procs() ? most : fewer(most, given.quota);
    }
#endif
    return given.threads ? given.threads : fewer(processor_count(), given.quota);
}

int jacpack_private_most_threads(int asked)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, read_given);
    int limit = given.limit;
#ifdef FOLLOWS_OPENMP
    if (omp_in_parallel && omp_in_parallel())
        return 1;
    if (omp_get_thread_limit)
        limit = omp_get_thread_limit();
#endif
    return fewer(asked ? asked : default_threads(), limit);
}

/* ---- Where ---------------------------------------------------------------------------------- */

#if defined(__GLIBC__) && defined(FOLLOWS_OPENMP)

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

/* Under OMP_PROC_BIND or OMP_PLACES a runtime pins the caller to one place, which new threads would
 * inherit and crowd. They get all of its places instead. */
static void allow_all_places(pthread_attr_t *attributes)
{
    if (!omp_get_proc_bind || !omp_get_num_places || !omp_get_place_num_procs ||
        !omp_get_place_proc_ids || omp_get_proc_bind() == 0)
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
    pthread_attr_setstacksize(&attributes, given.stack_bytes);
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
