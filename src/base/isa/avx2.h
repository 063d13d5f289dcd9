/* x86-64 with AVX2 and FMA: 256-bit vectors. */
#ifndef JACPACK_BASE_ISA_AVX2_H
#define JACPACK_BASE_ISA_AVX2_H

#define ISA avx2
#define ISA_HAS_FMA
#define ISA_HAS_SELECT
#define VECTOR_BYTES 32
#include "base/isa/wide.h"

#include <immintrin.h>

#ifdef JACPACK_PRECISION_C
#define AVX(operation) _mm256_##operation##_ps
#define SWAPPED_PAIRS 0xB1
#else
#define AVX(operation) _mm256_##operation##_pd
#define SWAPPED_PAIRS 0x5
#endif

/* clang-format off */
SPECIALIZED unsigned p_bitmap(pmask m)             { return (unsigned)AVX(movemask)((pack)m); }
SPECIALIZED pack p_select(pmask m, pack a, pack b) { return AVX(blendv)(b, a, (pack)m); }
SPECIALIZED pack p_max(pack a, pack b)             { return AVX(max)(a, b); }
SPECIALIZED pack p_min(pack a, pack b)             { return AVX(min)(a, b); }
SPECIALIZED pack p_fma(pack a, pack b, pack c)     { return AVX(fmadd)(a, b, c); }
SPECIALIZED pack p_fnma(pack a, pack b, pack c)    { return AVX(fnmadd)(a, b, c); }
SPECIALIZED pack p_sqrt(pack a)                    { return AVX(sqrt)(a); }
SPECIALIZED pack p_zip_low(pack a, pack b)         { return AVX(unpacklo)(a, b); }
SPECIALIZED pack p_zip_high(pack a, pack b)        { return AVX(unpackhi)(a, b); }
SPECIALIZED pack p_swap(pack a)                    { return AVX(permute)(a, SWAPPED_PAIRS); }
SPECIALIZED narrow_pack p_fold(pack a)             { return AVX(extractf128)(a, 0) + AVX(extractf128)(a, 1); }
/* clang-format on */

#endif
