/* The values of a real matrix are refined in complex arithmetic. That parts a conjugate pair by
 * rounding, and where the values had no digit it may turn a pair into two real ones, or back. */
#ifndef JACPACK_REFINE_CONJUGATES_H
#define JACPACK_REFINE_CONJUGATES_H

#include "refine/eigensystem.h"

/* In the lanes of the mask, makes each value exactly real or half of a pair again, and updates
 * `pairs`, which is as find_paired_schur_form() leaves it. The vectors span what they spanned. */
#define restore_pairs KERNEL_NAME(restore_pairs)
void restore_pairs(vmask where, ptrdiff_t n, vreal *pairs, eigensystem e);

/* In the lanes of the mask, replaces the vector of a real value by a real one. */
#define make_real KERNEL_NAME(make_real)
void make_real(vmask where, ptrdiff_t n, vscalar *x);

#endif
