/* geev and geevx. geevj checks the arguments and always keeps A, so this needs no copy. */
#include "asking.h"

/* LAPACK's least LWORK. */
static int64_t least_lwork(enum driver driver, enum job job, int64_t n)
{
    return (PARTS == 2 ? 2 : (job == VALUES ? 2 : 3) + (driver == GEEV)) * n;
}

static bool is_triangular(int n, array a, bool upper)
{
    for (int j = 0; j < n; j++)
        for (int i = j + 1; i < n; i++)
            if (a.entries[upper ? i + j * a.ld : j + i * a.ld] != 0)
                return false;
    return true;
}

/* LAPACK reads the values of a triangular matrix off, and at a small size sets out sooner. */
static bool is_left_to_lapack(const general_call *c)
{
    const int n = (int)c->n;
    return PARTS == 1 && n <= LARGEST_TRIANGULAR &&
           (is_triangular(n, c->a, true) || is_triangular(n, c->a, false)) &&
           may_choose_by_matrix();
}

bool answer_general(arrival from, const general_call *c)
{
    const enum job job = is(c->jobvl, 'V') || is(c->jobvr, 'V') ? VECTORS : VALUES;
    return is_ours(from, job, c->n, c->n) && c->a.ld >= c->n &&
           c->lwork >= least_lwork(from.routine->driver, job, c->n) && !is_left_to_lapack(c) &&
           PUBLIC_NAME(geevj)(JACPACK_COL_MAJOR, c->jobvl, c->jobvr, (int)c->n, c->a.entries,
                              narrowed(c->a.ld), c->w, WITH_REAL(c->wi, ) c->vl.entries,
                              narrowed(c->vl.ld), c->vr.entries, narrowed(c->vr.ld)) == 0;
}
