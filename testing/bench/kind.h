/* The kinds of matrix that are timed. A random entry has parts uniform in [-1, 1].
 *
 * Three kinds prescribe values d, and are Q diag(d) R with random unitary factors: R is Q^H for
 * heevj and Q^T for takagij; for syevj it is Q^T and Q is real; otherwise it is independent of Q.
 * For geevj d are therefore the singular values, except that a paired matrix has paired
 * eigenvalues: it is X diag(d) X^-1 with an X of condition 2. */
#ifndef JACPACK_BENCH_KIND_H
#define JACPACK_BENCH_KIND_H

#include "support/matrix.h"
#include "support/problem.h"
#include "support/random.h"

typedef enum {
    RANDOM,   /* random entries */
    PAIRED,   /* random values, each twice; complex ones for syevj and geevj */
    RING,     /* random on three cyclic diagonals */
    DOMINANT, /* the diagonal 0, 1, 2, ... plus 0.1 times random entries */
    LOW_RANK, /* the values 1, 2, 0, 0, ... */
    DECAYING, /* values from 1 to 1e-12, geometric */
    GRADED    /* D B D with a random B, and D from 1 to 1e-2, geometric */
} kind;
enum { KIND_COUNT = GRADED + 1 };

typedef struct {
    problem problem;
    bool is_real; /* the entries, the values and the factors */
} family;

const char *kind_name(kind k);

/* Overwrites a with a matrix of the problem's symmetry. It must be square unless k is RANDOM. */
void generate(kind k, family f, matrix a, random_stream *stream);

/* Turns a Hermitian C in `a` into the pencil U^H C U, U^H U, which has the values of C. U is unit
 * upper triangular, with random entries times 0.5 / sqrt(n). */
void make_pencil(family f, matrix a, matrix b, random_stream *stream);

#endif
