/* From the lanes into the caller's arrays: sort, unscale, scatter, report. The vectors move only
 * once, on their way out. */
#ifndef JACPACK_DRIVER_STORE_H
#define JACPACK_DRIVER_STORE_H

#include "base/rank.h"
#include "driver/group.h"

#include <string.h>

SPECIALIZED vreal sort_key(enum problem problem, int order, vscalar value)
{
    if (order == JACPACK_ORDER_MAGNITUDE)
        return is_unitary(problem) ? v_abs(value.re) : s_polar(value).modulus;
    return order == JACPACK_ORDER_DESCENDING ? -value.re : value.re;
}

SPECIALIZED void number_places(ptrdiff_t n, vreal *places)
{
    for (ptrdiff_t j = 0; j < n; j++)
        places[j] = v_splat((real)j);
}

/* Where each value goes in a sorted output. `keys` is room for n reals. */
SPECIALIZED void find_places(shape z, int order, const vscalar *values, vreal *keys, vreal *places)
{
    for (ptrdiff_t j = 0; j < z.n; j++)
        keys[j] = sort_key(z.problem, order, values[j]);
    rank_keys(z.n, keys, places);
}

/* Where a lane's matrix begins, moved by its `place` times `stride`. */
SPECIALIZED real *destination(view v, int64_t first, int lane, const vreal *place, ptrdiff_t stride)
{
    return v.base + (first + lane) * v.next + (ptrdiff_t)v_lane(*place, lane) * stride;
}

/* Adding 0 turns -0 into 0: the sign of a zero is the only trace that the other lanes leave. */
SPECIALIZED vscalar as_stored(view v, vscalar x)
{
    return s_of(x.re + 0, v_fma(s_imag(x), v_splat(v.conjugate ? -1 : 1), v_splat(0)));
}

SPECIALIZED void scatter(real *const to[WIDTH], ptrdiff_t offset, vscalar a)
{
#if defined(JACPACK_LANES) && !defined(JACPACK_REAL)
    enum { PAIRS = 8 / sizeof(real) }; /* in 128 bits */
    const vreal zipped[2] = {p_zip_low(a.re, a.im), p_zip_high(a.re, a.im)};
#pragma GCC unroll 16
    for (ptrdiff_t lane = 0; lane < WIDTH; lane++) {
        const ptrdiff_t pair = lane / PAIRS / 2 * PAIRS + lane % PAIRS;
        memcpy(to[lane] + offset, (const real *)&zipped[lane / PAIRS % 2] + 2 * pair,
               2 * sizeof(real));
    }
#else
#pragma GCC unroll 16
    for (int lane = 0; lane < WIDTH; lane++)
        s_get(&a, lane, to[lane] + offset);
#endif
}

/* Stores the columns of the lanes of a bitmap, each at its place. */
#define store_some_lanes KERNEL_NAME(store_some_lanes)
void store_some_lanes(const view *to, int64_t first, unsigned lanes, const vreal *places,
                      ptrdiff_t rows, ptrdiff_t columns, const vscalar *from);

SPECIALIZED unsigned lanes_of(const group *g, vmask where)
{
    return v_bitmap(where) & ((1U << g->count) - 1);
}

SPECIALIZED void store_vectors(ptrdiff_t rows, ptrdiff_t columns, const view *to, const group *g,
                               vmask where, const vreal *places, const vscalar *from)
{
    const view v = *to;
    const int64_t first = g->first;
    if (!v.base)
        return;
    if (WIDTH > 1 && rows * columns <= 16 && lanes_of(g, where) == 1) { /* one small matrix */
        for (ptrdiff_t j = 0; j < columns; j++) {
            real *const column = destination(v, first, 0, &places[j], v.column);
            for (ptrdiff_t i = 0; i < rows; i++) {
                const vscalar x = as_stored(v, from[at(rows, i, j)]);
                s_get(&x, 0, column + i * v.row);
            }
        }
        return;
    }
    if (lanes_of(g, where) != (1U << WIDTH) - 1) {
        store_some_lanes(to, first, lanes_of(g, where), places, rows, columns, from);
        return;
    }
    for (ptrdiff_t j = 0; j < columns; j++) {
        real *starts[WIDTH];
#pragma GCC unroll 16
        for (int lane = 0; lane < WIDTH; lane++)
            starts[lane] = destination(v, first, lane, &places[j], v.column);
        for (ptrdiff_t i = 0; i < rows; i++)
            scatter(starts, i * v.row, as_stored(v, from[at(rows, i, j)]));
    }
}

/* A value that would overflow only by its rounding errors becomes the largest number. */
#define pull_into_range KERNEL_NAME(pull_into_range)
void pull_into_range(ptrdiff_t n, const vreal *unit, vscalar *values);

/* Unscales the values where they are, and completes the group's info. Of a generalized problem, an
 * info above n speaks of B. */
SPECIALIZED void unscale_values(shape z, const task *t, group *g, vscalar *d)
{
    const bool is_real = is_unitary(z.problem);
    if (v_any(g->unit > 1))
        pull_into_range(z.n, &g->unit, d);
    const vreal unit = v_select(g->finite, g->unit, v_splat(NAN));
    vreal largest = v_splat(0);
    for (ptrdiff_t j = 0; j < z.n; j++) {
        d[j].re = d[j].re * unit + 0;
        if (!is_real)
            d[j] = s_of(d[j].re, s_imag(d[j]) * unit + 0);
        largest = v_max(largest, is_real ? v_abs(d[j].re) : s_abs_below(d[j]));
    }
    if (!v_any((largest > REAL_MAX) | v_not(g->finite)))
        return;
    set_info(g, (largest > REAL_MAX) & has_info(g, 0),
             t->pencil_type ? JACPACK_NOT_CONVERGED : JACPACK_OVERFLOW);
    set_info(g, v_not(g->finite) & has_info(g, 0), t->not_finite);
}

SPECIALIZED void store_values(shape z, const task *t, group *g, const vreal *places, vscalar *d)
{
    const view v = t->values;
    const bool is_real = is_unitary(z.problem);
    unscale_values(z, t, g, d);
    for (int lane = 0; lane < g->count; lane++)
        for (ptrdiff_t j = 0; j < z.n; j++) {
            real *const to =
                destination(v, g->first, lane, &places[j], value_parts(z.problem, PARTS));
            if (is_real)
                to[0] = v_lane(d[j].re, lane);
            else
                s_get(&d[j], lane, to);
        }
}

/* Returns the number of matrices whose info is not 0. */
SPECIALIZED int store_reports(const task *t, const group *g, vreal sweeps)
{
    int failures = 0;
    if (!t->reports && !v_any(g->info != 0))
        return 0;
    for (int lane = 0; lane < g->count; lane++) {
        const jacpack_report report = {(int32_t)v_lane(g->info, lane),
                                       (int32_t)v_lane(sweeps, lane),
                                       (int32_t)v_lane(g->method, lane)};
        failures += report.info != 0;
        if (t->reports)
            t->reports[g->first + lane] = report;
    }
    return failures;
}

#endif
