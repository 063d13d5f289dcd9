/* The entries of geevj. */
#include "api/entries.h"

/* `wi` is NULL for a complex matrix. */
SPECIALIZED call geev_call(enum level level, int layout, char jobvl, char jobvr, jacpack_int n,
                           array a, array w, real *wi, array vl, array vr)
{
    return (call){.problem = GENERAL,
                  .level = level,
                  .layout = layout,
                  .job_left = jobvl,
                  .job_right = jobvr,
                  .m = n,
                  .n = n,
                  .a = a,
                  .values = w,
                  .imaginary = wi,
                  .left = vl,
                  .right = vr};
}

SPECIALIZED jacpack_int like_geev(enum level level, int layout, char jobvl, char jobvr,
                                  jacpack_int n, api_scalar *a, jacpack_int lda, api_scalar *w,
                                  real *wi, api_scalar *vl, jacpack_int ldvl, api_scalar *vr,
                                  jacpack_int ldvr, api_scalar *work, jacpack_int lwork)
{
    return serve_one(geev_call(level, layout, jobvl, jobvr, n, (array){a, lda, 0}, (array){w, 0, 0},
                               wi, (array){vl, ldvl, 0}, (array){vr, ldvr, 0}),
                     work, lwork);
}

#define IMAGINARY_PARTS IF_REAL(wi) IF_COMPLEX(NULL)

void FORTRAN_NAME(geevj)(const char *jobvl, const char *jobvr, const jacpack_int *n, api_scalar *a,
                         const jacpack_int *lda, api_scalar *w, IF_REAL(real *wi, ) api_scalar *vl,
                         const jacpack_int *ldvl, api_scalar *vr, const jacpack_int *ldvr,
                         api_scalar *work, const jacpack_int *lwork,
                         IF_COMPLEX(real *rwork, ) jacpack_int *info, ...)
{
    IF_COMPLEX((void)rwork;)
    *info = like_geev(LEVEL_FORTRAN, JACPACK_COL_MAJOR, *jobvl, *jobvr, *n, a, *lda, w,
                      IMAGINARY_PARTS, vl, *ldvl, vr, *ldvr, work, *lwork);
}

jacpack_int PUBLIC_NAME(geevj)(int layout, char jobvl, char jobvr, jacpack_int n, api_scalar *a,
                               jacpack_int lda, api_scalar *w, IF_REAL(real *wi, ) api_scalar *vl,
                               jacpack_int ldvl, api_scalar *vr, jacpack_int ldvr)
{
    return like_geev(LEVEL_C, layout, jobvl, jobvr, n, a, lda, w, IMAGINARY_PARTS, vl, ldvl, vr,
                     ldvr, NULL, 0);
}

jacpack_int PUBLIC_NAME(geevj_work)(int layout, char jobvl, char jobvr, jacpack_int n,
                                    api_scalar *a, jacpack_int lda, api_scalar *w,
                                    IF_REAL(real *wi, ) api_scalar *vl, jacpack_int ldvl,
                                    api_scalar *vr, jacpack_int ldvr, api_scalar *work,
                                    jacpack_int lwork IF_COMPLEX(, real *rwork))
{
    IF_COMPLEX((void)rwork;)
    return like_geev(LEVEL_WORK, layout, jobvl, jobvr, n, a, lda, w, IMAGINARY_PARTS, vl, ldvl, vr,
                     ldvr, work, lwork);
}

jacpack_int PUBLIC_NAME(geevj_batch)(int layout, char jobvl, char jobvr, jacpack_int n,
                                     api_scalar *a, jacpack_int lda, int64_t stride_a,
                                     api_scalar *w, IF_REAL(real *wi, ) int64_t stride_w,
                                     api_scalar *vl, jacpack_int ldvl, int64_t stride_vl,
                                     api_scalar *vr, jacpack_int ldvr, int64_t stride_vr,
                                     int64_t count, const jacpack_options *options,
                                     jacpack_report *reports)
{
    return serve_batch(geev_call(LEVEL_BATCH, layout, jobvl, jobvr, n, (array){a, lda, stride_a},
                                 (array){w, 0, stride_w}, IMAGINARY_PARTS,
                                 (array){vl, ldvl, stride_vl}, (array){vr, ldvr, stride_vr}),
                       count, options, reports);
}
