#include "twins/twin.h"

#define AT_FORTRAN_LEVEL(prefix, name) JOIN(prefix, name##_)
#define AT_C_LEVEL(prefix, name) JOIN(JOIN(jacpack_, prefix), name)

/* The function at `address`, with the type of an entry. */
#define FORTRAN_LIKE(prefix, name) ((__typeof__(AT_FORTRAN_LEVEL(prefix, name)) *)address)
#define LIKE(prefix, name) ((__typeof__(AT_C_LEVEL(prefix, name)) *)address)

static const size_t letter = 1; /* Fortran's hidden string length */

static jacpack_int like_syev(any_function address, const twin_call *t)
{
    const call *const c = &t->with;
    const char *const job = c->letters;
    const operand a = c->a, w = c->values;
    jacpack_int info = INT32_MIN;
    switch (c->level) {
    case C_LEVEL:
        return LIKE(REAL_PREFIX, syevj)(c->layout, job[0], job[1], c->n, a.data, a.ld, w.data);
    case WORK_LEVEL:
        return LIKE(REAL_PREFIX, syevj_work)(c->layout, job[0], job[1], c->n, a.data, a.ld, w.data,
                                             (real *)c->work, c->lwork);
    case BATCH_LEVEL:
        return LIKE(REAL_PREFIX, syevj_batch)(c->layout, job[0], job[1], c->n, a.data, a.ld,
                                              a.stride, w.data, w.stride, c->count, c->options,
                                              c->reports);
    default:
        (FORTRAN_LIKE(REAL_PREFIX, syevj))(job, job + 1, &c->n, a.data, &a.ld, w.data,
                                           (real *)c->work, &c->lwork, &info, letter, letter);
        return info;
    }
}

static jacpack_int like_gesvd(any_function address, const twin_call *t)
{
    const call *const c = &t->with;
    const char *const job = c->letters;
    const operand a = c->a, s = c->values, u = c->left, vt = c->right;
    jacpack_int info = INT32_MIN;
    switch (c->level) {
    case C_LEVEL:
        return LIKE(REAL_PREFIX, gesvj2)(c->layout, job[0], job[1], c->m, c->n, a.data, a.ld,
                                         s.data, u.data, u.ld, vt.data, vt.ld, c->rwork);
    case WORK_LEVEL:
        return LIKE(REAL_PREFIX, gesvj2_work)(c->layout, job[0], job[1], c->m, c->n, a.data, a.ld,
                                              s.data, u.data, u.ld, vt.data, vt.ld, (real *)c->work,
                                              c->lwork);
    case BATCH_LEVEL:
        return LIKE(REAL_PREFIX, gesvj2_batch)(
            c->layout, job[0], job[1], c->m, c->n, a.data, a.ld, a.stride, s.data, s.stride, u.data,
            u.ld, u.stride, vt.data, vt.ld, vt.stride, c->count, c->options, c->reports);
    default:
        (FORTRAN_LIKE(REAL_PREFIX, gesvj2))(job, job + 1, &c->m, &c->n, a.data, &a.ld, s.data,
                                            u.data, &u.ld, vt.data, &vt.ld, (real *)c->work,
                                            &c->lwork, &info, letter, letter);
        return info;
    }
}

static jacpack_int like_geev(any_function address, const twin_call *t)
{
    const call *const c = &t->with;
    const char *const job = c->letters;
    const operand a = c->a, wr = c->values, vl = c->left, vr = c->right;
    jacpack_int info = INT32_MIN;
    switch (c->level) {
    case C_LEVEL:
        return LIKE(REAL_PREFIX, geevj)(c->layout, job[0], job[1], c->n, a.data, a.ld, wr.data,
                                        t->wi, vl.data, vl.ld, vr.data, vr.ld);
    case WORK_LEVEL:
        return LIKE(REAL_PREFIX, geevj_work)(c->layout, job[0], job[1], c->n, a.data, a.ld, wr.data,
                                             t->wi, vl.data, vl.ld, vr.data, vr.ld, (real *)c->work,
                                             c->lwork);
    case BATCH_LEVEL:
        return LIKE(REAL_PREFIX, geevj_batch)(
            c->layout, job[0], job[1], c->n, a.data, a.ld, a.stride, wr.data, t->wi, wr.stride,
            vl.data, vl.ld, vl.stride, vr.data, vr.ld, vr.stride, c->count, c->options, c->reports);
    default:
        (FORTRAN_LIKE(REAL_PREFIX, geevj))(job, job + 1, &c->n, a.data, &a.ld, wr.data, t->wi,
                                           vl.data, &vl.ld, vr.data, &vr.ld, (real *)c->work,
                                           &c->lwork, &info, letter, letter);
        return info;
    }
}

static jacpack_int like_sygv(any_function address, const twin_call *t)
{
    const call *const c = &t->with;
    const char *const job = c->letters;
    const operand a = c->a, b = t->b, w = c->values;
    jacpack_int info = INT32_MIN;
    switch (c->level) {
    case C_LEVEL:
        return LIKE(REAL_PREFIX, sygvj)(c->layout, t->itype, job[0], job[1], c->n, a.data, a.ld,
                                        b.data, b.ld, w.data);
    case WORK_LEVEL:
        return LIKE(REAL_PREFIX, sygvj_work)(c->layout, t->itype, job[0], job[1], c->n, a.data,
                                             a.ld, b.data, b.ld, w.data, (real *)c->work, c->lwork);
    case BATCH_LEVEL:
        return LIKE(REAL_PREFIX, sygvj_batch)(c->layout, t->itype, job[0], job[1], c->n, a.data,
                                              a.ld, a.stride, b.data, b.ld, b.stride, w.data,
                                              w.stride, c->count, c->options, c->reports);
    default:
        (FORTRAN_LIKE(REAL_PREFIX, sygvj))(&t->itype, job, job + 1, &c->n, a.data, &a.ld, b.data,
                                           &b.ld, w.data, (real *)c->work, &c->lwork, &info, letter,
                                           letter);
        return info;
    }
}

static jacpack_int like_hegv(any_function address, const twin_call *t)
{
    const call *const c = &t->with;
    const char *const job = c->letters;
    const operand a = c->a, b = t->b, w = c->values;
    jacpack_int info = INT32_MIN;
    switch (c->level) {
    case C_LEVEL:
        return LIKE(COMPLEX_PREFIX, hegvj)(c->layout, t->itype, job[0], job[1], c->n, a.data, a.ld,
                                           b.data, b.ld, w.data);
    case WORK_LEVEL:
        return LIKE(COMPLEX_PREFIX, hegvj_work)(c->layout, t->itype, job[0], job[1], c->n, a.data,
                                                a.ld, b.data, b.ld, w.data, c->work, c->lwork,
                                                c->rwork);
    case BATCH_LEVEL:
        return LIKE(COMPLEX_PREFIX, hegvj_batch)(c->layout, t->itype, job[0], job[1], c->n, a.data,
                                                 a.ld, a.stride, b.data, b.ld, b.stride, w.data,
                                                 w.stride, c->count, c->options, c->reports);
    default:
        (FORTRAN_LIKE(COMPLEX_PREFIX, hegvj))(&t->itype, job, job + 1, &c->n, a.data, &a.ld, b.data,
                                              &b.ld, w.data, c->work, &c->lwork, c->rwork, &info,
                                              letter, letter);
        return info;
    }
}

#define NAMES(prefix, own, lapack)                                                                 \
    .name = SPELL(prefix) #own, .lapack_name = SPELL(prefix) #lapack, .call_like = like_##lapack,  \
    .entries = {[FORTRAN_LEVEL] = (any_function)AT_FORTRAN_LEVEL(prefix, own),                     \
                [C_LEVEL] = (any_function)AT_C_LEVEL(prefix, own),                                 \
                [WORK_LEVEL] = (any_function)AT_C_LEVEL(prefix, own##_work),                       \
                [BATCH_LEVEL] = (any_function)AT_C_LEVEL(prefix, own##_batch)}

const twin twins[TWIN_COUNT] = {
    [REAL_SYEVJ] = {NAMES(REAL_PREFIX, syevj, syev), .problem = HEEVJ, .is_real = true},
    [REAL_GESVJ2] = {NAMES(REAL_PREFIX, gesvj2, gesvd), .problem = GESVJ2, .is_real = true},
    [REAL_GEEVJ] = {NAMES(REAL_PREFIX, geevj, geev), .problem = GEEVJ, .is_real = true},
    [SYGVJ] = {NAMES(REAL_PREFIX, sygvj, sygv), .problem = HEEVJ, .is_real = true,
               .is_pencil = true},
    [HEGVJ] = {NAMES(COMPLEX_PREFIX, hegvj, hegv), .problem = HEEVJ, .is_pencil = true},
};
