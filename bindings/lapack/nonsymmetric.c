/* geev. geevj checks the arguments and always keeps A, so this needs no copy. */
#include "entry.h"

/* LAPACK's least LWORK. */
static int least_lwork(enum job job, int n) { return (PARTS == 2 ? 2 : job == VALUES ? 3 : 4) * n; }

void FORTRAN_NAME(geev)(const char *jobvl, const char *jobvr, const int *n, scalar *a,
                        const int *lda, scalar *w, WITH_REAL(real *wi, ) scalar *vl,
                        const int *ldvl, scalar *vr, const int *ldvr, scalar *work,
                        const int *lwork, WITH_COMPLEX(real *rwork, ) int *info, ...)
{
    static routine self = {.symbol = __func__, .driver = GEEV};
    const enum job job = is(*jobvl, 'V') || is(*jobvr, 'V') ? VECTORS : VALUES;
    if (is_ours(&self, job, *n, *n) && *lwork >= least_lwork(job, *n) &&
        PUBLIC_NAME(geevj)(JACPACK_COL_MAJOR, *jobvl, *jobvr, *n, a, *lda, w, WITH_REAL(wi, ) vl,
                           *ldvl, vr, *ldvr) == 0) {
        work[0] = (real)least_lwork(job, *n);
        report_success(&self, info);
    } else {
        forward(&self, *lwork == -1,
                WORDS(jobvl, jobvr, n, a, lda, w, WITH_REAL(wi, ) vl, ldvl, vr, ldvr, work, lwork,
                      WITH_COMPLEX(rwork, ) info, LETTER_LENGTH, LETTER_LENGTH));
    }
}
