#include "refine/inverse.h"

#include "base/product.h"
#include "start/balance.h"

/* For the right vectors of A, or for the left ones. */
typedef struct {
    const schur_form *form;
    schur_form reversed; /* by reversed_adjoint() */
    const vscalar *a;    /* A, or for the left ones A^H */
    int side;
} mender;

/* x = a multiple of (shift - T)^-1 x, or of (shift - T)^-H x, as solve_shifted() finds it. */
static void solve_with(ptrdiff_t n, const mender *m, bool adjoint, vcomplex shift, vscalar *x,
                       arena scratch)
{
    vscalar *const y = adjoint ? take_matrix(&scratch, n, SPAN) : x;
    shift = adjoint ? c_conj(shift) : shift;
    for (int column = 0; adjoint && column < SPAN; column++)
        reverse_column(n, x + at(n, 0, column), y + at(n, 0, column));
    solve_shifted(n, adjoint ? &m->reversed : m->form, &shift, y);
    for (int column = 0; adjoint && column < SPAN; column++)
        reverse_column(n, y + at(n, 0, column), x + at(n, 0, column));
}

/* Solves for the residual, in doubled precision. That moves the vector no more than it must: those
 * of a Jordan block stay orthogonal to the other side's, as their condition should show. */
static void correct_vector(ptrdiff_t n, const mender *m, vcomplex value, const vscalar *given,
                           vscalar *to, arena scratch)
{
    vscalar *const x = take_matrix(&scratch, n, SPAN);
    const vcomplex shift = m->side == LEFT ? c_conj(value) : value;
    doubled_residual(n, m->a, given, &shift, to, scratch);
    multiply_transposed(ADJOINT, n, n, SPAN, m->form->q, to, x);
    stretch_vector(n, v_splat(1 / NON_NORMAL_TOP), x);
    solve_with(n, m, m->side == LEFT, value, x, scratch);
    multiply(n, n, SPAN, m->form->q, x, leading(n), to);
    add_vector(n, c_real(v_splat(1)), given, to);
    scale_to(v_all_if(true), n, SPAN, to, 1);
}

/* The shift is a rounding away from the value. So all directions that are null to rounding grow
 * alike, and the vectors of a repeated value stay apart. */
static void iterate_vector(ptrdiff_t n, const mender *m, vcomplex shift, const vscalar *given,
                           vscalar *to, arena scratch)
{
    vscalar *const x = take_matrix(&scratch, n, SPAN);
    multiply_transposed(ADJOINT, n, n, SPAN, m->form->q, given, x);
    scale_to(v_all_if(true), n, SPAN, x, 1);
    for (ptrdiff_t i = 0; i < n; i++) /* no direction may be missing altogether */
        x[i] = s_add(x[i], s_splat(EPSILON));
    for (int turn = 0; turn < 4; turn++) {
        solve_with(n, m, (m->side == LEFT) == turn % 2, shift, x, scratch);
        scale_to(v_all_if(true), n, SPAN, x, 1);
    }
    multiply(n, n, SPAN, m->form->q, x, leading(n), to);
}

/* Tries both ways, each on the vector as it came, and goes on with the second. Returns the least
 * residual. */
static vreal mend_vector(vmask where, ptrdiff_t n, const mender *m, vreal norm, eigensystem e,
                         ptrdiff_t j, vreal residual, arena scratch)
{
    enum { MOST_TRIES = 5 };
    vscalar *const vectors = side_of(e, m->side), *const given = take_matrix(&scratch, n, 3 * SPAN);
    vscalar *const trial = given + at(n, 0, SPAN), *const image = trial + at(n, 0, SPAN);
    const vcomplex value = e.values[j], own = m->side == LEFT ? c_conj(value) : value;
    copy_matrix(n, SPAN, vector_at(n, e.values, vectors, j, trial), given);
    for (int way = 0; way < MOST_TRIES && v_any(where); way++) {
        if (way == 0)
            correct_vector(n, m, value, given, trial, scratch);
        else
            iterate_vector(n, m, c_add(value, c_real(norm * EPSILON)), way == 1 ? given : trial,
                           trial, scratch);
        multiply(n, n, SPAN, m->a, trial, leading(n), image);
        const vreal mended = relative_residual(n, &own, trial, image);
        put_vector(where & (mended < residual), n, e.values, trial, vectors, j);
        residual = v_select(where, v_min(mended, residual), residual);
        where &= residual > norm * usual_residual(n);
    }
    return residual;
}

vmask mend_side(vmask where, ptrdiff_t n, const vscalar *a, const vreal *norm,
                const schur_form *form, eigensystem e, int side, const vreal *residuals,
                arena scratch)
{
    mender m = {form, reversed_adjoint(n, form, &scratch), a, side};
    if (side == LEFT) {
        vscalar *const adjoint = take_matrix(&scratch, n, n);
        copy_transposed(true, n, n, a, adjoint);
        m.a = adjoint;
    }
    vmask good = where;
    for (ptrdiff_t j = 0; j < n; j++) {
        const vmask poor = where & (residuals[j] > *norm * usual_residual(n));
        if (v_any(poor))
            good &= mend_vector(poor, n, &m, *norm, e, j, residuals[j], scratch) <=
                    *norm * ((real)(RESIDUAL_LIMIT * n) * EPSILON);
    }
    return good;
}
