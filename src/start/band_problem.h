/* What a kernel for complex matrices hands to its twin for real ones. It is the same in both. */
#ifndef JACPACK_START_BAND_PROBLEM_H
#define JACPACK_START_BAND_PROBLEM_H

#include "sweep/progress.h"

/* Entries (k, k) and (k, k + 1). Both are columns of n reals; `beside` ends in a zero. */
typedef struct {
    vreal *diagonal, *beside;
} band;

/* One band in each lane, and what is sought of it. */
typedef struct {
    vreal norm; /* out: about the largest value in size */
    band band;
    vreal *values;       /* n; those of a bidiagonal matrix may be negative */
    vreal *right, *left; /* real, n x n, or NULL */
    progress *run;       /* of the sweeps, which get their floor here; or NULL for no sweeps */
} band_problem;

#endif
