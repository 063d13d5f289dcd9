/* The routines take each LWORK that the linked LAPACK's driver takes, the answer to its query among
 * them, and refuse the next smaller one, for every shape and job. */
#include "driver/fixture.h"
#include "driver/verdict.h"
#include "host/parts.h"

#include <string.h>

#ifdef JACPACK_NO_BLAS

void test_lwork(void) {} /* LAPACK lacks this precision */

#else

typedef const jacpack_int *int_in;
void FORTRAN_NAME(heev)(const char *jobz, const char *uplo, int_in n, void *a, int_in lda, void *w,
                        void *work, int_in lwork, void *rwork, jacpack_int *info, size_t, size_t);
void FORTRAN_NAME(gesvd)(const char *jobu, const char *jobvt, int_in m, int_in n, void *a,
                         int_in lda, void *s, void *u, int_in ldu, void *vt, int_in ldvt,
                         void *work, int_in lwork, void *rwork, jacpack_int *info, size_t, size_t);
void FORTRAN_NAME(geev)(const char *jobvl, const char *jobvr, int_in n, void *a, int_in lda,
                        void *w, void *vl, int_in ldvl, void *vr, int_in ldvr, void *work,
                        int_in lwork, void *rwork, jacpack_int *info, size_t, size_t);

static jacpack_int invoke_lapack(const call *c)
{
    const char *first = &c->letters[0], *second = &c->letters[1];
    const operand a = c->a, left = c->left, right = c->right;
    jacpack_int info = 0;
    /* clang-format off */
    if (c->problem == GESVJ2)
        FORTRAN_NAME(gesvd)(first, second, &c->m, &c->n, a.data, &a.ld, c->values.data, left.data,
                            &left.ld, right.data, &right.ld, c->work, &c->lwork, c->rwork, &info, 1, 1);
    else if (c->problem == GEEVJ)
        FORTRAN_NAME(geev)(first, second, &c->n, a.data, &a.ld, c->values.data, left.data, &left.ld,
                           right.data, &right.ld, c->work, &c->lwork, c->rwork, &info, 1, 1);
    else
        FORTRAN_NAME(heev)(first, second, &c->n, a.data, &a.ld, c->values.data, c->work, &c->lwork,
                           c->rwork, &info, 1, 1);
    /* clang-format on */
    return info;
}

/* zheev stands in for the two routines that LAPACK lacks: only its checks count. */
static jacpack_int least_of_lapack(fixture *f, jacpack_int best)
{
    provide_work(f, 2 * best); /* some BLAS read past the end */
    f->call.lwork = 0;
    while (f->call.lwork < best && invoke_lapack(&f->call) < 0)
        f->call.lwork++;
    return f->call.lwork;
}

static jacpack_int best_of_lapack(fixture *f)
{
    f->call.lwork = -1;
    expect(invoke_lapack(&f->call) == 0, "LAPACK's query failed");
    return (jacpack_int)real_part(f->call.work[0]);
}

static jacpack_int run_with(fixture *f, level entry_level, jacpack_int lwork)
{
    provide_work(f, lwork);
    store_input(f, 0);
    f->call.level = entry_level;
    const jacpack_int status = run(f);
    expect_guards_intact(f);
    return status;
}

static void check_jobs(test_case *t, const char *letters)
{
    describe("letters %s", letters);
    fixture f =
        new_fixture(t, (arrangement){FORTRAN_LEVEL, JACPACK_COL_MAJOR, letters, .count = 1});
    const jacpack_int best = best_of_lapack(&f), least = least_of_lapack(&f, best);
    const jacpack_int position = t->problem == GESVJ2 ? 13 : t->problem == GEEVJ ? 12 : 8;
    expect(run_with(&f, FORTRAN_LEVEL, best) == 0, "LAPACK's best, %d, fails", (int)best);
    expect(run_with(&f, FORTRAN_LEVEL, least) == 0, "LAPACK's least, %d, fails", (int)least);
    expect(run_with(&f, WORK_LEVEL, least) == 0, "LAPACK's least, %d, fails in C", (int)least);
    expect(run_with(&f, FORTRAN_LEVEL, least - 1) == -position, "%d is taken", (int)least - 1);
    free_fixture(&f);
}

static void check_case(test_case *t)
{
    const char *jobs = t->problem == GESVJ2 ? "NOSA" : "NV";
    const char *seconds = reads_triangle(t->problem) ? "UL" : jobs;
    const int largest_full = 100; /* of a square U or VT, to save time */
    for (const char *first = jobs; *first; first++)
        for (const char *second = seconds; *second; second++) {
            const char letters[] = {*first, *second, '\0'};
            const bool is_long = (*first == 'A' && t->rows > largest_full) ||
                                 (*second == 'A' && t->cols > largest_full);
            if (strcmp(letters, "OO") != 0 && !is_long)
                check_jobs(t, letters);
        }
}

void test_lwork(void)
{
    enum { LARGEST = 18 }; /* beyond zgesvd's change of path at m = 1.6 n, for n up to 11 */
    static const shape long_shapes[] = {{1000, 3}, {3, 1000}, {400, 1}, {40, 40}, END_OF_SHAPES};
    for (int m = 0; m <= LARGEST; m++)
        for (int n = 0; n <= LARGEST; n++)
            for_each_case(ALL_PROBLEMS, "random", (shape[]){{m, n}, END_OF_SHAPES}, check_case);
    for_each_case(ALL_PROBLEMS, "random", long_shapes, check_case);
}

#endif
