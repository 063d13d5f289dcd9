/* Hessenberg form by elimination with interchanges (Martin and Wilkinson, Numer. Math. 12, 1968).
 * It takes half the products of reflectors, and keeps the small values of a graded matrix. */
#ifndef JACPACK_REFINE_ELIMINATION_H
#define JACPACK_REFINE_ELIMINATION_H

#include "refine/twofold_matrix.h"

/* Brings the largest entry under the diagonal of column k up to the subdiagonal. */
static inline void choose_pivot(twofold_matrix h, ptrdiff_t k)
{
    const vscalar *const column = h.high + at(h.n, 0, k);
    vreal largest = s_abs_above(column[k + 1]), row = v_splat(0);
    for (ptrdiff_t i = k + 2; i < h.n; i++) {
        row = v_select(s_abs_above(column[i]) > largest, v_splat((real)i), row);
        largest = v_max(largest, s_abs_above(column[i]));
    }
    for (ptrdiff_t i = k + 2; i < h.n; i++) {
        exchange_rows(row == (real)i, h, (stretch){k, h.n}, k + 1, i);
        exchange_columns(row == (real)i, h, (stretch){0, h.n}, k + 1, i);
    }
}

/* Clears column k under its subdiagonal. The multipliers lie meanwhile in a spare column. */
static inline void eliminate_column(twofold_matrix h, ptrdiff_t k)
{
    const ptrdiff_t n = h.n, spare = n;
    if (!v_any(largest_part(n - k - 2, h.high + at(n, k + 2, k)) > 0))
        return;
    choose_pivot(h, k);
    for (ptrdiff_t i = k + 2; i < n; i++) {
        set_twofold(h, i, spare, t_quotient(twofold_at(h, i, k), twofold_at(h, k + 1, k)));
        set_twofold(h, i, k, t_zero());
    }
    for (ptrdiff_t j = k + 1; j < n; j++)
        add_to_column(h, (stretch){k + 2, n}, t_neg(twofold_at(h, k + 1, j)), spare, j);
    for (ptrdiff_t i = k + 2; i < n; i++) {
        add_to_column(h, (stretch){0, n}, twofold_at(h, i, spare), i, k + 1);
        set_twofold(h, i, spare, t_zero());
    }
}

/* Returns the lanes whose entries, of about `top`, did not grow so much as to cost the digits that
 * doubled precision has to spare. They may double with each column, but seldom do. */
static inline vmask eliminate_to_hessenberg(twofold_matrix h, real top)
{
    for (ptrdiff_t k = 0; k < h.n - 2; k++)
        eliminate_column(h, k);
    vreal squares = v_splat(0);
    for (ptrdiff_t j = 0; j < h.n; j++)
        squares += squared_length(h.n, h.high + at(h.n, 0, j));
    return squares * EPSILON < top * top * (real)(h.n * h.n);
}

#endif
