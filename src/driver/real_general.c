#include "driver/real_general.h"

#include "driver/load.h"
#include "driver/normalize.h"
#include "driver/store.h"
#include "refine/conjugates.h"

void load_real_general(const task *t, group *g, vscalar *a)
{
    load_scaled((shape){GENERAL, t->shape.n, t->shape.n}, 1, t->a, g, NON_NORMAL_TOP, true, a);
}

static void store_part(view to, const group *g, vmask where, const vreal *place, bool imaginary,
                       ptrdiff_t rows, const vscalar *x)
{
    const unsigned lanes = lanes_of(g, where);
    for (int lane = 0; lanes >> lane; lane++) {
        real *const column = destination(to, g->first, lane, place, to.column);
        for (ptrdiff_t i = 0; lanes >> lane & 1 && i < rows; i++)
            column[i * to.row] = v_lane(imaginary ? x[i].im : x[i].re, lane) + 0;
    }
}

static void store_paired_vectors(ptrdiff_t n, view to, const group *g, vmask solved,
                                 const vreal *pairs, const vreal *places, vscalar *vectors)
{
    for (ptrdiff_t j = 0; to.base && j < n; j++) {
        vscalar *const x = vectors + at(n, 0, j);
        if (!v_any(pairs[j] >= 0))
            continue;
        if (v_any(pairs[j] == 0))
            make_real(pairs[j] == 0, n, x);
        normalize(n, false, x);
        store_part(to, g, solved & (pairs[j] >= 0), &places[j], false, n, x);
        if (j + 1 < n)
            store_part(to, g, solved & (pairs[j] > 0), &places[j + 1], true, n, x);
    }
}

void store_real_general(const task *t, group *g, const outcome *result, arena scratch)
{
    const shape z = {GENERAL, t->shape.n, t->shape.n};
    const eigensystem e = result->system;
    const vmask solved = g->finite & has_info(g, 0), all = v_all_if(true);
    vreal *const places = take_reals(&scratch, z.n, 1);
    if (t->order == JACPACK_ORDER_NATURAL)
        number_places(z.n, places);
    else
        find_places(z, t->order, e.values, take_reals(&scratch, z.n, 1), places);
    unscale_values(z, t, g, e.values);
    for (ptrdiff_t j = 0; j < z.n; j++) {
        /* A pair must show as one even if its imaginary part underflows: its vectors are stored so.
         */
        const vreal pair = result->origins[j], size = v_abs(e.values[j].im);
        e.values[j].im = v_select(g->finite & (pair != 0),
                                  pair * v_max(size, v_splat(REAL_MIN * EPSILON)), e.values[j].im);
        store_part(transposed(t->values), g, all, &places[j], false, 1, &e.values[j]);
        store_part(transposed(t->imaginary), g, all, &places[j], true, 1, &e.values[j]);
    }
    store_paired_vectors(z.n, t->right, g, solved, result->origins, places, e.right);
    store_paired_vectors(z.n, t->left, g, solved, result->origins, places, e.left);
}
