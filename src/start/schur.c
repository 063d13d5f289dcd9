#include "start/hessenberg.h"
#include "start/shift.h"

SPECIALIZED void single_step(ptrdiff_t n, const schur_form *form, window w, vscalar shift)
{
    vscalar *const h = form->t;
    for (ptrdiff_t k = w.first; k < w.last; k++) {
        const vmask begins = w.top == (real)k, chases = v_known(w.active) & (w.top < (real)k);
        vscalar *const bulge = h + at(n, k, k > 0 ? k - 1 : 0);
        const vscalar x = s_select(begins, s_sub(h[at(n, k, k)], shift), bulge[0]);
        const vscalar y = s_select(begins, h[at(n, k + 1, k)], s_keep(chases, bulge[1]));
        const vscalar image = turn_plane(n, form, x, y, k, k, lesser(k + 3, w.last + 1));
        if (k > w.first) {
            bulge[0] = s_select(chases, image, bulge[0]);
            bulge[1] = s_keep(v_not(chases), bulge[1]);
        }
    }
}

static void take_out_values(ptrdiff_t n, const schur_form *form)
{
    for (ptrdiff_t j = 0; j < n; j++) {
        form->values[j] = form->t[at(n, j, j)];
        form->t[at(n, j, j)] = s_splat(0);
    }
}

vmask finish_schur_form(ptrdiff_t n, const schur_form *form)
{
    vmask converged = v_all_if(true);
    for (ptrdiff_t last = n - 1; last > 0; last--)
        for (int steps = 0;; steps++) {
            const window w = find_window(n, form->t, last, 2, WORKING_ROUNDING);
            if (!v_any(w.active) || gives_up(n, form->t, w, steps, &converged))
                break;
            const block b = block_at(n, form->t, last - 1);
            single_step(n, form, w, s_add(b.qq, shift_offset(b, steps)));
            end_step(n, form->t, w, steps, WORKING_ROUNDING);
        }
    take_out_values(n, form);
    return converged;
}

vmask find_schur_form(ptrdiff_t n, const vreal *places, vreal *origins, const schur_form *form,
                      arena scratch)
{
    begin_schur_form(n, places, origins, form, scratch);
    return finish_schur_form(n, form);
}

/* One step with its exact shift makes a block of the real form triangular. That shift is not
 * rounded to a value first, which might lose all of its offset. */
static void split_block(ptrdiff_t n, const schur_form *form, ptrdiff_t k, vreal *pairs)
{
    vscalar *const h = form->t;
    const block b = block_at(n, h, k);
    const vmask full = b.qp.re != 0;
    if (!v_any(full))
        return;
    vscalar offset = shift_offset(b, 0);
    offset.im = -v_abs(offset.im);
    const vscalar value = s_add(b.qq, offset);
    const vmask paired = full & (value.im < 0);
    turn_plane(n, form, s_sub(s_sub(b.pp, b.qq), offset), b.qp, k, k, k + 2);
    const vscalar first = s_select(paired, s_conj(value), s_real(h[at(n, k, k)].re));
    h[at(n, k, k)] = s_select(full, first, b.pp);
    h[at(n, k + 1, k + 1)] = s_select(full, value, b.qq);
    h[at(n, k + 1, k)] = s_splat(0);
    pairs[k] += v_count(paired);
    pairs[k + 1] -= v_count(paired);
}

static void widen_matrix(ptrdiff_t n, const vreal *from, vscalar *to)
{
    for (ptrdiff_t j = 0; j < n; j++) {
        clear_padding(n, to + at(n, 0, j));
        for (ptrdiff_t i = 0; i < n; i++)
            to[at(n, i, j)] = s_real(from[i + j * real_leading(n)]);
    }
}

vmask find_paired_schur_form(ptrdiff_t n, const vreal *places, vreal *pairs, const schur_form *form,
                             arena scratch)
{
    vreal *const t = take_reals(&scratch, n, n);
    vreal *const q = form->q ? take_reals(&scratch, n, n) : NULL;
    for (ptrdiff_t j = 0; j < n; j++) {
        clear_real_padding(n, t + j * real_leading(n));
        for (ptrdiff_t i = 0; i < n; i++)
            t[i + j * real_leading(n)] = form->t[at(n, i, j)].re;
    }
    const vmask converged = find_real_schur_form(n, places, pairs, t, q, scratch);
    widen_matrix(n, t, form->t);
    if (q)
        widen_matrix(n, q, form->q);
    for (ptrdiff_t k = 0; k < n; k++)
        pairs[k] = v_splat(0);
    for (ptrdiff_t k = 0; k < n - 1; k++)
        split_block(n, form, k, pairs);
    take_out_values(n, form);
    return converged;
}
