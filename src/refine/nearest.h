/* Which of a better set of values belongs to each vector. */
#ifndef JACPACK_REFINE_NEAREST_H
#define JACPACK_REFINE_NEAREST_H

#include "base/matrix.h"

SPECIALIZED size_t nearest_room(ptrdiff_t n) { return 2 * reals_room(n, 1); }

/* In the lanes of the mask, replaces each of the values by the nearest of those found that is left.
 * One that has some digits chooses first. */
static inline void take_nearest(vmask where, ptrdiff_t n, const vscalar *found, vscalar *values,
                                arena scratch)
{
    vreal *const waits = take_reals(&scratch, n, 1), *const penalty = take_reals(&scratch, n, 1);
    for (ptrdiff_t j = 0; j < n; j++)
        waits[j] = v_count(where), penalty[j] = v_splat(0);
    for (int visit = 0; visit < 2; visit++)
        for (ptrdiff_t j = 0; j < n; j++) {
            if (!v_any(waits[j] > 0))
                continue;
            vreal least = v_splat(INFINITY), nearest = v_splat(-1);
            for (ptrdiff_t i = 0; i < n; i++) {
                const vreal distance = s_abs_above(s_sub(found[i], values[j])) + penalty[i];
                nearest = v_select(distance < least, v_splat((real)i), nearest);
                least = v_min(least, distance);
            }
            const vmask chooses =
                (waits[j] > 0) & (v_all_if(visit) | (256 * least <= s_abs_above(values[j])));
            for (ptrdiff_t i = 0; i < n; i++) {
                const vmask takes = chooses & (nearest == (real)i);
                penalty[i] = v_select(takes, v_splat(INFINITY), penalty[i]);
                values[j] = s_select(takes, found[i], values[j]);
            }
            waits[j] -= v_count(chooses);
        }
}

#endif
