#include "refine/doubled.h"

#include "base/twofold.h"

static void add_column(ptrdiff_t rows, const vscalar *column, const vscalar *factor, vscalar *high,
                       vscalar *low)
{
    const vscalar s = *factor;
    for (ptrdiff_t i = 0; i < rows; i += CHUNK) {
        const twofold sum =
            add_scalar_product((twofold){k_load(high + i), k_load(low + i)}, k_load(column + i), s);
        k_store(high + i, sum.high);
        k_store(low + i, sum.low);
    }
}

/* y = a x + extra factors, with `count` extra columns. */
static void sum_columns(ptrdiff_t rows, ptrdiff_t columns, const vscalar *a, const vscalar *x,
                        int count, const vscalar *extra, const vscalar *factors, vscalar *y,
                        arena scratch)
{
    vscalar *const low = take_matrix(&scratch, rows, 1);
    clear_column(rows, y);
    clear_column(rows, low);
    for (int j = 0; j < count; j++)
        add_column(rows, extra + at(rows, 0, j), factors + j, y, low);
    for (ptrdiff_t j = 0; j < columns; j++)
        add_column(rows, a + at(rows, 0, j), x + j, y, low);
    add_multiple(rows, s_splat(1), low, y);
}

void multiply_doubled(ptrdiff_t rows, ptrdiff_t columns, const vscalar *a, const vscalar *x,
                      vscalar *y, arena scratch)
{
    sum_columns(rows, columns, a, x, 0, NULL, NULL, y, scratch);
}

void doubled_residual(ptrdiff_t n, const vscalar *a, const vscalar *x, const vcomplex *value,
                      vscalar *r, arena scratch)
{
    const vcomplex factors[] = {c_neg(*value), c_of(value->im, -value->re)}; /* of Re x, of Im x */
    for (int column = 0; column < SPAN; column++)
        sum_columns(n, n, a, x + at(n, 0, column), SPAN, x,
                    (const vscalar[]){part_of(factors[0], column), part_of(factors[1], column)},
                    r + at(n, 0, column), scratch);
}

vreal entrywise_size(ptrdiff_t rows, ptrdiff_t columns, const vscalar *a, const vscalar *u,
                     const vscalar *v)
{
    vreal sum = v_splat(0);
    for (ptrdiff_t j = 0; j < columns; j++) {
        ksum column = k_no_sum();
        for (ptrdiff_t i = 0; i < rows; i += CHUNK) {
            const chunk x = k_abs(k_load(u + i));
            column = k_inner(k_abs(k_load(a + at(rows, i, j))),
                             PARTS == 1 ? x : k_add(x, k_abs(k_times_i(x))), column);
        }
        sum = v_fma(k_total(column), s_abs_below(v[j]), sum);
    }
    return sum;
}
