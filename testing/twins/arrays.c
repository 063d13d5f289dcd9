#include "twins/arrays.h"

real *place_of(const twin_call *c, operand x, int64_t index, int i, int j)
{
    const int64_t ld = x.ld, offset = c->with.layout == JACPACK_ROW_MAJOR ? i * ld + j : i + j * ld;
    return (real *)x.data + (index * x.stride + offset) * (c->twin->is_real ? 1 : 2);
}

matrix read_matrix(const twin_call *c, operand x, int64_t index, int rows, int cols)
{
    const matrix a = new_matrix(rows, cols);
    for (int j = 0; j < cols; j++)
        for (int i = 0; i < rows; i++) {
            const real *const parts = place_of(c, x, index, i, j);
            *entry(a, i, j) = scalar_of(parts[0], c->twin->is_real ? 0 : parts[1]);
        }
    return a;
}

/* The columns x and y of a pair become x + i y and x - i y. */
static void unpack_pairs(matrix values, matrix vectors)
{
    for (int j = 0; vectors.data && j + 1 < values.rows; j++)
        for (int i = 0; imag_part(values.data[j]) > 0 && i < vectors.rows; i++) {
            scalar *const x = entry(vectors, i, j), *const y = entry(vectors, i, j + 1);
            *x = scalar_of(real_part(*x), real_part(*y));
            *y = conjugate(*x);
        }
}

decomposition read_result(const twin_call *t, int64_t index)
{
    const call *const c = &t->with;
    const problem p = t->twin->problem;
    const char first = c->letters[0], second = c->letters[1];
    const int m = (int)c->m, n = (int)c->n, k = lesser(m, n);
    decomposition d = {.problem = p, .values = new_matrix(k, 1)};
    for (int i = 0; i < k; i++) {
        const int64_t at = index * c->values.stride + i;
        d.values.data[i] = scalar_of(((real *)c->values.data)[at], p == GEEVJ ? t->wi[at] : 0);
    }
    if (first != 'N')
        d.left = read_matrix(t, reads_triangle(p) || first == 'O' ? c->a : c->left, index, m,
                             first == 'A' ? m : k);
    if (second != 'N' && !reads_triangle(p))
        d.right = read_matrix(t, second == 'O' ? c->a : c->right, index, second == 'A' ? n : k, n);
    unpack_pairs(d.values, d.left);
    unpack_pairs(d.values, d.right);
    return d;
}
