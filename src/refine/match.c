#include "refine/match.h"

#include "base/rank.h"

/* An overlap above 1/2 has no rival; the vectors without one share what is left. */
void match_guesses(ptrdiff_t n, const vscalar *overlaps, vreal *places, arena scratch)
{
    vreal *const penalty = take_reals(&scratch, n, 1);
    for (ptrdiff_t j = 0; j < n; j++)
        penalty[j] = v_splat(0), places[j] = v_splat(-1);
    for (int visit = 0; visit < 2; visit++)
        for (ptrdiff_t j = 0; j < n; j++) {
            const vmask open = places[j] < 0;
            if (!v_any(open))
                continue;
            largest_entry best = {v_splat(visit ? -1 : 0.5F), places[j]};
            for (ptrdiff_t i = 0; i < n; i++)
                best = larger_entry(best, s_norm(overlaps[at(n, i, j)]) - penalty[i], i);
            places[j] = v_select(open, best.index, places[j]);
            for (vmask left = open & (best.index >= 0); v_any(left);) {
                const real i = v_first_of(left, best.index);
                penalty[(ptrdiff_t)i] += v_keep(left & (best.index == i), v_splat(INFINITY));
                left &= best.index != i;
            }
        }
}

void align_overlaps(ptrdiff_t n, const vreal *places, const vscalar *from, vscalar *to)
{
    copy_matrix(n, n, from, to);
    for (ptrdiff_t i = 0; i < n; i++)
        for (vmask left = places[i] != (real)i; v_any(left);) {
            const real place = v_first_of(left, places[i]);
            const vmask same = v_known(places[i] == place);
            for (ptrdiff_t j = 0; j < n; j++)
                to[at(n, i, j)] = s_select(same, from[at(n, (ptrdiff_t)place, j)], to[at(n, i, j)]);
            left &= v_not(same);
        }
}
