/* The two rotations that diagonalize any 2x2 block (Hahn, section 5). */
#ifndef JACPACK_ROTATION_SVD_H
#define JACPACK_ROTATION_SVD_H

#include "rotation/hermitian.h"

/* The rotation that takes (x, y), of length about 1, to (image, 0). */
typedef struct {
    vreal cosine;
    vscalar sine, image, inverse; /* inverse = 1 / image */
} givens;

/* Weights of |x| (|x|, phase(x) conj y) need no modulus. An x too small for that is raised to a
 * size that still moves the vector by far less than a rounding error. */
SPECIALIZED givens givens_rotation(vscalar x, vscalar y)
{
    x.re = v_select(s_abs_below(x) < EPSILON * EPSILON, v_splat(EPSILON * EPSILON), x.re);
    const vreal first = s_norm(x), both = first + s_norm(y);
    const vreal weight = v_rsqrt(first * v_max(both, v_splat(0x1p-4F))); /* finite for (0, 0) too */
    const vmask turned = both > first;
    return (givens){v_select(turned, first * weight, v_splat(1)), s_scale(s_conj_mul(y, x), weight),
                    s_scale(x, v_select(turned, both * weight, v_splat(1))),
                    s_scale(s_conj(x), weight)};
}

/* The rotation by the other angle, which exchanges the results. Its cosine is positive too. */
SPECIALIZED block complementary_rotation(angle turn)
{
    const polar sine = s_polar(turn.sine);
    return rotation_block(sine.modulus, s_scale(sine.phase, -turn.cosine));
}

/* The right rotation makes the columns orthogonal: it is Jacobi's for A^H A. The left one is
 * derived from it, by turning the longer column onto its axis, so the two always fit. The shorter
 * column may be all cancellation, so its diagonal entry comes from the determinant, which the
 * rotations preserve. Columns that are orthogonal already are not turned, which keeps the angles
 * small in a cluster. The diagonal stays complex until the end.
 *
 * The longer column keeps its place. The `paper` lets the larger diagonal entry keep its place
 * instead, which may take the larger angle on the right. */
SPECIALIZED step svd_step(block a, vmask turns, bool paper)
{
    a.pq = s_keep(turns, a.pq);
    a.qp = s_keep(turns, a.qp);
    const vreal unit = v_unit(v_max(v_max(s_abs_below(a.pp), s_abs_below(a.qq)),
                                    v_max(s_abs_below(a.pq), s_abs_below(a.qp))),
                              1);
    const vreal scale = v_reciprocal_of_power(unit);
    block b = {s_scale(a.pp, scale), s_scale(a.pq, scale), s_scale(a.qp, scale),
               s_scale(a.qq, scale)};
    const vscalar determinant = s_fnma(b.pq, a.qp, s_mul(b.pp, a.qq)); /* scaled once */

    const vreal first = s_norm(b.pp) + s_norm(b.qp), second = s_norm(b.pq) + s_norm(b.qq);
    const vscalar overlap = s_conj_fma(b.qp, b.qq, s_conj_mul(b.pp, b.pq));
    const vmask oblique = s_abs_above(overlap) > (EPSILON / 2) * v_min(first, second);
    const angle turn = jacobi_angle((first - second) / 2, overlap, oblique);
    block right = rotation_block(turn.cosine, turn.sine);
    vmask flip = first < second;
    if (paper) {
        const vmask other = oblique & (flip ^ (s_norm(b.pp) < s_norm(b.qq)));
        right = block_select(other, complementary_rotation(turn), right);
        flip ^= other;
    }
    mix(SVD, &right, &b.pp, &b.pq);
    mix(SVD, &right, &b.qp, &b.qq);

    const givens g = givens_rotation(s_select(flip, b.qq, b.pp), s_select(flip, b.pq, b.qp));
    const vscalar large = s_scale(g.image, v_keep(turns, unit)),
                  small = s_mul(determinant, g.inverse);
    const vscalar sine = s_select(flip, s_neg(s_conj(g.sine)), g.sine);
    return (step){right, rotation_block(g.cosine, sine),
                  diagonal_block(s_select(turns, s_select(flip, small, large), a.pp),
                                 s_select(turns, s_select(flip, large, small), a.qq))};
}

#endif
