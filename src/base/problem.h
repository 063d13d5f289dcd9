/* The five problems. Each seeks a U and a V for which U^H A V is diagonal:
 *
 *   HERMITIAN  U = V        unitary        SYMMETRIC  U^H = V^T = V^-1
 *   TAKAGI     U = conj(V)  unitary        GENERAL    U^H = V^-1
 *   SVD        U and V      unitary
 *
 * The code calls them `left` and `right`. */
#ifndef JACPACK_BASE_PROBLEM_H
#define JACPACK_BASE_PROBLEM_H

#include <stdbool.h>
#include <stddef.h>

enum problem { HERMITIAN, TAKAGI, SVD, SYMMETRIC, GENERAL };

/* The transformations are unitary, and the values real. */
static inline bool is_unitary(enum problem problem)
{
    return problem == HERMITIAN || problem == TAKAGI || problem == SVD;
}

/* One triangle determines the matrix, and V determines U. */
static inline bool has_symmetry(enum problem problem)
{
    return problem == HERMITIAN || problem == TAKAGI || problem == SYMMETRIC;
}

/* Passed by value, so that the compiler specializes on whatever is constant in it. */
typedef struct {
    enum problem problem;
    ptrdiff_t m, n; /* rows and columns: m > n only in a tall SVD */
} shape;

/* The sides that have vectors of their own: V, and U unless V determines it. */
enum { RIGHT, LEFT, SIDES };

static inline int side_count(shape z) { return has_symmetry(z.problem) ? 1 : SIDES; }

static inline ptrdiff_t rows_of(shape z, int side) { return side == LEFT ? z.m : z.n; }

#endif
