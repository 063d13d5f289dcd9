/* The unitary R for which R^T A R is diagonal, for a complex symmetric 2x2 block (Hahn,
 * section 4.2). */
#ifndef JACPACK_ROTATION_TAKAGI_H
#define JACPACK_ROTATION_TAKAGI_H

#include "rotation/hermitian.h"

/* If |p| = |q|, their sum is at right angles to their difference, whose direction is the better
 * known where the sum cancels. */
SPECIALIZED vscalar direction_in_tie(vscalar sum, vscalar difference)
{
    const vscalar across = s_of(-s_imag(difference), difference.re);
    return s_select(s_norm(sum) >= s_norm(across), sum,
                    s_select(s_inner(across, sum) < 0, s_neg(across), across));
}

/* For A = [[a, b], [b, d]], the phase u of b and the sine e sin(t) with |e| = 1, the new pivot is
 *
 *   u (|b| cos(2t) - sin(2t) (conj(e) a - e d) conj(u) / 2).
 *
 * The bracket is real if e is the phase of conj(m), m = conj(a) u + d conj(u); what remains is
 * the Hermitian problem for t. Its gap equals (|a|^2 - |d|^2) / 2, but is taken from the computed
 * m so that the two fit when m is mostly rounding error. u and m need only the right direction,
 * so powers of two normalize them.
 *
 * m vanishes when the block's values are equal, and then every e will do. e = phase(a conj(u))
 * gives the smallest angle, which keeps the convergence quadratic in a cluster. It leaves about
 * |b| |m| / |a| in the pivot, and is taken whenever that is negligible.
 *
 * In the `paper`, |a| = |d| counts as a positive gap. Rounding must not decide that tie. */
SPECIALIZED step takagi_step(block a, vmask turns, bool paper)
{
    const vreal size = s_abs_below(a.pq);
    const vscalar u = s_direction(a.pq);
    const vscalar p = s_conj_mul(a.pp, u), q = s_conj_mul(u, a.qq);
    vscalar m = s_add(p, q);
    const vreal negligible = (EPSILON / 8) * (s_abs_below(a.pp) * s_abs_below(a.qq));
    const vmask equal = (s_abs_below(m) * size <= negligible) & turns;
    if (paper)
        m = s_select(s_norm(a.pp) == s_norm(a.qq), direction_in_tie(m, s_sub(p, q)), m);
    if (v_any(equal))
        m = s_direction(s_select(equal, s_select(s_abs_below(p) > 0, p, s_splat(1)), m));
    else
        m = s_direction(m);

    vreal gap = s_inner(m, s_sub(p, q)) / 2;
    if (paper)
        gap = v_keep((s_norm(a.pp) != s_norm(a.qq)) | (v_abs(gap) > 8 * EPSILON * s_abs_above(p)),
                     gap);
    const angle turn = jacobi_angle(gap, s_scale(m, s_inner(u, a.pq)), turns);
    const block r = rotation_block(turn.cosine, turn.sine);
    return (step){r, r,
                  diagonal_block(s_add(a.pp, s_mul(turn.tangent, a.pq)),
                                 s_sub(a.qq, s_conj_mul(turn.tangent, a.pq)))};
}

#endif
