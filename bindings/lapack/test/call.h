/* A call of any of the drivers, which can be made through libjacpack_lapack or past it. */
#ifndef JACPACK_LAPACK_TEST_CALL_H
#define JACPACK_LAPACK_TEST_CALL_H

#include "drivers.h"
#include "routine.h"

enum path { DROP_IN, LAPACK };

/* The arrays lie in one block. Whatever is no input holds the byte UNTOUCHED. */
enum { UNTOUCHED = 0x55 };

typedef struct {
    enum driver driver;
    char job, right_job, range, uplo; /* right_job: JOBVT and JOBVR */
    int itype, m, n, il, iu;
    int lda, ldb, ldz, ldv, lwork, lrwork, liwork;
    int found, info;
    real vl, vu, abstol;
    char balanc, sense;
    int ilo, ihi;
    real abnrm;

    scalar *a, *b, *z, *v; /* z: also U and VL; v: VT and VR */
    real *w, *wi;          /* w: also S, and the complex values of geev */
    real *scale;
    int *marks; /* ISUPPZ or IFAIL */
    scalar *work;
    real *rwork;
    int *iwork;
    size_t bytes;
} call;

static inline bool is_hermitian(enum driver d) { return d <= HEGVX; }
static inline bool is_generalized(enum driver d) { return d >= HEGV && d <= HEGVX; }
static inline bool is_packed(enum driver d) { return d == HPEV || d == HPEVX; }
static inline bool has_range(enum driver d)
{
    return d == HEEVR || d == HEEVX || d == HPEVX || d == HEGVX;
}
static inline bool has_three_lengths(enum driver d)
{
    return d == HEEVD || d == HEEVR || d == HEGVD;
}
static inline bool is_svd(enum driver d) { return d == GESVD || d == GESDD; }

/* "zheev" */
const char *name_of(enum driver driver);

/* A sound call with ample workspace and padded columns. A is random, of the given rank if that is
 * less than its size; B is random and definite. `jobs` has JOBZ and UPLO, or the two jobs. */
call new_call(enum driver driver, const char *jobs, int m, int n, int rank);
call copy_of(const call *c);
void free_call(call *c);

/* Where A or B has an entry, or NULL outside the triangle that is stored. */
scalar *stored(const call *c, scalar *matrix, int i, int j);

/* An entry of A or B, from either triangle. */
scalar entry_of(const call *c, scalar *matrix, int i, int j);

void make_call(call *c, enum path path);

/* Sets the lengths of the workspaces from their first entries, or from a query. */
void take_lengths(call *c);
void query(call *c, enum path path);

#endif
