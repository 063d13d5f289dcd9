/* What LAPACK's drivers write beside their values and vectors. */
#ifndef JACPACK_LAPACK_OUTPUTS_H
#define JACPACK_LAPACK_OUTPUTS_H

#include "base/environment.h"
#include "drivers.h"
#include "tally.h"

#include <string.h>

/* The caller's workspaces. Those whose length the routine is not told are left out. */
typedef struct {
    scalar *work;
    const integer *lwork;
    real *rwork;
    const integer *lrwork;
    integer *iwork;
    const integer *liwork;
} workspaces;

static inline lengths lengths_of(const workspaces *w)
{
    return (lengths){w->lwork ? *w->lwork : AMPLE, w->lrwork ? *w->lrwork : AMPLE,
                     w->liwork ? *w->liwork : AMPLE};
}

static inline bool is_query(const workspaces *w)
{
    const lengths given = lengths_of(w);
    return given.work == -1 || given.rwork == -1 || given.iwork == -1;
}

/* No more than single precision holds exactly, which is far more than any answered call needs. */
static inline real as_length(integer length) { return (real)(length < 1 << 24 ? length : 1 << 24); }

/* The first entry of each workspace gets the length that was given. It is as good as any for an
 * answer, and the only one that the next LAPACK is known to accept. Returns `is_answered`. */
static inline bool conclude(arrival from, bool is_answered, const workspaces *w, integer *info)
{
    if (!is_answered)
        return false;
    if (w->lwork)
        w->work[0] = as_length(*w->lwork);
    if (w->lrwork)
        w->rwork[0] = as_length(*w->lrwork);
    if (w->liwork)
        w->iwork[0] = *w->liwork;
    *info = 0;
    tally(from.routine, ANSWERED);
    return true;
}

/* ISUPPZ: the first and the last row in which each vector is not zero. As in LAPACK, only a call
 * for all the vectors gets it. */
static inline void find_supports(const hermitian_call *c, integer m, integer *isuppz)
{
    if (!is(c->jobz, 'V') || is(c->range.letter, 'V') || m < c->n)
        return;
    for (ptrdiff_t j = 0; j < m; j++) {
        const scalar *const z = c->z.entries + j * c->z.ld;
        integer first = 1, last = m;
        while (first < last && z[first - 1] == 0)
            first++;
        while (first < last && z[last - 1] == 0)
            last--;
        isuppz[2 * j] = first;
        isuppz[2 * j + 1] = last;
    }
}

static inline void clear_failures(const hermitian_call *c, integer m, integer *ifail)
{
    if (is(c->jobz, 'V'))
        memset(ifail, 0, (size_t)m * sizeof *ifail);
}

/* hypot() would take as long as the solution, so it serves only where a square is out of range. */
static inline double modulus_of(scalar x)
{
    const double re = ((const real *)&x)[0], im = PARTS == 2 ? ((const real *)&x)[PARTS - 1] : 0;
    if (im == 0)
        return fabs(re);
    const double square = re * re + im * im;
    return square > 0x1p-960 && square < 0x1p960 ? sqrt(square) : hypot(re, im);
}

/* JACPACK undoes its own balancing, so these outputs of geevx describe A as it came. */
static inline void report_no_balancing(const general_call *c, integer *ilo, integer *ihi,
                                       real *scale, real *abnrm)
{
    environment callers;
    enter_default_environment(&callers);
    double norm = 0;
    for (int64_t j = 0; j < c->n; j++) {
        double sum = 0;
        for (int64_t i = 0; i < c->n; i++)
            sum += modulus_of(c->a.entries[i + j * c->a.ld]);
        norm = sum > norm ? sum : norm;
        scale[j] = 1;
    }
    *ilo = 1, *ihi = (integer)c->n, *abnrm = (real)norm;
    restore_environment(&callers);
}

#endif
