#include "reduction/function/results.h"

/* The lanes hold one result of several matrices, or several results of one. */
typedef struct {
    group lanes;
    int64_t matrix, result; /* of lane 0 */
    bool across_results;
} result_group;

SPECIALIZED void begin_results(const group *g, bool across_results, result_group *r)
{
    begin_group(&r->lanes, 0, g->count);
    r->lanes.method = g->method;
    r->lanes.unconfirmed = g->unconfirmed;
    r->matrix = g->first, r->result = 0;
    r->across_results = across_results;
}

SPECIALIZED view view_for(const result_group *r, const series *x)
{
    view v = x->view;
    v.base += r->matrix * v.next + r->result * x->apart;
    v.next = r->across_results ? x->apart : v.next;
    return v;
}

SPECIALIZED void fail_where(group *g, vmask where, int info)
{
    set_info(g, where & has_info(g, 0), info);
}

/* Also tells in which lanes the other reals of the parameter are zero. */
SPECIALIZED vcomplex load_parameter(const function_task *f, const result_group *r, const series *x,
                                    vmask *is_real)
{
    vcomplex t = c_real(v_splat(0));
    *is_real = v_all_if(true);
    if (!x->view.base)
        return t;
    const source from = source_of(view_for(r, x), &r->lanes);
    for (int k = 0; k < f->parameter_reals; k++) {
        vreal part = v_splat(0);
#pragma GCC unroll 16
        for (int lane = 0; lane < WIDTH; lane++)
            v_set(&part, lane, from.from[lane][k]);
        if (k == 0)
            t.re = part;
        else if (k == f->second_real)
            t.im = part;
        else
            *is_real &= part == 0;
    }
    return t;
}

SPECIALIZED vmask is_finite_pair(vcomplex t) { return t.re * 0 + t.im * 0 == 0; }

/* A bound may be infinite. */
SPECIALIZED vcomplex load_valid_parameter(const function_task *f, result_group *r)
{
    vmask valid;
    const vcomplex t = load_parameter(f, r, &f->t, &valid);
    valid &= f->job.kind == CLIPPED ? t.re <= t.im : is_finite_pair(t);
    valid &= atol_of(f->job.kind, t) >= 0;
    fail_where(&r->lanes, v_not(valid), f->t.not_finite);
    return c_keep(valid, t);
}

static void store_parameter(const function_task *f, const result_group *r, vcomplex dt)
{
    const view to = view_for(r, &f->dt);
    for (int k = 0; k < f->parameter_reals; k++) {
        const vreal part = k == 0 ? dt.re : k == f->second_real ? dt.im : v_splat(0);
        const vreal stored = v_select(r->lanes.info == 0, part + 0, v_splat(NAN));
        for (int lane = 0; lane < r->lanes.count; lane++)
            to.base[lane * to.next + k] = v_lane(stored, lane);
    }
}

typedef struct {
    const series *place;
    ptrdiff_t rows, columns;
    vscalar *entries;
} operand;

static void load_operand(result_group *r, operand x)
{
    const view from = view_for(r, x.place);
    load_vectors(x.rows, x.columns, &from, &r->lanes, x.entries);
    fail_where(&r->lanes, v_not(is_finite(x.rows, x.columns, x.entries)), x.place->not_finite);
}

static void spoil_where(vmask where, ptrdiff_t count, vscalar *x)
{
    for (ptrdiff_t k = 0; k < count; k++)
        x[k] = s_select(where, s_of(v_splat(NAN), v_splat(NAN)), x[k]);
}

/* A result that has failed is NaN throughout. */
SPECIALIZED void store_operand(const result_group *r, operand x, const vreal *places)
{
    const vmask failed = r->lanes.info != 0;
    if (v_any(failed))
        spoil_where(failed, at(x.rows, 0, x.columns), x.entries);
    const view to = view_for(r, x.place);
    store_vectors(x.rows, x.columns, &to, &r->lanes, v_all_if(true), places, x.entries);
}

static void store_second(result_group *r, operand x, const vreal *places)
{
    fail_where(&r->lanes, v_not(is_finite(x.rows, x.columns, x.entries)), JACPACK_OVERFLOW);
    store_operand(r, x, places);
}

/* Without a report for each result, the one report tells of the first that fails. */
static int report_results(const function_task *f, bool flags, const result_group *r, vreal sweeps)
{
    const task *const t = &f->base;
    int failures = 0;
    for (int lane = 0; lane < r->lanes.count; lane++) {
        const jacpack_report report = report_of(flags, &r->lanes, sweeps, lane);
        const int64_t index =
            r->matrix * f->results + r->result + lane * (r->across_results ? 1 : f->results);
        failures += report.info != 0;
        if (t->reports && (f->reports_each || t->reports->info == 0))
            t->reports[f->reports_each ? index : 0] = report;
    }
    return failures;
}

SPECIALIZED void find_results(shape z, const function_task *f, const spectrum *s, result_group *r,
                              operands *x, const vreal *places, arena scratch)
{
    const function_job job = f->job;
    const ptrdiff_t order = second_order(z, job);
    const operand da = {&f->da, z.m, z.n, x->da}, first = {&f->first, z.m, z.n, x->first},
                  second = {&f->second, order, order, x->second};
    x->t = load_valid_parameter(f, r);
    if (job.mode == FORWARD) {
        vmask valid;
        load_operand(r, da);
        x->dt = load_parameter(f, r, &f->dt, &valid);
        fail_where(&r->lanes, v_not(valid & is_finite_pair(x->dt)), f->dt.not_finite);
    } else if (job.mode == BACKWARD) {
        load_operand(r, first);
        if (order > 0)
            load_operand(r, second);
    }
    x->unbounded = v_all_if(false);
    if (z.problem == SVD)
        evaluate_singular(z, job, s, x, scratch);
    else
        fail_where(&r->lanes, evaluate_hermitian(z.n, job, s, x, scratch), JACPACK_OUT_OF_DOMAIN);
    if (job.mode == BACKWARD && f->dt.view.base)
        store_parameter(f, r, x->dt);
    fail_where(&r->lanes, x->unbounded, JACPACK_OUT_OF_DOMAIN);

    const operand output = {job.mode == BACKWARD ? da.place : first.place, z.m, z.n,
                            job.mode == BACKWARD ? x->da : x->first};
    const bool stores_second = z.problem == SVD && job.mode != BACKWARD && order > 0;
    fail_where(&r->lanes, v_not(is_finite(output.rows, output.columns, output.entries)),
               JACPACK_OVERFLOW);
    if (stores_second)
        store_second(r, second, places);
    store_operand(r, output, places);
}

/* The uncertainty of a value is taken to be nearly the backward error that the decomposition may
 * have. A value that is zero by cancellation is always flagged as unconfirmed, and is computed as
 * less than 2 n eps^2 times the largest. Such a value is set to zero. */
SPECIALIZED spectrum read_spectrum(shape z, const task *t, const plan *path, bool unscaled,
                                   unitary_job *job, vreal *values)
{
    group *const g = &job->group;
    const vreal scale =
        unscaled ? v_splat(1) : remaining_scale(z, t, path, g, PARTS, &job->state.d->re);
    vreal largest = v_splat(0);
    for (ptrdiff_t j = 0; j < z.n; j++) {
        values[j] = v_keep(g->info == 0, job->state.d[j].re * scale);
        largest = v_max(largest, v_abs(values[j]));
    }
    const vreal zero = v_keep(g->unconfirmed, largest) * (4 * (real)z.m * EPSILON * EPSILON);
    for (ptrdiff_t j = 0; v_any(g->unconfirmed) && j < z.n; j++)
        values[j] = v_keep(v_abs(values[j]) > zero, values[j]);
    const vreal rounding = (largest * t->options.tolerance + REAL_MIN * EPSILON) * (16 * (real)z.n);
    const real error = path->how.goal.refines != NO_VALUES ? 0 : path->how.goal.error;
    return (spectrum){largest, rounding, largest * error, values, job->right, job->left};
}

SPECIALIZED int64_t apply_to_shape(shape z, const function_task *f, const plan *path, bool unscaled,
                                   unitary_job *job, arena scratch)
{
    const task *const t = &f->base;
    const group *const g = &job->group;
    operands x;
    x.da = take_matrix(&scratch, z.m, z.n);
    x.first = take_matrix(&scratch, z.m, z.n);
    x.second = take_matrix(&scratch, second_order(z, f->job), second_order(z, f->job));
    vreal *const places = take_reals(&scratch, z.m, 1);
    number_places(z.m, places);

    spectrum s = read_spectrum(z, t, path, unscaled, job, take_reals(&scratch, z.n, 1));
    if (f->job.kind == ROTATION)
        orient_vectors(z.n, &s, scratch);

    /* If the group has only one matrix, all lanes hold it, so they compute several of its results
     * at once. */
    result_group r;
    begin_results(g, g->count == 1, &r);
    int64_t failures = 0;
    for (; r.result < f->results; r.result += r.across_results ? WIDTH : 1) {
        r.lanes.info = g->info;
        r.lanes.count = r.across_results ? (int)lesser(WIDTH, f->results - r.result) : g->count;
        find_results(z, f, &s, &r, &x, places, scratch);
        if (t->reports || v_any(r.lanes.info != 0))
            failures += report_results(f, path->how.flags, &r, job->state.run.sweeps);
    }
    return failures;
}

/* The smallest sizes are constants, as in the solver. */
int64_t store_results(const function_task *f, const plan *path, bool unscaled, unitary_job *job,
                      arena scratch)
{
    const shape z = f->base.shape;
    switch (UNROLLS_SMALL_SIZES && z.m == z.n ? z.n : 0) {
    case 2: return apply_to_shape((shape){z.problem, 2, 2}, f, path, unscaled, job, scratch);
    case 3: return apply_to_shape((shape){z.problem, 3, 3}, f, path, unscaled, job, scratch);
    case 4: return apply_to_shape((shape){z.problem, 4, 4}, f, path, unscaled, job, scratch);
    default: return apply_to_shape(z, f, path, unscaled, job, scratch);
    }
}

/* An error e in a value x, both as fractions of the largest value, moves x^p by p e x^(p-1). So a
 * power from 1 on needs no small value, and one from 1/2 on only those under the square of the
 * usual fraction. The slopes of x^p are the power p - 1. An inverse needs the values that may lie
 * above its cutoff. */
value_range find_needed_values(const function_task *f, const goal *wanted, const group *g)
{
    const vreal small = v_splat(wanted->small);
    if (wanted->refines == NO_VALUES || f->refines_all || f->job.kind == LOGARITHM)
        return (value_range){v_splat(0), small};
    if (f->job.kind == ROOT)
        return (value_range){v_splat(0), f->job.mode == VALUE ? small * small : small};
    vreal cutoff = v_splat(INFINITY), most = v_splat(0);
    result_group r;
    for (begin_results(g, false, &r); r.result < f->results; r.result++) {
        const vreal given = load_valid_parameter(f, &r).re;
        const vreal p = given - (real)(f->job.mode != VALUE);
        cutoff = v_min(cutoff, given);
        most = v_max(most, v_keep((p < 1) & (p != 0), v_select(p < 0.5F, small, small * small)));
    }
    return f->job.kind == INVERSE ? (value_range){cutoff - wanted->error, small}
                                  : (value_range){v_splat(0), most};
}
