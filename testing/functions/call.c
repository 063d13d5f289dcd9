#include "functions/call.h"

#include <stdlib.h>

static void allocate(const function_call *c, padded *x, int parts, int rows, int cols, int items)
{
    const bool by_rows = c->layout == JACPACK_ROW_MAJOR;
    const bool is_parameter = x == &c->x[T] || x == &c->x[DT];
    *x = (padded){.parts = parts, .rows = rows, .cols = cols, .items = items};
    x->ld = (by_rows ? cols : rows) + !is_parameter;
    x->stride = (int64_t)x->ld * (by_rows ? rows : cols) * items + 3;
    fill_with_guards(x, c->count);
}

void allocate_arrays(function_call *c)
{
    const int m = (int)c->m, n = (int)c->n, k = (int)c->k, changes = c->trans ? k : 0;
    const bool has_none = c->family == POLJ || c->func == 'L' || c->func == 'S';
    const int parameters = has_none ? 0 : c->func == 'C' || c->func == 'Q' ? 2 : 1;
    const int order = c->family != POLJ || c->part == 'N' ? 0 : c->part == 'L' ? m : n;
    allocate(c, &c->x[A], c->parts, m, n, 1);
    allocate(c, &c->x[T], c->family == FUNJ ? c->parts : 1, parameters, 1, k);
    allocate(c, &c->x[DA], c->parts, m, n, changes);
    allocate(c, &c->x[DT], c->parts, c->family == FUNJ ? parameters : 0, 1, changes);
    allocate(c, &c->x[FIRST], c->parts, c->family == PINJ ? n : m, c->family == PINJ ? m : n, k);
    allocate(c, &c->x[SECOND], c->parts, order, order, k);
}

void free_arrays(function_call *c)
{
    for (int array = 0; array < ARRAYS; array++)
        free(c->x[array].data);
}

bool is_output(const function_call *c, int array)
{
    return c->trans == 'C' ? array == DA || array == DT : array >= FIRST;
}

real *place_of(const function_call *c, int array, int64_t b, int r, int i, int j)
{
    const padded *const x = &c->x[array];
    const int64_t offset = c->layout == JACPACK_ROW_MAJOR ? (r * x->rows + i) * (int64_t)x->ld + j
                                                          : (r * x->cols + j) * (int64_t)x->ld + i;
    return x->data + (b * x->stride + offset) * x->parts;
}

#define FUNJ_LIST(N, M, V) N(func), N(part), N(n), N(k), M(A), V(T), M(FIRST)
#define FUNDJ_LIST(N, M, V)                                                                        \
    N(func), N(trans), N(part), N(n), N(k), M(A), V(T), M(DA), V(DT), M(FIRST)
#define POLJ_LIST(N, M, V) N(func), N(part), N(m), N(n), M(A), M(FIRST), M(SECOND)
#define POLDJ_LIST(N, M, V)                                                                        \
    N(func), N(part), N(trans), N(m), N(n), N(k), M(A), M(DA), M(FIRST), M(SECOND)
#define PINJ_LIST(N, M, V) N(m), N(n), N(k), M(A), V(T), M(FIRST)
#define PINDJ_LIST(N, M, V) N(trans), N(m), N(n), N(k), M(A), V(T), M(DA), M(FIRST)

#define IN_FIELD(list, complex_name, real_name)                                                    \
    (c->parts == 2 ? AT_LEVEL(list, JOIN(COMPLEX_PREFIX, complex_name), , NULL)                    \
                   : AT_LEVEL(list, JOIN(REAL_PREFIX, real_name), ))

jacpack_int run(const function_call *c)
{
    jacpack_int info = 0;
    if (c->family == FUNJ)
        return c->trans ? IN_FIELD(FUNDJ_LIST, hefundj, syfundj)
                        : IN_FIELD(FUNJ_LIST, hefunj, syfunj);
    if (c->family == POLJ)
        return c->trans ? IN_FIELD(POLDJ_LIST, gepoldj, gepoldj)
                        : IN_FIELD(POLJ_LIST, gepolj, gepolj);
    return c->trans ? IN_FIELD(PINDJ_LIST, gepindj, gepindj) : IN_FIELD(PINJ_LIST, gepinj, gepinj);
}
