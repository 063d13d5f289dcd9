/* Sorting and searching without branches, and exchanges in some lanes only. */
#ifndef JACPACK_BASE_RANK_H
#define JACPACK_BASE_RANK_H

#include "base/matrix.h"

/* The place of each key is the number of those that come before it. Equal keys keep their order.
 * Both arrays are columns of n reals. */
SPECIALIZED void rank_keys(ptrdiff_t n, const vreal *keys, vreal *places)
{
    for (ptrdiff_t j = 0; j < n; j++) {
        const vreal key = keys[j];
        vreal place = v_splat((real)j);
        for (ptrdiff_t i = 0; i < j; i++) {
            const vreal overtakes = v_count(key < keys[i]);
            places[i] += overtakes;
            place -= overtakes;
        }
        places[j] = place;
    }
}

/* The largest of some entries, and its index. Of equal ones it is the first. */
typedef struct {
    vreal size, index;
} largest_entry;

SPECIALIZED largest_entry larger_entry(largest_entry so_far, vreal size, ptrdiff_t index)
{
    return (largest_entry){v_max(size, so_far.size),
                           v_select(size > so_far.size, v_splat((real)index), so_far.index)};
}

/* Of x[first stride] to x[(end - 1) stride]. */
SPECIALIZED largest_entry find_largest(ptrdiff_t first, ptrdiff_t end, const vscalar *x,
                                       ptrdiff_t stride)
{
    largest_entry found = {v_splat(0), v_splat((real)first)};
    for (ptrdiff_t i = first; i < end; i++)
        found = larger_entry(found, s_abs_below(x[i * stride]), i);
    return found;
}

/* The column of an m x n matrix with the largest entry from row and column k on, or in that part of
 * its `lower` triangle. */
static inline largest_entry find_largest_column(ptrdiff_t m, ptrdiff_t n, bool lower,
                                                const vscalar *a, ptrdiff_t k)
{
    largest_entry found = {v_splat(0), v_splat((real)k)};
    for (ptrdiff_t j = k; j < n; j++)
        found = larger_entry(found, largest_from(lower ? j : k, m, a + at(m, 0, j)), j);
    return found;
}

SPECIALIZED void swap_reals(vmask where, vreal *x, vreal *y)
{
    const vreal first = *x;
    *x = v_select(where, *y, first);
    *y = v_select(where, first, *y);
}

/* Two rows or columns, whose entries are `stride` apart. */
SPECIALIZED void swap_lines(vmask where, ptrdiff_t length, vscalar *x, vscalar *y, ptrdiff_t stride)
{
    for (ptrdiff_t i = 0; i < length * stride; i += stride) {
        const vscalar first = x[i];
        x[i] = s_select(where, y[i], first);
        y[i] = s_select(where, first, y[i]);
    }
}

/* Exchanges line k with the line that each lane names. They begin `apart` entries apart. */
static inline void swap_with(const vreal *other, ptrdiff_t k, ptrdiff_t length, vscalar *lines,
                             ptrdiff_t apart, ptrdiff_t stride)
{
    for (vmask left = *other != (real)k; v_any(left);) {
        const real i = v_first_of(left, *other);
        swap_lines(v_known(*other == i), length, lines + k * apart, lines + (ptrdiff_t)i * apart,
                   stride);
        left &= *other != i;
    }
}

SPECIALIZED void swap_columns(vmask where, ptrdiff_t rows, vscalar *a, ptrdiff_t p, ptrdiff_t q)
{
    swap_lines(where, rows, a + at(rows, 0, p), a + at(rows, 0, q), 1);
}

#endif
