/* CEigensystem gives an invertible U if there is one, and fails if there is none. */
#include "check.h"

#include "support/matrix_types.h"
#include "support/mix.h"
#include "support/ratios.h"

#include <CDiag.h>

enum { MOST = 12, REPEATS = 10 };

/* The least singular value of U; NaN after a failure, and 0 if U A is not diag(d) U. */
static double independence(matrix a)
{
    /* Row-major, the entries of a are A^T and those of right are U^T: the right vectors of A. */
    const int n = a.rows;
    const decomposition result = {
        .problem = GEEVJ, .values = new_matrix(n, 1), .right = new_matrix(n, n)};
    CEigensystem(n, (double_complex *)a.data, n, (double_complex *)result.values.data,
                 (double_complex *)result.right.data, n, 0);
    double least = NAN;
    if (!is_nan(real_part(result.values.data[0]))) {
        const decomposition svd = decompose(GESVJ2, result.right);
        least = residual_ratio(a, &result) < THRESHOLD ? real_part(svd.values.data[n - 1]) : 0;
        free_decomposition(svd);
    }
    free_decomposition(result);
    return least;
}

/* The values 0, 1, 0, 1, ... after a Jordan block of the given size and the value 1. */
static matrix jordan_form(int n, int block)
{
    const matrix a = new_matrix(n, n);
    for (int i = 0; i < n; i++) {
        *entry(a, i, i) = i < block ? 1 : i % 2;
        if (i + 1 < block)
            *entry(a, i, i + 1) = 1;
    }
    return a;
}

static void test_jordan_form(int n, int block, scaling range, random_stream *stream)
{
    for (int repeat = 0; repeat < REPEATS; repeat++) {
        const matrix a = jordan_form(n, block);
        if (repeat > 0) {
            mix(GEEVJ, a, stream);
            shear_pairs(a);
        }
        rescale(a, range);
        const double least = independence(a);
        if (!(block > 1 ? check(is_nan(least), "a defective matrix fails")
                        : check(least > 1e-3, "repeated values get a basis")))
            printf("  n = %d, block of %d, %s: %g\n", n, block, scaling_name(range), least);
        free_matrix(a);
    }
}

static double independence_2x2(scalar a11, scalar a12, scalar a21, scalar a22)
{
    scalar entries[] = {a11, a21, a12, a22};
    return independence((matrix){2, 2, entries});
}

/* A repeated value of a triangular matrix, where back substitution meets 0 / 0. */
static void test_triangular(void)
{
    scalar a[] = {2, 0, 0, 0, 2, 0, 1, 1, 3};
    check(independence((matrix){3, 3, a}) > 0.1, "a repeated diagonal entry gets a basis");
}

int main(void)
{
    random_stream stream = {85};
    const scaling ranges[] = {UNSCALED, NEAR_UNDERFLOW, NEAR_OVERFLOW};
    for (int r = 0; r < 3; r++)
        for (int n = 2; n <= MOST; n++)
            for (int block = 1; block <= n; block += block < 3 ? 1 : 4)
                test_jordan_form(n, block, ranges[r], &stream);
    test_triangular();

    check(is_nan(independence_2x2(0, 1, 0, 0)), "a nilpotent matrix fails");
    check(is_nan(independence_2x2(1, 0, 1, 1)), "a lower Jordan block fails");
    check(is_nan(independence_2x2(3, 1, -1, 1)), "a full defective matrix fails");
    check(is_nan(independence_2x2(1, 1e-8, 0, 1)), "a weak Jordan block fails");
    check(independence_2x2(1, 1e-17, 0, 1) > 0.1, "rounding noise is no Jordan block");
    check(independence_2x2(1, 1, 1e-12, 1) > 0, "near an exceptional point is not at it");
    check(independence_2x2(1, 1, 0, 1 + 1e-10) > 0, "close values are not equal ones");
    check(independence_2x2(1, 1e12, 1e-12, 2) > 0, "a badly scaled matrix is not defective");

    scalar nearly_triple[] = {1, 0, 0, 1, 1, 0, 0, 0, 1 + 50 * DBL_EPSILON};
    check(is_nan(independence((matrix){3, 3, nearly_triple})),
          "a neighbour's vector does not count");
    return failures != 0;
}
