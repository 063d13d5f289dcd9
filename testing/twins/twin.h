/* The real and the generalized twins of the complex routines, and one way to call any of them. */
#ifndef JACPACK_TWINS_TWIN_H
#define JACPACK_TWINS_TWIN_H

#include "support/call.h"

typedef void (*any_function)(void);
struct twin_call;

typedef struct {
    const char *name, *lapack_name; /* such as "dsyevj" and "dsyev" */
    problem problem;                /* that of the complex routine whose result has the same form */
    bool is_real, is_pencil;
    any_function entries[LEVEL_COUNT];

    /* Calls a function that has the arguments of the entry of c's level, and returns its info. */
    jacpack_int (*call_like)(any_function address, const struct twin_call *c);
} twin;

enum { REAL_SYEVJ, REAL_GESVJ2, REAL_GEEVJ, SYGVJ, HEGVJ, TWIN_COUNT };
extern const twin twins[TWIN_COUNT];

typedef struct twin_call {
    const twin *twin;
    call with;         /* the arrays of a real twin are real, and its values are wr */
    real *wi;          /* with the stride of wr */
    jacpack_int itype; /* of a pencil */
    operand b;
} twin_call;

/* Bytes in an entry of a matrix. */
static inline size_t entry_size(const twin *t)
{
    return t->is_real ? sizeof(real) : sizeof(scalar);
}

static inline jacpack_int invoke_twin(const twin_call *c)
{
    return c->twin->call_like(c->twin->entries[c->with.level], c);
}

#endif
