/* Diag's conventions in terms of JACPACK's.
 *
 * JACPACK returns vectors as columns and Diag as rows. An array read in the other layout is the
 * transpose, so a call in that layout decomposes A^T and leaves its vectors in the rows of U:
 * A^T U^T = U^T diag(d) is Diag's U A = diag(d) U, and A^T = U^T diag(d) U is its Takagi form. */
#include "call.h"

#include <stddef.h>
#include <stdlib.h>

typedef jacpack_complex_double scalar;

typedef struct {
    scalar *data;
    ptrdiff_t down, across; /* the steps to the next row and to the next column */
} view;

static view view_of(int layout, diag_matrix x)
{
    return layout == JACPACK_COL_MAJOR ? (view){x.data, 1, x.ld} : (view){x.data, x.ld, 1};
}

static view transposed(view x) { return (view){x.data, x.across, x.down}; }

static int other_layout(int layout)
{
    return layout == JACPACK_COL_MAJOR ? JACPACK_ROW_MAJOR : JACPACK_COL_MAJOR;
}

typedef enum { WHOLE, UPPER_TRIANGLE } part;

static void copy(part which, int rows, int cols, view from, view to)
{
    for (int i = 0; i < rows; i++)
        for (int j = which == UPPER_TRIANGLE ? i : 0; j < cols; j++)
            to.data[i * to.down + j * to.across] = from.data[i * from.down + j * from.across];
}

/* A batch of one returns 1 if its report has the cause, and the cause itself if it never began. */
static jacpack_report outcome(jacpack_int returned, jacpack_report report)
{
    if (returned < 0)
        report.info = (int32_t)returned;
    return report;
}

/* The three routines that read a triangle work in U, so that A is kept. */
static jacpack_report from_triangle(const diag_call *call, const jacpack_options *options)
{
    const int n = call->n, layout = other_layout(call->layout);
    const diag_matrix u = call->v;
    copy(UPPER_TRIANGLE, n, n, view_of(call->layout, call->a), view_of(call->layout, u));

    jacpack_report report = {0};
    jacpack_int returned;
    if (call->routine == HEIGENSYSTEM)
        returned = jacpack_zheevj_batch(layout, 'V', 'L', n, u.data, u.ld, 0, call->d, 0, 1,
                                        options, &report);
    else if (call->routine == SEIGENSYSTEM)
        returned = jacpack_zsyevj_batch(layout, 'V', 'L', n, u.data, u.ld, 0, call->d, 0, 1,
                                        options, &report);
    else
        returned = jacpack_ztakagij_batch(layout, 'V', 'L', n, u.data, u.ld, 0, call->d, 0, 1,
                                          options, &report);
    return outcome(returned, report);
}

/* The right vectors of A^T, in the other layout, are the rows of U. */
static jacpack_report general(const diag_call *call, const jacpack_options *options)
{
    jacpack_report report = {0};
    const jacpack_int returned = jacpack_zgeevj_batch(
        other_layout(call->layout), 'N', 'V', call->n, call->a.data, call->a.ld, 0, call->d, 0,
        NULL, 1, 0, call->v.data, call->v.ld, 0, 1, options, &report);
    return outcome(returned, report);
}

/* A = V^T diag(d) W: W is JACPACK's VT, and V the transpose of its U, which overwrites a copy. */
static jacpack_report singular(const diag_call *call, const jacpack_options *options)
{
    const int m = call->m, n = call->n;
    const diag_matrix a = {calloc((size_t)m * (size_t)n, sizeof(scalar)),
                           call->layout == JACPACK_COL_MAJOR ? m : n};
    if (!a.data)
        return (jacpack_report){.info = JACPACK_NO_MEMORY};

    copy(WHOLE, m, n, view_of(call->layout, call->a), view_of(call->layout, a));
    jacpack_report report = {0};
    const jacpack_int returned =
        jacpack_zgesvj2_batch(call->layout, 'O', 'S', m, n, a.data, a.ld, 0, call->d, 0, NULL, 1, 0,
                              call->w.data, call->w.ld, 0, 1, options, &report);
    report = outcome(returned, report);

    if (report.info == 0)
        copy(WHOLE, value_count(call), m, transposed(view_of(call->layout, a)),
             view_of(call->layout, call->v));
    free(a.data);
    return report;
}

jacpack_report diag_decompose(const diag_call *call)
{
    jacpack_options options = JACPACK_OPTIONS_INIT;
    options.plain = JACPACK_PLAIN_PAPER;
    options.order = call->sort > 0   ? JACPACK_ORDER_ASCENDING
                    : call->sort < 0 ? JACPACK_ORDER_DESCENDING
                                     : JACPACK_ORDER_NATURAL;
    switch (call->routine) {
    case CEIGENSYSTEM: return general(call, &options);
    case SINGULAR_VALUES: return singular(call, &options);
    default: return from_triangle(call, &options);
    }
}
