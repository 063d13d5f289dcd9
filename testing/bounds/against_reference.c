/* The bounds against the true errors, on every type of matrix, shape and scaling.
 *
 * They must hold for the computed factors, and also for factors that were spoiled and reordered.
 * For the computed ones they must be within 100 n of the true error or of the rounding level,
 * whichever is larger. That level is eps |A|_2 for a value, and this over its gap for an angle.
 * They must also confirm ten digits of each value down to 1e-16 of the largest, in double
 * precision.
 *
 * Usage: against_reference [largest size [seed]] */
#include "bounds_call.h"
#include "reference.h"
#include "support/matrix_types.h"
#include "support/ratios.h"

#include <stdio.h>
#include <stdlib.h>

enum { MOST_EXCESS = 100, LARGEST_SCALED = 5, LARGEST_SPOILED = 9 };

typedef struct {
    const matrix_type *type;
    problem problem;
    scaling scaling;
    matrix a;
    reference *reference;
} trial;

/* An excess is a bound over n times the larger of the true error and the rounding level. */
typedef struct {
    long values, failures;
    long double value_excess, angle_excess, graded_excess;
    long double relative_bound;
} tally;

static void require(bool condition, const char *claim, const trial *t, int j, tally *sum)
{
    if (!condition && sum->failures++ < 20)
        printf("FAILED: %s: %s, %s, %s, %d x %d, value %d\n", claim, problem_name(t->problem),
               t->type->name, scaling_name(t->scaling), t->a.rows, t->a.cols, j);
}

static double _Complex *new_doubles(const scalar *x, size_t count, ptrdiff_t step)
{
    double _Complex *copy = allocate_zeros(count, sizeof *copy);
    for (size_t i = 0; x && i < count; i++)
        copy[i] = x[(ptrdiff_t)i * step];
    return copy;
}

static deviation true_errors(const trial *t, const decomposition *d, const real *values, int j)
{
    int rank = 0;
    for (int k = 0; k < d->values.rows; k++)
        rank += values[k] < values[j] || (values[k] == values[j] && k < j);
    double _Complex *u = new_doubles(entry(d->left, 0, j), (size_t)d->left.rows, 1);
    double _Complex *vt = new_doubles(d->right.data ? entry(d->right, j, 0) : NULL,
                                      (size_t)d->right.cols, d->right.rows);
    const deviation errors = deviation_from(t->reference, rank, values[j], u, vt);
    free(u);
    free(vt);
    return errors;
}

static bool keeps_small_values(const trial *t)
{
    return holds(t->type->graded, t->problem) && t->scaling == UNSCALED;
}

/* A bound can match the error to many digits, so the reference's own error must be allowed for. */
static void check_validity(const trial *t, const bounds_call *c, int j, deviation e, tally *sum)
{
    const long double doubt = THRESHOLD * greater(t->a.rows, t->a.cols) * e.epsilon;
    const bool relative = keeps_small_values(t);
    const long double value_doubt = doubt * (relative ? e.magnitude : e.norm);
    const long double angle_doubt =
        e.gap == 0 ? 0 : doubt * (1 + (relative ? 1 / e.relative_gap : e.norm / e.gap));
    require(e.value_error <= c->value_error[j] + value_doubt, "value's bound holds", t, j, sum);
    require(e.angle <= c->vector_angle[j] + angle_doubt, "angle's bound holds", t, j, sum);
}

/* A square seesaw and D B D are certified to the precision of each value. Where the left and the
 * right vectors are graded differently, the bound has a term of order eps^2 |A| as well. */
static long double graded_level(const trial *t, deviation e)
{
    const bool graded_alike = holds(t->type->graded, TAKAGIJ) && t->a.rows == t->a.cols;
    return EPSILON * (e.magnitude + (graded_alike ? 0 : EPSILON * e.norm));
}

static void check_tightness(const trial *t, const bounds_call *c, int j, deviation e, tally *sum)
{
    const int n = greater(t->a.rows, t->a.cols);
    const long double level = EPSILON * fmaxl(e.norm, REAL_MIN);
    const long double value = c->value_error[j] / (n * fmaxl(e.value_error, level));
    const long double angle =
        c->vector_angle[j] / (n * fmaxl(e.angle, fmaxl(level / e.gap, EPSILON)));
    const long double graded =
        keeps_small_values(t) && !t->type->has_holes
            ? c->value_error[j] / (n * fmaxl(e.value_error, graded_level(t, e)))
            : 0;
    require(value < MOST_EXCESS, "value's bound is tight", t, j, sum);
    require(angle < MOST_EXCESS, "angle's bound is tight", t, j, sum);
    require(graded < MOST_EXCESS, "small value's bound is tight", t, j, sum);
    sum->value_excess = fmaxl(sum->value_excess, value);
    sum->angle_excess = fmaxl(sum->angle_excess, angle);
    sum->graded_excess = fmaxl(sum->graded_excess, graded);
}

static void check_digits(const trial *t, const bounds_call *c, int j, deviation e, tally *sum)
{
    const long double scale = EPSILON / DBL_EPSILON;
    if (t->scaling != UNSCALED || e.magnitude <= 1e-16L * scale * e.norm)
        return;
    const long double relative = c->value_error[j] / e.magnitude;
    require(relative < 1e-10L * scale, "value's bound confirms its digits", t, j, sum);
    sum->relative_bound = fmaxl(sum->relative_bound, relative);
}

static void check(const trial *t, const decomposition *d, bool spoiled, tally *sum)
{
    const bounds_call c = new_bounds_call(t->a, d);
    require(invoke_bounds(c) == 0, "info is 0", t, 0, sum);
    for (int j = 0; j < d->values.rows; j++, sum->values++) {
        const deviation e = true_errors(t, d, c.values, j);
        check_validity(t, &c, j, e, sum);
        if (spoiled)
            continue;
        check_tightness(t, &c, j, e, sum);
        check_digits(t, &c, j, e, sum);
    }
    free_bounds_call(c);
}

static void exchange(scalar *x, scalar *y)
{
    const scalar kept = *x;
    *x = *y;
    *y = kept;
}

static void reorder(decomposition *d, random_stream *stream)
{
    for (int j = 1; j < d->values.rows; j++) {
        const int k = random_below(stream, j + 1);
        exchange(&d->values.data[j], &d->values.data[k]);
        for (int i = 0; i < d->left.rows; i++)
            exchange(entry(d->left, i, j), entry(d->left, i, k));
        for (int i = 0; i < d->right.cols; i++)
            exchange(entry(d->right, j, i), entry(d->right, k, i));
    }
}

/* Noise in all entries or in few, absolute or relative to each. */
static void add_noise(matrix x, real size, random_stream *stream)
{
    const bool relative = random_below(stream, 2), sparse = random_below(stream, 2);
    for (size_t k = 0; k < entry_count(x); k++)
        if (!sparse || random_below(stream, x.rows + x.cols) == 0)
            x.data[k] += size * random_scalar(stream) * (relative ? x.data[k] : 1);
}

static void spoil(decomposition *d, real size, random_stream *stream)
{
    reorder(d, stream);
    add_noise(d->left, size, stream);
    add_noise(d->right, size, stream);
    for (int j = 0; j < d->values.rows; j++)
        if (random_below(stream, 2))
            d->values.data[j] *= 1 - size * absolute(random_real(stream));
}

static void run(trial t, int rows, int cols, random_stream *stream, tally *sum)
{
    t.a = generate(t.type, t.problem, rows, cols, stream);
    rescale(t.a, t.scaling);
    double _Complex *a = new_doubles(t.a.data, entry_count(t.a), 1);
    t.reference = new_reference(t.problem, rows, cols, a);
    decomposition d = decompose(t.problem, t.a);
    require(t.reference && d.report.info == 0, "both precisions succeed", &t, 0, sum);

    if (t.reference) {
        check(&t, &d, false, sum);
        const real sizes[] = {64 * EPSILON, real_sqrt(EPSILON), (real)0.01, (real)0.2};
        for (int k = 0; k < 4 && greater(rows, cols) <= LARGEST_SPOILED; k++) {
            spoil(&d, sizes[k], stream);
            check(&t, &d, true, sum);
        }
        free_reference(t.reference);
    }
    free_decomposition(d);
    free_matrix(t.a);
    free(a);
}

/* A case keeps its matrices when others are added. */
static random_stream stream_of(uint64_t seed, const matrix_type *type, problem p, size_t place)
{
    for (const char *letter = type->name; *letter; letter++)
        seed = 131 * seed + (unsigned char)*letter;
    return (random_stream){(8 * seed + p) * 64 + place};
}

static tally run_problem(problem p, int largest, uint64_t seed)
{
    static const int shapes[][2] = {
        {0, 0},   {1, 1},   {2, 2},   {3, 3},   {4, 4},   {5, 5},  {7, 7}, {8, 8}, {9, 9},
        {15, 15}, {16, 16}, {17, 17}, {33, 33}, {64, 64}, {0, 3},  {3, 0}, {4, 1}, {1, 4},
        {3, 2},   {2, 5},   {5, 3},   {4, 9},   {17, 3},  {8, 15}, {33, 9}};
    tally sum = {0};
    for (const matrix_type *type = matrix_types; type->name; type++)
        for (size_t k = 0; holds(type->problems, p) && k < sizeof shapes / sizeof *shapes; k++) {
            const int rows = shapes[k][0], cols = shapes[k][1], n = greater(rows, cols);
            if (n > largest || (rows != cols && p != GESVJ2))
                continue;
            random_stream stream = stream_of(seed, type, p, k);
            for (int s = 0; s < (n <= LARGEST_SCALED ? SCALING_COUNT : 1); s++)
                run((trial){.type = type, .problem = p, .scaling = s}, rows, cols, &stream, &sum);
        }
    return sum;
}

int main(int argc, char **argv)
{
    const int largest = argc > 1 ? (int)strtol(argv[1], NULL, 10) : 64;
    const uint64_t seed = argc > 2 ? strtoull(argv[2], NULL, 10) : 1;
    bool passed = true;
    printf(
        "problem   values checked   worst excess: value   angle   small value   relative bound\n");
    for (problem p = HEEVJ; is_unitary(p); p++) {
        const tally sum = run_problem(p, largest, seed);
        printf("%-8s %15ld %21.2Lf %7.2Lf %13.2Lf %16.1Le\n", problem_name(p), sum.values,
               sum.value_excess, sum.angle_excess, sum.graded_excess, sum.relative_bound);
        passed = passed && sum.values > 0 && sum.failures == 0;
    }
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
