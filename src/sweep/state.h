/* A matrix on its way to diagonal form, one in each lane. */
#ifndef JACPACK_SWEEP_STATE_H
#define JACPACK_SWEEP_STATE_H

#include "base/matrix.h"
#include "sweep/progress.h"

/* Passed by value, so that the compiler specializes on whatever is constant in it. */
typedef struct {
    enum problem problem;
    ptrdiff_t n;
    ptrdiff_t m; /* the caller's rows, which exceed n only until a tall SVD is made square */
    bool fixed;  /* n is a constant */
} shape;

/* L A R = diag(d) + a. */
typedef struct {
    vscalar *a;            /* n x n with a zero diagonal */
    vscalar *d;            /* n */
    vscalar *right, *left; /* n x n: R and L^T, or NULL if not wanted */
    progress run;
} state;

/* Whether `a` is kept only above the diagonal. The engines for one matrix keep all of it. */
SPECIALIZED bool is_triangular(shape z) { return WIDTH > 1 && is_mirrored(z.problem); }

SPECIALIZED vscalar *entry(shape z, vscalar *matrix, ptrdiff_t i, ptrdiff_t j)
{
    return nth(z.problem, matrix, at(z.n, i, j));
}

/* p < q */
SPECIALIZED block read_block(shape z, const state *s, ptrdiff_t p, ptrdiff_t q)
{
    const vscalar pq = get_entry(z.problem, entry(z, s->a, p, q));
    const vscalar qp =
        is_mirrored(z.problem) ? mirror(z.problem, pq) : get_entry(z.problem, entry(z, s->a, q, p));
    return (block){s->d[p], pq, qp, s->d[q]};
}

SPECIALIZED void write_block(shape z, const state *s, ptrdiff_t p, ptrdiff_t q, block b)
{
    s->d[p].re = b.pp.re;
    s->d[q].re = b.qq.re;
    if (!has_real_diagonal(z.problem)) {
        s->d[p].im = b.pp.im;
        s->d[q].im = b.qq.im;
    }
    set_entry(z.problem, entry(z, s->a, p, q), b.pq);
    if (!is_triangular(z))
        set_entry(z.problem, entry(z, s->a, q, p), b.qp);
}

SPECIALIZED void mix_columns(shape z, const block *t, vscalar *v, ptrdiff_t p, ptrdiff_t q)
{
    mix_entries(z.problem, t, z.n, entry(z, v, 0, p), entry(z, v, 0, q), 1);
}

/* Moves the diagonal of a whole matrix in `a` to `d`. */
SPECIALIZED void split_diagonal(shape z, const state *s)
{
    for (ptrdiff_t j = 0; j < z.n; j++) {
        const vscalar value = s->a[at(z.n, j, j)];
        s->d[j] = z.problem == HERMITIAN ? s_real(value.re) : value;
        s->a[at(z.n, j, j)] = s_splat(0);
    }
}

/* Makes `a` whole again. */
SPECIALIZED void join_diagonal(shape z, const state *s)
{
    for (ptrdiff_t j = 0; j < z.n; j++)
        s->a[at(z.n, j, j)] = s->d[j];
}

/* Copies the upper triangle of a Hermitian or symmetric matrix to the lower. */
SPECIALIZED void fill_lower_triangle(shape z, vscalar *a)
{
    for (ptrdiff_t j = 1; j < z.n; j++)
        for (ptrdiff_t i = 0; i < j; i++)
            a[at(z.n, j, i)] = mirror(z.problem, a[at(z.n, i, j)]);
}

/* a = L a R for a whole matrix a, with `left` and `right` as in the state; `left` is not read if
 * R determines it. `product` is room for a matrix. */
SPECIALIZED void transform_matrix(shape z, const vscalar *left, vscalar *a, const vscalar *right,
                                  vscalar *product)
{
    multiply('N', z.n, a, right, product);
    if (z.problem == HERMITIAN)
        multiply('C', z.n, right, product, a);
    else
        multiply('T', z.n, is_mirrored(z.problem) ? right : left, product, a);
    if (is_mirrored(z.problem))
        fill_lower_triangle(z, a);
}

/* The largest open_size() of the matrix. */
SPECIALIZED vreal survey(shape z, const state *s)
{
    vreal largest = v_splat(0);
    for (ptrdiff_t q = 1; q < z.n; q++)
        for (ptrdiff_t p = 0; p < q; p++)
            largest = v_max(largest, open_size(z.problem, read_block(z, s, p, q), &s->run.limits));
    return largest;
}

/* Tests every pivot, and begins a sweep if one is due. */
SPECIALIZED bool sweep_is_due(shape z, state *s) { return begin_sweep(&s->run, survey(z, s)); }

/* Entry (i, j), i != j. */
SPECIALIZED vscalar off_diagonal(shape z, const state *s, ptrdiff_t i, ptrdiff_t j)
{
    return is_triangular(z) && i > j ? mirror(z.problem, s->a[at(z.n, j, i)]) : s->a[at(z.n, i, j)];
}

SPECIALIZED surroundings surroundings_of(shape z, const state *s, ptrdiff_t p, ptrdiff_t q)
{
    surroundings outer = {empty_gram(), empty_gram()};
    for (ptrdiff_t k = 0; k < z.n; k++) {
        if (k == p || k == q)
            continue;
        gram_add(&outer.columns, off_diagonal(z, s, k, p), off_diagonal(z, s, k, q));
        if (!is_mirrored(z.problem))
            gram_add(&outer.rows, s->a[at(z.n, p, k)], s->a[at(z.n, q, k)]);
    }
    if (is_mirrored(z.problem))
        outer.rows = outer.columns;
    return outer;
}

/* Finds the step at the pivot p < q. Returns false if no lane turns: then nothing is left to do.
 * Otherwise the caller applies the step and writes its result. */
SPECIALIZED bool find_step(shape z, const state *s, ptrdiff_t p, ptrdiff_t q, step *found)
{
    const block a = read_block(z, s, p, q);
    const verdict v = judge(z.problem, a, &s->run.limits);
    if (!v_any(v.turns)) {
        write_block(z, s, p, q, unturned(a, v));
        return false;
    }
    surroundings outer;
    const bool surrounded = needs_surroundings(z.problem, a, v);
    if (surrounded)
        outer = surroundings_of(z, s, p, q);
    *found = plan_step(z.problem, a, v, surrounded ? &outer : NULL);
    return true;
}

#endif
