/* Arrays with guard cells, and how a call passes them at each level. The macros read the call from
 * a pointer `c`, whose arrays are `c->x`. */
#ifndef JACPACK_SUPPORT_PADDED_H
#define JACPACK_SUPPORT_PADDED_H

#include "support/call.h"

/* It holds `items` matrices for each problem, with guard cells around them. */
typedef struct {
    real *data;
    size_t size; /* in reals, with the guards */
    int parts, rows, cols, items;
    jacpack_int ld;
    int64_t stride;
} padded;

#define GUARD ((real)-77.25)

/* Allocates the data of `count` problems, given `parts` and `stride`. */
static inline void fill_with_guards(padded *x, int64_t count)
{
    x->size = (size_t)(x->stride * count * x->parts) + 1;
    x->data = allocate_zeros(x->size, sizeof(real));
    for (size_t k = 0; k < x->size; k++)
        x->data[k] = GUARD;
}

static inline int64_t count_written(const padded *x)
{
    int64_t written = 0;
    for (size_t k = 0; k < x->size; k++)
        written += x->data[k] != GUARD;
    return written;
}

/* The ways of passing a number, a matrix and a vector. */
#define DATA(array) (void *)c->x[array].data
#define FORTRAN_NUMBER(name) &c->name
#define FORTRAN_MATRIX(array) DATA(array), &c->x[array].ld
#define FORTRAN_VECTOR DATA
#define PLAIN_NUMBER(name) c->name
#define PLAIN_MATRIX(array) DATA(array), c->x[array].ld
#define PLAIN_VECTOR DATA
#define BATCH_NUMBER PLAIN_NUMBER
#define BATCH_MATRIX(array) PLAIN_MATRIX(array), c->x[array].stride
#define BATCH_VECTOR(array) DATA(array), c->x[array].stride
#define PASSED(list, how) list(how##_NUMBER, how##_MATRIX, how##_VECTOR)

/* What follows the name is RWORK, or nothing. */
#define AT_LEVEL(list, name, ...)                                                                  \
    (c->level == FORTRAN_LEVEL                                                                     \
         ? (JOIN(name, _)(PASSED(list, FORTRAN), (void *)c->work, &c->lwork __VA_ARGS__, &info),   \
            info)                                                                                  \
     : c->level == C_LEVEL ? JOIN(jacpack_, name)(c->layout, PASSED(list, PLAIN))                  \
     : c->level == WORK_LEVEL                                                                      \
         ? JOIN(JOIN(jacpack_, name), _work)(c->layout, PASSED(list, PLAIN), (void *)c->work,      \
                                             c->lwork __VA_ARGS__)                                 \
         : JOIN(JOIN(jacpack_, name), _batch)(c->layout, PASSED(list, BATCH), c->count,            \
                                              c->options, c->reports))

#endif
