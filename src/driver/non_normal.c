/* The solvers of the complex symmetric and the general eigenproblem: load, scale, the attempts in
 * turn, sort, store. */
#include "driver/attempt.h"
#include "driver/load.h"
#include "driver/normalize.h"
#include "driver/pair.h"
#include "driver/real_general.h"
#include "driver/solvers.h"
#include "driver/store.h"
#include "refine/oblique.h"

enum way { BY_PAPER, BY_SWEEPS, BY_SCHUR };

/* Lanes that have no good result yet get that of another way. A failure of the sweeps does not
 * replace the values that QR gave. */
static void try_next(const non_normal_problem *p, enum way way, vmask where, group *g,
                     outcome *result, arena scratch)
{
    if (!v_any(where))
        return;
    const ptrdiff_t n = p->task->shape.n;
    outcome trial;
    take_outcome(n, &trial, &scratch);
    if (way == BY_SCHUR)
        attempt_schur(p, where, &trial, scratch);
    else
        attempt_sweeps(p, where, way == BY_PAPER, &trial, scratch);
    const vmask taken = way == BY_SCHUR ? where : trial.good;
    adopt_outcome(taken, n, &trial, result);
    set_method(g, taken, way == BY_SCHUR ? JACPACK_METHOD_QR : JACPACK_METHOD_JACOBI);
    if (way != BY_SCHUR)
        result->sweeps = v_select(where, trial.sweeps, result->sweeps);
}

/* QR reads an isolated value off exactly, however ill-conditioned, where the sweeps that reduce the
 * norm would blur it. */
static void solve_matrices(const non_normal_problem *p, group *g, outcome *result, arena scratch)
{
    const plan *const path = &p->task->plan;
    const vmask all = v_all_if(true), sweepable = v_not(p->lines.isolated);
    if (path->start == SCHUR_START || (!path->paper && !v_any(sweepable))) {
        attempt_schur(p, all, result, scratch);
        g->method = v_splat(JACPACK_METHOD_QR);
        if (path->start == SCHUR_START && p->task->shape.problem == SYMMETRIC)
            try_next(p, BY_SWEEPS, v_not(result->good | result->defective), g, result, scratch);
        return;
    }
    attempt_sweeps(p, path->paper ? all : sweepable, path->paper, result, scratch);
    if (path->paper)
        try_next(p, BY_SWEEPS, sweepable & v_not(result->good), g, result, scratch);
    try_next(p, BY_SCHUR, v_not(result->good), g, result, scratch);
}

static void follow_given(const task *t, vmask where, const vscalar *a, group *g,
                         const outcome *result, arena scratch)
{
    const ptrdiff_t n = t->shape.n;
    vscalar *const vectors = take_matrix(&scratch, n, n);
    load_vectors(n, n, &t->start_right, g, vectors);
    line_sizes lines;
    measure_lines(n, a, &lines, scratch);
    const oblique_guess given = {vectors,
                                 v_keep(v_not(lines.graded | lines.unbalanced), lines.norm)};
    set_method(g, follow_oblique(where, t->shape, &given, result->system, result->origins, scratch),
               JACPACK_METHOD_WARM);
}

/* A matrix that fails gets its values only. */
SPECIALIZED int store_outcome(shape z, const task *t, const vscalar *a, group *g,
                              const outcome *result, arena scratch)
{
    const eigensystem e = result->system;
    set_info(g, v_not(result->good), JACPACK_NOT_CONVERGED);
    set_info(g, result->defective, JACPACK_DEFECTIVE);
    const vmask solved = g->finite & has_info(g, 0);
    if (t->imaginary.base) {
        store_real_general(t, g, result, scratch);
        return store_reports(t, g, result->sweeps);
    }
    for (ptrdiff_t j = 0; z.problem == GENERAL && j < z.n; j++) {
        if (t->plan.finds_right)
            normalize(z.n, t->plain == JACPACK_PLAIN_PAPER, e.right + at(z.n, 0, j));
        if (t->plan.finds_left)
            normalize(z.n, t->plain == JACPACK_PLAIN_PAPER, e.left + at(z.n, 0, j));
    }
    if (t->start_right.base)
        follow_given(t, solved, a, g, result, scratch);
    if (t->order != JACPACK_ORDER_NATURAL)
        find_places((shape){GENERAL, z.n, z.n}, t->order, e.values, take_reals(&scratch, z.n, 1),
                    result->origins);
    store_values((shape){GENERAL, z.n, z.n}, t, g, result->origins, e.values);
    store_vectors(z.n, z.n, &t->right, g, solved, result->origins, e.right);
    store_vectors(z.n, z.n, &t->left, g, solved, result->origins, e.left);
    return store_reports(t, g, result->sweeps);
}

/* Solves the lanes that have no good result from a single step. */
static void solve_the_rest(const task *t, const vscalar *a, bool is_pair, group *g, outcome *result,
                           arena scratch)
{
    const ptrdiff_t n = t->shape.n;
    non_normal_problem p = {.task = t, .a = a};
    measure_lines(n, a, &p.lines, scratch);
    if (!is_pair) {
        solve_matrices(&p, g, result, scratch);
        return;
    }
    const vmask open = v_not(result->good);
    outcome other;
    take_outcome(n, &other, &scratch);
    solve_matrices(&p, g, &other, scratch);
    adopt_outcome(open, n, &other, result);
    result->sweeps = v_select(open, other.sweeps, result->sweeps);
    set_method(g, v_not(open), JACPACK_METHOD_JACOBI);
}

/* One factor cannot take a matrix near underflow to NON_NORMAL_TOP, where the sweeps expect it. */
static void solve_at_top(const task *t, vscalar *a, bool is_pair, group *g, outcome *result,
                         arena scratch)
{
    const ptrdiff_t n = t->shape.n;
    const vmask low = (g->largest > 0) & (g->largest < NON_NORMAL_TOP);
    const vreal unit = v_any(low) ? scale_to(low, n, n, a, NON_NORMAL_TOP) : v_splat(1);
    const vreal values_unit = is_pair ? v_select(result->good, v_splat(1), unit) : unit;
    solve_the_rest(t, a, is_pair, g, result, scratch);
    for (ptrdiff_t j = 0; v_any(low) && j < n; j++) {
        result->system.values[j] = s_scale(result->system.values[j], values_unit);
        stretch_column(n, unit, a + at(n, 0, j));
    }
}

SPECIALIZED int64_t solve_size(ptrdiff_t n, bool is_pair, const task *t, span which, arena *memory)
{
    memory->used = matrix_room(n, n) + (2 + is_pair) * outcome_room(n) +
                   larger_room(attempt_room(n), matrix_room(n, n) + oblique_room(n));
    if (memory->used > memory->capacity)
        return 0;
    arena scratch = {memory->base, memory->used, 0};
    vscalar *const a = take_matrix(&scratch, n, n);
    outcome result;
    take_outcome(n, &result, &scratch);

    int64_t failures = 0;
    for (int64_t first = which.first, end = first + which.count; first < end; first += WIDTH) {
        group g;
        begin_group(&g, first, end);
        if (is_pair) {
            if (t->shape.problem == GENERAL)
                load_scaled((shape){GENERAL, 2, 2}, PARTS, t->a, &g, NON_NORMAL_TOP, true, a);
            else
                load_scaled((shape){SYMMETRIC, 2, 2}, PARTS, t->a, &g, NON_NORMAL_TOP, true, a);
            attempt_pair(t, a, &result);
        } else if (t->imaginary.base) {
            load_real_general(t, &g, a);
        } else {
            load_whole(t->shape, &t->a, &g, NON_NORMAL_TOP, a);
        }
        if (!is_pair || v_any(v_not(result.good)))
            solve_at_top(t, a, is_pair, &g, &result, scratch);
        failures += store_outcome((shape){t->shape.problem, n, n}, t, a, &g, &result, scratch);
    }
    return failures;
}

static int64_t solve_non_normal(const task *t, span which, arena *memory)
{
    return t->shape.n == 2 && t->plan.start == NO_START && !t->plan.by_blas
               ? solve_size(2, true, t, which, memory)
               : solve_size(t->shape.n, false, t, which, memory);
}

int64_t solve_symmetric(const task *t, span which, arena *memory)
{
    return solve_non_normal(t, which, memory);
}

int64_t solve_general(const task *t, span which, arena *memory)
{
    return solve_non_normal(t, which, memory);
}
