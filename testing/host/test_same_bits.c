/* Large matrices get the same bits on any number of threads, the batch's or the BLAS's. */
#include "host/batch.h"
#include "host/parts.h"

__attribute__((weak)) void openblas_set_num_threads(int threads);

static batch run_on(const test_case *t, int count, int batch_threads, int blas_threads)
{
    batch b = new_batch(t, UNSCALED, count, batch_threads);
    if (openblas_set_num_threads)
        openblas_set_num_threads(blas_threads);
    run_batch(&b);
    return b;
}

static void compare(const test_case *t, int count, int batch_threads, int blas_threads)
{
    const batch one = run_on(t, count, 1, 1), more = run_on(t, count, batch_threads, blas_threads);
    expect(one.status == 0 && same_batch(&one, &more),
           "other bits on %d threads of the batch and %d of the BLAS", batch_threads, blas_threads);
    free_batch(one);
    free_batch(more);
}

static void check_case(test_case *t)
{
    compare(t, 1, 1, 2);
    compare(t, 2, 2, 1);
}

void test_same_bits(void)
{
    static const shape shapes[] = {{65, 65}, {97, 97}, {130, 130}, {300, 66}, END_OF_SHAPES};
    for_each_case(UNITARY_PROBLEMS, "random graded", shapes, check_case);
}
