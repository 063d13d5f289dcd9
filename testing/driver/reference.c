#include "driver/reference.h"

#include "driver/digits.h"
#include "driver/wide_qr.h"

#include <stdio.h>

enum { GUARD_BITS = 32, MOST_BITS = 1 << 15 };

static int exponent_of(real x) { return ilogbl((long double)x); }

static wide *new_widened(matrix a, long bits, mpfr_t spare)
{
    wide *const x = new_wides(entry_count(a), bits);
    for (size_t k = 0; k < entry_count(a); k++) {
        set_part(x[k].re, real_part(a.data[k]), spare);
        set_part(x[k].im, imag_part(a.data[k]), spare);
    }
    return x;
}

/* A^H A */
static wide *new_gram(matrix a, long bits, mpfr_t spare)
{
    const ptrdiff_t m = a.rows, n = a.cols;
    wide *const x = new_widened(a, bits, spare), *const term = new_wides(1, bits);
    wide *const gram = new_wides((size_t)(n * n), bits);
    for (ptrdiff_t j = 0; j < n; j++)
        for (ptrdiff_t i = 0; i <= j; i++) {
            wide *const sum = &gram[i + j * n], *const image = &gram[j + i * n];
            for (ptrdiff_t k = 0; k < m; k++) {
                wide_product(term, &x[k + i * m], true, &x[k + j * m], spare);
                wide_sum(sum, sum, +1, term);
            }
            wide_copy(image, sum);
            mpfr_neg(image->im, image->im, MPFR_RNDN);
        }
    free_wides(x, entry_count(a));
    free_wides(term, 1);
    return gram;
}

static scalar rounded_value(problem p, wide *value, mpfr_t spare)
{
    if (holds(SINGULAR_VALUE_PROBLEMS, p)) {
        mpfr_abs(value->re, value->re, MPFR_RNDN);
        mpfr_sqrt(value->re, value->re, MPFR_RNDN);
    }
    return scalar_of(rounded_part(value->re, spare),
                     is_unitary(p) ? 0 : rounded_part(value->im, spare));
}

/* With enough bits for a well-conditioned value that is 2^-depth of the largest entry. */
static matrix values_to_depth(problem p, matrix a, int depth)
{
    const bool squares = holds(SINGULAR_VALUE_PROBLEMS, p);
    const long bits = (squares ? 2L : 1L) * depth - exponent_of(EPSILON) + GUARD_BITS;
    const int n = a.cols;
    if (bits > MOST_BITS) {
        fputs("the reference cannot resolve the values\n", stderr);
        exit(EXIT_FAILURE);
    }
    mpfr_t spare;
    mpfr_init2(spare, bits);
    wide *const b = squares ? new_gram(a, bits, spare) : new_widened(a, bits, spare);
    find_wide_values(n, b, is_unitary(p));
    const matrix values = new_matrix(n, 1);
    for (ptrdiff_t j = 0; j < n; j++)
        values.data[j] = rounded_value(p, &b[j + j * n], spare);
    free_wides(b, (size_t)n * (size_t)n);
    mpfr_clear(spare);
    return values;
}

/* Sets the values under the floor to zero. Returns whether the others lie within the depth. */
static bool lie_within(matrix values, real unit, real floor, int depth)
{
    bool all = true;
    for (int j = 0; j < values.rows; j++) {
        const real share = worse(largest_part(values.data[j]) / unit, floor);
        if (share == floor)
            values.data[j] = 0;
        all &= share > 0 && -exponent_of(share) <= depth;
    }
    return all;
}

/* Deep enough that no entry is lost beside the largest. */
static int first_depth(matrix a)
{
    const real unit = unit_of(a);
    real least = unit;
    for (size_t k = 0; k < entry_count(a); k++)
        if (largest_part(a.data[k]) > 0 && largest_part(a.data[k]) < least)
            least = largest_part(a.data[k]);
    return exponent_of(unit) - exponent_of(least) - exponent_of(EPSILON) + 8;
}

/* The iteration is backward stable, which is enough for a Hermitian matrix. The values of any other
 * are believed when twice the depth leaves them as they were. */
matrix reference_values(problem p, matrix a, bool is_graded)
{
    const matrix tall = a.rows < a.cols ? transpose_of(a) : copy_of(a);
    matrix before = new_matrix(0, 1);
    for (int depth = first_depth(a);; depth *= 2) {
        const matrix values = values_to_depth(p, tall, depth);
        const bool is_deep = lie_within(values, unit_of(a), is_graded ? 0 : least_share(), depth);
        const bool is_settled =
            is_unitary(p) ||
            (before.rows > 0 && worst_relative_error(before, values, 0) <= EPSILON);
        free_matrix(before);
        before = values;
        if (is_deep && is_settled)
            break;
    }
    free_matrix(tall);
    if (is_unitary(p))
        sort_real_values(before);
    return before;
}

/* A value is zero if it is far under the least of the others, with bits for any product of entries.
 */
real error_against_reference(problem p, matrix a, matrix values, real limit)
{
    const matrix tall = a.rows < a.cols ? transpose_of(a) : copy_of(a);
    real least = unit_of(a), error = INFINITY;
    bool has_zero = false;
    for (int j = 0; j < values.rows; j++) {
        const real size = largest_part(values.data[j]);
        has_zero |= size == 0;
        least = size > 0 && size < least ? size : least;
    }
    int depth =
        exponent_of(unit_of(a)) - exponent_of(least) + 8 + (has_zero ? 2 * first_depth(a) : 0);
    for (; !(error <= limit) && depth < MOST_BITS / 2 - 256; depth = 2 * depth + 64) {
        const matrix exact = values_to_depth(p, tall, depth);
        for (int j = 0; has_zero && j < exact.rows; j++)
            if (largest_part(exact.data[j]) <= least * least_share())
                exact.data[j] = 0;
        error = worst_relative_error(values, exact, 0);
        free_matrix(exact);
    }
    free_matrix(tall);
    return error;
}
