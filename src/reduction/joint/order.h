/* The order of the columns, by several keys of which each has an error. "Equal to within the error"
 * is not transitive, so a chain of such keys counts as one. */
#ifndef JACPACK_REDUCTION_JOINT_ORDER_H
#define JACPACK_REDUCTION_JOINT_ORDER_H

#include "base/rank.h"

/* Columns that the keys so far do not tell apart have the same rank: the number of columns that
 * come before them all. This splits them by a further key. `chains` is scratch. Returns the lanes
 * in which some are still not told apart. */
SPECIALIZED vmask split_ranks(ptrdiff_t n, const vreal *keys, vreal reach, vreal *ranks,
                              vreal *chains)
{
    vreal *const starts = chains + n; /* the key, if it begins a chain */
    for (ptrdiff_t j = 0; j < n; j++) {
        vmask continues = v_all_if(false);
        for (ptrdiff_t i = 0; i < n; i++)
            continues |=
                (ranks[i] == ranks[j]) & (keys[i] < keys[j]) & (keys[j] - keys[i] <= reach);
        starts[j] = v_select(continues, v_splat(INFINITY), keys[j]);
    }
    for (ptrdiff_t j = 0; j < n; j++) {
        vreal start = v_splat(-INFINITY);
        for (ptrdiff_t i = 0; i < n; i++)
            start = v_select((ranks[i] == ranks[j]) & (starts[i] <= keys[j]),
                             v_max(start, starts[i]), start);
        chains[j] = ranks[j];
        for (ptrdiff_t i = 0; i < n; i++)
            chains[j] += v_count((ranks[i] == ranks[j]) & (keys[i] < start));
    }
    vreal sum = v_splat(0);
    for (ptrdiff_t j = 0; j < n; j++)
        sum += ranks[j] = chains[j];
    return 2 * sum < (real)(n * (n - 1));
}

/* The lanes in which two keys are within reach of each other. */
SPECIALIZED vmask has_ties(ptrdiff_t n, const vreal *keys, vreal reach)
{
    vmask found = v_all_if(false);
    for (ptrdiff_t j = 1; j < n; j++)
        for (ptrdiff_t i = 0; i < j; i++)
            found |= v_abs(keys[j] - keys[i]) <= reach;
    return found;
}

#endif
