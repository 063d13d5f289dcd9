/* A program that knows only LAPACK. It calls dsyev on the matrix of ones of each size in its
 * arguments, and fails unless the largest value is that size. Built as a module, it is what an
 * interpreter loads. */
#include <stdio.h>
#include <stdlib.h>

void dsyev_(const char *jobz, const char *uplo, const int *n, double *a, const int *lda, double *w,
            double *work, const int *lwork, int *info, size_t, size_t);
void xerbla_(const char *name, const int *position, size_t length);
int run(int count, char **sizes);

enum { LARGEST = 300, LWORK = 40 * LARGEST };

void xerbla_(const char *name, const int *position, size_t length)
{
    printf("own XERBLA: %.*s, argument %d\n", (int)(length < 5 ? length : 5), name, *position);
}

int run(int count, char **sizes)
{
    static double a[LARGEST * LARGEST], w[LARGEST], work[LWORK];
    for (int k = 0; k < count; k++) {
        const int n = (int)strtol(sizes[k], NULL, 10), lda = LARGEST, lwork = LWORK;
        for (int i = 0; i < LARGEST * LARGEST; i++)
            a[i] = 1;
        int info = 1;
        dsyev_("V", "U", &n, a, &lda, w, work, &lwork, &info, 1, 1);
        if (info != 0 || w[n - 1] < n - 1e-9 || w[n - 1] > n + 1e-9) {
            printf("wrong at n = %d: info %d\n", n, info);
            return 1;
        }
    }
    return 0;
}

int main(int argc, char **argv) { return run(argc - 1, argv + 1); }
