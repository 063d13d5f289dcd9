/* The arguments of skevj. */
#ifndef JACPACK_REDUCTION_SKEW_ARGUMENTS_H
#define JACPACK_REDUCTION_SKEW_ARGUMENTS_H

#include "api/serve.h"
#include "reduction/skew/task.h"

#ifdef JACPACK_REAL
SOLVER_TABLE(skew_solver);

static jacpack_int serve_skevj(call c, char jobz, char uplo, jacpack_int n, array a, array s,
                               array q)
{
    environment callers;
    reader r = begin_call(c, &callers);
    skew_task k;
    task *const t = &k.base;
    const extent square = {n, n};
    begin_task(&r, SVD, square, t);
    const bool has_vectors = next_choice(&r, jobz, 'N', 'V');
    k.is_lower = next_choice(&r, uplo, 'U', 'L');
    next_size(&r, n);
    t->not_finite = info_for_next(&r);
    t->a = upper_triangle(SYMMETRIC, k.is_lower, next_matrices(&r, a, square, 1, true));
    t->values = next_vector(&r, s, n / 2, 1);
    t->right = next_matrix(&r, q, square, has_vectors);
    last_arguments(&r, 1, false, t);
    t->options.accuracy = JACPACK_ACCURACY_NORMWISE;
    r.reports_as_first_release = false;
    return serve(&r, t, &(reduction){&SOLVERS(skew_solver), .results = 1});
}
#endif

#endif
