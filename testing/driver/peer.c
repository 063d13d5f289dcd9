#include "driver/peer.h"

#if HAS_PEER
#include <lapacke.h>
#include <stdlib.h>

#define LAPACKE_NAME(name) JOIN(JOIN(LAPACKE_, PREFIX), name)

/* The gemv of OpenBLAS 0.3.21 reads one stride past the end of a row, so leave it a column. */
static matrix new_spacious(int rows, int cols)
{
    return first_columns(new_matrix(rows, cols + 1), cols);
}

static lapack_int solve(decomposition *d, matrix a, void *values, bool with_vectors)
{
    const int m = a.rows, n = a.cols, k = lesser(m, n), ld = greater(m, 1);
    const char job = with_vectors ? 'V' : 'N', svd_job = with_vectors ? 'S' : 'N';
    if (d->problem == HEEVJ)
        return LAPACKE_NAME(heev)(LAPACK_COL_MAJOR, job, 'U', n, a.data, ld, values);
    if (with_vectors) {
        d->left = new_spacious(m, k);
        d->right = new_spacious(k, n);
    }
    if (d->problem == GEEVJ)
        return LAPACKE_NAME(geev)(LAPACK_COL_MAJOR, job, job, n, a.data, ld, values, d->left.data,
                                  ld, d->right.data, ld);
    return LAPACKE_NAME(gesvd)(LAPACK_COL_MAJOR, svd_job, svd_job, m, n, a.data, ld, values,
                               d->left.data, ld, d->right.data, greater(k, 1), (real *)values + k);
}

/* LAPACK should not suffer from the ends of the range, nor from a needless scaling, which may make
 * the small entries underflow. */
static bool is_extreme(real unit)
{
    return unit < real_sqrt(REAL_MIN) || unit > REAL_MAX * EPSILON;
}

decomposition peer_decompose(problem p, matrix a, bool with_vectors)
{
    const int k = lesser(a.rows, a.cols);
    decomposition d = {.problem = p == TAKAGIJ ? GESVJ2 : p == SYEVJ ? GEEVJ : p};

    const real unit = is_extreme(unit_of(a)) ? unit_of(a) : 1;
    const matrix scaled = new_spacious(a.rows, a.cols);
    for (size_t i = 0; i < entry_count(a); i++)
        scaled.data[i] = divided(a.data[i], unit);
    void *values = allocate_zeros((size_t)k, sizeof(scalar));
    d.report.info = (int32_t)solve(&d, scaled, values, with_vectors);
    d.values = values_from(p, values, 0, k);
    for (int i = 0; i < k; i++)
        d.values.data[i] *= unit;
    if (p == HEEVJ && with_vectors)
        d.left = copy_of(scaled);
    free(values);
    free_matrix(scaled);
    return d;
}

#else

decomposition peer_decompose(problem p, matrix a, bool with_vectors)
{
    (void)a;
    (void)with_vectors;
    return (decomposition){.problem = p, .report.info = -1};
}

#endif
