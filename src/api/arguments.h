/* The meaning and the checks of the arguments. */
#ifndef JACPACK_API_ARGUMENTS_H
#define JACPACK_API_ARGUMENTS_H

#include "api/call.h"

#include <string.h>

SPECIALIZED bool is_letter(char given, char capital) { return (given & ~('a' - 'A')) == capital; }

SPECIALIZED int64_t least_dimension(const call *c) { return c->m < c->n ? c->m : c->n; }

/* Whether the job asks for vectors in an array of their own. */
SPECIALIZED bool fills_own_array(const call *c, char job)
{
    return c->problem == SVD ? is_letter(job, 'A') || is_letter(job, 'S') : is_letter(job, 'V');
}

SPECIALIZED bool is_job(const call *c, char job)
{
    return is_letter(job, 'N') || fills_own_array(c, job) ||
           (c->problem == SVD && is_letter(job, 'O'));
}

/* A size whose small multiples do not overflow. No memory holds a longer column. */
SPECIALIZED int64_t capped(int64_t size)
{
    const int64_t most = (int64_t)1 << 59;
    return size < most ? size : most;
}

/* zgesvd reduces a matrix whose long side is at least floor(1.6 k) to a k x k triangle. If no long
 * vectors are wanted, its workspace is then that of the triangle. */
SPECIALIZED int64_t least_svd_lwork(const call *c, int64_t k)
{
    const bool tall = c->m >= c->n;
    const int64_t length = capped(tall ? c->m : c->n);
    const bool no_long_vectors = is_letter((char)(tall ? c->job_left : c->job_right), 'N');
    const int64_t reduced = no_long_vectors && 5 * (length + 1) > 8 * k ? k : length;
    return PARTS == 2 ? 2 * k + reduced : 3 * k + (reduced > 2 * k ? reduced : 2 * k);
}

/* LAPACK's least LWORK. */
SPECIALIZED int64_t least_lwork(const call *c)
{
    const int64_t k = capped(least_dimension(c));
    if (k <= 0 || c->is_function)
        return 1;
    if (c->problem == SVD)
        return least_svd_lwork(c, k);
    if (has_symmetry(c->problem))
        return (PARTS == 1 ? 3 : 2) * k - 1;
    if (PARTS == 2)
        return 2 * k;
    return (is_letter(c->job_left, 'V') || is_letter(c->job_right, 'V') ? 4 : 3) * k;
}

typedef struct {
    int64_t rows, columns;
} extent;

/* The leading dimension for a matrix of this extent. LAPACKE lets an empty row-major one be 0. */
SPECIALIZED bool holds_matrix(int layout, int64_t ld, extent e)
{
    return layout == JACPACK_ROW_MAJOR ? ld >= e.columns : ld >= e.rows && ld >= 1;
}

/* The matrices of a batch must not overlap: they lie one after another, or side by side within the
 * leading dimension. The tests divide, since the products may overflow. */
SPECIALIZED bool keeps_apart(const call *c, array x, extent e)
{
    const bool by_rows = c->layout == JACPACK_ROW_MAJOR;
    const int64_t inner = by_rows ? e.columns : e.rows, outer = by_rows ? e.rows : e.columns;
    if (c->count <= 1 || inner == 0 || outer == 0)
        return true;
    return x.stride >= inner && (outer == 1 || (x.stride - inner) / x.ld >= outer - 1 ||
                                 (x.ld - inner) / x.stride >= c->count - 1);
}

/* That of the options of release 1.0. */
#define FIRST_SIZE (offsetof(jacpack_options, stride_start_vt) + sizeof(int64_t))

/* Copies the fields that the caller's release knows. A later release's fields must be unset. */
SPECIALIZED bool read_options(const call *c, jacpack_options *options)
{
    const size_t size = c->options->size;
    if (size < FIRST_SIZE || size > 4096)
        return false;
    memcpy(options, c->options, size < sizeof *options ? size : sizeof *options);
    for (size_t k = sizeof *options; k < size; k++)
        if (((const unsigned char *)c->options)[k])
            return false;

    const int64_t k = least_dimension(c);
    const bool takes_start =
        !c->is_pencil && !c->is_function && (PARTS == 2 || c->problem != GENERAL);
    const bool start_fits = takes_start && options->stride_start >= 0 &&
                            holds_matrix(c->layout, options->ld_start, (extent){c->m, k});
    const bool start_vt_fits = options->stride_start_vt >= 0 &&
                               holds_matrix(c->layout, options->ld_start_vt, (extent){k, c->n});
    return options->order >= JACPACK_ORDER_DEFAULT && options->order <= JACPACK_ORDER_NATURAL &&
           options->accuracy >= JACPACK_ACCURACY_DEFAULT &&
           options->accuracy <= JACPACK_ACCURACY_GRADED && options->plain >= JACPACK_PLAIN_NO &&
           options->plain <= JACPACK_PLAIN_PAPER && options->max_sweeps >= 0 &&
           (options->confirm == 0 || options->confirm == 1) && options->reserved == 0 &&
           options->threads >= 0 && options->tolerance >= 0 && options->tolerance < 1 &&
           (!options->start || start_fits) &&
           (c->problem == SVD && options->start ? options->start_vt && start_vt_fits
                                                : !options->start_vt);
}

/* Walks along the argument list and keeps the position of the first that is bad. */
typedef struct {
    int position, bad;
} walk;

SPECIALIZED void next_argument(walk *w, bool good)
{
    w->position++;
    if (!good && !w->bad)
        w->bad = w->position;
}

SPECIALIZED bool has_entries(const call *c, extent e)
{
    return e.rows > 0 && e.columns > 0 && c->count > 0 && c->lwork != -1;
}

/* A pointer, its leading dimension and, in a batch, its stride. */
SPECIALIZED void next_matrix(walk *w, const call *c, array x, bool used, extent e)
{
    next_argument(w, x.base || !used || !has_entries(c, e));
    next_argument(w, used ? holds_matrix(c->layout, x.ld, e) : x.ld >= 1);
    if (c->level == LEVEL_BATCH)
        next_argument(w, w->bad || !used || keeps_apart(c, x, e));
}

/* The position of the matrix A. */
SPECIALIZED int matrix_position(const call *c)
{
    return (c->level != LEVEL_FORTRAN) + (c->problem == SVD || c->is_pencil ? 5 : 4);
}

/* Those of a batch, or the workspace. Reads the options, if there are any. */
SPECIALIZED void last_arguments(walk *w, const call *c, jacpack_options *options)
{
    if (c->level == LEVEL_BATCH) {
        next_argument(w, c->count >= 0);
        next_argument(w, !c->options || read_options(c, options));
    } else if (c->level != LEVEL_C) {
        next_argument(w, c->work);
        next_argument(w, c->lwork == -1 || c->lwork >= least_lwork(c));
    }
}

/* The position of the first bad argument, or 0. */
SPECIALIZED int first_bad_argument(const call *c, jacpack_options *options)
{
    const int64_t m = c->m, n = c->n, k = least_dimension(c);
    walk w = {0, 0};
    if (c->level != LEVEL_FORTRAN)
        next_argument(&w, c->layout == JACPACK_ROW_MAJOR || c->layout == JACPACK_COL_MAJOR);
    if (c->is_pencil)
        next_argument(&w, c->pencil_type >= 1 && c->pencil_type <= 3);
    if (has_symmetry(c->problem)) {
        next_argument(&w, is_job(c, c->job_right));
        next_argument(&w, is_letter(c->uplo, 'U') || is_letter(c->uplo, 'L'));
    } else {
        next_argument(&w, is_job(c, c->job_left));
        next_argument(&w, is_job(c, c->job_right) &&
                              !(is_letter(c->job_left, 'O') && is_letter(c->job_right, 'O')));
    }
    if (c->problem == SVD)
        next_argument(&w, m >= 0);
    next_argument(&w, n >= 0);
    next_matrix(&w, c, c->a, true, (extent){m, n});
    if (c->is_pencil)
        next_matrix(&w, c, c->b, true, (extent){n, n});
    next_argument(&w, c->values.base || !has_entries(c, (extent){k, 1}));
    if (PARTS == 1 && c->problem == GENERAL)
        next_argument(&w, c->imaginary || !has_entries(c, (extent){k, 1}));
    if (c->level == LEVEL_BATCH)
        next_argument(&w, c->count <= 1 || k == 0 || c->values.stride >= k);
    if (!has_symmetry(c->problem)) {
        next_matrix(&w, c, c->left, fills_own_array(c, c->job_left),
                    (extent){m, is_letter(c->job_left, 'A') ? m : k});
        next_matrix(&w, c, c->right, fills_own_array(c, c->job_right),
                    (extent){is_letter(c->job_right, 'A') ? n : k, n});
    }
    last_arguments(&w, c, options);
    return w.bad;
}

#endif
