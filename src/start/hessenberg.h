/* The fallback of the non-normal problems: Hessenberg QR by LAPACK's computational routines. */
#ifndef JACPACK_START_HESSENBERG_H
#define JACPACK_START_HESSENBERG_H

#include "driver/group.h"

#include <string.h>

#ifdef JACPACK_NO_BLAS
enum { HAS_FALLBACK = false };

static inline ptrdiff_t fallback_reals(ptrdiff_t n)
{
    (void)n;
    return 0;
}

static inline vmask solve_by_qr(ptrdiff_t n, const group *g, vmask where, const char *balancing)
{
    (void)n, (void)g, (void)where, (void)balancing;
    return v_all_if(false);
}

#else
enum { HAS_FALLBACK = true };

/* LAPACK's least, or enough for its blocked code where that matters. */
static inline ptrdiff_t qr_work(ptrdiff_t n) { return n > LARGEST_SMALL ? 64 * (n + 65) : 2 * n; }

/* Three matrices, four vectors and the work. The matrices come first because some BLAS read a
 * column past the end of one. */
static inline ptrdiff_t fallback_reals(ptrdiff_t n) { return 2 * (3 * n * n + 4 * n + qr_work(n)); }

/* ztrevc loses the vectors of a defective zero value if the matrix is huge. Returns the divisor. */
static real scale_to_one(ptrdiff_t count, real *x)
{
    real largest = 0;
    for (ptrdiff_t k = 0; k < count; k++)
        largest = real_abs(x[k]) > largest ? real_abs(x[k]) : largest;
    const real unit = v_lane(v_unit(v_splat(largest), 1), 0);
    for (ptrdiff_t k = 0; k < count; k++)
        x[k] *= 1 / unit;
    return unit;
}

/* Solves g->original in one lane, into the state. Always finds both sets of vectors, so that the
 * values do not depend on the job. */
static bool qr_in_lane(ptrdiff_t size, const group *g, int lane, const char *balancing)
{
    const state *const s = &g->state;
    const ptrdiff_t square = 2 * size * size;
    real *const h = g->fallback, *const vr = h + square, *const vl = vr + square;
    real *const w = vl + square, *const tau = w + 2 * size, *const scale = tau + 2 * size;
    real *const rwork = scale + 2 * size, *const work = rwork + 2 * size;
    for (ptrdiff_t k = 0; k < size * size; k++)
        s_get(&g->original[at(size, k % size, k / size)], lane, h + 2 * k);

    const jacpack_int n = (jacpack_int)size, lwork = (jacpack_int)qr_work(size);
    jacpack_int low = 0, high = 0, found = 0, info = 0;
    FORTRAN_NAME(gebal)(balancing, &n, h, &n, &low, &high, scale, &info, 1);
    const real unit = scale_to_one(square, h);
    FORTRAN_NAME(gehrd)(&n, &low, &high, h, &n, tau, work, &lwork, &info);
    memcpy(vr, h, (size_t)square * sizeof *h);
    FORTRAN_NAME(unghr)(&n, &low, &high, vr, &n, tau, work, &lwork, &info);
    FORTRAN_NAME(hseqr)("S", "V", &n, &low, &high, h, &n, w, vr, &n, work, &lwork, &info, 1, 1);
    if (info != 0)
        return false;
    if (s->left) { /* not for a symmetric matrix, whose vectors these would not make orthogonal */
        memcpy(vl, vr, (size_t)square * sizeof *h);
        FORTRAN_NAME(trevc)
        ("B", "B", &found, &n, h, &n, vl, &n, vr, &n, &n, &found, work, rwork, &info, 1, 1);
        FORTRAN_NAME(gebak)(balancing, "R", &n, &low, &high, scale, &n, vr, &n, &info, 1, 1);
        FORTRAN_NAME(gebak)(balancing, "L", &n, &low, &high, scale, &n, vl, &n, &info, 1, 1);
    }

    /* In natural order an isolated value stays where it was, so the permutation is undone. */
    real *const source = tau;
    const jacpack_int one = 1;
    for (ptrdiff_t j = 0; j < size; j++)
        source[2 * j] = (real)j;
    FORTRAN_NAME(gebak)("P", "R", &n, &low, &high, scale, &one, source, &n, &info, 1, 1);
    for (ptrdiff_t j = 0; j < size; j++) {
        const ptrdiff_t k = (ptrdiff_t)source[2 * j];
        s_set(&s->d[j], lane, (const real[2]){w[2 * k] * unit, w[2 * k + 1] * unit});
        for (ptrdiff_t i = 0; s->left && i < size; i++) {
            const real *const left = vl + 2 * (i + k * size);
            s_set(&s->right[at(size, i, j)], lane, vr + 2 * (i + k * size));
            s_set(&s->left[at(size, i, j)], lane, (const real[2]){left[0], -left[1]});
        }
    }
    return true;
}

/* `balancing` is the job of zgebal. Returns the lanes of the mask in which QR converged. */
static vmask solve_by_qr(ptrdiff_t n, const group *g, vmask where, const char *balancing)
{
    vreal solved = v_splat(0);
    for (int lane = 0; lane < g->count; lane++)
        if (v_holds(where, lane))
            v_set(&solved, lane, qr_in_lane(n, g, lane, balancing));
    return solved > 0;
}

#endif
#endif
