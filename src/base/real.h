/* The scalars of a real matrix, with the operations of base/complex.h. */
#ifndef JACPACK_BASE_REAL_H
#define JACPACK_BASE_REAL_H

#include "base/vector.h"

typedef struct {
    vreal re;
} vscalar;

/* clang-format off */
SPECIALIZED vscalar s_real(vreal x)                             { return (vscalar){x}; }
SPECIALIZED vscalar s_of(vreal re, vreal im)                    { (void)im; return s_real(re); }
SPECIALIZED vreal s_imag(vscalar a)                             { (void)a; return v_splat(0); }
SPECIALIZED vscalar s_conj(vscalar a)                           { return a; }
SPECIALIZED vscalar s_neg(vscalar a)                            { return s_real(-a.re); }
SPECIALIZED vscalar s_add(vscalar a, vscalar b)                 { return s_real(a.re + b.re); }
SPECIALIZED vscalar s_sub(vscalar a, vscalar b)                 { return s_real(a.re - b.re); }
SPECIALIZED vscalar s_scale(vscalar a, vreal x)                 { return s_real(a.re * x); }
SPECIALIZED vscalar s_keep(vmask m, vscalar a)                  { return s_real(v_keep(m, a.re)); }
SPECIALIZED vscalar s_select(vmask m, vscalar a, vscalar b)     { return s_real(v_select(m, a.re, b.re)); }
SPECIALIZED vreal s_inner(vscalar a, vscalar b)                 { return a.re * b.re; }
SPECIALIZED vreal s_norm(vscalar a)                             { return a.re * a.re; }
SPECIALIZED vreal s_abs(vscalar a)                              { return v_abs(a.re); }
SPECIALIZED vreal s_abs_below(vscalar a)                        { return s_abs(a); }
SPECIALIZED vreal s_abs_above(vscalar a)                        { return s_abs(a); }
SPECIALIZED vscalar s_mul(vscalar a, vscalar b)                 { return s_scale(a, b.re); }
SPECIALIZED vscalar s_conj_mul(vscalar a, vscalar b)            { return s_mul(a, b); }
SPECIALIZED vscalar s_fma(vscalar a, vscalar b, vscalar c)      { return s_real(v_fma(a.re, b.re, c.re)); }
SPECIALIZED vscalar s_fnma(vscalar a, vscalar b, vscalar c)     { return s_real(v_fnma(a.re, b.re, c.re)); }
SPECIALIZED vscalar s_reciprocal(vscalar a)                     { return s_real(v_keep(a.re != 0, 1 / a.re)); }
SPECIALIZED vscalar s_conj_fma(vscalar a, vscalar b, vscalar c) { return s_fma(a, b, c); }
/* clang-format on */

#endif
