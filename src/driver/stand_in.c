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
    const vmask graded = where & (p->lines.graded | s.balanced);
    if (v_any(graded))
        order_by_size(graded, n, s.b, weights, s.places, *memory);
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

/* Whether errors of that size move value j by a good part of its gap. */
static vmask is_blurred(ptrdiff_t n, vreal noise, eigensystem e, ptrdiff_t j)
{
    return v_not(4 * noise * condition_of(n, e, j) < gap_around(n, e.values, j));
}

/* Whether value j is a simple zero, to doubled precision: no method could find a digit of it. */
static vmask is_simple_zero(ptrdiff_t n, const stand_in *s, eigensystem e, ptrdiff_t j)
{
    const vscalar *const x = e.right + at(n, 0, j), *const y = e.left + at(n, 0, j);
    const vreal size = s_abs_below(e.values[j]) * s_abs_below(inner_product(n, y, x));
    const vmask tiny = size <= doubled_noise(n, s);
    if (!v_any(tiny))
        return tiny;
    return tiny & v_not(is_blurred(n, s->noise, e, j)) &
           (size <= entrywise_size(n, n, s->b, y, x) * (4 * EPSILON * EPSILON));
}

static vscalar sum_of_values(ptrdiff_t n, const vscalar *values)
{
    vscalar sum = s_splat(0);
    for (ptrdiff_t j = 0; j < n; j++)
        sum = s_add(sum, values[j]);
    return sum;
}

vmask refine_values(const task *t, const stand_in *s, const newton_goal *aim, vreal least_noise,
                    eigensystem e, vreal *doubtful, arena scratch)
{
    const ptrdiff_t n = t->shape.n;
    vmask hopeful = v_all_if(false), open = hopeful;
    for (ptrdiff_t j = 0; j < n; j++) {
        const vmask asks = (doubtful[j] > 0) & v_not(open);
        hopeful |= asks;
        if (v_any(asks))
            open |= asks & (least_noise > 0) & is_blurred(n, least_noise, e, j);
    }
    hopeful &= v_not(open);
    if (!v_any(hopeful))
        return open;

    /* The errors of ill-conditioned values cancel in their sum, and cease to if some are refined,
     * or not to the end. */
    const vscalar trace = sum_of_values(n, e.values);
    refine_right_side(hopeful, n, s->b, e, aim, doubtful, scratch);
    open |= s_abs_above(s_sub(sum_of_values(n, e.values), trace)) > s->noise * (real)(4 * n * n);
    for (ptrdiff_t j = 0; j < n; j++)
        if (v_any((doubtful[j] > 0) & v_not(open)))
            open |= (doubtful[j] > 0) & v_not(is_simple_zero(n, s, e, j));
    return open;
}

void renew_values(const task *t, vmask where, const stand_in *s, vscalar *values, arena scratch)
{
    if (v_any(where))
        refine_by_qr(where, t->shape.n, s->b, s->places, t->plan.goal.small > 1, values, scratch);
}

schur_form find_plain_form(const non_normal_problem *p, vmask where, arena *memory)
{
    const ptrdiff_t n = p->task->shape.n;
    const stand_in s = make_stand_in(p, where, false, memory);
    schur_form form = {take_matrix(memory, n, n), NULL, NULL};
    form.values = take_matrix(memory, n, 1);
    form.q = take_matrix(memory, n, n);
    vreal *const origins = take_reals(memory, n, 1);
    copy_lanes(where, n, p->a, form.t);
    find_schur_form(n, s.places, origins, &form, *memory);
    return form;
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
    const vreal noise = symmetric ? s->noise : v_splat(0); /* an isolated value has none */
    return needs_basis(t) ? looks_defective(t->shape.n, s->b, e, noise, doubtful) : v_all_if(false);
}

vmask symmetric_holds(const non_normal_problem *p, eigensystem e, vreal *failing, arena scratch)
{
    const ptrdiff_t n = p->task->shape.n;
    const real limit = RESIDUAL_LIMIT * (real)n * p->task->tolerance;
    return check_residuals(n, p->a, e, false, p->lines.norm * limit, failing, scratch) &
           is_complex_orthogonal(n, e.right, limit * 0.75F, scratch);
}
