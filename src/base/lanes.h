/* The numbers of a kernel that solves a batch: a pack, with one matrix in each lane. */
#ifndef JACPACK_BASE_LANES_H
#define JACPACK_BASE_LANES_H

enum { WIDTH = PACK };
typedef pack vreal;
typedef pmask vmask;
typedef pbits vbits;

#define v_splat p_splat
#define v_lane p_lane
#define v_set p_set
#define v_to_bits p_to_bits
#define v_from_bits p_from_bits
#define v_not p_not
#define v_bitmap p_bitmap
#define v_select p_select
#define v_keep p_keep
#define v_abs p_abs
#define v_max p_max
#define v_min p_min
#define v_sqrt p_sqrt
#define v_fma p_fma
#define v_fnma p_fnma

#endif
