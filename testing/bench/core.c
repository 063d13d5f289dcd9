#include "core.h"

#include "timing.h"

#include <err.h>
#include <stdint.h>

/* So many independent chains of additions, side by side. */
static inline __attribute__((always_inline)) double time_chains(int count)
{
    enum { TURNS = 1000, UNROLLED = 16 };
    uint64_t sums[3] = {0}, term = 1;
    __asm__ volatile("" : "+r"(term));
    const double start = seconds_on(CLOCK_MONOTONIC);
    for (int turn = 0; turn < TURNS; turn++) {
#pragma GCC unroll 48
        for (int k = 0; k < UNROLLED * count; k++) {
            sums[k % count] += term;
            __asm__ volatile("" : "+r"(sums[k % count]));
        }
    }
    return seconds_on(CLOCK_MONOTONIC) - start;
}

/* A whole core makes three additions in the time of one. */
static bool is_shared(void)
{
    enum { PROBES = 3 };
    double ratios[PROBES];
    for (int k = 0; k < PROBES; k++)
        ratios[k] = time_chains(3) / time_chains(1);
    return median(ratios, PROBES) > 1.08;
}

static double deadline; /* for the timing in hand, or 0 before it is begun */
static bool has_given_up;

static bool is_worth_waiting(void)
{
    const char *const patience = getenv("JACPACK_BENCH_PATIENCE");
    const double seconds = patience ? strtod(patience, NULL) : 0;
    if (has_given_up || !(seconds > 0) || !is_shared())
        return false;
    const double now = seconds_on(CLOCK_MONOTONIC);
    deadline = deadline > 0 ? deadline : now + seconds;
    has_given_up = now > deadline;
    if (has_given_up)
        warnx("the core stays shared, so these speed-ups may be too high");
    return !has_given_up;
}

void wait_for_own_core(void)
{
    while (is_worth_waiting())
        ;
}

bool must_time_again(void)
{
    const bool again = is_worth_waiting();
    deadline = again ? deadline : 0;
    return again;
}
