/* The options and the reports of a batch. */
#include "twins/parts.h"

#include <string.h>

static int method_of(const result *r) { return r->d.report.method & ~JACPACK_METHOD_UNCONFIRMED; }

/* Only a Schur form keeps the values of a real general matrix in pairs, so it always has one. */
static void expect_method(manner how, const result *r)
{
    const bool is_plain = how.options.plain || how.options.order == JACPACK_ORDER_NATURAL ||
                          strcmp(jacpack_kernel(), "blas") == 0;
    const int method = method_of(r);
    if (how.twin->problem == GEEVJ)
        expect(method == JACPACK_METHOD_QR, "method %d", method);
    else if (is_plain)
        expect(method == JACPACK_METHOD_JACOBI, "method %d", method);
    else
        expect(method == JACPACK_METHOD_JACOBI || method == JACPACK_METHOD_BAND ||
                   method == JACPACK_METHOD_DEFLATED,
               "method %d", method);
    expect(r->d.report.sweeps >= 0 && r->d.report.sweeps <= 100, "%d sweeps", r->d.report.sweeps);
}

static void test_each_type(manner how, shape size)
{
    sample samples[MOST_TYPES];
    result results[MOST_TYPES];
    const int count = sample_each_type(how.twin, size, samples);
    solve_all(how, count, samples, results);
    for (int k = 0; k < count; k++) {
        expect_right(how, samples[k], &results[k]);
        expect_method(how, &results[k]);
        if (draw(4) == 0) {
            const result alone = solve(how, samples[k]);
            expect_right(how, samples[k], &alone);
            free_results(1, &alone);
        }
    }
    free_results(count, results);
    free_samples(count, samples);
}

/* One plain sweep is too few, and the report says so. */
static void test_sweep_limit(const twin *t, shape size)
{
    manner how = random_manner(t);
    how.options.plain = JACPACK_PLAIN_SWEEPS;
    const sample s = new_sample(t, "random", size);
    const result r = solve(how, s);
    expect(r.d.report.sweeps > 1, "%d sweeps", r.d.report.sweeps);
    how.options.max_sweeps = 1;
    fixture *const f = new_fixture(how, 1, &s);
    expect(run(f) == 1 && f->call.with.reports->info == JACPACK_NOT_CONVERGED, "one sweep will do");
    free_fixture(f);
    free_results(1, &r);
    free_samples(1, &s);
}

static void test_absent_options(const twin *t, shape size)
{
    const manner how = random_manner(t);
    const sample s = new_sample(t, "random", size);
    fixture *const f = new_fixture(how, 1, &s);
    twin_call bare = f->call;
    bare.with.options = NULL;
    bare.with.reports = NULL;
    expect(invoke_twin(&bare) == 0, "a batch fails without options and reports");
    const result results[] = {result_of(f, 0), solve(how, s)};
    expect(same_outputs(&results[0], &results[1]), "no options are not the default options");
    free_results(2, results);
    free_fixture(f);
    free_samples(1, &s);
}

void test_options(const twin *t, shape size)
{
    const int shift = draw(3);
    for (int order = JACPACK_ORDER_DEFAULT; order <= JACPACK_ORDER_NATURAL; order++) {
        manner how = random_manner(t);
        how.options.order = order;
        how.options.accuracy = JACPACK_ACCURACY_RELATIVE + draw(3);
        how.options.plain = (order + shift) % 3;
        test_each_type(how, size);
    }
    test_absent_options(t, size);
    if (is_unitary(t->problem) && lesser(size.m, size.n) > 3)
        test_sweep_limit(t, size);
}

/* ---- Warm starts ---------------------------------------------------------------------------- */

static manner starting_from(const fixture *previous)
{
    manner how = previous->how;
    const call *const c = &previous->call.with;
    const operand left = reads_triangle(how.twin->problem) ? c->a : c->left;
    how.options.start = left.data;
    how.options.ld_start = left.ld;
    if (how.twin->problem == GESVJ2) {
        how.options.start_vt = c->right.data;
        how.options.ld_start_vt = c->right.ld;
    }
    return how;
}

static void expect_start_refused(manner how, sample s)
{
    fixture *const f = new_fixture(how, 1, &s);
    const jacpack_int status = run(f), position = how.twin->is_pencil ? 15 : 18;
    expect(status == -position, "a warm start gives %d", (int)status);
    expect_nothing_written(f);
    free_fixture(f);
}

/* The values keep their places, against the default order, and the vectors their signs. */
static void expect_continuation(const result *start, const result *r)
{
    expect(method_of(r) == JACPACK_METHOD_WARM, "method %d", method_of(r));
    for (int j = 0; j < r->d.values.rows; j++) {
        real overlap = 0;
        for (int i = 0; i < r->d.left.rows; i++)
            overlap += real_part(*entry(start->d.left, i, j) * *entry(r->d.left, i, j));
        expect(overlap > (real)0.9, "vector %d has the overlap %g", j, (double)overlap);
    }
}

static void test_continuation(manner how, const result *start, sample near)
{
    const sample far = new_sample(how.twin, "random", (shape){near.a.rows, near.a.cols});
    const sample samples[] = {near, far, near};
    how.options.order = JACPACK_ORDER_NATURAL;
    for (int count = 1; count <= 3; count += 2) {
        result results[3];
        solve_all(how, count, samples, results);
        for (int k = 0; k < count; k++)
            expect_right(how, samples[k], &results[k]);
        expect_continuation(start, &results[count - 1]);
        free_results(count, results);
    }
    free_samples(1, &far);
}

void test_warm_start(const twin *t, shape size)
{
    manner how = random_manner(t);
    how.options.order = t->problem == GESVJ2 ? JACPACK_ORDER_ASCENDING : JACPACK_ORDER_DESCENDING;
    const sample s = new_sample(t, "separate", size), step = new_sample(t, "random", size);
    fixture *const previous = new_fixture(how, 1, &s);
    expect(run(previous) == 0, "the start could not be computed");
    const result start = result_of(previous, 0);
    for (size_t k = 0; k < entry_count(s.a); k++)
        s.a.data[k] += step.a.data[k] / 1024;

    if (t->is_pencil || t->problem == GEEVJ)
        expect_start_refused(starting_from(previous), s);
    else
        test_continuation(starting_from(previous), &start, s);
    free_results(1, &start);
    free_fixture(previous);
    free_samples(2, (sample[]){s, step});
}
