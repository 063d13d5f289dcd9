/* QR factorization before an SVD. It makes a tall matrix square. With complete pivoting it also
 * turns a matrix that is graded from both sides into one graded by rows, whose small singular
 * values the sweeps keep. */
#ifndef JACPACK_START_HOUSEHOLDER_H
#define JACPACK_START_HOUSEHOLDER_H

#include "base/reflector.h"
#include "driver/group.h"

/* Exchanges one lane of two vectors of `length` entries, `stride` apart. */
static void swap_in_lane(int lane, ptrdiff_t length, ptrdiff_t stride, vscalar *x, vscalar *y)
{
    for (ptrdiff_t i = 0; i < length * stride; i += stride) {
        real from_x[2], from_y[2];
        s_get(x + i, lane, from_x);
        s_get(y + i, lane, from_y);
        s_set(x + i, lane, from_y);
        s_set(y + i, lane, from_x);
    }
}

/* Brings the largest remaining entry of one lane to (k, k). The column exchange goes into R. */
static void pivot_in_lane(shape z, const group *g, int lane, ptrdiff_t k)
{
    vscalar *const a = g->qr.factor, *const right = g->state.right;
    ptrdiff_t row = k, column = k;
    real largest = 0;
    for (ptrdiff_t j = k; j < z.n; j++)
        for (ptrdiff_t i = k; i < z.m; i++) {
            real parts[2];
            s_get(&a[at(z.m, i, j)], lane, parts);
            const real size = real_abs(parts[0]) + real_abs(parts[1]);
            if (size > largest) {
                largest = size;
                row = i;
                column = j;
            }
        }
    g->qr.swaps[k * WIDTH + lane] = row;
    swap_in_lane(lane, z.n, leading(z.m), a + k, a + row);
    swap_in_lane(lane, z.m, 1, a + at(z.m, 0, k), a + at(z.m, 0, column));
    if (right)
        swap_in_lane(lane, z.n, 1, right + at(z.n, 0, k), right + at(z.n, 0, column));
}

/* Applies reflector k to a vector of m entries. */
static void reflect_column(shape z, const reduction *qr, ptrdiff_t k, vscalar *x)
{
    vscalar scratch;
    reflect('C', corner_from(x, z.m, 1, k, 0), qr->factor + at(z.m, k, k), qr->weights[k],
            &scratch);
}

/* Factors g->qr.factor in the lanes of the mask, and puts the triangle into the state's matrix. */
static void reduce_by_qr(shape z, group *g, vmask where)
{
    vscalar *const factor = g->qr.factor, *const a = g->state.a;
    for (ptrdiff_t k = 0; k < z.n; k++) {
        for (int lane = 0; lane < WIDTH; lane++) {
            g->qr.swaps[k * WIDTH + lane] = k;
            if (lane < g->count && v_holds(where & g->graded, lane))
                pivot_in_lane(z, g, lane, k);
        }
        const reflector h = make_reflector(where, z.m - k, factor + at(z.m, k, k));
        g->qr.weights[k] = h.weight;
        g->state.d[k] = s_scale(h.image.phase, h.image.modulus);
        for (ptrdiff_t j = k + 1; j < z.n; j++)
            reflect_column(z, &g->qr, k, factor + at(z.m, 0, j));
    }
    for (ptrdiff_t j = 0; j < z.n; j++)
        for (ptrdiff_t i = 0; i < z.n; i++) {
            const vscalar value =
                i < j ? factor[at(z.m, i, j)] : s_keep(v_all_if(i == j), g->state.d[j]);
            a[at(z.n, i, j)] = z.m > z.n ? value : s_select(where, value, a[at(z.n, i, j)]);
        }
}

/* x = P^T Q x */
static void undo_reduction(shape z, const group *g, vscalar *x)
{
    for (ptrdiff_t k = z.n - 1; k >= 0; k--)
        reflect_column(z, &g->qr, k, x);
    for (ptrdiff_t k = z.n - 1; k >= 0; k--)
        for (int lane = 0; lane < g->count; lane++)
            swap_in_lane(lane, 1, 1, x + k, x + g->qr.swaps[k * WIDTH + lane]);
}

#endif
