/* LAPACK's drivers, in the working precision and field. Their arguments are LAPACK's. Each ends in
 * "...", where Fortran passes the lengths of the letters. */
#ifndef JACPACK_LAPACK_DRIVERS_H
#define JACPACK_LAPACK_DRIVERS_H

#include "base/precision.h"

/* The real routines say "sy" and "sp" for "he" and "hp", take no RWORK, and return complex values
 * in two arrays. */
#ifdef JACPACK_REAL
#define FULL(kind, rest) kind(sy##rest)
#define PACKED(kind, rest) kind(sp##rest)
#define WITH_COMPLEX(...)
#define WITH_REAL(...) __VA_ARGS__
#else
#define FULL(kind, rest) kind(he##rest)
#define PACKED(kind, rest) kind(hp##rest)
#define WITH_COMPLEX(...) __VA_ARGS__
#define WITH_REAL(...)
#endif

typedef api_scalar scalar;

#pragma GCC visibility push(default)

void FULL(FORTRAN_NAME, ev)(const char *jobz, const char *uplo, const int *n, scalar *a,
                            const int *lda, real *w, scalar *work, const int *lwork,
                            WITH_COMPLEX(real *rwork, ) int *info, ...);

void FULL(FORTRAN_NAME, evd)(const char *jobz, const char *uplo, const int *n, scalar *a,
                             const int *lda, real *w, scalar *work, const int *lwork,
                             WITH_COMPLEX(real *rwork, const int *lrwork, ) int *iwork,
                             const int *liwork, int *info, ...);

void FULL(FORTRAN_NAME, evr)(const char *jobz, const char *range, const char *uplo, const int *n,
                             scalar *a, const int *lda, const real *vl, const real *vu,
                             const int *il, const int *iu, const real *abstol, int *m, real *w,
                             scalar *z, const int *ldz, int *isuppz, scalar *work, const int *lwork,
                             WITH_COMPLEX(real *rwork, const int *lrwork, ) int *iwork,
                             const int *liwork, int *info, ...);

void FULL(FORTRAN_NAME, evx)(const char *jobz, const char *range, const char *uplo, const int *n,
                             scalar *a, const int *lda, const real *vl, const real *vu,
                             const int *il, const int *iu, const real *abstol, int *m, real *w,
                             scalar *z, const int *ldz, scalar *work, const int *lwork,
                             WITH_COMPLEX(real *rwork, ) int *iwork, int *ifail, int *info, ...);

void PACKED(FORTRAN_NAME, ev)(const char *jobz, const char *uplo, const int *n, scalar *ap, real *w,
                              scalar *z, const int *ldz, scalar *work,
                              WITH_COMPLEX(real *rwork, ) int *info, ...);

void PACKED(FORTRAN_NAME, evx)(const char *jobz, const char *range, const char *uplo, const int *n,
                               scalar *ap, const real *vl, const real *vu, const int *il,
                               const int *iu, const real *abstol, int *m, real *w, scalar *z,
                               const int *ldz, scalar *work, WITH_COMPLEX(real *rwork, ) int *iwork,
                               int *ifail, int *info, ...);

void FULL(FORTRAN_NAME, gv)(const int *itype, const char *jobz, const char *uplo, const int *n,
                            scalar *a, const int *lda, scalar *b, const int *ldb, real *w,
                            scalar *work, const int *lwork, WITH_COMPLEX(real *rwork, ) int *info,
                            ...);

void FORTRAN_NAME(gesvd)(const char *jobu, const char *jobvt, const int *m, const int *n, scalar *a,
                         const int *lda, real *s, scalar *u, const int *ldu, scalar *vt,
                         const int *ldvt, scalar *work, const int *lwork,
                         WITH_COMPLEX(real *rwork, ) int *info, ...);

void FORTRAN_NAME(gesdd)(const char *jobz, const int *m, const int *n, scalar *a, const int *lda,
                         real *s, scalar *u, const int *ldu, scalar *vt, const int *ldvt,
                         scalar *work, const int *lwork, WITH_COMPLEX(real *rwork, ) int *iwork,
                         int *info, ...);

void FORTRAN_NAME(geev)(const char *jobvl, const char *jobvr, const int *n, scalar *a,
                        const int *lda, scalar *w, WITH_REAL(real *wi, ) scalar *vl,
                        const int *ldvl, scalar *vr, const int *ldvr, scalar *work,
                        const int *lwork, WITH_COMPLEX(real *rwork, ) int *info, ...);

#pragma GCC visibility pop

#endif
