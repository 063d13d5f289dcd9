/* How wrong a result is, in the precision of the file that includes this. */
#ifndef JACPACK_BENCH_CHECK_H
#define JACPACK_BENCH_CHECK_H

#include "support/ratios.h"

/* Values without vectors have no residual, but their squares sum to the trace of A^2, or of A^H A.
 * Whatever an iteration leaves off the diagonal is missing from that sum. */
static inline real trace_ratio(problem p, matrix a, matrix values)
{
    const bool singular = p == TAKAGIJ || p == GESVJ2;
    scalar difference = 0;
    real squared_norm = 0;
    for (int j = 0; j < a.cols; j++) {
        difference += values.data[j] * values.data[j];
        for (int i = 0; i < a.rows; i++) {
            const scalar z = *entry(a, i, j);
            difference -= z * (singular ? conjugate(z) : *entry(a, j, i));
            squared_norm += squared_modulus(z);
        }
    }
    return modulus(difference) / (2 * squared_norm * (real)a.rows * EPSILON);
}

/* Only with `normalized` must the vectors of geevj be scaled as zgeev scales them. */
static inline real worst_ratio(matrix a, const decomposition *d, bool normalized)
{
    if (!d->left.data && !d->right.data)
        return trace_ratio(d->problem, a, d->values);
    const real ratio = residual_ratio(a, d);
    return normalized || d->problem != GEEVJ ? worse(ratio, vectors_ratio(d)) : ratio;
}

#endif
