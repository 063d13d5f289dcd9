/* What all the answers do alike before they ask JACPACK. */
#ifndef JACPACK_LAPACK_ASKING_H
#define JACPACK_LAPACK_ASKING_H

#include "answers.h"
#include "crossovers.h"
#include "forward.h"
#include "settings.h"

static inline int least_of(int a, int b) { return a < b ? a : b; }

static inline int most_of(int a, int b) { return a > b ? a : b; }

/* Call this first: it bounds the sizes, so that they fit an int and no formula of them overflows.
 */
static inline bool is_ours(arrival from, enum job job, int64_t m, int64_t n)
{
    return is_faster(from.routine->driver, PARTS == 2, job, m, n) && can_read_arguments(from);
}

/* A number that JACPACK's integers cannot hold becomes one that it refuses. */
static inline jacpack_int narrowed(int64_t x) { return x == (jacpack_int)x ? (jacpack_int)x : -1; }

#endif
