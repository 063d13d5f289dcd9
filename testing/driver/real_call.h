/* The real routines, with their results in the form of the complex ones. */
#ifndef JACPACK_DRIVER_REAL_CALL_H
#define JACPACK_DRIVER_REAL_CALL_H

#include "support/decomposition.h"

static inline bool has_real_routine(problem p)
{
    return sizeof(real) <= sizeof(double) && (p == HEEVJ || p == GESVJ2 || p == GEEVJ);
}

/* The real parts of the matrix, as the last of a batch of `count` copies. */
decomposition decompose_real(problem p, matrix a, bool has_vectors, int count,
                             const jacpack_options *options);

#endif
