/* A sweep by matrix products, for one nearly diagonal matrix whose R determines its L. Rotations by
 * small angles commute to first order, so their sines can be gathered in one skew-Hermitian matrix
 * E and applied at once as exp(E). Larger angles are left to the BLAS engine. */
#ifndef JACPACK_SWEEP_GEMM_H
#define JACPACK_SWEEP_GEMM_H

#include "sweep/state.h"

/* e = I + e, and + e^2 / 2 if `curved`: unitary but for terms in e^2, or else in e^4. */
static void exponentiate(ptrdiff_t n, vscalar *e, bool curved, vscalar *product)
{
    if (curved)
        multiply('N', n, e, e, product);
    for (ptrdiff_t j = 0; j < n; j++) {
        for (ptrdiff_t i = 0; curved && i < n; i++)
            e[at(n, i, j)] = s_add(e[at(n, i, j)], s_scale(product[at(n, i, j)], 0.5F));
        e[at(n, j, j)].re += 1;
    }
}

/* Turns the pivots whose sines are at most `limit`, which must be well below eps^(1/4). `e` and
 * `product` are room for a matrix each. */
SPECIALIZED void gemm_sweep(shape z, const state *s, real limit, vscalar *e, vscalar *product)
{
    const ptrdiff_t n = z.n;
    real total = 0;
    for (ptrdiff_t q = 0; q < n; q++) {
        e[at(n, q, q)] = s_splat(0);
        for (ptrdiff_t p = 0; p < q; p++) {
            const block r =
                plan_step(z.problem, read_block(z, s, p, q), (verdict){true, false}, NULL).right;
            const bool taken = s_norm(r.qp) <= limit * limit;
            total += v_keep(taken, s_norm(r.qp));
            e[at(n, p, q)] = s_keep(taken, r.pq);
            e[at(n, q, p)] = s_keep(taken, r.qp);
        }
    }
    exponentiate(n, e, total > EPSILON, product);
    multiply('N', n, s->right, e, product);
    copy_matrix(n, product, s->right);
    join_diagonal(z, s);
    transform_matrix(z, NULL, s->a, e, product);
    split_diagonal(z, s);
}

#endif
