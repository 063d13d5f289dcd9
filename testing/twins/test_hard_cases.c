/* Real general matrices that are known to be hard. */
#include "twins/parts.h"

/* The QR iteration keeps a zero diagonal, beside which no entry is negligible. */
static sample skew_integers(void)
{
    static const int entries[] = {0, -1, 1, 0, 1, 0, 0, -1, -1, 0, 0, -1, 0, 1, 1, 0};
    const matrix a = new_matrix(4, 4);
    for (size_t k = 0; k < entry_count(a); k++)
        a.data[k] = (real)entries[k];
    return (sample){.type = "skew integers", .a = a};
}

/* Balancing spoils the residual, so that it is solved twice, even for its values alone. */
static sample unbalanced_tridiagonal(void)
{
    enum { N = 11 };
    static const int diagonal[N] = {31, -83, -61, -5, -41, -19, 91, -10, 40, -67, -42},
                     below[N - 1] = {-21, -68, 3, -48, -88, 8, -24, -55, -28, -68},
                     above[N - 1] = {87, -79, 81, 0, 30, 56, 12, 3, -48, 53};
    const matrix a = new_matrix(N, N);
    for (int j = 0; j < N; j++) {
        *entry(a, j, j) = (real)diagonal[j];
        if (j > 0) {
            *entry(a, j, j - 1) = (real)below[j - 1];
            *entry(a, j - 1, j) = (real)above[j - 1];
        }
    }
    return (sample){.type = "unbalanced tridiagonal", .a = a};
}

/* Rounding makes a conjugate pair of its zeros, whose imaginary parts underflow. */
static sample subnormal_ones(const twin *t)
{
    const sample s = new_sample(t, "ones", (shape){8, 8});
    multiply(s.a, REAL_MIN / 256);
    return s;
}

static void test_many(manner how, const char *type, shape size)
{
    enum { COUNT = 128 };
    sample samples[COUNT];
    result results[COUNT];
    for (int k = 0; k < COUNT; k++)
        samples[k] = new_sample(how.twin, type, size);
    solve_all(how, COUNT, samples, results);
    for (int k = 0; k < COUNT; k++)
        expect_right(how, samples[k], &results[k]);
    free_results(COUNT, results);
    free_samples(COUNT, samples);
}

void test_hard_cases(const twin *t, shape size)
{
    if (t->problem != GEEVJ)
        return;
    const sample hard[] = {skew_integers(), unbalanced_tridiagonal(), subnormal_ones(t)};
    for (size_t k = 0; k < sizeof hard / sizeof *hard; k++) {
        test_samples(t, 2, (sample[]){hard[k], hard[k]});
        free_samples(1, &hard[k]);
    }

    /* Few skew matrices stall, so it takes many. */
    manner how = usual_manner(t);
    for (int round = 0; round < (session.is_quick ? 1 : 20); round++)
        test_many(how, "skew", size);

    /* A repeated zero beside a tiny value. The paper's method refuses vectors that are no basis. */
    how.options.plain = JACPACK_PLAIN_PAPER;
    test_many(how, "last-row-only", size);
}
