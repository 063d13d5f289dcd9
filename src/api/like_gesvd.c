/* The entries of gesvj2. superb is never used. */
#include "api/entries.h"

SPECIALIZED call gesvd_call(enum level level, int layout, char jobu, char jobvt, jacpack_int m,
                            jacpack_int n, array a, array s, array u, array vt)
{
    return (call){.problem = SVD,
                  .level = level,
                  .layout = layout,
                  .job_left = jobu,
                  .job_right = jobvt,
                  .m = m,
                  .n = n,
                  .a = a,
                  .values = s,
                  .left = u,
                  .right = vt};
}

SPECIALIZED jacpack_int like_gesvd(enum level level, int layout, char jobu, char jobvt,
                                   jacpack_int m, jacpack_int n, api_scalar *a, jacpack_int lda,
                                   real *s, api_scalar *u, jacpack_int ldu, api_scalar *vt,
                                   jacpack_int ldvt, api_scalar *work, jacpack_int lwork)
{
    return serve_one(gesvd_call(level, layout, jobu, jobvt, m, n, (array){a, lda, 0},
                                (array){s, 0, 0}, (array){u, ldu, 0}, (array){vt, ldvt, 0}),
                     work, lwork);
}

void FORTRAN_NAME(gesvj2)(const char *jobu, const char *jobvt, const jacpack_int *m,
                          const jacpack_int *n, api_scalar *a, const jacpack_int *lda, real *s,
                          api_scalar *u, const jacpack_int *ldu, api_scalar *vt,
                          const jacpack_int *ldvt, api_scalar *work, const jacpack_int *lwork,
                          IF_COMPLEX(real *rwork, ) jacpack_int *info, ...)
{
    IF_COMPLEX((void)rwork;)
    *info = like_gesvd(LEVEL_FORTRAN, JACPACK_COL_MAJOR, *jobu, *jobvt, *m, *n, a, *lda, s, u, *ldu,
                       vt, *ldvt, work, *lwork);
}

jacpack_int PUBLIC_NAME(gesvj2)(int layout, char jobu, char jobvt, jacpack_int m, jacpack_int n,
                                api_scalar *a, jacpack_int lda, real *s, api_scalar *u,
                                jacpack_int ldu, api_scalar *vt, jacpack_int ldvt, real *superb)
{
    (void)superb;
    return like_gesvd(LEVEL_C, layout, jobu, jobvt, m, n, a, lda, s, u, ldu, vt, ldvt, NULL, 0);
}

jacpack_int PUBLIC_NAME(gesvj2_work)(int layout, char jobu, char jobvt, jacpack_int m,
                                     jacpack_int n, api_scalar *a, jacpack_int lda, real *s,
                                     api_scalar *u, jacpack_int ldu, api_scalar *vt,
                                     jacpack_int ldvt, api_scalar *work,
                                     jacpack_int lwork IF_COMPLEX(, real *rwork))
{
    IF_COMPLEX((void)rwork;)
    return like_gesvd(LEVEL_WORK, layout, jobu, jobvt, m, n, a, lda, s, u, ldu, vt, ldvt, work,
                      lwork);
}

jacpack_int PUBLIC_NAME(gesvj2_batch)(int layout, char jobu, char jobvt, jacpack_int m,
                                      jacpack_int n, api_scalar *a, jacpack_int lda,
                                      int64_t stride_a, real *s, int64_t stride_s, api_scalar *u,
                                      jacpack_int ldu, int64_t stride_u, api_scalar *vt,
                                      jacpack_int ldvt, int64_t stride_vt, int64_t count,
                                      const jacpack_options *options, jacpack_report *reports)
{
    return serve_batch(gesvd_call(LEVEL_BATCH, layout, jobu, jobvt, m, n, (array){a, lda, stride_a},
                                  (array){s, 0, stride_s}, (array){u, ldu, stride_u},
                                  (array){vt, ldvt, stride_vt}),
                       count, options, reports);
}
