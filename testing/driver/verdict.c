#include "driver/verdict.h"

#include <string.h>

bool may_refuse(const test_case *t)
{
    return holds(t->type->defective, t->problem) && t->problem == SYEVJ;
}

real expect_ratio(const char *name, real ratio)
{
    expect(ratio < THRESHOLD, "%s ratio %.3Lg", name, (long double)ratio);
    return ratio;
}

ratios expect_right(matrix a, const decomposition *d)
{
    if (!expect(d->report.info == 0, "info %d", d->report.info))
        return (ratios){0, 0, 0};
    for (int i = 0; holds(SINGULAR_VALUE_PROBLEMS, d->problem) && i < d->values.rows; i++)
        expect(real_part(d->values.data[i]) >= 0, "singular value %d is negative", i);
    return (ratios){expect_ratio("residual", residual_ratio(a, d)),
                    expect_ratio("vectors", vectors_ratio(d)), 0};
}

real condition_of_values(const decomposition *d)
{
    real condition = 1;
    for (int j = 0; !is_unitary(d->problem) && j < d->values.rows; j++) {
        scalar sum = 0;
        for (int i = 0; i < d->values.rows; i++)
            sum += conjugate(*entry(d->left, i, j)) *
                   *entry(d->problem == SYEVJ ? d->left : d->right, i, j);
        condition = worse(condition, d->problem == SYEVJ ? modulus(sum) : 1 / modulus(sum));
    }
    return condition;
}

real expect_values(matrix a, const decomposition *d, matrix reference)
{
    return expect_ratio("values", values_ratio(a, d->values, reference) / condition_of_values(d));
}

void expect_order(const decomposition *d, int order)
{
    if (order == JACPACK_ORDER_DEFAULT && d->problem == GEEVJ)
        return;
    if (order == JACPACK_ORDER_DEFAULT)
        order = holds(SINGULAR_VALUE_PROBLEMS, d->problem) ? JACPACK_ORDER_DESCENDING
                                                           : JACPACK_ORDER_ASCENDING;
    bool is_sorted = true;
    for (int i = 1; i < d->values.rows; i++) {
        const scalar x = d->values.data[i - 1], y = d->values.data[i];
        if (order == JACPACK_ORDER_ASCENDING)
            is_sorted &= real_part(x) <= real_part(y);
        if (order == JACPACK_ORDER_DESCENDING)
            is_sorted &= real_part(x) >= real_part(y);
        if (order == JACPACK_ORDER_MAGNITUDE) /* a modulus is known only to rounding */
            is_sorted &= modulus(x) <= modulus(y) * (1 + 4 * EPSILON);
    }
    expect(is_sorted, "the values are not in order %d", order);
}

bool same_bits(matrix a, matrix b)
{
    const size_t size = entry_count(a) * sizeof(scalar);
    return entry_count(a) == entry_count(b) &&
           (size == 0 || memcmp((const char *)a.data, (const char *)b.data, size) == 0);
}

bool same_result(const decomposition *first, const decomposition *second)
{
    return memcmp(&first->report, &second->report, sizeof(jacpack_report)) == 0 &&
           same_bits(first->values, second->values) && same_bits(first->left, second->left) &&
           same_bits(first->right, second->right);
}

decomposition decompose_in_batch(problem p, matrix a, const jacpack_options *options)
{
    decomposition d[2];
    decompose_batch(p, 2, (matrix[]){a, a}, options, d);
    free_decomposition(d[0]);
    return d[1];
}

const path paths[PATH_COUNT] = {{"single", decompose_with}, {"batch", decompose_in_batch}};
