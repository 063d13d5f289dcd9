/* The arguments of unlogj and orlogj, and of their derivatives. */
#ifndef JACPACK_REDUCTION_LOGARITHM_ARGUMENTS_H
#define JACPACK_REDUCTION_LOGARITHM_ARGUMENTS_H

#include "reduction/joint/arguments.h"
#include "reduction/logarithm/task.h"

SOLVER_TABLE(logarithm_solver);

static void next_operand(reader *r, array x, bool is_read, logarithm_task *l)
{
    const extent square = {l->joint.base.shape.n, l->joint.base.shape.n};
    l->not_finite_direction = is_read ? info_for_next(r) : l->not_finite_direction;
    *(is_read ? &l->direction : &l->result) = next_matrices(r, x, square, 1, is_read);
}

/* `trans` is NULL for the logarithm itself. */
static jacpack_int serve_logarithm(call c, const char *trans, jacpack_int n, array a, array rtol,
                                   array da, array f)
{
    environment callers;
    reader r = begin_call(c, &callers);
    logarithm_task l = {.joint = {.is_normal = true, .members = 2}, .mode = VALUE};
    task *const t = &l.joint.base;
    const extent square = {n, n};
    begin_task(&r, HERMITIAN, square, t);
    if (trans)
        l.mode = next_letter(&r, *trans, PARTS == 1 ? "NCT" : "NC") ? BACKWARD : FORWARD;
    next_size(&r, n);
    t->not_finite = info_for_next(&r);
    t->a = next_matrices(&r, a, square, 1, true);
    const real *const tolerance = next_rtol(&r, rtol);
    if (trans)
        next_operand(&r, da, l.mode == FORWARD, &l);
    next_operand(&r, f, l.mode == BACKWARD, &l);
    return serve_joint(&r, tolerance, &SOLVERS(logarithm_solver), &l.joint);
}

SPECIALIZED jacpack_int serve_unlogj(call c, jacpack_int n, array a, array rtol, array f)
{
    return serve_logarithm(c, NULL, n, a, rtol, (array){0}, f);
}

SPECIALIZED jacpack_int serve_unlogdj(call c, char trans, jacpack_int n, array a, array rtol,
                                      array da, array df)
{
    return serve_logarithm(c, &trans, n, a, rtol, da, df);
}

#endif
