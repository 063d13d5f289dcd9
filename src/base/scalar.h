/* `vscalar`: an entry of the matrix in each lane, complex or, with JACPACK_REAL, real. At width 1
 * it has the layout that BLAS expects. */
#ifndef JACPACK_BASE_SCALAR_H
#define JACPACK_BASE_SCALAR_H

#ifdef JACPACK_REAL
#include "base/real.h"
#else
#include "base/complex.h"
#endif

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

SPECIALIZED polar s_polar(vscalar a)
{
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
