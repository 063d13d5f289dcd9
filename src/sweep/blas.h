/* The general engine, for one matrix of any size: row-cyclic sweeps whose row and column updates
 * are calls of zrot and zdrot. A build without BLAS has a loop in their place. */
#ifndef JACPACK_SWEEP_BLAS_H
#define JACPACK_SWEEP_BLAS_H

#include "sweep/state.h"

#ifdef THROUGH_BLAS

static void blas_rotate(jacpack_int n, vscalar *x, vscalar *y, jacpack_int inc, real c, vscalar s)
{
    if (s.im == 0)
        REAL_ROT(&n, x, &inc, y, &inc, &c, &s.re);
    else
        FORTRAN_NAME(rot)(&n, x, &inc, y, &inc, &c, &s);
}

/* (x, y) = (x, y) T for two vectors of n entries, `stride` apart. A T that is not unitary is a
 * rotation times an upper triangular shear. */
SPECIALIZED void mix_vectors(shape z, const block *t, vscalar *x, vscalar *y, ptrdiff_t stride)
{
    const jacpack_int n = (jacpack_int)z.n, inc = (jacpack_int)stride;
    if (is_unitary(z.problem)) {
        blas_rotate(n, x, y, inc, t->pp.re, t->qp);
        return;
    }
    const givens g = givens_rotation(t->pp, t->qp);
    const vscalar slant = s_fma(g.sine, t->qq, s_scale(t->pq, g.cosine));
    const vscalar stretch = s_sub(s_scale(t->qq, g.cosine), s_conj_mul(g.sine, t->pq));
    blas_rotate(n, x, y, inc, g.cosine, s_conj(g.sine));
    FORTRAN_NAME(scal)(&n, &stretch, y, &inc);
    FORTRAN_NAME(axpy)(&n, &slant, x, &inc, y, &inc);
    FORTRAN_NAME(scal)(&n, &g.image, x, &inc);
}

#else

SPECIALIZED void mix_vectors(shape z, const block *t, vscalar *x, vscalar *y, ptrdiff_t stride)
{
    mix_entries(z.problem, t, z.n, x, y, stride);
}

#endif

/* Strided updates are slow, so the rows of a Hermitian or symmetric matrix are copied from its
 * columns. */
SPECIALIZED void apply_by_blas(shape z, const state *s, ptrdiff_t p, ptrdiff_t q, const step *t)
{
    const ptrdiff_t n = z.n, column_p = at(n, 0, p), column_q = at(n, 0, q);
    vscalar *const a = s->a;
    mix_vectors(z, &t->right, a + column_p, a + column_q, 1);
    if (is_mirrored(z.problem)) {
        for (ptrdiff_t k = 0; k < n; k++) {
            a[at(n, p, k)] = mirror(z.problem, a[column_p + k]);
            a[at(n, q, k)] = mirror(z.problem, a[column_q + k]);
        }
    } else {
        mix_vectors(z, &t->left, a + p, a + q, leading(n));
    }
    a[column_p + p] = a[column_q + q] = s_splat(0);
    write_block(z, s, p, q, t->result);

    if (s->right)
        mix_vectors(z, &t->right, s->right + column_p, s->right + column_q, 1);
    if (s->left)
        mix_vectors(z, &t->left, s->left + column_p, s->left + column_q, 1);
}

/* Sweeps until the state is diagonal or out of sweeps. */
SPECIALIZED void blas_engine(shape z, state *s)
{
    while (sweep_is_due(z, s))
        for (ptrdiff_t p = 0; p < z.n; p++)
            for (ptrdiff_t q = p + 1; q < z.n; q++) {
                step t;
                if (find_step(z, s, p, q, &t))
                    apply_by_blas(z, s, p, q, &t);
            }
}

#endif
