/* Times one call of znmevj beside LAPACK's zgees on unitary matrices, and measures the memory that
 * a batch takes beyond its arrays. It prints rows of a table, and fails on a wrong result. With an
 * argument it makes only that many runs. */
#include "timing.h"

#include "jacpack.h"

#include <complex.h>
#include <lapacke.h>
#include <math.h>
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>

enum { SIZES = 5, ENTRIES = 40000, MOST_RUNS = 7, LWORK = 1 << 14 };
static const int sizes[SIZES] = {2, 3, 4, 8, 16};

typedef struct {
    int n, count;
    double complex *a, *z, *w;
} stack;

static double complex work[LWORK], form[16 * 16];

static void require(int condition, const char *what)
{
    if (!condition) {
        fprintf(stderr, "%s\n", what);
        exit(EXIT_FAILURE);
    }
}

/* Random unitary matrices or, if `repeated`, reflections of them with two eigenvalues. */
static stack new_stack(int n, int count, int repeated)
{
    const size_t each = (size_t)n * (size_t)n, all = each * (size_t)count;
    double complex *const a = malloc(3 * all * sizeof *a);
    require(a != NULL, "no memory");
    const stack s = {n, count, a, a + all, a + 2 * all};
    lapack_int seed[] = {1, 2, 3, 5};
    LAPACKE_zlarnv(3, seed, (lapack_int)(3 * all), a);
    jacpack_zgepolj_batch(JACPACK_COL_MAJOR, 'U', 'N', n, n, s.w, n, (int64_t)each, a, n,
                          (int64_t)each, NULL, 1, 0, count, NULL, NULL);
    for (double complex *u = a; repeated && u < a + all; u += each) {
        memcpy(form, u, each * sizeof *u);
        for (size_t k = 0; k < each; k++) {
            u[k] = 0;
            for (size_t j = 0; j < each; j += (size_t)n)
                u[k] += form[k % n + j] * (j / n % 2 ? I : -1) * conj(form[k / n + j]);
        }
    }
    return s;
}

/* The copy that zgees needs is counted for neither. */
static double time_calls(stack s, int by_lapack)
{
    const int n = s.n;
    const size_t each = (size_t)n * (size_t)n;
    double complex *const copies = s.w;
    double complex w[16];
    double rwork[16];
    lapack_int selected;
    memcpy(copies, s.a, each * (size_t)s.count * sizeof *copies);
    const double start = seconds_on(CLOCK_THREAD_CPUTIME_ID);
    for (size_t k = 0; k < each * (size_t)s.count; k += each)
        require((by_lapack ? LAPACKE_zgees_work(LAPACK_COL_MAJOR, 'V', 'N', NULL, n, copies + k, n,
                                                &selected, w, s.z + k, n, work, LWORK, rwork, NULL)
                           : jacpack_znmevj_work(JACPACK_COL_MAJOR, 'V', n, copies + k, n, NULL, w,
                                                 s.z + k, n, work, LWORK, rwork)) == 0,
                "a call fails");
    const double seconds = seconds_on(CLOCK_THREAD_CPUTIME_ID) - start;

    const double complex *const a = s.a + each * (size_t)(s.count - 1), *const z = s.z + (a - s.a);
    for (size_t k = 0; k < each; k++) {
        double complex residual = a[k];
        for (size_t j = 0; j < (size_t)n; j++)
            residual -= z[k % n + j * n] * w[j] * conj(z[k / n + j * n]);
        require(cabs(residual) < 1e-13, "a result is wrong");
    }
    return seconds;
}

static void print_speed(const char *kind, int repeated, size_t runs)
{
    printf("| One call in C over `zgees`, %s |", kind);
    for (int k = 0; k < SIZES; k++) {
        const stack s = new_stack(sizes[k], ENTRIES / (sizes[k] * sizes[k]), repeated);
        double ratios[MOST_RUNS];
        for (size_t run = 0; run < runs; run++)
            ratios[run] = time_calls(s, 1) / time_calls(s, 0);
        printf(" %.1f |", median(ratios, runs));
        free(s.a);
    }
    printf("\n");
}

static long peak_kilobytes(void)
{
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    return usage.ru_maxrss;
}

/* The arrays are the largest so far and have been written, so the peak rises by what the call adds.
 */
static void print_memory(int count)
{
    const stack s = new_stack(4, count, 0);
    const long before = peak_kilobytes();
    require(jacpack_znmevj_batch(JACPACK_COL_MAJOR, 'V', 4, s.a, 4, 16, NULL, s.w, 4, s.z, 4, 16,
                                 count, NULL, NULL) == 0,
            "a batch fails");
    printf("A batch of %d matrices with n = 4 adds %ld kB to the peak memory.\n", count,
           peak_kilobytes() - before);
    free(s.a);
}

int main(int argc, char *argv[])
{
    const size_t runs = argc > 1 ? strtoul(argv[1], NULL, 10) : MOST_RUNS;
    require(runs >= 1 && runs <= MOST_RUNS, "the number of runs must be from 1 to 7");
    print_speed("random", 0, runs);
    print_speed("repeated eigenvalues", 1, runs);
    printf("\n");
    for (int count = 10000; count <= (argc > 1 ? 10000 : 1000000); count *= 10)
        print_memory(count);
    return 0;
}
