/* What a part of the driver is made of: cases (problem x type x shape) and expectations. */
#ifndef JACPACK_DRIVER_CASES_H
#define JACPACK_DRIVER_CASES_H

#include "support/matrix_types.h"
#include "support/mix.h"

typedef enum { QUICK, STANDARD, FULL } effort;

/* A list of shapes ends with END_OF_SHAPES. Those that are not square are for gesvj2 alone. */
typedef struct {
    int rows, cols;
} shape;
/* clang-format off */
#define END_OF_SHAPES {-1, -1}
/* clang-format on */

/* What the command line asks for. */
typedef struct {
    const char *program, *part, *effort_name;
    effort effort;
    problem_set problems;
    const matrix_type *type; /* NULL: all */
    shape shape;             /* negative: all */
    unsigned long long seed;
} request;
extern request asked;

typedef struct {
    problem problem;
    const matrix_type *type;
    int rows, cols;
    random_stream stream; /* depends on the seed and on the fields above alone */
} test_case;

/* Runs a test on each case that was asked for. `types` is a list of names with spaces between,
 * or NULL for all. Short of full effort, only a sample of the large cases is run. */
void for_each_case(problem_set problems, const char *types, const shape shapes[],
                   void (*test)(test_case *));

/* Whether a list of names with spaces between has this one. */
bool is_listed(const char *name, const char *list);

/* For parts that take any shape: the one that was asked for, or else these. */
const shape *asked_shape_or(const shape shapes[]);

static inline matrix draw(test_case *t)
{
    return generate(t->type, t->problem, t->rows, t->cols, &t->stream);
}

/* Changes each entry by 1e-4 of itself. */
static inline void perturb(test_case *t, matrix a)
{
    for (size_t k = 0; k < entry_count(a); k++)
        a.data[k] *= 1 + random_phase(&t->stream) / 10000;
    impose_symmetry(t->problem, a);
}

static inline int by_effort(int quick, int standard, int full)
{
    return asked.effort == QUICK ? quick : asked.effort == STANDARD ? standard : full;
}

/* Quadruple precision is emulated, at over a hundred times the cost. */
enum { IS_EMULATED = sizeof(real) > sizeof(double) };

/* For tests that make hundreds of calls a case. */
static inline bool affords_large_cases(void) { return by_effort(false, !IS_EMULATED, true); }

/* Says what the case is doing, for the messages of the expectations that follow. */
__attribute__((format(printf, 1, 2))) void describe(const char *format, ...);

/* Returns `holds_true`. A failure prints the case, the message and a command that repeats it. */
__attribute__((format(printf, 2, 3))) bool expect(bool holds_true, const char *format, ...);

extern long expectation_count, failure_count;

#endif
