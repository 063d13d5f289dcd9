/* The real and generalized routines on the arrays of a block. There a pencil's B follows its A, and
 * wi takes the second half of the room for complex values. */
#ifndef JACPACK_BENCH_TWIN_BLOCK_H
#define JACPACK_BENCH_TWIN_BLOCK_H

#include "twins/twin.h"

/* The call that begins at matrix `index` of c. Pencils have the type 1. */
static inline twin_call twin_call_at(const twin *t, const call *c, int64_t index)
{
    const int64_t size = (int64_t)entry_size(t);
    twin_call at = {.twin = t, .with = *c, .itype = 1, .b = c->a};
    at.with.a.data = (char *)c->a.data + index * c->a.stride * size;
    at.with.left.data = (char *)c->left.data + index * c->left.stride * size;
    at.with.right.data = (char *)c->right.data + index * c->right.stride * size;
    at.with.values.stride *= is_unitary(t->problem) ? 1 : 2;
    at.with.values.data = (real *)c->values.data + index * at.with.values.stride;
    at.wi = (real *)at.with.values.data + c->n;
    at.b.data = (char *)at.with.a.data + size * c->n * c->n;
    return at;
}

/* As precision.error_ratio. */
double twin_error_ratio(const twin *t, const call *c, int64_t index, double *input,
                        bool normalized);

#endif
