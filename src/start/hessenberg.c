#include "base/rank.h"
#include "base/reflector.h"
#include "start/schur.h"

void permute(ptrdiff_t n, const vreal *places, vreal *origins, vscalar *a, vscalar *q,
             arena scratch)
{
    vreal *const wanted = take_reals(&scratch, n, 1);
    vmask any = v_all_if(false);
    for (ptrdiff_t k = 0; k < n; k++) {
        wanted[k] = places[k];
        origins[k] = v_splat((real)k);
        any |= wanted[k] != (real)k;
    }
    for (ptrdiff_t p = 0; v_any(any) && p < n; p++)
        for (ptrdiff_t k = p + 1; k < n; k++) {
            const vmask moves = wanted[k] == (real)p;
            if (!v_any(moves))
                continue;
            swap_reals(v_known(moves), &wanted[p], &wanted[k]);
            swap_reals(v_known(moves), &origins[p], &origins[k]);
            swap_lines(v_known(moves), n, a + p, a + k, leading(n));
            swap_columns(v_known(moves), n, a, p, k);
            if (q)
                swap_columns(v_known(moves), n, q, p, k);
        }
}

/* A column that is clear already gets no reflector, so isolated values stay exact. */
static void reduce_to_hessenberg(ptrdiff_t n, const schur_form *form, arena scratch)
{
    vscalar *const vectors = take_matrix(&scratch, n, n);
    const reflectors all = {vectors, take_reals(&scratch, n, 1), n, 1};
    for (ptrdiff_t k = 0; k < n - 2; k++) {
        vscalar *const column = form->t + at(n, 0, k);
        const vmask full = largest_from(k + 2, n, column) > 0;
        if (!v_any(full))
            continue;
        const reflector h = make_reflector(n, k + 1, column, vectors + at(n, 0, k));
        all.weights[k] = v_keep(v_known(full), h.weight);
        column[k + 1] =
            s_select(v_known(full), s_scale(h.image.phase, h.image.modulus), column[k + 1]);
        for (ptrdiff_t i = k + 2; i < n; i++, keep_loop())
            column[i] = s_splat(0);
        reflect_columns(&all, k, k + 1, n - k - 1, column + leading(n));
        reflect_rows(&all, k, n, 0, form->t);
        if (form->q)
            reflect_rows(&all, k, n, 0, form->q);
    }
}

vmask find_schur_form(ptrdiff_t n, bool whole, const vreal *places, vreal *origins,
                      const schur_form *form, arena scratch)
{
    if (form->q)
        set_identity(n, n, form->q);
    permute(n, places, origins, form->t, form->q, scratch);
    reduce_to_hessenberg(n, form, scratch);
    return iterate_hessenberg(n, whole, form);
}
