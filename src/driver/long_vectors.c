#include "driver/long_vectors.h"

#include "driver/stand_in.h"

static vmask are_far_apart(ptrdiff_t n, const vscalar *values, vreal norm)
{
    vmask apart = v_all_if(true);
    for (ptrdiff_t j = 0; j < n; j++)
        apart &= 64 * gap_around(n, values, j) > norm;
    return apart;
}

/* A swept value is no better than the largest allows. So each vector gets the nearest of the
 * `given` values, unless that would spoil its residual. Returns the lanes in which all do. */
static vmask prefer_given(const non_normal_problem *p, const vscalar *given, const vscalar *swept,
                          vscalar *values, arena scratch)
{
    const ptrdiff_t n = p->task->shape.n;
    const vreal reach = p->lines.norm * ((real)(RESIDUAL_LIMIT * n) * (EPSILON / 2));
    vmask all = v_all_if(true);
    for (ptrdiff_t j = 0; j < n; j++)
        values[j] = swept[j];
    take_nearest(all, n, given, values, scratch);
    for (ptrdiff_t j = 0; j < n; j++) {
        const vmask near = s_abs_above(s_sub(values[j], swept[j])) <= reach;
        values[j] = s_select(near, values[j], swept[j]);
        all &= near;
    }
    return all;
}

/* Copies the trial where it passes the check, and returns those lanes of the mask. */
static vmask adopt_if_it_holds(const non_normal_problem *p, vmask where, const outcome *trial,
                               eigensystem e, arena scratch)
{
    const ptrdiff_t n = p->task->shape.n;
    where &= symmetric_holds(p, trial->system, trial->origins, scratch);
    copy_where(where, n, n, trial->system.right, e.right);
    for (ptrdiff_t j = 0; j < n; j++)
        e.values[j] = s_select(where, trial->system.values[j], e.values[j]);
    return where;
}

/* The vectors of values that are apart are orthogonal of themselves, once each fits its value. */
static vmask mend_one_by_one(const non_normal_problem *p, vmask where, vmask defective,
                             const schur_form *form, const outcome *trial, eigensystem e,
                             arena scratch)
{
    const ptrdiff_t n = p->task->shape.n;
    const eigensystem own = trial->system;
    copy_eigensystem(n, e, own);
    scale_vectors(n, own);
    mend_vectors(where, n, p->a, p->lines.norm, form, own, scratch);
    for (ptrdiff_t j = 0; j < n; j++)
        normalize_bilinear(where, n, own.right + at(n, 0, j));
    where &= v_not(defective) | (longest_square(n, own.right) < 1 / (4 * EPSILON));
    return adopt_if_it_holds(p, where, trial, e, scratch);
}

/* Those of a cluster must be found together. */
static vmask mend_together(const non_normal_problem *p, vmask where, const outcome *trial,
                           eigensystem e, arena scratch)
{
    enum { MOST_TURNS = 4 };
    const ptrdiff_t n = p->task->shape.n;
    const eigensystem swept = {take_matrix(&scratch, n, 1), trial->system.right,
                               trial->system.left};
    copy_eigensystem(n, e, swept);
    vmask open = where;
    for (int turn = 1; turn <= MOST_TURNS && v_any(open); turn++) {
        resweep(open, n, p->a, swept, scratch);
        const vmask agrees = prefer_given(p, e.values, swept.values, trial->system.values, scratch);
        const vmask ripe = open & (agrees | v_all_if(turn == MOST_TURNS));
        open &= v_not(adopt_if_it_holds(p, ripe, trial, e, scratch));
    }
    return where & v_not(open);
}

vmask mend_long_vectors(const non_normal_problem *p, vmask where, vmask defective,
                        const schur_form *form, eigensystem e, arena scratch)
{
    const ptrdiff_t n = p->task->shape.n;
    where &= v_not(defective) | are_far_apart(n, e.values, p->lines.norm);
    if (!v_any(where))
        return where;
    outcome trial;
    take_outcome(n, &trial, &scratch);
    vmask mended = mend_one_by_one(p, where, defective, form, &trial, e, scratch);
    mended |= mend_together(p, where & v_not(mended | defective), &trial, e, scratch);
    conjugate_right_vectors(n, e);
    return mended;
}
