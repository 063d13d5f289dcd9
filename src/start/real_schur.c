/* Compiled for real matrices only: Francis's QR iteration with double shifts (Comput. J. 4, 1962).
 */
#include "start/hessenberg.h"

/* The two shifts are the values of [[a, b], [c, d]], of which b c alone matters. */
typedef struct {
    vreal a, d, product;
} shift_pair;

/* Those of the last block, or if they are real, the one nearer to its last entry twice. Every tenth
 * pair is another, which breaks cycles. */
SPECIALIZED shift_pair find_shifts(ptrdiff_t n, const vscalar *h, ptrdiff_t last, int steps)
{
    const block b = block_at(n, h, last - 1);
    if (steps % 10 == 9) {
        const vreal size = s_abs(b.qp) + s_abs(h[at(n, last - 1, last - 2)]);
        const vreal centre = v_fma(size, v_splat(steps % 20 == 9 ? 0.75F : -0.625F), b.qq.re);
        return (shift_pair){centre, centre, size * size * -0.4375F};
    }
    const vreal gap = half_gap(b).re, product = b.pq.re * b.qp.re,
                square = v_fma(gap, gap, product);
    const vmask is_real = square > 0;
    const vreal nearer = b.qq.re - product / (gap + v_signed(v_sqrt(square), gap));
    return (shift_pair){v_select(is_real, nearer, b.pp.re), v_select(is_real, nearer, b.qq.re),
                        v_keep(v_not(is_real), product)};
}

/* The first column of the product of the two shifted matrices, for a window that begins in row k.
 */
SPECIALIZED void begin_bulge(ptrdiff_t n, const vscalar *h, ptrdiff_t k, shift_pair s, vmask where,
                             vscalar x[3])
{
    const block b = block_at(n, h, k);
    const vreal first = v_fma(b.pp.re - s.a, b.pp.re - s.d, v_fma(b.pq.re, b.qp.re, -s.product));
    x[0] = s_select(where, s_real(first), x[0]);
    x[1] = s_select(where, s_scale(b.qp, (b.pp.re - s.a) + (b.qq.re - s.d)), x[1]);
    x[2] = s_select(where, s_mul(b.qp, h[at(n, k + 2, k + 1)]), x[2]);
}

SPECIALIZED void double_step(ptrdiff_t n, const schur_form *form, window w, shift_pair shifts,
                             extent_kept kept)
{
    vscalar *const h = form->t;
    for (ptrdiff_t k = w.first; k < w.last; k++) {
        const vmask begins = v_known(w.active) & (w.top == (real)k);
        const vmask chases = v_known(w.active) & (w.top < (real)k);
        const int length = k + 1 < w.last ? 3 : 2;
        vscalar *const bulge = h + at(n, k, k > 0 ? k - 1 : 0), x[3];
        for (int i = 0; i < 3; i++)
            x[i] = i < length ? s_keep(chases, bulge[i]) : s_splat(0);
        if (length == 3 && v_any(begins))
            begin_bulge(n, h, k, shifts, begins, x);
        const ptrdiff_t rows = lesser(k + 4, w.last + 1);
        if (length == 3)
            x[1] = turn_plane(n, form, x[1], x[2], k + 1, k, rows, kept);
        x[0] = turn_plane(n, form, x[0], x[1], k, k, rows, kept);
        for (int i = 0; k > w.first && i < length; i++)
            bulge[i] = s_select(chases, i ? s_splat(0) : x[0], bulge[i]);
    }
}

/* Finds the values of the block at k. If they are real, one step with its exact shift makes it
 * triangular. That shift is not rounded to a value first, which might lose all of its offset. */
static void solve_block_at(ptrdiff_t n, const schur_form *form, ptrdiff_t k)
{
    vscalar *const h = form->t;
    const block b = block_at(n, h, k);
    const vmask full = b.qp.re != 0;
    if (!v_any(full))
        return;
    const vreal gap = half_gap(b).re, mean = v_sqrt(s_abs(b.pq)) * v_sqrt(s_abs(b.qp));
    const vreal unit = v_unit(v_max(v_abs(gap), mean), 1), scale = v_reciprocal_of_power(unit);
    const vreal larger = v_keep(mean > 0, v_max(s_abs(b.pq), s_abs(b.qp))) * scale;
    const vreal product =
        v_signed(larger * v_min(s_abs(b.pq), s_abs(b.qp)) * scale, b.pq.re * b.qp.re);
    const vreal square = v_fma(gap * scale, gap * scale, product), root = v_sqrt(v_abs(square));
    const vmask paired = full & (square < 0), split = full & v_not(paired);
    const vreal sum = v_signed(v_max(v_abs(gap) * scale + root, v_splat(0.5F)), gap);
    const vreal offset = -product / sum * unit;
    turn_plane(n, form, s_real(2 * gap - offset), s_keep(split, b.qp), k, k, k + 2,
               (extent_kept){0, n});
    h[at(n, k + 1, k + 1)].re = v_select(split, b.qq.re + offset, b.qq.re);
    h[at(n, k + 1, k)] = s_keep(paired, b.qp);
    form->values[k] = c_select(paired, c_of(b.qq.re + gap, root * unit), form->values[k]);
    form->values[k + 1] = c_keep(paired, c_conj(form->values[k]));
}

vmask iterate_hessenberg(ptrdiff_t n, bool whole, const schur_form *form)
{
    vmask converged = v_all_if(true);
    for (ptrdiff_t last = n - 1; last > 1; last--)
        for (int steps = 0;; steps++) {
            const window w = find_window(n, form->t, last, 3);
            if (!v_any(w.active) || gives_up(n, form->t, w, steps, &converged))
                break;
            double_step(n, form, w, find_shifts(n, form->t, last, steps), kept_of(n, whole, w));
            end_step(n, form->t, w, steps);
        }
    memset(form->values, 0, (size_t)n * sizeof *form->values);
    for (ptrdiff_t k = 0; k < n - 1; k++)
        solve_block_at(n, form, k);
    take_out_band(n, form);
    for (ptrdiff_t k = 0; k < n; k++)
        form->values[k].re =
            v_select(form->values[k].im == 0, form->diagonal[k].re, form->values[k].re);
    return converged;
}
