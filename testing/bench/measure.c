/* Times contenders against each other on one problem, and prints a row for each kind of matrix,
 * size and contender. */
#include "library.h"
#include "plan.h"
#include "timing.h"
#include "turn.h"

#include <stdio.h>

enum { BLOCK_ENTRIES = 65536, BATCH_MULTIPLE = 16 };

static int block_count(const plan *p, shape size)
{
    if (p->block_count)
        return p->block_count;
    int count = greater(BLOCK_ENTRIES / size.m / size.n, 1);
    for (int k = 0; k < p->contender_count; k++) {
        count = greater(count, p->contenders[k].length);
        if (p->contenders[k].length == 0)
            count = (count + BATCH_MULTIPLE - 1) / BATCH_MULTIPLE * BATCH_MULTIPLE;
    }
    return count;
}

static bool is_threaded(const plan *p)
{
    for (int k = 0; k < p->contender_count; k++)
        if (p->contenders[k].threads > 1)
            return true;
    return false;
}

static void print_header(void)
{
    printf("%-8s %6s %4s %13s %8s %6s %11s %9s %6s %9s %9s %11s  %s\n", "kind", "m", "n",
           "microseconds", "speed_up", "sweeps", "most_sweeps", "matrices", "rounds", "lwork",
           "extra_kib", "error_ratio", "contender");
}

/* The median over the rounds of a contender's time in units of another's, or in seconds for NULL.
 * Pairing the turns of one round cancels the drift of the processor's speed. */
static double median_time(const record *r, const record *unit)
{
    double *const times = allocate_zeros((size_t)r->turns, sizeof *times);
    for (int turn = 0; turn < r->turns; turn++)
        times[turn] = r->seconds[turn] / (unit ? unit->seconds[turn] : 1);
    const double result = median(times, (size_t)r->turns);
    free(times);
    return result;
}

static void print_row(kind k, const record *r, const record *first)
{
    const double relative = median_time(r, first), seconds = relative * median_time(first, NULL);
    printf("%-8s %6d %4d %13.4f %8.2f %6.2f %11d %9lld %6d %9lld %9ld %11.2f  %s\n", kind_name(k),
           (int)r->call.m, (int)r->call.n, 1e6 * seconds, 1 / relative,
           (double)r->sweeps / (double)r->matrices, r->most_sweeps, (long long)r->matrices,
           r->turns, (long long)r->call.lwork, r->extra_kib, r->worst_ratio, r->who->name);
}

static void measure(const plan *p, kind of_matrix, shape size)
{
    block b = {.problem = p->problem,
               .twin = p->twin,
               .kind = of_matrix,
               .m = size.m,
               .n = size.n,
               .count = block_count(p, size)};
    allocate_block(&b, p->contenders, p->contender_count);
    record records[LONGEST_LIST] = {{0}};
    for (int k = 0; k < p->contender_count; k++)
        records[k] = new_record(&b, &p->contenders[k]);

    const clockid_t clock_id = is_threaded(p) ? CLOCK_MONOTONIC : CLOCK_THREAD_CPUTIME_ID;
    random_stream stream = {(uint64_t)size.n};
    const double end = seconds_on(CLOCK_MONOTONIC) + p->seconds;
    for (int64_t round = 0;
         round < p->rounds || round * b.count < p->matrices || seconds_on(CLOCK_MONOTONIC) < end;
         round++) {
        refill(&b, &stream);
        for (int k = 0; k < p->contender_count; k++)
            take_turn(&records[k], &b, clock_id);
    }

    for (int k = 0; k < p->contender_count; k++)
        print_row(of_matrix, &records[k], &records[0]);
    for (int k = 0; k < p->contender_count; k++)
        free_record(&records[k]);
    fflush(stdout);
    free_block(&b);
}

int main(int argc, char **argv)
{
    static plan p;
    parse_plan(&p, argc, argv);
    use_one_thread(NULL);
    print_header();
    for (int k = 0; k < p.kind_count; k++)
        for (int s = 0; s < p.shape_count; s++)
            measure(&p, p.kinds[k], p.shapes[s]);
    return EXIT_SUCCESS;
}
