/* jacpack_?heevj_bounds, jacpack_?takagij_bounds and jacpack_?gesvj2_bounds: their arguments, and
 * the way back from the pencil to the caller's scale and to angles. */
#include "base/environment.h"
#include "bounds/pencil.h"

/* pi/2, from above in every precision. */
#define BOUNDS_RIGHT_ANGLE ((real)0x1.921fb6p0F)

static bool bounds_layout_is_valid(int layout)
{
    return layout == JACPACK_ROW_MAJOR || layout == JACPACK_COL_MAJOR;
}

/* 0, or minus the position of the first bad one of an array and its leading dimension. */
static jacpack_int bounds_check_matrix(int layout, jacpack_int rows, jacpack_int columns,
                                       const api_complex *data, jacpack_int ld, int position)
{
    if (!data && rows > 0 && columns > 0)
        return -position;
    const bool fits = layout == JACPACK_COL_MAJOR ? ld >= rows && ld >= 1 : ld >= columns;
    return fits ? 0 : -(position + 1);
}

/* Arguments 4 to 8, which the three routines share. */
static jacpack_int bounds_check_arrays(int layout, jacpack_int m, jacpack_int n,
                                       const api_complex *a, jacpack_int lda, const real *values,
                                       const api_complex *u, jacpack_int ldu)
{
    const jacpack_int k = m < n ? m : n, info = bounds_check_matrix(layout, m, n, a, lda, 4);
    if (info != 0)
        return info;
    return !values && k > 0 ? -6 : bounds_check_matrix(layout, m, k, u, ldu, 7);
}

static bounds_operand bounds_view(int layout, jacpack_int rows, jacpack_int columns,
                                  const api_complex *data, jacpack_int ld)
{
    const bool by_columns = layout == JACPACK_COL_MAJOR;
    return (bounds_operand){.data = data,
                            .rows = rows,
                            .columns = columns,
                            .row_step = by_columns ? 1 : ld,
                            .column_step = by_columns ? ld : 1};
}

/* The larger of `largest` and |x|, with a NaN counted as infinite. */
static real bounds_include(real largest, real x)
{
    return real_abs(x) <= REAL_MAX ? bound_max(largest, real_abs(x)) : INFINITY;
}

static real bounds_largest_part(const bounds_operand *x)
{
    real largest = 0;
    for (ptrdiff_t j = 0; j < x->columns; j++)
        for (ptrdiff_t i = 0; i < x->rows; i++) {
            const ball entry = operand_entry(x, i, j);
            largest = bounds_include(bounds_include(largest, entry.re), entry.im);
        }
    return largest;
}

/* A negative singular value counts as infinite too. */
static real bounds_largest_value(const bounds_factorization *factors)
{
    real largest = 0;
    for (ptrdiff_t j = 0; j < factors->left.columns; j++) {
        const real value = factors->values[j];
        const bool possible = value >= 0 || factors->problem == BOUNDS_HERMITIAN;
        largest = bounds_include(largest, possible ? value : INFINITY);
    }
    return largest;
}

static void bounds_fill(real *output, ptrdiff_t n, real value)
{
    for (ptrdiff_t j = 0; output && j < n; j++)
        output[j] = value;
}

/* Exact, except that a subnormal result is rounded up. */
static real bounds_unscale(real error, real scale)
{
    const real unscaled = error / scale / scale;
    return unscaled * scale * scale < error ? unscaled + REAL_MIN * EPSILON : unscaled;
}

static real bounds_angle(const bounds_pencil *pencil, const bounds_factorization *factors,
                         ptrdiff_t j, real error, real departure)
{
    /* The SVD's vectors for +s_j and -s_j together span (u_j, 0) and (0, v_j), so each of the two
     * is free in its phase; and each half of a unit eigenvector has the length 1 / sqrt 2. */
    const bool svd = factors->problem == BOUNDS_SVD;
    const ptrdiff_t twin = svd ? factors->left.columns + j : j;
    const real distance = pencil_vector_error(pencil, j, twin, error, departure);
    const real sine = svd ? bound_hypot(distance, distance) : distance;
    /* asin x <= x + x^3 on [0, 1] */
    const real arc = bound_sum(sine, bound_product(sine, bound_product(sine, sine)));
    return arc < BOUNDS_RIGHT_ANGLE ? arc : BOUNDS_RIGHT_ANGLE;
}

/* A, the values and the two sets of vectors are arguments 4, 6, 7 and 9 of each routine. */
static jacpack_int bounds_compute(bounds_factorization factors, real *value_error,
                                  real *vector_angle)
{
    const ptrdiff_t n = factors.left.columns;
    if (n == 0)
        return 0;

    const real largest_given = bounds_largest_part(&factors.a);
    const real largest_value = bounds_largest_value(&factors);
    const jacpack_int info = largest_given > REAL_MAX                         ? -4
                             : largest_value > REAL_MAX                       ? -6
                             : bounds_largest_part(&factors.left) > REAL_MAX  ? -7
                             : bounds_largest_part(&factors.right) > REAL_MAX ? -9
                                                                              : 0;
    if (info != 0) {
        bounds_fill(value_error, n, NAN);
        bounds_fill(vector_angle, n, NAN);
        return info;
    }

    if (factors.a.rows < factors.a.columns) {
        const bounds_operand left = factors.left;
        factors.a = operand_conjugate(operand_transpose(factors.a));
        factors.left = factors.right;
        factors.right = left;
    }

    const real largest = bound_max(largest_given, largest_value);
    bounds_pencil pencil;
    if (!pencil_create(&pencil, &factors, largest)) {
        pencil_destroy(&pencil);
        return JACPACK_NO_MEMORY;
    }

    const real departure = pencil_departure(&pencil);
    bounds_fill(value_error, n, INFINITY);
    bounds_fill(vector_angle, n, BOUNDS_RIGHT_ANGLE);
    for (ptrdiff_t j = 0; departure < 1 && j < n; j++) {
        const real error = pencil_value_error(&pencil, j, departure);
        if (value_error)
            value_error[j] = largest == 0 ? 0 : bounds_unscale(error, pencil.scale);
        if (vector_angle)
            vector_angle[j] = bounds_angle(&pencil, &factors, j, error, departure);
    }
    pencil_destroy(&pencil);
    return 0;
}

/* Outward rounding (outward.h) is right only in the default environment. */
static jacpack_int bounds_serve(bounds_factorization factors, real *value_error, real *vector_angle)
{
    environment callers;
    enter_default_environment(&callers);
    const jacpack_int info = bounds_compute(factors, value_error, vector_angle);
    restore_environment(&callers);
    return info;
}

static jacpack_int bounds_like_heev(bounds_problem problem, int layout, char uplo, jacpack_int n,
                                    const api_complex *a, jacpack_int lda, const real *w,
                                    const api_complex *z, jacpack_int ldz, real *value_error,
                                    real *vector_angle)
{
    const bool lower = uplo == 'L' || uplo == 'l';
    if (!bounds_layout_is_valid(layout))
        return -1;
    if (!lower && uplo != 'U' && uplo != 'u')
        return -2;
    if (n < 0)
        return -3;
    const jacpack_int info = bounds_check_arrays(layout, n, n, a, lda, w, z, ldz);
    if (info != 0)
        return info;

    bounds_operand matrix = bounds_view(layout, n, n, a, lda);
    matrix.mirrored = true;
    matrix.hermitian = problem == BOUNDS_HERMITIAN;
    if (lower) {
        matrix = operand_transpose(matrix);
        matrix.conjugated = matrix.hermitian;
    }
    const bounds_operand left = bounds_view(layout, n, n, z, ldz);
    const bounds_operand right = matrix.hermitian ? left : operand_conjugate(left);
    return bounds_serve((bounds_factorization){problem, matrix, left, right, w}, value_error,
                        vector_angle);
}

jacpack_int PUBLIC_NAME(heevj_bounds)(int layout, char uplo, jacpack_int n, const api_complex *a,
                                      jacpack_int lda, const real *w, const api_complex *z,
                                      jacpack_int ldz, real *value_error, real *vector_angle)
{
    return bounds_like_heev(BOUNDS_HERMITIAN, layout, uplo, n, a, lda, w, z, ldz, value_error,
                            vector_angle);
}

jacpack_int PUBLIC_NAME(takagij_bounds)(int layout, char uplo, jacpack_int n, const api_complex *a,
                                        jacpack_int lda, const real *s, const api_complex *u,
                                        jacpack_int ldu, real *value_error, real *vector_angle)
{
    return bounds_like_heev(BOUNDS_TAKAGI, layout, uplo, n, a, lda, s, u, ldu, value_error,
                            vector_angle);
}

jacpack_int PUBLIC_NAME(gesvj2_bounds)(int layout, jacpack_int m, jacpack_int n,
                                       const api_complex *a, jacpack_int lda, const real *s,
                                       const api_complex *u, jacpack_int ldu, const api_complex *vt,
                                       jacpack_int ldvt, real *value_error, real *vector_angle)
{
    const jacpack_int k = m < n ? m : n;
    if (!bounds_layout_is_valid(layout))
        return -1;
    if (m < 0)
        return -2;
    if (n < 0)
        return -3;
    jacpack_int info = bounds_check_arrays(layout, m, n, a, lda, s, u, ldu);
    if (info == 0)
        info = bounds_check_matrix(layout, k, n, vt, ldvt, 9);
    if (info != 0)
        return info;

    const bounds_factorization factors = {
        BOUNDS_SVD, bounds_view(layout, m, n, a, lda), bounds_view(layout, m, k, u, ldu),
        operand_conjugate(operand_transpose(bounds_view(layout, k, n, vt, ldvt))), s};
    return bounds_serve(factors, value_error, vector_angle);
}
