/* The values and vectors of a non-normal problem, and how far they can be trusted. */
#ifndef JACPACK_REFINE_EIGENSYSTEM_H
#define JACPACK_REFINE_EIGENSYSTEM_H

#include "base/matrix.h"

/* A right = right diag(values), and A^H left = left conj(diag(values)). */
typedef struct {
    vscalar *values;       /* n */
    vscalar *right, *left; /* n x n, with columns of any length */
} eigensystem;

SPECIALIZED void copy_eigensystem(ptrdiff_t n, eigensystem from, eigensystem to)
{
    for (ptrdiff_t j = 0; j < n; j++)
        to.values[j] = from.values[j];
    copy_matrix(n, n, from.right, to.right);
    copy_matrix(n, n, from.left, to.left);
}

/* A^H, from `memory`: the left vectors of A are its right ones. */
SPECIALIZED vscalar *adjoint_copy(ptrdiff_t n, const vscalar *a, arena *memory)
{
    vscalar *const adjoint = take_matrix(memory, n, n);
    for (ptrdiff_t j = 0; j < n; j++) {
        clear_padding(n, adjoint + at(n, 0, j));
        for (ptrdiff_t i = 0; i < n; i++)
            adjoint[at(n, i, j)] = s_conj(a[at(n, j, i)]);
    }
    return adjoint;
}

/* Of value j: |x| |y| / |y^H x|, which is infinite or NaN for a defective one. */
SPECIALIZED vreal condition_of(ptrdiff_t n, eigensystem e, ptrdiff_t j)
{
    const vscalar *const x = e.right + at(n, 0, j), *const y = e.left + at(n, 0, j);
    return v_sqrt(squared_length(n, x) * squared_length(n, y) / s_norm(inner_product(n, y, x)));
}

/* The largest squared length of n vectors. */
SPECIALIZED vreal longest_square(ptrdiff_t n, const vscalar *vectors)
{
    vreal longest = v_splat(0);
    for (ptrdiff_t j = 0; j < n; j++)
        longest = v_max(longest, squared_length(n, vectors + at(n, 0, j)));
    return longest;
}

/* About the distance from value j to the nearest other. */
SPECIALIZED vreal gap_around(ptrdiff_t n, const vscalar *values, ptrdiff_t j)
{
    vreal gap = v_splat(REAL_MAX);
    for (ptrdiff_t i = 0; i < n; i++)
        if (i != j)
            gap = v_min(gap, s_abs_below(s_sub(values[i], values[j])));
    return gap;
}

#endif
