/* The derivative of L = log U. With W = U^H dU, it is dL = x / (1 - e^-x) W for x = [L, .] (Higham,
 * Functions of Matrices, section 10.2). The odd part of that function is x / 2. Its even part
 * multiplies each entry in the basis of the eigenvectors by (d / 2) cot(d / 2), where d is the
 * difference of their angles. Only the skew part of W counts. */
#ifndef JACPACK_REDUCTION_LOGARITHM_DERIVATIVE_H
#define JACPACK_REDUCTION_LOGARITHM_DERIVATIVE_H

#include "base/product.h"
#include "reduction/function/elementary.h"
#include "reduction/function/slope.h"

/* A complex U has an angle for each eigenvector. A real one has the basis of skew/form.h, and an
 * angle for each of its n / 2 planes. */
typedef struct {
    const vscalar *u, *logarithm, *basis;
    const vreal *angles;
    vreal reach; /* an angle within this of +-pi is that of the eigenvalue -1 */
} angle_form;

/* a = (a - a^H) / 2 */
static inline void take_skew_part(ptrdiff_t n, vscalar *a)
{
    for (ptrdiff_t j = 0; j < n; j++)
        for (ptrdiff_t i = 0; i <= j; i++) {
            const vscalar x = half_difference(a[at(n, i, j)], s_conj(a[at(n, j, i)]));
            a[at(n, j, i)] = s_neg(s_conj(x));
            a[at(n, i, j)] = x;
        }
}

static inline vreal even_slope(vreal difference)
{
    const vcomplex half = c_turn(difference / 2);
    return v_select(v_abs(difference) < EPSILON, v_splat(1), difference / 2 * half.re / half.im);
}

/* Returns the lanes in which the two angles both belong to -1. */
SPECIALIZED vmask is_on_both_cuts(const angle_form *f, vreal x, vreal y)
{
    return v_min(v_abs(x), v_abs(y)) >= HALF_TURN - f->reach;
}

/* Entry (i, j) of the even part of the map, for i < j. Sets the lanes in which -1 is repeated. */
#ifdef JACPACK_REAL

/* Between two planes, the part of w that commutes with their quarter turns has the difference of
 * their angles, and the rest has the sum. Within one plane there is no rest. */
static inline vscalar even_entry(ptrdiff_t n, const angle_form *f, const vscalar *w, ptrdiff_t i,
                                 ptrdiff_t j, vmask *unbounded)
{
    const ptrdiff_t half = n / 2, first = i < half ? i : i - half, second = j < half ? j : j - half;
    const vscalar own = w[at(n, i, j)];
    if (j == 2 * half)
        return s_scale(own, even_slope(f->angles[first]));
    if (first == second)
        return own;
    const vreal x = f->angles[first], y = f->angles[second];
    const vscalar other = w[at(n, i < half ? i + half : first, j < half ? j + half : second)];
    const vscalar rest = half_difference(own, (i < half) == (j < half) ? other : s_neg(other));
    *unbounded |= is_on_both_cuts(f, x, y);
    return s_add(s_scale(s_sub(own, rest), even_slope(x - y)), s_scale(rest, even_slope(x + y)));
}

#else

static inline vscalar even_entry(ptrdiff_t n, const angle_form *f, const vscalar *w, ptrdiff_t i,
                                 ptrdiff_t j, vmask *unbounded)
{
    *unbounded |= is_on_both_cuts(f, f->angles[i], f->angles[j]);
    return s_scale(w[at(n, i, j)], even_slope(f->angles[i] - f->angles[j]));
}

#endif

/* to = the even part of the map, applied to a skew w in the basis. Returns the lanes in which it is
 * infinite. */
static inline vmask apply_even_slopes(ptrdiff_t n, const angle_form *f, const vscalar *w,
                                      vscalar *to)
{
    vmask unbounded = v_all_if(false);
    copy_matrix(n, n, w, to);
    for (ptrdiff_t j = 1; j < n; j++)
        for (ptrdiff_t i = 0; i < j; i++) {
            to[at(n, i, j)] = even_entry(n, f, w, i, j, &unbounded);
            to[at(n, j, i)] = s_neg(s_conj(to[at(n, i, j)]));
        }
    return unbounded;
}

SPECIALIZED size_t logarithm_derivative_bytes(ptrdiff_t n) { return 3 * matrix_bytes(n, n); }

/* Replaces the direction by the derivative or, if not `forward`, by its adjoint. Returns the lanes
 * in which that is infinite. */
static inline vmask differentiate_logarithm(ptrdiff_t n, bool forward, const angle_form *f,
                                            vscalar *direction, arena scratch)
{
    vscalar *const w = take_matrix(&scratch, n, n), *const x = take_matrix(&scratch, n, n);
    vscalar *const y = take_matrix(&scratch, n, n);
    const vreal unit = scale_to(v_all_if(true), n, n, direction, SCALE_TOP);
    if (forward)
        multiply_transposed(ADJOINT, n, n, n, f->u, direction, w);
    else
        copy_matrix(n, n, direction, w);
    take_skew_part(n, w);

    multiply(n, n, n, w, f->basis, leading(n), x);
    multiply_transposed(ADJOINT, n, n, n, f->basis, x, y);
    const vmask unbounded = apply_even_slopes(n, f, y, x);
    multiply(n, n, n, f->basis, x, leading(n), y);
    copy_transposed(true, n, n, f->basis, x);
    vscalar *const sum = forward ? direction : w;
    multiply(n, n, n, f->logarithm, w, leading(n), direction); /* its skew part is [L, W] / 2 */
    multiply(n, n, n, y, x, leading(n), w);
    for (ptrdiff_t j = 0; j < n; j++)
        add_multiple(n, s_splat(forward ? 1 : -1), (forward ? w : direction) + at(n, 0, j),
                     sum + at(n, 0, j));
    take_skew_part(n, sum);
    if (!forward)
        multiply(n, n, n, f->u, w, leading(n), direction);
    for (ptrdiff_t j = 0; j < n; j++)
        stretch_column(n, unit, direction + at(n, 0, j));
    return unbounded;
}

#endif
