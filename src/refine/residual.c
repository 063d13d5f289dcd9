#include "refine/residual.h"

#include "base/product.h"
#include "refine/doubled.h"

SPECIALIZED vreal sum_of_sizes(ptrdiff_t n, const vscalar *x)
{
    vreal sum = v_splat(0);
    for (ptrdiff_t i = 0; i < n; i++)
        sum += s_abs_above(x[i]);
    return sum;
}

void find_residuals(ptrdiff_t n, const vscalar *a, eigensystem e, bool left, ptrdiff_t first,
                    ptrdiff_t count, vreal *residuals, arena scratch)
{
    const vscalar *const x = (left ? e.left : e.right) + at(n, 0, first);
    vscalar *const r = take_matrix(&scratch, n, count);
    if (left)
        multiply_transposed(ADJOINT, n, n, count, a, x, r);
    else
        multiply(n, n, count, a, x, leading(n), r);
    for (ptrdiff_t j = 0; j < count; j++) {
        const vscalar value = left ? s_conj(e.values[first + j]) : e.values[first + j];
        add_multiple(n, s_neg(value), x + at(n, 0, j), r + at(n, 0, j));
        residuals[j] = sum_of_sizes(n, r + at(n, 0, j)) / sum_of_sizes(n, x + at(n, 0, j));
    }
}

vmask check_residuals(ptrdiff_t n, const vscalar *a, eigensystem e, bool left, vreal limit,
                      vreal *failing, arena scratch)
{
    find_residuals(n, a, e, left, 0, n, failing, scratch);
    vmask good = v_all_if(true);
    for (ptrdiff_t j = 0; j < n; j++) {
        const vmask within = failing[j] <= limit;
        failing[j] = v_count(v_not(within));
        good &= within;
    }
    return good;
}

vmask is_complex_orthogonal(ptrdiff_t n, const vscalar *z, real limit, arena scratch)
{
    vscalar *const product = take_matrix(&scratch, n, n);
    multiply_transposed(TRANSPOSE | UPPER_ONLY, n, n, n, z, z, product);
    fill_lower_triangle((shape){SYMMETRIC, n, n}, product);
    vreal size = v_splat(0);
    for (ptrdiff_t j = 0; j < n; j++)
        size = v_max(size, sum_of_sizes(n, z + at(n, 0, j)));
    const vreal allowed = limit * size * size;
    vmask good = allowed <= REAL_MAX;
    for (ptrdiff_t j = 0; j < n; j++) {
        product[at(n, j, j)].re -= 1;
        good &= sum_of_sizes(n, product + at(n, 0, j)) <= allowed;
    }
    return good;
}

vmask looks_defective(ptrdiff_t n, const vscalar *a, eigensystem e, vreal noise,
                      const vreal *doubtful)
{
    vmask found = v_all_if(false);
    for (ptrdiff_t j = 0; j < n; j++) {
        const vreal condition = condition_of(n, e, j);
        const vmask ill = v_not(condition * condition * condition < 1 / EPSILON);
        if (!v_any(ill))
            continue;
        const vscalar *const x = e.right + at(n, 0, j), *const y = e.left + at(n, 0, j);
        const vreal reach = entrywise_size(n, n, a, y, x) * ((real)(16 * n) * EPSILON);
        const vreal gap = gap_around(n, e.values, j);
        const vmask blurred = (doubtful[j] > 0) & v_not(8 * noise * condition < gap);
        const vmask exact_zero = (reach == 0) & (condition < 1 / EPSILON);
        found |= ill & v_not(exact_zero) &
                 (blurred | v_not(reach < gap * s_abs_above(inner_product(n, y, x))));
    }
    return found;
}
