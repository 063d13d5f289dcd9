/* Whether the benchmark has its core to itself.
 *
 * On a virtual machine another guest may run on the core's second hardware thread, for seconds at a
 * time, and no clock shows it. That slows LAPACK, which is short of instructions in a cycle, far
 * more than JACPACK, which waits on roots: the speed-ups come out a quarter too high. */
#ifndef JACPACK_BENCH_CORE_H
#define JACPACK_BENCH_CORE_H

#include <stdbool.h>

/* A timing stands between these two, and is repeated while the second is true. After
 * $JACPACK_BENCH_PATIENCE seconds without one that counts, they warn and wait no more. Without the
 * variable they never wait. */
void wait_for_own_core(void);
bool must_time_again(void);

#endif
