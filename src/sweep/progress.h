/* When to sweep and when to stop. */
#ifndef JACPACK_SWEEP_PROGRESS_H
#define JACPACK_SWEEP_PROGRESS_H

#include "rotation/thresholds.h"

typedef struct {
    thresholds limits;
    vmask unsettled; /* some pivot is not negligible */
    vreal sweeps;    /* that turned something */
    int begun, most; /* sweeps of any lane, and their limit */
} progress;

/* The caller's limit is for the sweeps of the first solution. */
enum { MOST_REFINING_SWEEPS = 100 };

/* A start leaves rounding errors of about this, times the largest value, in every entry. */
#define START_NOISE EPSILON

SPECIALIZED void set_floor(progress *run, vreal floor)
{
    run->limits.floor = v_max(floor * floor, v_splat(TINY * TINY));
}

/* A pivot is negligible within `tolerance` of its diagonal, or below `floor`. */
SPECIALIZED void begin_progress(progress *run, vreal tolerance, vreal floor, int most_sweeps)
{
    run->limits.tolerance = tolerance * tolerance;
    set_floor(run, floor);
    run->sweeps = v_splat(0);
    run->unsettled = v_all_if(false);
    run->begun = 0;
    run->most = most_sweeps;
}

/* Begins a sweep if one is due, given the lanes that have a pivot to turn. */
SPECIALIZED bool begin_sweep(progress *run, vmask open)
{
    run->unsettled = open;
    if (!v_any(run->unsettled) || run->begun >= run->most)
        return false;
    run->sweeps += v_count(run->unsettled);
    run->begun++;
    return true;
}

#endif
