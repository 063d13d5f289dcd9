/* The tile engine's layout and order of pivots.
 *
 * The indices, made even in number by a zero row and column, sit in `pairs` upper and as many
 * lower seats. Upper and lower seat k form a pivot. After each round the lower ones move on by one
 * seat, in a ring; in every second round one pair trades seats instead of turning. In 2 * pairs
 * rounds each index meets each other once: this is the odd-even order, a form of the row-cyclic.
 *
 * Rows really move, so that a column is an upper and a lower run of vectors and all pivots of a
 * round are lanes of the same operation. Columns stay where they are and are looked up. */
#ifndef JACPACK_SWEEP_RING_H
#define JACPACK_SWEEP_RING_H

#include "base/scalar.h"

enum side { UPPER, LOWER };

typedef struct {
    int parts; /* of an entry: 1 if real, else 2 */
    ptrdiff_t pairs;
    ptrdiff_t runs;   /* vectors that hold `pairs` lanes; the spare lanes are zero */
    ptrdiff_t *index; /* index[side * runs * WIDTH + seat] */
} ring;

SPECIALIZED ptrdiff_t vectors_for(ptrdiff_t lanes)
{
    return (ptrdiff_t)((size_t)(lanes + WIDTH - 1) / WIDTH);
}

SPECIALIZED ptrdiff_t *seated(ring r, enum side side) { return r.index + side * r.runs * WIDTH; }

/* The pair that trades seats in this round, or -1. */
SPECIALIZED ptrdiff_t trading_pair(ring r, ptrdiff_t round)
{
    return round % 2 ? r.pairs - 1 - round / 2 : -1;
}

SPECIALIZED void advance_seats(ring r, ptrdiff_t trading)
{
    ptrdiff_t *const upper = seated(r, UPPER), *const lower = seated(r, LOWER);
    if (trading >= 0) {
        const ptrdiff_t index = upper[trading];
        upper[trading] = lower[trading];
        lower[trading] = index;
    }
    ptrdiff_t moving = lower[0];
    for (ptrdiff_t k = r.pairs - 1; k >= 0; k--) {
        const ptrdiff_t next = lower[k];
        lower[k] = moving;
        moving = next;
    }
}

/* A column is an upper and a lower plane of real parts, then the same of imaginary parts. A spare
 * vector before each lower plane takes the entry that leaves seat 0. */
SPECIALIZED ptrdiff_t column_length(ring r) { return r.parts * (2 * r.runs + 1) * WIDTH; }

SPECIALIZED ptrdiff_t plane(ring r, enum side side, int part)
{
    return (part * (2 * r.runs + 1) + (side == UPPER ? 0 : r.runs + 1)) * WIDTH;
}

SPECIALIZED void get_seat(ring r, const real *column, enum side side, ptrdiff_t k, real parts[2])
{
    parts[0] = column[plane(r, side, 0) + k];
    parts[1] = r.parts == 2 ? column[plane(r, side, 1) + k] : 0;
}

SPECIALIZED void set_seat(ring r, real *column, enum side side, ptrdiff_t k, const real parts[2])
{
    column[plane(r, side, 0) + k] = parts[0];
    if (r.parts == 2)
        column[plane(r, side, 1) + k] = parts[1];
}

SPECIALIZED vscalar load_run(ring r, const real *column, enum side side, ptrdiff_t run)
{
    return (vscalar){v_load(column + plane(r, side, 0) + run * WIDTH),
                     r.parts == 2 ? v_load(column + plane(r, side, 1) + run * WIDTH) : v_splat(0)};
}

/* Stores a run for the next round: the lower seats land one lane early, which moves them at no
 * cost. Store the runs in ascending order, then call close_ring(). */
SPECIALIZED void store_advanced(ring r, real *column, ptrdiff_t run, vscalar upper, vscalar lower)
{
    real *const seat = column + run * WIDTH;
    v_store(seat + plane(r, UPPER, 0), upper.re);

    v_store(seat + plane(r, LOWER, 0) - 1, lower.re);
    if (r.parts == 2) {
        v_store(seat + plane(r, UPPER, 1), upper.im);
        v_store(seat + plane(r, LOWER, 1) - 1, lower.im);
    }
}

SPECIALIZED void close_ring(ring r, real *column)
{
    real parts[2];
    get_seat(r, column, LOWER, -1, parts);
    set_seat(r, column, LOWER, r.pairs - 1, parts);
}

#endif
