/* The steps of the non-normal problems magnify rounding errors, so their results are checked
 * against the matrix, and mended once if they narrowly fail. */
#ifndef JACPACK_REFINE_RESIDUAL_H
#define JACPACK_REFINE_RESIDUAL_H

#include "driver/group.h"

/* In roundings. The sums below overestimate a 1-norm by up to sqrt(2), so this stays under 20. */
enum { RESIDUAL_LIMIT = 12 };

SPECIALIZED vreal sum_of_sizes(ptrdiff_t length, const vscalar *x, ptrdiff_t stride)
{
    vreal sum = v_splat(0);
    for (ptrdiff_t i = 0; i < length; i++)
        sum += s_abs_above(x[i * stride]);
    return sum;
}

/* The 1-norm of a ('N') or of its transpose ('T'). */
SPECIALIZED vreal matrix_norm(char op, ptrdiff_t n, const vscalar *a)
{
    vreal norm = v_splat(0);
    for (ptrdiff_t j = 0; j < n; j++)
        norm = v_max(norm, op == 'N' ? sum_of_sizes(n, a + at(n, 0, j), 1)
                                     : sum_of_sizes(n, a + j, leading(n)));
    return norm;
}

/* Leaves op(A) X - X diag(d) in g->spare[0], and returns the lanes in which each of its columns is
 * at most `allowed` times that of X. A NaN fails. */
SPECIALIZED vmask residual_within(shape z, const group *g, char op, const vscalar *x, vreal allowed)
{
    const ptrdiff_t n = z.n;
    vscalar *const r = g->spare[0];
    vmask good = v_all_if(true);
    multiply(op, n, g->original, x, r);
    for (ptrdiff_t j = 0; j < n; j++) {
        for (ptrdiff_t i = 0; i < n; i++)
            r[at(n, i, j)] = s_fnma(g->state.d[j], x[at(n, i, j)], r[at(n, i, j)]);
        const vreal length = sum_of_sizes(n, x + at(n, 0, j), 1);
        good &= (sum_of_sizes(n, r + at(n, 0, j), 1) <= allowed * length) & (length > 0) &
                (length <= REAL_MAX);
    }
    return good;
}

/* a / b if that is at most `bound` in size, else 0. */
SPECIALIZED vscalar modest_quotient(vscalar a, vscalar b, vreal bound)
{
    const vmask modest = (s_abs_above(a) <= bound * s_abs_below(b)) & (s_abs_below(b) > TINY);
    const vscalar divisor = s_select(modest, b, s_splat(1));
    return s_mul(s_keep(modest, a), s_scale(s_conj(divisor), 1 / s_norm(divisor)));
}

/* First-order perturbation theory on the residual of x, whose dual vectors are y: corrects x, and
 * with op 'N' the values. Values too close for it stay as they are. */
static void polish(shape z, const group *g, vmask where, char op, vscalar *x, const vscalar *y)
{
    const ptrdiff_t n = z.n;
    vscalar *const d = g->state.d, *const r = g->spare[0], *const e = g->spare[1];
    vscalar *const shifts = g->spare[2];
    residual_within(z, g, op, x, v_splat(0));
    multiply('T', n, y, r, e);
    for (ptrdiff_t i = 0; i < n; i++) {
        const vscalar pairing = dot(false, n, y + at(n, 0, i), 1, x + at(n, 0, i));
        shifts[i] = modest_quotient(e[at(n, i, i)], pairing, g->largest * g->step_unit);
        for (ptrdiff_t j = 0; j < n; j++)
            e[at(n, i, j)] = modest_quotient(e[at(n, i, j)], s_mul(pairing, s_sub(d[j], d[i])),
                                             v_splat(0x1p-10F));
    }
    multiply('N', n, x, e, r);
    for (ptrdiff_t j = 0; j < n; j++) {
        for (ptrdiff_t i = 0; i < n; i++)
            x[at(n, i, j)] = s_add(x[at(n, i, j)], s_keep(where, r[at(n, i, j)]));
        if (op == 'N')
            d[j] = s_add(d[j], s_keep(where, shifts[j]));
    }
}

#endif
