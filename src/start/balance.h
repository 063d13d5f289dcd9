/* Balancing: the diagonal similarity, in powers of two, that gives each row the size of its
 * column. The shears would do the same, but only by a factor of 3 at a time. */
#ifndef JACPACK_START_BALANCE_H
#define JACPACK_START_BALANCE_H

#include "refine/residual.h"

/* The lanes with an index whose row is zero outside the diagonal and whose column is not, or the
 * reverse, as in a triangular matrix. */
SPECIALIZED vmask has_isolated_value(ptrdiff_t n, const vscalar *a)
{
    vmask found = v_all_if(false);
    for (ptrdiff_t k = 0; k < n; k++)
        found |=
            (sum_of_sizes(n, a + at(n, 0, k), 1) > 0) ^ (sum_of_sizes(n, a + k, leading(n)) > 0);
    return found;
}

/* Balances index k in the graded lanes where it is off; returns those. The diagonal counts in
 * both sums, which keeps a nearly triangular matrix from being scaled to the ruin of its vectors.
 */
static vmask balance_index(ptrdiff_t n, const state *s, vmask graded, ptrdiff_t k, vreal *factor)
{
    const vreal diagonal = s_abs_above(s->d[k]);
    const vreal column = diagonal + sum_of_sizes(n, s->a + at(n, 0, k), 1);
    const vreal row = diagonal + sum_of_sizes(n, s->a + k, leading(n));
    const vreal lesser = v_min(row, column);
    const vmask off = graded & (lesser > REAL_MIN) & (v_max(row, column) > 2.25F * lesser);
    if (!v_any(off))
        return off;

    const vreal one = v_splat(1);
    const vreal wanted = v_sqrt(v_select(off, 2 * row, one)) * v_rsqrt(v_select(off, column, one));
    const vreal bounded = v_min(v_max(wanted, (1 / SCALE_TOP) / *factor), SCALE_TOP / *factor);
    const vreal up = v_select(off, v_binade(bounded), one), down = v_reciprocal_of_power(up);
    for (ptrdiff_t i = 0; i < n; i++) {
        s->a[at(n, i, k)] = s_scale(s->a[at(n, i, k)], up);
        s->a[at(n, k, i)] = s_scale(s->a[at(n, k, i)], down);
    }
    *factor *= up;
    return up != 1;
}

/* Replaces the state's matrix by diag(factors)^-1 A diag(factors); returns its largest entry. */
static vreal balance(ptrdiff_t n, const state *s, vmask graded, vreal *factors)
{
    enum { MOST_PASSES = 1024 }; /* along a chain the factors spread by diffusion */
    for (ptrdiff_t k = 0; k < n; k++)
        factors[k] = v_splat(1);
    vmask changed = v_all_if(true);
    for (int pass = 0; pass < MOST_PASSES && v_any(changed); pass++) {
        changed = v_all_if(false);
        for (ptrdiff_t k = 0; k < n; k++)
            changed |= balance_index(n, s, graded, k, &factors[k]);
    }
    vreal largest = largest_part(n, s->d);
    for (ptrdiff_t j = 0; j < n; j++)
        largest = v_max(largest, largest_part(n, s->a + at(n, 0, j)));
    return largest;
}

#endif
