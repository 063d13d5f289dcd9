/* The sizes at which JACPACK is the faster. */
#ifndef JACPACK_LAPACK_CROSSOVERS_H
#define JACPACK_LAPACK_CROSSOVERS_H

#include "routine.h"

/* "Few" is an interval, or fewer than half by index. JACPACK finds all the same. */
enum job { VALUES, VECTORS, FEW_VALUES, FEW_VECTORS, JOBS };

bool is_faster(enum driver driver, bool is_complex, enum job job, int m, int n);

#endif
