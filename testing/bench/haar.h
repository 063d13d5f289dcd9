/* Random unitary factors with Haar's distribution, as products of reflectors of growing length:
 * G. W. Stewart, SIAM J. Numer. Anal. 17 (1980), 403. */
#ifndef JACPACK_BENCH_HAAR_H
#define JACPACK_BENCH_HAAR_H

#include "support/matrix.h"
#include "support/random.h"

typedef enum {
    SIMILARITY, /* Q A Q^H */
    CONGRUENCE, /* Q A Q^T */
    EQUIVALENCE /* Q A R */
} relation;

/* Transforms a square tridiagonal matrix in place, in about 4 n^3 / 3 multiply-adds. With `is_real`
 * the factors are orthogonal. */
void transform_randomly(relation r, bool is_real, matrix a, random_stream *stream);

#endif
