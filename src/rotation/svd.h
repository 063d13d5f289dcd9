/* The two rotations that diagonalize any complex 2x2 block. */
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

/* The right rotation makes the columns orthogonal: it is Jacobi's for A^H A. The left one is
 * derived from it, by turning the longer column onto its axis, so the two always fit. The shorter
 * column may be all cancellation, so its diagonal entry comes from the determinant, which the
 * rotations preserve. Columns that are orthogonal already are not turned, which keeps the angles
 * small in a cluster. The diagonal stays complex until the end. */
SPECIALIZED step svd_step(block a, vmask turns)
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
    const block right = rotation_block(turn.cosine, turn.sine);
    mix(SVD, &right, &b.pp, &b.pq);
    mix(SVD, &right, &b.qp, &b.qq);

    const vmask flip = first < second;
    const givens g = givens_rotation(s_select(flip, b.qq, b.pp), s_select(flip, b.pq, b.qp));
    const vscalar large = s_scale(g.image, v_keep(turns, unit)),
                  small = s_mul(determinant, g.inverse);
    const vscalar sine = {v_select(flip, -g.sine.re, g.sine.re), g.sine.im};
    return (step){right, rotation_block(g.cosine, sine),
                  diagonal_block(s_select(turns, s_select(flip, small, large), a.pp),
                                 s_select(turns, s_select(flip, large, small), a.qq))};
}

/* A real block is a multiple of a rotation plus a multiple of a reflection. The difference of the
 * two angles turns the first to a multiple of I, their sum the second to one of diag(1, -1); each
 * is twice a Jacobi angle. This is accurate in norm only, which is all that a real form is. */
SPECIALIZED step real_svd_step(block a, vmask turns)
{
    const vreal skew = (a.qp.re - a.pq.re) / 2, shear = (a.qp.re + a.pq.re) / 2;
    const angle x = jacobi_angle(half_gap(a).re, s_real(shear), turns);
    const angle y = jacobi_angle((a.pp.re + a.qq.re) / 2, s_real(skew), turns);
    const vreal cc = x.cosine * y.cosine, ss = x.sine.re * y.sine.re;
    const vreal sc = x.sine.re * y.cosine, cs = x.cosine * y.sine.re;
    const vreal common = skew * y.tangent.re, apart = shear * x.tangent.re;
    return (step){
        rotation_block(cc + ss, s_real(sc - cs)), rotation_block(cc - ss, s_real(sc + cs)),
        diagonal_block(s_real(a.pp.re + (common + apart)), s_real(a.qq.re + (common - apart)))};
}

#endif
