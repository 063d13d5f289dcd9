/* Makes each call through libjacpack_lapack and past it, and compares. */
#include "call.h"

#include <complex.h>
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* MKL leaves arbitrary bytes in the integer arrays of a call that finds no vector. Its dgesvd may
 * take any LWORK, and its dgesdd may ask for less than LAPACK's least, and is then forwarded. */
#ifdef JACPACK_PEER_IS_MKL
enum { IS_MKL = true };
#else
enum { IS_MKL = false };
#endif

static int checks, failures;

#define CHECK(c, condition) check(c, condition, #condition, __LINE__)

static void check(const call *c, bool holds, const char *condition, int line)
{
    checks++;
    if (!holds && failures++ < 30)
        printf("line %d: %s fails for %s %c%c, range %c, %d x %d, lwork %d, info %d\n", line,
               condition, name_of(c->driver), c->job, c->right_job, c->range, c->m, c->n, c->lwork,
               c->info);
}

static struct {
    char name[8];
    int position;
} complaint;

void xerbla_(const char *name, const int *position, size_t length);
void xerbla_(const char *name, const int *position, size_t length)
{
    memset(&complaint, 0, sizeof complaint);
    for (size_t i = 0; i < length && i < sizeof complaint.name - 1 && isalpha(name[i]); i++)
        complaint.name[i] = (char)tolower(name[i]);
    complaint.position = *position;
}

static bool is_untouched(const void *from, const void *end)
{
    const unsigned char *const bytes = from;
    const size_t count = (size_t)((const unsigned char *)end - bytes);
    return count == 0 || (bytes[0] == UNTOUCHED && memcmp(bytes, bytes + 1, count - 1) == 0);
}

/* LAPACK works in the workspace, and JACPACK does not. */
static bool was_answered(const call *c)
{
    return c->info == 0 && is_untouched(c->work + 1, c->rwork) &&
           is_untouched(c->rwork + 1, c->iwork);
}

static bool is_near(double complex x, double complex y, const call *c)
{
    const double size = c->m + c->n, norm = is_generalized(c->driver) ? size * size : size;
    return cabs(x - y) <= 4 * size * norm * EPSILON;
}

/* ---- Answers -------------------------------------------------------------------------------- */

/* Entry i of M x, where M is A or B. */
static double complex times(const call *given, scalar *matrix, int i, const scalar *x)
{
    double complex sum = 0;
    for (int k = 0; k < given->n; k++)
        sum += entry_of(given, matrix, i, k) * x[k];
    return sum;
}

static void check_eigenvector(const call *given, real value, const scalar *x)
{
    const bool has_b = is_generalized(given->driver);
    scalar *const first = given->itype == 2 ? given->b : given->a;
    scalar *const second = given->itype == 2 ? given->a : given->b;
    scalar y[64];
    double complex square = 0;
    for (int i = 0; i < given->n; i++)
        y[i] = (scalar)times(given, first, i, x);
    for (int i = 0; i < given->n; i++) {
        const double complex bx = has_b ? times(given, given->b, i, x) : x[i];
        if (given->itype == 1)
            CHECK(given, is_near(y[i], value * bx, given));
        else
            CHECK(given, is_near(times(given, second, i, y), value * x[i], given));
        square += conj(x[i]) * bx;
    }
    CHECK(given, given->itype == 3 || is_near(square, 1, given));
}

static void check_hermitian(const call *given, const call *ours, const call *theirs)
{
    const int n = given->n, found = has_range(given->driver) ? theirs->found : n;
    const bool in_a = !has_range(given->driver) && !is_packed(given->driver);
    const int columns = is(given->job, 'V') ? found : 0;
    CHECK(ours, ours->found == theirs->found);
    CHECK(ours, is_untouched(ours->w + found, ours->marks));
    for (int j = 0; j < found; j++)
        CHECK(ours, is_near(ours->w[j], theirs->w[j], ours));
    for (ptrdiff_t j = 0; j < columns; j++) {
        const ptrdiff_t ld = in_a ? ours->lda : ours->ldz;
        const scalar *const x = (in_a ? ours->a : ours->z) + j * ld;
        check_eigenvector(given, ours->w[j], x);
        CHECK(ours, is_untouched(x + n, x + ld));
    }
    CHECK(ours, is_untouched(ours->z + (ptrdiff_t)(in_a ? 0 : columns) * ours->ldz, ours->w));

    for (int j = 0; is_generalized(given->driver) && j < n; j++)
        for (int i = 0; i < ours->ldb; i++) {
            const int k = i + j * ours->ldb;
            CHECK(ours, is_near(ours->b[k], theirs->b[k], ours));
        }

    int marks = has_range(given->driver) ? columns : 0;
    if (given->driver == HEEVR)
        marks = columns == n && !is(given->range, 'V') ? 2 * n : 0;
    for (int k = 0; k < marks; k++)
        CHECK(ours, ours->marks[k] == (given->driver != HEEVR ? 0 : k % 2 ? n : 1));
    CHECK(ours, is_untouched(ours->marks + marks, ours->work));
}

/* Whether two vectors of length 1 differ only by a phase. */
static bool is_parallel(const call *c, int n, const scalar *x, const scalar *y, ptrdiff_t step)
{
    double complex product = 0;
    for (int i = 0; i < n; i++)
        product += conj(x[i * step]) * y[i * step];
    return is_near(cabs(product), 1, c);
}

static void check_svd(const call *given, const call *ours, const call *theirs)
{
    const int m = ours->m, n = ours->n;
    char jobu = (char)toupper(ours->job), jobvt = (char)toupper(ours->right_job);
    if (ours->driver == GESDD)
        jobvt = jobu;
    if (ours->driver == GESDD && jobu == 'O')
        *(m >= n ? &jobvt : &jobu) = 'S';
    const scalar *const u = jobu == 'O' ? ours->a : ours->z;
    const scalar *const vt = jobvt == 'O' ? ours->a : ours->v;
    const ptrdiff_t ldu = jobu == 'O' ? ours->lda : ours->ldz;
    const ptrdiff_t ldvt = jobvt == 'O' ? ours->lda : ours->ldv;
    const scalar *const their_u = theirs->a + (u - ours->a);
    const scalar *const their_vt = theirs->a + (vt - ours->a);
    for (int k = 0; k < m && k < n; k++) {
        CHECK(ours, is_near(ours->w[k], theirs->w[k], ours));
        CHECK(ours, jobu == 'N' || is_parallel(ours, m, u + k * ldu, their_u + k * ldu, 1));
        CHECK(ours, jobvt == 'N' || is_parallel(ours, n, vt + k, their_vt + k, ldvt));
    }
    for (int j = 0; jobu != 'N' && jobvt != 'N' && j < n; j++)
        for (int i = 0; i < m; i++) {
            double complex sum = 0;
            for (int k = 0; k < m && k < n; k++)
                sum += u[i + k * ldu] * ours->w[k] * vt[k + j * ldvt];
            CHECK(ours, is_near(sum, entry_of(given, given->a, i, j), ours));
        }
    CHECK(ours, jobu == 'A' || jobu == 'S' || is_untouched(ours->z, ours->v));
    CHECK(ours, jobvt == 'A' || jobvt == 'S' || is_untouched(ours->v, ours->w));
}

static double complex eigenvalue(const call *c, int j)
{
    return ((const scalar *)c->w)[j] WITH_REAL(+c->wi[j] * I);
}

/* A real matrix has the parts of a complex vector in two columns. */
static double complex component(const call *c, const scalar *vectors, int ld, int i, int j)
{
    const scalar *const x = &vectors[i + j * ld];
    if (PARTS == 2 || c->wi[j] == 0)
        return *x;
    return c->wi[j] > 0 ? x[0] + x[ld] * I : x[-ld] - x[0] * I;
}

static void check_nonsymmetric(const call *given, const call *ours)
{
    const int n = ours->n;
    double complex trace = 0;
    for (int j = 0; j < n; j++) {
        const double complex w = eigenvalue(ours, j);
        trace += w - entry_of(given, given->a, j, j);
        for (int i = 0; i < n; i++) {
            double complex left = 0, right = 0;
            for (int k = 0; k < n; k++) {
                const double complex shift = i == k ? w : 0;
                left += conj(component(ours, ours->z, ours->ldz, k, j)) *
                        (entry_of(given, given->a, k, i) - shift);
                right += (entry_of(given, given->a, i, k) - shift) *
                         component(ours, ours->v, ours->ldv, k, j);
            }
            CHECK(ours, !is(ours->job, 'V') || is_near(left, 0, ours));
            CHECK(ours, !is(ours->right_job, 'V') || is_near(right, 0, ours));
        }
    }
    CHECK(ours, is_near(trace, 0, ours));
    if (ours->driver != GEEVX)
        return;
    double norm = 0;
    for (int j = 0; j < n; j++) {
        double sum = 0;
        for (int i = 0; i < n; i++)
            sum += cabs((double complex)entry_of(given, given->a, i, j));
        norm = sum > norm ? sum : norm;
        CHECK(ours, ours->scale[j] == 1);
    }
    CHECK(ours, ours->ilo == 1 && ours->ihi == n && is_near(ours->abnrm, norm, ours));
}

/* With the workspace of a query, the call is answered, and leaves the query's lengths. */
static void expect_answer(const call *given)
{
    call ours = copy_of(given), theirs = copy_of(given);
    query(&ours, DROP_IN);
    CHECK(&ours, memcmp(ours.a, given->a, (size_t)((char *)ours.w - (char *)ours.a)) == 0);
    make_call(&ours, DROP_IN);
    CHECK(&ours, was_answered(&ours) || (IS_MKL && PARTS == 1 && ours.driver == GESDD));
    if (!is_packed(ours.driver) && was_answered(&ours)) {
        const call before = ours;
        take_lengths(&ours);
        CHECK(&ours, ours.lwork == before.lwork && ours.lrwork == before.lrwork &&
                         ours.liwork == before.liwork);
        theirs.lwork = ours.lwork;
        theirs.lrwork = ours.lrwork;
        theirs.liwork = ours.liwork;
    }
    make_call(&theirs, LAPACK);
    CHECK(&theirs, theirs.info == 0);
    if (is_hermitian(ours.driver))
        check_hermitian(given, &ours, &theirs);
    else if (is_svd(ours.driver))
        check_svd(given, &ours, &theirs);
    else
        check_nonsymmetric(given, &ours);
    free_call(&ours);
    free_call(&theirs);
}

static void test_subsets(call *c)
{
    call all = copy_of(c);
    make_call(&all, LAPACK);
    const int n = c->n;
    for (c->il = 1; c->il <= n; c->il++)
        for (c->iu = c->il; c->iu <= n; c->iu++) {
            c->vl = c->il > 1 ? (all.w[c->il - 2] + all.w[c->il - 1]) / 2 : -100;
            c->vu = c->iu < n ? (all.w[c->iu - 1] + all.w[c->iu]) / 2 : 100;
            for (const char *range = "Iv"; (c->range = *range); range++)
                expect_answer(c);
        }
    c->range = 'V';
    c->vl = 100;
    c->vu = 101;
    expect_answer(c);
    free_call(&all);
}

static void make_b_the_identity(const call *c)
{
    for (int j = 0; is_generalized(c->driver) && j < c->n; j++)
        for (int i = 0; i < c->n; i++)
            if (stored(c, c->b, i, j))
                *stored(c, c->b, i, j) = (real)(i == j);
}

/* The Laplacian of a ring has values at whole numbers, which rounding puts on either side. */
static void test_counts(enum driver driver, int n)
{
    call c = new_call(driver, "VU", n, n, n);
    for (int j = 0; j < n; j++)
        for (int i = 0; i <= j; i++)
            *stored(&c, c.a, i, j) = (real)(2 * (i == j) - (j - i == 1) - (j - i == n - 1));
    make_b_the_identity(&c);
    c.range = 'V';
    c.vl = -1;
    for (int bound = 0; bound <= 4; bound++) {
        c.vu = (real)bound;
        call counting = copy_of(&c), solving = copy_of(&c);
        counting.job = 'N';
        make_call(&counting, DROP_IN);
        make_call(&solving, DROP_IN);
        CHECK(&c, counting.info == 0 && solving.info == 0 && counting.found == solving.found);
        free_call(&counting);
        free_call(&solving);
    }
    free_call(&c);
}

/* L L^T, with 1 on the diagonal of L and -2 below, is of one scale. Its determinant is 1, which the
 * values give only if the least has its digits. */
static void test_tolerance(enum driver driver)
{
    const int n = EPSILON < 1e-10 ? 24 : 10;
    call c = new_call(driver, "NU", n, n, n);
    for (int j = 0; j < n; j++)
        for (int i = 0; i <= j; i++)
            *stored(&c, c.a, i, j) = (real)(i == j ? 1 + 4 * (j > 0) : -2 * (j - i == 1));
    make_b_the_identity(&c);
    c.abstol = (real)(EPSILON < 1e-10 ? 1e-300 : 1e-37);
    make_call(&c, DROP_IN);
    double determinant = 1;
    for (int j = 0; j < n; j++)
        determinant *= c.w[j];
    CHECK(&c, was_answered(&c) && fabs(determinant - 1) < 4500 * EPSILON);
    free_call(&c);
}

/* Both jobs give the same values in the same order. */
static void test_triangle(enum driver driver, int n, bool upper)
{
    call c = new_call(driver, "NN", n, n, n);
    for (int j = 0; j < n; j++)
        for (int i = j + 1; i < n; i++)
            *(upper ? stored(&c, c.a, i, j) : stored(&c, c.a, j, i)) = 0;
    call solving = copy_of(&c);
    solving.right_job = 'V';
    make_call(&c, DROP_IN);
    make_call(&solving, DROP_IN);
    for (int j = 0; j < n; j++)
        CHECK(&c, was_answered(&c) && eigenvalue(&c, j) == eigenvalue(&solving, j));
    free_call(&solving);
    free_call(&c);
}

/* diag(3, 1, 2): an interval is open below and closed above, and each support is one row. */
static void test_diagonal(enum driver driver)
{
    call c = new_call(driver, "VU", 3, 3, 3);
    for (int j = 0; j < 3; j++)
        for (int i = 0; i <= j; i++)
            *stored(&c, c.a, i, j) = (real)(i < j ? 0 : j ? j : 3);
    make_b_the_identity(&c);
    call all = copy_of(&c);
    make_call(&all, DROP_IN);
    const int supports[] = {2, 2, 3, 3, 1, 1};
    CHECK(&all, driver != HEEVR || memcmp(all.marks, supports, sizeof supports) == 0);
    c.range = 'V';
    c.vl = 1;
    c.vu = 2;
    make_call(&c, DROP_IN);
    CHECK(&c, was_answered(&c) && c.found == 1 && c.w[0] == 2);
    free_call(&all);
    free_call(&c);
}

/* ---- Calls that are LAPACK's ---------------------------------------------------------------- */

/* Every byte ends as LAPACK leaves it, which shows that it got the arguments intact. */
static int expect_forwarding(const call *given)
{
    call ours = copy_of(given), theirs = copy_of(given);
    make_call(&theirs, LAPACK);
    memset(&complaint, 0, sizeof complaint);
    make_call(&ours, DROP_IN);
    CHECK(&ours, ours.info == theirs.info && ours.found == theirs.found);
    if (IS_MKL && has_range(ours.driver)) {
        memcpy(ours.marks, theirs.marks, (size_t)((char *)ours.scale - (char *)ours.marks));
        if (ours.info != 0)
            ours.iwork[0] = theirs.iwork[0];
    }
    CHECK(&ours, memcmp(ours.a, theirs.a, ours.bytes) == 0);
    free_call(&ours);
    free_call(&theirs);
    return ours.info;
}

static void expect_complaint(const call *given)
{
    const int info = expect_forwarding(given);
    CHECK(given, info < 0 && complaint.position == -info);
    CHECK(given, strcmp(complaint.name, name_of(given->driver)) == 0);
}

#define SPOIL(applies, ...)                                                                        \
    if (applies) {                                                                                 \
        call c = *sound;                                                                           \
        __VA_ARGS__;                                                                               \
        expect_complaint(&c);                                                                      \
    }

/* The call asks for all vectors. */
static void test_bad_arguments(const call *sound)
{
    const enum driver d = sound->driver;
    SPOIL(true, c.job = 'X')
    SPOIL(d != GESDD, c.uplo = c.right_job = 'X')
    SPOIL(d == GESVD, c.job = c.right_job = 'O')
    SPOIL(true, c.n = -1)
    SPOIL(is_svd(d), c.m = -1)
    SPOIL(!is_packed(d), c.lda = c.m - 1)
    SPOIL(is_svd(d), c.job = 'O', c.lda = c.m - 1)
    SPOIL(!is_hermitian(d) || is_packed(d) || has_range(d), c.ldz = c.m - 1)
    SPOIL(!is_hermitian(d), c.ldv = c.n - 1)
    SPOIL(is_generalized(d), c.ldb = c.n - 1)
    SPOIL(is_generalized(d), c.itype = 4)
    SPOIL(d == GEEVX, c.balanc = 'X')
    SPOIL(d == GEEVX, c.sense = 'X')
    SPOIL(has_range(d), c.job = 'N', c.ldz = 0)
    SPOIL(has_range(d), c.range = 'X')
    SPOIL(has_range(d), c.range = 'V', c.vl = c.vu = 1)
    SPOIL(has_range(d), c.range = 'I', c.il = 0, c.iu = 1)
    SPOIL(has_range(d), c.range = 'I', c.il = 2, c.iu = 1)
    SPOIL(has_range(d), c.range = 'I', c.il = 1, c.iu = c.n + 1)
    SPOIL(!is_packed(d) && !(IS_MKL && d == GESVD), c.lwork = 1)
    SPOIL(has_three_lengths(d) && PARTS == 2, c.lrwork = 1)
    SPOIL(has_three_lengths(d), c.liwork = 1)
}

static void test_queries(const call *sound)
{
    for (int which = 0; which < 3; which++) {
        call c = *sound;
        *(which == 0 ? &c.lwork : which == 1 ? &c.liwork : &c.lrwork) = -1;
        if (which == 0 ? !is_packed(c.driver) : has_three_lengths(c.driver) && which <= PARTS)
            CHECK(&c, expect_forwarding(&c) == 0);
    }
}

/* JACPACK fails, after all its work, on a value that overflows. The outputs that it has written by
 * then are ones that LAPACK overwrites. */
static void test_failures(const call *sound)
{
    call c = copy_of(sound);
    for (int j = 0; j < c.n; j++)
        for (int i = 0; i < c.m; i++)
            if (stored(&c, c.a, i, j))
                *stored(&c, c.a, i, j) = REAL_MAX / (real)(1 + (i + j) / 64.0);
    make_b_the_identity(&c);
    expect_forwarding(&c);
    free_call(&c);

    if (c.driver == HEEV) {
        c = copy_of(sound);
        *stored(&c, c.a, 1, 1) = NAN;
        expect_forwarding(&c);
        free_call(&c);
    }
    if (is_generalized(c.driver)) {
        c = copy_of(sound);
        *stored(&c, c.b, 1, 1) = -1;
        CHECK(&c, expect_forwarding(&c) == c.n + 2);
        free_call(&c);
    }
}

/* ---- The cases ------------------------------------------------------------------------------ */

/* Pairs of letters. The first pair asks for all the vectors. */
static const char *jobs_of(enum driver driver)
{
    switch (driver) {
    case GESVD: return "AASSNNOSaoONNOSNNA";
    case GESDD: return "AASSNNOOoo";
    case GEEV:
    case GEEVX: return "VVNNvnNV";
    default: return "VUVLNUnl";
    }
}

static void test_shape(enum driver driver, int pair, int m, int n)
{
    const char *const jobs = &jobs_of(driver)[pair];
    call c = new_call(driver, jobs, m, n, m);
    for (; c.itype <= (is_generalized(driver) ? 3 : 1); c.itype++)
        expect_answer(&c);
    c.itype = 1;
    if (m == 5 && n == 5)
        test_failures(&c);
    if (n == 5)
        test_queries(&c);
    if (n == 5 && pair == 0)
        test_bad_arguments(&c);
    if (n == 5 && has_range(driver))
        test_subsets(&c);
    free_call(&c);
}

static void test_driver(enum driver driver)
{
    /* 33 is beyond the room on the stack. The oblong shapes lie on both sides of each change in
     * LAPACK's least workspace. */
    static const int shapes[][2] = {{2, 2}, {3, 3}, {5, 5}, {33, 33}, {7, 5},  {8, 5},  {9, 5},
                                    {5, 7}, {5, 8}, {5, 9}, {10, 6},  {11, 6}, {12, 6}, {30, 2}};
    for (int pair = 0; jobs_of(driver)[pair]; pair += 2)
        for (size_t k = 0; k < sizeof shapes / sizeof *shapes; k++)
            if (is_svd(driver) || shapes[k][0] == shapes[k][1])
                test_shape(driver, pair, shapes[k][0], shapes[k][1]);
    if (has_range(driver)) {
        test_diagonal(driver);
        test_tolerance(driver);
        for (int n = 4; n <= 24; n += 2)
            test_counts(driver, n);
    }
    for (int n = 2; driver >= GEEV && n <= 9; n++) {
        test_triangle(driver, n, true);
        test_triangle(driver, n, false);
    }
    if (driver == GEEVX) {
        call c = new_call(driver, "VV", 5, 5, 5);
        c.sense = 'B';
        CHECK(&c, expect_forwarding(&c) == 0);
        c.sense = c.balanc = 'N';
        CHECK(&c, expect_forwarding(&c) == 0);
        free_call(&c);
    }

    static const int not_ours[] = {0, 1, 41}; /* the test runs with JACPACK_LAPACK_LIMIT=40 */
    for (size_t k = 0; k < sizeof not_ours / sizeof *not_ours; k++) {
        call c = new_call(driver, jobs_of(driver), not_ours[k], not_ours[k], not_ours[k]);
        CHECK(&c, expect_forwarding(&c) == 0);
        free_call(&c);
    }
}

static void test_own_limits(enum driver driver)
{
    for (int n = 4; has_range(driver) && n <= 32; n += 2)
        test_counts(driver, n);
    static const int shapes[][2] = {{65, 7}, {7, 65}, {256, 3}, {257, 3}};
    for (size_t k = 0; is_svd(driver) && k < sizeof shapes / sizeof *shapes; k++) {
        call c = new_call(driver, "SS", shapes[k][0], shapes[k][1], shapes[k][0]);
        if (c.m <= 256)
            expect_answer(&c);
        else
            CHECK(&c, expect_forwarding(&c) == 0);
        free_call(&c);
    }
}

int main(void)
{
    for (enum driver driver = 0; driver < DRIVERS; driver++)
        (getenv("JACPACK_LAPACK_LIMIT") ? test_driver : test_own_limits)(driver);
    printf("%d of %d checks failed\n", failures, checks);
    return failures > 0;
}
