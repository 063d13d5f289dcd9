/* What all the entries do alike. Each answers only a call that is sound, of a size at which JACPACK
 * is faster, and solved without fault. Until then it changes no input, so that any other call can
 * go to the next LAPACK as it came. So do bad arguments, which reach XERBLA under the right name,
 * and queries: an answer needs none of the caller's workspace. */
#ifndef JACPACK_LAPACK_ENTRY_H
#define JACPACK_LAPACK_ENTRY_H

#include "crossovers.h"
#include "drivers.h"
#include "forward.h"
#include "tally.h"

static inline bool is(char letter, char capital) { return (letter & ~('a' - 'A')) == capital; }

static inline bool is_either(char letter, char one, char other)
{
    return is(letter, one) || is(letter, other);
}

static inline int least_of(int a, int b) { return a < b ? a : b; }

static inline int most_of(int a, int b) { return a > b ? a : b; }

/* Call this first: it bounds the sizes, so that no formula of them overflows. */
static inline bool is_ours(routine *r, enum job job, int m, int n)
{
    return can_read_arguments(r) && is_faster(r->driver, PARTS == 2, job, m, n);
}

/* LAPACK's least LWORK for heev and hegv. */
static inline int least_heev_lwork(int n) { return (PARTS == 2 ? 2 : 3) * n - 1; }

static inline void report_success(routine *r, int *info)
{
    *info = 0;
    tally(r, ANSWERED);
}

#endif
