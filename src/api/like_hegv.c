/* The entries of hegvj and sygvj. */
#include "api/entries.h"

#ifndef JACPACK_PRECISION_X

SPECIALIZED call hegv_call(enum level level, int layout, jacpack_int itype, char jobz, char uplo,
                           jacpack_int n, array a, array b, array w)
{
    call c = heev_call(HERMITIAN, level, layout, jobz, uplo, n, a, w);
    c.is_pencil = true;
    c.pencil_type = itype;
    c.b = b;
    return c;
}

static jacpack_int like_hegv(enum level level, int layout, jacpack_int itype, char jobz, char uplo,
                             jacpack_int n, api_scalar *a, jacpack_int lda, api_scalar *b,
                             jacpack_int ldb, real *w, api_scalar *work, jacpack_int lwork)
{
    return serve_one(hegv_call(level, layout, itype, jobz, uplo, n, (array){a, lda, 0},
                               (array){b, ldb, 0}, (array){w, 0, 0}),
                     work, lwork);
}

void HERMITIAN_NAME(FORTRAN_NAME, gvj)(const jacpack_int *itype, const char *jobz, const char *uplo,
                                       const jacpack_int *n, api_scalar *a, const jacpack_int *lda,
                                       api_scalar *b, const jacpack_int *ldb, real *w,
                                       api_scalar *work, const jacpack_int *lwork,
                                       IF_COMPLEX(real *rwork, ) jacpack_int *info, ...)
{
    IF_COMPLEX((void)rwork;)
    *info = like_hegv(LEVEL_FORTRAN, JACPACK_COL_MAJOR, *itype, *jobz, *uplo, *n, a, *lda, b, *ldb,
                      w, work, *lwork);
}

jacpack_int HERMITIAN_NAME(PUBLIC_NAME, gvj)(int layout, jacpack_int itype, char jobz, char uplo,
                                             jacpack_int n, api_scalar *a, jacpack_int lda,
                                             api_scalar *b, jacpack_int ldb, real *w)
{
    return like_hegv(LEVEL_C, layout, itype, jobz, uplo, n, a, lda, b, ldb, w, NULL, 0);
}

jacpack_int HERMITIAN_NAME(PUBLIC_NAME, gvj_work)(int layout, jacpack_int itype, char jobz,
                                                  char uplo, jacpack_int n, api_scalar *a,
                                                  jacpack_int lda, api_scalar *b, jacpack_int ldb,
                                                  real *w, api_scalar *work,
                                                  jacpack_int lwork IF_COMPLEX(, real *rwork))
{
    IF_COMPLEX((void)rwork;)
    return like_hegv(LEVEL_WORK, layout, itype, jobz, uplo, n, a, lda, b, ldb, w, work, lwork);
}

jacpack_int HERMITIAN_NAME(PUBLIC_NAME,
                           gvj_batch)(int layout, jacpack_int itype, char jobz, char uplo,
                                      jacpack_int n, api_scalar *a, jacpack_int lda,
                                      int64_t stride_a, api_scalar *b, jacpack_int ldb,
                                      int64_t stride_b, real *w, int64_t stride_w, int64_t count,
                                      const jacpack_options *options, jacpack_report *reports)
{
    return serve_batch(hegv_call(LEVEL_BATCH, layout, itype, jobz, uplo, n,
                                 (array){a, lda, stride_a}, (array){b, ldb, stride_b},
                                 (array){w, 0, stride_w}),
                       count, options, reports);
}

#endif
