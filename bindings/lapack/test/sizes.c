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

typedef struct {
    const char *label;
    bool has_vectors, is_few, is_tall;
} row;

static const row rows[] = {{"values", false, false, false},
                           {"vectors", true, false, false},
                           {"few values", false, true, false},
                           {"few vectors", true, true, false},
                           {"vectors, tall", true, false, true}};

static double now(void)
{
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return (double)t.tv_sec + 1e-9 * (double)t.tv_nsec;
}

/* "Few" is the lowest one alone, and a tall matrix has a quarter as many columns as rows. */
static call call_for(enum driver driver, const row *r, int size, bool is_low_rank)
{
    const char *const vectors = is_hermitian(driver) ? "VL" : is_svd(driver) ? "SS" : "NV";
    const char *const values = is_hermitian(driver) ? "NL" : "NN";
    const int n = !r->is_tall ? size : size < 8 ? 2 : size / 4;
    call c = new_call(driver, r->has_vectors ? vectors : values, size, n, is_low_rank ? n / 2 : n);
    if (r->is_few) {
        c.range = 'I';
        c.il = c.iu = 1;
    }
    query(&c, LAPACK);
    return c;
}

/* Both paths pay for restoring the input. */
static double time_of(const call given[MATRICES], call *c, enum path path)
{
    const size_t bytes = (size_t)((c->driver == HEGV ? c->z : c->b) - c->a) * sizeof(scalar);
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
            if ((!r->is_few || has_range(driver)) && (!r->is_tall || is_svd(driver))) {
                print_row(driver, r, false, seconds);
                print_row(driver, r, true, seconds);
            }
    return 0;
}
