/* The Hermitian drivers, standard and generalized. All find the whole spectrum, and hand out the
 * part that was asked for. A matrix B that is not definite is LAPACK's to report. */
#include "asking.h"
#include "copies.h"

static bool has_vectors(const hermitian_call *c) { return is(c->jobz, 'V'); }

static bool has_sound_range(selection range, int64_t n)
{
    if (is(range.letter, 'I'))
        return 1 <= range.first && range.first <= range.last && range.last <= n;
    return is(range.letter, 'V') ? isless(range.low, range.high) : is(range.letter, 'A');
}

static enum job job_of(const hermitian_call *c)
{
    if (is(c->range.letter, 'V'))
        return INTERVAL;
    const bool is_few = is(c->range.letter, 'I') && c->range.last - c->range.first < (c->n - 1) / 2;
    if (has_vectors(c))
        return is_few ? FEW_VECTORS : VECTORS;
    return is_few ? FEW_VALUES : VALUES;
}

/* LAPACK's, for n >= 2. */
static lengths least_lengths(enum driver driver, const hermitian_call *c)
{
    const int64_t n = c->n;
    if ((driver == HEEVD || driver == HEGVD) && has_vectors(c))
        return (lengths){PARTS == 2 ? 2 * n + n * n : 1 + 6 * n + 2 * n * n, 1 + 5 * n + 2 * n * n,
                         3 + 5 * n};
    if (driver == HEEVD || driver == HEGVD)
        return (lengths){(PARTS == 2 ? n : 2 * n) + 1, n, 1};
    if (driver == HEEVR)
        return (lengths){(PARTS == 2 ? 2 : 26) * n, 24 * n, 10 * n};
    if (driver == HEEVX || driver == HEGVX)
        return (lengths){(PARTS == 2 ? 2 : 8) * n, 0, 0};
    return (lengths){(PARTS == 2 ? 2 : 3) * n - 1, 0, 0};
}

static bool takes(arrival from, const hermitian_call *c, enum job job)
{
    if (!is_ours(from, job, c->n, c->n))
        return false;
    const lengths least = least_lengths(from.routine->driver, c);
    return (has_vectors(c) || is(c->jobz, 'N')) && (is(c->uplo, 'U') || is(c->uplo, 'L')) &&
           (c->a.ld == LD_PACKED || c->a.ld >= c->n) && (!c->b.entries || c->b.ld >= c->n) &&
           c->z.ld >= (has_vectors(c) ? c->n : 1) && c->given.work >= least.work &&
           c->given.rwork >= least.rwork && c->given.iwork >= least.iwork;
}

/* Entry (i, j) of A, i <= j, or its mirror image. */
static const scalar *entry_of(const hermitian_call *c, int64_t i, int64_t j)
{
    const bool upper = is(c->uplo, 'U');
    if (c->a.ld == LD_PACKED)
        return c->a.entries + (upper ? i + j * (j + 1) / 2 : j + i * (2 * c->n - i - 1) / 2);
    return c->a.entries + (upper ? i + j * c->a.ld : j + i * c->a.ld);
}

static bool is_tridiagonal(const hermitian_call *c)
{
    for (int64_t j = c->n - 1; j > 1; j--)
        for (int64_t i = 0; i < j - 1; i++)
            if (*entry_of(c, i, j) != 0)
                return false;
    return true;
}

/* A tridiagonal matrix spares LAPACK its reduction, which is most of what it does for a few values.
 */
static bool is_left_to_lapack(const hermitian_call *c, enum job job)
{
    return (job == FEW_VALUES || job == FEW_VECTORS) && c->n > LARGEST_CHAIN && !c->b.entries &&
           is_tridiagonal(c) && may_choose_by_matrix();
}

static int count_up_to(real bound, int n, const real *ascending)
{
    int count = 0;
    while (count < n && ascending[count] <= bound)
        count++;
    return count;
}

/* Returns the number of values. An interval is (low, high]. */
static int hand_out(const hermitian_call *c, const real *values, array vectors)
{
    const int n = (int)c->n;
    int first = 0, end = n;
    if (is(c->range.letter, 'I')) {
        first = (int)c->range.first - 1;
        end = (int)c->range.last;
    } else if (is(c->range.letter, 'V')) {
        first = count_up_to(c->range.low, n, values);
        end = count_up_to(c->range.high, n, values);
    }
    memcpy(c->w, values + first, (size_t)(end - first) * sizeof *values);
    if (has_vectors(c))
        copy_matrix(n, end - first, (array){vectors.entries + first * vectors.ld, vectors.ld},
                    c->z);
    return end - first;
}

/* An ABSTOL above 0 does, if it is under a rounding of some entry. With B the entries do not tell
 * the size of the values, so there any does. */
static bool asks_for_small_values(const hermitian_call *c)
{
    const real tolerance = c->range.tolerance;
    if (!isgreater(tolerance, 0) || c->b.entries)
        return isgreater(tolerance, 0);
    const real least = tolerance < REAL_MAX * EPSILON ? tolerance / EPSILON : REAL_MAX;
    for (int j = 0; j < c->n; j++)
        for (int i = 0; i <= j; i++) {
            const real *const parts = (const real *)entry_of(c, i, j);
            if (isgreater(real_abs(parts[0]), least) ||
                isgreater(real_abs(parts[PARTS - 1]), least))
                return true;
        }
    return false;
}

/* Only a batch takes options, and one of one matrix costs a small call a fifth more. */
static bool solve_relatively(const hermitian_call *c, char jobz, array a, array b, real *w)
{
    const int n = (int)c->n, layout = JACPACK_COL_MAJOR;
    const jacpack_options options = {sizeof options, .accuracy = JACPACK_ACCURACY_RELATIVE};
    if (!c->b.entries)
        return FULL(PUBLIC_NAME, evj_batch)(layout, jobz, c->uplo, n, a.entries, narrowed(a.ld), 0,
                                            w, 0, 1, &options, NULL) == 0;
    return FULL(PUBLIC_NAME, gvj_batch)(layout, narrowed(c->itype), jobz, c->uplo, n, a.entries, n,
                                        0, b.entries, n, 0, w, 0, 1, &options, NULL) == 0;
}

/* The values of the two jobs differ by rounding, which decides whether one on a bound is counted.
 * So an interval is always solved with vectors: a caller may count first, and then allocate. */
SPECIALIZED bool solve(const hermitian_call *c, array a, array b, real *w)
{
    const int n = (int)c->n, layout = JACPACK_COL_MAJOR;
    const char jobz = has_vectors(c) || is(c->range.letter, 'V') ? 'V' : 'N';
    if (asks_for_small_values(c) && !owes_all_digits())
        return solve_relatively(c, jobz, a, b, w);
    if (!c->b.entries)
        return FULL(PUBLIC_NAME, evj)(layout, jobz, c->uplo, n, a.entries, narrowed(a.ld), w) == 0;
    return FULL(PUBLIC_NAME, gvj)(layout, narrowed(c->itype), jobz, c->uplo, n, a.entries, n,
                                  b.entries, n, w) == 0;
}

int answer_hermitian(arrival from, const hermitian_call *c)
{
    if (!has_sound_range(c->range, c->n))
        return -1;
    const enum job job = job_of(c);
    if (!takes(from, c, job) || is_left_to_lapack(c, job))
        return -1;
    const int n = (int)c->n, square = n * n;
    if (job == VALUES && is(c->range.letter, 'A') && !c->b.entries && c->a.ld != LD_PACKED)
        return solve(c, c->a, c->b, c->w) ? n : -1; /* which keeps A */
    int found = -1;
    room r;
    scalar *const copies = take_room(&r, (c->b.entries ? 2 : 1) * square + n);
    if (copies) {
        real *const w = (real *)copies;
        const array a = {copies + n, n}, b = {a.entries + square, n};
        copy_triangle(is(c->uplo, 'U'), n, c->a, a);
        if (c->b.entries)
            copy_triangle(is(c->uplo, 'U'), n, c->b, b);
        if (solve(c, a, b, w))
            found = hand_out(c, w, a);
        if (found >= 0 && c->b.entries)
            copy_triangle(is(c->uplo, 'U'), n, b, c->b);
    }
    leave_room(&r);
    return found;
}
