/* The start of the non-normal problems: A = Q T Q^H with a triangular T, by reflectors and by the
 * QR iteration with single shifts (Golub and Van Loan, Matrix Computations, sections 7.4 and 7.5).
 */
#ifndef JACPACK_START_SCHUR_H
#define JACPACK_START_SCHUR_H

#include "base/matrix.h"

typedef struct {
    vscalar *t;      /* n x n: T, with zeros on its diagonal */
    vscalar *values; /* n: that diagonal */
    vscalar *q;      /* n x n, or NULL; it changes no bit of T */
} schur_form;

SPECIALIZED size_t schur_room(ptrdiff_t n) { return matrix_room(n, n) + 2 * reals_room(n, 1); }

/* Takes A in form->t, scaled to NON_NORMAL_TOP, and first moves each index to its place. `origins`
 * gets the index that each place then holds. Returns the lanes in which the iteration converged. */
#define find_schur_form KERNEL_NAME(find_schur_form)
vmask find_schur_form(ptrdiff_t n, const vreal *places, vreal *origins, const schur_form *form,
                      arena scratch);

#endif
