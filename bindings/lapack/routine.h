/* One of LAPACK's routines that this library defines, and what the process has learnt about it. */
#ifndef JACPACK_LAPACK_ROUTINE_H
#define JACPACK_LAPACK_ROUTINE_H

#include <stdatomic.h>
#include <stdbool.h>

/* By their complex names: HEEV is dsyev too. */
enum driver { HEEV, HEEVD, HEEVR, HEEVX, HPEV, HPEVX, HEGV, GESVD, GESDD, GEEV, DRIVERS };

enum outcome { ANSWERED, FORWARDED, QUERIED, OUTCOMES };

enum integers { INTEGERS_UNKNOWN, INTEGERS_32, INTEGERS_64 };

typedef struct routine {
    const char *symbol; /* "zheev_" */
    enum driver driver;

    _Atomic(void *) next;          /* the next LAPACK's routine, once it was needed */
    _Atomic enum integers callers; /* the width of the callers' integers */

    atomic_llong calls[OUTCOMES]; /* counted only under JACPACK_VERBOSE */
    atomic_bool is_listed;
    struct routine *earlier; /* in the list of the routines that were called */
} routine;

#endif
