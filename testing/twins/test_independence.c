/* A matrix gets the same bits in any batch of two or more. */
#include "twins/parts.h"

#include <stdlib.h>

/* Compares a batch of all types with another of `length` that are drawn from them. */
static void compare_batches(manner how, shape size, int length, int threads)
{
    sample samples[MOST_TYPES];
    result known[MOST_TYPES];
    const int count = sample_each_type(how.twin, size, samples);
    how.options.threads = 1;
    solve_all(how, count, samples, known);

    int *const origins = allocate_zeros((size_t)length, sizeof *origins);
    sample *const drawn = allocate_zeros((size_t)length, sizeof *drawn);
    result *const results = allocate_zeros((size_t)length, sizeof *results);
    for (int k = 0; k < length; k++) {
        origins[k] = draw(count);
        drawn[k] = samples[origins[k]];
    }
    how.options.threads = threads;
    solve_all(how, length, drawn, results);
    for (int k = 0; k < length; k++)
        expect(same_result(&results[k], &known[origins[k]]), "matrix %d of %d, %s, differs", k,
               length, drawn[k].type);

    free_results(length, results);
    free_results(count, known);
    free_samples(count, samples);
    free(origins);
    free(drawn);
    free(results);
}

void test_independence(const twin *t, shape size)
{
    compare_batches(random_manner(t), size, 2, 1);
    compare_batches(random_manner(t), size, 3 + draw(60), 1);
    compare_batches(without_vectors(random_manner(t)), size, 3 + draw(60), 1);
}

void test_threads(const twin *t, shape size)
{
    enum { THREADS = 3, WORK_OF_A_THREAD = 150000 }; /* the least count m n k that starts one */
    const int length = THREADS * WORK_OF_A_THREAD / (size.n * size.n * size.n) + 1 + draw(16);
    compare_batches(random_manner(t), size, length, THREADS);
}
