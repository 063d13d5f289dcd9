/* Libraries that define dsyev and are not the usual LAPACK. */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier) */
#include <dlfcn.h>
#include <stdint.h>
#include <stdio.h>

typedef void dsyev(void *, void *, void *, void *, void *, void *, void *, void *, void *, size_t,
                   size_t);
dsyev dsyev_;

#ifdef WIDE
void ilaver_(int64_t *major, int64_t *minor, int64_t *patch);
void ilaver_(int64_t *major, int64_t *minor, int64_t *patch) { *major = *minor = *patch = 3; }
#endif

/* It says that it was called. With SCOPE it then passes the call to the first dsyev found there. */
void dsyev_(void *jobz, void *uplo, void *n, void *a, void *lda, void *w, void *work, void *lwork,
            void *info, size_t jobz_length, size_t uplo_length)
{
    dsyev *next = NULL;
#ifdef SCOPE
    next = (dsyev *)dlsym(SCOPE, "dsyev_");
#endif
    printf("impostor: letters of length %zu and %zu\n", jobz_length, uplo_length);
    if (next)
        next(jobz, uplo, n, a, lda, w, work, lwork, info, jobz_length, uplo_length);
}
