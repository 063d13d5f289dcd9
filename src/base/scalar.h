/* Complex arithmetic on vectors, with the real and the imaginary parts apart. */
#ifndef JACPACK_BASE_SCALAR_H
#define JACPACK_BASE_SCALAR_H

#include "base/vector.h"

#include <string.h>

typedef struct {
    vreal re, im;
} vscalar;

/* clang-format off */
SPECIALIZED vscalar s_real(vreal x)                { return (vscalar){x, v_splat(0)}; }
SPECIALIZED vscalar s_splat(real x)                { return s_real(v_splat(x)); }
SPECIALIZED vscalar s_conj(vscalar a)             { return (vscalar){a.re, -a.im}; }
SPECIALIZED vscalar s_neg(vscalar a)              { return (vscalar){-a.re, -a.im}; }
SPECIALIZED vscalar s_add(vscalar a, vscalar b)  { return (vscalar){a.re + b.re, a.im + b.im}; }
SPECIALIZED vscalar s_sub(vscalar a, vscalar b)  { return (vscalar){a.re - b.re, a.im - b.im}; }
SPECIALIZED vscalar s_scale(vscalar a, vreal x)   { return (vscalar){a.re * x, a.im * x}; }
SPECIALIZED vscalar s_keep(vmask m, vscalar a)    { return (vscalar){v_keep(m, a.re), v_keep(m, a.im)}; }
SPECIALIZED vreal s_inner(vscalar a, vscalar b)   { return v_fma(a.re, b.re, a.im * b.im); }  /* Re conj(a) b */
SPECIALIZED vreal s_cross(vscalar a, vscalar b)   { return v_fnma(a.im, b.re, a.re * b.im); } /* Im conj(a) b */
SPECIALIZED vreal s_norm(vscalar a)                { return s_inner(a, a); }                   /* |a|^2 */
SPECIALIZED vreal s_abs_below(vscalar a)           { return v_max(v_abs(a.re), v_abs(a.im)); } /* >= |a| / sqrt 2 */
SPECIALIZED vreal s_abs_above(vscalar a)           { return v_abs(a.re) + v_abs(a.im); }       /* <= |a| sqrt 2 */
/* clang-format on */

SPECIALIZED vscalar s_select(vmask m, vscalar a, vscalar b)
{
    return (vscalar){v_select(m, a.re, b.re), v_select(m, a.im, b.im)};
}

SPECIALIZED vscalar s_mul(vscalar a, vscalar b)
{
    return (vscalar){v_fnma(a.im, b.im, a.re * b.re), v_fma(a.im, b.re, a.re * b.im)};
}

/* conj(a) b */
SPECIALIZED vscalar s_conj_mul(vscalar a, vscalar b)
{
    return (vscalar){s_inner(a, b), s_cross(a, b)};
}

/* c + a b */
SPECIALIZED vscalar s_fma(vscalar a, vscalar b, vscalar c)
{
    return (vscalar){v_fnma(a.im, b.im, v_fma(a.re, b.re, c.re)),
                     v_fma(a.im, b.re, v_fma(a.re, b.im, c.im))};
}

/* c - a b */
SPECIALIZED vscalar s_fnma(vscalar a, vscalar b, vscalar c)
{
    return (vscalar){v_fma(a.im, b.im, v_fnma(a.re, b.re, c.re)),
                     v_fnma(a.im, b.re, v_fnma(a.re, b.im, c.im))};
}

/* c + conj(a) b */
SPECIALIZED vscalar s_conj_fma(vscalar a, vscalar b, vscalar c)
{
    return (vscalar){v_fma(a.im, b.im, v_fma(a.re, b.re, c.re)),
                     v_fnma(a.im, b.re, v_fma(a.re, b.im, c.im))};
}

/* a times a power of two, so that its larger part lies in [1, 2). */
SPECIALIZED vscalar s_direction(vscalar a)
{
    return s_scale(a, v_reciprocal_of_power(v_unit(s_abs_below(a), 1)));
}

/* a = modulus * phase, without underflow. The phase of 0 is 1, that of a real a exactly +-1. */
typedef struct {
    vreal modulus;
    vscalar phase;
} polar;

SPECIALIZED polar s_polar(vscalar a)
{
    const vreal size = s_abs_below(a);
    const vreal unit = v_unit(size, 1);
    vscalar scaled = s_scale(a, v_reciprocal_of_power(unit));
    scaled.re = v_select(size > 0, scaled.re, v_splat(1));
    const vreal length = v_sqrt(s_norm(scaled));
    return (polar){v_keep(size > 0, length) * unit, {scaled.re / length, scaled.im / length}};
}

/* One of the square roots of a, given its modulus > 0. No part is found by cancellation. */
SPECIALIZED vscalar s_root(vscalar a, vreal modulus)
{
    const vreal sum = modulus + v_abs(a.re);
    const vreal weight = v_rsqrt(sum + sum);
    const vreal major = sum * weight, minor = a.im * weight;
    return s_select(a.re < 0, (vscalar){minor, major}, (vscalar){major, minor});
}

/* One lane, as the two reals of a C complex number. */
SPECIALIZED void s_get(const vscalar *a, int lane, real parts[2])
{
    parts[0] = v_lane(a->re, lane);
    parts[1] = v_lane(a->im, lane);
}

SPECIALIZED void s_set(vscalar *a, int lane, const real parts[2])
{
    v_set(&a->re, lane, parts[0]);
    v_set(&a->im, lane, parts[1]);
}

/* The complex numbers at from[lane] + offset. */
SPECIALIZED vscalar s_gather(const real *const from[WIDTH], ptrdiff_t offset)
{
    vscalar a = s_splat(0);
#pragma GCC unroll 16
    for (int lane = 0; lane < WIDTH; lane++)
        s_set(&a, lane, from[lane] + offset);
    return a;
}

/* The reverse. */
SPECIALIZED void s_scatter(real *const to[WIDTH], ptrdiff_t offset, vscalar a)
{
#ifdef ISA_IS_SCALAR
    s_get(&a, 0, to[0] + offset);
#else
    enum { PAIRS = 8 / sizeof(real) }; /* in 128 bits */
    const vreal zipped[2] = {v_zip_low(a.re, a.im), v_zip_high(a.re, a.im)};
#pragma GCC unroll 16
    for (ptrdiff_t lane = 0; lane < WIDTH; lane++) {
        const ptrdiff_t pair = lane / PAIRS / 2 * PAIRS + lane % PAIRS;
        memcpy(to[lane] + offset, (const real *)&zipped[lane / PAIRS % 2] + 2 * pair,
               2 * sizeof(real));
    }
#endif
}

/* One lane in all lanes. */
SPECIALIZED vscalar s_spread(const vscalar *a, int lane)
{
    return (vscalar){v_splat(v_lane(a->re, lane)), v_splat(v_lane(a->im, lane))};
}

#endif
