/* From the lanes into the caller's arrays: sort, unscale, scatter, report. */
#ifndef JACPACK_DRIVER_STORE_H
#define JACPACK_DRIVER_STORE_H

#include "driver/group.h"

SPECIALIZED vreal sort_key(enum problem problem, int order, vscalar value)
{
    if (order == JACPACK_ORDER_MAGNITUDE)
        return is_unitary(problem) ? v_abs(value.re) : s_polar(value).modulus;
    return order == JACPACK_ORDER_DESCENDING ? -value.re : value.re;
}

/* The place of a value is the number of those that come before it. Counting needs no branch, and
 * the vectors move only once, on their way out. */
SPECIALIZED void find_places(shape z, int order, const group *g)
{
    vreal *const keys = g->sizes, *const places = g->places;
    for (ptrdiff_t j = 0; j < z.n; j++) {
        vreal place = v_splat((real)j);
        if (order != JACPACK_ORDER_NATURAL) {
            const vreal key = keys[j] = sort_key(z.problem, order, g->state.d[j]);
            for (ptrdiff_t i = 0; i < j; i++) {
                const vreal overtakes = v_keep(key < keys[i], v_splat(1));
                places[i] += overtakes;
                place -= overtakes;
            }
        }
        places[j] = place;
    }
}

/* Where a lane's matrix begins, moved by its `place` times `stride`. */
SPECIALIZED real *destination(view v, int64_t first, int lane, const vreal *place, ptrdiff_t stride)
{
    return v.base + (first + lane) * v.next + (ptrdiff_t)v_lane(*place, lane) * stride;
}

/* Adding 0 turns -0 into 0: the sign of a zero is the only trace that the other lanes leave. */
SPECIALIZED vscalar as_stored(view v, vscalar x)
{
    return (vscalar){x.re + 0, v_fma(x.im, v_splat(v.conjugate ? -1 : 1), v_splat(0))};
}

/* Stores `count` columns, each at its place, from the lanes of a bitmap. */
SPECIALIZED void store_some_lanes(const view *to, int64_t first, unsigned lanes,
                                  const vreal *places, ptrdiff_t length, ptrdiff_t count,
                                  const vscalar *from)
{
    const view v = *to;
    const real sign = v.conjugate ? -1 : 1;
    for (int lane = 0; lanes >> lane; lane++)
        for (ptrdiff_t j = 0; lanes >> lane & 1 && j < count; j++) {
            real *const column = destination(v, first, lane, &places[j], v.column);
            for (ptrdiff_t i = 0; i < length; i++) {
                real parts[2];
                s_get(&from[at(length, i, j)], lane, parts);
                column[i * v.row] = parts[0] + 0;
                column[i * v.row + 1] = parts[1] * sign + 0;
            }
        }
}

SPECIALIZED unsigned lanes_of(const group *g, vmask where)
{
    return v_bitmap(where) & ((1U << g->count) - 1);
}

SPECIALIZED void store_vectors(shape z, const view *to, const group *g, vmask where,
                               const vscalar *from)
{
    const view v = *to;
    const int64_t first = g->first;
    if (!v.base)
        return;
    if (lanes_of(g, where) != (1U << WIDTH) - 1) {
        store_some_lanes(to, first, lanes_of(g, where), g->places, z.n, z.n, from);
        return;
    }
    for (ptrdiff_t j = 0; j < z.n; j++) {
        real *columns[WIDTH];
#pragma GCC unroll 16
        for (int lane = 0; lane < WIDTH; lane++)
            columns[lane] = destination(v, first, lane, &g->places[j], v.column);
        for (ptrdiff_t i = 0; i < z.n; i++)
            s_scatter(columns, i * v.row, as_stored(v, from[at(z.n, i, j)]));
    }
}

/* A value that would overflow only by its rounding errors becomes the largest number. */
static void pull_into_range(ptrdiff_t n, vreal unit, vscalar *d)
{
    const vreal ceiling = REAL_MAX * v_reciprocal_of_power(v_max(unit, v_splat(1)));
    for (ptrdiff_t k = 0; k < 2 * n; k++) {
        vreal *const x = k % 2 ? &d[k / 2].im : &d[k / 2].re;
        const vmask near = v_abs(*x) * (1 - 16 * EPSILON) <= ceiling;
        *x = v_select(near, v_max(v_min(*x, ceiling), -ceiling), *x);
    }
}

SPECIALIZED void store_values(shape z, const task *t, group *g)
{
    const view v = t->values;
    vscalar *const d = g->state.d;
    if (v_any(g->unit > 1))
        pull_into_range(z.n, g->unit, d);
    const vreal unit = v_select(g->finite, g->unit, v_splat(NAN));
    vreal largest = v_splat(0);
    for (ptrdiff_t j = 0; j < z.n; j++) {
        d[j].re = d[j].re * unit + 0;
        if (!is_unitary(z.problem))
            d[j].im = d[j].im * unit + 0;
        largest = v_max(largest, is_unitary(z.problem) ? v_abs(d[j].re) : s_abs_below(d[j]));
    }
    for (int lane = 0; lane < g->count; lane++)
        for (ptrdiff_t j = 0; j < z.n; j++) {
            real *const to =
                destination(v, g->first, lane, &g->places[j], is_unitary(z.problem) ? 1 : 2);
            to[0] = v_lane(d[j].re, lane);
            if (!is_unitary(z.problem))
                to[1] = v_lane(d[j].im, lane);
        }
    set_info(g, (largest > REAL_MAX) & has_info(g, 0), JACPACK_OVERFLOW);
    set_info(g, v_not(g->finite), t->not_finite);
}

/* Returns the number of matrices whose info is not 0. */
SPECIALIZED int store_reports(const task *t, const group *g)
{
    int failures = 0;
    if (!t->reports && !v_any(g->info != 0))
        return 0;
    for (int lane = 0; lane < g->count; lane++) {
        const jacpack_report report = {(int32_t)v_lane(g->info, lane),
                                       (int32_t)v_lane(g->state.run.sweeps, lane),
                                       (int32_t)v_lane(g->method, lane)};
        failures += report.info != 0;
        if (t->reports)
            t->reports[g->first + lane] = report;
    }
    return failures;
}

#endif
