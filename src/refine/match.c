#include "refine/match.h"

/* An overlap above 1/2 has no rival; the vectors without one share what is left. */
static void match_in_lane(ptrdiff_t n, int lane, const vscalar *overlaps, vreal *places,
                          vreal *taken)
{
    for (int visit = 0; visit < 2; visit++)
        for (ptrdiff_t j = 0; j < n; j++) {
            real best = visit ? -1 : 0.5F;
            ptrdiff_t place = -1;
            for (ptrdiff_t i = 0; i < n && v_lane(places[j], lane) < 0; i++) {
                const real size = v_lane(s_norm(overlaps[at(n, i, j)]), lane);
                if (size > best && v_lane(taken[i], lane) == 0) {
                    best = size;
                    place = i;
                }
            }
            if (place >= 0) {
                v_set(&taken[place], lane, 1);
                v_set(&places[j], lane, (real)place);
            }
        }
}

void match_guesses(ptrdiff_t n, const vscalar *overlaps, vreal *places, arena scratch)
{
    vreal *const taken = take_reals(&scratch, n, 1);
    for (ptrdiff_t j = 0; j < n; j++) {
        taken[j] = v_splat(0);
        places[j] = v_splat(-1);
    }
    for (int lane = 0; lane < WIDTH; lane++)
        match_in_lane(n, lane, overlaps, places, taken);
}

void align_overlaps(ptrdiff_t n, const vreal *places, const vscalar *from, vscalar *to)
{
    copy_matrix(n, n, from, to); /* for its padding */
    for (int lane = 0; lane < WIDTH; lane++)
        for (ptrdiff_t i = 0; i < n; i++) {
            const ptrdiff_t place = (ptrdiff_t)v_lane(places[i], lane);
            for (ptrdiff_t j = 0; j < n; j++) {
                real parts[PARTS];
                s_get(&from[at(n, place, j)], lane, parts);
                s_set(&to[at(n, i, j)], lane, parts);
            }
        }
}
