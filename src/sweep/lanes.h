/* The engine for batches: each lane of a vector holds one matrix. */
#ifndef JACPACK_SWEEP_LANES_H
#define JACPACK_SWEEP_LANES_H

#include "sweep/state.h"

/* The most steps that are found before any is applied. */
enum { MOST_PENDING = 32 };

/* Applies a step to the vectors and to all of the matrix but the pivot's block. Of a triangle, rows
 * and columns p and q are three pieces: above p, between p and q, and right of q. */
SPECIALIZED void apply_in_lanes(shape z, const state *s, ptrdiff_t p, ptrdiff_t q, const step *t)
{
    const ptrdiff_t n = z.n;
    const block right = kept_right(z.problem, t);
    vscalar *const a = s->a;
    if (is_triangular(z)) {
        mix_entries(z.problem, &right, p, entry(z, a, 0, p), entry(z, a, 0, q), 1);
        for (ptrdiff_t k = p + 1; k < q; k++) {
            vscalar x = mirror(z.problem, get_entry(z.problem, entry(z, a, p, k)));
            mix(z.problem, &right, &x, entry(z, a, k, q));
            set_entry(z.problem, entry(z, a, p, k), mirror(z.problem, x));
        }
    } else {
        for (ptrdiff_t k = 0; k < n; k++)
            if (k != p && k != q)
                mix(z.problem, &right, entry(z, a, k, p), entry(z, a, k, q));
    }
    if (s->right)
        mix_columns(z, &right, s->right, p, q);

    const block left = kept_left(z.problem, t);
    for (ptrdiff_t k = is_triangular(z) ? q + 1 : 0; k < n; k++)
        if (is_triangular(z) || (k != p && k != q))
            mix(z.problem, &left, entry(z, a, p, k), entry(z, a, q, k));
    if (!is_mirrored(z.problem) && s->left)
        mix_columns(z, &left, s->left, p, q);
}

/* The pivots with p + q = sum, in several states. A step is a long chain of roots and divisions;
 * finding them all before applying any lets the chains overlap. */
SPECIALIZED void sweep_anti_diagonal(shape z, state *const states[], int count, ptrdiff_t sum)
{
    const ptrdiff_t first = sum < z.n ? 0 : sum - z.n + 1, last = (sum - 1) / 2;
    step steps[MOST_PENDING];
    bool turns[MOST_PENDING];
    for (ptrdiff_t p = first, k = 0; p <= last; p++)
        for (int g = 0; g < count; g++, k++) {
            step found;
            turns[k] = find_step(z, states[g], p, sum - p, &found);
            if (turns[k]) {
                write_block(z, states[g], p, sum - p, found.result);
                keep_step(z.problem, found, &steps[k]);
            }
        }
    for (ptrdiff_t p = first, k = 0; p <= last; p++)
        for (int g = 0; g < count; g++, k++)
            if (turns[k])
                apply_in_lanes(z, states[g], p, sum - p, &steps[k]);
}

/* Pivots on one anti-diagonal share no row, so this is the row-cyclic order. The formulas of the
 * non-normal problems are too long to gain from a copy for each pivot. */
SPECIALIZED void sweep_in_lanes(shape z, state *const states[], int count)
{
    if (z.fixed && is_unitary(z.problem)) {
#pragma GCC unroll 5
        for (ptrdiff_t sum = 1; sum < 2 * z.n - 2; sum++)
            sweep_anti_diagonal(z, states, count, sum);
    } else {
        for (ptrdiff_t sum = 1; sum < 2 * z.n - 2; sum++)
            sweep_anti_diagonal(z, states, count, sum);
    }
}

/* Sweeps until every state is diagonal or out of sweeps. count * (n / 2) <= MOST_PENDING.
 * The list of states is used up. */
SPECIALIZED void lanes_engine(shape z, state *states[], int count)
{
    while (count > 0) {
        int due = 0;
        for (int g = 0; g < count; g++)
            if (sweep_is_due(z, states[g]))
                states[due++] = states[g];
        count = due;
        if (count > 0)
            sweep_in_lanes(z, states, count);
    }
}

#endif
