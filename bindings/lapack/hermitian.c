/* heev, heevd, heevr, heevx, hpev and hpevx. All find the whole spectrum and hand out the part that
 * was asked for. ABSTOL is not read: the values are as accurate as any would make them. */
#include "copies.h"
#include "entry.h"

typedef struct {
    char jobz, uplo;
    int n;
    const scalar *a;
    int lda;
    bool is_packed;

    char range; /* the bounds are read only if it calls for them */
    const real *vl, *vu;
    const int *il, *iu;

    real *w;
    scalar *z; /* may be `a` */
    int ldz;
} hermitian_call;

static enum job job_of(const hermitian_call *c)
{
    const bool is_few =
        is(c->range, 'V') || (is(c->range, 'I') && 2 * ((int64_t)*c->iu - *c->il + 1) < c->n);
    if (is(c->jobz, 'V'))
        return is_few ? FEW_VECTORS : VECTORS;
    return is_few ? FEW_VALUES : VALUES;
}

static bool has_sound_range(const hermitian_call *c)
{
    if (is(c->range, 'I'))
        return 1 <= *c->il && *c->il <= *c->iu && *c->iu <= c->n;
    return is(c->range, 'V') ? isless(*c->vl, *c->vu) : is(c->range, 'A');
}

static bool takes(routine *r, const hermitian_call *c)
{
    return is_ours(r, job_of(c), c->n, c->n) && is_either(c->jobz, 'N', 'V') &&
           is_either(c->uplo, 'U', 'L') && (c->is_packed || c->lda >= c->n) &&
           c->ldz >= (is(c->jobz, 'V') ? c->n : 1) && has_sound_range(c);
}

static int count_up_to(real bound, int n, const real *ascending)
{
    int count = 0;
    while (count < n && ascending[count] <= bound)
        count++;
    return count;
}

/* Returns the number of values. An interval is (vl, vu]. */
static int hand_out(const hermitian_call *c, const real *values, const scalar *vectors)
{
    int first = 0, end = c->n;
    if (is(c->range, 'I')) {
        first = *c->il - 1;
        end = *c->iu;
    } else if (is(c->range, 'V')) {
        first = count_up_to(*c->vl, c->n, values);
        end = count_up_to(*c->vu, c->n, values);
    }
    memcpy(c->w, values + first, (size_t)(end - first) * sizeof *values);
    if (is(c->jobz, 'V'))
        copy_matrix(c->n, end - first, vectors + (ptrdiff_t)first * c->n, c->n, c->z, c->ldz);
    return end - first;
}

/* `m` may be NULL. A failure writes nothing. */
static bool solve(const hermitian_call *c, int *m)
{
    const int n = c->n;
    room r;
    scalar *const a = take_room(&r, n * n + n);
    bool is_solved = false;
    if (a) {
        real *const w = (real *)(a + (ptrdiff_t)n * n);
        copy_triangle(is(c->uplo, 'U'), n, c->a, c->is_packed ? LD_PACKED : c->lda, a, n);
        is_solved = FULL(PUBLIC_NAME, evj)(JACPACK_COL_MAJOR, c->jobz, c->uplo, n, a, n, w) == 0;
        const int found = is_solved ? hand_out(c, w, a) : 0;
        if (is_solved && m)
            *m = found;
    }
    leave_room(&r);
    return is_solved;
}

/* ISUPPZ: the first and the last row in which each vector is not zero. As in LAPACK, only a call
 * for all the vectors gets it. */
static void find_supports(const hermitian_call *c, int m, int *isuppz)
{
    if (!is(c->jobz, 'V') || is(c->range, 'V') || m < c->n)
        return;
    for (ptrdiff_t j = 0; j < m; j++) {
        const scalar *const z = c->z + j * c->ldz;
        int first = 1, last = c->n;
        while (first < last && z[first - 1] == 0)
            first++;
        while (first < last && z[last - 1] == 0)
            last--;
        isuppz[2 * j] = first;
        isuppz[2 * j + 1] = last;
    }
}

static void clear_failures(const hermitian_call *c, int m, int *ifail)
{
    if (is(c->jobz, 'V'))
        memset(ifail, 0, (size_t)m * sizeof *ifail);
}

/* LAPACK's least LWORK, LRWORK and LIWORK, for n >= 2. */
typedef struct {
    int work, rwork, iwork;
} lengths;

static lengths least_lengths(enum driver driver, const hermitian_call *c)
{
    const int n = c->n;
    if (driver == HEEVD && is(c->jobz, 'V'))
        return (lengths){PARTS == 2 ? 2 * n + n * n : 1 + 6 * n + 2 * n * n, 1 + 5 * n + 2 * n * n,
                         3 + 5 * n};
    if (driver == HEEVD)
        return (lengths){(PARTS == 2 ? n : 2 * n) + 1, n, 1};
    if (driver == HEEVR)
        return (lengths){(PARTS == 2 ? 2 : 26) * n, 24 * n, 10 * n};
    if (driver == HEEVX)
        return (lengths){(PARTS == 2 ? 2 : 8) * n, 0, 0};
    return (lengths){least_heev_lwork(n), 0, 0};
}

/* The caller's workspaces. Those whose length the routine is not told are left out. */
typedef struct {
    scalar *work;
    const int *lwork;
    real *rwork;
    const int *lrwork;
    int *iwork;
    const int *liwork;
} workspaces;

static bool holds(const int *length, int least) { return !length || *length >= least; }

static bool is_query(const workspaces *w)
{
    return *w->lwork == -1 || (w->lrwork && *w->lrwork == -1) || (w->liwork && *w->liwork == -1);
}

/* Returns whether the call was answered. The first entry of each workspace then has its length. */
static bool answer(routine *r, const hermitian_call *c, const workspaces *w, int *m, int *info)
{
    if (!takes(r, c))
        return false;
    const lengths least = least_lengths(r->driver, c);
    if (!holds(w->lwork, least.work) || !holds(w->lrwork, least.rwork) ||
        !holds(w->liwork, least.iwork) || !solve(c, m))
        return false;
    if (w->lwork)
        w->work[0] = (real)least.work;
    if (w->lrwork)
        w->rwork[0] = (real)least.rwork;
    if (w->liwork)
        w->iwork[0] = least.iwork;
    report_success(r, info);
    return true;
}

static hermitian_call whole_spectrum(char jobz, char uplo, int n, const scalar *a, int lda, real *w,
                                     scalar *z, int ldz)
{
    return (hermitian_call){.jobz = jobz,
                            .uplo = uplo,
                            .n = n,
                            .a = a,
                            .lda = lda,
                            .range = 'A',
                            .w = w,
                            .z = z,
                            .ldz = ldz};
}

static hermitian_call in_range(hermitian_call c, char range, const real *vl, const real *vu,
                               const int *il, const int *iu)
{
    c.range = range;
    c.vl = vl;
    c.vu = vu;
    c.il = il;
    c.iu = iu;
    return c;
}

static hermitian_call packed(hermitian_call c)
{
    c.is_packed = true;
    return c;
}

void FULL(FORTRAN_NAME, ev)(const char *jobz, const char *uplo, const int *n, scalar *a,
                            const int *lda, real *w, scalar *work, const int *lwork,
                            WITH_COMPLEX(real *rwork, ) int *info, ...)
{
    static routine self = {.symbol = __func__, .driver = HEEV};
    const hermitian_call c = whole_spectrum(*jobz, *uplo, *n, a, *lda, w, a, *lda);
    const workspaces given = {.work = work, .lwork = lwork};
    if (!answer(&self, &c, &given, NULL, info))
        forward(&self, is_query(&given),
                WORDS(jobz, uplo, n, a, lda, w, work, lwork, WITH_COMPLEX(rwork, ) info,
                      LETTER_LENGTH, LETTER_LENGTH));
}

void FULL(FORTRAN_NAME, evd)(const char *jobz, const char *uplo, const int *n, scalar *a,
                             const int *lda, real *w, scalar *work, const int *lwork,
                             WITH_COMPLEX(real *rwork, const int *lrwork, ) int *iwork,
                             const int *liwork, int *info, ...)
{
    static routine self = {.symbol = __func__, .driver = HEEVD};
    const hermitian_call c = whole_spectrum(*jobz, *uplo, *n, a, *lda, w, a, *lda);
    const workspaces given = {work, lwork, WITH_COMPLEX(rwork, lrwork, ).iwork = iwork, liwork};
    if (!answer(&self, &c, &given, NULL, info))
        forward(&self, is_query(&given),
                WORDS(jobz, uplo, n, a, lda, w, work, lwork, WITH_COMPLEX(rwork, lrwork, ) iwork,
                      liwork, info, LETTER_LENGTH, LETTER_LENGTH));
}

void FULL(FORTRAN_NAME, evr)(const char *jobz, const char *range, const char *uplo, const int *n,
                             scalar *a, const int *lda, const real *vl, const real *vu,
                             const int *il, const int *iu, const real *abstol, int *m, real *w,
                             scalar *z, const int *ldz, int *isuppz, scalar *work, const int *lwork,
                             WITH_COMPLEX(real *rwork, const int *lrwork, ) int *iwork,
                             const int *liwork, int *info, ...)
{
    static routine self = {.symbol = __func__, .driver = HEEVR};
    const hermitian_call c =
        in_range(whole_spectrum(*jobz, *uplo, *n, a, *lda, w, z, *ldz), *range, vl, vu, il, iu);
    const workspaces given = {work, lwork, WITH_COMPLEX(rwork, lrwork, ).iwork = iwork, liwork};
    if (answer(&self, &c, &given, m, info))
        find_supports(&c, *m, isuppz);
    else
        forward(&self, is_query(&given),
                WORDS(jobz, range, uplo, n, a, lda, vl, vu, il, iu, abstol, m, w, z, ldz, isuppz,
                      work, lwork, WITH_COMPLEX(rwork, lrwork, ) iwork, liwork, info, LETTER_LENGTH,
                      LETTER_LENGTH, LETTER_LENGTH));
}

void FULL(FORTRAN_NAME, evx)(const char *jobz, const char *range, const char *uplo, const int *n,
                             scalar *a, const int *lda, const real *vl, const real *vu,
                             const int *il, const int *iu, const real *abstol, int *m, real *w,
                             scalar *z, const int *ldz, scalar *work, const int *lwork,
                             WITH_COMPLEX(real *rwork, ) int *iwork, int *ifail, int *info, ...)
{
    static routine self = {.symbol = __func__, .driver = HEEVX};
    const hermitian_call c =
        in_range(whole_spectrum(*jobz, *uplo, *n, a, *lda, w, z, *ldz), *range, vl, vu, il, iu);
    const workspaces given = {.work = work, .lwork = lwork};
    if (answer(&self, &c, &given, m, info))
        clear_failures(&c, *m, ifail);
    else
        forward(&self, is_query(&given),
                WORDS(jobz, range, uplo, n, a, lda, vl, vu, il, iu, abstol, m, w, z, ldz, work,
                      lwork, WITH_COMPLEX(rwork, ) iwork, ifail, info, LETTER_LENGTH, LETTER_LENGTH,
                      LETTER_LENGTH));
}

void PACKED(FORTRAN_NAME, ev)(const char *jobz, const char *uplo, const int *n, scalar *ap, real *w,
                              scalar *z, const int *ldz, scalar *work,
                              WITH_COMPLEX(real *rwork, ) int *info, ...)
{
    static routine self = {.symbol = __func__, .driver = HPEV};
    const hermitian_call c = packed(whole_spectrum(*jobz, *uplo, *n, ap, 0, w, z, *ldz));
    if (!answer(&self, &c, &(workspaces){0}, NULL, info))
        forward(&self, false,
                WORDS(jobz, uplo, n, ap, w, z, ldz, work, WITH_COMPLEX(rwork, ) info, LETTER_LENGTH,
                      LETTER_LENGTH));
}

void PACKED(FORTRAN_NAME, evx)(const char *jobz, const char *range, const char *uplo, const int *n,
                               scalar *ap, const real *vl, const real *vu, const int *il,
                               const int *iu, const real *abstol, int *m, real *w, scalar *z,
                               const int *ldz, scalar *work, WITH_COMPLEX(real *rwork, ) int *iwork,
                               int *ifail, int *info, ...)
{
    static routine self = {.symbol = __func__, .driver = HPEVX};
    const hermitian_call c = in_range(packed(whole_spectrum(*jobz, *uplo, *n, ap, 0, w, z, *ldz)),
                                      *range, vl, vu, il, iu);
    if (answer(&self, &c, &(workspaces){0}, m, info))
        clear_failures(&c, *m, ifail);
    else
        forward(&self, false,
                WORDS(jobz, range, uplo, n, ap, vl, vu, il, iu, abstol, m, w, z, ldz, work,
                      WITH_COMPLEX(rwork, ) iwork, ifail, info, LETTER_LENGTH, LETTER_LENGTH,
                      LETTER_LENGTH));
}
