#include "start/triangular.h"

#include "base/product.h"
#include "start/balance.h"

#define LARGEST_ENTRY 0x1p6F

/* Turns entry k of x from the right side of its row into the unknown, and moves its column of T to
 * the right sides above. `gap` is the shift less value k; one that vanishes is raised to `least`.
 */
SPECIALIZED void substitute(ptrdiff_t n, const vscalar *t, ptrdiff_t k, vscalar gap, vreal least,
                            vscalar side, vscalar *x)
{
    gap = s_select(s_abs_below(gap) < least, s_real(least), gap);
    const vmask grows = s_abs_below(side) > LARGEST_ENTRY * s_abs_below(gap);
    if (v_any(grows)) {
        const vreal down = v_binade(s_abs_below(gap) / v_max(s_abs_below(side), least));
        stretch_column(n, v_select(grows, down, v_splat(1)), x);
        side = s_select(grows, s_scale(side, down), side);
    }
    const vscalar unknown = s_mul(side, s_scale(s_conj(gap), 1 / s_norm(gap)));
    add_multiple(k, unknown, t + at(n, 0, k), x);
    x[k] = unknown;
}

SPECIALIZED vreal least_gap(vscalar shift)
{
    return v_max(s_abs_below(shift) * EPSILON, v_splat(TINY));
}

/* A few columns go together, to hide each other's latency. */
static void find_upper_vectors(ptrdiff_t n, const schur_form *form, const repeats *equal,
                               vscalar *x)
{
    enum { TOGETHER = 8 };
    const vscalar *const values = form->values;
    for (ptrdiff_t first = 0; first < n; first += TOGETHER) {
        const ptrdiff_t end = lesser(first + TOGETHER, n);
        for (ptrdiff_t j = first; j < end; j++) {
            copy_column(n, form->t + at(n, 0, j), x + at(n, 0, j));
            x[at(n, j, j)] = s_splat(1);
        }
        for (ptrdiff_t k = end - 2; k >= 0; k--)
            for (ptrdiff_t j = k < first ? first : k + 1; j < end; j++) {
                vscalar *const column = x + at(n, 0, j), side = column[k];
                const vscalar gap = s_sub(values[j], values[k]);
                const vmask same = s_abs_below(gap) <= equal->near[j];
                vreal least = least_gap(values[j]);
                if (v_any(same)) {
                    const vreal noise = equal->noise * largest_part(j - k, column + k + 1);
                    const vreal size = s_abs_below(side);
                    side = s_keep(v_not(same & (size <= noise)), side);
                    least = v_max(least, v_keep(same & (size <= 256 * noise), equal->noise / 4));
                }
                substitute(n, form->t, k, gap, least, side, column);
            }
    }
}

schur_form reversed_adjoint(ptrdiff_t n, const schur_form *form, arena *memory)
{
    vscalar *const t = take_matrix(memory, n, n), *const values = take_matrix(memory, n, 1);
    for (ptrdiff_t j = 0; j < n; j++) {
        clear_column(n, t + at(n, 0, j));
        for (ptrdiff_t i = 0; i < j; i++)
            t[at(n, i, j)] = s_conj(form->t[at(n, n - 1 - j, n - 1 - i)]);
        values[j] = s_conj(form->values[n - 1 - j]);
    }
    return (schur_form){t, values, NULL};
}

void find_triangular_vectors(ptrdiff_t n, const schur_form *form, const repeats *equal,
                             vscalar *right, vscalar *left, arena scratch)
{
    find_upper_vectors(n, form, equal, right);
    const schur_form reversed = reversed_adjoint(n, form, &scratch);
    vscalar *const x = take_matrix(&scratch, n, n);
    vreal *const near = take_reals(&scratch, n, 1);
    for (ptrdiff_t j = 0; j < n; j++)
        near[j] = equal->near[n - 1 - j];
    find_upper_vectors(n, &reversed, &(repeats){equal->noise, near}, x);
    for (ptrdiff_t j = 0; j < n; j++)
        reverse_column(n, x + at(n, 0, n - 1 - j), left + at(n, 0, j));
}

void leave_schur_form(ptrdiff_t n, const vscalar *q, bool left, const vscalar *x, vscalar *to)
{
    enum { TOGETHER = 8 };
    for (ptrdiff_t j = 0; j < n; j += TOGETHER) {
        const ptrdiff_t end = lesser(j + TOGETHER, n), from = left ? j : 0;
        multiply(n, (left ? n : end) - from, end - j, q + at(n, 0, from), x + at(n, from, j),
                 leading(n), to + at(n, 0, j));
    }
}

void solve_shifted(ptrdiff_t n, const schur_form *form, const vscalar *shift, vscalar *x)
{
    stretch_column(n, v_splat(NON_NORMAL_TOP), x);
    for (ptrdiff_t k = n - 1; k >= 0; k--)
        substitute(n, form->t, k, s_sub(*shift, form->values[k]), least_gap(*shift), x[k], x);
}
