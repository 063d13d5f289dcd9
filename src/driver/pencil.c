/* A generalized problem goes the way of the Hermitian one, between these stages. A and B are scaled
 * to about 1, by even powers of two: their roots are then exact, and their product and quotient in
 * range. */
#include "driver/job.h"
#include "driver/store.h"

/* Loads a matrix, and returns the root of its unit. */
static vreal load_evenly(const task *t, const view *from, group *g, vscalar *a)
{
    const ptrdiff_t n = t->shape.n;
    load_whole(t->shape, from, g, 4, a); /* with 1, the unit might have no normal reciprocal */
    const vreal root = v_binade(v_sqrt(g->unit));
    for (ptrdiff_t j = 0; j < n; j++)
        stretch_column(n, g->unit / (root * root), a + at(n, 0, j));
    return root;
}

void factor_pencil(const task *t, unitary_job *job, arena scratch)
{
    pencil_part *const b = &job->pencil;
    b->root = load_evenly(t, &t->b, &job->group, b->factor.lower);
    const vreal failed = factor_definite(t->shape.n, b->factor, scratch);
    b->info = v_select(job->group.finite, v_keep(failed > 0, failed + (real)t->shape.n),
                       v_splat((real)t->not_finite_b));
}

void load_pencil(const task *t, unitary_job *job, vscalar *c, arena scratch)
{
    const ptrdiff_t n = t->shape.n;
    group *const g = &job->group;
    pencil_part *const b = &job->pencil;
    const vreal root = load_evenly(t, &t->a, g, c);
    make_standard(t->pencil_type, n, b->factor, c, scratch);

    b->info = v_select((b->info == 0) & v_not(is_finite(n, n, c)), v_splat(JACPACK_NOT_CONVERGED),
                       b->info);
    b->info = v_keep(g->finite, b->info);
    g->finite &= b->info == 0;
    for (ptrdiff_t j = 0; v_any(v_not(g->finite)) && j < n; j++)
        for (ptrdiff_t i = 0; i < n; i++)
            c[at(n, i, j)] = s_keep(g->finite, c[at(n, i, j)]);

    b->unit = scale_to(v_all_if(true), n, n, c, SCALE_TOP);
    g->unit = t->pencil_type == 1 ? root / b->root : root * b->root;
    g->largest = v_splat(SCALE_TOP);
}

void finish_pencil(const task *t, unitary_job *job, arena scratch)
{
    const ptrdiff_t n = t->shape.n;
    group *const g = &job->group;
    const pencil_part *const b = &job->pencil;
    g->info = v_select(b->info == 0, g->info, b->info);
    if (t->right.base)
        leave_standard(t->pencil_type, n, b->factor, job->right, scratch);
    vreal *const places = take_reals(&scratch, n, 1);
    number_places(n, places);
    for (ptrdiff_t j = 0; j < n; j++) {
        job->state.d[j] =
            s_real(job->state.d[j].re * b->unit * g->unit); /* and once more by store_values() */
        if (t->right.base)
            stretch_column(n, t->pencil_type == 3 ? b->root : 1 / b->root,
                           job->right + at(n, 0, j));
        stretch_column(j + 1, b->root, b->factor.upper + at(n, 0, j));
        store_vectors(j + 1, 1, &t->b, g, g->finite, places + j, b->factor.upper + at(n, 0, j));
    }
}
