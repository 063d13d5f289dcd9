/* A program that knows only LAPACK. Built as a module, it is what an interpreter loads. Its
 * arguments are tasks:
 *
 *   a size    dsyev on the matrix of ones, whose largest value must be that size
 *   recover   bad calls from ever deeper, which XERBLA leaves by longjmp
 *   fork      the first calls, in a child that was forked while a thread held the loader's lock
 *   seesaw    says whether a small value has 12 digits: one that the sizes of the entries account
 *             for, and one that they do not
 *
 * INTEGER and DSYEV may be defined, and EAGER, with which a constructor waits for such calls. */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier) */
#include <link.h>
#include <math.h>
#include <pthread.h>
#include <setjmp.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#ifndef INTEGER
#define INTEGER int32_t
#endif
#ifndef DSYEV
#define DSYEV dsyev_
#endif

void DSYEV(const char *jobz, const char *uplo, const INTEGER *n, double *a, const INTEGER *lda,
           double *w, double *work, const INTEGER *lwork, INTEGER *info, size_t, size_t);
void xerbla_(const char *name, const int *position, size_t length);
int run(int count, char **tasks);

enum { LARGEST = 300, LWORK = 40 * LARGEST };
static double a[LARGEST][LARGEST], w[LARGEST], work[LWORK];
static jmp_buf *recovery;

void xerbla_(const char *name, const int *position, size_t length)
{
    if (recovery)
        longjmp(*recovery, 1);
    printf("own XERBLA: %.*s, argument %d\n", (int)(length < 5 ? length : 5), name, *position);
}

static INTEGER solve(INTEGER n)
{
    const INTEGER lda = LARGEST, lwork = LWORK;
    INTEGER info = -1;
    DSYEV("V", "U", &n, *a, &lda, w, work, &lwork, &info, 1, 1);
    return info;
}

static int fails_on_ones(int n)
{
    for (int j = 0; j < n; j++)
        for (int i = 0; i < n; i++)
            a[j][i] = 1;
    const long long info = solve(n);
    if (info == 0 && w[n - 1] > n - 1e-9 && w[n - 1] < n + 1e-9)
        return 0;
    printf("wrong at n = %d: info %lld\n", n, info);
    return 1;
}

static int recover(int levels) /* NOLINT(misc-no-recursion) */
{
    jmp_buf here;
    recovery = &here;
    if (!setjmp(here))
        return solve(-1), 1;
    recovery = NULL;
    return levels > 0 ? recover(levels - 1) : 0;
}

static pthread_barrier_t meeting;

static int wait_for_fork(struct dl_phdr_info *object, size_t size, void *context)
{
    (void)object, (void)size, (void)context;
    pthread_barrier_wait(&meeting);
    pthread_barrier_wait(&meeting);
    return 1;
}

static void *hold_lock(void *context) { return dl_iterate_phdr(wait_for_fork, context), NULL; }

static int fails_in_child(void)
{
    pthread_t holder;
    if (pthread_barrier_init(&meeting, NULL, 2) || pthread_create(&holder, NULL, hold_lock, NULL))
        return 1;
    pthread_barrier_wait(&meeting);
    if (fork() == 0) {
        alarm(60);
        _exit(fails_on_ones(3) || fails_on_ones(100));
    }
    pthread_barrier_wait(&meeting);
    int status = 1;
    return pthread_join(holder, NULL) || wait(&status) < 0 || status != 0;
}

/* The values of both matrices multiply to a known determinant. */
static int print_digits(void)
{
    static const double matrices[2][3][3] = {{{3e15}, {1e15, 2e15}, {1, 2, 0}},
                                             {{1e9}, {1e9, 1e9 + 1}, {1e9, 1e9, 1e9 + 1}}};
    static const double determinants[2] = {-1e16, 1e9};
    for (int k = 0; k < 2; k++) {
        for (int j = 0; j < 3; j++)
            memcpy(a[j], matrices[k][j], sizeof matrices[k][j]);
        if (solve(3) != 0)
            return 1;
        puts(fabs(w[0] * w[1] * w[2] / determinants[k] - 1) < 1e-12 ? "12 digits" : "fewer");
    }
    return 0;
}

int run(int count, char **tasks)
{
    for (char **task = tasks; task < tasks + count; task++)
        if (strcmp(*task, "recover") == 0  ? recover(200)
            : strcmp(*task, "fork") == 0   ? fails_in_child()
            : strcmp(*task, "seesaw") == 0 ? print_digits()
                                           : fails_on_ones((int)strtol(*task, NULL, 10)))
            return 1;
    return 0;
}

#ifdef EAGER
static void *solve_both(void *failures)
{
    *(int *)failures = fails_on_ones(3) + fails_on_ones(LARGEST);
    return NULL;
}

__attribute__((constructor)) static void wait_for_a_thread(void)
{
    pthread_t thread;
    int failures = 1;
    if (pthread_create(&thread, NULL, solve_both, &failures) || pthread_join(thread, NULL) ||
        failures)
        exit(EXIT_FAILURE);
}
#endif

int main(int argc, char **argv) { return run(argc - 1, argv + 1); }
