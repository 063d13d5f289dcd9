/* LAPACK's entries, compiled for each prefix and each set of names. One that cannot be answered
 * goes to the next LAPACK, word for word. */
#include "drivers.h"
#include "forward.h"
#include "outputs.h"

/* A macro, since the record, the name and the return address must be the entry's own. */
#define DECLARE_ARRIVAL(name, which)                                                               \
    static routine self = {                                                                        \
        .symbol = __func__, .driver = (which), .has_known_integers = !HAS_USUAL_NAMES};            \
    const arrival name = {&self, __builtin_return_address(0)}

/* ---- Hermitian, standard and generalized ---------------------------------------------------- */

static selection everything(void) { return (selection){.letter = 'A'}; }

/* The bounds are read only if the range calls for them. */
static selection selected(char letter, const real *vl, const real *vu, const integer *il,
                          const integer *iu, real abstol)
{
    selection range = {.letter = letter, .tolerance = abstol};
    if (is(letter, 'V'))
        range.low = *vl, range.high = *vu;
    if (is(letter, 'I'))
        range.first = *il, range.last = *iu;
    return range;
}

/* `m` may be NULL. */
static bool try_hermitian(arrival from, const hermitian_call *c, const workspaces *given,
                          integer *m, integer *info)
{
    const int found = answer_hermitian(from, c);
    if (found >= 0 && m)
        *m = found;
    return conclude(from, found >= 0, given, info);
}

void FULL(LAPACK_NAME, ev)(const char *jobz, const char *uplo, const integer *n, scalar *a,
                           const integer *lda, real *w, scalar *work, const integer *lwork,
                           WITH_COMPLEX(real *rwork, ) integer *info, ...)
{
    DECLARE_ARRIVAL(from, HEEV);
    const workspaces given = {.work = work, .lwork = lwork};
    const hermitian_call c = {
        *jobz, *uplo, *n, {a, *lda}, {a, *lda}, w, lengths_of(&given), .range = everything()};
    if (!try_hermitian(from, &c, &given, NULL, info))
        forward(from, is_query(&given),
                WORDS(jobz, uplo, n, a, lda, w, work, lwork, WITH_COMPLEX(rwork, ) info,
                      LETTER_LENGTH, LETTER_LENGTH));
}

void FULL(LAPACK_NAME, evd)(const char *jobz, const char *uplo, const integer *n, scalar *a,
                            const integer *lda, real *w, scalar *work, const integer *lwork,
                            WITH_COMPLEX(real *rwork, const integer *lrwork, ) integer *iwork,
                            const integer *liwork, integer *info, ...)
{
    DECLARE_ARRIVAL(from, HEEVD);
    const workspaces given = {work, lwork, WITH_COMPLEX(rwork, lrwork, ).iwork = iwork, liwork};
    const hermitian_call c = {
        *jobz, *uplo, *n, {a, *lda}, {a, *lda}, w, lengths_of(&given), .range = everything()};
    if (!try_hermitian(from, &c, &given, NULL, info))
        forward(from, is_query(&given),
                WORDS(jobz, uplo, n, a, lda, w, work, lwork, WITH_COMPLEX(rwork, lrwork, ) iwork,
                      liwork, info, LETTER_LENGTH, LETTER_LENGTH));
}

void FULL(LAPACK_NAME, evr)(const char *jobz, const char *range, const char *uplo, const integer *n,
                            scalar *a, const integer *lda, const real *vl, const real *vu,
                            const integer *il, const integer *iu, const real *abstol, integer *m,
                            real *w, scalar *z, const integer *ldz, integer *isuppz, scalar *work,
                            const integer *lwork,
                            WITH_COMPLEX(real *rwork, const integer *lrwork, ) integer *iwork,
                            const integer *liwork, integer *info, ...)
{
    DECLARE_ARRIVAL(from, HEEVR);
    const workspaces given = {work, lwork, WITH_COMPLEX(rwork, lrwork, ).iwork = iwork, liwork};
    const hermitian_call c = {*jobz,
                              *uplo,
                              *n,
                              {a, *lda},
                              {z, *ldz},
                              w,
                              lengths_of(&given),
                              .range = selected(*range, vl, vu, il, iu, *abstol)};
    if (try_hermitian(from, &c, &given, m, info))
        find_supports(&c, *m, isuppz);
    else
        forward(from, is_query(&given),
                WORDS(jobz, range, uplo, n, a, lda, vl, vu, il, iu, abstol, m, w, z, ldz, isuppz,
                      work, lwork, WITH_COMPLEX(rwork, lrwork, ) iwork, liwork, info, LETTER_LENGTH,
                      LETTER_LENGTH, LETTER_LENGTH));
}

void FULL(LAPACK_NAME, evx)(const char *jobz, const char *range, const char *uplo, const integer *n,
                            scalar *a, const integer *lda, const real *vl, const real *vu,
                            const integer *il, const integer *iu, const real *abstol, integer *m,
                            real *w, scalar *z, const integer *ldz, scalar *work,
                            const integer *lwork, WITH_COMPLEX(real *rwork, ) integer *iwork,
                            integer *ifail, integer *info, ...)
{
    DECLARE_ARRIVAL(from, HEEVX);
    const workspaces given = {.work = work, .lwork = lwork};
    const hermitian_call c = {*jobz,
                              *uplo,
                              *n,
                              {a, *lda},
                              {z, *ldz},
                              w,
                              lengths_of(&given),
                              .range = selected(*range, vl, vu, il, iu, *abstol)};
    if (try_hermitian(from, &c, &given, m, info))
        clear_failures(&c, *m, ifail);
    else
        forward(from, is_query(&given),
                WORDS(jobz, range, uplo, n, a, lda, vl, vu, il, iu, abstol, m, w, z, ldz, work,
                      lwork, WITH_COMPLEX(rwork, ) iwork, ifail, info, LETTER_LENGTH, LETTER_LENGTH,
                      LETTER_LENGTH));
}

void PACKED(LAPACK_NAME, ev)(const char *jobz, const char *uplo, const integer *n, scalar *ap,
                             real *w, scalar *z, const integer *ldz, scalar *work,
                             WITH_COMPLEX(real *rwork, ) integer *info, ...)
{
    DECLARE_ARRIVAL(from, HPEV);
    const workspaces given = {0};
    const hermitian_call c = {
        *jobz, *uplo, *n, {ap, LD_PACKED}, {z, *ldz}, w, lengths_of(&given), .range = everything()};
    if (!try_hermitian(from, &c, &given, NULL, info))
        forward(from, false,
                WORDS(jobz, uplo, n, ap, w, z, ldz, work, WITH_COMPLEX(rwork, ) info, LETTER_LENGTH,
                      LETTER_LENGTH));
}

void PACKED(LAPACK_NAME, evx)(const char *jobz, const char *range, const char *uplo,
                              const integer *n, scalar *ap, const real *vl, const real *vu,
                              const integer *il, const integer *iu, const real *abstol, integer *m,
                              real *w, scalar *z, const integer *ldz, scalar *work,
                              WITH_COMPLEX(real *rwork, ) integer *iwork, integer *ifail,
                              integer *info, ...)
{
    DECLARE_ARRIVAL(from, HPEVX);
    const workspaces given = {0};
    const hermitian_call c = {*jobz,
                              *uplo,
                              *n,
                              {ap, LD_PACKED},
                              {z, *ldz},
                              w,
                              lengths_of(&given),
                              .range = selected(*range, vl, vu, il, iu, *abstol)};
    if (try_hermitian(from, &c, &given, m, info))
        clear_failures(&c, *m, ifail);
    else
        forward(from, false,
                WORDS(jobz, range, uplo, n, ap, vl, vu, il, iu, abstol, m, w, z, ldz, work,
                      WITH_COMPLEX(rwork, ) iwork, ifail, info, LETTER_LENGTH, LETTER_LENGTH,
                      LETTER_LENGTH));
}

void FULL(LAPACK_NAME, gv)(const integer *itype, const char *jobz, const char *uplo,
                           const integer *n, scalar *a, const integer *lda, scalar *b,
                           const integer *ldb, real *w, scalar *work, const integer *lwork,
                           WITH_COMPLEX(real *rwork, ) integer *info, ...)
{
    DECLARE_ARRIVAL(from, HEGV);
    const workspaces given = {.work = work, .lwork = lwork};
    const hermitian_call c = {*jobz,
                              *uplo,
                              *n,
                              {a, *lda},
                              {a, *lda},
                              w,
                              lengths_of(&given),
                              .range = everything(),
                              .itype = *itype,
                              .b = {b, *ldb}};
    if (!try_hermitian(from, &c, &given, NULL, info))
        forward(from, is_query(&given),
                WORDS(itype, jobz, uplo, n, a, lda, b, ldb, w, work, lwork,
                      WITH_COMPLEX(rwork, ) info, LETTER_LENGTH, LETTER_LENGTH));
}

void FULL(LAPACK_NAME, gvd)(const integer *itype, const char *jobz, const char *uplo,
                            const integer *n, scalar *a, const integer *lda, scalar *b,
                            const integer *ldb, real *w, scalar *work, const integer *lwork,
                            WITH_COMPLEX(real *rwork, const integer *lrwork, ) integer *iwork,
                            const integer *liwork, integer *info, ...)
{
    DECLARE_ARRIVAL(from, HEGVD);
    const workspaces given = {work, lwork, WITH_COMPLEX(rwork, lrwork, ).iwork = iwork, liwork};
    const hermitian_call c = {*jobz,
                              *uplo,
                              *n,
                              {a, *lda},
                              {a, *lda},
                              w,
                              lengths_of(&given),
                              .range = everything(),
                              .itype = *itype,
                              .b = {b, *ldb}};
    if (!try_hermitian(from, &c, &given, NULL, info))
        forward(from, is_query(&given),
                WORDS(itype, jobz, uplo, n, a, lda, b, ldb, w, work, lwork,
                      WITH_COMPLEX(rwork, lrwork, ) iwork, liwork, info, LETTER_LENGTH,
                      LETTER_LENGTH));
}

void FULL(LAPACK_NAME, gvx)(const integer *itype, const char *jobz, const char *range,
                            const char *uplo, const integer *n, scalar *a, const integer *lda,
                            scalar *b, const integer *ldb, const real *vl, const real *vu,
                            const integer *il, const integer *iu, const real *abstol, integer *m,
                            real *w, scalar *z, const integer *ldz, scalar *work,
                            const integer *lwork, WITH_COMPLEX(real *rwork, ) integer *iwork,
                            integer *ifail, integer *info, ...)
{
    DECLARE_ARRIVAL(from, HEGVX);
    const workspaces given = {.work = work, .lwork = lwork};
    const hermitian_call c = {*jobz,
                              *uplo,
                              *n,
                              {a, *lda},
                              {z, *ldz},
                              w,
                              lengths_of(&given),
                              .range = selected(*range, vl, vu, il, iu, *abstol),
                              .itype = *itype,
                              .b = {b, *ldb}};
    if (try_hermitian(from, &c, &given, m, info))
        clear_failures(&c, *m, ifail);
    else
        forward(from, is_query(&given),
                WORDS(itype, jobz, range, uplo, n, a, lda, b, ldb, vl, vu, il, iu, abstol, m, w, z,
                      ldz, work, lwork, WITH_COMPLEX(rwork, ) iwork, ifail, info, LETTER_LENGTH,
                      LETTER_LENGTH, LETTER_LENGTH));
}

/* ---- Singular values, and the general problem ----------------------------------------------- */

void LAPACK_NAME(gesvd)(const char *jobu, const char *jobvt, const integer *m, const integer *n,
                        scalar *a, const integer *lda, real *s, scalar *u, const integer *ldu,
                        scalar *vt, const integer *ldvt, scalar *work, const integer *lwork,
                        WITH_COMPLEX(real *rwork, ) integer *info, ...)
{
    DECLARE_ARRIVAL(from, GESVD);
    const workspaces given = {.work = work, .lwork = lwork};
    const svd_call c = {*jobu, *jobvt, *m, *n, {a, *lda}, {u, *ldu}, {vt, *ldvt}, s, *lwork};
    if (!conclude(from, answer_svd(from, &c), &given, info))
        forward(from, is_query(&given),
                WORDS(jobu, jobvt, m, n, a, lda, s, u, ldu, vt, ldvt, work, lwork,
                      WITH_COMPLEX(rwork, ) info, LETTER_LENGTH, LETTER_LENGTH));
}

void LAPACK_NAME(gesdd)(const char *jobz, const integer *m, const integer *n, scalar *a,
                        const integer *lda, real *s, scalar *u, const integer *ldu, scalar *vt,
                        const integer *ldvt, scalar *work, const integer *lwork,
                        WITH_COMPLEX(real *rwork, ) integer *iwork, integer *info, ...)
{
    DECLARE_ARRIVAL(from, GESDD);
    const workspaces given = {.work = work, .lwork = lwork};
    svd_call c = {*jobz, *jobz, *m, *n, {a, *lda}, {u, *ldu}, {vt, *ldvt}, s, *lwork};
    if (is(*jobz, 'O')) /* the longer vectors overwrite A, and the others are returned */
        *(*m >= *n ? &c.jobvt : &c.jobu) = 'S';
    if (!conclude(from, answer_svd(from, &c), &given, info))
        forward(from, is_query(&given),
                WORDS(jobz, m, n, a, lda, s, u, ldu, vt, ldvt, work, lwork,
                      WITH_COMPLEX(rwork, ) iwork, info, LETTER_LENGTH));
}

void LAPACK_NAME(geev)(const char *jobvl, const char *jobvr, const integer *n, scalar *a,
                       const integer *lda, scalar *w, WITH_REAL(real *wi, ) scalar *vl,
                       const integer *ldvl, scalar *vr, const integer *ldvr, scalar *work,
                       const integer *lwork, WITH_COMPLEX(real *rwork, ) integer *info, ...)
{
    DECLARE_ARRIVAL(from, GEEV);
    const workspaces given = {.work = work, .lwork = lwork};
    const general_call c = {*jobvl,      *jobvr,      *n, {a, *lda},
                            {vl, *ldvl}, {vr, *ldvr}, w,  WITH_REAL(wi, ) * lwork};
    if (!conclude(from, answer_general(from, &c), &given, info))
        forward(from, is_query(&given),
                WORDS(jobvl, jobvr, n, a, lda, w, WITH_REAL(wi, ) vl, ldvl, vr, ldvr, work, lwork,
                      WITH_COMPLEX(rwork, ) info, LETTER_LENGTH, LETTER_LENGTH));
}

/* Condition numbers are left to LAPACK, and so is any other balancing than that of geev. */
void LAPACK_NAME(geevx)(const char *balanc, const char *jobvl, const char *jobvr, const char *sense,
                        const integer *n, scalar *a, const integer *lda, scalar *w,
                        WITH_REAL(real *wi, ) scalar *vl, const integer *ldvl, scalar *vr,
                        const integer *ldvr, integer *ilo, integer *ihi, real *scale, real *abnrm,
                        real *rconde, real *rcondv, scalar *work, const integer *lwork,
                        WITH_COMPLEX(real *rwork, ) WITH_REAL(integer *iwork, ) integer *info, ...)
{
    DECLARE_ARRIVAL(from, GEEVX);
    const workspaces given = {.work = work, .lwork = lwork};
    const general_call c = {*jobvl,      *jobvr,      *n, {a, *lda},
                            {vl, *ldvl}, {vr, *ldvr}, w,  WITH_REAL(wi, ) * lwork};
    const bool is_plain = is(*sense, 'N') && is(*balanc, 'B');
    if (conclude(from, is_plain && answer_general(from, &c), &given, info))
        report_no_balancing(&c, ilo, ihi, scale, abnrm);
    else
        forward(from, is_query(&given),
                WORDS(balanc, jobvl, jobvr, sense, n, a, lda, w, WITH_REAL(wi, ) vl, ldvl, vr, ldvr,
                      ilo, ihi, scale, abnrm, rconde, rcondv, work, lwork,
                      WITH_COMPLEX(rwork, ) WITH_REAL(iwork, ) info, LETTER_LENGTH, LETTER_LENGTH,
                      LETTER_LENGTH, LETTER_LENGTH));
}
