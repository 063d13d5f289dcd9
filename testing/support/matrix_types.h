/* The types of test matrices. Each exists at every size and shape; recipes/ says how. */
#ifndef JACPACK_SUPPORT_MATRIX_TYPES_H
#define JACPACK_SUPPORT_MATRIX_TYPES_H

#include "support/matrix.h"
#include "support/problem.h"
#include "support/random.h"

#define matrix_types SUPPORT_NAME(matrix_types)
#define type_named SUPPORT_NAME(type_named)
#define generate SUPPORT_NAME(generate)
#define rescale SUPPORT_NAME(rescale)

struct draft;

typedef struct {
    const char *name;
    problem_set problems;  /* those that the type is made for */
    problem_set defective; /* those for which it can be defective, or nearly so */
    problem_set graded;    /* those for which every value counts, however small; none is zero */
    bool has_holes;        /* zeros make some values far smaller than the entries suggest */
    bool cancels; /* a value may rest on an exact cancellation: it is then right, but flagged */

    /* The recipe: an entry at a time, a value at a time (then mixed), or the whole at once. */
    scalar (*entry_at)(struct draft *draft, int i, int j);
    scalar (*value_at)(struct draft *draft, int i);
    void (*fill)(struct draft *draft);
} matrix_type;

/* The list ends with a type whose name is NULL. */
extern const matrix_type matrix_types[];

/* NULL if there is none. */
const matrix_type *type_named(const char *name);

/* A new matrix with both triangles filled. Only gesvj2 may have rows != cols. */
matrix generate(const matrix_type *type, problem p, int rows, int cols, random_stream *stream);

typedef enum { UNSCALED, NEAR_UNDERFLOW, SUBNORMAL, NEAR_OVERFLOW } scaling;
enum { SCALING_COUNT = NEAR_OVERFLOW + 1 };

static inline const char *scaling_name(scaling s)
{
    static const char *const names[] = {"unscaled", "near underflow", "subnormal", "near overflow"};
    return names[s];
}

/* Moves a matrix to an end of the range. Its values stay representable. */
void rescale(matrix a, scaling s);

#endif
