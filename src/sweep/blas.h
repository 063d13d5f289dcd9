/* The updates of a step as calls of zrot and zdrot. */
#ifndef JACPACK_SWEEP_BLAS_H
#define JACPACK_SWEEP_BLAS_H

#include "base/blas.h"
#include "rotation/svd.h"

#if defined(JACPACK_LANES) || defined(JACPACK_NO_BLAS)

SPECIALIZED bool mix_by_blas(enum problem problem, const block *t, ptrdiff_t length, vscalar *x,
                             vscalar *y, ptrdiff_t stride)
{
    (void)problem, (void)t, (void)length, (void)x, (void)y, (void)stride;
    return false;
}

#elif defined(JACPACK_REAL)

/* A real column, with its padding if it has any, is half as many complex numbers. A row is not. */
SPECIALIZED bool mix_by_blas(enum problem problem, const block *t, ptrdiff_t length, vscalar *x,
                             vscalar *y, ptrdiff_t stride)
{
    (void)problem;
    const jacpack_int n = (jacpack_int)(length + 1) / 2, inc = 1;
    const bool fits = stride == 1 && (CHUNK > 1 || length % 2 == 0);
    if (fits)
        REAL_ROT(&n, x, &inc, y, &inc, &t->pp.re, &t->qp.re);
    return fits;
}

#else

static inline void blas_rotate(jacpack_int n, vscalar *x, vscalar *y, jacpack_int inc, real c,
                               vscalar s)
{
    if (s.im == 0)
        REAL_ROT(&n, x, &inc, y, &inc, &c, &s.re);
    else
        COMPLEX_BLAS(rot)(&n, x, &inc, y, &inc, &c, &s);
}

/* mix() for `length` pairs of entries, `stride` apart. Returns whether BLAS could do it. A T that
 * is not unitary is a rotation times an upper triangular shear. */
static inline bool mix_by_blas(enum problem problem, const block *t, ptrdiff_t length, vscalar *x,
                               vscalar *y, ptrdiff_t stride)
{
    const jacpack_int n = (jacpack_int)length, inc = (jacpack_int)stride;
    if (is_unitary(problem)) {
        blas_rotate(n, x, y, inc, t->pp.re, t->qp);
        return true;
    }
    const givens g = givens_rotation(t->pp, t->qp);
    const vscalar slant = s_fma(g.sine, t->qq, s_scale(t->pq, g.cosine));
    const vscalar stretch = s_sub(s_scale(t->qq, g.cosine), s_conj_mul(g.sine, t->pq));
    blas_rotate(n, x, y, inc, g.cosine, s_conj(g.sine));
    COMPLEX_BLAS(scal)(&n, &stretch, y, &inc);
    COMPLEX_BLAS(axpy)(&n, &slant, x, &inc, y, &inc);
    COMPLEX_BLAS(scal)(&n, &g.image, x, &inc);
    return true;
}

#endif
#endif
