#include "start/schur.h"

#include "base/rank.h"
#include "base/reflector.h"
#include "rotation/similarity.h"
#include "rotation/svd.h"

static void permute(ptrdiff_t n, const vreal *wanted, vreal *origins, const schur_form *form,
                    arena scratch)
{
    vreal *const places = take_reals(&scratch, n, 1);
    vmask any = v_all_if(false);
    for (ptrdiff_t k = 0; k < n; k++) {
        places[k] = wanted[k];
        origins[k] = v_splat((real)k);
        any |= places[k] != (real)k;
    }
    for (ptrdiff_t p = 0; v_any(any) && p < n; p++)
        for (ptrdiff_t q = p + 1; q < n; q++) {
            const vmask moves = places[q] == (real)p;
            if (!v_any(moves))
                continue;
            swap_reals(moves, &places[p], &places[q]);
            swap_reals(moves, &origins[p], &origins[q]);
            swap_lines(moves, n, form->t + p, form->t + q, leading(n));
            swap_columns(moves, n, form->t, p, q);
            if (form->q)
                swap_columns(moves, n, form->q, p, q);
        }
}

/* A column that is clear already gets a reflector that only changes signs, so isolated values stay
 * exact. */
static void reduce_to_hessenberg(ptrdiff_t n, const schur_form *form, arena scratch)
{
    vscalar *const vectors = take_matrix(&scratch, n, n);
    const reflectors all = {vectors, take_reals(&scratch, n, 1), n, 1};
    for (ptrdiff_t k = 0; k < n - 2; k++) {
        vscalar *const column = form->t + at(n, 0, k);
        const reflector h = make_reflector(n, k + 1, column, vectors + at(n, 0, k));
        all.weights[k] = h.weight;
        column[k + 1] = s_scale(h.image.phase, h.image.modulus);
        for (ptrdiff_t i = k + 2; i < n; i++, keep_loop())
            column[i] = s_splat(0);
        reflect_columns(&all, k, k + 1, n - k - 1, column + leading(n));
        reflect_rows(&all, k, n, 0, form->t);
        if (form->q)
            reflect_rows(&all, k, n, 0, form->q);
    }
}

SPECIALIZED block block_at(ptrdiff_t n, const vscalar *h, ptrdiff_t p)
{
    return (block){h[at(n, p, p)], h[at(n, p, p + 1)], h[at(n, p + 1, p)], h[at(n, p + 1, p + 1)]};
}

/* Whether entry (k, k - 1) is negligible, by the test of Ahues and Tisseur (LAPACK Working Note
 * 122), which keeps the small values of a graded matrix. A gap is no smaller than rounding leaves
 * it. */
SPECIALIZED vmask splits_at(ptrdiff_t n, const vscalar *h, ptrdiff_t k)
{
    const block b = block_at(n, h, k - 1);
    const vreal below = s_abs_above(b.qp), last = s_abs_above(b.qq);
    vreal size = s_abs_above(b.pp) + last;
    if (v_any(size == 0)) {
        const vreal before = k > 1 ? s_abs_above(h[at(n, k - 1, k - 2)]) : v_splat(0);
        const vreal after = k < n - 1 ? s_abs_above(h[at(n, k + 1, k)]) : v_splat(0);
        size += v_keep(size == 0, before + after);
    }
    const vmask small = below <= v_fma(size, v_splat(EPSILON), v_splat(TINY));
    if (!v_any(small))
        return small;
    const vreal moved = below * s_abs_above(b.pq),
                gap = v_max(s_abs_above(s_sub(b.pp, b.qq)), EPSILON * last);
    return (below <= TINY) | (small & (moved <= EPSILON * last * gap));
}

/* The unreduced block that ends in row `last`: its first row in each lane, and the least of those.
 */
typedef struct {
    vreal top;
    ptrdiff_t first, last;
    vmask active; /* it has two rows or more */
} window;

SPECIALIZED window find_window(ptrdiff_t n, vscalar *h, ptrdiff_t last)
{
    window w = {v_splat(0), last, last, v_all_if(true)};
    for (vmask open = w.active; w.first > 0; w.first--) {
        const vmask splits = open & splits_at(n, h, w.first);
        if (!v_any(splits))
            continue;
        vscalar *const entry = h + at(n, w.first, w.first - 1);
        *entry = s_keep(v_not(splits), *entry);
        w.top = v_select(splits, v_splat((real)w.first), w.top);
        open &= v_not(splits);
        if (!v_any(open))
            break;
    }
    w.active = w.top < (real)last;
    return w;
}

/* Wilkinson's: the value of the last block that is nearer to its last entry. Every tenth is
 * another, which breaks the cycles of matrices such as a cyclic shift. */
SPECIALIZED vscalar find_shift(block b, int steps)
{
    if (steps % 10 == 9)
        return s_add(b.qq, s_real(s_abs_above(b.qp) * (steps % 20 == 9 ? 0.75F : -0.4375F)));
    const vscalar gap = half_gap(b), product = s_mul(b.pq, b.qp);
    const vreal unit = v_unit(v_max(s_abs_below(gap), v_sqrt(s_abs_below(product))), 1);
    const vreal scale = v_reciprocal_of_power(unit);
    const vscalar scaled = s_scale(s_scale(product, scale), scale), twice = s_scale(gap, 2 * scale);
    const splitting split = splitting_of((block){twice, scaled, s_splat(1), s_splat(0)});
    const vscalar sum = s_add(split.gap, split.root);
    return s_sub(b.qq, s_scale(s_conj_mul(sum, scaled), unit / v_max(s_norm(sum), v_splat(0.25F))));
}

SPECIALIZED void qr_step(ptrdiff_t n, const schur_form *form, window w, vscalar shift)
{
    vscalar *const h = form->t;
    for (ptrdiff_t k = w.first; k < w.last; k++) {
        const vmask begins = w.top == (real)k, chases = v_known(w.active) & (w.top < (real)k);
        vscalar *const bulge = h + at(n, k, k > 0 ? k - 1 : 0);
        const vscalar x = s_select(begins, s_sub(h[at(n, k, k)], shift), bulge[0]);
        const vscalar y = s_select(begins, h[at(n, k + 1, k)], s_keep(chases, bulge[1]));
        const vreal unit = v_unit(v_max(s_abs_below(x), s_abs_below(y)), 1);
        const vreal scale = v_reciprocal_of_power(unit);
        const givens g = givens_rotation(s_scale(x, scale), s_scale(y, scale));
        if (k > w.first) {
            bulge[0] = s_select(chases, s_scale(g.image, unit), bulge[0]);
            bulge[1] = s_keep(v_not(chases), bulge[1]);
        }
        const block rows = rotation_block(g.cosine, g.sine), columns = conjugate_block(rows);
        mix_rows(rows, n, h + at(n, k, k), h + at(n, k + 1, k), n - k);
        mix_columns(SVD, columns, lesser(k + 3, w.last + 1), h + at(n, 0, k), h + at(n, 0, k + 1));
        if (form->q)
            mix_columns(SVD, columns, n, form->q + at(n, 0, k), form->q + at(n, 0, k + 1));
    }
}

/* A lane that does not converge is split by force, and reported. */
static vmask iterate_to_triangle(ptrdiff_t n, const schur_form *form)
{
    enum { MOST_STEPS = 300 }; /* for one value */
    vscalar *const h = form->t;
    vmask converged = v_all_if(true);
    for (ptrdiff_t last = n - 1; last > 0; last--)
        for (int steps = 0;; steps++) {
            const window w = find_window(n, h, last);
            if (!v_any(w.active))
                break;
            if (steps == MOST_STEPS) {
                converged &= v_not(w.active);
                h[at(n, last, last - 1)] = s_splat(0);
                break;
            }
            qr_step(n, form, w, find_shift(block_at(n, h, last - 1), steps));
        }
    return converged;
}

vmask find_schur_form(ptrdiff_t n, const vreal *places, vreal *origins, const schur_form *form,
                      arena scratch)
{
    if (form->q)
        set_identity(n, n, form->q);
    permute(n, places, origins, form, scratch);
    reduce_to_hessenberg(n, form, scratch);
    const vmask converged = iterate_to_triangle(n, form);
    for (ptrdiff_t j = 0; j < n; j++) {
        form->values[j] = form->t[at(n, j, j)];
        form->t[at(n, j, j)] = s_splat(0);
    }
    return converged;
}
