/* Applies a step, whose result find_step() has written, to the rest of the matrix and the vectors.
 */
#ifndef JACPACK_SWEEP_UPDATE_H
#define JACPACK_SWEEP_UPDATE_H

#include "sweep/blas.h"
#include "sweep/state.h"

SPECIALIZED void turn_columns(enum problem problem, manner how, block t, ptrdiff_t rows, vscalar *x,
                              ptrdiff_t p, ptrdiff_t q)
{
    vscalar *const first = x + at(rows, 0, p), *const second = x + at(rows, 0, q);
    const block copy = t; /* only this need leave the registers */
    if (!how.by_blas || !mix_by_blas(problem, &copy, rows, first, second, 1))
        mix_columns(problem, t, rows, first, second);
}

/* Of a triangle, rows and columns p and q are three pieces: above p, between p and q, right of q.
 */
SPECIALIZED void update_triangle(shape z, vscalar *a, ptrdiff_t p, ptrdiff_t q, block right,
                                 block left)
{
    const ptrdiff_t n = z.n;
    for (ptrdiff_t k = 0; k < p; k++)
        mix(z.problem, &right, a + at(n, k, p), a + at(n, k, q));
    for (ptrdiff_t k = p + 1; k < q; k++) {
        vscalar x = mirror(z.problem, a[at(n, p, k)]);
        mix(z.problem, &right, &x, a + at(n, k, q));
        a[at(n, p, k)] = mirror(z.problem, x);
    }
    for (ptrdiff_t k = q + 1; k < n; k++)
        mix(z.problem, &left, a + at(n, p, k), a + at(n, q, k));
}

SPECIALIZED void update_square(shape z, vscalar *a, ptrdiff_t p, ptrdiff_t q, block right,
                               block left)
{
    const ptrdiff_t n = z.n;
    for (ptrdiff_t k = 0; k < n; k++)
        if (k != p && k != q) {
            mix(z.problem, &right, a + at(n, k, p), a + at(n, k, q));
            mix(z.problem, &left, a + at(n, p, k), a + at(n, q, k));
        }
}

/* At width 1, whole columns and rows at a time. The rows of a Hermitian or symmetric matrix are
 * copied from its columns. A unitary step leaves a block of zeros, which stay zeros; any other is
 * restored. */
SPECIALIZED void update_by_columns(shape z, manner how, vscalar *a, ptrdiff_t p, ptrdiff_t q,
                                   block right, block left)
{
    const ptrdiff_t n = z.n;
    const vscalar pq = a[at(n, p, q)], qp = a[at(n, q, p)];
    turn_columns(z.problem, how, right, n, a, p, q);
    if (has_symmetry(z.problem)) {
        for (ptrdiff_t k = 0; k < n; k++) {
            a[at(n, p, k)] = mirror(z.problem, a[at(n, k, p)]);
            a[at(n, q, k)] = mirror(z.problem, a[at(n, k, q)]);
        }
    } else {
        const block copy = left;
        const bool done = how.by_blas && mix_by_blas(z.problem, &copy, n, a + p, a + q, leading(n));
        if (!done && z.problem == SVD)
            mix_rows(left, n, a + p, a + q, n);
        for (ptrdiff_t k = 0; !done && z.problem == GENERAL && k < n; k++)
            mix(z.problem, &left, a + at(n, p, k), a + at(n, q, k));
    }
    if (!is_unitary(z.problem)) {
        a[at(n, p, p)] = a[at(n, q, q)] = s_splat(0);
        a[at(n, p, q)] = pq;
        a[at(n, q, p)] = qp;
    }
}

SPECIALIZED void apply_step(shape z, manner how, const state *s, ptrdiff_t p, ptrdiff_t q,
                            const step *kept)
{
    const block right = kept_right(z.problem, kept), left = kept_left(z.problem, kept);
    if (WIDTH == 1)
        update_by_columns(z, how, s->a, p, q, right, left);
    else if (is_triangular(z))
        update_triangle(z, s->a, p, q, right, left);
    else
        update_square(z, s->a, p, q, right, left);
    if (s->right)
        turn_columns(z.problem, how, right, z.n, s->right, p, q);
    if (!has_symmetry(z.problem) && s->left)
        turn_columns(z.problem, how, conjugate_block(left), z.m, s->left, p, q);
}

#endif
