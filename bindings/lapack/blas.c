/* The BLAS routines that JACPACK calls under JACPACK_KERNEL=blas, taken from the program's own BLAS
 * when first needed. They are not exported. If this library named a BLAS as a dependency,
 * preloading it would put that one ahead of any that the program loads later. */
#include "base/blas.h"

#include "forward.h"

void COMPLEX_BLAS(rot)(int_in n, void *x, int_in incx, void *y, int_in incy, const real *c,
                       const void *s)
{
    static routine self = {.symbol = __func__};
    call_next(&self, WORDS(n, x, incx, y, incy, c, s));
}

void REAL_ROT(int_in n, void *x, int_in incx, void *y, int_in incy, const real *c, const real *s)
{
    static routine self = {.symbol = __func__};
    call_next(&self, WORDS(n, x, incx, y, incy, c, s));
}

void COMPLEX_BLAS(scal)(int_in n, const void *alpha, void *x, int_in incx)
{
    static routine self = {.symbol = __func__};
    call_next(&self, WORDS(n, alpha, x, incx));
}

void COMPLEX_BLAS(axpy)(int_in n, const void *alpha, const void *x, int_in incx, void *y,
                        int_in incy)
{
    static routine self = {.symbol = __func__};
    call_next(&self, WORDS(n, alpha, x, incx, y, incy));
}
