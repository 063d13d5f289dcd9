/* Recipes that give a matrix entry by entry. */
#ifndef JACPACK_SUPPORT_RECIPES_ENTRIES_H
#define JACPACK_SUPPORT_RECIPES_ENTRIES_H

#include "support/recipes/draft.h"

/* NOLINTBEGIN(misc-unused-parameters): the recipes share one signature */
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wunused-parameter"

static inline scalar zero(draft *d, int i, int j) { return 0; }
static inline scalar identity(draft *d, int i, int j) { return i == j; }
static inline scalar diagonal(draft *d, int i, int j) { return i == j ? any(d) : 0; }
static inline scalar dense(draft *d, int i, int j) { return any(d); }
static inline scalar dense_real(draft *d, int i, int j) { return any_real(d); }
static inline scalar imaginary(draft *d, int i, int j) { return scalar_of(0, any_real(d)); }
static inline scalar real_times_phase(draft *d, int i, int j) { return any_real(d) * d->phase; }
static inline scalar integers(draft *d, int i, int j) { return any_integer(d, 3); }
static inline scalar ones(draft *d, int i, int j) { return 1; }
static inline scalar equal_diagonal(draft *d, int i, int j) { return i == j ? 1 : (real)0.01; }
static inline scalar zero_diagonal(draft *d, int i, int j) { return i == j ? 0 : any(d); }
static inline scalar arrowhead(draft *d, int i, int j)
{
    return i == j || i == 0 || j == 0 ? any(d) : 0;
}
static inline scalar tridiagonal(draft *d, int i, int j)
{
    return i == j || adjacent(i, j) ? any(d) : 0;
}
static inline scalar block_diagonal(draft *d, int i, int j) { return i / 3 == j / 3 ? any(d) : 0; }
static inline scalar upper_triangular(draft *d, int i, int j) { return i <= j ? any(d) : 0; }
static inline scalar lower_triangular(draft *d, int i, int j) { return i >= j ? any(d) : 0; }
static inline scalar nilpotent(draft *d, int i, int j) { return i < j ? any(d) : 0; }
static inline scalar jordan(draft *d, int i, int j) { return i == j ? d->phase : j == i + 1; }
static inline scalar companion(draft *d, int i, int j) { return i == 0 ? any(d) : i == j + 1; }
static inline scalar cyclic_shift(draft *d, int i, int j) { return i == (j + 1) % d->a.rows; }
static inline scalar grcar(draft *d, int i, int j)
{
    return i == j + 1 ? -1 : i <= j && j <= i + 3;
}
static inline scalar zero_one(draft *d, int i, int j) { return i != j && i > 0 && one_in(d, 3); }

static inline scalar one_large_entry(draft *d, int i, int j)
{
    return i == j && i == value_count(d) / 2 ? 100000 : any(d);
}

static inline scalar gaussian_integers(draft *d, int i, int j)
{
    const real x = any_integer(d, 1);
    return scalar_of(x, any_integer(d, 1));
}

static inline scalar sparse_integers(draft *d, int i, int j)
{
    return i != 1 && j != 1 && one_in(d, 4) ? any_integer(d, 4) : 0;
}

static inline scalar lower_jordan(draft *d, int i, int j)
{
    return real_part(d->phase) * (real)((i == j) - (i == j + 1));
}

static inline scalar identity_plus_tiny(draft *d, int i, int j)
{
    return i == j ? 1 : any(d) * EPSILON / 1000000;
}

static inline scalar scalar_plus_noise(draft *d, int i, int j)
{
    return i == j ? d->phase : any(d) * EPSILON;
}

/* The diagonal lies on both sides of the square root's branch cut. */
static inline scalar negative_plus_noise(draft *d, int i, int j)
{
    const scalar noise = any(d) * EPSILON;
    return i == j ? noise - absolute(any_real(d)) : noise;
}

/* Equal blocks with a zero diagonal: double values of equal modulus. */
static inline scalar double_pairs(draft *d, int i, int j)
{
    return i / 2 != j / 2 || i == j ? 0 : i < j ? 1 : (real)2.25;
}

static inline scalar imaginary_tridiagonal(draft *d, int i, int j)
{
    return scalar_of((real)(i + j == 0), (real)(i == j || adjacent(i, j)));
}

/* A seesaw with one heavy state: one large value, one tiny one, and zeros. */
static inline scalar last_row_only(draft *d, int i, int j)
{
    const int in_last = (i == d->a.rows - 1) + (j == d->a.cols - 1);
    return in_last == 2 ? 90 : in_last == 1 ? any(d) / 20000 : 0;
}

static inline scalar hilbert(draft *d, int i, int j) { return 1 / (real)(i + j + 1); }

static inline scalar vandermonde(draft *d, int i, int j)
{
    return (real)pow((double)(i + 1) / d->a.rows, j);
}

static inline scalar zero_lines(draft *d, int i, int j)
{
    return i % 3 == 1 || (reads_triangle(d->problem) && j % 3 == 1) ? 0 : any(d);
}

#pragma GCC diagnostic pop
/* NOLINTEND(misc-unused-parameters) */

/* For a problem with a symmetry, a product of disjoint exchanges. */
static inline void permutation(draft *d)
{
    for (int i = 0; i < value_count(d); i++)
        *entry(d->a, i, value_count(d) - 1 - i) = 1;
    shuffle(reads_triangle(d->problem) ? d->problem : GESVJ2, d->a, d->stream);
}

/* X Y with Gaussian integers, so the rank is exactly half of the size, or less. */
static inline void integer_low_rank(draft *d)
{
    const int rank = (value_count(d) + 1) / 2;
    draft x = {d->problem, new_matrix(d->a.rows, rank), d->stream, 1};
    draft other = {d->problem, new_matrix(rank, d->a.cols), d->stream, 1};
    fill_entries(&x, gaussian_integers);
    fill_entries(&other, gaussian_integers);
    const matrix y = d->problem == HEEVJ          ? adjoint_of(x.a)
                     : reads_triangle(d->problem) ? transpose_of(x.a)
                                                  : copy_of(other.a);
    free_matrix(d->a);
    d->a = product_of(x.a, y);
    free_matrix(x.a);
    free_matrix(other.a);
    free_matrix(y);
}

#endif
