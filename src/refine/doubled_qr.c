#include "refine/doubled_qr.h"

#include "refine/elimination.h"
#include "start/balance.h"
#include "start/hessenberg.h"
#include "start/shift.h"

#define TWOFOLD_ROUNDING ((negligible){EPSILON * EPSILON, 4 * REAL_MIN})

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
    return t_sub(corner, t_of(s_scale(shift_offset(scaled, steps), -unit)));
}

SPECIALIZED vmask holds_row(window w, ptrdiff_t k)
{
    return v_known(w.active) & (w.top <= (real)k);
}

SPECIALIZED void lower_diagonal(twofold_matrix h, window w, twofold_scalar shift)
{
    for (ptrdiff_t k = w.first; k <= w.last; k++)
        set_twofold(h, k, k,
                    t_sub(twofold_at(h, k, k), t_select(holds_row(w, k), shift, t_zero())));
}

/* H - shift = Q R, and then H = R Q + shift. An implicit shift would be lost beside a large entry
 * at the top, and the steps that follow would mix the small ones at random. */
static void doubled_step(twofold_matrix h, window w, twofold_scalar shift, arena scratch)
{
    twofold_rotation *const turns = arena_take(&scratch, array_room(h.n, sizeof *turns));
    vmask *const swaps = arena_take(&scratch, array_room(h.n, sizeof *swaps));
    lower_diagonal(h, w, shift);
    for (ptrdiff_t k = w.first; k < w.last; k++) {
        const vmask inside = holds_row(w, k);
        const twofold_scalar x = twofold_at(h, k, k), below = twofold_at(h, k + 1, k);
        const twofold_scalar y = t_select(inside, below, t_zero());
        const stretch columns = {k, w.last + 1};
        swaps[k] = s_abs_above(y.high) > s_abs_above(x.high);
        turns[k] = rotation_by(t_quotient(t_select(swaps[k], x, y), t_select(swaps[k], y, x)));
        exchange_rows(swaps[k], h, columns, k, k + 1);
        rotate_twofold_rows(h, columns, turns[k], k);
        set_twofold(h, k + 1, k, t_select(inside, t_zero(), below));
    }
    for (ptrdiff_t k = w.first; k < w.last; k++) {
        const stretch rows = {w.first, k + 2};
        exchange_columns(swaps[k], h, rows, k, k + 1);
        rotate_twofold_columns(h, rows, turns[k], k);
    }
    lower_diagonal(h, w, t_neg(shift));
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
    const vreal limit =
        v_min(level, (real)(64 * n) * largest_part(2, h + at(n, w.last - 1, w.last - 1)));
    vmask flat = w.active;
    for (ptrdiff_t j = w.first; j <= w.last && v_any(flat); j++)
        for (ptrdiff_t i = w.first; i <= lesser(j + 1, w.last); i++)
            flat &= (w.top > (real)lesser(i, j)) | (s_abs_below(h[at(n, i, j)]) <= limit);
    return flat;
}

/* The lanes in which the value above the window is far larger than its first column. */
static vmask lies_under_a_cliff(ptrdiff_t n, const vscalar *h, window w)
{
    vmask found = v_all_if(false);
    for (ptrdiff_t k = w.first + (w.first == 0); k < w.last; k++)
        found |= (w.top == (real)k) & (largest_part(2, h + at(n, k, k)) <
                                       s_abs_below(h[at(n, k - 1, k - 1)]) * real_sqrt(EPSILON));
    return found;
}

/* What is left when a huge value has split off may be out of balance by as much. */
static void balance_window(vmask where, twofold_matrix h, window w, arena scratch)
{
    if (!v_any(where))
        return;
    const ptrdiff_t n = h.n;
    vscalar *const copy = take_matrix(&scratch, n, n);
    vreal *const weights = take_reals(&scratch, n, 1), *const factors = take_reals(&scratch, n, 1);
    for (ptrdiff_t k = 0; k < n; k++)
        weights[k] = v_count(where & (w.top <= (real)k) & v_all_if(k <= w.last));
    copy_matrix(n, n, h.high, copy);
    balance(where, n, copy, weights, factors);
    for (ptrdiff_t j = w.first; j <= w.last; j++)
        for (ptrdiff_t i = w.first; i <= lesser(j + 1, w.last); i++) {
            const vreal factor = v_select(weights[i] > 0, factors[j] / factors[i], v_splat(1));
            const twofold_scalar x = twofold_at(h, i, j);
            set_twofold(h, i, j, (twofold_scalar){s_scale(x.high, factor), s_scale(x.low, factor)});
        }
}

/* Makes h triangular, but for flat windows, for which the working precision will do. Returns the
 * lanes that converged. */
static vmask iterate_doubled(twofold_matrix h, vreal level, arena scratch)
{
    const ptrdiff_t n = h.n;
    vmask converged = v_all_if(true);
    vreal left_from = v_splat((real)n), top = v_splat(0);
    for (ptrdiff_t last = n - 1; last > 0; last--)
        for (int steps = 0;; steps++) {
            window w = find_window(n, h.high, last, 2, TWOFOLD_ROUNDING);
            w.active &= left_from > (real)last;
            const vmask flat = is_flat_under(level, n, h.high, w);
            left_from = v_select(flat, w.top, left_from);
            w.active &= v_not(flat);
            if (!v_any(w.active) || gives_up(n, h.high, w, steps, &converged))
                break;
            const vmask fresh = w.active & (w.top != top);
            top = v_select(fresh, w.top, top);
            if (v_any(fresh))
                balance_window(fresh & lies_under_a_cliff(n, h.high, w), h, w, scratch);
            doubled_step(h, w, find_twofold_shift(h, last, steps), scratch);
            end_step(n, h.high, w, steps, TWOFOLD_ROUNDING);
        }
    return converged;
}

void refine_by_qr(vmask where, ptrdiff_t n, const vscalar *a, const vreal *places, bool to_rounding,
                  vscalar *values, arena scratch)
{
    const twofold_matrix h = take_twofold_matrix(n, &scratch);
    const schur_form form = {h.high, take_matrix(&scratch, n, 1), NULL};
    copy_where(where, n, n, a, h.high);
    arrange(where, n, places, h.high, scratch);
    const vreal level = to_rounding ? v_splat(0) : cancellation_level(n, h.high);
    where &= eliminate_to_hessenberg(h, NON_NORMAL_TOP);
    if (!v_any(where))
        return;
    where &= iterate_doubled(h, level, scratch);
    where &= finish_schur_form(n, &form);
    for (ptrdiff_t j = 0; j < n; j++)
        where &= s_abs_above(form.values[j]) <= REAL_MAX;
    take_nearest(where, n, form.values, values, scratch);
}
