/* The steps of the unitary problems to first order. A pivot is slight if its sines are so small
 * that their squares are lost in rounding. The step then leaves the diagonal as it is, and if all
 * other pivots are slight too, the rest of the matrix: only the vectors need turn. */
#ifndef JACPACK_ROTATION_SLIGHT_H
#define JACPACK_ROTATION_SLIGHT_H

#include "rotation/step.h"

/* The difference of the two values, or of their squares where their phases are free. */
SPECIALIZED vreal slight_gap(enum problem problem, block a)
{
    return problem == HERMITIAN ? a.pp.re - a.qq.re : s_norm(a.pp) - s_norm(a.qq);
}

/* Leaving the diagonal costs it the square of the sine times the larger value. Unless `relative` is
 * 0, that must be within this share of the smaller one. */
SPECIALIZED vmask is_slight(enum problem problem, block a, real relative)
{
    const real most_sine = real_sqrt(EPSILON) / 4;
    vreal size = s_abs_above(a.pq);
    if (problem == SVD)
        size = v_max(size, s_abs_above(a.qp));
    if (problem != HERMITIAN)
        size *= s_abs_above(a.pp) + s_abs_above(a.qq);
    const vreal gap = v_abs(slight_gap(problem, a));
    const vmask slight = size < most_sine * gap;
    if (relative == 0)
        return slight;
    const vreal sine = size / gap, p = diagonal_size(problem, a.pp),
                q = diagonal_size(problem, a.qq);
    return slight & (sine * (sine * v_max(p, q)) <= relative * v_min(p, q));
}

/* Those of the rotations of V and of U, as rotation_block() takes them. */
typedef struct {
    vscalar right, left;
} sines;

/* In the SVD they are Jacobi's for A^H A and for A A^H. */
SPECIALIZED sines slight_sines(enum problem problem, block a, vmask turns)
{
    const vreal weight = v_keep(turns, 1 / slight_gap(problem, a));
    if (problem == HERMITIAN)
        return (sines){s_scale(s_conj(a.pq), weight), s_splat(0)};
    return (sines){s_scale(s_conj_fma(a.qq, a.qp, s_conj_mul(a.pq, a.pp)), weight),
                   s_scale(s_conj_fma(a.pq, a.qq, s_conj_mul(a.pp, a.qp)), weight)};
}

#endif
