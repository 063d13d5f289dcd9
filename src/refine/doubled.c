#include "refine/doubled.h"

/* The number high + low. */
typedef struct {
    chunk high, low;
} doubled;

/* A vector kernel is compiled with our flags. The scalar one may be compiled with anyone's, and a
 * product that they fused into the next sum would lose the rounding error that is sought. */
SPECIALIZED chunk rounded_product(chunk x, vreal r)
{
#ifdef ISA_IS_SCALAR
    const volatile real re = x.re * r, im = s_imag(x) * r;
    return s_of(re, im);
#else
    return k_scale(x, r);
#endif
}

#ifndef ISA_HAS_FMA
/* The leading half of the digits (Veltkamp). */
SPECIALIZED chunk leading_half(chunk x)
{
    const chunk spread = rounded_product(x, v_splat(SPLITTER));
    return k_sub(spread, k_sub(spread, x));
}
#endif

/* x r - part, where part is about as large as the rounded product. */
SPECIALIZED chunk product_less(chunk x, vreal r, chunk product, chunk part)
{
#ifdef ISA_HAS_FMA
    (void)product;
    return k_madd(x, r, k_neg(part));
#else /* Dekker's products of halves are exact, fused or not */
    const chunk x1 = leading_half(x), x2 = k_sub(x, x1);
    const vreal r1 = k_first(leading_half(k_splat(s_real(r)))), r2 = r - r1;
    const chunk error =
        k_madd(x2, r2, k_madd(x2, r1, k_madd(x1, r2, k_madd(x1, r1, k_neg(product)))));
    return k_add(k_sub(product, part), error);
#endif
}

/* sum + x r. Knuth's sum tells what part of each term went into the rounded result. */
SPECIALIZED doubled add_product(doubled sum, chunk x, vreal r)
{
    const chunk product = rounded_product(x, r), high = k_add(sum.high, product);
    const chunk part = k_sub(high, sum.high), lost = k_sub(sum.high, k_sub(high, part));
    return (doubled){high, k_add(sum.low, k_add(lost, product_less(x, r, product, part)))};
}

SPECIALIZED void add_column(ptrdiff_t rows, const vscalar *column, vscalar factor, vscalar *high,
                            vscalar *low)
{
    for (ptrdiff_t i = 0; i < rows; i += CHUNK) {
        const chunk x = k_load(column + i);
        doubled sum = add_product((doubled){k_load(high + i), k_load(low + i)}, x, factor.re);
        if (PARTS == 2)
            sum = add_product(sum, k_times_i(x), s_imag(factor));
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
