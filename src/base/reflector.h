/* Householder's reflector I - weight v v^H. */
#ifndef JACPACK_BASE_REFLECTOR_H
#define JACPACK_BASE_REFLECTOR_H

#include "base/matrix.h"

/* A rectangle in a matrix. */
typedef struct {
    vscalar *first;
    ptrdiff_t rows, columns, ld;
} patch;

/* From entry (i, j) to the last corner of an m x n matrix. */
SPECIALIZED patch corner_from(vscalar *a, ptrdiff_t m, ptrdiff_t n, ptrdiff_t i, ptrdiff_t j)
{
    return (patch){a + at(m, i, j), m - i, n - j, leading(m)};
}

typedef struct {
    vreal weight;
    polar image; /* the first entry of the reflected vector; the others are zero */
} reflector;

/* Turns x into v = x / (x_0 + phase(x_0) |x|), v_0 = 1. Lanes outside the mask, and those in which
 * nothing but underflow is left to clear, get the identity. */
SPECIALIZED reflector make_reflector(vmask where, ptrdiff_t length, vscalar *x)
{
    const polar first = s_polar(x[0]);
    if (length == 1) {
        x[0] = s_splat(1);
        return (reflector){v_splat(0), first};
    }
    const vreal rest = largest_part(length - 1, x + 1);
    const vreal unit = v_unit(v_max(rest, s_abs_below(x[0])), 1),
                scale = v_reciprocal_of_power(unit);
    where &= rest > TINY;
    vreal sum = v_splat(0);
    for (ptrdiff_t i = 0; i < length; i++)
        sum += s_norm(s_scale(x[i], scale));
    const vreal norm = v_sqrt(v_select(where, sum, v_splat(1))), head = first.modulus * scale;
    scale_column(length - 1, s_scale(s_conj(first.phase), v_keep(where, scale) / (head + norm)),
                 x + 1);
    x[0] = s_splat(1);
    return (reflector){v_keep(where, 1 + head / norm),
                       {v_select(where, norm * unit, first.modulus),
                        s_select(where, s_neg(first.phase), first.phase)}};
}

#ifdef THROUGH_BLAS
/* X -= weight v (X^H v)^H from the left ('C'), or X -= weight (X v) v^H from the right ('N'). */
static void reflect_by_blas(char side, patch x, const vscalar *v, real weight, vscalar *w)
{
    const jacpack_int m = (jacpack_int)x.rows, n = (jacpack_int)x.columns, ld = (jacpack_int)x.ld,
                      inc = 1;
    const vscalar one = {1, 0}, factor = {-weight, 0};
    memset(w, 0, (size_t)(side == 'C' ? n : m) * sizeof *w);
    FORTRAN_NAME(gemv)(&side, &m, &n, &one, x.first, &ld, v, &inc, &one, w, &inc, 1);
    FORTRAN_NAME(gerc)
    (&m, &n, &factor, side == 'C' ? v : w, &inc, side == 'C' ? w : v, &inc, x.first, &ld);
}
#endif

/* Reflects the columns of x ('C': X = H X) or its rows ('N': X = X H). `scratch` has room for one
 * number for each. */
SPECIALIZED void reflect(char side, patch x, const vscalar *v, vreal weight, vscalar *scratch)
{
#ifdef THROUGH_BLAS
    if (x.rows * x.columns >= LEAST_FOR_BLAS && x.rows >= 8) {
        reflect_by_blas(side, x, v, weight, scratch);
        return;
    }
#endif
    (void)scratch;
    const bool columns = side == 'C';
    const ptrdiff_t count = columns ? x.columns : x.rows, length = columns ? x.rows : x.columns;
    const ptrdiff_t stride = columns ? 1 : x.ld;
    for (ptrdiff_t k = 0; k < count; k++) {
        vscalar *const y = x.first + k * (columns ? x.ld : 1);
        vscalar overlap = y[0];
        for (ptrdiff_t i = 1; i < length; i++)
            overlap = s_add(overlap,
                            columns ? s_conj_mul(v[i], y[i * stride]) : s_mul(v[i], y[i * stride]));
        overlap = s_scale(overlap, -weight);
        y[0] = s_add(y[0], overlap);
        for (ptrdiff_t i = 1; i < length; i++)
            y[i * stride] = columns ? s_fma(v[i], overlap, y[i * stride])
                                    : s_conj_fma(v[i], overlap, y[i * stride]);
    }
}

/* X = H X H for a Hermitian X, as X - v w^H - w v^H in the upper triangle. */
SPECIALIZED void reflect_both_sides(patch x, const vscalar *v, vreal weight, vscalar *w)
{
    const ptrdiff_t n = x.rows;
#ifdef THROUGH_BLAS
    if (n >= 12) { /* at width 1 X is whole, and BLAS is quicker even with twice the arithmetic */
        reflect_by_blas('C', x, v, weight, w);
        reflect_by_blas('N', x, v, weight, w);
        return;
    }
#endif
    for (ptrdiff_t j = 0; j < n; j++) {
        const vscalar *const column = x.first + j * x.ld;
        vscalar sum = s_scale(v[j], column[j].re);
        for (ptrdiff_t i = 0; i < j; i++) {
            w[i] = s_fma(column[i], v[j], w[i]);
            sum = s_add(sum, s_conj_mul(column[i], v[i]));
        }
        w[j] = sum;
    }
    vreal along = v_splat(0);
    for (ptrdiff_t i = 0; i < n; i++)
        along += s_inner(v[i], w[i]);
    for (ptrdiff_t j = 0; j < n; j++) {
        vscalar *const column = x.first + j * x.ld;
        w[j] = s_scale(s_sub(w[j], s_scale(v[j], along * weight / 2)), weight);
        const vscalar vj = s_conj(v[j]), wj = s_conj(w[j]);
        for (ptrdiff_t i = 0; i < j; i++)
            column[i] = s_fnma(v[i], wj, s_fnma(w[i], vj, column[i]));
        column[j].re -= 2 * s_inner(v[j], w[j]);
    }
}

#endif
