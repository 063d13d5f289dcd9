/* One of LAPACK's routines that this library defines, and what the process has learnt about it. */
#ifndef JACPACK_LAPACK_ROUTINE_H
#define JACPACK_LAPACK_ROUTINE_H

#include <stdatomic.h>
#include <stdbool.h>

/* By their complex names: HEEV is dsyev too. */
enum driver {
    HEEV,
    HEEVD,
    HEEVR,
    HEEVX,
    HPEV,
    HPEVX,
    HEGV,
    HEGVD,
    HEGVX,
    GESVD,
    GESDD,
    GEEV,
    GEEVX,
    DRIVERS
};

enum outcome { ANSWERED, FORWARDED, QUERIED, OUTCOMES };

typedef struct routine {
    const char *symbol; /* "zheev_" */
    enum driver driver;
    bool has_known_integers; /* its name tells their width */

    _Atomic(struct binding *) bindings; /* of its callers to their LAPACKs, the latest first */

    atomic_llong calls[OUTCOMES]; /* counted only under JACPACK_VERBOSE */
    atomic_bool is_listed;
    struct routine *earlier; /* in the list of the routines that were called */
} routine;

/* One call of it. */
typedef struct {
    routine *routine;
    const void *caller; /* the address to which it returns */
} arrival;

#endif
