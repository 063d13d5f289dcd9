/* The numbers of a kernel that solves one matrix at a time: plain reals, in ISO C. */
#ifndef JACPACK_BASE_ONE_LANE_H
#define JACPACK_BASE_ONE_LANE_H

#include "base/precision.h"

#include <string.h>

/* Masks are combined by & and |, as they must be at any other width. */
#if defined(__clang__) && __clang_major__ >= 14
#pragma clang diagnostic ignored "-Wbitwise-instead-of-logical"
#endif

enum { WIDTH = 1 };
typedef real vreal;
typedef int vmask;
typedef real_bits vbits;

/* clang-format off */
SPECIALIZED vreal v_splat(real x)                     { return x; }
SPECIALIZED real v_lane(vreal v, int lane)            { (void)lane; return v; }
SPECIALIZED void v_set(vreal *v, int lane, real x)    { (void)lane; *v = x; }
SPECIALIZED vbits v_to_bits(vreal v)                  { vbits b; memcpy(&b, &v, sizeof b); return b; }
SPECIALIZED vreal v_from_bits(vbits b)                { vreal v; memcpy(&v, &b, sizeof v); return v; }
SPECIALIZED vmask v_not(vmask m)                      { return !m; }
SPECIALIZED unsigned v_bitmap(vmask m)                { return (unsigned)m; }
SPECIALIZED vreal v_select(vmask m, vreal a, vreal b) { return m ? a : b; }
SPECIALIZED vreal v_keep(vmask m, vreal a)            { return m ? a : 0; }
SPECIALIZED vreal v_abs(vreal a)                      { return real_abs(a); }
SPECIALIZED vreal v_max(vreal a, vreal b)             { return a > b ? a : b; }
SPECIALIZED vreal v_min(vreal a, vreal b)             { return a < b ? a : b; }
SPECIALIZED vreal v_sqrt(vreal a)                     { return real_sqrt(a); }
#ifdef ISA_HAS_FMA
SPECIALIZED vreal v_fma(vreal a, vreal b, vreal c)    { return _Generic(a, float: fmaf, default: fma)(a, b, c); }
#else
SPECIALIZED vreal v_fma(vreal a, vreal b, vreal c)    { return c + a * b; }
#endif
SPECIALIZED vreal v_fnma(vreal a, vreal b, vreal c)   { return v_fma(-a, b, c); }
/* clang-format on */

#endif
