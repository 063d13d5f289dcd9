/* The BLAS and LAPACK routines that the library calls, in the working precision, with Fortran's
 * hidden string lengths. Complex arrays are `void *`: any pairs of reals. */
#ifndef JACPACK_BASE_BLAS_H
#define JACPACK_BASE_BLAS_H

#include "base/blas_suffix.h"
#include "base/precision.h"

typedef const jacpack_int *int_in;

void xerbla_(const char *name, int_in position, size_t) BLAS_SYMBOL(xerbla_);

#ifndef JACPACK_NO_BLAS

#ifdef JACPACK_PRECISION_C
#define REAL_ROT csrot_
#else
#define REAL_ROT zdrot_
#endif

void FORTRAN_NAME(rot)(int_in n, void *x, int_in incx, void *y, int_in incy, const real *c,
                       const void *s) BLAS_SYMBOL(FORTRAN_NAME(rot));
void REAL_ROT(int_in n, void *x, int_in incx, void *y, int_in incy, const real *c, const real *s)
    BLAS_SYMBOL(REAL_ROT);
void FORTRAN_NAME(scal)(int_in n, const void *alpha, void *x, int_in incx)
    BLAS_SYMBOL(FORTRAN_NAME(scal));
void FORTRAN_NAME(axpy)(int_in n, const void *alpha, const void *x, int_in incx, void *y,
                        int_in incy) BLAS_SYMBOL(FORTRAN_NAME(axpy));
void FORTRAN_NAME(gemv)(const char *trans, int_in m, int_in n, const void *alpha, const void *a,
                        int_in lda, const void *x, int_in incx, const void *beta, void *y,
                        int_in incy, size_t) BLAS_SYMBOL(FORTRAN_NAME(gemv));
void FORTRAN_NAME(gerc)(int_in m, int_in n, const void *alpha, const void *x, int_in incx,
                        const void *y, int_in incy, void *a, int_in lda)
    BLAS_SYMBOL(FORTRAN_NAME(gerc));
void FORTRAN_NAME(gemm)(const char *transa, const char *transb, int_in m, int_in n, int_in k,
                        const void *alpha, const void *a, int_in lda, const void *b, int_in ldb,
                        const void *beta, void *c, int_in ldc, size_t, size_t)
    BLAS_SYMBOL(FORTRAN_NAME(gemm));

void FORTRAN_NAME(gebal)(const char *job, int_in n, void *a, int_in lda, jacpack_int *ilo,
                         jacpack_int *ihi, real *scale, jacpack_int *info, size_t)
    BLAS_SYMBOL(FORTRAN_NAME(gebal));
void FORTRAN_NAME(gebak)(const char *job, const char *side, int_in n, int_in ilo, int_in ihi,
                         const real *scale, int_in m, void *v, int_in ldv, jacpack_int *info,
                         size_t, size_t) BLAS_SYMBOL(FORTRAN_NAME(gebak));
void FORTRAN_NAME(gehrd)(int_in n, int_in ilo, int_in ihi, void *a, int_in lda, void *tau,
                         void *work, int_in lwork, jacpack_int *info)
    BLAS_SYMBOL(FORTRAN_NAME(gehrd));
void FORTRAN_NAME(unghr)(int_in n, int_in ilo, int_in ihi, void *a, int_in lda, const void *tau,
                         void *work, int_in lwork, jacpack_int *info)
    BLAS_SYMBOL(FORTRAN_NAME(unghr));
void FORTRAN_NAME(hseqr)(const char *job, const char *compz, int_in n, int_in ilo, int_in ihi,
                         void *h, int_in ldh, void *w, void *z, int_in ldz, void *work,
                         int_in lwork, jacpack_int *info, size_t, size_t)
    BLAS_SYMBOL(FORTRAN_NAME(hseqr));
void FORTRAN_NAME(trevc)(const char *side, const char *howmny, int_in select, int_in n, void *t,
                         int_in ldt, void *vl, int_in ldvl, void *vr, int_in ldvr, int_in mm,
                         jacpack_int *m, void *work, real *rwork, jacpack_int *info, size_t, size_t)
    BLAS_SYMBOL(FORTRAN_NAME(trevc));

#endif
#endif
