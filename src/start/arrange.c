#include "start/arrange.h"

#include "start/hessenberg.h"

static vmask is_tridiagonal(vmask where, ptrdiff_t n, const vscalar *a)
{
    for (ptrdiff_t j = 2; j < n && v_any(where); j++)
        for (ptrdiff_t i = 0; i < j - 1; i++)
            where &= s_abs_above(a[at(n, i, j)]) + s_abs_above(a[at(n, j, i)]) == 0;
    return where;
}

/* The values of a tridiagonal matrix depend only on the products of opposite entries. Giving these
 * equal sizes undoes unequal hoppings, which balancing cannot see in the middle of a long chain. */
static void even_out_chain(vmask where, ptrdiff_t n, vscalar *a)
{
    for (ptrdiff_t k = 1; k < n; k++) {
        vscalar *const above = a + at(n, k - 1, k), *const below = a + at(n, k, k - 1);
        const vreal upper = s_abs_below(*above), lower = s_abs_below(*below);
        const vreal factor = v_binade(v_sqrt(v_max(upper, v_splat(REAL_MIN))) /
                                      v_sqrt(v_max(lower, v_splat(REAL_MIN))));
        *above = s_select(where, s_scale(*above, v_reciprocal_of_power(factor)), *above);
        *below = s_select(where, s_scale(*below, v_keep(upper > 0, factor)), *below);
    }
}

/* Elimination begins with the first column, and cancels least if that is sparse, as in one of the
 * two forms of a companion matrix. An isolated value must stay in the last row. */
static void transpose_if_sparser(ptrdiff_t n, vscalar *a)
{
    vreal excess = v_splat(0), last_row = excess;
    for (ptrdiff_t k = 1; k < n; k++) {
        excess +=
            v_count(s_abs_above(a[at(n, k, 0)]) > 0) - v_count(s_abs_above(a[at(n, 0, k)]) > 0);
        last_row += s_abs_above(a[at(n, n - 1, k - 1)]);
    }
    const vmask where = (excess > 0) & (last_row > 0);
    for (ptrdiff_t j = 1; j < n && v_any(where); j++)
        for (ptrdiff_t i = 0; i < j; i++)
            swap_lines(where, 1, a + at(n, i, j), a + at(n, j, i), 1);
}

void arrange(vmask where, ptrdiff_t n, const vreal *places, vscalar *a, arena scratch)
{
    vreal *const order = take_reals(&scratch, n, 1), *const origins = take_reals(&scratch, n, 1);
    const vmask chain = is_tridiagonal(where, n, a);
    if (v_any(chain))
        even_out_chain(chain, n, a);
    for (ptrdiff_t k = 0; k < n; k++)
        order[k] = v_select(where & v_not(chain), places[k], v_splat((real)k));
    permute(n, order, origins, &(schur_form){a, NULL, NULL}, scratch);
    transpose_if_sparser(n, a);
}
