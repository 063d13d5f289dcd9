/* hegv. A matrix B that is not definite is LAPACK's to report. */
#include "copies.h"
#include "entry.h"

/* A failure writes nothing. hegvj checks ITYPE and the letters. */
static bool solve(int itype, char jobz, char uplo, int n, scalar *a, int lda, scalar *b, int ldb,
                  real *w)
{
    const bool upper = is(uplo, 'U');
    room r;
    scalar *const vectors = take_room(&r, 2 * n * n + n);
    bool is_solved = false;
    if (vectors) {
        scalar *const factor = vectors + (ptrdiff_t)n * n;
        real *const values = (real *)(factor + (ptrdiff_t)n * n);
        copy_triangle(upper, n, a, lda, vectors, n);
        copy_triangle(upper, n, b, ldb, factor, n);
        is_solved = FULL(PUBLIC_NAME, gvj)(JACPACK_COL_MAJOR, itype, jobz, uplo, n, vectors, n,
                                           factor, n, values) == 0;
        if (is_solved) {
            memcpy(w, values, (size_t)n * sizeof *w);
            copy_triangle(upper, n, factor, n, b, ldb);
            copy_matrix(n, is(jobz, 'V') ? n : 0, vectors, n, a, lda);
        }
    }
    leave_room(&r);
    return is_solved;
}

void FULL(FORTRAN_NAME, gv)(const int *itype, const char *jobz, const char *uplo, const int *n,
                            scalar *a, const int *lda, scalar *b, const int *ldb, real *w,
                            scalar *work, const int *lwork, WITH_COMPLEX(real *rwork, ) int *info,
                            ...)
{
    static routine self = {.symbol = __func__, .driver = HEGV};
    if (is_ours(&self, is(*jobz, 'V') ? VECTORS : VALUES, *n, *n) && *lda >= *n && *ldb >= *n &&
        *lwork >= least_heev_lwork(*n) && solve(*itype, *jobz, *uplo, *n, a, *lda, b, *ldb, w)) {
        work[0] = (real)least_heev_lwork(*n);
        report_success(&self, info);
    } else {
        forward(&self, *lwork == -1,
                WORDS(itype, jobz, uplo, n, a, lda, b, ldb, w, work, lwork,
                      WITH_COMPLEX(rwork, ) info, LETTER_LENGTH, LETTER_LENGTH));
    }
}
