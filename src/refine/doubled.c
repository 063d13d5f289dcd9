#include "refine/doubled.h"

#include "base/twofold.h"

SPECIALIZED void add_column(ptrdiff_t rows, const vscalar *column, vscalar factor, vscalar *high,
                            vscalar *low)
{
    for (ptrdiff_t i = 0; i < rows; i += CHUNK) {
        const twofold sum = add_scalar_product((twofold){k_load(high + i), k_load(low + i)},
                                               k_load(column + i), factor);
        k_store(high + i, sum.high);
        k_store(low + i, sum.low);
    }
}

void multiply_doubled(ptrdiff_t rows, ptrdiff_t columns, const vscalar *a, const vscalar *x,
                      const vscalar *shift, vscalar *y, arena scratch)
{
    vscalar *const low = take_matrix(&scratch, rows, 1);
    clear_column(rows, y);
    clear_column(rows, low);
    for (ptrdiff_t j = shift ? -1 : 0; j < columns; j++)
        add_column(rows, j < 0 ? x : a + at(rows, 0, j), j < 0 ? s_neg(*shift) : x[j], y, low);
    for (ptrdiff_t i = 0; i < rows; i += CHUNK)
        k_store(y + i, k_add(k_load(y + i), k_load(low + i)));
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
