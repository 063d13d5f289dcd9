/* A host with no OpenMP runtime and much thread-local data: its batches follow the variables, and
 * their threads have stack enough. And the quota is read from control groups of both versions. */
#include "api/quota.h"
#include "driver/thread_starts.h"
#include "jacpack.h"

#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

static int failures;

static void expect_count(const char *what, int found, int expected)
{
    if (found != expected && ++failures)
        printf("%s: %d, and not %d\n", what, found, expected);
}

/* It leaves too little of a stack of 1 MB for a call, but enough for the thread to start. */
static _Thread_local volatile char ballast[1000 << 10];

/* Returns the number of threads that solved a batch of matrices of ones. */
static int threads_of_batch(int asked)
{
    enum { N = 8, COUNT = 4000 };
    static double a[COUNT * N * N], w[COUNT][N];
    for (int k = 0; k < COUNT * N * N; k++)
        a[k] = 1;
    const jacpack_options options = {sizeof options, .threads = asked};
    thread_starts = (thread_watch){0};
    int wrong = (int)jacpack_dsyevj_batch(JACPACK_COL_MAJOR, 'V', 'U', N, a, N, (int64_t)N * N, *w,
                                          N, COUNT, &options, NULL);
    for (int k = 0; k < COUNT; k++)
        wrong += !(fabs(w[k][N - 1] - N) < 1e-13);
    expect_count("wrong results", wrong + ballast[0], 0);
    return thread_starts.requests + 1;
}

static void test_variables(void)
{
    setenv("OMP_NUM_THREADS", "3,2", 1);
    setenv("OMP_THREAD_LIMIT", "5", 1);
    expect_count("threads by default", threads_of_batch(0), 3);
    expect_count("threads when 4 are asked for", threads_of_batch(4), 4);
    expect_count("threads when 8 are asked for", threads_of_batch(8), 5);
}

static void write_file(const char *path, const char *text)
{
    FILE *const file = fopen(path, "w");
    expect_count(path, file && fputs(text, file) >= 0, true);
    if (file)
        fclose(file);
}

static void test_quota(void)
{
    static const char *const tree[][2] = {
        {"cpu.max", "800000 100000\n"},
        {"job", NULL},
        {"job/cpu.max", "250000 100000\n"},
        {"job/step", NULL},
        {"job/step/cpu.max", "max 100000\n"},
        {"cpu", NULL},
        {"cpu/cpu.cfs_quota_us", "-1\n"},
        {"cpu/cpu.cfs_period_us", "100000\n"},
        {"cpu/job", NULL},
        {"cpu/job/cpu.cfs_quota_us", "50000\n"},
        {"cpu/job/cpu.cfs_period_us", "100000\n"},
        {"groups", ""},
    };
    static const struct {
        const char *groups;
        int quota;
    } cases[] = {{"0::/\n", 8},
                 {"0::/job/step\n", 3},
                 {"0::/unseen/in/a/container\n", 8},
                 {"5:cpuset:/job\n4:cpu,cpuacct:/\n", INT_MAX},
                 {"5:memory:/\n4:cpu,cpuacct:/job\n", 1},
                 {"nonsense\n", INT_MAX}};
    enum { ENTRIES = sizeof tree / sizeof *tree };
    char root[] = "cgroup-XXXXXX";
    if (!mkdtemp(root) || chdir(root) != 0)
        exit(EXIT_FAILURE);
    for (int k = 0; k < ENTRIES; k++)
        if (tree[k][1])
            write_file(tree[k][0], tree[k][1]);
        else
            mkdir(tree[k][0], 0700);
    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++) {
        write_file("groups", cases[k].groups);
        expect_count(cases[k].groups, jacpack_private_quota("groups", "."), cases[k].quota);
    }
    expect_count("without the file", jacpack_private_quota("absent", "."), INT_MAX);
    for (int k = ENTRIES - 1; k >= 0; k--)
        remove(tree[k][0]);
    expect_count("cleaning up", chdir("..") || remove(root), 0);
}

int main(void)
{
    test_variables();
    test_quota();
    return failures > 0;
}
