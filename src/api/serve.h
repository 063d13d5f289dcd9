/* The one path of every call: check, query, quick return, solve, report. It is compiled into each
 * entry, where the problem and the level are constants: at n = 2 this is a fifth of the time. */
#ifndef JACPACK_API_SERVE_H
#define JACPACK_API_SERVE_H

#include "api/blocks.h"
#include "api/route.h"
#include "api/run.h"
#include "api/translate.h"
#include "base/blas.h"
#include "base/environment.h"

#include <stdio.h>

/* XERBLA is LAPACK's, or the program's own. Without LAPACK a message stands in for it. */
static void complain(const char *routine, jacpack_int position)
{
    char name[16];
    const int length = snprintf(name, sizeof name, "%c%s", SPELL(PREFIX)[0] - 'a' + 'A', routine);
#ifdef JACPACK_NO_XERBLA
    fprintf(stderr, "%.*s: argument %d has an illegal value\n", length, name, (int)position);
#else
    xerbla_(name, &position, (size_t)length);
#endif
}

SPECIALIZED const char *routine_of(const call *c)
{
    static const char *const routines[] = {[HERMITIAN] = PARTS == 1 ? "SYEVJ" : "HEEVJ",
                                           [TAKAGI] = "TAKAGIJ",
                                           [SVD] = "GESVJ2",
                                           [SYMMETRIC] = "SYEVJ",
                                           [GENERAL] = "GEEVJ"};
    return !c->is_pencil ? routines[c->problem] : PARTS == 1 ? "SYGVJ" : "HEGVJ";
}

/* WORK(1) = the best LWORK, rounded up where the precision cannot hold it. The arrays of any solver
 * exceed LAPACK's least workspace. */
SPECIALIZED void answer_query(const call *c, size_t bytes)
{
    const double best = bytes ? (double)lwork_for(bytes) : 1;
    real *const first = (real *)c->work;
    first[0] = (double)(real)best < best ? (real)best * (1 + EPSILON) : (real)best;
    if (PARTS == 2)
        first[1] = 0;
}

static void fill_identities(int64_t count, array x, jacpack_int size)
{
    real *const first = x.base;
    for (int64_t k = 0; k < count; k++)
        for (int64_t j = 0; j < size; j++)
            for (int64_t i = 0; i < size; i++)
                for (int part = 0; part < PARTS; part++)
                    first[(k * x.stride + j * x.ld + i) * PARTS + part] = i == j && part == 0;
}

/* The full U or VT of an empty matrix need not be empty. */
SPECIALIZED jacpack_int serve_empty(const call *c)
{
    if (c->problem == SVD && c->lwork != -1 && is_letter(c->job_left, 'A'))
        fill_identities(c->count, c->left, c->m);
    if (c->problem == SVD && c->lwork != -1 && is_letter(c->job_right, 'A'))
        fill_identities(c->count, c->right, c->n);
    if (c->work)
        answer_query(c, 0);
    for (int64_t k = 0; c->reports && k < c->count; k++)
        c->reports[k] = (jacpack_report){0, 0, JACPACK_METHOD_JACOBI};
    return 0;
}

static size_t workspace_bytes(solver *solve, const task *t)
{
    arena nothing = {0};
    solve(t, (span){0, 1}, &nothing);
    return nothing.used;
}

/* The smallest matrices all ask for the same, so that serve_alone() need not work it out. */
enum { SMALLEST_ASK = STACK_WORKSPACE_BYTES - ALIGNMENT };

SPECIALIZED size_t asked_bytes(const task *t, size_t needed)
{
    const bool may_go_alone = is_among_smallest(t->shape) && !t->pencil_type && !t->function;
    return larger_room(needed, may_go_alone ? SMALLEST_ASK : 0);
}

/* Release 1.0 had no flag. Of its methods the sweeps remain, and QR: that of geevj, and that which
 * gave the values of a failed syevj. */
static void report_as_first_release(enum problem problem, int64_t count, jacpack_report *reports)
{
    for (jacpack_report *r = reports; r < reports + count; r++) {
        const bool by_qr = r->method == JACPACK_METHOD_QR && (problem == GENERAL || r->info != 0);
        r->method = by_qr ? JACPACK_METHOD_QR : JACPACK_METHOD_JACOBI;
    }
}

SPECIALIZED jacpack_int serve_task(const call *c, const jacpack_options *options,
                                   enum kernel kernel, task *t)
{
    if (!is_measurable(t))
        return JACPACK_NO_MEMORY;
    solver *solve = route(t, kernel, may_share_lanes(t) ? c->count : 1);
    const bool splits = may_split(t);
    size_t bytes = 0;
    if (c->lwork == -1) {
        bytes = asked_bytes(t, workspace_bytes(splits ? solve_blocks : solve, t));
        if (!fits_integer((double)lwork_for(bytes)))
            return JACPACK_NO_MEMORY;
        answer_query(c, bytes);
        return 0;
    }
    if (splits && (c->count > 1 || !is_unstructured(t->shape, t->a)))
        solve = solve_blocks;
    if (c->level == LEVEL_BATCH) {
        t->reports = c->reports;
        const int threads = threads_for(t, c->count, options->threads);
        const int64_t failures = run_task(solve, t, c->count, threads, (arena){0}, &bytes);
        if (options->size == FIRST_SIZE && !t->function && c->reports && failures >= 0)
            report_as_first_release(c->problem, c->count, c->reports);
        return fits_integer((double)failures) ? (jacpack_int)failures : INT32_MAX;
    }

    jacpack_report report = {0};
    t->reports = &report;
    const arena given = arena_in(c->work, (size_t)c->lwork * sizeof *c->work);
    if (run_task(solve, t, 1, 1, given, &bytes) < 0)
        return JACPACK_NO_MEMORY;
    if (c->work)
        answer_query(
            c, asked_bytes(t, splits && solve != solve_blocks ? blocks_room(t, bytes) : bytes));
    return report.info;
}

SPECIALIZED jacpack_int serve_alone(const call *c, const jacpack_options *options,
                                    lone_solver *solve, task *t)
{
    t->reports = c->reports;
    if (c->work)
        answer_query(c, SMALLEST_ASK);
    const int32_t info = solve(t, NULL);
    if (options->size == FIRST_SIZE && c->reports)
        report_as_first_release(c->problem, 1, c->reports);
    return c->level == LEVEL_BATCH ? info != 0 : info;
}

/* What is known of a call before it is routed. */
typedef struct {
    int bad; /* the position of the first bad argument, or 0 */
    enum kernel kernel;
    lone_solver *alone; /* or NULL */
} reading;

/* Fills in the options and, unless an argument is bad, the task. */
SPECIALIZED reading read_call(call c, bool smallest, jacpack_options *options, task *t)
{
    /* Before the task exists: after a call the compiler would no longer know its constants. */
    reading r = {.kernel = jacpack_private_kernel()};
    const int by_default = jacpack_private_accuracy();
    c.m = smallest ? c.n : c.m;
    r.bad = first_bad_argument(&c, options);
    if (r.bad)
        return r;
    translate(&c, options, options->accuracy ? options->accuracy : by_default, t);
    if (smallest && is_plainly_whole((shape){c.problem, c.n, c.n}, t->a))
        r.alone = route_alone(t, r.kernel);
    return r;
}

/* Returns what the entry returns, or puts in INFO. XERBLA comes last, for it may not return. The
 * smallest matrices have their own copy of the checks, in which most are known to pass. */
SPECIALIZED jacpack_int serve(const call *c)
{
    environment callers;
    enter_default_environment(&callers);
    jacpack_options options = JACPACK_OPTIONS_INIT;
    task t;
    const bool smallest = !c->is_pencil && c->count == 1 && c->lwork != -1 &&
                          is_among_smallest((shape){c->problem, c->m, c->n});
    const reading r =
        smallest ? read_call(*c, true, &options, &t) : read_call(*c, false, &options, &t);
    const jacpack_int info = r.bad     ? -r.bad
                             : r.alone ? serve_alone(c, &options, r.alone, &t)
                             : least_dimension(c) == 0 || c->count == 0
                                 ? serve_empty(c)
                                 : serve_task(c, &options, r.kernel, &t);
    restore_environment(&callers);
    if (r.bad && c->level == LEVEL_FORTRAN)
        complain(routine_of(c), r.bad);
    return info;
}

SPECIALIZED jacpack_int serve_one(call c, api_scalar *work, jacpack_int lwork)
{
    c.work = work;
    c.lwork = lwork;
    c.count = 1;
    return serve(&c);
}

SPECIALIZED jacpack_int serve_batch(call c, int64_t count, const jacpack_options *options,
                                    jacpack_report *reports)
{
    c.count = count;
    c.options = options;
    c.reports = reports;
    return serve(&c);
}

#endif
