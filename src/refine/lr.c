#include "refine/lr.h"

#include "start/hessenberg.h"
#include "start/shift.h"

#define TWOFOLD_ROUNDING ((negligible){EPSILON * EPSILON, 4 * REAL_MIN})

static vmask is_tridiagonal(vmask where, ptrdiff_t n, const vscalar *a)
{
    for (ptrdiff_t j = 2; j < n && v_any(where); j++)
        for (ptrdiff_t i = 0; i < j - 1; i++)
            where &= s_abs_above(a[at(n, i, j)]) + s_abs_above(a[at(n, j, i)]) == 0;
    return where;
}

/* The values of a tridiagonal matrix depend only on the products of opposite entries. Giving these
 * equal sizes undoes unequal hoppings, which balancing cannot see in the middle of a long chain. */
static void even_out_chain(vmask where, ptrdiff_t n, vscalar *a)
{
    for (ptrdiff_t k = 1; k < n; k++) {
        vscalar *const above = a + at(n, k - 1, k), *const below = a + at(n, k, k - 1);
        const vreal upper = s_abs_below(*above), lower = s_abs_below(*below);
        const vreal factor = v_binade(v_sqrt(v_max(upper, v_splat(REAL_MIN))) /
                                      v_sqrt(v_max(lower, v_splat(REAL_MIN))));
        *above = s_select(where, s_scale(*above, v_reciprocal_of_power(factor)), *above);
        *below = s_select(where, s_scale(*below, v_keep(upper > 0, factor)), *below);
    }
}

/* Copies the lanes of the mask in the order and with the scales that best keep their values. */
static void arrange(vmask where, const vscalar *a, const vreal *places, twofold_matrix h,
                    arena scratch)
{
    const ptrdiff_t n = h.n;
    vreal *const order = take_reals(&scratch, n, 1), *const origins = take_reals(&scratch, n, 1);
    copy_where(where, n, n, a, h.high);
    const vmask chain = is_tridiagonal(where, n, a);
    if (v_any(chain))
        even_out_chain(chain, n, h.high);
    for (ptrdiff_t k = 0; k < n; k++)
        order[k] = v_select(where & v_not(chain), places[k], v_splat((real)k));
    permute(n, order, origins, &(schur_form){h.high, NULL, NULL}, scratch);
}

/* Brings the largest entry under the diagonal of column k up to the subdiagonal. */
static void choose_pivot(twofold_matrix h, ptrdiff_t k)
{
    const vscalar *const column = h.high + at(h.n, 0, k);
    vreal largest = s_abs_above(column[k + 1]), row = v_splat(0);
    for (ptrdiff_t i = k + 2; i < h.n; i++) {
        row = v_select(s_abs_above(column[i]) > largest, v_splat((real)i), row);
        largest = v_max(largest, s_abs_above(column[i]));
    }
    for (ptrdiff_t i = k + 2; i < h.n; i++)
        if (v_any(row == (real)i))
            exchange_indices(row == (real)i, h, (stretch){0, h.n}, (stretch){k, h.n}, k + 1, i);
}

/* Clears column k under its subdiagonal. The multipliers lie meanwhile in a spare column. */
static void eliminate_column(twofold_matrix h, ptrdiff_t k)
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

/* Its distance from the last entry needs only the working precision. */
SPECIALIZED twofold_scalar find_twofold_shift(twofold_matrix h, ptrdiff_t last, int steps)
{
    const twofold_scalar corner = twofold_at(h, last, last);
    const block b = block_at(h.n, h.high, last - 1);
    const vscalar gap = t_sub(twofold_at(h, last - 1, last - 1), corner).high;
    const vreal unit =
        v_unit(v_max(s_abs_below(gap), v_max(s_abs_below(b.pq), s_abs_below(b.qp))), 1);
    const vreal scale = v_reciprocal_of_power(unit);
    const block scaled = {s_scale(gap, scale), s_scale(b.pq, scale), s_scale(b.qp, scale),
                          s_splat(0)};
    return t_sub(corner, (twofold_scalar){s_scale(shift_offset(scaled, steps), -unit), s_splat(0)});
}

/* The similarity in the plane (k, k + 1) of the window that takes (x, y) to (pivot, 0). Returns the
 * pivot. For y = 0 it is the identity. */
SPECIALIZED twofold_scalar shear_plane(twofold_matrix h, window w, ptrdiff_t k, twofold_scalar x,
                                       twofold_scalar y)
{
    const stretch rows = {w.first, lesser(k + 3, w.last + 1)}, columns = {k, w.last + 1};
    const vmask swaps = s_abs_above(y.high) > s_abs_above(x.high);
    const twofold_scalar pivot = t_select(swaps, y, x);
    const twofold_scalar factor = t_quotient(t_select(swaps, x, y), pivot);
    if (v_any(swaps))
        exchange_indices(swaps, h, rows, columns, k, k + 1);
    add_to_next_row(h, columns, t_neg(factor), k);
    add_to_column(h, rows, factor, k + 1, k);
    return pivot;
}

static void lr_step(twofold_matrix h, window w, twofold_scalar shift)
{
    for (ptrdiff_t k = w.first; k < w.last; k++) {
        const vmask begins = v_known(w.active) & (w.top == (real)k), chases = v_known(w.active) & (w.top < (real)k);
        twofold_scalar x = t_zero(), y = x;
        if (k > w.first) {
            x = t_select(chases, twofold_at(h, k, k - 1), x);
            y = t_select(chases, twofold_at(h, k + 1, k - 1), y);
        }
        if (v_any(begins)) {
            x = t_select(begins, t_sub(twofold_at(h, k, k), shift), x);
            y = t_select(begins, twofold_at(h, k + 1, k), y);
        }
        const twofold_scalar pivot = shear_plane(h, w, k, x, y);
        if (k > w.first) {
            set_twofold(h, k, k - 1, t_select(chases, pivot, twofold_at(h, k, k - 1)));
            set_twofold(h, k + 1, k - 1, t_zero());
        }
    }
}

/* Entries under this have lost so many digits to cancellation that their low parts mean little. */
static vreal cancellation_level(ptrdiff_t n, const vscalar *a)
{
    vreal least = v_splat(INFINITY);
    for (ptrdiff_t j = 0; j < n; j++)
        least = v_min(least, largest_part(n, a + at(n, 0, j)));
    return v_keep(least > TINY / (EPSILON * EPSILON), least * ((real)(64 * n * n) * EPSILON));
}

/* The lanes whose window lies under the level and is not graded, as that of the values which
 * rounding has made of a repeated zero. */
static vmask is_flat_under(vreal level, ptrdiff_t n, const vscalar *h, window w)
{
    const vreal limit = v_min(level, (real)(64 * n) * largest_part(2, h + at(n, w.last - 1, w.last - 1)));
    vmask flat = w.active;
    for (ptrdiff_t j = w.first; j <= w.last && v_any(flat); j++)
        for (ptrdiff_t i = w.first; i <= lesser(j + 1, w.last); i++)
            flat &= (w.top > (real)lesser(i, j)) | (s_abs_below(h[at(n, i, j)]) <= limit);
    return flat;
}

/* Makes h triangular, but for flat windows, for which the working precision will do. Returns the
 * lanes that converged. */
static vmask iterate_lr(twofold_matrix h, vreal level)
{
    const ptrdiff_t n = h.n;
    vmask converged = v_all_if(true);
    vreal left_from = v_splat((real)n);
    for (ptrdiff_t last = n - 1; last > 0; last--)
        for (int steps = 0;; steps++) {
            window w = find_window(n, h.high, last, 2, TWOFOLD_ROUNDING);
            w.active &= left_from > (real)last;
            const vmask flat = is_flat_under(level, n, h.high, w);
            left_from = v_select(flat, w.top, left_from);
            w.active &= v_not(flat);
            if (!v_any(w.active) || gives_up(n, h.high, w, steps, &converged))
                break;
            lr_step(h, w, find_twofold_shift(h, last, steps));
            end_step(n, h.high, w, steps, TWOFOLD_ROUNDING);
        }
    return converged;
}

void refine_by_lr(vmask where, ptrdiff_t n, const vscalar *a, const vreal *places, bool to_rounding,
                  vscalar *values, arena scratch)
{
    const twofold_matrix h = take_twofold_matrix(n, &scratch);
    const schur_form form = {h.high, take_matrix(&scratch, n, 1), NULL};
    arrange(where, a, places, h, scratch);
    const vreal level = to_rounding ? v_splat(0) : cancellation_level(n, h.high);
    for (ptrdiff_t k = 0; k < n - 2; k++)
        eliminate_column(h, k);
    where &= iterate_lr(h, level);
    where &= finish_schur_form(n, &form);
    for (ptrdiff_t j = 0; j < n; j++)
        where &= s_abs_above(form.values[j]) <= REAL_MAX;
    take_nearest(where, n, form.values, values, scratch);
}
