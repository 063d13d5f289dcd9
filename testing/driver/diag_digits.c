/* The promise of test_relative_accuracy.c through libdiag, on every type and in every order. */
#include "driver/digits.h"
#include "driver/reference.h"
#include "support/matrix_types.h"

#include <CDiag.h>
#include <stdio.h>
#include <stdlib.h>

enum { MOST = 9 };

/* A new column, ascending. */
static matrix values_by_diag(problem p, matrix a, int sort)
{
    double_complex rows[MOST][MOST], v[MOST][MOST], w[MOST][MOST];
    double d[MOST];
    for (int i = 0; i < a.rows; i++)
        for (int j = 0; j < a.cols; j++)
            rows[i][j] = (double_complex){real_part(*entry(a, i, j)), imag_part(*entry(a, i, j))};
    if (p == GESVJ2)
        SVD(a.rows, a.cols, Matrix(rows), d, Matrix(v), Matrix(w), sort);
    else
        (p == HEEVJ ? HEigensystem : TakagiFactor)(a.rows, Matrix(rows), d, Matrix(v), sort);
    const matrix values = new_matrix(lesser(a.rows, a.cols), 1);
    for (int j = 0; j < values.rows; j++)
        values.data[j] = d[j];
    sort_real_values(values);
    return values;
}

/* Returns the number of failures. */
static int check_matrix(problem p, const matrix_type *type, matrix a)
{
    const bool is_graded = holds(type->graded, p);
    const matrix exact = reference_values(p, a, is_graded);
    int failures = 0;
    for (int sort = -1; sort <= 1; sort++) {
        const matrix values = values_by_diag(p, a, sort);
        const real error = real_errors_of(values, exact, is_graded).promised;
        if (!(error <= allowed_error(JACPACK_ACCURACY_RELATIVE))) {
            printf("FAIL %s %s %dx%d (sort %d): relative error %.2g\n", problem_name(p), type->name,
                   a.rows, a.cols, sort, error);
            failures++;
        }
        free_matrix(values);
    }
    free_matrix(exact);
    return failures;
}

static int check_type(problem p, const matrix_type *type, random_stream *stream)
{
    static const int shapes[][2] = {{2, 2}, {3, 3}, {4, 4}, {6, 6}, {MOST, MOST}, {5, 3}, {3, 7}};
    int failures = 0;
    for (size_t k = 0; k < sizeof shapes / sizeof *shapes; k++) {
        if (shapes[k][0] != shapes[k][1] && p != GESVJ2)
            continue;
        const matrix a = generate(type, p, shapes[k][0], shapes[k][1], stream);
        failures += check_matrix(p, type, a);
        free_matrix(a);
    }
    return failures;
}

int main(void)
{
    random_stream stream = {1};
    int failures = 0;
    for (problem p = HEEVJ; is_unitary(p); p++)
        for (const matrix_type *type = matrix_types; type->name; type++)
            if (holds(type->problems, p))
                failures += check_type(p, type, &stream);
    return failures == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
