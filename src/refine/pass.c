#include "refine/pass.h"

#include "base/product.h"
#include "sweep/cyclic.h"
#include "sweep/last.h"

enum { MOST_REFINING_SWEEPS = 100 };

/* The first column that some lane refines. */
static ptrdiff_t first_of_any(ptrdiff_t n, vreal first)
{
    ptrdiff_t j = 0;
    while (j < n && !v_any(first <= (real)j))
        j++;
    return j;
}

/* Columns of V^H A V or V^T A V, from those of A V. Each entry comes from the column of the smaller
 * value, where less has cancelled. */
static void project(shape z, vreal first, ptrdiff_t from, const vscalar *images, const state *s)
{
    const ptrdiff_t n = z.n;
    multiply_transposed(from_left(z.problem), n, n, n - from, s->right, images + at(n, 0, from),
                        s->a + at(n, 0, from));
    for (ptrdiff_t j = from; j < n; j++) {
        const vmask refined = first <= (real)j;
        vscalar *const column = s->a + at(n, 0, j);
        s->d[j] =
            s_select(refined, z.problem == HERMITIAN ? s_real(column[j].re) : column[j], s->d[j]);
        column[j] = s_splat(0);
        for (ptrdiff_t i = 0; i < j; i++) {
            column[i] = s_keep(v_known(refined), column[i]);
            s->a[at(n, j, i)] = mirror(z.problem, column[i]);
        }
    }
}

/* A V = U R gives new left vectors and a triangular matrix. The old ones would not do: in a tall
 * matrix those of the small values may lie well outside the range of A. Each further projection
 * gives their small entries the digits of another pass, and a later pass needs them down to the
 * share that their value has of the largest. */
static void factor(shape z, const pass *p, ptrdiff_t from, const vscalar *images, const state *s,
                   arena scratch)
{
    vscalar *const r = take_matrix(&scratch, z.n, 1);
    for (ptrdiff_t j = from; j < z.n; j++) {
        const vmask refined = p->first <= (real)j;
        vscalar *const u = s->left + at(z.m, 0, j);
        orthonormalize(refined, z.m, j, s->left, images + at(z.m, 0, j), u, r, scratch);
        for (int turn = 0; turn < p->depth; turn++)
            orthonormalize(refined, z.m, j, s->left, u, u, NULL, scratch);
        const vreal size = v_max(r[j].re, v_splat(TINY));
        for (vreal reach = s->d[0].re * EPSILON; p->depth > 0 && v_any(refined & (reach > size));
             reach *= EPSILON)
            orthonormalize(refined & (reach > size), z.m, j, s->left, u, u, NULL, scratch);
        s->d[j] = s_select(refined, r[j], s->d[j]);
        for (ptrdiff_t i = 0; i < j; i++)
            s->a[at(z.n, i, j)] = r[i];
    }
}

/* Between two values that are not refined the matrix counts as zero. The vectors are made
 * orthonormal first if a few dozen roundings matter, or would pile up. That begins with the
 * smallest value, whose vector could least bear the errors of the others. */
static void form_matrix(shape z, const refinement *how, const pass *p, const vscalar *a,
                        const state *s, arena scratch)
{
    const ptrdiff_t from = first_of_any(z.n, p->first);
    vscalar *const images = take_matrix(&scratch, z.m, z.n);
    for (ptrdiff_t j = 0; j < z.n; j++)
        clear_column(z.n, s->a + at(z.n, 0, j));
    for (ptrdiff_t j = z.n - 1; j >= from; j--) {
        vscalar *const v = s->right + at(z.n, 0, j);
        if (p->depth > 0 || how->goal.small > 1)
            orthonormalize(p->first <= (real)j, z.n, z.n - 1 - j, v + leading(z.n), v, v, NULL,
                           scratch);
        multiply_doubled(z.m, z.n, a, v, NULL, images + at(z.m, 0, j), scratch);
    }
    if (z.problem == SVD)
        factor(z, p, from, images, s, scratch);
    else
        project(z, p->first, from, images, s);
}

/* x = x q for k columns, in the lanes of the mask. */
static void turn_block(vmask where, ptrdiff_t rows, ptrdiff_t k, vscalar *x, const vscalar *q,
                       arena scratch)
{
    vscalar *const turned = take_matrix(&scratch, rows, k);
    multiply(rows, k, k, x, q, leading(k), turned);
    copy_where(where, rows, k, turned, x);
}

/* Copies the last k rows and columns, scaled to SCALE_TOP. Returns the unit of the copy. */
static vreal copy_block(vmask where, ptrdiff_t n, ptrdiff_t k, const state *s, vscalar *to)
{
    const ptrdiff_t from = n - k;
    for (ptrdiff_t j = 0; j < k; j++) {
        clear_padding(k, to + at(k, 0, j));
        for (ptrdiff_t i = 0; i < k; i++)
            to[at(k, i, j)] =
                s_keep(where, i == j ? s->d[from + j] : s->a[at(n, from + i, from + j)]);
    }
    return scale_to(where, k, k, to, SCALE_TOP);
}

/* The values that were mere noise have a full block, which is a problem of its own. Its rounding
 * errors are eps times that noise, so it may have a cheap start. Returns the lanes left unsettled.
 */
static vmask solve_noise_block(shape z, const refinement *how, vmask where, ptrdiff_t k,
                               const state *s, arena scratch)
{
    const ptrdiff_t n = z.n, from = n - k;
    state inner = {.a = take_matrix(&scratch, k, k)};
    inner.d = take_matrix(&scratch, k, 1);
    inner.right = take_matrix(&scratch, k, k);
    inner.left = take_matrix(&scratch, k, k);
    begin_progress(&inner.run, v_splat(how->tolerance), v_splat(0), MOST_REFINING_SWEEPS);
    const vreal unit = copy_block(where, n, k, s, inner.a);
    solve_from_band((shape){z.problem, k, k}, false, &inner.a, (state *[]){&inner}, 1, scratch);
    turn_block(where, n, k, s->right + at(n, 0, from), inner.right, scratch);
    if (z.problem == SVD)
        turn_block(where, z.m, k, s->left + at(z.m, 0, from), inner.left, scratch);
    turn_block(where, n, k, s->a + at(n, 0, from), inner.right, scratch);
    for (ptrdiff_t j = from; j < n; j++) {
        s->d[j] = s_select(where, s_scale(inner.d[j - from], unit), s->d[j]);
        for (ptrdiff_t i = from; i < n; i++)
            s->a[at(n, i, j)] = s_keep(v_not(where), s->a[at(n, i, j)]);
    }
    if (has_symmetry(z.problem))
        fill_lower_triangle(z, s->a);
    return where & inner.run.unsettled;
}

void run_pass(shape z, const refinement *how, const pass *p, const vscalar *a, state *s,
              arena scratch)
{
    form_matrix(z, how, p, a, s, scratch);
    /* Each size of block has a turn of its own, so that no lane feels the others. */
    for (ptrdiff_t k = LEAST_NOISE_BLOCK; !how->plain && k <= z.n; k++)
        if (v_any(p->noise == (real)k))
            s->run.unsettled |= solve_noise_block(z, how, p->noise == (real)k, k, s, scratch);

    state own = *s;
    begin_progress(&own.run, p->tolerance, v_splat(0), MOST_REFINING_SWEEPS);
    if (p->depth > 0)
        sweep(z, (manner){.by_blas = how->by_blas}, (state *[]){&own}, 1);
    else
        sweep_last(z, how->by_blas, how->goal.accuracy / (real)(16 * z.n), &own);
    s->run.unsettled |= own.run.unsettled;
    take_out_phases(z, s, false);
}
