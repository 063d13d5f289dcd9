/* The scale of the vectors of a general matrix. */
#ifndef JACPACK_DRIVER_NORMALIZE_H
#define JACPACK_DRIVER_NORMALIZE_H

#include "base/matrix.h"

/* Length 1 and, as in LAPACK, the largest entry real. That entry is written last, and no smaller
 * than any other, lest rounding break a tie the wrong way. */
SPECIALIZED void normalize(ptrdiff_t n, bool keeps_phase, vscalar *x)
{
    vreal sum = v_splat(0), largest = v_splat(0), place = v_splat(0);
    vscalar leader = s_splat(0);
    for (ptrdiff_t i = 0; i < n; i++) {
        const vreal size = s_norm(x[i]);
        leader = s_select(size > largest, x[i], leader);
        place = v_select(size > largest, v_splat((real)i), place);
        largest = v_max(largest, size);
        sum += size;
    }
    if (keeps_phase) {
        stretch_column(n, v_rsqrt(sum), x);
        return;
    }
    scale_column(n, s_scale(s_conj(leader), 1 / (v_sqrt(largest) * v_sqrt(sum))), x);
    largest = v_splat(0);
    for (ptrdiff_t i = 0; i < n; i++)
        largest = v_max(largest, s_norm(x[i]));
    leader = s_real(v_sqrt(largest));
    for (ptrdiff_t i = 0; i < n; i++)
        x[i] = s_select(place == (real)i, leader, x[i]);
}

#endif
