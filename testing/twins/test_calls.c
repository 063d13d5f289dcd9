/* Every way to call: letters, levels, layouts, empty matrices and the workspace. */
#include "twins/parts.h"

#include "driver/xerbla.h"
#include "support/ratios.h"
#include "twins/peer.h"

#include <ctype.h>

typedef void job_test(manner how, sample s);

static void for_each_job(job_test *test, const twin *t, shape size)
{
    const char *const jobs = t->problem == GESVJ2 ? "ASON" : "VN";
    const sample s = new_sample(t, "random", size);
    manner how = usual_manner(t);
    for (const char *first = jobs; *first; first++)
        for (const char *second = reads_triangle(t->problem) ? "UL" : jobs; *second; second++)
            for (how.itype = 1; how.itype <= (t->is_pencil ? 3 : 1); how.itype++) {
                how.letters[0] = *first;
                how.letters[1] = *second;
                how.padding = draw(3);
                if (*first != 'O' || *second != 'O')
                    test(how, s);
            }
    free_samples(1, &s);
}

static result solve_in_lower_case(manner how, sample s)
{
    fixture *const f = new_fixture(how, 1, &s);
    for (int k = 0; k < 2; k++)
        f->call.with.letters[k] = (char)tolower(how.letters[k]);
    expect(run(f) == 0, "small letters are refused");
    for (int k = 0; k < 2; k++)
        f->call.with.letters[k] = how.letters[k];
    const result r = result_of(f, 0);
    free_fixture(f);
    return r;
}

/* All levels give one matrix the same bits. */
static void test_levels(manner how, sample s, const result *known)
{
    const result first = solve_in_lower_case(how, s);
    expect_right(how, s, &first);
    expect_values(s, known, first.d.values);
    for (int at = how.layout == JACPACK_ROW_MAJOR ? C_LEVEL : FORTRAN_LEVEL; at < LEVEL_COUNT;
         at++) {
        const result r = solve(at_level(how, (level)at), s);
        expect(r.d.report.info == 0 && same_outputs(&first, &r), "the levels differ");
        free_results(1, &r);
    }
    free_results(1, &first);
}

static void test_job(manner how, sample s)
{
    manner whole = usual_manner(how.twin);
    whole.itype = how.itype;
    const result known = solve(whole, s);
    const sample three[] = {new_sample(how.twin, "low-rank", (shape){s.a.rows, s.a.cols}), s, s};
    for (how.layout = JACPACK_ROW_MAJOR; how.layout <= JACPACK_COL_MAJOR; how.layout++) {
        test_levels(how, s, &known);
        result batch[3];
        solve_all(how, 3, three, batch);
        for (int k = 0; k < 3; k++)
            expect_right(how, three[k], &batch[k]);
        expect_values(s, &known, batch[2].d.values);
        free_results(3, batch);
    }
    free_samples(1, three);
    free_results(1, &known);
}

void test_jobs(const twin *t, shape size) { for_each_job(test_job, t, size); }

/* The full U or VT of an empty matrix is not empty. */
static void test_empty_job(manner how, sample s)
{
    for (int at = 0; at < LEVEL_COUNT; at++) {
        const result r = solve(at_level(how, (level)at), s);
        expect(r.d.report.info == 0, "info %d", r.d.report.info);
        expect_ratio("vectors", vectors_ratio(&r.d));
        free_results(1, &r);
    }
}

void test_empty(const twin *t, shape size)
{
    for_each_job(test_empty_job, t, size);

    const sample s = new_sample(t, "random", (shape){3, 3});
    fixture *const f = new_fixture(usual_manner(t), 1, &s);
    f->call.with.count = 0;
    expect(run(f) == 0, "a batch of no matrices fails");
    expect_nothing_written(f);
    free_fixture(f);
    free_samples(1, &s);
}

/* What LAPACK's manual asks for. */
static int documented_lwork(manner how, matrix a)
{
    const int k = lesser(a.rows, a.cols);
    if (how.twin->problem == GESVJ2)
        return greater(3 * k + greater(a.rows, a.cols), 5 * k);
    if (how.twin->problem == GEEVJ)
        return (how.letters[0] == 'V' || how.letters[1] == 'V' ? 4 : 3) * k;
    return (how.twin->is_real ? 3 : 2) * k - 1;
}

/* Tries lwork = 0, 1, ... up to the documented one. */
static int least_lwork(manner how, sample s)
{
    fixture *const f = new_fixture(how, 1, &s);
    int lwork = 0;
    for (; lwork <= documented_lwork(how, s.a); lwork++) {
        give_workspace(f, lwork);
        if (run(f) == 0)
            break;
    }
    free_fixture(f);
    return lwork;
}

static void test_job_workspace(manner how, sample s)
{
    how = at_level(how, draw(2) ? FORTRAN_LEVEL : WORK_LEVEL);
    const int least = least_lwork(how, s);
    if (!expect(least <= documented_lwork(how, s.a), "LAPACK's least lwork is refused"))
        return;
    manner theirs = at_level(how, FORTRAN_LEVEL);
    theirs.by_lapack = true;
    if (peer_checks_lwork(how.twin))
        expect(least == least_lwork(theirs, s), "our least lwork is %d", least);

    const int complaints = last_complaint.calls;
    const result best = solve(how, s);
    fixture *const f = new_fixture(how, 1, &s); /* makes the query */
    const jacpack_int answer = f->call.with.lwork;
    expect_nothing_written(f);
    expect(answer >= least, "the query answers %d", (int)answer);
    give_workspace(f, least);
    expect(run(f) == 0 && last_complaint.calls == complaints, "the least lwork fails");
    expect(*(real *)f->call.with.work == (real)answer, "work(1) is not the query's answer");
    const result r = result_of(f, 0);
    expect(same_outputs(&best, &r), "the result depends on lwork");
    free_results(2, (result[]){best, r});
    free_fixture(f);
}

void test_workspace(const twin *t, shape size) { for_each_job(test_job_workspace, t, size); }
