/* The rules of the interface, on calls drawn at random. */
#include "functions/call.h"
#include "harness/runner.h"
#include "harness/xerbla.h"

#include <stdlib.h>
#include <string.h>

#define EACH_ENTRY(c, array)                                                                       \
    for (int r = 0; r < (c)->x[array].items; r++)                                                  \
        for (int j = 0; j < (c)->x[array].cols; j++)                                               \
            for (int i = 0; i < (c)->x[array].rows; i++)

static char draw_letter(const char *letters) { return letters[draw_below((int)strlen(letters))]; }

static function_call draw_call(void)
{
    static const int sizes[] = {0, 1, 2, 2, 3, 3, 3, 4, 4, 5, 6, 7, 9, 13, 17, 41};
    enum { SIZES = sizeof sizes / sizeof *sizes };
    function_call c = {.family = draw_below(2)   ? FUNJ
                                 : draw_below(2) ? POLJ
                                                 : PINJ,
                       .level = BATCH_LEVEL};
    c.parts = 1 + draw_below(2);
    c.layout = draw_below(2) ? JACPACK_ROW_MAJOR : JACPACK_COL_MAJOR;
    c.m = c.n = sizes[draw_below(SIZES)];
    if (c.family != FUNJ && draw_below(2))
        *(draw_below(2) ? &c.m : &c.n) = draw_below(30)  ? sizes[draw_below(SIZES)]
                                         : draw_below(2) ? 90
                                                         : 270;
    c.func = draw_letter(c.family == FUNJ ? "EELSPCIRQ" : c.parts == 1 && c.m == c.n ? "UR" : "U");
    c.part = draw_letter(c.family == FUNJ ? "UL" : "RLN");
    c.trans = "\0\0NC"[draw_below(4)];
    c.k = draw_below(2) || (c.family == POLJ && !c.trans) ? 1 : draw_below(c.m + c.n > 20 ? 3 : 11);
    c.count = 2 + draw_below(c.m + c.n > 20 ? 2 : 20);
    return c;
}

static void name_call(const function_call *c, int trial)
{
    begin_case("trial %d, family %d, %d parts, %c %c %c, %d x %d, k %d, count %d", trial, c->family,
               c->parts, c->func, c->part, c->trans ? c->trans : '-', (int)c->m, (int)c->n,
               (int)c->k, (int)c->count);
}

/* Of any type; or if `tame`, with its values apart from each other and from zero. */
static void fill_matrix(const function_call *c, int64_t b, bool tame)
{
    const problem p = c->family == FUNJ ? HEEVJ : GESVJ2;
    if (c->m == 0 || c->n == 0)
        return;
    int types = 0;
    while (matrix_types[types].name)
        types++;
    const matrix_type *type = &matrix_types[draw_below(types)];
    while (!holds(type->problems, p))
        type = &matrix_types[draw_below(types)];
    const matrix a = generate(type, p, (int)c->m, (int)c->n, draws);
    const real divisor = tame ? unit_of(a) * 16 * (real)(c->m + c->n) : 1;
    EACH_ENTRY (c, A) {
        const scalar x = divided(*entry(a, i, j), divisor) + (real)(tame && i == j ? 1 + i : 0) / 2;
        if (c->family != FUNJ || (c->part == 'U' ? i <= j : i >= j))
            memcpy(place_of(c, A, b, r, i, j), &x, (size_t)c->parts * sizeof(real));
    }
    free_matrix(a);
}

static void fill_inputs(const function_call *c, bool tame)
{
    for (int64_t b = 0; b < c->count; b++) {
        fill_matrix(c, b, tame);
        for (int array = T; array < ARRAYS; array++) {
            if (is_output(c, array))
                continue;
            EACH_ENTRY (c, array) {
                real *const x = place_of(c, array, b, r, i, j);
                x[c->x[array].parts - 1] = array >= DA && array != DT ? random_real(draws)
                                           : c->func == 'E'           ? 3
                                                                      : 0;
                x[0] = random_real(draws);
                if (array == T)
                    x[0] = c->func == 'C' || c->func == 'Q'
                               ? (real)0.75 + (real)i
                               : absolute(x[0]) / 1000 + (real)(c->func == 'P');
            }
        }
    }
}

/* The same call with other arrays, for the matrices from `first` on, in the reverse order. */
static function_call reversed(const function_call *c, level at, int64_t count, int64_t first)
{
    function_call other = *c;
    other.level = at, other.count = count;
    other.layout = at == FORTRAN_LEVEL || draw_below(2) ? JACPACK_COL_MAJOR : JACPACK_ROW_MAJOR;
    allocate_arrays(&other);
    for (int64_t b = 0; b < count; b++)
        for (int array = 0; array < ARRAYS; array++) {
            if (is_output(c, array))
                continue;
            EACH_ENTRY (c, array)
                memcpy(place_of(&other, array, b, r, i, j), place_of(c, array, first - b, r, i, j),
                       (size_t)c->x[array].parts * sizeof(real));
        }
    return other;
}

/* The largest difference of the outputs, in which NaN equals only NaN. */
static real distance(const function_call *c, int64_t b, const function_call *other, int64_t own)
{
    real most = 0;
    for (int array = DA; array < ARRAYS; array++)
        for (int part = 0; is_output(c, array) && part < c->parts; part++)
            EACH_ENTRY (c, array) {
                const real x = place_of(c, array, b, r, i, j)[part];
                const real y = place_of(other, array, own, r, i, j)[part];
                if (x != y && !(is_nan(x) && is_nan(y)))
                    most = worse(most, absolute(x - y) / (1 + absolute(x)));
            }
    return most;
}

/* Every entry of an output is written, and no guard. A result is NaN just if it has failed. */
static void check_outputs(const function_call *c, jacpack_int failures)
{
    for (int64_t k = 0; k < c->count * c->k; k++)
        failures -= c->reports[k].info != 0;
    expect(failures == 0, "the reports do not tell the failures");
    for (int array = DA; array < ARRAYS; array++) {
        const padded *const x = &c->x[array];
        if (!is_output(c, array))
            continue;
        expect(count_written(x) == c->count * x->items * x->rows * x->cols * x->parts,
               "array %d has other cells written", array);
        bool agrees = true;
        for (int64_t b = 0; array != DT && b < c->count; b++)
            EACH_ENTRY (c, array)
                agrees &= is_nan(0 * *place_of(c, array, b, r, i, j)) ==
                          (c->reports[b * c->k + r].info != 0);
        expect(agrees, "array %d is NaN elsewhere than where it failed", array);
    }
}

/* Another place, other neighbours, another length and layout; and a NaN next door. */
static void check_same_bits(const function_call *c)
{
    const int64_t count = 2 + draw_below((int)c->count - 1),
                  first = count - 1 + draw_below((int)(c->count - count) + 1);
    function_call other = reversed(c, BATCH_LEVEL, count, first);
    const bool spoils = c->m > 0 && c->n > 0 && c->k > 0;
    if (spoils)
        *place_of(&other, A, 0, 0, 0, 0) = NAN;
    run(&other);
    const int position = (c->family == PINJ ? 5 : 6) + !!c->trans * (c->family == POLJ ? 2 : 1);
    expect(!spoils || other.reports[0].info == -position, "a NaN gives %d", other.reports[0].info);
    for (int64_t b = spoils; b < count; b++)
        expect(distance(c, first - b, &other, b) == 0, "matrix %d has other bits",
               (int)(first - b));
    free_arrays(&other);
}

/* The least workspace and the best give the same bits, at both levels that take one. */
static void check_levels(const function_call *c)
{
    function_call plain = reversed(c, C_LEVEL, 1, 0);
    expect(run(&plain) == 0, "one matrix fails");
    expect(distance(c, 0, &plain, 0) < 2000 * EPSILON * (real)(c->m + c->n + 1),
           "one matrix differs");
    for (level at = FORTRAN_LEVEL; at <= WORK_LEVEL; at += WORK_LEVEL) {
        function_call other = reversed(c, at, 1, 0);
        real best[2] = {0};
        other.work = best, other.lwork = -1;
        expect(run(&other) == 0 && count_written(&other.x[c->trans == 'C' ? DA : FIRST]) == 0,
               "a query");
        other.lwork = draw_below(2) ? (jacpack_int)best[0] : 1;
        other.work = allocate_zeros((size_t)other.lwork * (size_t)c->parts, sizeof(real));
        expect(run(&other) == 0 && distance(&plain, 0, &other, 0) == 0, "level %d differs", at);
        free(other.work);
        free_arrays(&other);
    }
    free_arrays(&plain);
}

/* <g, L e> = <L* g, e> */
static void check_adjoint(const function_call *c)
{
    function_call back = *c;
    back.trans = 'C';
    allocate_arrays(&back);
    fill_inputs(&back, true);
    for (int array = A; array <= T; array++)
        memcpy(back.x[array].data, c->x[array].data, c->x[array].size * sizeof(real));
    expect(run(&back) == 0, "the adjoint fails");
    real difference = 0, size = 1;
    for (int array = DA; array < ARRAYS; array++)
        for (int part = 0; part < c->parts; part++)
            EACH_ENTRY (c, array) {
                const real term =
                    place_of(c, array, 1, r, i, j)[part] * place_of(&back, array, 1, r, i, j)[part];
                difference += array >= FIRST ? term : -term;
                size += absolute(term);
            }
    expect_ratio("adjoint", absolute(difference) / (size * EPSILON));
    free_arrays(&back);
}

static void check_in_place(const function_call *c)
{
    const int output = c->trans == 'C' ? DA : FIRST;
    if (c->k != 1 || (c->family == PINJ && c->m != c->n))
        return;
    function_call other = reversed(c, BATCH_LEVEL, c->count, c->count - 1);
    real *const own = other.x[output].data;
    other.x[output].data = other.x[A].data;
    run(&other);
    expect(distance(c, 0, &other, c->count - 1) == 0, "in place the result differs");
    other.x[output].data = own;
    free_arrays(&other);
}

static void expect_refusal(function_call c, int position)
{
    const int calls = last_complaint.calls;
    const jacpack_int info = run(&c);
    expect(info == -position - (c.level != FORTRAN_LEVEL), "argument %d gives %d", position,
           (int)info);
    expect(last_complaint.calls - calls == (library_calls_xerbla && c.level == FORTRAN_LEVEL),
           "XERBLA");
    expect(count_written(&c.x[FIRST]) == 0, "a refused call writes");
}

#define REFUSES(c, field, value, position)                                                         \
    do {                                                                                           \
        function_call bad = c;                                                                     \
        bad.field = value;                                                                         \
        expect_refusal(bad, position);                                                             \
    } while (0)

static void check_bad_arguments(int parts, level at)
{
    real work[2];
    function_call c = {FUNJ, parts, at, JACPACK_COL_MAJOR, 'E',       'U', 0, 3,
                       3,    2,     2,  .work = work,      .lwork = 1};
    const int stride = at == BATCH_LEVEL;
    name_call(&c, -1);
    allocate_arrays(&c);
    REFUSES(c, func, 'X', 1);
    REFUSES(c, part, 'R', 2);
    REFUSES(c, n, -1, 3);
    REFUSES(c, k, -1, 4);
    REFUSES(c, x[A].data, NULL, 5);
    REFUSES(c, x[A].ld, 2, 6);
    REFUSES(c, x[T].data, NULL, 7 + stride);
    REFUSES(c, x[FIRST].ld, 2, 9 + 2 * stride);
    REFUSES(c, trans, 'X', 2);
    if (at == FORTRAN_LEVEL || at == WORK_LEVEL)
        REFUSES(c, lwork, 0, 11);
    if (at == BATCH_LEVEL) {
        jacpack_options warm = JACPACK_OPTIONS_INIT;
        warm.start = c.x[A].data, warm.ld_start = 3;
        REFUSES(c, x[T].stride, -1, 9);
        REFUSES(c, x[FIRST].stride, 12, 12); /* room for one result of the two */
        REFUSES(c, count, -1, 13);
        REFUSES(c, options, &warm, 14);
    }
    c.family = POLJ, c.func = 'R', c.part = 'N', c.k = 1;
    REFUSES(c, m, parts == 1 ? 2 : 3, 1); /* a rotation is real and square */
    c.func = 'U';
    REFUSES(c, part, 'U', 2);
    REFUSES(c, part, 'R', 10 + 2 * stride);
    c.family = PINJ;
    REFUSES(c, m, -1, 1);
    REFUSES(c, m, 5, 5);
    free_arrays(&c);
}

static void test_calls(void)
{
    for (level at = FORTRAN_LEVEL; at <= BATCH_LEVEL; at++)
        check_bad_arguments(1, at), check_bad_arguments(2, at);
    for (int trial = 0; trial < (asked.count ? asked.count : 400); trial++) {
        function_call c = draw_call();
        const bool tame = draw_below(2);
        name_call(&c, trial);
        allocate_arrays(&c);
        fill_inputs(&c, tame);
        c.reports = allocate_zeros((size_t)(c.count * c.k) + 1, sizeof *c.reports);
        const jacpack_int failures = run(&c);
        expect(failures == 0 || (!tame && failures > 0), "it returns %d", (int)failures);
        check_outputs(&c, failures);
        check_same_bits(&c);
        check_in_place(&c);
        if (tame)
            check_levels(&c);
        if (tame && c.trans == 'N')
            check_adjoint(&c);
        free(c.reports);
        free_arrays(&c);
    }
}

int main(int argc, char *argv[])
{
    static const test_part parts[] = {{"calls", test_calls}, {NULL, NULL}};
    return run_program(argc, argv, (program){.parts = parts});
}
