#include "refine/inverse.h"

#include "base/product.h"

typedef struct {
    const schur_form *form;
    schur_form adjoint; /* by reversed_adjoint() */
} both_forms;

/* x = a multiple of (T - shift)^-1 x, or of (T - shift)^-H x, scaled to about 1. */
static void solve_with(ptrdiff_t n, const both_forms *forms, bool adjoint, vscalar shift,
                       vscalar *x, arena scratch)
{
    if (adjoint) {
        vscalar *const reversed = take_matrix(&scratch, n, 1);
        shift = s_conj(shift);
        reverse_column(n, x, reversed);
        solve_shifted(n, &forms->adjoint, &shift, reversed);
        reverse_column(n, reversed, x);
    } else {
        solve_shifted(n, forms->form, &shift, x);
    }
    scale_to(v_all_if(true), n, 1, x, 1);
}

/* The shift is a rounding away from the value. So all directions that are null to rounding grow
 * alike, and the vectors of a repeated value stay apart. */
static void iterate_vector(ptrdiff_t n, const both_forms *forms, bool left, vscalar shift,
                           vscalar *vector, arena scratch)
{
    vscalar *const x = take_matrix(&scratch, n, 1);
    multiply_transposed(ADJOINT, n, n, 1, forms->form->q, vector, x);
    scale_to(v_all_if(true), n, 1, x, 1);
    for (ptrdiff_t i = 0; i < n; i++) /* no direction may be missing altogether */
        x[i] = s_add(x[i], s_splat(EPSILON));
    for (int turn = 0; turn < 4; turn++)
        solve_with(n, forms, left == turn % 2, shift, x, scratch);
    multiply(n, n, 1, forms->form->q, x, 0, vector);
}

static vmask mend_side(vmask where, ptrdiff_t n, const vscalar *a, vreal norm,
                       const both_forms *forms, eigensystem e, bool left, arena scratch)
{
    const vreal limit = norm * usual_residual(n);
    vreal *const residuals = take_reals(&scratch, n, 1);
    vscalar *const kept = take_matrix(&scratch, n, 1);
    find_residuals(n, a, e, left, 0, n, residuals, scratch);
    vmask good = where;
    for (ptrdiff_t j = 0; j < n; j++) {
        const vmask poor = where & v_not(residuals[j] <= limit);
        if (!v_any(poor))
            continue;
        vscalar *const vector = (left ? e.left : e.right) + at(n, 0, j);
        copy_column(n, vector, kept);
        iterate_vector(n, forms, left, s_add(e.values[j], s_real(norm * EPSILON)), vector, scratch);
        vreal mended;
        find_residuals(n, a, e, left, j, 1, &mended, scratch);
        const vmask takes = poor & (mended >= 0) & v_not(residuals[j] <= mended);
        copy_column_where(v_not(takes), n, kept, vector);
        good &=
            v_select(takes, mended, residuals[j]) <= norm * ((real)(RESIDUAL_LIMIT * n) * EPSILON);
    }
    return good;
}

vmask mend_vectors(vmask where, ptrdiff_t n, const vscalar *a, vreal norm, const schur_form *form,
                   eigensystem e, arena scratch)
{
    const both_forms forms = {form, reversed_adjoint(n, form, &scratch)};
    return mend_side(where, n, a, norm, &forms, e, false, scratch) &
           mend_side(where, n, a, norm, &forms, e, true, scratch);
}
