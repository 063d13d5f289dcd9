/* What the 2x2 formulas work with. A step at the pivot (p, q) replaces A by L A R, where L and R
 * differ from the identity only in rows and columns p and q. */
#ifndef JACPACK_ROTATION_BLOCK_H
#define JACPACK_ROTATION_BLOCK_H

#include "base/matrix.h"

/* The entries of a matrix in rows and columns p and q. */
typedef struct {
    vscalar pp, pq, qp, qq;
} block;

/* `left` holds L^T, so that it acts on a pair of rows as `right` does on a pair of columns. */
typedef struct {
    block right, left;
    block result; /* of L A R */
} step;

/* (x, y) = (x, y) T. The diagonal of a unitary T is real, which saves a quarter of the work. */
SPECIALIZED void mix(enum problem problem, const block *t, vscalar *x, vscalar *y)
{
    const vscalar x0 = *x, y0 = *y;
    *x = s_fma(t->qp, y0, is_unitary(problem) ? s_scale(x0, t->pp.re) : s_mul(t->pp, x0));
    *y = s_fma(t->pq, x0, is_unitary(problem) ? s_scale(y0, t->qq.re) : s_mul(t->qq, y0));
}

/* mix() for chunks of two columns, and for the whole ones. */
SPECIALIZED void mix_chunks(enum problem problem, const block *t, chunk *x, chunk *y)
{
    const bool unitary = is_unitary(problem);
    const chunk x0 = *x, y0 = *y;
    *x = k_fma(y0, t->qp, unitary ? k_scale(x0, t->pp.re) : k_mul(x0, t->pp));
    *y = k_fma(x0, t->pq, unitary ? k_scale(y0, t->qq.re) : k_mul(y0, t->qq));
}

SPECIALIZED void mix_columns(enum problem problem, block t, ptrdiff_t rows, vscalar *x, vscalar *y)
{
    for (ptrdiff_t i = 0; i < rows; i += CHUNK) {
        chunk first = k_load(x + i), second = k_load(y + i);
        mix_chunks(problem, &t, &first, &second);
        k_store(x + i, first);
        k_store(y + i, second);
    }
}

/* mix() with a unitary T for `count` entries of two rows, in a matrix of so many rows. */
SPECIALIZED void mix_rows(block t, ptrdiff_t rows, vscalar *x, vscalar *y, ptrdiff_t count)
{
    const ptrdiff_t ld = leading(rows);
#if defined(CHUNK_IS_ENTRY) || defined(JACPACK_REAL)
    for (ptrdiff_t k = 0; k < count * ld; k += ld)
        mix(SVD, &t, x + k, y + k);
#else /* a row does not fill chunks, but an entry is a short vector */
    typedef real entry
        __attribute__((vector_size(sizeof(vscalar)), aligned(sizeof(real)), may_alias));
    const entry to_x = {-t.qp.im, t.qp.im}, to_y = {-t.pq.im, t.pq.im};
    for (ptrdiff_t k = 0; k < count * ld; k += ld) {
        const entry x0 = *(entry *)(x + k), y0 = *(entry *)(y + k);
        *(entry *)(x + k) = x0 * t.pp.re + (y0 * t.qp.re + (entry){y0[1], y0[0]} * to_x);
        *(entry *)(y + k) = y0 * t.qq.re + (x0 * t.pq.re + (entry){x0[1], x0[0]} * to_y);
    }
#endif
}

/* The rotation of zrot: x' = c x + s y, y' = c y - conj(s) x. */
SPECIALIZED block rotation_block(vreal c, vscalar s)
{
    return (block){s_real(c), s_neg(s_conj(s)), s, s_real(c)};
}

/* The inverse transpose of a block whose determinant is 1. */
SPECIALIZED block cofactors(block t) { return (block){t.qq, s_neg(t.qp), s_neg(t.pq), t.pp}; }

SPECIALIZED block conjugate_block(block t)
{
    return (block){s_conj(t.pp), s_conj(t.pq), s_conj(t.qp), s_conj(t.qq)};
}

SPECIALIZED block block_select(vmask m, block a, block b)
{
    return (block){s_select(m, a.pp, b.pp), s_select(m, a.pq, b.pq), s_select(m, a.qp, b.qp),
                   s_select(m, a.qq, b.qq)};
}

SPECIALIZED block diagonal_block(vscalar pp, vscalar qq)
{
    return (block){pp, s_splat(0), s_splat(0), qq};
}

/* Half the difference of the diagonal entries. */
SPECIALIZED vscalar half_gap(block a) { return s_scale(s_sub(a.pp, a.qq), v_splat(0.5F)); }

/* The sums of |x|^2, |y|^2 and conj(x) y over two rows or two columns. */
typedef struct {
    vreal pp, qq;
    vscalar pq;
} gram;

SPECIALIZED gram empty_gram(void) { return (gram){v_splat(0), v_splat(0), s_splat(0)}; }

SPECIALIZED void gram_add(gram *g, vscalar x, vscalar y)
{
    g->pp += s_norm(x);
    g->qq += s_norm(y);
    g->pq = s_add(g->pq, s_conj_mul(x, y));
}

/* Rows and columns p and q outside the block. A step that is not unitary changes their norm. */
typedef struct {
    gram rows, columns;
} surroundings;

/* Their squared Frobenius norm. */
SPECIALIZED vreal outer_norm(const surroundings *outer)
{
    return (outer->rows.pp + outer->rows.qq) + (outer->columns.pp + outer->columns.qq);
}

#endif
