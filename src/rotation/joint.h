/* One rotation for the 2x2 blocks of several Hermitian matrices (Cardoso and Souloumiac, SIMAX 17,
 * 1996).
 *
 * The traceless part [[g, b], [conj b, -g]] of a block is a vector (g, Re b, Im b), which a
 * rotation turns in space. The sum of all |b|^2 is least if the principal axis of these vectors is
 * turned to (1, 0, 0). So the best rotation is Jacobi's for a block along that axis. The vectors of
 * commuting blocks are parallel, and one step of the power method from the longest finds the axis.
 */
#ifndef JACPACK_ROTATION_JOINT_H
#define JACPACK_ROTATION_JOINT_H

#include "rotation/hermitian.h"

typedef struct {
    vreal g;
    vscalar b;
} traceless;

SPECIALIZED traceless traceless_part(block a) { return (traceless){half_gap(a).re, a.pq}; }

SPECIALIZED vreal traceless_inner(traceless x, traceless y)
{
    return v_fma(x.g, y.g, s_inner(x.b, y.b));
}

/* It is at least as long as the longest of the vectors, which must not be zero in the mask. */
SPECIALIZED traceless principal_axis(ptrdiff_t count, const block *blocks, vmask where)
{
    traceless longest = traceless_part(blocks[0]);
    vreal length = traceless_inner(longest, longest);
    for (ptrdiff_t i = 1; i < count; i++) {
        const traceless x = traceless_part(blocks[i]);
        const vreal own = traceless_inner(x, x);
        longest = (traceless){v_select(own > length, x.g, longest.g),
                              s_select(own > length, x.b, longest.b)};
        length = v_max(length, own);
    }
    const vreal inverse = 1 / v_select(where, length, v_splat(1));
    traceless axis = {v_splat(0), s_splat(0)};
    for (ptrdiff_t i = 0; i < count; i++) {
        const traceless x = traceless_part(blocks[i]);
        const vreal weight = traceless_inner(x, longest) * inverse;
        axis = (traceless){v_fma(weight, x.g, axis.g), s_add(axis.b, s_scale(x.b, weight))};
    }
    return axis;
}

/* R^H A R for any rotation. The identity changes no bit. */
SPECIALIZED block rotated_block(block a, vreal cosine, vscalar sine)
{
    const vreal g = half_gap(a).re;
    const vscalar product = s_mul(a.pq, sine);
    const vreal shift = 2 * v_fnma(s_norm(sine), g, cosine * product.re);
    const vscalar loss = s_add(s_conj(product), s_real(2 * cosine * g));
    const vscalar pq = s_fnma(s_conj(sine), loss, s_scale(a.pq, cosine * cosine));
    return (block){s_real(a.pp.re + shift), pq, s_conj(pq), s_real(a.qq.re - shift)};
}

SPECIALIZED vreal joint_pivot_norm(ptrdiff_t count, const block *blocks)
{
    vreal sum = v_splat(0);
    for (ptrdiff_t i = 0; i < count; i++)
        sum += s_norm(blocks[i].pq);
    return sum;
}

/* Rotates the blocks, in the lanes of the mask where that takes more than `least_gain` from the sum
 * of their squared pivots. Returns what it takes, and sets the rotation. What a rotation cannot
 * take is the failure of the matrices to commute. */
SPECIALIZED vreal joint_step(ptrdiff_t count, block *blocks, vmask where, vreal least_gain,
                             block *rotation)
{
    const traceless axis = principal_axis(count, blocks, where);
    const angle turn = jacobi_angle(axis.g, axis.b, where);
    vreal gain = joint_pivot_norm(count, blocks);
    for (ptrdiff_t i = 0; i < count; i++)
        gain -= s_norm(rotated_block(blocks[i], turn.cosine, turn.sine).pq);
    where &= gain > least_gain;
    *rotation = rotation_block(v_select(where, turn.cosine, v_splat(1)), s_keep(where, turn.sine));
    for (ptrdiff_t i = 0; i < count; i++)
        blocks[i] = rotated_block(blocks[i], rotation->pp.re, rotation->qp);
    return v_keep(where, gain);
}

#endif
