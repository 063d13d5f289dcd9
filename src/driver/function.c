#include "driver/function.h"

#include "driver/store.h"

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
static int report_results(const task *t, const result_group *r, vreal sweeps)
{
    const function_task *const f = t->function;
    int failures = 0;
    for (int lane = 0; lane < r->lanes.count; lane++) {
        const jacpack_report report = report_of(t->plan.how.flags, &r->lanes, sweeps, lane);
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

/* The rounding of the entries is taken as nearly the residual that our own results may have. A zero
 * by cancellation is never confirmed, and comes out under 2 n eps^2 of the largest value. */
SPECIALIZED spectrum read_spectrum(shape z, const task *t, unitary_job *job, vreal *values)
{
    group *const g = &job->group;
    const vreal unit = t->solved ? v_splat(1) : remaining_unit(z, t, g, PARTS, &job->state.d->re);
    vreal largest = v_splat(0);
    for (ptrdiff_t j = 0; j < z.n; j++) {
        values[j] = v_keep(g->info == 0, job->state.d[j].re * unit);
        largest = v_max(largest, v_abs(values[j]));
    }
    const vreal zero = v_keep(g->unconfirmed, largest) * (4 * (real)z.m * EPSILON * EPSILON);
    for (ptrdiff_t j = 0; v_any(g->unconfirmed) && j < z.n; j++)
        values[j] = v_keep(v_abs(values[j]) > zero, values[j]);
    const vreal rounding = (largest * t->tolerance + REAL_MIN * EPSILON) * (16 * (real)z.n);
    const real error = t->plan.how.goal.small > 0 ? 0 : t->plan.how.goal.error;
    return (spectrum){largest, rounding, largest * error, values, job->right, job->left};
}

SPECIALIZED int64_t apply_to_shape(shape z, const task *t, unitary_job *job, arena scratch)
{
    const function_task *const f = t->function;
    const group *const g = &job->group;
    operands x;
    x.da = take_matrix(&scratch, z.m, z.n);
    x.first = take_matrix(&scratch, z.m, z.n);
    x.second = take_matrix(&scratch, second_order(z, f->job), second_order(z, f->job));
    vreal *const places = take_reals(&scratch, z.m, 1);
    number_places(z.m, places);

    spectrum s = read_spectrum(z, t, job, take_reals(&scratch, z.n, 1));
    if (f->job.kind == ROTATION)
        orient_vectors(z.n, &s, scratch);

    /* The spare lanes of a lone matrix hold it too, so they can take more of its results. */
    result_group r;
    begin_results(g, g->count == 1, &r);
    int64_t failures = 0;
    for (; r.result < f->results; r.result += r.across_results ? WIDTH : 1) {
        r.lanes.info = g->info;
        r.lanes.count = r.across_results ? (int)lesser(WIDTH, f->results - r.result) : g->count;
        find_results(z, f, &s, &r, &x, places, scratch);
        if (t->reports || v_any(r.lanes.info != 0))
            failures += report_results(t, &r, job->state.run.sweeps);
    }
    return failures;
}

/* The smallest sizes are constants, as in the solver. */
int64_t finish_function(const task *t, unitary_job *job, arena scratch)
{
    const shape z = t->shape;
    switch (UNROLLS_SMALL_SIZES && z.m == z.n ? z.n : 0) {
    case 2: return apply_to_shape((shape){z.problem, 2, 2}, t, job, scratch);
    case 3: return apply_to_shape((shape){z.problem, 3, 3}, t, job, scratch);
    case 4: return apply_to_shape((shape){z.problem, 4, 4}, t, job, scratch);
    default: return apply_to_shape(z, t, job, scratch);
    }
}

/* The vectors of a matrix that has failed were never written. */
static void load_solved(const task *solved, unitary_job *job)
{
    const shape z = solved->shape;
    group *const g = &job->group;
    vreal flags = v_splat(0);
    for (int lane = 0; lane < WIDTH; lane++) {
        const int64_t k = g->first + lesser(lane, g->count - 1);
        const jacpack_report report = solved->reports[k];
        v_set(&g->info, lane, (real)report.info);
        v_set(&g->method, lane, (real)(report.method & ~JACPACK_METHOD_UNCONFIRMED));
        v_set(&flags, lane, (real)(report.method & JACPACK_METHOD_UNCONFIRMED));
        v_set(&job->state.run.sweeps, lane, (real)report.sweeps);
        for (ptrdiff_t j = 0; j < z.n; j++)
            v_set(&job->state.d[j].re, lane, solved->values.base[k * solved->values.next + j]);
    }
    g->unconfirmed = flags > 0;
    for (int side = 0; side < side_count(z); side++) {
        vscalar *const vectors = side == LEFT ? job->left : job->right;
        load_vectors(rows_of(z, side), z.n, side == LEFT ? &solved->left : &solved->right, g,
                     vectors);
        if (v_any(g->info != 0))
            copy_or_clear(g->info == 0, rows_of(z, side), z.n, vectors, vectors);
    }
}

int64_t finish_solved(const task *t, span which, unitary_job *job, arena scratch)
{
    int64_t failures = 0;
    for (int64_t first = 0; first < which.count; first += WIDTH) {
        begin_group(&job->group, first, which.count);
        load_solved(t->solved, job);
        job->group.first += which.first;
        failures += finish_function(t, job, scratch);
    }
    return failures;
}

/* An error e in a value x, both as shares of the largest, moves x^p by p e x^(p-1). So a power from
 * 1 on needs no small value, and one from 1/2 on only those under the square of the usual share.
 * Its slopes are the power p - 1. An inverse needs those that may lie above the cutoff. */
vmask needs_small_values(const task *t, const unitary_job *job)
{
    const function_task *const f = t->function;
    const ptrdiff_t n = t->shape.n;
    const vscalar *const d = job->state.d;
    const goal *const wanted = &t->plan.how.goal;
    if (f->refines_all || f->job.kind == LOGARITHM)
        return v_all_if(true);
    const vreal largest = largest_part(n, d);
    const vmask deep = has_small_values(n, wanted->small * wanted->small, d);
    result_group r;
    begin_results(&job->group, false, &r);
    vmask needs = v_all_if(false);
    for (; r.result < f->results; r.result++) {
        const vreal given = load_valid_parameter(f, &r).re;
        for (ptrdiff_t j = 0; f->job.kind == INVERSE && j < n; j++)
            needs |= (v_abs(d[j].re) < largest * wanted->small) &
                     (v_abs(d[j].re) >= largest * (given - wanted->error));
        const vreal p =
            (f->job.kind == ROOT ? v_splat(0.5F) : given) - (real)(f->job.mode != VALUE);
        if (f->job.kind != INVERSE)
            needs |= (p < 1) & (p != 0) & (deep | (p < (real)0.5));
    }
    return needs;
}
