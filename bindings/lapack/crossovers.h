/* The sizes at which JACPACK is the faster. */
#ifndef JACPACK_LAPACK_CROSSOVERS_H
#define JACPACK_LAPACK_CROSSOVERS_H

#include "routine.h"

#include <stdint.h>

/* "Few" is fewer than half, by index; JACPACK finds all the same. FULL_VECTORS are those of an SVD
 * that is not square, with all of the longer ones. */
enum job { VALUES, VECTORS, FEW_VALUES, FEW_VECTORS, INTERVAL, FULL_VECTORS };

bool is_faster(enum driver driver, bool is_complex, enum job job, int64_t m, int64_t n);

/* Above this size LAPACK is the faster for a few values of a tridiagonal matrix. */
enum { LARGEST_CHAIN = 8 };

/* Whether that is left to it: not if the environment has set the limit, or asks for more digits. */
bool may_choose_by_matrix(void);

#endif
