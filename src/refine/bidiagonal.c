#include "refine/bidiagonal.h"

/* The lanes in which only the diagonal and the entries with i - j = offset are not zero. */
static vmask is_bidiagonal(shape z, vmask where, const vscalar *a, ptrdiff_t offset)
{
    for (ptrdiff_t j = 0; j < z.n && v_any(where); j++)
        for (ptrdiff_t i = 0; i < z.m; i++)
            if (i != j && i != j + offset)
                where &= s_abs_below(a[at(z.m, i, j)]) == 0;
    return where;
}

/* Scaled to about 1, which leaves the most room for the quotients of a count. */
static void fill_chain(shape z, const vscalar *a, tridiagonal t)
{
    for (ptrdiff_t j = 0; j < z.n; j++) {
        const vscalar right = j + 1 < z.n ? a[at(z.m, j, j + 1)] : s_splat(0);
        const vscalar below = j + 1 < z.m ? a[at(z.m, j + 1, j)] : s_splat(0);
        t.beside[2 * j] = s_polar(a[at(z.m, j, j)]).modulus;
        t.beside[2 * j + 1] = s_polar(s_add(right, below)).modulus;
    }
    for (ptrdiff_t k = 0; k < 2 * z.n; k++)
        t.beside[k] = v_max(t.beside[k] * (1 / SCALE_TOP), v_splat(REAL_MIN));
    for (ptrdiff_t k = 0; k < t.order; k++)
        t.diagonal[k] = v_splat(0);
}

/* The value that has `rank` others of the tridiagonal matrix below it, or 0 if it underflows. The
 * interval is halved in the exponent while it is wide. */
static vreal bisect(tridiagonal t, real rank, vreal high, vreal *spill)
{
    const real least = 8 * REAL_MIN;
    vreal low = v_splat(least);
    for (vmask open = high > low; v_any(open); open &= high - low > low * EPSILON) {
        const vreal middle = v_select(high > 4 * low, v_sqrt(low) * v_sqrt(high), (low + high) / 2);
        reals counts[STURM_SHIFTS];
        count_below(t, (const reals[]){r_splat(middle), r_splat(middle)}, counts);
        r_store(spill, counts[0]);
        const vmask above = *spill > rank;
        open &= (middle > low) & (middle < high);
        high = v_select(open & above, middle, high);
        low = v_select(open & v_not(above), middle, low);
    }
    return v_keep(low > least, low);
}

vmask bisect_bidiagonal(shape z, vmask where, const vscalar *a, vreal limit, vscalar *values,
                        arena scratch)
{
    where = is_bidiagonal(z, where, a, -1) | is_bidiagonal(z, where, a, 1);
    if (!v_any(where))
        return where;
    const tridiagonal t = take_tridiagonal(&scratch, 2 * z.n + 1);
    vreal *const spill = take_reals(&scratch, 1, 1);
    fill_chain(z, a, t);
    for (ptrdiff_t j = 0; j < z.n; j++) {
        const vmask small = where & (values[j].re < limit);
        if (v_any(small)) {
            const vreal value = bisect(t, (real)(2 * z.n - j), limit * (2 / SCALE_TOP), spill);
            values[j].re = v_select(small, value * SCALE_TOP, values[j].re);
        }
    }
    return where;
}
