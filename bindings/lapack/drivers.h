/* LAPACK's drivers, in the working precision and field. Their arguments are LAPACK's. Each ends in
 * "...", where Fortran passes the lengths of the letters. */
#ifndef JACPACK_LAPACK_DRIVERS_H
#define JACPACK_LAPACK_DRIVERS_H

#include "answers.h"

/* The wheels of SciPy and NumPy each carry a LAPACK under names of its own. */
#if defined(JACPACK_NAMES_SCIPY)
#define LAPACK_NAME(name) JOIN(JOIN(scipy_, PREFIX), name##_)
typedef int32_t integer;
enum { HAS_USUAL_NAMES = false };
#elif defined(JACPACK_NAMES_NUMPY)
#define LAPACK_NAME(name) JOIN(JOIN(scipy_, PREFIX), name##_64_)
typedef int64_t integer;
enum { HAS_USUAL_NAMES = false };
#else
#define LAPACK_NAME FORTRAN_NAME
typedef int32_t integer;
enum { HAS_USUAL_NAMES = true };
#endif

#pragma GCC visibility push(default)

void FULL(LAPACK_NAME, ev)(const char *jobz, const char *uplo, const integer *n, scalar *a,
                           const integer *lda, real *w, scalar *work, const integer *lwork,
                           WITH_COMPLEX(real *rwork, ) integer *info, ...);

void FULL(LAPACK_NAME, evd)(const char *jobz, const char *uplo, const integer *n, scalar *a,
                            const integer *lda, real *w, scalar *work, const integer *lwork,
                            WITH_COMPLEX(real *rwork, const integer *lrwork, ) integer *iwork,
                            const integer *liwork, integer *info, ...);

void FULL(LAPACK_NAME, evr)(const char *jobz, const char *range, const char *uplo, const integer *n,
                            scalar *a, const integer *lda, const real *vl, const real *vu,
                            const integer *il, const integer *iu, const real *abstol, integer *m,
                            real *w, scalar *z, const integer *ldz, integer *isuppz, scalar *work,
                            const integer *lwork,
                            WITH_COMPLEX(real *rwork, const integer *lrwork, ) integer *iwork,
                            const integer *liwork, integer *info, ...);

void FULL(LAPACK_NAME, evx)(const char *jobz, const char *range, const char *uplo, const integer *n,
                            scalar *a, const integer *lda, const real *vl, const real *vu,
                            const integer *il, const integer *iu, const real *abstol, integer *m,
                            real *w, scalar *z, const integer *ldz, scalar *work,
                            const integer *lwork, WITH_COMPLEX(real *rwork, ) integer *iwork,
                            integer *ifail, integer *info, ...);

void PACKED(LAPACK_NAME, ev)(const char *jobz, const char *uplo, const integer *n, scalar *ap,
                             real *w, scalar *z, const integer *ldz, scalar *work,
                             WITH_COMPLEX(real *rwork, ) integer *info, ...);

void PACKED(LAPACK_NAME, evx)(const char *jobz, const char *range, const char *uplo,
                              const integer *n, scalar *ap, const real *vl, const real *vu,
                              const integer *il, const integer *iu, const real *abstol, integer *m,
                              real *w, scalar *z, const integer *ldz, scalar *work,
                              WITH_COMPLEX(real *rwork, ) integer *iwork, integer *ifail,
                              integer *info, ...);

void FULL(LAPACK_NAME, gv)(const integer *itype, const char *jobz, const char *uplo,
                           const integer *n, scalar *a, const integer *lda, scalar *b,
                           const integer *ldb, real *w, scalar *work, const integer *lwork,
                           WITH_COMPLEX(real *rwork, ) integer *info, ...);

void FULL(LAPACK_NAME, gvd)(const integer *itype, const char *jobz, const char *uplo,
                            const integer *n, scalar *a, const integer *lda, scalar *b,
                            const integer *ldb, real *w, scalar *work, const integer *lwork,
                            WITH_COMPLEX(real *rwork, const integer *lrwork, ) integer *iwork,
                            const integer *liwork, integer *info, ...);

void FULL(LAPACK_NAME, gvx)(const integer *itype, const char *jobz, const char *range,
                            const char *uplo, const integer *n, scalar *a, const integer *lda,
                            scalar *b, const integer *ldb, const real *vl, const real *vu,
                            const integer *il, const integer *iu, const real *abstol, integer *m,
                            real *w, scalar *z, const integer *ldz, scalar *work,
                            const integer *lwork, WITH_COMPLEX(real *rwork, ) integer *iwork,
                            integer *ifail, integer *info, ...);

void LAPACK_NAME(gesvd)(const char *jobu, const char *jobvt, const integer *m, const integer *n,
                        scalar *a, const integer *lda, real *s, scalar *u, const integer *ldu,
                        scalar *vt, const integer *ldvt, scalar *work, const integer *lwork,
                        WITH_COMPLEX(real *rwork, ) integer *info, ...);

void LAPACK_NAME(gesdd)(const char *jobz, const integer *m, const integer *n, scalar *a,
                        const integer *lda, real *s, scalar *u, const integer *ldu, scalar *vt,
                        const integer *ldvt, scalar *work, const integer *lwork,
                        WITH_COMPLEX(real *rwork, ) integer *iwork, integer *info, ...);

void LAPACK_NAME(geev)(const char *jobvl, const char *jobvr, const integer *n, scalar *a,
                       const integer *lda, scalar *w, WITH_REAL(real *wi, ) scalar *vl,
                       const integer *ldvl, scalar *vr, const integer *ldvr, scalar *work,
                       const integer *lwork, WITH_COMPLEX(real *rwork, ) integer *info, ...);

void LAPACK_NAME(geevx)(const char *balanc, const char *jobvl, const char *jobvr, const char *sense,
                        const integer *n, scalar *a, const integer *lda, scalar *w,
                        WITH_REAL(real *wi, ) scalar *vl, const integer *ldvl, scalar *vr,
                        const integer *ldvr, integer *ilo, integer *ihi, real *scale, real *abnrm,
                        real *rconde, real *rcondv, scalar *work, const integer *lwork,
                        WITH_COMPLEX(real *rwork, ) WITH_REAL(integer *iwork, ) integer *info, ...);

#pragma GCC visibility pop

#endif
