/* The rotations of one QR step on a real band, and their product with the vectors. */
#ifndef JACPACK_START_CHASE_H
#define JACPACK_START_CHASE_H

#include "rotation/block.h"

/* Number i turns columns i and i + 1. */
typedef struct {
    vreal cosine, sine;
} neighbour_turn;

enum { CHASED_TOGETHER = 4 };

/* So many chunks of rows. The column that two turns share stays in the registers. */
SPECIALIZED void chase_rows(int count, ptrdiff_t ld, const neighbour_turn *turn,
                            const neighbour_turn *end, vscalar *x)
{
    chunk carried[CHASED_TOGETHER];
#pragma GCC unroll 4
    for (ptrdiff_t k = 0; k < count; k++)
        carried[k] = k_load(x + k * CHUNK);
    for (; turn < end; turn++, x += ld) {
        const block t = rotation_block(turn->cosine, s_real(turn->sine));
#pragma GCC unroll 4
        for (ptrdiff_t k = 0; k < count; k++) {
            chunk done = carried[k];
            carried[k] = k_load(x + ld + k * CHUNK);
            mix_chunks(HERMITIAN, &t, &done, &carried[k]);
            k_store(x + k * CHUNK, done);
        }
    }
#pragma GCC unroll 4
    for (ptrdiff_t k = 0; k < count; k++)
        k_store(x + k * CHUNK, carried[k]);
}

/* Applies turns `first` to `last` - 1 to an n x n matrix. It began as the reversed identity, and
 * each of the `earlier` steps has filled one more diagonal: the zeros above are passed over. */
static inline void chase_columns(ptrdiff_t n, ptrdiff_t earlier, const neighbour_turn *turns,
                                 ptrdiff_t first, ptrdiff_t last, vscalar *x)
{
    const ptrdiff_t ld = leading(n);
    for (ptrdiff_t end = chunk_of(n - 1) + CHUNK; end > 0;
         end -= (ptrdiff_t)CHASED_TOGETHER * CHUNK) {
        const ptrdiff_t count = lesser(CHASED_TOGETHER, (ptrdiff_t)((size_t)end / CHUNK));
        const ptrdiff_t zeros = n - end - earlier - 1, from = zeros > first ? zeros : first;
        if (from >= last)
            return;
        vscalar *const corner = x + (end - count * CHUNK) + from * ld;
        if (count == CHASED_TOGETHER)
            chase_rows(CHASED_TOGETHER, ld, turns + from, turns + last, corner);
        else if (count == 3)
            chase_rows(3, ld, turns + from, turns + last, corner);
        else if (count == 2)
            chase_rows(2, ld, turns + from, turns + last, corner);
        else
            chase_rows(1, ld, turns + from, turns + last, corner);
    }
}

#endif
