/* The scalars of a complex matrix, with the real and the imaginary parts apart. */
#ifndef JACPACK_BASE_COMPLEX_H
#define JACPACK_BASE_COMPLEX_H

#include "base/vector.h"

typedef struct {
    vreal re, im;
} vscalar;

/* clang-format off */
SPECIALIZED vscalar s_of(vreal re, vreal im)      { return (vscalar){re, im}; }
SPECIALIZED vreal s_imag(vscalar a)               { return a.im; }
SPECIALIZED vscalar s_real(vreal x)               { return (vscalar){x, v_splat(0)}; }
SPECIALIZED vscalar s_conj(vscalar a)             { return (vscalar){a.re, -a.im}; }
SPECIALIZED vscalar s_neg(vscalar a)              { return (vscalar){-a.re, -a.im}; }
SPECIALIZED vscalar s_add(vscalar a, vscalar b)   { return (vscalar){a.re + b.re, a.im + b.im}; }
SPECIALIZED vscalar s_sub(vscalar a, vscalar b)   { return (vscalar){a.re - b.re, a.im - b.im}; }
SPECIALIZED vscalar s_scale(vscalar a, vreal x)   { return (vscalar){a.re * x, a.im * x}; }
SPECIALIZED vscalar s_keep(vmask m, vscalar a)    { return (vscalar){v_keep(m, a.re), v_keep(m, a.im)}; }
SPECIALIZED vreal s_inner(vscalar a, vscalar b)   { return v_fma(a.re, b.re, a.im * b.im); }  /* Re conj(a) b */
SPECIALIZED vreal s_cross(vscalar a, vscalar b)   { return v_fnma(a.im, b.re, a.re * b.im); } /* Im conj(a) b */
SPECIALIZED vreal s_norm(vscalar a)               { return s_inner(a, a); }                   /* |a|^2 */
SPECIALIZED vreal s_abs_below(vscalar a)          { return v_max(v_abs(a.re), v_abs(a.im)); } /* >= |a| / sqrt 2 */
SPECIALIZED vreal s_abs_above(vscalar a)          { return v_abs(a.re) + v_abs(a.im); }       /* <= |a| sqrt 2 */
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

/* |a|, if its square is in range. */
SPECIALIZED vreal s_abs(vscalar a) { return v_sqrt(s_norm(a)); }

/* One of the square roots of a, given its modulus > 0. No part is found by cancellation. */
SPECIALIZED vscalar s_root(vscalar a, vreal modulus)
{
    const vreal sum = modulus + v_abs(a.re);
    const vreal weight = v_rsqrt(sum + sum);
    const vreal major = sum * weight, minor = a.im * weight;
    return s_select(a.re < 0, (vscalar){minor, major}, (vscalar){major, minor});
}

/* The one with a positive real part; of a negative number, the one above the real axis. */
SPECIALIZED vscalar s_principal_root(vscalar a, vreal modulus)
{
    const vscalar root = s_root(a, modulus);
    return s_select(root.re < 0, s_neg(root), root);
}

#endif
