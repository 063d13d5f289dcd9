/* zgeevj, like zgeev, promises a small residual for each vector; CEigensystem promises a basis.
 *
 * Values that lie within each other's error form a cluster: one multiple value, for all that the
 * arithmetic can tell. If its k vectors are nearly dependent, then either A - mean I has a null
 * space of dimension k, which gives better ones, or A is defective. */
#include "eigenbasis.h"

#include "base/blas_suffix.h"

#include <complex.h>
#include <math.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdlib.h>

typedef jacpack_complex_double scalar;

void zgesv_(const jacpack_int *n, const jacpack_int *nrhs, scalar *a, const jacpack_int *lda,
            jacpack_int *pivots, scalar *b, const jacpack_int *ldb, jacpack_int *info)
    BLAS_SYMBOL(zgesv_);

/* How far rounding errors may exceed their first-order estimates. */
static const double SAFETY = 10;

/* Least singular values of a cluster's unit vectors: below the first it pays to look for better
 * ones, and below the second they are no basis. A Jordan block gives about sqrt(eps) or less. */
static const double POOR = 1e-2, DEPENDENT = 1e-5;

typedef struct {
    ptrdiff_t n;
    scalar *a, *w, *x;       /* a and w are scaled alike, to entries of a below 1 */
    double *radius;          /* the error of each value */
    jacpack_int *order;      /* a permutation of the values in which clusters are contiguous */
    scalar *block, *factor;  /* n x n workspace */
    double *singular_values; /* n of workspace */
    bool replaced;           /* whether any vector was */
} eigensystem;

/* Within sqrt(2) of the modulus, and much cheaper. */
static double magnitude(scalar z) { return fabs(creal(z)) + fabs(cimag(z)); }

static scalar scaled(scalar z, int exponent)
{
    return scalbn(creal(z), exponent) + I * scalbn(cimag(z), exponent);
}

static void scale(eigensystem *e, const scalar *w)
{
    double largest = 0;
    for (ptrdiff_t i = 0; i < e->n * e->n; i++)
        largest = fmax(largest, magnitude(e->a[i] / 2));
    int exponent;
    frexp(largest, &exponent);
    for (ptrdiff_t i = 0; i < e->n * e->n; i++)
        e->a[i] = scaled(e->a[i], -exponent - 1);
    for (ptrdiff_t i = 0; i < e->n; i++)
        e->w[i] = scaled(w[i], -exponent - 1);
}

/* The least error of any value. Unlike a norm, the size sqrt|a_ij a_ji| is the same for D A D^-1,
 * so that a badly scaled matrix does not pass for a defective one. */
static void set_rounding_radii(eigensystem *e)
{
    const ptrdiff_t n = e->n;
    double size = 0;
    for (ptrdiff_t j = 0; j < n; j++)
        for (ptrdiff_t i = 0; i <= j; i++)
            size = fmax(size, magnitude(e->a[i + j * n]) * magnitude(e->a[j + i * n]));
    for (ptrdiff_t j = 0; j < n; j++)
        e->radius[j] = SAFETY * (double)n * DBL_EPSILON * sqrt(size);
}

/* Rounding splits the value of a Jordan block by sqrt(eps) or more. To first order a value is off
 * by y r, where r is the residual of its vector and y its row of X^-1; the bound |y| |r| reaches
 * across such a split. Returns false if X is singular. */
static bool add_residual_radii(eigensystem *e)
{
    const ptrdiff_t n = e->n;
    scalar *inverse = e->factor;
    for (ptrdiff_t i = 0; i < n * n; i++) {
        e->block[i] = e->x[i];
        inverse[i] = i % (n + 1) == 0;
    }
    const jacpack_int size = (jacpack_int)n;
    jacpack_int info;
    zgesv_(&size, &size, e->block, &size, e->order, inverse, &size, &info);
    if (info != 0)
        return false;

    for (ptrdiff_t j = 0; j < n; j++) {
        const scalar *x = &e->x[j * n];
        for (ptrdiff_t i = 0; i < n; i++) {
            scalar residual = -e->w[j] * x[i];
            double terms = 0;
            for (ptrdiff_t l = 0; l < n; l++) {
                const scalar term = e->a[i + l * n] * x[l];
                residual += term;
                terms += magnitude(term);
            }
            e->radius[j] += SAFETY * magnitude(inverse[j + i * n]) *
                            (magnitude(residual) + DBL_EPSILON * terms);
        }
        if (!isfinite(e->radius[j]))
            return false;
    }
    return true;
}

/* Moves the cluster of order[first] behind it, and returns the cluster's size. */
static int gather_cluster(eigensystem *e, ptrdiff_t first)
{
    ptrdiff_t end = first + 1;
    for (ptrdiff_t member = first; member < end; member++)
        for (ptrdiff_t other = end; other < e->n; other++) {
            const jacpack_int i = e->order[member], j = e->order[other];
            if (magnitude(e->w[i] - e->w[j]) <= e->radius[i] + e->radius[j]) {
                e->order[other] = e->order[end];
                e->order[end++] = j;
            }
        }
    return (int)(end - first);
}

/* The SVD of the first columns of e->block, with VT in e->factor if the job asks for it. */
static int decompose_block(eigensystem *e, char jobvt, ptrdiff_t columns)
{
    const jacpack_int n = (jacpack_int)e->n;
    return (int)jacpack_zgesvj2(JACPACK_COL_MAJOR, 'N', jobvt, n, (jacpack_int)columns, e->block, n,
                                e->singular_values, NULL, 1, e->factor, n, NULL);
}

static int mend_cluster(eigensystem *e, const jacpack_int *members, int k)
{
    const ptrdiff_t n = e->n;
    scalar mean = 0;
    for (ptrdiff_t j = 0; j < k; j++) {
        mean += e->w[members[j]] / k;
        for (ptrdiff_t i = 0; i < n; i++)
            e->block[i + j * n] = e->x[i + members[j] * n];
    }
    int info = decompose_block(e, 'N', k);
    if (info != 0 || e->singular_values[k - 1] >= POOR)
        return info;
    const bool dependent = e->singular_values[k - 1] < DEPENDENT;

    for (ptrdiff_t i = 0; i < n * n; i++)
        e->block[i] = i % (n + 1) == 0 ? e->a[i] - mean : e->a[i];
    info = decompose_block(e, 'A', n);
    if (info != 0)
        return info;
    const double norm = e->singular_values[0] + cabs(mean);
    if (e->singular_values[n - k] > SAFETY * (double)n * DBL_EPSILON * norm)
        return dependent ? JACPACK_DEFECTIVE : 0;

    for (ptrdiff_t j = 0; j < k; j++)
        for (ptrdiff_t i = 0; i < n; i++)
            e->x[i + members[j] * n] = conj(e->factor[n - k + j + i * n]);
    e->replaced = true;
    return 0;
}

static int mend_clusters(eigensystem *e)
{
    for (jacpack_int i = 0; i < e->n; i++)
        e->order[i] = i;
    int info = 0;
    for (ptrdiff_t first = 0; first < e->n && info == 0;) {
        const int k = gather_cluster(e, first);
        if (k > 1)
            info = mend_cluster(e, &e->order[first], k);
        first += k;
    }
    return info;
}

static int mend_within_errors(eigensystem *e)
{
    return add_residual_radii(e) ? mend_clusters(e) : JACPACK_DEFECTIVE;
}

static int mend(eigensystem *e)
{
    /* Nearly always X is a basis already, and the tiny values of a graded matrix are told apart. */
    if (mend_within_errors(e) == 0 && !e->replaced)
        return 0;

    /* Parallel vectors spoil X^-1 and the errors with it, so first mend what is equal to rounding.
     */
    set_rounding_radii(e);
    const int info = mend_clusters(e);
    return info != 0 ? info : mend_within_errors(e);
}

int diag_make_eigenbasis(int n, scalar *a, const scalar *w, scalar *x)
{
    const size_t size = (size_t)n;
    scalar *scalars = calloc(size * (2 * size + 1), sizeof *scalars);
    double *reals = calloc(2 * size, sizeof *reals);
    jacpack_int *order = calloc(size, sizeof *order);

    int info = JACPACK_NO_MEMORY;
    if (scalars && reals && order) {
        eigensystem e = {.n = n,
                         .a = a,
                         .w = scalars,
                         .x = x,
                         .radius = reals,
                         .order = order,
                         .block = scalars + size,
                         .factor = scalars + size * (size + 1),
                         .singular_values = reals + size};
        scale(&e, w);
        info = mend(&e);
    }
    free(scalars);
    free(reals);
    free(order);
    return info;
}
