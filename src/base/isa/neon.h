/* AArch64: 128-bit vectors with fused multiply-add. */
#ifndef JACPACK_BASE_ISA_NEON_H
#define JACPACK_BASE_ISA_NEON_H

#define ISA neon
#define ISA_HAS_FMA
#define VECTOR_BYTES 16
#include "base/isa/wide.h"

#include <arm_neon.h>

/* clang-format off */
#ifdef JACPACK_PRECISION_C
#define NEON(operation) operation##_f32
SPECIALIZED unsigned p_bitmap(pmask m)          { return vaddvq_u32((uint32x4_t)m & (uint32x4_t){1, 2, 4, 8}); }
SPECIALIZED pack p_swap(pack a)                 { return vrev64q_f32(a); }
#else
#define NEON(operation) operation##_f64
SPECIALIZED unsigned p_bitmap(pmask m)          { return (unsigned)vaddvq_u64((uint64x2_t)m & (uint64x2_t){1, 2}); }
SPECIALIZED pack p_swap(pack a)                 { return vextq_f64(a, a, 1); }
#endif
SPECIALIZED pack p_max(pack a, pack b)          { return NEON(vmaxq)(a, b); }
SPECIALIZED pack p_min(pack a, pack b)          { return NEON(vminq)(a, b); }
SPECIALIZED pack p_fma(pack a, pack b, pack c)  { return NEON(vfmaq)(c, a, b); }
SPECIALIZED pack p_fnma(pack a, pack b, pack c) { return NEON(vfmsq)(c, a, b); }
SPECIALIZED pack p_sqrt(pack a)                 { return NEON(vsqrtq)(a); }
SPECIALIZED pack p_zip_low(pack a, pack b)      { return NEON(vzip1q)(a, b); }
SPECIALIZED pack p_zip_high(pack a, pack b)     { return NEON(vzip2q)(a, b); }
SPECIALIZED narrow_pack p_fold(pack a)          { return a; }
/* clang-format on */

#endif
