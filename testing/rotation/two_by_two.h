/* 2x2 matrices in more than the working precision, in which the formulas are judged. */
#ifndef JACPACK_TESTING_ROTATION_TWO_BY_TWO_H
#define JACPACK_TESTING_ROTATION_TWO_BY_TWO_H

#include <complex.h>
#include <stdbool.h>

typedef long double complex number;

typedef struct {
    number pp, pq, qp, qq;
} two_by_two;

static inline two_by_two transposed(two_by_two a) { return (two_by_two){a.pp, a.qp, a.pq, a.qq}; }

static inline two_by_two adjoint(two_by_two a)
{
    return (two_by_two){conjl(a.pp), conjl(a.qp), conjl(a.pq), conjl(a.qq)};
}

static inline two_by_two minus(two_by_two a, two_by_two b)
{
    return (two_by_two){a.pp - b.pp, a.pq - b.pq, a.qp - b.qp, a.qq - b.qq};
}

static inline two_by_two times(two_by_two a, two_by_two b)
{
    return (two_by_two){a.pp * b.pp + a.pq * b.qp, a.pp * b.pq + a.pq * b.qq,
                        a.qp * b.pp + a.qq * b.qp, a.qp * b.pq + a.qq * b.qq};
}

static inline number determinant_of(two_by_two a) { return a.pp * a.qq - a.pq * a.qp; }

static inline long double squared(number x)
{
    return creall(x) * creall(x) + cimagl(x) * cimagl(x);
}

/* The squared Frobenius norm. */
static inline long double weight_of(two_by_two a)
{
    return squared(a.pp) + squared(a.pq) + squared(a.qp) + squared(a.qq);
}

static inline bool are_equal(two_by_two a, two_by_two b)
{
    return a.pp == b.pp && a.pq == b.pq && a.qp == b.qp && a.qq == b.qq;
}

#endif
