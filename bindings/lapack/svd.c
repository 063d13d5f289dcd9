/* gesvd and gesdd. */
#include "copies.h"
#include "entry.h"

typedef struct {
    char jobu, jobvt;
    int m, n;
    scalar *a;
    int lda;
    real *s;
    scalar *u;
    int ldu;
    scalar *vt;
    int ldvt;
} svd_call;

/* gesvj2 checks the arguments. It keeps A unless a job is O. */
static bool decompose(const svd_call *c, scalar *a, int lda)
{
    return PUBLIC_NAME(gesvj2)(JACPACK_COL_MAJOR, c->jobu, c->jobvt, c->m, c->n, a, lda, c->s, c->u,
                               c->ldu, c->vt, c->ldvt, NULL) == 0;
}

/* A failure keeps A. */
static bool solve(const svd_call *c)
{
    if (!is(c->jobu, 'O') && !is(c->jobvt, 'O'))
        return decompose(c, c->a, c->lda);
    if (c->lda < c->m)
        return false;
    room r;
    scalar *const a = take_room(&r, c->m * c->n);
    if (a)
        copy_matrix(c->m, c->n, c->a, c->lda, a, c->m);
    const bool is_solved = a && decompose(c, a, c->m);
    if (is_solved)
        copy_matrix(c->m, c->n, a, c->m, c->a, c->lda);
    leave_room(&r);
    return is_solved;
}

/* LAPACK's least LWORK. Its drivers first reduce a matrix that is long enough to a k x k triangle,
 * and the formulas change there. They are those of its code; its manual asks for more. */
static int least_gesvd_lwork(const svd_call *c)
{
    const int k = least_of(c->m, c->n), length = most_of(c->m, c->n);
    const bool has_long_vectors = !is((char)(c->m >= c->n ? c->jobu : c->jobvt), 'N');
    const int reduced = !has_long_vectors && length >= k * 8 / 5 ? k : length;
    return PARTS == 2 ? 2 * k + reduced : 3 * k + most_of(reduced, 2 * k);
}

static int least_gesdd_lwork(const svd_call *c)
{
    const int k = least_of(c->m, c->n), length = most_of(c->m, c->n);
    const bool overwrites = is(c->jobu, 'O') || is(c->jobvt, 'O');
    const int second_square = overwrites ? k * k : 0;
    const int bidiagonal = PARTS == 2 ? 0 : is(c->jobu, 'N') ? 7 * k : 3 * k * k + 4 * k;
    if (length < (PARTS == 2 ? k * 17 / 9 : k * 11 / 6))
        return PARTS == 2 ? 2 * k + length + second_square
                          : 3 * k + most_of(length, bidiagonal + second_square);
    if (is(c->jobu, 'N'))
        return PARTS == 2 ? 3 * k : k + bidiagonal;
    return k * k + second_square + most_of(3 * k + bidiagonal, is(c->jobu, 'A') ? k + length : 0);
}

/* Returns whether the call was answered. */
static bool answer(routine *r, const svd_call *c, scalar *work, int lwork, int *info)
{
    if (!is_ours(r, is(c->jobu, 'N') && is(c->jobvt, 'N') ? VALUES : VECTORS, c->m, c->n))
        return false;
    const int least = r->driver == GESVD ? least_gesvd_lwork(c) : least_gesdd_lwork(c);
    if (lwork < least || !solve(c))
        return false;
    work[0] = (real)least;
    report_success(r, info);
    return true;
}

void FORTRAN_NAME(gesvd)(const char *jobu, const char *jobvt, const int *m, const int *n, scalar *a,
                         const int *lda, real *s, scalar *u, const int *ldu, scalar *vt,
                         const int *ldvt, scalar *work, const int *lwork,
                         WITH_COMPLEX(real *rwork, ) int *info, ...)
{
    static routine self = {.symbol = __func__, .driver = GESVD};
    const svd_call c = {*jobu, *jobvt, *m, *n, a, *lda, s, u, *ldu, vt, *ldvt};
    if (!answer(&self, &c, work, *lwork, info))
        forward(&self, *lwork == -1,
                WORDS(jobu, jobvt, m, n, a, lda, s, u, ldu, vt, ldvt, work, lwork,
                      WITH_COMPLEX(rwork, ) info, LETTER_LENGTH, LETTER_LENGTH));
}

void FORTRAN_NAME(gesdd)(const char *jobz, const int *m, const int *n, scalar *a, const int *lda,
                         real *s, scalar *u, const int *ldu, scalar *vt, const int *ldvt,
                         scalar *work, const int *lwork, WITH_COMPLEX(real *rwork, ) int *iwork,
                         int *info, ...)
{
    static routine self = {.symbol = __func__, .driver = GESDD};
    svd_call c = {*jobz, *jobz, *m, *n, a, *lda, s, u, *ldu, vt, *ldvt};
    if (is(*jobz, 'O')) /* the longer vectors overwrite A, and the others are returned */
        *(*m >= *n ? &c.jobvt : &c.jobu) = 'S';
    if (!answer(&self, &c, work, *lwork, info))
        forward(&self, *lwork == -1,
                WORDS(jobz, m, n, a, lda, s, u, ldu, vt, ldvt, work, lwork,
                      WITH_COMPLEX(rwork, ) iwork, info, LETTER_LENGTH));
}
