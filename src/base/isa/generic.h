/* 128-bit vectors with whatever instructions every processor of the target has. */
#ifndef JACPACK_BASE_ISA_GENERIC_H
#define JACPACK_BASE_ISA_GENERIC_H

#define ISA generic
#define VECTOR_BYTES 16
#include "base/isa/wide.h"

/* The lanes of a and b with these numbers, which run on from a into b. */
#ifdef __clang__
#define SHUFFLE(a, b, ...) __builtin_shufflevector(a, b, __VA_ARGS__)
#else
typedef real_bits lane_numbers __attribute__((vector_size(VECTOR_BYTES)));
#define SHUFFLE(a, b, ...) __builtin_shuffle(a, b, (lane_numbers){__VA_ARGS__})
#endif

/* clang-format off */
SPECIALIZED pack p_max(pack a, pack b)          { return p_select(a > b, a, b); }
SPECIALIZED pack p_min(pack a, pack b)          { return p_select(a < b, a, b); }
SPECIALIZED pack p_fma(pack a, pack b, pack c)  { return c + a * b; }
SPECIALIZED pack p_fnma(pack a, pack b, pack c) { return c - a * b; }
SPECIALIZED narrow_pack p_fold(pack a)          { return a; }
#ifdef JACPACK_PRECISION_C
SPECIALIZED pack p_zip_low(pack a, pack b)      { return SHUFFLE(a, b, 0, 4, 1, 5); }
SPECIALIZED pack p_zip_high(pack a, pack b)     { return SHUFFLE(a, b, 2, 6, 3, 7); }
SPECIALIZED pack p_swap(pack a)                 { return SHUFFLE(a, a, 1, 0, 3, 2); }
#else
SPECIALIZED pack p_zip_low(pack a, pack b)      { return SHUFFLE(a, b, 0, 2); }
SPECIALIZED pack p_zip_high(pack a, pack b)     { return SHUFFLE(a, b, 1, 3); }
SPECIALIZED pack p_swap(pack a)                 { return SHUFFLE(a, a, 1, 0); }
#endif
/* clang-format on */

SPECIALIZED unsigned p_bitmap(pmask m)
{
    unsigned bitmap = 0;
    for (int lane = 0; lane < PACK; lane++)
        bitmap |= (unsigned)m[lane] & 1U << lane;
    return bitmap;
}

SPECIALIZED pack p_sqrt(pack a)
{
    for (int lane = 0; lane < PACK; lane++)
        a[lane] = real_sqrt(a[lane]);
    return a;
}

#endif
