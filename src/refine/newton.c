#include "refine/newton.h"

#include "base/product.h"

/* 1 / x, or 0 for an x that is too small to square. */
SPECIALIZED vscalar reciprocal(vscalar x)
{
    return s_keep(s_abs_below(x) > TINY, s_scale(s_conj(x), 1 / s_norm(x)));
}

/* A value and its vector on their way. */
typedef struct {
    vscalar value, *vector;
    vreal moved; /* the length of the last change in the vector */
} eigenpair;

/* Returns the size of the change in the value. `weights` are the reciprocals of y^H x. */
static vreal newton_step(vmask where, ptrdiff_t n, const vscalar *a, eigensystem e,
                         const vscalar *weights, ptrdiff_t j, eigenpair *p, arena scratch)
{
    vscalar *const r = take_matrix(&scratch, n, 1), *const parts = take_matrix(&scratch, n, 1);
    multiply_doubled(n, n, a, p->vector, &p->value, r, scratch);
    multiply_transposed(ADJOINT, n, n, 1, e.left, r, parts);
    const vscalar change = s_mul(parts[j], weights[j]);
    p->value = s_select(where, s_add(p->value, change), p->value);
    for (ptrdiff_t i = 0; i < n; i++)
        parts[i] = s_mul(s_mul(parts[i], reciprocal(s_sub(p->value, e.values[i]))), weights[i]);
    parts[j] = s_splat(0);
    multiply(n, n, 1, e.right, parts, 0, r);
    p->moved = v_sqrt(squared_length(n, r));
    add_multiple(n, s_splat(1), p->vector, r);
    copy_column_where(where, n, r, p->vector);
    return s_abs_above(change);
}

/* A step leaves the product of the errors of the two vectors. So unless those are known to be
 * small, the first only corrects the vector enough for the second to be believed. A value that is
 * zero, or that the doubled precision cannot resolve, never has the accuracy, but is kept if it got
 * better. Returns the lanes that have it. */
static vmask refine_pair(vmask open, ptrdiff_t n, const vscalar *a, eigensystem e,
                         const vscalar *weights, const newton_goal *aim, ptrdiff_t j, arena scratch)
{
    enum { MOST_STEPS = 12 };
    const vreal reach = gap_around(n, e.values, j) / 2;
    vscalar *const x = e.right + at(n, 0, j);
    eigenpair p = {e.values[j], take_matrix(&scratch, n, 1), v_splat(0)};
    copy_column(n, x, p.vector);
    vmask done = v_all_if(false), better = done;
    vreal first = v_splat(0), before = v_splat(INFINITY);
    const vreal weight = s_abs_above(weights[j]) * v_sqrt(squared_length(n, e.left + at(n, 0, j)));
    open &= weight > 0;
    for (int steps = 0; steps < MOST_STEPS && v_any(open); steps++) {
        const vreal change = newton_step(open, n, a, e, weights, j, &p, scratch);
        const vmask near = open & (s_abs_below(s_sub(p.value, e.values[j])) < reach) &
                           (squared_length(n, p.vector) < (real)(64 * n));
        const vreal allowed = s_abs_below(p.value) * (aim->accuracy / 4);
        if (steps == 0) {
            first = change;
            done = near & (weight * aim->backward * p.moved <= allowed);
            open = near & v_not(done);
            continue;
        }
        done |= near & (change <= allowed);
        better = (better & v_not(open)) | (near & (16 * change < first));
        open = near & v_not(done) & (2 * change < before);
        before = change;
    }
    e.values[j] = s_select(done | better, p.value, e.values[j]);
    copy_column_where(done | better, n, p.vector, x);
    return done;
}

void refine_right_side(vmask where, ptrdiff_t n, const vscalar *a, eigensystem e,
                       const newton_goal *aim, vreal *wanted, arena scratch)
{
    vscalar *const weights = take_matrix(&scratch, n, 1);
    for (ptrdiff_t j = 0; j < n; j++)
        weights[j] = reciprocal(inner_product(n, e.left + at(n, 0, j), e.right + at(n, 0, j)));
    for (ptrdiff_t j = 0; j < n; j++) {
        const vmask open = where & (wanted[j] > 0);
        if (v_any(open))
            wanted[j] -= v_count(refine_pair(open, n, a, e, weights, aim, j, scratch));
    }
}

void refine_left_side(ptrdiff_t n, const vscalar *a, eigensystem e, const newton_goal *aim,
                      vreal *wanted, arena scratch)
{
    const vscalar *const adjoint = adjoint_copy(n, a, &scratch);
    vscalar *const values = take_matrix(&scratch, n, 1);
    for (ptrdiff_t j = 0; j < n; j++)
        values[j] = s_conj(e.values[j]);
    refine_right_side(v_all_if(true), n, adjoint, (eigensystem){values, e.left, e.right}, aim,
                      wanted, scratch);
}
