/* The norm-reducing step of the general eigenproblem, after Eberlein: a shear that brings the
 * matrix closer to a normal one, then a rotation that brings it closer to a diagonal one. */
#ifndef JACPACK_ROTATION_GENERAL_H
#define JACPACK_ROTATION_GENERAL_H

#include "rotation/hermitian.h"
#include "rotation/similarity.h"

/* b = b t. `kind` is a unitary problem if the diagonal of t is real. */
SPECIALIZED void block_times(enum problem kind, block *b, const block *t)
{
    mix(kind, t, &b->pp, &b->pq);
    mix(kind, t, &b->qp, &b->qq);
}

/* t^-1 b t for a traceless b, and a t of determinant 1 with a real diagonal. */
SPECIALIZED block traceless_similarity(block b, block t)
{
    const block inverse = cofactors(t);
    block_times(HERMITIAN, &b, &t);
    mix(HERMITIAN, &inverse, &b.pp, &b.qp);
    mix(HERMITIAN, &inverse, &b.pq, &b.qq);
    b.qq = s_neg(b.pp);
    return b;
}

/* The shear is I + T, normalized, with T Hermitian and traceless: its diagonal balances rows and
 * columns p and q. The gradient of |A|_F^2 in T is the block of C = A^H A - A A^H, and T is
 * Newton's step for a bound on the curvature, so |T| <= 1/2 and the norm falls.
 *
 * A normal block is its mean plus root times a Hermitian matrix. So the rotation is Jacobi's for
 * the Hermitian part of conj(root) B, which for any B gives the largest diagonal. */
SPECIALIZED step general_step(block a, splitting s, const surroundings *outer)
{
    const gram *rows = &outer->rows, *columns = &outer->columns;
    const vreal imbalance = (columns->pp - columns->qq) - (rows->pp - rows->qq) +
                            2 * (s_norm(a.qp) - s_norm(a.pq)); /* c_pp - c_qq */
    const vscalar inner = s_sub(s_conj_mul(s.gap, a.pq), s_conj_mul(a.qp, s.gap));
    const vscalar commutator = s_add(s_sub(columns->pq, s_conj(rows->pq)), s_add(inner, inner));
    const vreal rate = -1 / (outer_norm(outer) + 4 * s.spread + TINY);
    const vreal stretch = imbalance * rate / 2;
    const vscalar slant = s_scale(commutator, rate);
    const vreal weight = v_rsqrt(v_fnma(stretch, stretch, 1 - s_norm(slant)));
    block r = {s_real((1 + stretch) * weight), s_scale(slant, weight),
               s_scale(s_conj(slant), weight), s_real((1 - stretch) * weight)};
    block b = traceless_similarity((block){s.gap, a.pq, a.qp, s_neg(s.gap)}, r);

    const angle turn =
        jacobi_angle(2 * s_inner(s.root, b.pp), s_conj_fma(b.qp, s.root, s_conj_mul(s.root, b.pq)),
                     v_all_if(true));
    const block rotation = rotation_block(turn.cosine, turn.sine);
    b = traceless_similarity(b, rotation);
    block_times(HERMITIAN, &r, &rotation);
    return (step){r, cofactors(r), with_trace_of(a, b.pp, b.pq, b.qp)};
}

#endif
