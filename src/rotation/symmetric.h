/* The norm-reducing step of the complex symmetric eigenproblem: a rotation by a complex angle
 * x + iy. It is the general step confined to complex orthogonal matrices; y is the shear. */
#ifndef JACPACK_ROTATION_SYMMETRIC_H
#define JACPACK_ROTATION_SYMMETRIC_H

#include "rotation/hermitian.h"
#include "rotation/similarity.h"

/* A rotation of [[g, b], [b, -g]] turns the pair (g, b) by twice its angle. tanh y is Newton's step
 * on |A|_F^2, at most 1/2, and x is Jacobi's angle for the real part of conj(root) (g, b). */
SPECIALIZED step symmetric_step(block a, splitting s, const surroundings *outer)
{
    const vreal slope = 2 * outer->columns.pq.im + 4 * s_cross(s.gap, a.pq);
    const vreal tanh_y = slope / (outer_norm(outer) + 4 * s.spread + TINY);
    const vreal cosh_y = v_rsqrt(v_fnma(tanh_y, tanh_y, v_splat(1))), sinh_y = tanh_y * cosh_y;
    const vreal cosh_2y = v_fma(cosh_y, cosh_y, sinh_y * sinh_y), sinh_2y = 2 * sinh_y * cosh_y;
    const vscalar g =
        s_add(s_scale(s.gap, cosh_2y), s_scale((vscalar){-a.pq.im, a.pq.re}, sinh_2y));
    const vscalar b =
        s_add(s_scale(a.pq, cosh_2y), s_scale((vscalar){s.gap.im, -s.gap.re}, sinh_2y));

    const angle turn = jacobi_angle(s_inner(s.root, g), s_real(s_inner(s.root, b)), v_all_if(true));
    const vreal cos_x = turn.cosine, sin_x = turn.sine.re;
    const vreal cos_2x = v_fnma(sin_x, sin_x, cos_x * cos_x), sin_2x = 2 * sin_x * cos_x;
    const vscalar pivot = s_sub(s_scale(b, cos_2x), s_scale(g, sin_2x));

    const vscalar cosine = {cos_x * cosh_y, -sin_x * sinh_y};
    const vscalar sine = {sin_x * cosh_y, cos_x * sinh_y};
    const block r = {cosine, s_neg(sine), sine, cosine};
    return (step){r, r,
                  with_trace_of(a, s_add(s_scale(g, cos_2x), s_scale(b, sin_2x)), pivot, pivot)};
}

#endif
