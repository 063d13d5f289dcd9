/* A divided difference, by which an entry of a direction is multiplied. */
#ifndef JACPACK_FUNCTION_SLOPE_H
#define JACPACK_FUNCTION_SLOPE_H

#include "function/function.h"

/* It is first times second. They are applied in turn, since that of an inverse leaves the range
 * long before the derivative does. */
typedef struct {
    vscalar first;
    vreal second;
    vmask unbounded;
} slope;

SPECIALIZED slope plain_slope(vscalar x) { return (slope){x, v_splat(1), v_all_if(false)}; }

/* The reciprocal of a subnormal divisor would overflow. */
SPECIALIZED slope quotient_slope(vreal x, vreal divisor)
{
    const vreal boost = v_select(v_abs(divisor) < REAL_MIN, v_splat(1 / EPSILON), v_splat(1));
    return (slope){s_real(x * boost), 1 / (divisor * boost), divisor == 0};
}

/* An unbounded slope is no harm to a direction that has only rounding errors there. */
typedef struct {
    vreal noise;
    vmask outside;
} boundary;

SPECIALIZED vreal noise_of(ptrdiff_t rows, ptrdiff_t columns, const vscalar *direction)
{
    return largest_entry_of(rows, columns, direction) * (4 * (real)rows * EPSILON);
}

SPECIALIZED vscalar times_slope(vscalar x, slope by, boundary *b)
{
    b->outside |= by.unbounded & (s_abs_below(x) > b->noise);
    return s_keep(v_not(by.unbounded), s_scale(s_mul(x, by.first), by.second));
}

/* (x + y) / 2 and (x - y) / 2, which cannot overflow. */
SPECIALIZED vscalar half_sum(vscalar x, vscalar y)
{
    return s_add(s_scale(x, v_splat(0.5F)), s_scale(y, v_splat(0.5F)));
}

SPECIALIZED vscalar half_difference(vscalar x, vscalar y) { return half_sum(x, s_neg(y)); }

/* 1 / x, or 0 for a value up to the cutoff. */
SPECIALIZED vreal cut_reciprocal(const spectrum *s, vreal x, vreal cutoff)
{
    return v_keep((v_abs(x) > cutoff * s->largest) & (x != 0), 1 / x);
}

/* Of that function, which is f at x and g at y. */
SPECIALIZED slope cut_reciprocal_slope(vreal x, vreal f, vreal y, vreal g)
{
    const vmask both = (f != 0) & (g != 0), one = (f != 0) ^ (g != 0);
    return (slope){s_real(v_select(both, -f, f - g)),
                   v_select(both, g, v_keep(one, (real)0.5 / (x / 2 - y / 2))), v_all_if(false)};
}

#endif
