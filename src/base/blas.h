/* The BLAS and LAPACK routines that the library calls, in the working precision. None of them takes
 * a buffer or sums in threads. Complex arrays are `void *`: any pairs of reals. */
#ifndef JACPACK_BASE_BLAS_H
#define JACPACK_BASE_BLAS_H

#include "base/blas_suffix.h"
#include "base/precision.h"

typedef const jacpack_int *int_in;

void xerbla_(const char *name, int_in position, size_t) BLAS_SYMBOL(xerbla_);

#ifdef JACPACK_NO_BLAS
#define HAS_BLAS false
#else

/* True, in an object of its own. A library that holds a copy of this one, and must call no BLAS,
 * defines it as false: the sweeps then make all their updates themselves. */
extern const bool jacpack_private_has_blas;
#define HAS_BLAS jacpack_private_has_blas

#define COMPLEX_BLAS(name) JOIN(COMPLEX_PREFIX, name##_)
#ifdef JACPACK_PRECISION_C
#define REAL_ROT csrot_
#else
#define REAL_ROT zdrot_
#endif

void COMPLEX_BLAS(rot)(int_in n, void *x, int_in incx, void *y, int_in incy, const real *c,
                       const void *s) BLAS_SYMBOL(COMPLEX_BLAS(rot));
void REAL_ROT(int_in n, void *x, int_in incx, void *y, int_in incy, const real *c, const real *s)
    BLAS_SYMBOL(REAL_ROT);
void COMPLEX_BLAS(scal)(int_in n, const void *alpha, void *x, int_in incx)
    BLAS_SYMBOL(COMPLEX_BLAS(scal));
void COMPLEX_BLAS(axpy)(int_in n, const void *alpha, const void *x, int_in incx, void *y,
                        int_in incy) BLAS_SYMBOL(COMPLEX_BLAS(axpy));

#endif
#endif
