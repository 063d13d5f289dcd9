/* When a pivot is negligible. */
#ifndef JACPACK_ROTATION_THRESHOLDS_H
#define JACPACK_ROTATION_THRESHOLDS_H

#include "base/vector.h"

/* Squares, to be compared with squared pivots. */
typedef struct {
    vreal tolerance; /* relative to the diagonal */
    vreal floor;     /* absolute: rounding noise, or underflow */
} thresholds;

#endif
