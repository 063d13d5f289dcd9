/* A non-normal problem by sweeps from the identity: the plain method. */
#include "driver/long_vectors.h"
#include "driver/stand_in.h"
#include "sweep/cyclic.h"

/* Noise between equal values is a small non-normal problem of its own, which the sweeps must not
 * take up: its solution would spoil the condition of the vectors. In a graded matrix it is no
 * noise. Returns the lanes that converged. */
static vmask sweep_stand_in(const non_normal_problem *p, vmask where, bool paper, const stand_in *b,
                            outcome *result, arena scratch)
{
    const task *const t = p->task;
    const shape z = t->shape;
    const eigensystem e = result->system;
    const real scale = SWEPT_TOP / NON_NORMAL_TOP;
    state s = {
        .a = take_matrix(&scratch, z.n, z.n), .d = e.values, .right = e.right, .left = e.left};
    copy_lanes(where, z.n, b->b, s.a);
    for (ptrdiff_t j = 0; j < z.n; j++)
        stretch_column(z.n, v_splat(scale), s.a + at(z.n, 0, j));
    start_from_identity(z, &s);

    /* Twice what a random matrix takes. One that needs more is far from normal, and is left to QR.
     */
    const ptrdiff_t patience = paper || z.problem == SYMMETRIC ? t->most_sweeps : 22 + z.n / 16;
    const vreal noise = v_keep(v_not(p->lines.graded | b->balanced), v_splat(EPSILON));
    begin_progress(&s.run, v_splat(t->tolerance), least_swept_pivot(noise),
                   (int)lesser(patience, t->most_sweeps));
    sweep(z, (manner){paper, t->plan.by_blas, false}, (state *[]){&s}, 1);
    for (ptrdiff_t j = 0; j < z.n; j++) {
        e.values[j] = s_scale(e.values[j], v_splat(1 / scale));
        result->origins[j] = v_splat((real)j);
    }
    result->sweeps = s.run.sweeps;
    if (z.problem == SYMMETRIC)
        conjugate_right_vectors(z.n, e);
    return where & v_not(s.run.unsettled);
}

/* Marks the columns that fail, on the right and on the left. */
static vmask sweeps_hold(const non_normal_problem *p, const vscalar *a, vreal norm, eigensystem e,
                         vreal *right, vreal *left, arena scratch)
{
    const ptrdiff_t n = p->task->shape.n;
    const vreal limit = norm * (RESIDUAL_LIMIT * p->task->tolerance);
    return p->task->shape.problem == SYMMETRIC
               ? symmetric_holds(p, e, right, scratch)
               : check_residuals(n, a, e, false, limit, right, scratch) &
                     check_residuals(n, a, e, true, limit, left, scratch);
}

/* Newton's method keeps the order and the phases that the sweeps found. Returns the lanes in
 * which it leaves a value in doubt. */
static vmask polish(const non_normal_problem *p, vmask where, const stand_in *b, eigensystem e,
                    vreal *doubtful, arena scratch)
{
    const task *const t = p->task;
    const ptrdiff_t n = t->shape.n;
    vreal *const left = take_reals(&scratch, n, 1);
    outcome kept;
    take_outcome(n, &kept, &scratch);
    copy_matrix(n, n, e.right, kept.system.right);
    scale_vectors(n, e);
    for (ptrdiff_t j = 0; j < n; j++)
        left[j] = doubtful[j];
    const newton_goal aim = {t->plan.goal.accuracy, v_splat(INFINITY)};
    /* A value keeps the error of its left vector times the rounding of its right one. */
    if (t->shape.problem == GENERAL)
        refine_left_side(n, b->b, e, &aim, left, scratch);
    const vmask open = refine_values(t, b, &aim, v_splat(0), e, doubtful, scratch);
    if (t->shape.problem == GENERAL)
        return open;
    make_complex_orthogonal(n, v_splat(-1), e, scratch);
    copy_where(v_not(where), n, n, kept.system.right, e.right);
    conjugate_right_vectors(n, e);
    return open;
}

/* Gives a good result the values of doubled precision, and mends the vectors that they no longer
 * fit. Returns the lanes of the mask in which it is still good. */
static vmask renew_result(const non_normal_problem *p, vmask where, const stand_in *b,
                          eigensystem e, arena scratch)
{
    const ptrdiff_t n = p->task->shape.n;
    vreal *const marks = take_reals(&scratch, n, 1);
    const vreal unit = v_select(where, b->unit, v_splat(1));
    for (ptrdiff_t j = 0; j < n; j++)
        e.values[j] = s_scale(e.values[j], v_reciprocal_of_power(unit));
    renew_values(p->task, where, b, e.values, scratch);
    for (ptrdiff_t j = 0; j < n; j++)
        e.values[j] = s_scale(e.values[j], unit);
    const vmask failing =
        where & v_not(sweeps_hold(p, p->a, p->lines.norm, e, marks, marks, scratch));
    if (!v_any(failing))
        return where;
    const schur_form form = find_plain_form(p, failing, &scratch);
    const vmask mended = p->task->shape.problem == SYMMETRIC
                             ? mend_long_vectors(p, failing, v_all_if(false), &form, e, scratch)
                             : mend_vectors(failing, n, p->a, p->lines.norm, &form, e, scratch);
    return (where & v_not(failing)) | mended;
}

void attempt_sweeps(const non_normal_problem *p, vmask where, bool paper, outcome *result,
                    arena scratch)
{
    const task *const t = p->task;
    const ptrdiff_t n = t->shape.n;
    const eigensystem e = result->system;
    const stand_in b = make_stand_in(p, where, t->shape.problem == GENERAL, &scratch);
    vreal *const doubtful = take_reals(&scratch, n, 1);
    vreal *const right = take_reals(&scratch, n, 1), *const left = take_reals(&scratch, n, 1);
    where = sweep_stand_in(p, where, paper, &b, result, scratch);

    /* A result that is not even backward stable has all its values in doubt. */
    const vreal norm = v_select(b.balanced, v_splat(NON_NORMAL_TOP), p->lines.norm);
    vmask holds = sweeps_hold(p, b.b, norm, e, right, left, scratch);
    const vmask unstable = where & v_not(holds);
    const vmask unsure = unstable | find_doubtful(t, where, 4 * b.noise, e, doubtful);
    vmask open = unsure;
    if (v_any(unsure)) {
        for (ptrdiff_t j = 0; j < n; j++)
            doubtful[j] = v_select(unstable, v_splat(1), doubtful[j]);
        /* An isolated value may be too small for Newton's method, but elimination keeps it. */
        open = polish(p, unsure, &b, e, doubtful, scratch) | (unsure & p->lines.isolated);
    }
    result->defective = v_any(unsure) ? unsure & judge_defective(t, &b, e, doubtful) : unsure;
    undo_balancing(n, &b, e);
    if (v_any(unsure | b.balanced))
        holds = sweeps_hold(p, p->a, p->lines.norm, e, right, left, scratch);
    result->good = where & holds & v_not(result->defective);
    open &= result->good & v_all_if(t->plan.goal.small > 0);
    if (v_any(open))
        result->good &= v_not(open) | renew_result(p, open, &b, e, scratch);
}
