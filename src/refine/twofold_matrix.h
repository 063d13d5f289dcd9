/* A square matrix in doubled precision, and the elementary operations on its rows and columns. */
#ifndef JACPACK_REFINE_TWOFOLD_MATRIX_H
#define JACPACK_REFINE_TWOFOLD_MATRIX_H

#include "base/rank.h"
#include "base/twofold.h"

/* Each part has CHUNK spare columns, so that a row too can be taken in whole chunks. */
typedef struct {
    ptrdiff_t n;
    vscalar *high, *low;
} twofold_matrix;

/* The indices from `first` to before `end`. An operation may reach on to the ends of their chunks.
 */
typedef struct {
    ptrdiff_t first, end;
} stretch;

SPECIALIZED size_t twofold_matrix_room(ptrdiff_t n) { return 2 * matrix_room(n, n + CHUNK); }

/* It is filled with zeros. */
SPECIALIZED twofold_matrix take_twofold_matrix(ptrdiff_t n, arena *memory)
{
    vscalar *const high = take_matrix(memory, n, n + CHUNK);
    vscalar *const low = take_matrix(memory, n, n + CHUNK);
    for (ptrdiff_t j = 0; j < n + CHUNK; j++) {
        clear_column(n, high + at(n, 0, j));
        clear_column(n, low + at(n, 0, j));
    }
    return (twofold_matrix){n, high, low};
}

SPECIALIZED twofold_scalar twofold_at(twofold_matrix h, ptrdiff_t i, ptrdiff_t j)
{
    return (twofold_scalar){h.high[at(h.n, i, j)], h.low[at(h.n, i, j)]};
}

SPECIALIZED void set_twofold(twofold_matrix h, ptrdiff_t i, ptrdiff_t j, twofold_scalar x)
{
    h.high[at(h.n, i, j)] = x.high;
    h.low[at(h.n, i, j)] = x.low;
}

/* column `to` += factor column `from` */
SPECIALIZED void add_to_column(twofold_matrix h, stretch rows, twofold_scalar factor,
                               ptrdiff_t from, ptrdiff_t to)
{
    for (ptrdiff_t i = chunk_of(rows.first); i < rows.end; i += CHUNK) {
        const ptrdiff_t x = at(h.n, i, from), y = at(h.n, i, to);
        const twofold sum = twofold_fma((twofold){k_load(h.high + x), k_load(h.low + x)}, factor,
                                        (twofold){k_load(h.high + y), k_load(h.low + y)});
        k_store(h.high + y, sum.high);
        k_store(h.low + y, sum.low);
    }
}

/* x' = c x + conj(s) y and y' = c y - s x, with a real c. */
typedef struct {
    twofold_scalar cosine, sine;
} twofold_rotation;

/* The one that takes (1, tangent) to the axis, for a tangent up to about 1. For 0 it is the
 * identity. */
SPECIALIZED twofold_rotation rotation_by(twofold_scalar tangent)
{
    const twofold_scalar one = t_of(s_splat(1)), square = t_fma(tangent, t_conj(tangent), one);
    const vreal rough = 1 / v_sqrt(square.high.re);
    const twofold_scalar rough_square = t_fma(t_of(s_real(rough)), t_of(s_real(rough)), t_zero());
    const vreal defect = t_fma(t_neg(square), rough_square, one).high.re;
    const twofold_scalar cosine = {s_real(rough), s_real(rough * defect / 2)};
    return (twofold_rotation){cosine, t_fma(tangent, cosine, t_zero())};
}

/* The chunks that begin at the places x and y, with their entries a stride apart. */
SPECIALIZED void rotate_chunks(twofold_matrix h, twofold_rotation g, ptrdiff_t x, ptrdiff_t y,
                               ptrdiff_t stride)
{
    const twofold first = {k_gather(h.high + x, stride), k_gather(h.low + x, stride)};
    const twofold second = {k_gather(h.high + y, stride), k_gather(h.low + y, stride)};
    const twofold to_x = twofold_fma(second, t_conj(g.sine), twofold_scale(first, g.cosine));
    const twofold to_y = twofold_fma(first, t_neg(g.sine), twofold_scale(second, g.cosine));
    k_scatter(h.high + x, stride, to_x.high);
    k_scatter(h.low + x, stride, to_x.low);
    k_scatter(h.high + y, stride, to_y.high);
    k_scatter(h.low + y, stride, to_y.low);
}

/* Rows k and k + 1. */
SPECIALIZED void rotate_twofold_rows(twofold_matrix h, stretch columns, twofold_rotation g,
                                     ptrdiff_t k)
{
    for (ptrdiff_t j = columns.first; j < columns.end; j += CHUNK)
        rotate_chunks(h, g, at(h.n, k, j), at(h.n, k + 1, j), leading(h.n));
}

/* Columns k and k + 1, by the inverse. */
SPECIALIZED void rotate_twofold_columns(twofold_matrix h, stretch rows, twofold_rotation g,
                                        ptrdiff_t k)
{
    g.sine = t_conj(g.sine);
    for (ptrdiff_t i = chunk_of(rows.first); i < rows.end; i += CHUNK)
        rotate_chunks(h, g, at(h.n, i, k), at(h.n, i, k + 1), 1);
}

/* Of two lines that begin at the places x and y. */
SPECIALIZED void exchange_lines(vmask where, twofold_matrix h, ptrdiff_t length, ptrdiff_t x,
                                ptrdiff_t y, ptrdiff_t stride)
{
    if (!v_any(where))
        return;
    swap_lines(v_known(where), length, h.high + x, h.high + y, stride);
    swap_lines(v_known(where), length, h.low + x, h.low + y, stride);
}

SPECIALIZED void exchange_rows(vmask where, twofold_matrix h, stretch columns, ptrdiff_t p,
                               ptrdiff_t q)
{
    exchange_lines(where, h, columns.end - columns.first, at(h.n, p, columns.first),
                   at(h.n, q, columns.first), leading(h.n));
}

SPECIALIZED void exchange_columns(vmask where, twofold_matrix h, stretch rows, ptrdiff_t p,
                                  ptrdiff_t q)
{
    exchange_lines(where, h, rows.end - rows.first, at(h.n, rows.first, p), at(h.n, rows.first, q),
                   1);
}

#endif
