/* The entries of the routines that take the arguments of zheev or dsyev. */
#include "api/entries.h"

SPECIALIZED jacpack_int like_heev(enum problem problem, enum level level, int layout, char jobz,
                                  char uplo, jacpack_int n, api_scalar *a, jacpack_int lda, void *w,
                                  api_scalar *work, jacpack_int lwork)
{
    return serve_one(
        heev_call(problem, level, layout, jobz, uplo, n, (array){a, lda, 0}, (array){w, 0, 0}),
        work, lwork);
}

static jacpack_int like_heev_batch(enum problem problem, int layout, char jobz, char uplo,
                                   jacpack_int n, array a, array w, int64_t count,
                                   const jacpack_options *options, jacpack_report *reports)
{
    return serve_batch(heev_call(problem, LEVEL_BATCH, layout, jobz, uplo, n, a, w), count, options,
                       reports);
}

void HERMITIAN_NAME(FORTRAN_NAME, evj)(const char *jobz, const char *uplo, const jacpack_int *n,
                                       api_scalar *a, const jacpack_int *lda, real *w,
                                       api_scalar *work, const jacpack_int *lwork,
                                       IF_COMPLEX(real *rwork, ) jacpack_int *info, ...)
{
    IF_COMPLEX((void)rwork;)
    *info = like_heev(HERMITIAN, LEVEL_FORTRAN, JACPACK_COL_MAJOR, *jobz, *uplo, *n, a, *lda, w,
                      work, *lwork);
}

jacpack_int HERMITIAN_NAME(PUBLIC_NAME, evj)(int layout, char jobz, char uplo, jacpack_int n,
                                             api_scalar *a, jacpack_int lda, real *w)
{
    return like_heev(HERMITIAN, LEVEL_C, layout, jobz, uplo, n, a, lda, w, NULL, 0);
}

jacpack_int HERMITIAN_NAME(PUBLIC_NAME, evj_work)(int layout, char jobz, char uplo, jacpack_int n,
                                                  api_scalar *a, jacpack_int lda, real *w,
                                                  api_scalar *work,
                                                  jacpack_int lwork IF_COMPLEX(, real *rwork))
{
    IF_COMPLEX((void)rwork;)
    return like_heev(HERMITIAN, LEVEL_WORK, layout, jobz, uplo, n, a, lda, w, work, lwork);
}

jacpack_int HERMITIAN_NAME(PUBLIC_NAME, evj_batch)(int layout, char jobz, char uplo, jacpack_int n,
                                                   api_scalar *a, jacpack_int lda, int64_t stride_a,
                                                   real *w, int64_t stride_w, int64_t count,
                                                   const jacpack_options *options,
                                                   jacpack_report *reports)
{
    return like_heev_batch(HERMITIAN, layout, jobz, uplo, n, (array){a, lda, stride_a},
                           (array){w, 0, stride_w}, count, options, reports);
}

#ifndef JACPACK_REAL

void FORTRAN_NAME(takagij)(const char *jobz, const char *uplo, const jacpack_int *n, api_complex *a,
                           const jacpack_int *lda, real *w, api_complex *work,
                           const jacpack_int *lwork, real *rwork, jacpack_int *info, ...)
{
    (void)rwork;
    *info = like_heev(TAKAGI, LEVEL_FORTRAN, JACPACK_COL_MAJOR, *jobz, *uplo, *n, a, *lda, w, work,
                      *lwork);
}

jacpack_int PUBLIC_NAME(takagij)(int layout, char jobz, char uplo, jacpack_int n, api_complex *a,
                                 jacpack_int lda, real *w)
{
    return like_heev(TAKAGI, LEVEL_C, layout, jobz, uplo, n, a, lda, w, NULL, 0);
}

jacpack_int PUBLIC_NAME(takagij_work)(int layout, char jobz, char uplo, jacpack_int n,
                                      api_complex *a, jacpack_int lda, real *w, api_complex *work,
                                      jacpack_int lwork, real *rwork)
{
    (void)rwork;
    return like_heev(TAKAGI, LEVEL_WORK, layout, jobz, uplo, n, a, lda, w, work, lwork);
}

jacpack_int PUBLIC_NAME(takagij_batch)(int layout, char jobz, char uplo, jacpack_int n,
                                       api_complex *a, jacpack_int lda, int64_t stride_a, real *w,
                                       int64_t stride_w, int64_t count,
                                       const jacpack_options *options, jacpack_report *reports)
{
    return like_heev_batch(TAKAGI, layout, jobz, uplo, n, (array){a, lda, stride_a},
                           (array){w, 0, stride_w}, count, options, reports);
}

void FORTRAN_NAME(syevj)(const char *jobz, const char *uplo, const jacpack_int *n, api_complex *a,
                         const jacpack_int *lda, api_complex *w, api_complex *work,
                         const jacpack_int *lwork, real *rwork, jacpack_int *info, ...)
{
    (void)rwork;
    *info = like_heev(SYMMETRIC, LEVEL_FORTRAN, JACPACK_COL_MAJOR, *jobz, *uplo, *n, a, *lda, w,
                      work, *lwork);
}

jacpack_int PUBLIC_NAME(syevj)(int layout, char jobz, char uplo, jacpack_int n, api_complex *a,
                               jacpack_int lda, api_complex *w)
{
    return like_heev(SYMMETRIC, LEVEL_C, layout, jobz, uplo, n, a, lda, w, NULL, 0);
}

jacpack_int PUBLIC_NAME(syevj_work)(int layout, char jobz, char uplo, jacpack_int n, api_complex *a,
                                    jacpack_int lda, api_complex *w, api_complex *work,
                                    jacpack_int lwork, real *rwork)
{
    (void)rwork;
    return like_heev(SYMMETRIC, LEVEL_WORK, layout, jobz, uplo, n, a, lda, w, work, lwork);
}

jacpack_int PUBLIC_NAME(syevj_batch)(int layout, char jobz, char uplo, jacpack_int n,
                                     api_complex *a, jacpack_int lda, int64_t stride_a,
                                     api_complex *w, int64_t stride_w, int64_t count,
                                     const jacpack_options *options, jacpack_report *reports)
{
    return like_heev_batch(SYMMETRIC, layout, jobz, uplo, n, (array){a, lda, stride_a},
                           (array){w, 0, stride_w}, count, options, reports);
}

#endif
