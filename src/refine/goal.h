/* What is asked of each value, and what a first solution gives. */
#ifndef JACPACK_REFINE_GOAL_H
#define JACPACK_REFINE_GOAL_H

#include "base/precision.h"

typedef struct {
    real accuracy; /* the relative error allowed */
    real error;    /* of a first solution, at most, relative to the largest value */
    real small;    /* a value below this share of the largest is refined; 0 for none */
} goal;

#endif
