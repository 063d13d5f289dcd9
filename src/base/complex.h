/* Complex numbers, with the real and the imaginary parts apart: the entries of a complex matrix,
 * and the values of any general one. */
#ifndef JACPACK_BASE_COMPLEX_H
#define JACPACK_BASE_COMPLEX_H

#include "base/vector.h"

typedef struct {
    vreal re, im;
} vcomplex;

/* clang-format off */
SPECIALIZED vcomplex c_of(vreal re, vreal im)      { return (vcomplex){re, im}; }
SPECIALIZED vreal c_imag(vcomplex a)               { return a.im; }
SPECIALIZED vcomplex c_real(vreal x)               { return (vcomplex){x, v_splat(0)}; }
SPECIALIZED vcomplex c_conj(vcomplex a)             { return (vcomplex){a.re, -a.im}; }
SPECIALIZED vcomplex c_neg(vcomplex a)              { return (vcomplex){-a.re, -a.im}; }
SPECIALIZED vcomplex c_add(vcomplex a, vcomplex b)   { return (vcomplex){a.re + b.re, a.im + b.im}; }
SPECIALIZED vcomplex c_sub(vcomplex a, vcomplex b)   { return (vcomplex){a.re - b.re, a.im - b.im}; }
SPECIALIZED vcomplex c_scale(vcomplex a, vreal x)   { return (vcomplex){a.re * x, a.im * x}; }
SPECIALIZED vcomplex c_keep(vmask m, vcomplex a)    { return (vcomplex){v_keep(m, a.re), v_keep(m, a.im)}; }
SPECIALIZED vreal c_inner(vcomplex a, vcomplex b)   { return v_fma(a.re, b.re, a.im * b.im); }  /* Re conj(a) b */
SPECIALIZED vreal c_cross(vcomplex a, vcomplex b)   { return v_fnma(a.im, b.re, a.re * b.im); } /* Im conj(a) b */
SPECIALIZED vreal c_norm(vcomplex a)               { return c_inner(a, a); }                   /* |a|^2 */
SPECIALIZED vreal c_abs_below(vcomplex a)          { return v_max(v_abs(a.re), v_abs(a.im)); } /* >= |a| / sqrt 2 */
SPECIALIZED vreal c_abs_above(vcomplex a)          { return v_abs(a.re) + v_abs(a.im); }       /* <= |a| sqrt 2 */
/* clang-format on */

SPECIALIZED vcomplex c_select(vmask m, vcomplex a, vcomplex b)
{
    return (vcomplex){v_select(m, a.re, b.re), v_select(m, a.im, b.im)};
}

SPECIALIZED vcomplex c_mul(vcomplex a, vcomplex b)
{
    return (vcomplex){v_fnma(a.im, b.im, a.re * b.re), v_fma(a.im, b.re, a.re * b.im)};
}

/* conj(a) b */
SPECIALIZED vcomplex c_conj_mul(vcomplex a, vcomplex b)
{
    return (vcomplex){c_inner(a, b), c_cross(a, b)};
}

/* c + a b */
SPECIALIZED vcomplex c_fma(vcomplex a, vcomplex b, vcomplex c)
{
    return (vcomplex){v_fnma(a.im, b.im, v_fma(a.re, b.re, c.re)),
                      v_fma(a.im, b.re, v_fma(a.re, b.im, c.im))};
}

/* c - a b */
SPECIALIZED vcomplex c_fnma(vcomplex a, vcomplex b, vcomplex c)
{
    return (vcomplex){v_fma(a.im, b.im, v_fnma(a.re, b.re, c.re)),
                      v_fnma(a.im, b.re, v_fnma(a.re, b.im, c.im))};
}

/* c + conj(a) b */
SPECIALIZED vcomplex c_conj_fma(vcomplex a, vcomplex b, vcomplex c)
{
    return (vcomplex){v_fma(a.im, b.im, v_fma(a.re, b.re, c.re)),
                      v_fnma(a.im, b.re, v_fma(a.re, b.im, c.im))};
}

/* |a|, if its square is in range. */
SPECIALIZED vreal c_abs(vcomplex a) { return v_sqrt(c_norm(a)); }

/* The same for any a. */
SPECIALIZED vreal c_modulus(vcomplex a)
{
    const vreal unit = v_unit(c_abs_below(a), 2);
    return c_abs(c_scale(a, v_reciprocal_of_power(unit))) * unit;
}

/* 1 / a, for any normal a. It is 0 for 0. */
SPECIALIZED vcomplex c_reciprocal(vcomplex a)
{
    const vreal scale = v_reciprocal_of_power(v_unit(c_abs_below(a), 1));
    a = c_scale(a, scale);
    return c_scale(c_conj(a), scale / v_max(c_norm(a), v_splat(1)));
}

/* One of the square roots of a, given its modulus > 0. No part is found by cancellation. */
SPECIALIZED vcomplex c_root(vcomplex a, vreal modulus)
{
    const vreal sum = modulus + v_abs(a.re);
    const vreal weight = v_rsqrt(sum + sum);
    const vreal major = sum * weight, minor = a.im * weight;
    return c_select(a.re < 0, (vcomplex){minor, major}, (vcomplex){major, minor});
}

/* The one with a positive real part; of a negative number, the one above the real axis. */
SPECIALIZED vcomplex c_principal_root(vcomplex a, vreal modulus)
{
    const vcomplex root = c_root(a, modulus);
    return c_select(root.re < 0, c_neg(root), root);
}

#endif
