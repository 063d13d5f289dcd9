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

SPECIALIZED void double_step(ptrdiff_t n, const schur_form *form, window w, shift_pair shifts)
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
            x[1] = turn_plane(n, form, x[1], x[2], k + 1, k, rows);
        x[0] = turn_plane(n, form, x[0], x[1], k, k, rows);
        for (int i = 0; k > w.first && i < length; i++)
            bulge[i] = s_select(chases, i ? s_splat(0) : x[0], bulge[i]);
    }
}

vmask find_real_schur_form(ptrdiff_t n, const vreal *places, vreal *origins, vreal *t, vreal *q,
                           arena scratch)
{
    const schur_form form = {(vscalar *)t, NULL, (vscalar *)q};
    begin_schur_form(n, places, origins, &form, scratch);
    vmask converged = v_all_if(true);
    for (ptrdiff_t last = n - 1; last > 1; last--)
        for (int steps = 0;; steps++) {
            const window w = find_window(n, form.t, last, 3, WORKING_ROUNDING);
            if (!v_any(w.active) || gives_up(n, form.t, w, steps, &converged))
                break;
            double_step(n, &form, w, find_shifts(n, form.t, last, steps));
            end_step(n, form.t, w, steps, WORKING_ROUNDING);
        }
    return converged;
}
