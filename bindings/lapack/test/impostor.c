/* Libraries that define dsyev and are not the usual LAPACK. Each prints its NAME when it is called,
 * and knows the largest value of a matrix of ones. INTEGER and DSYEV are as in user.c. */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier) */
#include <dlfcn.h>
#include <stdint.h>
#include <stdio.h>

#ifndef NAME
#define NAME "impostor"
#endif
#ifndef INTEGER
#define INTEGER int32_t
#endif
#ifndef DSYEV
#define DSYEV dsyev_
#endif

typedef void dsyev(void *, void *, INTEGER *, void *, void *, double *, void *, void *, INTEGER *,
                   size_t, size_t);
dsyev DSYEV;

void ilaver_(INTEGER *major, INTEGER *minor, INTEGER *patch);
void ilaver_(INTEGER *major, INTEGER *minor, INTEGER *patch) { *major = *minor = *patch = 3; }

/* With SCOPE it passes the call to the first dsyev found there. */
void DSYEV(void *jobz, void *uplo, INTEGER *n, void *a, void *lda, double *w, void *work,
           void *lwork, INTEGER *info, size_t jobz_length, size_t uplo_length)
{
    dsyev *next = NULL;
#ifdef SCOPE
    next = (dsyev *)dlsym(SCOPE, "dsyev_");
#endif
    printf("%s %d%s\n", NAME, (int)*n, jobz_length == 1 && uplo_length == 1 ? "" : ": bad lengths");
    w[*n - 1] = (double)*n;
    *info = 0;
    if (next)
        next(jobz, uplo, n, a, lda, w, work, lwork, info, jobz_length, uplo_length);
}
