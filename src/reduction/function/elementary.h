/* exp, cos, sin, log and powers in lanes, each with a relative error of one or two epsilon. They
 * rest on two series, the Taylor series of exp and that of atanh, which the divided differences
 * also need. A library of vector functions would not provide these series. */
#ifndef JACPACK_REDUCTION_FUNCTION_ELEMENTARY_H
#define JACPACK_REDUCTION_FUNCTION_ELEMENTARY_H

#include "base/wide_number.h"

enum {
    IS_SINGLE = sizeof(real) == sizeof(float),
    /* The numbers of terms that give an error below epsilon for |z| <= 1/2, |r| <= pi/4 and |s| <=
     * 0.172. */
    EXP_TERMS = IS_SINGLE ? 8 : 14,
    CIRCLE_TERMS = IS_SINGLE ? 4 : 8,
    ATANH_TERMS = IS_SINGLE ? 5 : 10
};

/* Each head has 12 bits, so that its small multiples are exact (Cody and Waite). */
#define LN2_HEAD ((real)0x1.62ep-1)
#define LN2_TAIL ((real)3.1946184945309417232e-5)
#define QUARTER_TURN_HEAD ((real)0x1.922p0)
#define QUARTER_TURN_TAIL ((real)-4.4544551033807686783e-6)
#define HALF_TURN ((real)3.1415926535897932385)
#define ROOT_OF_TWO ((real)1.4142135623730950488)

/* 1 / k! */
SPECIALIZED vreal taylor_coefficient(int k)
{
    real factorial = 1;
#pragma GCC unroll 20
    for (int j = 2; j <= k; j++)
        factorial *= (real)j;
    return v_splat(1 / factorial);
}

/* The sum of x^j / (first + j stride)!, over an even number of terms. Horner's rule on pairs of
 * them halves the chain that a small matrix waits for. */
SPECIALIZED vreal taylor_series(vreal x, int first, int stride, int terms)
{
    const vreal square = x * x;
    vreal sum = v_splat(0);
#pragma GCC unroll 20
    for (int j = terms - 2; j >= 0; j -= 2) {
        const int k = first + j * stride;
        const vreal pair = v_fma(x, taylor_coefficient(k + stride), taylor_coefficient(k));
        sum = j == terms - 2 ? pair : v_fma(sum, square, pair);
    }
    return sum;
}

/* The nearest integer, for |x| < 1 / (2 eps). */
SPECIALIZED vreal v_round(vreal x) { return (x + ROUNDER) - ROUNDER; }

SPECIALIZED vmask v_is_integer(vreal x)
{
    x = v_min(v_abs(x), v_splat(1 / EPSILON));
    return (x + 1 / EPSILON) - 1 / EPSILON == x;
}

/* (e^x - 1) / x, for |x| <= 1/2. */
SPECIALIZED vreal v_exp_slope(vreal x) { return taylor_series(x, 1, 1, EXP_TERMS); }

SPECIALIZED vscalar s_exp_slope(vscalar z)
{
    vscalar sum = s_real(taylor_coefficient(EXP_TERMS));
#pragma GCC unroll 20
    for (int k = EXP_TERMS - 1; k >= 1; k--)
        sum = s_fma(sum, z, s_real(taylor_coefficient(k)));
    return sum;
}

/* e^x. The argument is clamped where no later factor could bring the result back into the
 * floating-point range. The result is then infinite, or negligible. */
static inline wide_number wide_exp(vreal x)
{
    const vmask infinite = x > 8 * EXPONENT_BIAS;
    x = v_clamp(x, 8 * EXPONENT_BIAS);
    const vreal k = v_round(x * (1 / (LN2_HEAD + LN2_TAIL)));
    const vreal r = v_fnma(k, v_splat(LN2_TAIL), v_fnma(k, v_splat(LN2_HEAD), x));
    const vreal mantissa = v_fma(r, v_exp_slope(r), v_splat(1));
    return (wide_number){s_real(v_select(infinite, v_splat(INFINITY), mantissa)), k};
}

SPECIALIZED vreal v_exp(vreal x) { return narrowed(wide_exp(x)).re; }

/* e^x - 1 */
SPECIALIZED vreal v_expm1(vreal x)
{
    return v_select(v_abs(x) <= (real)0.5, x * v_exp_slope(x), v_exp(x) - 1);
}

/* A large angle is left to the C library, which has enough digits of pi. An angle that has
 * overflowed is replaced by the largest number, whose phase is just as uncertain. */
static inline void turn_by_libm(vmask where, vreal radians, vcomplex *unit)
{
    radians = v_clamp(radians, REAL_MAX);
    for (int lane = 0; lane < WIDTH; lane++)
        if (v_holds(where, lane)) {
            v_set(&unit->re, lane, (real)cos((double)v_lane(radians, lane)));
            v_set(&unit->im, lane, (real)sin((double)v_lane(radians, lane)));
        }
}

/* cos + i sin */
SPECIALIZED vcomplex c_turn(vreal radians)
{
    const vreal k = v_round(radians * (1 / (QUARTER_TURN_HEAD + QUARTER_TURN_TAIL)));
    const vreal r =
        v_fnma(k, v_splat(QUARTER_TURN_TAIL), v_fnma(k, v_splat(QUARTER_TURN_HEAD), radians));
    const vreal x = -r * r;
    const vreal cosine = v_fma(x, taylor_series(x, 2, 2, CIRCLE_TERMS), v_splat(1));
    const vreal sine = v_fma(x * r, taylor_series(x, 3, 2, CIRCLE_TERMS), r);
    const vreal q = k - 4 * v_round(k / 4); /* -2 to 2, and then i^q */
    vcomplex unit = c_mul(c_of(1 - v_abs(q), q * (2 - v_abs(q))), c_of(cosine, sine));
    const vmask large = v_abs(radians) > (real)(IS_SINGLE ? 0x1p12 : 0x1p17);
    if (v_any(large))
        turn_by_libm(large, radians, &unit);
    return unit;
}

/* The argument in [-pi, pi] of a number whose modulus is about 1. Its angle to the real axis is
 * halved three times, which leaves a tangent under 0.2. */
static inline vreal c_argument(vcomplex z)
{
    vreal t = v_abs(z.im) / (v_max(c_abs(z), v_splat(TINY)) + v_abs(z.re));
    for (int halving = 0; halving < 2; halving++)
        t /= 1 + v_sqrt(v_fma(t, t, v_splat(1)));
    vreal sum = v_splat(0);
#pragma GCC unroll 20
    for (int k = ATANH_TERMS + 1; k >= 0; k--)
        sum = v_fnma(sum, t * t, v_splat((real)8 / (real)(2 * k + 1)));
    return v_signed(v_select(z.re < 0, HALF_TURN - t * sum, t * sum), z.im);
}

/* log(1 + x) = 2 atanh s with s = x / (2 + x), for 1 + x within a factor sqrt 2 of 1. */
SPECIALIZED vreal v_log1p(vreal x)
{
    const vreal s = x / (2 + x), square = s * s;
    vreal sum = v_splat((real)2 / (2 * ATANH_TERMS + 1));
#pragma GCC unroll 20
    for (int k = ATANH_TERMS - 1; k >= 1; k--)
        sum = v_fma(sum, square, v_splat((real)2 / (real)(2 * k + 1)));
    return v_fnma(s, v_fnma(sum, square, x), x); /* since 2 s = x - s x */
}

/* octaves log 2 + rest. A power needs the parts: their sum is rounded at the size of the first. */
typedef struct {
    vreal octaves, rest;
} logarithm;

/* Of a finite x > 0. */
static inline logarithm v_log_parts(vreal x)
{
    const vmask subnormal = x < REAL_MIN;
    x = v_select(subnormal, x * (1 / EPSILON), x);
    const vbits binade = v_to_bits(v_binade(x));
    const vreal fraction = v_from_bits(v_to_bits(x) - binade + v_to_bits(v_splat(1)));
    const vmask above = fraction > ROOT_OF_TWO;
    return (logarithm){v_octaves(x) + v_count(above) - v_keep(subnormal, v_splat(FRACTION_BITS)),
                       v_log1p(v_select(above, fraction / 2, fraction) - 1)};
}

SPECIALIZED vreal log_total(logarithm x)
{
    return v_fma(x.octaves, v_splat(LN2_HEAD), v_fma(x.octaves, v_splat(LN2_TAIL), x.rest));
}

/* x^p. All but the last 12 bits of p times the octaves is exact. Beyond the clamp, any x but 1
 * leaves the range. */
static inline wide_number wide_power(logarithm x, vreal p)
{
    p = v_clamp(p, 4096 / EPSILON);
    const vreal head = v_from_bits(v_to_bits(p) & ~(real_bits)0xFFF), most = head * x.octaves;
    const vreal whole = v_round(v_clamp(most, 4 * EXPONENT_BIAS));
    const vreal octaves = v_fma(p - head, x.octaves, most - whole);
    const wide_number rest = wide_exp(log_total((logarithm){octaves, p * x.rest}));
    return (wide_number){rest.mantissa, rest.octaves + whole};
}

#endif
