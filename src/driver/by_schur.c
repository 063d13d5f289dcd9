/* A non-normal problem from a Schur form. */
#include "driver/long_vectors.h"
#include "driver/stand_in.h"
#include "refine/conjugates.h"

/* All that is found of one stand-in. */
typedef struct {
    stand_in matrix;
    schur_form form;
    eigensystem triangle; /* that of T */
    vreal *near, *doubtful;
    vmask converged;
    vmask unsure; /* some value was in doubt */
} schur_solution;

static repeats repeats_of(ptrdiff_t n, const schur_solution *s)
{
    return (repeats){s->matrix.noise * (4 + real_sqrt((real)n)), s->near};
}

static void solve_triangle(const task *t, vmask where, schur_solution *s, vreal *origins,
                           arena scratch)
{
    const ptrdiff_t n = t->shape.n;
    copy_lanes(where, n, s->matrix.b, s->form.t);
    s->converged = where & (t->imaginary.base ? find_paired_schur_form : find_schur_form)(
                               n, s->matrix.places, origins, &s->form, scratch);
    for (ptrdiff_t j = 0; j < n; j++)
        s->near[j] = v_min(s_abs_below(s->form.values[j]) * 0x1p-10F, s->matrix.noise * 0x1p10F);
    const repeats equal = repeats_of(n, s);
    find_triangular_vectors(n, &s->form, &equal, s->triangle.right, s->triangle.left, scratch);
    s->unsure = find_doubtful(t, where, s->matrix.noise, s->triangle, s->doubtful);
}

/* Values at the level of rounding may be those of a graded matrix, or a repeated zero. They count
 * as that unless refining has confirmed some digit of them, if their vectors are nearly dependent.
 * Where an ill-conditioned basis is an error, one digit does not save a value under the noise. */
static void separate_null_vectors(const task *t, const schur_solution *s, eigensystem e,
                                  arena scratch)
{
    const ptrdiff_t n = t->shape.n;
    const bool refined = t->plan.goal.small > 0;
    const vreal least = v_keep(v_all_if(needs_basis(t)), s->matrix.noise);
    vreal *const null = take_reals(&scratch, n, 1);
    const vreal level = s->matrix.noise * 0x1p10F;
    vmask dependent = v_all_if(false);
    for (ptrdiff_t j = 0; j < n; j++) {
        const vscalar rough = s->form.values[j];
        const vreal size = s_abs_below(e.values[j]);
        const vmask has_stayed = s_abs_below(s_sub(e.values[j], rough)) < size * 0x1p-10F;
        const vmask is_confirmed =
            ((s->doubtful[j] == 0) & (has_stayed | (size > doubled_noise(n, &s->matrix)))) |
            (v_all_if(refined) & (size > least) & has_stayed);
        null[j] = v_count(s->unsure & (s_abs_below(rough) < level) & v_not(is_confirmed));
        if (v_any(null[j] > 0))
            dependent |= (null[j] > 0) & v_not(condition_of(n, s->triangle, j) < 4);
    }
    if (!v_any(dependent))
        return;
    /* A small value that was refined and confirmed is none of them. */
    vreal reach = v_keep(v_all_if(!refined), level);
    for (ptrdiff_t j = 0; j < n; j++)
        reach = v_max(reach, v_keep(null[j] > 0, 2 * s_abs_above(s->form.values[j])));
    for (ptrdiff_t j = 0; j < n; j++)
        s->near[j] = 2 * reach;
    const repeats equal = repeats_of(n, s);
    find_triangular_vectors(n, &s->form, &equal, s->triangle.right, s->triangle.left, scratch);
    vscalar *const found = take_matrix(&scratch, n, n);
    for (int left = 0; left < 2; left++) {
        leave_schur_form(n, s->form.q, left, left ? s->triangle.left : s->triangle.right, found);
        for (ptrdiff_t j = 0; j < n; j++)
            copy_column_where(dependent & (null[j] > 0), n, found + at(n, 0, j),
                              (left ? e.left : e.right) + at(n, 0, j));
    }
}

static void begin_solution(const non_normal_problem *p, vmask where, bool balances,
                           schur_solution *s, arena *memory)
{
    const ptrdiff_t n = p->task->shape.n;
    s->matrix = make_stand_in(p, where, balances, memory);
    s->form.t = take_matrix(memory, n, n);
    s->form.q = take_matrix(memory, n, n);
    s->triangle.values = s->form.values = take_matrix(memory, n, 1);
    s->triangle.right = take_matrix(memory, n, n);
    s->triangle.left = take_matrix(memory, n, n);
    s->near = take_reals(memory, n, 1);
    s->doubtful = take_reals(memory, n, 1);
}

/* It needs all vectors. */
static void settle_doubts(const non_normal_problem *p, const schur_solution *s, outcome *result,
                          arena scratch)
{
    const task *const t = p->task;
    const ptrdiff_t n = t->shape.n;
    const eigensystem e = result->system;
    const bool refines = t->plan.goal.small > 0;
    if (refines) {
        const newton_goal aim = {t->plan.goal.accuracy, s->matrix.noise * (real)(8 + n)};
        /* The small values of a graded matrix feel only the errors of its small rows. */
        const vreal least_noise =
            s->matrix.noise * (p->lines.least / v_max(p->lines.norm, v_splat(1)));
        const vmask open = refine_values(t, &s->matrix, &aim, least_noise, e, s->doubtful, scratch);
        renew_values(t, open, &s->matrix, e.values, scratch);
    }
    separate_null_vectors(t, s, e, scratch);
    scale_vectors(n, e);
    if (t->shape.problem == GENERAL)
        result->defective = s->unsure & judge_defective(t, &s->matrix, e, s->doubtful);
    if (refines && t->imaginary.base) {
        restore_pairs(s->unsure, n, result->origins, e);
        scale_vectors(n, e);
    }
}

/* Solves s->matrix. The QR iteration is backward stable, so a result needs no check unless it was
 * balanced, refined or made orthogonal. Returns the lanes that need one; the others are complete.
 * `whole` asks for all vectors, wanted or not. */
static vmask solve_by_schur(const non_normal_problem *p, vmask where, bool whole, schur_solution *s,
                            outcome *result, arena scratch)
{
    const task *const t = p->task;
    const ptrdiff_t n = t->shape.n;
    const eigensystem e = result->system;
    vscalar *const q = s->form.q;
    const bool orthogonal = t->shape.problem == SYMMETRIC && t->plan.finds_right;
    if (!whole && !t->plan.finds_right && !t->plan.finds_left && t->plan.hopes_for_values)
        s->form.q = NULL;
    solve_triangle(t, where, s, result->origins, scratch);
    const vmask checked = s->unsure | s->matrix.balanced | (where & v_all_if(orthogonal));
    if (v_any(checked) && !s->form.q) {
        s->form.q = q;
        solve_triangle(t, where, s, result->origins, scratch);
    }

    for (ptrdiff_t j = 0; j < n; j++)
        e.values[j] = s->form.values[j];
    const bool both = whole || v_any(s->unsure);
    if (both || t->plan.finds_right)
        leave_schur_form(n, q, false, s->triangle.right, e.right);
    if (both || t->plan.finds_left)
        leave_schur_form(n, q, true, s->triangle.left, e.left);
    if (both)
        scale_vectors(n, e);
    result->good = s->converged;
    result->defective = v_all_if(false);
    if (v_any(s->unsure))
        settle_doubts(p, s, result, scratch);
    undo_balancing(n, &s->matrix, e);
    return checked;
}

static void symmetric_by_schur(const non_normal_problem *p, vmask where, outcome *result,
                               arena scratch)
{
    const ptrdiff_t n = p->task->shape.n;
    const eigensystem e = result->system;
    schur_solution s;
    begin_solution(p, where, false, &s, &scratch);
    const vmask checked = solve_by_schur(p, where, false, &s, result, scratch);
    if (!v_any(checked))
        return;
    make_complex_orthogonal(n, s.matrix.noise * (real)(4 + 2 * n), e, scratch);
    if (v_any(s.unsure))
        result->defective = s.unsure & judge_defective(p->task, &s.matrix, e, s.doubtful);
    const vmask failing =
        checked & (result->defective | v_not(symmetric_holds(p, e, s.near, scratch)));
    if (!v_any(failing))
        return;
    const vmask mended =
        mend_long_vectors(p, failing & result->good, result->defective, &s.form, e, scratch);
    result->good &= v_not(failing) | mended;
    result->defective &= v_not(mended);
}

/* Balancing may save the small values and yet ruin the residual. Then the values are kept, and the
 * vectors are mended on A itself. If that fails, A is solved as it is. */
static void recover_from_balancing(const non_normal_problem *p, vmask where, outcome *result,
                                   arena scratch)
{
    const ptrdiff_t n = p->task->shape.n;
    const vreal norm = p->lines.norm;
    arena spare = scratch;
    const schur_form form = find_plain_form(p, where, &spare);
    where &= v_not(mend_vectors(where & result->good, n, p->a, norm, &form, result->system, spare));
    if (!v_any(where))
        return;
    outcome plain;
    take_outcome(n, &plain, &scratch);
    schur_solution s;
    begin_solution(p, where, false, &s, &scratch);
    solve_by_schur(p, where, true, &s, &plain, scratch);
    plain.good &= mend_vectors(where, n, p->a, norm, &s.form, plain.system, scratch);
    adopt_outcome(where, n, &plain, result);
}

/* Returns the balanced lanes whose result does not hold for A. */
static vmask solve_balanced(const non_normal_problem *p, vmask where, outcome *result,
                            arena scratch)
{
    const ptrdiff_t n = p->task->shape.n;
    const eigensystem e = result->system;
    const vreal norm = p->lines.norm, limit = norm * usual_residual(n);
    schur_solution s;
    begin_solution(p, where, true, &s, &scratch);
    const vmask balanced = s.matrix.balanced;
    const vmask refined =
        solve_by_schur(p, where, v_any(balanced), &s, result, scratch) & v_not(balanced);
    if (v_any(refined))
        result->good &= v_not(refined) | mend_vectors(refined, n, p->a, norm, &s.form, e, scratch);
    if (!v_any(balanced))
        return balanced;
    return balanced &
           v_not(result->good & check_residuals(n, p->a, e, false, limit, s.near, scratch) &
                 check_residuals(n, p->a, e, true, limit, s.near, scratch));
}

void attempt_schur(const non_normal_problem *p, vmask where, outcome *result, arena scratch)
{
    result->sweeps = v_splat(0);
    if (p->task->shape.problem == SYMMETRIC) {
        symmetric_by_schur(p, where, result, scratch);
        return;
    }
    const vmask harmed = solve_balanced(p, where, result, scratch);
    if (v_any(harmed))
        recover_from_balancing(p, harmed, result, scratch);
}
