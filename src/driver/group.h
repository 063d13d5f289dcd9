/* The matrices that share the lanes of a vector, and everything the drivers keep about them. */
#ifndef JACPACK_DRIVER_GROUP_H
#define JACPACK_DRIVER_GROUP_H

#include "driver/task.h"
#include "sweep/state.h"

/* P A C = Q R, by start/householder.h. */
typedef struct {
    vscalar *factor;  /* m x n: R, and the reflectors below it */
    vreal *weights;   /* n */
    ptrdiff_t *swaps; /* n x WIDTH: the row that each lane exchanged with row k */
    vscalar *column;  /* m */
    bool used;
} reduction;

/* A unitary matrix as reflectors times phases. */
typedef struct {
    vscalar *vectors; /* n x n: reflector k is in column k, from the diagonal down */
    vreal *weights;   /* n */
    vscalar *phases;  /* n */
} basis;

/* U^H A V, by start/real_form.h. */
typedef struct {
    state state;
    basis left, right; /* for a Hermitian matrix `left` is only room to work in */
} real_form;

typedef struct {
    state state;
    real_form real_form;
    vreal unit;      /* the caller's matrix is `unit` times ours */
    vreal largest;   /* of our entries */
    vreal step_unit; /* non-normal problems: the matrix `original` is this times the one swept */
    vreal info, method;
    vmask finite;
    vmask graded;      /* the rows or columns differ widely in size */
    vmask steep;       /* too widely for single precision to tell the small values */
    int count;         /* of matrices; spare lanes repeat the last */
    int64_t first;     /* the matrix in lane 0 */
    vreal *sizes;      /* m, for any use */
    vreal *places;     /* n: where each value goes in the output */
    vscalar *original; /* n x n: the matrix of a non-normal problem, or the guess at R */
    vscalar *spare[5]; /* n x n; the non-normal problems have three */
    real *fallback;    /* for start/hessenberg.h */
    reduction qr;
} group;

/* The most groups that are swept together. */
enum { MOST_GROUPS = 8 };

SPECIALIZED vmask has_info(const group *g, int info) { return g->info == (real)info; }

SPECIALIZED void set_info(group *g, vmask where, int info)
{
    g->info = v_select(where, v_splat((real)info), g->info);
}

#endif
