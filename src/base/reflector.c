#include "base/reflector.h"

/* The columns, or chunks of rows, that are reflected together. */
enum { MOST_TOGETHER = 4 };

SPECIALIZED void reflect_some_columns(int count, const reflectors *h, ptrdiff_t first,
                                      ptrdiff_t end, vscalar *x)
{
    const ptrdiff_t rows = h->rows, ld = leading(rows);
    for (ptrdiff_t k = end - 1; k >= first; k--) {
        const vscalar *const v = h->vectors + k * ld;
        const ptrdiff_t top = chunk_of(k + h->offset);
        tally sums[MOST_TOGETHER];
        vscalar overlaps[MOST_TOGETHER];
#pragma GCC unroll 4
        for (int j = 0; j < count; j++)
            sums[j] = no_tally();
        for (ptrdiff_t i = top; i < rows; i += CHUNK) {
#pragma GCC unroll 4
            for (int j = 0; j < count; j++)
                sums[j] = tally_up(sums[j], k_load(v + i), k_load(x + i + j * ld));
        }
#pragma GCC unroll 4
        for (int j = 0; j < count; j++)
            overlaps[j] = s_scale(tally_total(sums[j]), -h->weights[k]);
        for (ptrdiff_t i = top; i < rows; i += CHUNK) {
            const chunk part = k_load(v + i);
#pragma GCC unroll 4
            for (int j = 0; j < count; j++)
                k_store(x + i + j * ld, k_fma(part, overlaps[j], k_load(x + i + j * ld)));
        }
    }
}

void reflect_columns(const reflectors *h, ptrdiff_t first, ptrdiff_t end, ptrdiff_t count,
                     vscalar *x)
{
    const ptrdiff_t ld = leading(h->rows);
    for (; count >= MOST_TOGETHER; count -= MOST_TOGETHER, x += MOST_TOGETHER * ld)
        reflect_some_columns(MOST_TOGETHER, h, first, end, x);
    if (count == 3)
        reflect_some_columns(3, h, first, end, x);
    else if (count == 2)
        reflect_some_columns(2, h, first, end, x);
    else if (count == 1)
        reflect_some_columns(1, h, first, end, x);
}

/* The products with the real and with the imaginary parts of v are summed apart. */
SPECIALIZED void reflect_some_rows(int count, const reflectors *h, ptrdiff_t k, ptrdiff_t ld,
                                   vscalar *x)
{
    const vscalar *const v = h->vectors + at(h->rows, 0, k);
    const ptrdiff_t first = k + h->offset, end = h->rows;
    chunk sums[MOST_TOGETHER], crossed[MOST_TOGETHER];
#pragma GCC unroll 4
    for (int i = 0; i < count; i++)
        sums[i] = crossed[i] = k_zero();
    for (ptrdiff_t j = first; j < end; j++) {
#pragma GCC unroll 4
        for (ptrdiff_t i = 0; i < count; i++) {
            const chunk part = k_load(x + i * CHUNK + j * ld);
            sums[i] = k_madd(part, v[j].re, sums[i]);
            crossed[i] = k_madd(part, s_imag(v[j]), crossed[i]);
        }
    }
#pragma GCC unroll 4
    for (int i = 0; i < count; i++)
        sums[i] =
            k_scale(PARTS == 1 ? sums[i] : k_add(sums[i], k_times_i(crossed[i])), -h->weights[k]);
    for (ptrdiff_t j = first; j < end; j++) {
        const vscalar factor = s_conj(v[j]);
#pragma GCC unroll 4
        for (ptrdiff_t i = 0; i < count; i++) {
            vscalar *const part = x + i * CHUNK + j * ld;
            k_store(part, k_fma(sums[i], factor, k_load(part)));
        }
    }
}

void reflect_rows(const reflectors *h, ptrdiff_t k, ptrdiff_t rows, ptrdiff_t top, vscalar *x)
{
    enum { MANY = MOST_TOGETHER / CHUNK_REGISTERS };
    const ptrdiff_t ld = leading(rows);
    ptrdiff_t count = (chunk_of(rows - 1) - chunk_of(top)) / CHUNK + 1;
    for (x += chunk_of(top); count >= MANY; count -= MANY, x += (ptrdiff_t)MANY * CHUNK)
        reflect_some_rows(MANY, h, k, ld, x);
    if (MANY > 3 && count == 3)
        reflect_some_rows(3, h, k, ld, x);
    else if (MANY > 2 && count == 2)
        reflect_some_rows(2, h, k, ld, x);
    else if (count == 1)
        reflect_some_rows(1, h, k, ld, x);
}
