/* The formulas of T. Hahn, "Routines for the diagonalization of complex matrices", as they are
 * printed. They define the natural order and its phases, so they share no code with the library.
 *
 * What the paper leaves open is settled thus: pivots are row-cyclic, a tie takes the + of a +-,
 * roots are principal, and at the end the phase of each diagonal entry goes into W (SVD) or its
 * root into U (Takagi). */
#ifndef JACPACK_ORDER_PAPER_H
#define JACPACK_ORDER_PAPER_H

#include "support/problem.h"
#include "support/scalar.h"

enum { PAPER_MAX = 40 };

/* The formulas compute in double precision; each step rounds its results to the working one. */
typedef struct {
    scalar at[PAPER_MAX][PAPER_MAX]; /* row, column */
} paper_matrix;

/* In the paper's conventions: the vectors are rows. */
typedef struct {
    scalar d[PAPER_MAX];
    paper_matrix v; /* U, or the SVD's V */
    paper_matrix w; /* the SVD's W */
} paper_result;

/* Decomposes the m x n matrix a, of which all is read. Returns whether the sweeps converged. */
bool paper_decompose(problem p, int m, int n, const paper_matrix *a, paper_result *result);

#endif
