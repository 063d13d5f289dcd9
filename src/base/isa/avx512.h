/* x86-64 with AVX-512 F and DQ: 512-bit vectors. */
#ifndef JACPACK_BASE_ISA_AVX512_H
#define JACPACK_BASE_ISA_AVX512_H

#define ISA avx512
#define ISA_HAS_FMA
#define VECTOR_BYTES 64
#include "base/isa/wide.h"

#include <immintrin.h>

#ifdef JACPACK_PRECISION_C
#define AVX(operation) _mm512_##operation##_ps
#define AVX_SIGNS _mm512_movepi32_mask
#define AVX_QUARTER _mm512_extractf32x4_ps
#define SWAPPED_PAIRS 0xB1
#else
#define AVX(operation) _mm512_##operation##_pd
#define AVX_SIGNS _mm512_movepi64_mask
#define AVX_QUARTER _mm512_extractf64x2_pd
#define SWAPPED_PAIRS 0x55
#endif

/* clang-format off */
SPECIALIZED unsigned p_bitmap(pmask m)          { return AVX_SIGNS((__m512i)m); }
SPECIALIZED pack p_max(pack a, pack b)          { return AVX(max)(a, b); }
SPECIALIZED pack p_min(pack a, pack b)          { return AVX(min)(a, b); }
SPECIALIZED pack p_fma(pack a, pack b, pack c)  { return AVX(fmadd)(a, b, c); }
SPECIALIZED pack p_fnma(pack a, pack b, pack c) { return AVX(fnmadd)(a, b, c); }
SPECIALIZED pack p_sqrt(pack a)                 { return AVX(sqrt)(a); }
SPECIALIZED pack p_zip_low(pack a, pack b)      { return AVX(unpacklo)(a, b); }
SPECIALIZED pack p_zip_high(pack a, pack b)     { return AVX(unpackhi)(a, b); }
SPECIALIZED pack p_swap(pack a)                 { return AVX(permute)(a, SWAPPED_PAIRS); }
/* clang-format on */

SPECIALIZED narrow_pack p_fold(pack a)
{
    return (AVX_QUARTER(a, 0) + AVX_QUARTER(a, 1)) + (AVX_QUARTER(a, 2) + AVX_QUARTER(a, 3));
}

/* A square root and a division of this width hold the divider for some 35 cycles. The 14-bit
 * estimate y has e = 1 - a y^2 below 2^-13, so four terms of y (1 - e)^(-1/2) reach 2^-53. */
#define ISA_HAS_RSQRT
SPECIALIZED pack p_rsqrt(pack a)
{
    const pack y = AVX(rsqrt14)(a);
    const pack e = p_fnma(a * y, y, p_splat(1));
    pack series = p_splat(0.5F);
    if (sizeof(real) > sizeof(float))
        series = p_fma(p_fma(e, p_splat(0.3125F), p_splat(0.375F)), e, series);
    return p_fma(y * e, series, y);
}

#endif
