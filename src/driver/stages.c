/* Calls each stage of a unitary problem with its arrays. */
#include "driver/load.h"
#include "driver/store.h"
#include "driver/unitary.h"
#include "sweep/cyclic.h"
#include "sweep/last.h"

static void sweep_from_identity(const task *t, unitary_job jobs[], state *const states[], int count,
                                arena scratch)
{
    const shape z = t->shape;
    const bool tall = z.m > z.n;
    for (int g = 0; g < count; g++) {
        if (tall) {
            start_tall(z, t->plan.paper, !t->adjoint, jobs[g].matrix, states[g], scratch);
            split_diagonal(z, states[g]);
        } else {
            start_from_identity(z, states[g]);
        }
    }
    sweep(z, (manner){t->plan.paper && !tall, t->plan.by_blas, false}, states, count);
}

static void sweep_from_guess(const task *t, unitary_job *job, arena scratch)
{
    const shape z = t->shape;
    state *const s = &job->state;
    load_vectors(z.n, z.n, &t->start_right, &job->group, job->guess.right);
    if (z.problem == SVD)
        load_vectors(z.m, z.n, &t->start_left, &job->group, job->guess.left);
    if (z.m > z.n)
        start_tall(z, false, false, job->matrix, s, scratch);
    set_method(&job->group, start_warm(z, job->guess, s, scratch), JACPACK_METHOD_WARM);

    const vreal norm = v_max(job->group.largest, largest_part(z.n, s->d));
    set_floor(&s->run, norm * (2 * START_NOISE));
    sweep_last(z, t->plan.by_blas, 0, s);
}

void solve_normwise(const task *t, unitary_job jobs[], int count, arena scratch)
{
    const shape z = t->shape;
    state *states[MOST_STATES] = {NULL};
    vscalar *matrices[MOST_STATES] = {NULL};
    for (int g = 0; g < count; g++) {
        states[g] = &jobs[g].state;
        matrices[g] = jobs[g].matrix;
        load_matrix(t, &jobs[g], matrices[g], scratch);
        begin_normwise(t, &jobs[g]);
    }
    if (t->plan.start == NO_START)
        sweep_from_identity(t, jobs, states, count, scratch);
    if (t->plan.start == DEFLATED_START) {
        start_deflated(z, jobs, states, count);
        sweep(z, (manner){0}, states, count);
    }
    for (int g = 0; t->plan.start == WARM_START && g < count; g++)
        sweep_from_guess(t, &jobs[g], scratch);
    if (t->plan.start == BAND_START) {
        solve_from_band(z, t->plan.by_blas, matrices, states, count, scratch);
        for (int g = 0; g < count; g++)
            jobs[g].group.method = v_splat(JACPACK_METHOD_BAND);
    }
    /* In the paper the phases go into the caller's right vectors. */
    for (int g = 0; g < count; g++)
        take_out_phases(z, states[g], t->plan.paper && z.m == z.n);
}

/* Gives the lanes of the mask all their vectors. The others keep what they have: vectors come out
 * with the same bits, but values may not. */
static void solve_again(const task *t, unitary_job *job, vmask where, arena scratch)
{
    const ptrdiff_t n = t->shape.n;
    state *const s = &job->state;
    const vreal method = job->group.method, sweeps = s->run.sweeps;
    const vmask unsettled = s->run.unsettled;
    vscalar *const values = take_matrix(&scratch, n, 1);
    for (ptrdiff_t j = 0; j < n; j++)
        values[j] = s->d[j];
    s->right = job->right;
    s->left = job->left;
    job->group.method = v_splat(JACPACK_METHOD_JACOBI);
    solve_normwise(t, job, 1, scratch);
    for (ptrdiff_t j = 0; j < n; j++)
        s->d[j] = s_select(where, s->d[j], values[j]);
    job->group.method = v_select(where, job->group.method, method);
    s->run.sweeps = v_select(where, s->run.sweeps, sweeps);
    s->run.unsettled = v_either(where, s->run.unsettled, unsettled);
}

static vscalar *load_again(const task *t, unitary_job *job, arena *memory)
{
    vscalar *const a = take_matrix(memory, t->shape.m, t->shape.n);
    load_matrix(t, job, a, *memory);
    return a;
}

void refine_job(const task *t, unitary_job *job, arena scratch)
{
    const shape z = t->shape;
    state *const s = &job->state;
    if (!s->right || (z.problem == SVD && !s->left))
        solve_again(t, job, job->doubtful, scratch);
    const vmask small =
        job->doubtful & v_not(s->run.unsettled) & has_small_values(z.n, &t->plan.goal, s->d);
    if (!v_any(small))
        return;
    const refinement how = {t->plan.goal, t->tolerance, t->plan.refines_by_blas, t->plan.plain};
    const vscalar *const a = load_again(t, job, &scratch);
    flag_method(&job->group, refine_small_values(z, &how, small, a, s, job->places, scratch),
                JACPACK_METHOD_UNCONFIRMED);
}

void follow_start(const task *t, unitary_job *job, arena scratch)
{
    const vscalar *const a = t->plan.goal.small > 0 ? load_again(t, job, &scratch) : NULL;
    follow_guess(t->shape, job->guess, a, &job->state, job->places, scratch);
}

/* A column at a time: a full U need not fit the workspace. */
void store_complement(const task *t, const unitary_job *job, arena scratch)
{
    const shape z = t->shape;
    const group *const g = &job->group;
    const reflectors q = factor_by_reflectors(z, job->left, NULL, &scratch);
    vscalar *const x = take_matrix(&scratch, z.m, 1);
    const vreal place = v_splat(0);
    for (ptrdiff_t j = z.n; j < z.m; j++) {
        clear_column(z.m, x);
        x[j] = s_splat(1);
        reflect_columns(&q, 0, z.n, 1, x);
        view to = t->left;
        to.base += j * to.column;
        store_some_lanes(&to, g->first, lanes_of(g, g->finite), &place, z.m, 1, x);
    }
}
