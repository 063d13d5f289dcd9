/* Jacobi's rotation of a Hermitian 2x2 block (Hahn, section 4.1). The other formulas build on it.
 */
#ifndef JACPACK_ROTATION_HERMITIAN_H
#define JACPACK_ROTATION_HERMITIAN_H

#include "rotation/block.h"

typedef struct {
    vreal cosine;
    vscalar sine, tangent;
} angle;

/* The rotation by at most 45 degrees that diagonalizes [[g, b], [conj b, -g]].
 *
 * With h = |g| + sqrt(g^2 + |b|^2) its first column is (h, sign(g) conj b), normalized; g = 0
 * counts as positive. h is a sum of positive terms, so even a minute sine has full relative
 * accuracy. TINY keeps b = 0 from being 0/0. Lanes that do not turn get exactly the identity; the
 * mask comes in last, so that the roots need not wait for it. */
SPECIALIZED angle jacobi_angle(vreal g, vscalar b, vmask turns)
{
    const vreal size = s_norm(b);
    const vreal h = v_abs(g) + v_sqrt(v_fma(g, g, size + TINY * TINY));
    const vreal length = v_fma(h, h, size);
    const vreal weight = v_rsqrt(length);
    const vscalar side = s_scale(s_conj(b), v_keep(turns, v_signed(v_splat(1), g + 0)));
    return (angle){v_select(turns & (length > h * h), h * weight, v_splat(1)),
                   s_scale(side, weight), s_scale(side, 1 / h)};
}

/* The diagonal moves by a correction, so that a small entry beside a large one keeps its digits. */
SPECIALIZED step hermitian_step(block a, vmask turns)
{
    const angle turn = jacobi_angle(half_gap(a).re, a.pq, turns);
    const vreal shift = s_mul(a.pq, turn.tangent).re;
    return (step){rotation_block(turn.cosine, turn.sine),
                  rotation_block(turn.cosine, s_conj(turn.sine)),
                  diagonal_block(s_real(a.pp.re + shift), s_real(a.qq.re - shift))};
}

#endif
