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

SPECIALIZED size_t schur_room(ptrdiff_t n) { return matrix_room(n, n) + 2 * reals_room(n, n + 1); }

/* Takes A in form->t, scaled to NON_NORMAL_TOP, and first moves each index to its place. `origins`
 * gets the index that each place then holds. Returns the lanes in which the iteration converged. */
#define find_schur_form KERNEL_NAME(find_schur_form)
vmask find_schur_form(ptrdiff_t n, const vreal *places, vreal *origins, const schur_form *form,
                      arena scratch);

/* The same, from a Hessenberg matrix. */
#define finish_schur_form KERNEL_NAME(finish_schur_form)
vmask finish_schur_form(ptrdiff_t n, const schur_form *form);

/* The same for a matrix whose entries are real, by way of its real Schur form. Each value is
 * exactly real, and then its entry in `pairs` is 0; or it is 1, and the next value is the
 * conjugate, with -1. */
#define find_paired_schur_form KERNEL_NAME(find_paired_schur_form)
vmask find_paired_schur_form(ptrdiff_t n, const vreal *places, vreal *pairs, const schur_form *form,
                             arena scratch);

/* That form, in real n x n arrays: T keeps its diagonal, and has blocks of size 1 and 2. */
#define find_real_schur_form REAL_KERNEL_NAME(find_real_schur_form)
vmask find_real_schur_form(ptrdiff_t n, const vreal *places, vreal *origins, vreal *t, vreal *q,
                           arena scratch);

#endif
