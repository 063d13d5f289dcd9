/* What the rows and columns of a general matrix call for (Parlett and Reinsch, Numer. Math. 13,
 * 1969): a permutation that isolates values, and a diagonal similarity, in powers of two, that
 * gives each row the size of its column. */
#ifndef JACPACK_START_BALANCE_H
#define JACPACK_START_BALANCE_H

#include "base/matrix.h"

/* The largest entry of a non-normal problem. Above it is room for the entries of vectors. */
#define NON_NORMAL_TOP (SCALE_TOP * 0x1p-8F)

typedef struct {
    vreal norm;       /* the lesser of the largest row sum and the largest column sum */
    vreal least;      /* the least of those sums */
    vmask isolated;   /* some row or column is zero outside the diagonal, and its partner is not */
    vmask unbalanced; /* some row is over four times its column, or the reverse */
    vmask graded;     /* some row or column is under a sixteenth of the largest */
} line_sizes;

SPECIALIZED size_t balancing_room(ptrdiff_t n) { return 3 * reals_room(n, 1); }

#define measure_lines KERNEL_NAME(measure_lines)
void measure_lines(ptrdiff_t n, const vscalar *a, line_sizes *sizes, arena scratch);

/* In the lanes of the mask, the place of each index in an order that makes the matrix upper
 * triangular but for one block. `weights` is 1 for the indices of that block, and 0 for the others.
 */
#define isolate_values KERNEL_NAME(isolate_values)
void isolate_values(vmask where, ptrdiff_t n, const vscalar *a, vreal *places, vreal *weights,
                    arena scratch);

/* In the lanes of the mask, replaces a by diag(factors)^-1 a diag(factors) / unit, which is
 * balanced among the indices of weight 1 and scaled to NON_NORMAL_TOP again. Returns the unit. */
#define balance KERNEL_NAME(balance)
vreal balance(vmask where, ptrdiff_t n, vscalar *a, const vreal *weights, vreal *factors);

/* In the lanes of the mask, reorders the places of the indices of weight 1, so that the sizes of
 * their rows and columns descend. In that order a reduction keeps the small values of a graded
 * matrix. */
#define order_by_size KERNEL_NAME(order_by_size)
void order_by_size(vmask where, ptrdiff_t n, const vscalar *a, const vreal *weights, vreal *places,
                   arena scratch);

#endif
