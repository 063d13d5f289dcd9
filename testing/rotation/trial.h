/* Runs a formula on lanes of random pivots. */
#ifndef JACPACK_TESTING_ROTATION_TRIAL_H
#define JACPACK_TESTING_ROTATION_TRIAL_H

#include "rotation/block.h"
#include "rotation/properties.h"

/* The samples of all lanes, as the formulas take them. */
typedef struct {
    enum problem problem;
    block a;
    surroundings outer;
    vmask turns;
} pivots;

typedef step formula(const pivots *x);

/* Every lane must have the property, and must get the same step beside any other lanes. */
void try_formula(enum problem problem, sampler *draw, formula *apply, property *check);

/* The same for a formula that heeds `turns`: an idle lane must get the identity instead. */
void try_masked_formula(enum problem problem, sampler *draw, formula *apply, property *check);

#endif
