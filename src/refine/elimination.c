#include "refine/elimination.h"

#include "start/schur.h"

/* Gives the columns from k on errors of up to 512 doubled roundings, in the lanes of the mask. They
 * follow from the seed, in no pattern that a matrix might share. Where a step has met `underflow`,
 * every entry also gets 512 times what a multiplier can lose to it, times the largest entry. */
static void add_jitter(vmask where, vmask underflow, twofold_matrix h, ptrdiff_t k, uint64_t seed)
{
    const vreal size = v_keep(where, v_splat(512 * EPSILON * EPSILON * 0x1p-15F));
    const real lost = NON_NORMAL_TOP * REAL_MIN * EPSILON * (512 * 0x1p-15F);
    for (ptrdiff_t j = k; v_any(where) && j < h.columns; j++)
        for (ptrdiff_t i = at(h.rows, 0, j); i < at(h.rows, h.rows, j); i++) {
            seed = (seed ^ seed >> 29) * 6364136223846793005U + 1442695040888963407U;
            const real first = (real)(seed >> 48) - 0x1p15F,
                       second = (real)(seed >> 32 & 0xffff) - 0x1p15F;
            h.low[i] = s_fma(h.high[i], s_of(first * size, second * size), h.low[i]);
            if (!v_any(underflow))
                continue;
            const twofold_scalar moved =
                t_fma(t_of(s_of(v_splat(first), v_splat(second))), t_of(s_splat(lost)),
                      (twofold_scalar){h.high[i], h.low[i]});
            h.high[i] = s_select(underflow, moved.high, h.high[i]);
            h.low[i] = s_select(underflow, moved.low, h.low[i]);
        }
}

/* The least size of an entry that is not zero, from row `first` on, in so many columns. */
static vreal least_entry(ptrdiff_t n, ptrdiff_t first, ptrdiff_t columns, const vscalar *a)
{
    vreal least = v_splat(INFINITY);
    for (ptrdiff_t j = 0; j < columns; j++)
        for (ptrdiff_t i = first; i < n; i++) {
            const vreal size = s_abs_below(a[at(n, i, j)]);
            least = v_select(size > 0, v_min(least, size), least);
        }
    return least;
}

/* The lanes of `where` in which a multiplier of step k, or its product with an entry, may lose
 * digits of the doubled precision. The pivot is in its place, and the entries under it are not yet
 * cleared. The row operations make new entries, which the column operations multiply again. So each
 * of the two needs its own test. */
static vmask meets_underflow(vmask where, ptrdiff_t n, ptrdiff_t k, const vscalar *a)
{
    if (!v_any(where))
        return where;
    const vreal multiplier =
        least_entry(n, k + 2, 1, a + at(n, 0, k)) / s_abs_below(a[at(n, k + 1, k)]);
    const vreal entry = least_entry(n, 0, n - k - 1, a + at(n, 0, k + 1));
    return where & (multiplier * v_min(entry, v_splat(1)) < LEAST_PIVOT);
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

vmask is_hessenberg(vmask where, bool lower, ptrdiff_t n, const vscalar *a)
{
    for (ptrdiff_t j = 0; j < n - 2 && v_any(where); j++)
        for (ptrdiff_t i = j + 2; i < n; i++)
            where &= s_abs_above(a[lower ? at(n, j, i) : at(n, i, j)]) == 0;
    return where;
}

/* A matrix that is Hessenberg, or whose transpose is, needs no elimination. Any other begins with
 * its largest lines. The isolated values are cut off from the core. */
static void arrange(vmask where, const balanced *b, ptrdiff_t n, vscalar *a, arena scratch)
{
    vreal *const order = take_reals(&scratch, n, 1), *const origins = take_reals(&scratch, n, 1);
    vscalar *const transpose = take_matrix(&scratch, n, n);
    copy_or_clear(where, n, n, b->b, a);
    keep_core(n, b->core, a);
    copy_transposed(false, n, n, a, transpose);
    const vmask upper = is_hessenberg(where, false, n, a), lower = is_hessenberg(where, true, n, a);
    copy_where(lower & v_not(upper), n, n, transpose, a);
    if (v_any(upper & lower))
        even_out_chain(upper & lower, n, a);
    for (ptrdiff_t k = 0; k < n; k++)
        order[k] = v_select(where & v_not(upper | lower), b->places[k], v_splat((real)k));
    permute(n, order, origins, a, NULL, scratch);
}

/* Clears column k under its subdiagonal, in the lanes where it is `full`. The others keep their
 * bits. */
static void eliminate_column(twofold_matrix h, ptrdiff_t k, vmask full, bool jitter,
                             twofold_matrix multipliers)
{
    const ptrdiff_t n = h.rows;
    const vmask jitters = full & v_all_if(jitter);
    const vreal row = find_largest(k + 1, n, h.high + at(n, 0, k), 1).index;
    exchange_rows(h, k + 1, &row);
    exchange_columns(h, k + 1, &row);
    const vmask underflow = meets_underflow(jitters, n, k, h.high);
    const twofold_scalar inverse = pivot_inverse(twofold_at(h, k + 1, k));
    clear_twofold(multipliers);
    add_twofold_multiple(k + 2, &inverse, twofold_column(h, k), multipliers);
    copy_twofold_from(k + 2, multipliers, multipliers);
    for (ptrdiff_t j = k + 1; j < n; j++) {
        const twofold_scalar entry = t_keep(full, t_neg(twofold_at(h, k + 1, j)));
        add_twofold_multiple(k + 2, &entry, multipliers, twofold_column(h, j));
    }
    const vmask later = meets_underflow(jitters, n, k, h.high);
    add_jitter(jitters, underflow, h, k + 1, (uint64_t)(2 * k + 2));
    for (ptrdiff_t i = k + 2; i < n; i++) {
        const twofold_scalar entry = twofold_at(multipliers, i, 0);
        add_twofold_multiple(0, &entry, twofold_column(h, i), twofold_column(h, k + 1));
        set_twofold(h, i, k, t_zero());
    }
    add_jitter(jitters, later, (twofold_matrix){n, k + 2, h.high, h.low}, k + 1,
               (uint64_t)(2 * k + 3));
}

vmask eliminate_to_hessenberg(vmask where, const balanced *b, bool jitter, twofold_matrix h,
                              arena scratch)
{
    const ptrdiff_t n = h.rows;
    arrange(where, b, n, h.high, scratch);
    add_jitter(v_all_if(jitter), v_all_if(false), h, 0, 1);
    const twofold_matrix multipliers = take_twofold(&scratch, n, 1);
    for (ptrdiff_t k = 0; k < n - 2; k++) {
        const vmask full = largest_from(k + 2, n, h.high + at(n, 0, k)) > 0;
        if (v_any(full))
            eliminate_column(h, k, full, jitter, multipliers);
    }
    vreal squares = v_splat(0);
    for (ptrdiff_t j = 0; j < n; j++)
        squares += squared_length(n, h.high + at(n, 0, j));
    return where & (squares * EPSILON < NON_NORMAL_TOP * NON_NORMAL_TOP * (real)(n * n));
}
