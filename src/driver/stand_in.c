#include "driver/stand_in.h"

stand_in make_stand_in(const non_normal_problem *p, vmask where, bool balances, arena *memory)
{
    const ptrdiff_t n = p->task->shape.n;
    stand_in s = {.b = p->a, .unit = v_splat(1), .places = take_reals(memory, n, 1)};
    vreal *const weights = take_reals(memory, n, 1);
    isolate_values(where & p->lines.isolated, n, p->a, s.places, weights, *memory);
    s.balanced = where & v_all_if(balances) & (p->lines.unbalanced | p->lines.isolated);
    if (v_any(s.balanced)) {
        vscalar *const b = take_matrix(memory, n, n);
        s.b = b;
        s.factors = take_reals(memory, n, 1);
        copy_matrix(n, n, p->a, b);
        s.unit = balance(s.balanced, n, b, weights, s.factors);
        s.balanced = v_all_if(false);
        for (ptrdiff_t k = 0; k < n; k++)
            s.balanced |= s.factors[k] != 1;
    }
    vreal squares = v_splat(0);
    for (ptrdiff_t j = 0; j < n; j++)
        squares += squared_length(n, s.b + at(n, 0, j));
    s.noise = v_sqrt(squares) * (EPSILON * real_sqrt(real_sqrt(1 / (real)n)));
    return s;
}

void copy_lanes(vmask where, ptrdiff_t n, const vscalar *from, vscalar *to)
{
    for (ptrdiff_t j = 0; j < n; j++)
        for (ptrdiff_t i = 0; i < n; i += CHUNK)
            k_store(to + at(n, i, j), k_scale(k_load(from + at(n, i, j)), v_count(v_known(where))));
}

void scale_vectors(ptrdiff_t n, eigensystem e)
{
    for (ptrdiff_t j = 0; j < n; j++) {
        scale_to(v_all_if(true), n, 1, e.right + at(n, 0, j), 1);
        scale_to(v_all_if(true), n, 1, e.left + at(n, 0, j), 1);
    }
}

vmask find_doubtful(const task *t, vmask where, vreal noise, eigensystem e, vreal *doubtful)
{
    const ptrdiff_t n = t->shape.n;
    const goal *const wanted = &t->plan.goal;
    vmask any = v_all_if(false);
    for (ptrdiff_t j = 0; j < n; j++) {
        const vreal error = condition_of(n, e, j) * (8 * noise);
        const vreal allowed = wanted->small > 1   ? v_splat(-1)
                              : wanted->small > 0 ? s_abs_below(e.values[j]) * wanted->accuracy
                                                  : noise * 256;
        const vmask unsure = where & v_not(error <= allowed);
        doubtful[j] = v_count(unsure);
        any |= unsure;
    }
    return any;
}

vmask has_marks(ptrdiff_t n, const vreal *marks)
{
    vmask any = v_all_if(false);
    for (ptrdiff_t j = 0; j < n; j++)
        any |= marks[j] > 0;
    return any;
}

/* The lanes in which the values no longer sum to the trace. */
static vmask has_lost_trace(ptrdiff_t n, const stand_in *s, const vscalar *before,
                            const vscalar *after)
{
    vscalar sum = s_splat(0);
    for (ptrdiff_t j = 0; j < n; j++)
        sum = s_add(sum, s_sub(after[j], before[j]));
    return s_abs_above(sum) > s->noise * (real)(4 * n * n);
}

void refine_values(const task *t, const stand_in *s, const newton_goal *aim, eigensystem e,
                   vreal *doubtful, arena scratch)
{
    const ptrdiff_t n = t->shape.n;
    vscalar *const values = take_matrix(&scratch, n, 1), *const right = take_matrix(&scratch, n, n);
    vreal *const all = take_reals(&scratch, n, 1);
    copy_matrix(n, n, e.right, right);
    for (ptrdiff_t j = 0; j < n; j++)
        values[j] = e.values[j];
    refine_right_side(n, s->b, e, aim, doubtful, scratch);

    vmask lost = has_lost_trace(n, s, values, e.values);
    if (!v_any(lost))
        return;
    for (ptrdiff_t j = 0; j < n; j++)
        all[j] = v_count(lost);
    refine_right_side(n, s->b, e, &TO_ROUNDING, all, scratch);
    lost &= has_lost_trace(n, s, values, e.values) & has_marks(n, all);
    copy_where(lost, n, n, right, e.right);
    for (ptrdiff_t j = 0; j < n; j++) {
        e.values[j] = s_select(lost, values[j], e.values[j]);
        doubtful[j] = v_select(lost, v_splat(1), doubtful[j]);
    }
}

void undo_balancing(ptrdiff_t n, const stand_in *s, eigensystem e)
{
    for (ptrdiff_t j = 0; j < n; j++)
        e.values[j] = s_scale(e.values[j], s->unit);
    if (!v_any(s->balanced))
        return;
    for (ptrdiff_t j = 0; j < n; j++)
        for (ptrdiff_t i = 0; i < n; i++) {
            e.right[at(n, i, j)] = s_scale(e.right[at(n, i, j)], s->factors[i]);
            e.left[at(n, i, j)] =
                s_scale(e.left[at(n, i, j)], v_reciprocal_of_power(s->factors[i]));
        }
    scale_vectors(n, e);
}

vmask judge_defective(const task *t, const stand_in *s, eigensystem e, const vreal *doubtful)
{
    const bool symmetric = t->shape.problem == SYMMETRIC;
    const bool matters = symmetric || t->plain == JACPACK_PLAIN_PAPER;
    const vreal noise = symmetric ? s->noise : v_splat(0); /* an isolated value has none */
    return matters ? looks_defective(t->shape.n, s->b, e, noise, doubtful) : v_all_if(false);
}

vmask symmetric_holds(const non_normal_problem *p, eigensystem e, vreal *failing, arena scratch)
{
    const ptrdiff_t n = p->task->shape.n;
    const real limit = RESIDUAL_LIMIT * (real)n * p->task->tolerance;
    return check_residuals(n, p->a, e, false, p->lines.norm * limit, failing, scratch) &
           is_complex_orthogonal(n, e.right, limit * 0.75F, scratch);
}
