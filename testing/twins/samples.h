/* Test matrices, after those of LAPACK's ddrvst, ddrvbd, ddrvev and ddrvsg. Those of a real routine
 * are stored as complex ones with no imaginary parts. */
#ifndef JACPACK_TWINS_SAMPLES_H
#define JACPACK_TWINS_SAMPLES_H

#include "support/matrix.h"
#include "twins/twin.h"

typedef struct {
    int m, n;
} shape;

typedef struct {
    const char *type;
    matrix a, b;           /* b is a pencil's alone; its values are in [1/2, 2] */
    bool may_be_defective; /* or nearly so */
} sample;

enum { MOST_TYPES = 128 };

/* One sample of each type that suits the routine. Returns their number. */
int sample_each_type(const twin *t, shape size, sample samples[MOST_TYPES]);

/* Takes the name of a type of samples.c, or of one that support/matrix_types.c fills entry by
 * entry. */
sample new_sample(const twin *t, const char *type, shape size);
void free_samples(int count, const sample samples[]);

/* A new positive definite matrix whose values fall geometrically from `first` to `last`. */
matrix new_definite(const twin *t, int n, real first, real last);

/* A new column of powers of two from 1 to 2^-span: falling, rising or in any order. */
matrix new_grading(int count, int span);

/* A <- diag(left) A diag(right) */
void grade(matrix a, matrix left, matrix right);

void multiply(matrix a, real factor);

#endif
