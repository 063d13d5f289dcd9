/* Prints LAPACK's time over the drop-in's, by routine, job and size, for crossovers.c. Run it with
 * JACPACK_LAPACK_LIMIT=1024, or it shows the present limits. Its argument is the least number of
 * seconds to spend on one figure. */
#include "call.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static const int sizes[] = {2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128};
enum { SIZES = sizeof sizes / sizeof *sizes, MATRICES = 4 };

/* "Few" is the lowest value alone, and the interval holds about one. A tall matrix has the size as
 * its number of columns. */
typedef struct {
    const char *label;
    char vectors, range; /* the job of an SVD, and RANGE */
    int length;          /* the rows of a tall matrix, or 0 */
} row;

static const row rows[] = {{"values", 'N', 'A', 0},         {"vectors", 'S', 'A', 0},
                           {"few values", 'N', 'I', 0},     {"few vectors", 'S', 'I', 0},
                           {"interval", 'N', 'V', 0},       {"256, values", 'N', 'A', 256},
                           {"256, vectors", 'S', 'A', 256}, {"128, all", 'A', 'A', 128},
                           {"384, values", 'N', 'A', 384},  {"384, vectors", 'S', 'A', 384}};

static double now(void)
{
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return (double)t.tv_sec + 1e-9 * (double)t.tv_nsec;
}

static call call_for(enum driver driver, const row *r, int n, bool is_low_rank)
{
    const int job = r->vectors == 'N' || is_svd(driver) ? r->vectors : 'V';
    const char jobs[] = {(char)(is_svd(driver) || is_hermitian(driver) ? job : 'N'),
                         (char)(is_hermitian(driver) ? 'L' : job)};
    call c = new_call(driver, jobs, r->length ? r->length : n, n, is_low_rank ? n / 2 : n);
    c.range = r->range;
    c.il = c.iu = 1;
    c.vu = (real)(is_generalized(driver) ? 0.5 / n : 1) / (real)sqrt(n);
    query(&c, LAPACK);
    return c;
}

/* Both paths pay for restoring the input. */
static double time_of(const call given[MATRICES], call *c, enum path path)
{
    const size_t bytes =
        (size_t)((is_generalized(c->driver) ? c->z : c->b) - c->a) * sizeof(scalar);
    const int calls = MATRICES * (1 + 256 / (c->m * c->n));
    const double start = now();
    for (int k = 0; k < calls; k++) {
        memcpy(c->a, given[k % MATRICES].a, bytes);
        make_call(c, path);
        if (c->info != 0) {
            fprintf(stderr, "%s: info %d at n = %d\n", name_of(c->driver), c->info, c->n);
            exit(EXIT_FAILURE);
        }
    }
    return now() - start;
}

/* The paths take turns, and each counts its best. */
static double ratio(enum driver driver, const row *r, int size, bool is_low_rank, double seconds)
{
    call given[MATRICES];
    for (int k = 0; k < MATRICES; k++)
        given[k] = call_for(driver, r, size, is_low_rank);
    call c = copy_of(&given[0]);
    double best[] = {[DROP_IN] = INFINITY, [LAPACK] = INFINITY};
    const double start = now();
    do {
        for (enum path path = DROP_IN; path <= LAPACK; path++)
            best[path] = fmin(best[path], time_of(given, &c, path));
    } while (now() - start < seconds);
    for (int k = 0; k < MATRICES; k++)
        free_call(&given[k]);
    free_call(&c);
    return best[LAPACK] / best[DROP_IN];
}

/* The last column is the size up to which no ratio is below 1, that of n = 2 aside. */
static void print_row(enum driver driver, const row *r, bool is_low_rank, double seconds)
{
    printf("%-7s%-14s%-7s", name_of(driver), r->label, is_low_rank ? "half" : "full");
    int wins = 0;
    for (int k = 0; k < SIZES; k++) {
        if (r->length && sizes[k] > 32) {
            printf("%6s", "");
            continue;
        }
        const double gain = ratio(driver, r, sizes[k], is_low_rank, seconds);
        wins += wins == k && (gain >= 1 || k == 0);
        printf("%6.2f", gain);
    }
    printf("%7d\n", wins > 1 ? sizes[wins - 1] : 0);
    fflush(stdout);
}

int main(int argc, char **argv)
{
    const double seconds = argc > 1 ? strtod(argv[1], NULL) : 0.01;
    printf("\n%-21s%-7s", "", "rank");
    for (int k = 0; k < SIZES; k++)
        printf("%6d", sizes[k]);
    printf("%7s\n", "limit");
    for (enum driver driver = 0; driver < DRIVERS; driver++)
        for (const row *r = rows; r < rows + sizeof rows / sizeof *rows; r++)
            if ((r->range == 'A' || has_range(driver)) && (!r->length || is_svd(driver))) {
                print_row(driver, r, false, seconds);
                print_row(driver, r, true, seconds);
            }
    return 0;
}
