/* Random unitary factors with Haar's distribution, as products of reflectors of growing length:
 * G. W. Stewart, SIAM J. Numer. Anal. 17 (1980), 403. */
#ifndef JACPACK_BENCH_HAAR_H
#define JACPACK_BENCH_HAAR_H

#include "support/matrix.h"
#include "support/random.h"

typedef enum {
    SIMILARITY,      /* Q A Q^H */
    CONGRUENCE,      /* Q A Q^T */
    REAL_SIMILARITY, /* Q A Q^T with a real Q */
    EQUIVALENCE      /* Q A R */
} relation;

/* Transforms a square tridiagonal matrix in place, in about 4 n^3 / 3 multiply-adds. */
void transform_randomly(relation r, matrix a, random_stream *stream);

#endif
