/* Column-major matrices of vscalar, one matrix a lane, and their products. At width 1 these are
 * ordinary complex matrices, and BLAS multiplies them. */
#ifndef JACPACK_BASE_MATRIX_H
#define JACPACK_BASE_MATRIX_H

#include "base/blas.h"
#include "base/scalar.h"

#if defined(ISA_IS_SCALAR) && !defined(JACPACK_NO_BLAS)
#define THROUGH_BLAS
enum { LEAST_FOR_BLAS = 32 }; /* entries: for fewer, the calls of zgemv cost more than the loops */
#endif

/* The leading dimension for so many rows: odd, so that a row spreads over all sets of the cache. */
SPECIALIZED ptrdiff_t leading(ptrdiff_t rows) { return rows <= 4 ? rows : rows | 1; }

/* The place of entry (i, j) in a matrix of so many rows. */
SPECIALIZED ptrdiff_t at(ptrdiff_t rows, ptrdiff_t i, ptrdiff_t j) { return i + j * leading(rows); }

SPECIALIZED void set_identity(ptrdiff_t n, vscalar *a)
{
    for (ptrdiff_t j = 0; j < n; j++) {
        for (ptrdiff_t i = 0; i < n; i++)
            a[at(n, i, j)] = s_splat(0);
        a[at(n, j, j)] = s_splat(1);
    }
}

SPECIALIZED void copy_matrix(ptrdiff_t n, const vscalar *from, vscalar *to)
{
    for (ptrdiff_t j = 0; j < n; j++)
        for (ptrdiff_t i = 0; i < n; i++)
            to[at(n, i, j)] = from[at(n, i, j)];
}

/* to = from, in the lanes of the mask. */
SPECIALIZED void copy_where(vmask where, ptrdiff_t n, const vscalar *from, vscalar *to)
{
    for (ptrdiff_t j = 0; j < n; j++)
        for (ptrdiff_t i = 0; i < n; i++)
            to[at(n, i, j)] = s_select(where, from[at(n, i, j)], to[at(n, i, j)]);
}

SPECIALIZED void scale_column(ptrdiff_t length, vscalar factor, vscalar *x)
{
    for (ptrdiff_t i = 0; i < length; i++)
        x[i] = s_mul(factor, x[i]);
}

SPECIALIZED vreal largest_part(ptrdiff_t length, const vscalar *x)
{
    vreal largest = v_splat(0);
    for (ptrdiff_t i = 0; i < length; i++)
        largest = v_max(largest, s_abs_below(x[i]));
    return largest;
}

SPECIALIZED vreal squared_length(ptrdiff_t length, const vscalar *x)
{
    vreal sum = v_splat(0);
    for (ptrdiff_t i = 0; i < length; i++)
        sum += s_norm(x[i]);
    return sum;
}

/* The sum of x[i step] y[i], with x conjugated on request. */
SPECIALIZED vscalar dot(bool conjugate, ptrdiff_t length, const vscalar *x, ptrdiff_t step,
                        const vscalar *y)
{
    vscalar sum = s_splat(0);
    for (ptrdiff_t i = 0; i < length; i++)
        sum = conjugate ? s_conj_fma(x[i * step], y[i], sum) : s_fma(x[i * step], y[i], sum);
    return sum;
}

/* c = op(a) b for n x n matrices; op is 'N', 'T' or 'C' as in BLAS. */
SPECIALIZED void multiply(char op, ptrdiff_t n, const vscalar *a, const vscalar *b, vscalar *c)
{
#ifdef THROUGH_BLAS
    const jacpack_int size = (jacpack_int)n, ld = (jacpack_int)leading(n);
    const vscalar one = {1, 0}, zero = {0, 0};
    FORTRAN_NAME(gemm)(&op, "N", &size, &size, &size, &one, a, &ld, b, &ld, &zero, c, &ld, 1, 1);
#else
    for (ptrdiff_t j = 0; j < n; j++)
        for (ptrdiff_t i = 0; i < n; i++)
            c[at(n, i, j)] = op == 'N' ? dot(false, n, a + i, leading(n), b + at(n, 0, j))
                                       : dot(op == 'C', n, a + at(n, 0, i), 1, b + at(n, 0, j));
#endif
}

/* x -= V (V^H x) for the length x count matrix V, whose leading dimension is ld.
 * `overlaps` is room for count numbers. */
static inline void project_out(ptrdiff_t length, ptrdiff_t count, const vscalar *v, ptrdiff_t ld,
                               vscalar *x, vscalar *overlaps)
{
#ifdef THROUGH_BLAS
    if (length * count >= LEAST_FOR_BLAS) {
        const jacpack_int m = (jacpack_int)length, k = (jacpack_int)count, ldv = (jacpack_int)ld;
        const jacpack_int inc = 1;
        const vscalar factor = {-1, 0}, one = {1, 0}, zero = {0, 0};
        for (ptrdiff_t j = 0; j < count; j++)
            overlaps[j] = zero;
        FORTRAN_NAME(gemv)("C", &m, &k, &factor, v, &ldv, x, &inc, &one, overlaps, &inc, 1);
        FORTRAN_NAME(gemv)("N", &m, &k, &one, v, &ldv, overlaps, &inc, &one, x, &inc, 1);
        return;
    }
#endif
    for (ptrdiff_t j = 0; j < count; j++)
        overlaps[j] = dot(true, length, v + j * ld, 1, x);
    for (ptrdiff_t j = 0; j < count; j++)
        for (ptrdiff_t i = 0; i < length; i++)
            x[i] = s_fnma(overlaps[j], v[i + j * ld], x[i]);
}

#endif
