/* Complex numbers of any precision, on MPFR. */
#ifndef JACPACK_DRIVER_WIDE_H
#define JACPACK_DRIVER_WIDE_H

#include "support/matrix.h"

#include <mpfr.h>
#include <stdlib.h>

typedef struct {
    mpfr_t re, im;
} wide;

/* An array of zeros. */
static inline wide *new_wides(size_t count, long bits)
{
    wide *const x = allocate_zeros(count, sizeof(wide));
    for (size_t k = 0; k < count; k++) {
        mpfr_inits2(bits, x[k].re, x[k].im, (mpfr_ptr)NULL);
        mpfr_set_zero(x[k].re, 1);
        mpfr_set_zero(x[k].im, 1);
    }
    return x;
}

static inline void free_wides(wide *x, size_t count)
{
    for (size_t k = 0; k < count; k++)
        mpfr_clears(x[k].re, x[k].im, (mpfr_ptr)NULL);
    free(x);
}

/* Two long doubles hold any real. */
static inline void set_part(mpfr_t to, real x, mpfr_t spare)
{
    const long double high = (long double)x;
    mpfr_set_ld(to, high, MPFR_RNDN);
    mpfr_set_ld(spare, (long double)(x - (real)high), MPFR_RNDN);
    mpfr_add(to, to, spare, MPFR_RNDN);
}

static inline real rounded_part(const mpfr_t x, mpfr_t spare)
{
    const long double high = mpfr_get_ld(x, MPFR_RNDN);
    mpfr_set_ld(spare, high, MPFR_RNDN);
    mpfr_sub(spare, x, spare, MPFR_RNDN);
    return (real)high + (real)mpfr_get_ld(spare, MPFR_RNDN);
}

static inline void wide_copy(wide *z, const wide *x)
{
    mpfr_set(z->re, x->re, MPFR_RNDN);
    mpfr_set(z->im, x->im, MPFR_RNDN);
}

/* z = x + y or x - y, as `sign` says. */
static inline void wide_sum(wide *z, const wide *x, int sign, const wide *y)
{
    (sign > 0 ? mpfr_add : mpfr_sub)(z->re, x->re, y->re, MPFR_RNDN);
    (sign > 0 ? mpfr_add : mpfr_sub)(z->im, x->im, y->im, MPFR_RNDN);
}

static inline void wide_scale(wide *z, const wide *x, const mpfr_t r)
{
    mpfr_mul(z->re, x->re, r, MPFR_RNDN);
    mpfr_mul(z->im, x->im, r, MPFR_RNDN);
}

/* z = x y or conj(x) y, where z is neither. */
static inline void wide_product(wide *z, const wide *x, bool conjugated, const wide *y,
                                mpfr_t spare)
{
    mpfr_mul(z->re, x->re, y->re, MPFR_RNDN);
    mpfr_mul(spare, x->im, y->im, MPFR_RNDN);
    (conjugated ? mpfr_add : mpfr_sub)(z->re, z->re, spare, MPFR_RNDN);
    mpfr_mul(z->im, x->re, y->im, MPFR_RNDN);
    mpfr_mul(spare, x->im, y->re, MPFR_RNDN);
    (conjugated ? mpfr_sub : mpfr_add)(z->im, z->im, spare, MPFR_RNDN);
}

static inline void wide_modulus(mpfr_t r, const wide *x)
{
    mpfr_fmma(r, x->re, x->re, x->im, x->im, MPFR_RNDN);
    mpfr_sqrt(r, r, MPFR_RNDN);
}

/* The binary exponent of the larger part. That of zero is below all others. */
enum { EXPONENT_OF_ZERO = -(1 << 28) };
static inline int wide_exponent(const wide *x)
{
    return greater(mpfr_zero_p(x->re) ? EXPONENT_OF_ZERO : (int)mpfr_get_exp(x->re),
                   mpfr_zero_p(x->im) ? EXPONENT_OF_ZERO : (int)mpfr_get_exp(x->im));
}

#endif
