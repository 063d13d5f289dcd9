/* `vscalar`: an entry of the matrix in each lane, complex or, with JACPACK_REAL, real. At width 1
 * it has the layout that BLAS expects. */
#ifndef JACPACK_BASE_SCALAR_H
#define JACPACK_BASE_SCALAR_H

#include "base/complex.h"

#ifdef JACPACK_REAL
#include "base/real.h"
#else
typedef vcomplex vscalar;
#define s_of c_of
#define s_imag c_imag
#define s_real c_real
#define s_conj c_conj
#define s_neg c_neg
#define s_add c_add
#define s_sub c_sub
#define s_scale c_scale
#define s_keep c_keep
#define s_select c_select
#define s_inner c_inner
#define s_cross c_cross
#define s_norm c_norm
#define s_abs c_abs
#define s_abs_below c_abs_below
#define s_abs_above c_abs_above
#define s_mul c_mul
#define s_conj_mul c_conj_mul
#define s_fma c_fma
#define s_fnma c_fnma
#define s_conj_fma c_conj_fma
#define s_reciprocal c_reciprocal
#define s_root c_root
#define s_principal_root c_principal_root
#endif

SPECIALIZED vcomplex c_widened(vscalar a) { return c_of(a.re, s_imag(a)); }

SPECIALIZED vscalar s_splat(real x) { return s_real(v_splat(x)); }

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

SPECIALIZED vscalar s_divide(vscalar a, vreal x) { return s_of(a.re / x, s_imag(a) / x); }

/* a / size, given size = |a| > 0. */
SPECIALIZED vscalar s_phase(vscalar a, vreal size)
{
    return PARTS == 1 ? s_real(v_signed(v_splat(1), a.re)) : s_divide(a, size);
}

SPECIALIZED polar s_polar(vscalar a)
{
    if (PARTS == 1)
        return (polar){v_abs(a.re), s_phase(s_real(a.re + 0), v_splat(1))};
    const vreal size = s_abs_below(a);
    const vreal unit = v_unit(size, 1);
    vscalar scaled = s_scale(a, v_reciprocal_of_power(unit));
    scaled.re = v_select(size > 0, scaled.re, v_splat(1));
    const vreal length = s_abs(scaled);
    return (polar){v_keep(size > 0, length) * unit, s_divide(scaled, length)};
}

/* One lane, as the PARTS reals of a C number. */
SPECIALIZED void s_get(const vscalar *a, int lane, real parts[PARTS])
{
    for (int part = 0; part < PARTS; part++)
        parts[part] = v_lane(part ? s_imag(*a) : a->re, lane);
}

SPECIALIZED void s_set(vscalar *a, int lane, const real parts[PARTS])
{
    v_set(&a->re, lane, parts[0]);
#ifndef JACPACK_REAL
    v_set(&a->im, lane, parts[1]);
#endif
}

#endif
