#include "refine/inverse.h"

#include "base/product.h"
#include "start/balance.h"

/* For the right vectors of A, or for the left ones. */
typedef struct {
    const schur_form *form;
    schur_form reversed; /* by reversed_adjoint() */
    const vscalar *a, *adjoint;
    bool left;
} mender;

/* x = a multiple of (shift - T)^-1 x, or of (shift - T)^-H x, as solve_shifted() finds it. */
static void solve_with(ptrdiff_t n, const mender *m, bool adjoint, vscalar shift, vscalar *x,
                       arena scratch)
{
    if (adjoint) {
        vscalar *const reversed = take_matrix(&scratch, n, 1);
        shift = s_conj(shift);
        reverse_column(n, x, reversed);
        solve_shifted(n, &m->reversed, &shift, reversed);
        reverse_column(n, reversed, x);
    } else {
        solve_shifted(n, m->form, &shift, x);
    }
}

/* Solves for the residual, in doubled precision. That moves the vector no more than it must: those
 * of a Jordan block stay orthogonal to the other side's, as their condition should show. */
static void correct_vector(ptrdiff_t n, const mender *m, vscalar value, vscalar *vector,
                           arena scratch)
{
    vscalar *const r = take_matrix(&scratch, n, 1), *const x = take_matrix(&scratch, n, 1);
    const vscalar shift = m->left ? s_conj(value) : value;
    multiply_doubled(n, n, m->left ? m->adjoint : m->a, vector, &shift, r, scratch);
    multiply_transposed(ADJOINT, n, n, 1, m->form->q, r, x);
    stretch_column(n, v_splat(1 / NON_NORMAL_TOP), x);
    solve_with(n, m, m->left, value, x, scratch);
    multiply(n, n, 1, m->form->q, x, 0, r);
    add_multiple(n, s_splat(1), r, vector);
    scale_to(v_all_if(true), n, 1, vector, 1);
}

/* The shift is a rounding away from the value. So all directions that are null to rounding grow
 * alike, and the vectors of a repeated value stay apart. */
static void iterate_vector(ptrdiff_t n, const mender *m, vscalar shift, vscalar *vector,
                           arena scratch)
{
    vscalar *const x = take_matrix(&scratch, n, 1);
    multiply_transposed(ADJOINT, n, n, 1, m->form->q, vector, x);
    scale_to(v_all_if(true), n, 1, x, 1);
    for (ptrdiff_t i = 0; i < n; i++) /* no direction may be missing altogether */
        x[i] = s_add(x[i], s_splat(EPSILON));
    for (int turn = 0; turn < 4; turn++) {
        solve_with(n, m, m->left == turn % 2, shift, x, scratch);
        scale_to(v_all_if(true), n, 1, x, 1);
    }
    multiply(n, n, 1, m->form->q, x, 0, vector);
}

/* Tries both ways, each on the vector as it came. Returns the least residual. */
static vreal mend_vector(vmask where, ptrdiff_t n, const mender *m, vreal norm, eigensystem e,
                         ptrdiff_t j, vreal residual, arena scratch)
{
    vscalar *const vector = (m->left ? e.left : e.right) + at(n, 0, j);
    vscalar *const given = take_matrix(&scratch, n, 1), *const best = take_matrix(&scratch, n, 1);
    copy_column(n, vector, given);
    copy_column(n, vector, best);
    for (int way = 0; way < 2 && v_any(where); way++) {
        if (way == 0) {
            correct_vector(n, m, e.values[j], vector, scratch);
        } else {
            copy_column(n, given, vector);
            iterate_vector(n, m, s_add(e.values[j], s_real(norm * EPSILON)), vector, scratch);
        }
        vreal mended;
        find_residuals(n, m->a, e, m->left, j, 1, &mended, scratch);
        const vmask takes = where & (mended >= 0) & v_not(residual <= mended);
        copy_column_where(takes, n, vector, best);
        residual = v_select(takes, mended, residual);
        where &= v_not(residual <= norm * usual_residual(n));
    }
    copy_column(n, best, vector);
    return residual;
}

static vmask mend_side(vmask where, ptrdiff_t n, const mender *m, vreal norm, eigensystem e,
                       arena scratch)
{
    vreal *const residuals = take_reals(&scratch, n, 1);
    find_residuals(n, m->a, e, m->left, 0, n, residuals, scratch);
    vmask good = where;
    for (ptrdiff_t j = 0; j < n; j++) {
        const vmask poor = where & v_not(residuals[j] <= norm * usual_residual(n));
        if (v_any(poor))
            good &= mend_vector(poor, n, m, norm, e, j, residuals[j], scratch) <=
                    norm * ((real)(RESIDUAL_LIMIT * n) * EPSILON);
    }
    return good;
}

vmask mend_vectors(vmask where, ptrdiff_t n, const vscalar *a, vreal norm, const schur_form *form,
                   eigensystem e, arena scratch)
{
    mender m = {form, reversed_adjoint(n, form, &scratch), a, NULL, false};
    m.adjoint = adjoint_copy(n, a, &scratch);
    const vmask right = mend_side(where, n, &m, norm, e, scratch);
    m.left = true;
    return right & mend_side(where, n, &m, norm, e, scratch);
}
