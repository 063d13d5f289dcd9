/* The shift of a step on a complex Hessenberg matrix. */
#ifndef JACPACK_START_SHIFT_H
#define JACPACK_START_SHIFT_H

#include "rotation/similarity.h"

/* The shift less the last entry. It is Wilkinson's: the value of the last block that is nearer to
 * that entry. Every tenth is another, which breaks the cycles of matrices such as a cyclic shift.
 */
SPECIALIZED vscalar shift_offset(block b, int steps)
{
    if (steps % 10 == 9)
        return s_real(s_abs_above(b.qp) * (steps % 20 == 9 ? 0.75F : -0.4375F));
    const vscalar gap = half_gap(b), product = s_mul(b.pq, b.qp);
    const vreal unit = v_unit(v_max(s_abs_below(gap), v_rough_root(s_abs_below(product))), 1);
    const vreal scale = v_reciprocal_of_power(unit);
    const vscalar scaled = s_scale(s_scale(product, scale), scale), twice = s_scale(gap, 2 * scale);
    const splitting split = splitting_of((block){twice, scaled, s_splat(1), s_splat(0)});
    const vscalar sum = s_add(split.gap, split.root);
    return s_scale(s_conj_mul(sum, scaled), -unit / v_max(s_norm(sum), v_splat(0.25F)));
}

#endif
