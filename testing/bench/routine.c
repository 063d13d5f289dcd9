#include "routine.h"

#include "twin_block.h"

#include <err.h>
#include <stdio.h>
#include <stdlib.h>

typedef const jacpack_int *size;

typedef void heev_type(const char *, const char *, size, scalar *, size, void *, scalar *, size,
                       real *, jacpack_int *, ...);
typedef void heevd_type(const char *, const char *, size, scalar *, size, real *, scalar *, size,
                        real *, size, jacpack_int *, size, jacpack_int *, size_t, size_t);
typedef void gesdd_type(const char *, size, size, scalar *, size, real *, scalar *, size, scalar *,
                        size, scalar *, size, real *, jacpack_int *, jacpack_int *, size_t);
typedef __typeof__(zgesvj2_) gesvd_type;
typedef __typeof__(zgeevj_) geev_type;

routine own_routine(problem p, const twin *t)
{
    static const any_function addresses[PROBLEM_COUNT] = {
        (any_function)zheevj_, (any_function)ztakagij_, (any_function)zgesvj2_,
        (any_function)zsyevj_, (any_function)zgeevj_};
    return (routine){t ? t->entries[FORTRAN_LEVEL] : addresses[p], false, t};
}

routine peer_routine(const char *path, problem p, const twin *t, bool divide_and_conquer)
{
    use_one_thread(path);
    static const char *const names[PROBLEM_COUNT][2] = {
        [HEEVJ] = {"zheev_", "zheevd_"}, [GESVJ2] = {"zgesvd_", "zgesdd_"}, [GEEVJ] = {"zgeev_"}};
    char twin_name[16];
    snprintf(twin_name, sizeof twin_name, "%s_", t ? t->lapack_name : "");
    const char *const name = t ? twin_name : names[lapack_problem(p)][divide_and_conquer];
    if (!name)
        errx(EXIT_FAILURE, "LAPACK has no divide-and-conquer routine for %s", problem_name(p));
    const any_function address = find_function(path, name);
    if (!address)
        errx(EXIT_FAILURE, "%s has no %s", path ? path : "the linked LAPACK", name);
    return (routine){address, divide_and_conquer, t};
}

/* The documented needs of zheevd and zgesdd together. The integers follow the reals. */
static jacpack_int real_count(const call *c) { return (5 * c->n + 2 * c->m + 7) * c->n; }
static jacpack_int integer_count(const call *c) { return 8 * c->n; }

size_t rwork_size(const call *c) { return (size_t)real_count(c) + (size_t)integer_count(c); }

static scalar *member(operand batch, int64_t index)
{
    return (scalar *)batch.data + index * batch.stride;
}

jacpack_int call_routine(routine r, const call *c, int64_t index)
{
    if (r.twin) {
        twin_call at = twin_call_at(r.twin, c, index);
        at.with.level = FORTRAN_LEVEL;
        return r.twin->call_like(r.address, &at);
    }
    const size_t one = 1; /* Fortran's hidden string length */
    const char *const first = &c->letters[0], *const second = &c->letters[1];
    scalar *const a = member(c->a, index);
    void *const values = is_unitary(c->problem) ? (real *)c->values.data + index * c->values.stride
                                                : (void *)member(c->values, index);
    const jacpack_int lrwork = real_count(c), liwork = integer_count(c);
    jacpack_int *const iwork = (jacpack_int *)(c->rwork + lrwork);
    jacpack_int info = 0;

    if (reads_triangle(c->problem) && r.divide_and_conquer)
        ((heevd_type *)r.address)(first, second, &c->n, a, &c->a.ld, values, c->work, &c->lwork,
                                  c->rwork, &lrwork, iwork, &liwork, &info, one, one);
    else if (reads_triangle(c->problem))
        ((heev_type *)r.address)(first, second, &c->n, a, &c->a.ld, values, c->work, &c->lwork,
                                 c->rwork, &info, one, one);
    else if (c->problem == GEEVJ)
        ((geev_type *)r.address)(first, second, &c->n, a, &c->a.ld, values, member(c->left, index),
                                 &c->left.ld, member(c->right, index), &c->right.ld, c->work,
                                 &c->lwork, c->rwork, &info, one, one);
    else if (r.divide_and_conquer)
        ((gesdd_type *)r.address)(first, &c->m, &c->n, a, &c->a.ld, values, member(c->left, index),
                                  &c->left.ld, member(c->right, index), &c->right.ld, c->work,
                                  &c->lwork, c->rwork, iwork, &info, one);
    else
        ((gesvd_type *)r.address)(first, second, &c->m, &c->n, a, &c->a.ld, values,
                                  member(c->left, index), &c->left.ld, member(c->right, index),
                                  &c->right.ld, c->work, &c->lwork, c->rwork, &info, one, one);
    return info;
}
