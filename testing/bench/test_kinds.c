/* The kinds of matrix have the traits that their names promise. */
#include "kind.h"

#include "support/decomposition.h"

#include <err.h>
#include <stdlib.h>

enum { N = 7, DRAWS = 2000 };

static void expect(bool is_met, kind k, family f, const char *trait)
{
    if (!is_met)
        errx(EXIT_FAILURE, "%s%s, %s: expected %s", f.is_real ? "real " : "",
             problem_name(f.problem), kind_name(k), trait);
}

/* The values of the problem `solved` for a new matrix that was made for f. */
static decomposition sample(kind k, family f, problem solved, random_stream *stream)
{
    const matrix a = new_matrix(N, N);
    generate(k, f, a, stream);
    for (size_t e = 0; f.is_real && e < entry_count(a); e++)
        expect(imag_part(a.data[e]) == 0, k, f, "real entries");
    const decomposition d = decompose(solved, a);
    expect(d.report.info == 0, k, f, "a decomposition");
    free_matrix(a);
    return d;
}

static void test_singular_values(kind k, family f, const real wanted[N], random_stream *stream)
{
    const decomposition d = sample(k, f, GESVJ2, stream);
    for (int j = 0; j < N; j++)
        expect(modulus(d.values.data[j] - wanted[j]) < 1e-14, k, f, "the prescribed values");
    free_decomposition(d);
}

static void test_pairs(family f, random_stream *stream)
{
    const decomposition d = sample(PAIRED, f, f.problem, stream);
    int pairs = 0;
    for (int j = 0; j < N; j++)
        for (int i = 0; i < j; i++)
            pairs += modulus(d.values.data[i] - d.values.data[j]) < 1e-13;
    expect(pairs == N / 2, PAIRED, f, "each value twice");
    free_decomposition(d);
}

/* The mean squared modulus of each entry, as a new matrix. */
static matrix mean_squares(kind k, family f, random_stream *stream)
{
    const matrix a = new_matrix(N, N), mean = new_matrix(N, N);
    for (int draw = 0; draw < DRAWS; draw++) {
        generate(k, f, a, stream);
        for (size_t e = 0; e < entry_count(a); e++)
            mean.data[e] += squared_modulus(a.data[e]) / DRAWS;
    }
    free_matrix(a);
    return mean;
}

/* What entry (i, j) has above the diagonal, relative to entry (0, 1). Haar's distribution prefers
 * no place, so a dense kind with prescribed values has the same everywhere. */
static real expected_share(kind k, int i, int j)
{
    if (k == RING)
        return j - i == 1 || j - i == N - 1;
    return k == GRADED ? pow(1e-4, (i + j - 1.0) / (N - 1)) : 1;
}

static void test_pattern(kind k, family f, random_stream *stream)
{
    const matrix mean = mean_squares(k, f, stream);
    for (int j = 0; j < N; j++)
        for (int i = 0; i < j; i++) {
            const real expected = expected_share(k, i, j) * real_part(*entry(mean, 0, 1));
            expect(modulus(*entry(mean, i, j) - expected) <= expected / 4, k, f, "its pattern");
        }
    free_matrix(mean);
}

int main(void)
{
    static const real low_rank[N] = {2, 1}, decaying[N] = {1, 1e-2, 1e-4, 1e-6, 1e-8, 1e-10, 1e-12};
    random_stream stream = {1};
    static const family families[] = {{HEEVJ, false}, {TAKAGIJ, false}, {GESVJ2, false},
                                      {SYEVJ, false}, {GEEVJ, false},   {HEEVJ, true},
                                      {GESVJ2, true}, {GEEVJ, true}};
    for (const family *f = families; f < families + sizeof families / sizeof *families; f++) {
        test_singular_values(LOW_RANK, *f, low_rank, &stream);
        test_singular_values(DECAYING, *f, decaying, &stream);
        test_pairs(*f, &stream);
        for (int k = 0; k < KIND_COUNT; k++)
            test_pattern((kind)k, *f, &stream);
    }
    return EXIT_SUCCESS;
}
