/* What the entries ask of a solver: checked arguments, with layout, triangle, transposition and
 * conjugation all reduced to strides and a flag. */
#ifndef JACPACK_DRIVER_TASK_H
#define JACPACK_DRIVER_TASK_H

#include "base/arena.h"
#include "base/problem.h"
#include "function/kind.h"
#include "refine/goal.h"

/* Entry (i, j) of matrix k is the real, or the pair of reals, at base + i * row + j * column + k *
 * next. */
typedef struct {
    real *base; /* NULL if absent */
    ptrdiff_t row, column, next;
    bool conjugate;
} view;

static inline view conjugated(view v)
{
    v.conjugate = !v.conjugate;
    return v;
}

static inline view transposed(view v)
{
    return (view){v.base, v.column, v.row, v.next, v.conjugate};
}

enum start { NO_START, WARM_START, DEFLATED_START, BAND_START, SCHUR_START };

/* Which path the task takes. driver/plan.h chooses it. */
typedef struct {
    enum start start;
    bool by_sturm;                /* values alone come from a band and Sturm counts */
    bool hopes_for_values;        /* values alone are first sought without Schur vectors */
    bool finds_right, finds_left; /* the vectors are wanted, or needed to follow a guess */
    bool follows;                 /* there is a guess */
    bool paper; /* the sweeps give the order and the phases of the paper's formulas */
    real noise; /* a band is searched for a cluster of values under this share; 0 for none */
    refinement how;
} plan;

typedef struct {
    int64_t first, count;
} span;

/* An array with an item for each result. Those of one matrix are so many reals `apart`. */
typedef struct {
    view view;
    ptrdiff_t apart;
    int32_t not_finite; /* the info of a result for which it is read, and will not do */
} series;

/* What is to be made of the values and vectors, which are then not stored. */
typedef struct {
    function_job job;
    int64_t results;                  /* for each matrix */
    series t, dt, da, first, second;  /* the operands of function/function.h */
    int parameter_reals, second_real; /* in an item of t; and the place of its second part, or 0 */
    bool refines_all;                 /* small values too that the function does not need */
    bool reports_each;                /* each result has a report */
} function_task;

typedef struct task task;

/* Sets memory->used to the bytes that it needs. If they fit, solves these matrices of the task and
 * returns how many of them, or of the results of a function, have an info other than 0. */
typedef int64_t solver(const task *t, span which, arena *memory);

/* Solves the task's one matrix, and returns its info. It needs no plan. Should it need a workspace,
 * that is `spare`, with SMALL_WORKSPACE_BYTES of driver/plan.h, or for NULL the stack. */
typedef int32_t lone_solver(task *t, const arena *spare);

struct task {
    shape shape;      /* m >= n >= 1 */
    view a;           /* of a Hermitian or symmetric matrix, the upper triangle */
    view values;      /* one column: their real parts, */
    view imaginary;   /* and their imaginary parts, unless the problem is unitary */
    view b;           /* of a generalized problem: the upper triangle of B, and then its factor */
    view right, left; /* receive V and U of base/problem.h */
    real tolerance;   /* at least EPSILON */
    ptrdiff_t left_columns;       /* n, or m for a full SVD */
    view start_right, start_left; /* a guess at them */
    int order, most_sweeps;       /* the order is never JACPACK_ORDER_DEFAULT */
    int accuracy, plain;          /* as in the options; an accuracy of 0 is the relative one */
    int32_t not_finite;           /* the info of a matrix with a NaN or an infinity */
    int32_t not_finite_b;
    jacpack_report *reports;       /* or NULL */
    int pencil_type;               /* as in start/definite.h, or 0 */
    bool has_pairs;                /* the matrix is real and general */
    bool adjoint;                  /* the caller's matrix is wide, and this is its adjoint */
    bool flags;                    /* the reports are to tell of unconfirmed values */
    bool in_lanes;                 /* a batch is solved in lanes */
    const function_task *function; /* or NULL */
    const task *solved;            /* of a function: where the factors are known, their task */
    plan plan;
    solver *whole; /* for a matrix that is one block */
};

#endif
