#include "loader.h"

#include <dlfcn.h>
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

typedef struct {
    const char *symbol;
    bool is_global;
    findings found;
    char module[];
} question;

static void *find_through(const char *module, const char *symbol)
{
    void *const handle = dlopen(module, RTLD_LAZY | RTLD_NOLOAD);
    void *const address = handle ? dlsym(handle, symbol) : NULL;
    if (handle)
        dlclose(handle);
    return address;
}

static void *find_both(void *argument)
{
    question *const q = argument;
    q->found.global = q->is_global ? dlsym(RTLD_NEXT, q->symbol) : find_through(NULL, q->symbol);
    Dl_info place; /* a global one must stay, as it would for a caller that was bound to it */
    if (q->found.global && dladdr(q->found.global, &place))
        dlopen(place.dli_fname, RTLD_LAZY | RTLD_NOLOAD);
    q->found.own = *q->module ? find_through(q->module, q->symbol) : NULL;
    return NULL;
}

/* A thread of its own does the waiting, and takes none of the host's signals. One that is late ends
 * by itself, and keeps its question. */
findings ask_loader(const char *symbol, bool is_global, const char *module)
{
    enum { PATIENCE_IN_NANOSECONDS = 200000000, SECOND = 1000000000 };
    findings found = {NULL, NULL};
    question *const q = malloc(sizeof *q + strlen(module) + 1);
    if (!q)
        return found;
    *q = (question){symbol, is_global, found};
    memcpy(q->module, module, strlen(module) + 1);

    sigset_t all, callers_signals;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &callers_signals);
    pthread_t thread;
    const bool is_started = pthread_create(&thread, NULL, find_both, q) == 0;
    pthread_sigmask(SIG_SETMASK, &callers_signals, NULL);

    struct timespec limit;
    clock_gettime(CLOCK_REALTIME, &limit);
    limit.tv_nsec += PATIENCE_IN_NANOSECONDS;
    limit.tv_sec += limit.tv_nsec / SECOND, limit.tv_nsec %= SECOND;
    int callers_state;
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &callers_state);
    if (is_started && pthread_timedjoin_np(thread, NULL, &limit) != 0) {
        pthread_detach(thread);
    } else {
        found = q->found;
        free(q);
    }
    pthread_setcancelstate(callers_state, &callers_state);
    return found;
}
