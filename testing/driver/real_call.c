#include "driver/real_call.h"

#include <stdlib.h>

#define REAL_BATCH(name) JOIN(JOIN(jacpack_, REAL_PREFIX), name##_batch)

/* A value with a positive imaginary part has its vector in two columns. */
static matrix widened(const real *x, int rows, int cols, const real *imaginary)
{
    const matrix a = new_matrix(rows, cols);
    for (int j = 0; j < cols; j++)
        for (int i = 0; i < rows; i++) {
            const real *const own = x + i + (ptrdiff_t)j * rows;
            const real sign = imaginary ? imaginary[j] : 0;
            *entry(a, i, j) = sign > 0   ? scalar_of(own[0], own[rows])
                              : sign < 0 ? scalar_of(own[-rows], -own[0])
                                         : own[0];
        }
    return a;
}

decomposition decompose_real(problem p, matrix a, bool has_vectors, int count,
                             const jacpack_options *options)
{
    const int m = a.rows, n = a.cols, k = lesser(m, n);
    const ptrdiff_t size = (ptrdiff_t)m * n, next = 5 * size, last = (count - 1) * next;
    real *const x = allocate_zeros((size_t)(count * next), sizeof(real));
    real *const w = x + size, *const wi = w + size, *const left = wi + size,
                *const right = left + size;
    jacpack_report *const reports = allocate_zeros((size_t)count, sizeof *reports);
    for (ptrdiff_t i = 0; i < count * size; i++)
        x[i / size * next + i % size] = real_part(a.data[i % size]);
#ifdef JACPACK_PRECISION_X
    (void)options;
#else
    const int layout = JACPACK_COL_MAJOR;
    const char job = (char)(!has_vectors ? 'N' : p == GESVJ2 ? 'S' : 'V');
    if (p == HEEVJ)
        REAL_BATCH(syevj)(layout, job, 'U', n, x, n, next, w, next, count, options, reports);
    else if (p == GESVJ2)
        REAL_BATCH(gesvj2)
    (layout, job, job, m, n, x, m, next, w, next, left, m, next, right, k, next, count, options,
     reports);
    else REAL_BATCH(geevj)(layout, job, job, n, x, n, next, w, wi, next, left, n, next, right, n,
                           next, count, options, reports);
#endif
    decomposition d = {p, reports[count - 1], .values = new_matrix(k, 1)};
    for (int j = 0; j < k; j++)
        d.values.data[j] = scalar_of(w[last + j], wi[last + j]);
    if (has_vectors)
        d.left = widened((p == HEEVJ ? x : left) + last, m, k, wi + last);
    if (has_vectors && p != HEEVJ)
        d.right = widened(right + last, k, n, p == GEEVJ ? wi + last : NULL);
    free(reports);
    free(x);
    return d;
}
