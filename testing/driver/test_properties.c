/* Laws that need no reference: the values follow a scaling, and are kept by a permutation, a
 * transposition and a unitary equivalence. Repeated values get independent vectors. */
#include "driver/parts.h"
#include "driver/verdict.h"
#include "support/mix.h"

static void expect_law(const char *name, const test_case *t, matrix changed, matrix values)
{
    impose_symmetry(t->problem, changed);
    for (const path *by = paths; by < paths + PATH_COUNT; by++) {
        describe("%s, %s", name, by->name);
        const decomposition d = by->decompose_by(t->problem, changed, NULL);
        expect_right(changed, &d);
        expect_values(changed, &d, values);
        free_decomposition(d);
    }
    free_matrix(changed);
}

static void check_matrix(test_case *t, matrix a)
{
    const decomposition d = decompose(t->problem, a);

    const int reach = -ilogbl((long double)REAL_MIN) / 2;
    const real divisor =
        (2 + random_real(&t->stream)) * power_of_two(random_below(&t->stream, 2 * reach) - reach);
    const matrix scaled_values = quotient_of(d.values, divisor);
    expect_law("scaling", t, quotient_of(a, divisor), scaled_values);
    free_matrix(scaled_values);

    const matrix permuted = copy_of(a), equivalent = copy_of(a);
    shuffle(t->problem, permuted, &t->stream);
    expect_law("permutation", t, permuted, d.values);
    mix(t->problem, equivalent, &t->stream);
    expect_law("unitary equivalence", t, equivalent, d.values);
    expect_law("transposition", t, transpose_of(a), d.values);
    free_decomposition(d);
}

static void check_laws(test_case *t)
{
    for (int round = by_effort(1, IS_EMULATED ? 1 : 4, 100); round > 0; round--) {
        const matrix a = draw(t);
        check_matrix(t, a);
        free_matrix(a);
    }
}

static real condition_of(matrix basis)
{
    const decomposition d = decompose(GESVJ2, basis);
    const real condition = real_part(d.values.data[0]) / real_part(d.values.data[basis.rows - 1]);
    free_decomposition(d);
    return condition;
}

/* A residual alone would accept the same vector twice. */
static void expect_bases(test_case *t, real limit)
{
    for (int round = by_effort(1, 1, 20); round > 0; round--) {
        const matrix a = draw(t);
        for (const path *by = paths; by < paths + PATH_COUNT; by++) {
            describe("%s", by->name);
            const decomposition d = by->decompose_by(GEEVJ, a, NULL);
            const real condition = worse(condition_of(d.left), condition_of(d.right));
            expect(condition < limit, "the vectors have condition %.3Lg", (long double)condition);
            free_decomposition(d);
        }
        free_matrix(a);
    }
}

/* These types have a basis of eigenvectors with condition 2 or less, so 100 is generous. */
static void check_independent_vectors(test_case *t) { expect_bases(t, 100); }

/* The same after a diagonal similarity of condition 512. */
static void check_unbalanced_vectors(test_case *t) { expect_bases(t, 100 * 512); }

void test_properties(void)
{
    static const shape shapes[] = {{2, 2},   {3, 3}, {4, 4}, {6, 6},
                                   {11, 11}, {8, 3}, {4, 7}, END_OF_SHAPES};
    static const shape squares[] = {{2, 2},   {3, 3},   {4, 4},   {6, 6},   {11, 11},
                                    {16, 16}, {23, 23}, {32, 32}, {40, 40}, END_OF_SHAPES};
    for_each_case(ALL_PROBLEMS, "random real repeated rank-deficient tridiagonal", shapes,
                  check_laws);
    for_each_case(1U << GEEVJ,
                  "identity ones equal-diagonal double-pairs permutation rank-one repeated "
                  "pairs-and-zeros rank-deficient ones-plus-identity",
                  squares, check_independent_vectors);
    for_each_case(1U << GEEVJ, "unbalanced-repeats", squares, check_unbalanced_vectors);
}
