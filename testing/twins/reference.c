/* Compiled in the precision x. */
#include "twins/reference.h"

#include "support/decomposition.h"

static matrix widened(int m, int n, const double *parts)
{
    const matrix a = new_matrix(m, n);
    for (size_t k = 0; k < entry_count(a); k++)
        a.data[k] = scalar_of(parts[2 * k], parts[2 * k + 1]);
    return a;
}

/* The U of B = U^H U. */
static matrix cholesky_factor(matrix b)
{
    const matrix u = new_matrix(b.rows, b.cols);
    for (int j = 0; j < b.cols; j++)
        for (int i = 0; i <= j; i++) {
            scalar rest = *entry(b, i, j);
            for (int k = 0; k < i; k++)
                rest -= conjugate(*entry(u, k, i)) * *entry(u, k, j);
            *entry(u, i, j) =
                i == j ? real_sqrt(real_part(rest)) : divided(rest, real_part(*entry(u, i, i)));
        }
    return u;
}

static matrix inverse_of_triangle(matrix u)
{
    const matrix x = new_matrix(u.rows, u.cols);
    for (int j = 0; j < u.cols; j++)
        for (int i = j; i >= 0; i--) {
            scalar rest = i == j;
            for (int k = i + 1; k <= j; k++)
                rest -= *entry(u, i, k) * *entry(x, k, j);
            *entry(x, i, j) = divided(rest, real_part(*entry(u, i, i)));
        }
    return x;
}

/* U^-H A U^-1 for itype = 1, else U A U^H. */
static matrix reduced(int itype, matrix a, matrix b)
{
    const matrix u = cholesky_factor(b), x = itype == 1 ? inverse_of_triangle(u) : adjoint_of(u);
    const matrix adjoint = adjoint_of(x), ax = product_of(a, x), c = product_of(adjoint, ax);
    free_matrix(u);
    free_matrix(x);
    free_matrix(adjoint);
    free_matrix(ax);
    return c;
}

int exact_values(problem p, int itype, int m, int n, const double *a, const double *b,
                 long double *values)
{
    matrix c = widened(m, n, a);
    if (b) {
        const matrix wide_a = c, wide_b = widened(n, n, b);
        c = reduced(itype, wide_a, wide_b);
        free_matrix(wide_a);
        free_matrix(wide_b);
    }
    const decomposition d = decompose(p, c);
    for (int j = 0; j < d.values.rows; j++)
        values[j] = (long double)real_part(d.values.data[j]);
    const int info = d.report.info;
    free_decomposition(d);
    free_matrix(c);
    return info;
}
