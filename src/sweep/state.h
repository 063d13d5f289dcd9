/* A matrix on its way to diagonal form, one in each lane. */
#ifndef JACPACK_SWEEP_STATE_H
#define JACPACK_SWEEP_STATE_H

#include "rotation/step.h"
#include "sweep/progress.h"

/* U^H A V = diag(d) + a. */
typedef struct {
    vscalar *a;     /* n x n with a zero diagonal */
    vscalar *d;     /* n */
    vscalar *right; /* V, n x n, or NULL if not wanted */
    vscalar *left;  /* U, m x n, or NULL if not wanted or if V determines it */
    progress run;
} state;

SPECIALIZED vscalar *vectors_of(const state *s, int side)
{
    return side == LEFT ? s->left : s->right;
}

/* How to sweep. Passed by value, like the shape. */
typedef struct {
    bool paper;    /* the paper's choice of angle at every step, which gives the natural order */
    bool by_blas;  /* zrot and zdrot make the updates, at width 1 */
    bool unrolled; /* n is a constant */
    bool alone;    /* all lanes hold the same matrix */
} manner;

/* Whether `a` is kept only above the diagonal. Chunks need whole columns. */
SPECIALIZED bool is_triangular(shape z) { return WIDTH > 1 && has_symmetry(z.problem); }

/* p < q */
SPECIALIZED block read_block(shape z, const state *s, ptrdiff_t p, ptrdiff_t q)
{
    const vscalar pq = s->a[at(z.n, p, q)];
    const vscalar qp = has_symmetry(z.problem) ? mirror(z.problem, pq) : s->a[at(z.n, q, p)];
    return (block){s->d[p], pq, qp, s->d[q]};
}

SPECIALIZED void write_block(shape z, const state *s, ptrdiff_t p, ptrdiff_t q, block b)
{
    if (z.problem == HERMITIAN) {
        s->d[p].re = b.pp.re;
        s->d[q].re = b.qq.re;
    } else {
        s->d[p] = b.pp;
        s->d[q] = b.qq;
    }
    s->a[at(z.n, p, q)] = b.pq;
    if (!is_triangular(z))
        s->a[at(z.n, q, p)] = b.qp;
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

/* Begins with the whole matrix in `a`, and with U = V = I. */
SPECIALIZED void start_from_identity(shape z, const state *s)
{
    split_diagonal(z, s);
    if (s->right)
        set_identity(z.n, z.n, s->right);
    if (!has_symmetry(z.problem) && s->left)
        set_identity(z.m, z.n, s->left);
}

/* The lanes with a pivot that is not negligible. */
SPECIALIZED vmask survey(shape z, const state *s)
{
    vmask open = v_all_if(false);
    for (ptrdiff_t q = 1; q < z.n; q++)
        for (ptrdiff_t p = 0; p < q; p++)
            open |= is_open(z.problem, read_block(z, s, p, q), &s->run.limits);
    return open;
}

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
        if (!has_symmetry(z.problem))
            gram_add(&outer.rows, s->a[at(z.n, p, k)], s->a[at(z.n, q, k)]);
    }
    if (has_symmetry(z.problem))
        outer.rows = outer.columns;
    return outer;
}

/* Finds the step at the pivot p < q and writes its result. The caller applies the step to the rest,
 * unless this returns false: then no lane turns. */
SPECIALIZED bool find_step(shape z, manner how, const state *s, ptrdiff_t p, ptrdiff_t q, verdict v,
                           step *kept)
{
    const block a = read_block(z, s, p, q);
    if (!v_any(v.turns)) {
        write_block(z, s, p, q, unturned(a, v));
        return false;
    }
    v.turns = how.alone ? v_all_if(true) : v_known(v.turns);
    step found;
#ifndef JACPACK_REAL
    if (!is_unitary(z.problem)) {
        surroundings outer;
        const bool surrounded = !how.paper && needs_surroundings(a, v);
        if (surrounded)
            outer = surroundings_of(z, s, p, q);
        found = non_normal_step(z.problem, a, v, surrounded ? &outer : NULL);
    } else
#endif
        found = unitary_step(z.problem, a, v, how.paper);
    write_block(z, s, p, q, found.result);
    keep_step(z.problem, found, kept);
    return true;
}

/* The sweeps of a Takagi factorization or an SVD leave a complex diagonal. Its phases go into the
 * vectors: the principal root into the U of Takagi, and all into one side of an SVD. */
SPECIALIZED void take_out_phases(shape z, const state *s, bool into_right)
{
    for (ptrdiff_t j = 0; z.problem != HERMITIAN && j < z.n; j++) {
        const polar d = s_polar(s->d[j]);
        s->d[j] = s_real(d.modulus);
#ifndef JACPACK_REAL
        if (z.problem == TAKAGI && s->right)
            scale_column(z.n, s_conj(s_principal_root(d.phase, v_splat(1))),
                         s->right + at(z.n, 0, j));
#endif
        if (z.problem == SVD && into_right && s->right)
            scale_column(z.n, s_conj(d.phase), s->right + at(z.n, 0, j));
        if (z.problem == SVD && !into_right && s->left)
            scale_column(z.m, d.phase, s->left + at(z.m, 0, j));
    }
}

#endif
