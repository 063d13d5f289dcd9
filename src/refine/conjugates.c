#include "refine/conjugates.h"

#include "base/rank.h"

/* The real part of such a vector is one too. It is largest when x^T x > 0. */
void make_real(vmask where, ptrdiff_t n, vscalar *x)
{
    const vscalar phase = s_polar(s_keep(where, bilinear_square(n, x))).phase;
    scale_column(n, s_conj(s_principal_root(phase, v_splat(1))), x);
    for (ptrdiff_t i = 0; i < n; i++)
        x[i].im = v_keep(v_not(where), x[i].im);
}

/* Makes all columns real: a pair gets the real and the imaginary part of its first. */
static void split_pairs(vmask where, ptrdiff_t n, const vreal *pairs, vscalar *vectors)
{
    for (ptrdiff_t j = 0; j < n; j++) {
        vscalar *const x = vectors + at(n, 0, j), *const next = x + leading(n);
        const vmask single = where & (pairs[j] == 0), first = where & (pairs[j] > 0);
        if (v_any(single))
            make_real(single, n, x);
        for (ptrdiff_t i = 0; v_any(first) && i < n; i++) {
            next[i] = s_select(first, s_real(x[i].im), next[i]);
            x[i] = s_select(first, s_real(x[i].re), x[i]);
        }
    }
}

static void join_pairs(vmask where, ptrdiff_t n, const vreal *pairs, vscalar *vectors)
{
    for (ptrdiff_t j = 0; j < n - 1; j++) {
        vscalar *const x = vectors + at(n, 0, j), *const next = x + leading(n);
        const vmask first = where & (pairs[j] > 0);
        for (ptrdiff_t i = 0; v_any(first) && i < n; i++) {
            x[i] = s_select(first, s_of(x[i].re, next[i].re), x[i]);
            next[i] = s_select(first, s_conj(x[i]), next[i]);
        }
    }
}

/* The later value that is nearest to the conjugate of value j, or -1 if that is real. Of several
 * that are near, it is the first: so the pairs of a repeated value stay as they were. */
static vreal find_partner(ptrdiff_t n, const vscalar *values, ptrdiff_t j)
{
    const vreal height = v_abs(values[j].im);
    vreal least = v_keep(height > EPSILON * v_abs(values[j].re), height), partner = v_splat(-1);
    for (ptrdiff_t i = j + 1; i < n; i++) {
        const vreal distance =
            v_max(s_abs_below(s_sub(values[i], s_conj(values[j]))), height / 256);
        partner = v_select(distance < least, v_splat((real)i), partner);
        least = v_min(least, distance);
    }
    return partner;
}

static void swap_eigenpairs(vmask where, ptrdiff_t n, eigensystem e, ptrdiff_t p, ptrdiff_t q)
{
    if (!v_any(where))
        return;
    swap_lines(where, 1, e.values + p, e.values + q, 1);
    swap_columns(where, n, e.right, p, q);
    swap_columns(where, n, e.left, p, q);
}

static void find_pairs(vmask where, ptrdiff_t n, vreal *pairs, eigensystem e)
{
    vmask second = v_all_if(false);
    for (ptrdiff_t j = 0; j < n; j++) {
        const vreal partner = find_partner(n, e.values, j);
        const vmask first = where & v_not(second) & (partner >= 0);
        for (ptrdiff_t i = j + 2; i < n; i++)
            swap_eigenpairs(first & (partner == (real)i), n, e, j + 1, i);
        if (v_any(first)) {
            swap_eigenpairs(first & (e.values[j].im < 0), n, e, j, j + 1);
            e.values[j + 1] = s_select(first, s_conj(e.values[j]), e.values[j + 1]);
        }
        pairs[j] = v_select(where, v_count(first) - v_count(second), pairs[j]);
        e.values[j].im = v_keep(pairs[j] != 0, e.values[j].im);
        second = first;
    }
}

void restore_pairs(vmask where, ptrdiff_t n, vreal *pairs, eigensystem e)
{
    split_pairs(where, n, pairs, e.right);
    split_pairs(where, n, pairs, e.left);
    find_pairs(where, n, pairs, e);
    join_pairs(where, n, pairs, e.right);
    join_pairs(where, n, pairs, e.left);
}
