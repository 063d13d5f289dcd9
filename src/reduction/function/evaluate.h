/* A function of a matrix, or its derivative, from the decomposition of that matrix. For a
 * derivative, the direction is transformed to the basis of the eigenvectors or singular vectors,
 * and multiplied entry by entry with the divided differences of the scalar function (Daleckii and
 * Krein; Higham, Functions of Matrices, theorem 3.11). Unlike the derivative of the vectors, it is
 * finite at repeated values. */
#ifndef JACPACK_REDUCTION_FUNCTION_EVALUATE_H
#define JACPACK_REDUCTION_FUNCTION_EVALUATE_H

#include "base/matrix.h"
#include "reduction/function/task.h"

typedef struct {
    vreal largest;  /* magnitude of a value */
    vreal rounding; /* what the rounding of the entries may have added to a value */
    vreal blur;     /* a sum of two singular values up to this may be zero */
    vreal *values;
    vscalar *right, *left;
} spectrum;

/* The arrays of one result. FORWARD reads `da` and `dt`, and writes the changes of the result to
 * `first` and `second`. BACKWARD goes the other way. */
typedef struct {
    vcomplex t, dt;  /* the parameter: one complex number, or up to two real ones */
    vscalar *da;     /* m x n */
    vscalar *first;  /* m x n */
    vscalar *second; /* the Hermitian factor of a polar decomposition */
    vmask unbounded; /* receives the lanes in which the derivative by A is infinite */
} operands;

/* The eigenvalues from -atol to 0 count as zero. A root has atol as its only parameter, and a power
 * as its second. */
SPECIALIZED vreal atol_of(enum function_kind kind, vcomplex t)
{
    return kind == ROOT ? t.re : kind == POWER ? t.im : v_splat(0);
}

SPECIALIZED ptrdiff_t second_order(shape z, function_job job)
{
    return job.side == SIDES ? 0 : rows_of(z, job.side);
}

/* What reduction/function/scalar.h keeps of each value takes no more than so many reals. */
enum { POINT_REALS = 10 };

SPECIALIZED size_t evaluation_bytes(shape z, function_job job)
{
    const ptrdiff_t order = second_order(z, job);
    const size_t value = array_bytes(z.n * POINT_REALS, sizeof(vreal)) + matrix_bytes(z.n, 1) +
                         matrix_bytes(z.m, z.n) + matrix_bytes(z.n, z.n);
    return value + (job.mode == VALUE ? 0
                                      : 2 * (matrix_bytes(z.m, z.n) + matrix_bytes(z.n, z.n)) +
                                            matrix_bytes(z.n, order));
}

/* evaluate_hermitian() returns the lanes in which the function is not defined. An overflow shows as
 * an infinity or a NaN in the result. */
IN_KERNEL vmask evaluate_hermitian(ptrdiff_t n, function_job job, const spectrum *s, operands *x,
                                   arena scratch);
IN_KERNEL void evaluate_singular(shape z, function_job job, const spectrum *s, operands *x,
                                 arena scratch);

/* Comes before a ROTATION of a real square matrix. Where U V^T is a reflection, it negates the
 * least value and its left vector. */
IN_KERNEL void orient_vectors(ptrdiff_t n, spectrum *s, arena scratch);

#endif
