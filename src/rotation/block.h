/* What the 2x2 formulas work with. A step at the pivot (p, q) replaces A by L A R, where L and R
 * differ from the identity only in rows and columns p and q. */
#ifndef JACPACK_ROTATION_BLOCK_H
#define JACPACK_ROTATION_BLOCK_H

#include "base/problem.h"
#include "base/scalar.h"

/* The entries of a matrix in rows and columns p and q. */
typedef struct {
    vscalar pp, pq, qp, qq;
} block;

/* `left` holds L^T, so that it acts on a pair of rows as `right` does on a pair of columns. */
typedef struct {
    block right, left;
    block result; /* of L A R */
} step;

/* Entry k of an array. A real one has no room for imaginary parts: only `re` may be touched. */
SPECIALIZED vscalar *nth(enum problem problem, vscalar *first, ptrdiff_t k)
{
    return is_real(problem) ? (vscalar *)((vreal *)first + k) : first + k;
}

SPECIALIZED vscalar get_entry(enum problem problem, const vscalar *from)
{
    return is_real(problem) ? s_real(from->re) : *from;
}

SPECIALIZED void set_entry(enum problem problem, vscalar *to, vscalar x)
{
    to->re = x.re;
    if (!is_real(problem))
        to->im = x.im;
}

/* Entry (q, p) of a Hermitian or symmetric matrix from entry (p, q). */
SPECIALIZED vscalar mirror(enum problem problem, vscalar a)
{
    return problem == HERMITIAN ? s_conj(a) : a;
}

/* (x, y) = (x, y) T. The diagonal of a unitary T is real, which saves a quarter of the work. */
SPECIALIZED void mix(enum problem problem, const block *t, vscalar *x, vscalar *y)
{
    if (is_real(problem)) {
        const vreal x0 = x->re, y0 = y->re;
        x->re = v_fma(t->qp.re, y0, x0 * t->pp.re);
        y->re = v_fma(t->pq.re, x0, y0 * t->qq.re);
        return;
    }
    const vscalar x0 = *x, y0 = *y;
    *x = s_fma(t->qp, y0, is_unitary(problem) ? s_scale(x0, t->pp.re) : s_mul(t->pp, x0));
    *y = s_fma(t->pq, x0, is_unitary(problem) ? s_scale(y0, t->qq.re) : s_mul(t->qq, y0));
}

/* mix() for `length` pairs of entries, `stride` apart. */
SPECIALIZED void mix_entries(enum problem problem, const block *t, ptrdiff_t length, vscalar *x,
                             vscalar *y, ptrdiff_t stride)
{
    ptrdiff_t i = 0;
    for (; is_real(problem) && i + 4 <= length;
         i += 4) /* one real pair is too little for a turn of a loop */
        for (ptrdiff_t k = 0; k < 4; k++)
            mix(problem, t, nth(problem, x, (i + k) * stride), nth(problem, y, (i + k) * stride));
    for (; i < length; i++)
        mix(problem, t, nth(problem, x, i * stride), nth(problem, y, i * stride));
}

/* The rotation of zrot: x' = c x + s y, y' = c y - conj(s) x. */
SPECIALIZED block rotation_block(vreal c, vscalar s)
{
    return (block){s_real(c), s_neg(s_conj(s)), s, s_real(c)};
}

/* The inverse transpose of a block whose determinant is 1. */
SPECIALIZED block cofactors(block t) { return (block){t.qq, s_neg(t.qp), s_neg(t.pq), t.pp}; }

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
