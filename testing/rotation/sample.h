/* Seeded random pivots, whose entries are numbers of the working precision. */
#ifndef JACPACK_TESTING_ROTATION_SAMPLE_H
#define JACPACK_TESTING_ROTATION_SAMPLE_H

#include "base/problem.h"
#include "rotation/two_by_two.h"

/* A pivot of a 4x4 matrix. */
typedef struct {
    two_by_two a;
    two_by_two columns; /* the rest of columns p and q */
    two_by_two rows;    /* the rest of rows p and q, transposed */
    enum problem problem;
    bool turns; /* false for one in four */
} sample;

typedef sample sampler(enum problem problem);

/* Real or complex, with entries of very different sizes, zeros, ties and near ties. */
sample any_pivot(enum problem problem);

/* D B D, where B is well conditioned and D spans up to the whole precision. */
sample graded_pivot(enum problem problem);

/* Entries of one size. */
sample dense_pivot(enum problem problem);

/* A normal block with well separated values, and no surroundings. */
sample normal_pivot(enum problem problem);

#endif
