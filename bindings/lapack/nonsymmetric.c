/* geev and geevx. geevj checks the arguments and always keeps A, so this needs no copy. */
#include "asking.h"

#include <string.h>

/* LAPACK's least LWORK. */
static int64_t least_lwork(enum driver driver, enum job job, int64_t n)
{
    return (PARTS == 2 ? 2 : (job == VALUES ? 2 : 3) + (driver == GEEV)) * n;
}

/* Of a real matrix. A NaN is LAPACK's to deal with. */
static bool is_triangular(int64_t n, array a, bool upper)
{
    for (int j = 0; j < n; j++)
        for (int i = j + 1; i < n; i++)
            if (a.entries[upper ? i + j * a.ld : j + i * a.ld] != 0 ||
                !isfinite(*(const real *)&a.entries[upper ? j + i * a.ld : i + j * a.ld]))
                return false;
    return true;
}

static bool solve(const general_call *c, array a)
{
    return PUBLIC_NAME(geevj)(JACPACK_COL_MAJOR, c->jobvl, c->jobvr, (int)c->n, a.entries,
                              narrowed(a.ld), c->w, WITH_REAL(c->wi, ) c->vl.entries,
                              narrowed(c->vl.ld), c->vr.entries, narrowed(c->vr.ld)) == 0;
}

/* LAPACK reads the values of a small triangular matrix off before geevj has loaded it. That has the
 * same values, in the same order, from the diagonal alone. */
enum { LARGEST_TRIANGULAR = 8 };

static bool solve_diagonal(const general_call *c)
{
    scalar diagonal[LARGEST_TRIANGULAR * LARGEST_TRIANGULAR];
    memset(diagonal, 0, (size_t)(c->n * c->n) * sizeof *diagonal);
    for (int64_t j = 0; j < c->n; j++)
        diagonal[j + j * c->n] = c->a.entries[j + j * c->a.ld];
    return solve(c, (array){diagonal, c->n});
}

bool answer_general(arrival from, const general_call *c)
{
    const enum job job = is(c->jobvl, 'V') || is(c->jobvr, 'V') ? VECTORS : VALUES;
    if (!is_ours(from, job, c->n, c->n) || c->a.ld < c->n ||
        c->lwork < least_lwork(from.routine->driver, job, c->n))
        return false;
    if (PARTS == 1 && job == VALUES && c->n <= LARGEST_TRIANGULAR &&
        (is_triangular(c->n, c->a, true) || is_triangular(c->n, c->a, false)))
        return solve_diagonal(c);
    return solve(c, c->a);
}
