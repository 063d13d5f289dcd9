#include "call.h"

#include <complex.h>
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void ilaver_(int *major, int *minor, int *patch);

#define NAME(name) SPELL(PREFIX) #name

const char *name_of(enum driver driver)
{
    static const char *const names[DRIVERS] = {
        [HEEV] = FULL(NAME, ev),   [HEEVD] = FULL(NAME, evd), [HEEVR] = FULL(NAME, evr),
        [HEEVX] = FULL(NAME, evx), [HPEV] = PACKED(NAME, ev), [HPEVX] = PACKED(NAME, evx),
        [HEGV] = FULL(NAME, gv),   [GESVD] = NAME(gesvd),     [GESDD] = NAME(gesdd),
        [GEEV] = NAME(geev),       [HEGVD] = FULL(NAME, gvd), [HEGVX] = FULL(NAME, gvx),
        [GEEVX] = NAME(geevx)};
    return names[driver];
}

static void *checked(void *pointer, const char *what)
{
    if (!pointer) {
        fprintf(stderr, "cannot get %s\n", what);
        exit(EXIT_FAILURE);
    }
    return pointer;
}

/* The routine in the library that has ILAVER. */
static void *of_lapack(enum driver driver)
{
    static void *routines[DRIVERS];
    if (!routines[driver]) {
        Dl_info place;
        dladdr((void *)ilaver_, &place);
        char symbol[16];
        snprintf(symbol, sizeof symbol, "%s_", name_of(driver));
        void *const lapack = checked(dlopen(place.dli_fname, RTLD_LAZY), "LAPACK");
        routines[driver] = checked(dlsym(lapack, symbol), symbol);
    }
    return routines[driver];
}

static size_t side_of(const call *c) { return (size_t)(c->m > c->n ? c->m : c->n) + 2; }

static size_t workspace_of(const call *c) { return 8 * side_of(c) * (side_of(c) + 32) + 8192; }

static void allocate(call *c)
{
    const size_t side = side_of(c), square = side * side, length = workspace_of(c);
    c->bytes = (4 * square + 5 * side + 3 * length) * sizeof(scalar);
    c->a = checked(malloc(c->bytes), "memory");
    c->b = c->a + square;
    c->z = c->b + square;
    c->v = c->z + square;
    c->w = (real *)(c->v + square);
    c->wi = (real *)(c->v + square + side);
    c->marks = (int *)(c->v + square + 2 * side);
    c->scale = (real *)(c->v + square + 4 * side);
    c->work = c->v + square + 5 * side;
    c->rwork = (real *)(c->work + length);
    c->iwork = (int *)(c->work + 2 * length);
}

call copy_of(const call *c)
{
    call copy = *c;
    copy.a = checked(malloc(c->bytes), "memory");
    memcpy(copy.a, c->a, c->bytes);
#define MOVE(array) copy.array = (void *)((char *)copy.a + ((char *)c->array - (char *)c->a))
    MOVE(b), MOVE(z), MOVE(v), MOVE(w), MOVE(wi), MOVE(marks), MOVE(scale), MOVE(work), MOVE(rwork),
        MOVE(iwork);
    return copy;
}

void free_call(call *c) { free(c->a); }

scalar *stored(const call *c, scalar *matrix, int i, int j)
{
    const bool upper = c->uplo == 'U' || c->uplo == 'u';
    if (is_hermitian(c->driver) && (upper ? i > j : i < j))
        return NULL;
    if (is_packed(c->driver))
        return &matrix[i + (upper ? j * (j + 1) / 2 : j * (2 * c->n - j - 1) / 2)];
    return &matrix[i + j * (matrix == c->b ? c->ldb : c->lda)];
}

scalar entry_of(const call *c, scalar *matrix, int i, int j)
{
    const scalar *const x = stored(c, matrix, i, j);
    return x ? *x : (scalar)conj(*stored(c, matrix, j, i));
}

static scalar random_scalar(void)
{
    const double re = 2 * drand48() - 1, im = 2 * drand48() - 1;
    return (scalar)(re + im * I);
}

/* X Y^H, where a Hermitian matrix has Y = X D with signs in D. */
static void fill_low_rank(call *c, int rank)
{
    scalar *const x = c->work, *const y = c->work + c->m;
    for (int k = 0; k < rank; k++) {
        for (int i = 0; i < c->m + c->n; i++)
            x[i] = is_hermitian(c->driver) && i >= c->m ? (k % 2 ? -1 : 1) * x[i - c->m]
                                                        : random_scalar();
        for (int j = 0; j < c->n; j++)
            for (int i = 0; i < c->m; i++) {
                scalar *const a = stored(c, c->a, i, j);
                if (a)
                    *a = (k ? *a : 0) + x[i] * (scalar)conj(y[j]);
            }
    }
    memset(x, UNTOUCHED, (size_t)(c->m + c->n) * sizeof *x);
}

static void fill_random(const call *c, scalar *matrix, real shift)
{
    for (int j = 0; j < c->n; j++)
        for (int i = 0; i < c->m; i++) {
            scalar *const a = stored(c, matrix, i, j);
            const scalar x = random_scalar();
            if (a)
                *a = is_hermitian(c->driver) && i == j ? (real)creal(x) + shift : x;
        }
}

call new_call(enum driver driver, const char *jobs, int m, int n, int rank)
{
    call c = {.driver = driver,
              .job = jobs[0],
              .right_job = jobs[1],
              .range = 'A',
              .uplo = jobs[1],
              .itype = 1,
              .balanc = 'B',
              .sense = 'N',
              .m = m,
              .n = n,
              .lda = m + 1,
              .ldb = n + 2,
              .ldz = m + 2,
              .ldv = n + 1,
              .found = -1,
              .info = -99};
    c.lwork = c.lrwork = c.liwork = (int)workspace_of(&c);
    allocate(&c);
    memset(c.a, UNTOUCHED, c.bytes);
    if (rank < m && rank < n)
        fill_low_rank(&c, rank);
    else
        fill_random(&c, c.a, 0);
    if (is_generalized(driver))
        fill_random(&c, c.b, (real)(2 * n + 1));
    return c;
}

#define ROUTINE(name) (path == LAPACK ? (__typeof__(&(name)))of_lapack(c->driver) : (name))

void make_call(call *c, enum path path)
{
    const size_t one = 1;
    switch (c->driver) {
    case HEEV:
        ROUTINE(FULL(FORTRAN_NAME, ev))
        (&c->job, &c->uplo, &c->n, c->a, &c->lda, c->w, c->work, &c->lwork,
         WITH_COMPLEX(c->rwork, ) & c->info, one, one);
        break;
    case HEEVD:
        ROUTINE(FULL(FORTRAN_NAME, evd))
        (&c->job, &c->uplo, &c->n, c->a, &c->lda, c->w, c->work, &c->lwork,
         WITH_COMPLEX(c->rwork, &c->lrwork, ) c->iwork, &c->liwork, &c->info, one, one);
        break;
    case HEEVR:
        ROUTINE(FULL(FORTRAN_NAME, evr))
        (&c->job, &c->range, &c->uplo, &c->n, c->a, &c->lda, &c->vl, &c->vu, &c->il, &c->iu,
         &c->abstol, &c->found, c->w, c->z, &c->ldz, c->marks, c->work, &c->lwork,
         WITH_COMPLEX(c->rwork, &c->lrwork, ) c->iwork, &c->liwork, &c->info, one, one, one);
        break;
    case HEEVX:
        ROUTINE(FULL(FORTRAN_NAME, evx))
        (&c->job, &c->range, &c->uplo, &c->n, c->a, &c->lda, &c->vl, &c->vu, &c->il, &c->iu,
         &c->abstol, &c->found, c->w, c->z, &c->ldz, c->work, &c->lwork,
         WITH_COMPLEX(c->rwork, ) c->iwork, c->marks, &c->info, one, one, one);
        break;
    case HPEV:
        ROUTINE(PACKED(FORTRAN_NAME, ev))
        (&c->job, &c->uplo, &c->n, c->a, c->w, c->z, &c->ldz, c->work,
         WITH_COMPLEX(c->rwork, ) & c->info, one, one);
        break;
    case HPEVX:
        ROUTINE(PACKED(FORTRAN_NAME, evx))
        (&c->job, &c->range, &c->uplo, &c->n, c->a, &c->vl, &c->vu, &c->il, &c->iu, &c->abstol,
         &c->found, c->w, c->z, &c->ldz, c->work, WITH_COMPLEX(c->rwork, ) c->iwork, c->marks,
         &c->info, one, one, one);
        break;
    case HEGV:
        ROUTINE(FULL(FORTRAN_NAME, gv))
        (&c->itype, &c->job, &c->uplo, &c->n, c->a, &c->lda, c->b, &c->ldb, c->w, c->work,
         &c->lwork, WITH_COMPLEX(c->rwork, ) & c->info, one, one);
        break;
    case HEGVD:
        ROUTINE(FULL(FORTRAN_NAME, gvd))
        (&c->itype, &c->job, &c->uplo, &c->n, c->a, &c->lda, c->b, &c->ldb, c->w, c->work,
         &c->lwork, WITH_COMPLEX(c->rwork, &c->lrwork, ) c->iwork, &c->liwork, &c->info, one, one);
        break;
    case HEGVX:
        ROUTINE(FULL(FORTRAN_NAME, gvx))
        (&c->itype, &c->job, &c->range, &c->uplo, &c->n, c->a, &c->lda, c->b, &c->ldb, &c->vl,
         &c->vu, &c->il, &c->iu, &c->abstol, &c->found, c->w, c->z, &c->ldz, c->work, &c->lwork,
         WITH_COMPLEX(c->rwork, ) c->iwork, c->marks, &c->info, one, one, one);
        break;
    case GEEVX: /* the condition numbers go to the marks and to B */
        ROUTINE(FORTRAN_NAME(geevx))
        (&c->balanc, &c->job, &c->right_job, &c->sense, &c->n, c->a, &c->lda, (scalar *)c->w,
         WITH_REAL(c->wi, ) c->z, &c->ldz, c->v, &c->ldv, &c->ilo, &c->ihi, c->scale, &c->abnrm,
         (real *)c->marks, (real *)c->b, c->work, &c->lwork,
         WITH_COMPLEX(c->rwork, ) WITH_REAL(c->iwork, ) & c->info, one, one, one, one);
        break;
    case GESVD:
        ROUTINE(FORTRAN_NAME(gesvd))
        (&c->job, &c->right_job, &c->m, &c->n, c->a, &c->lda, c->w, c->z, &c->ldz, c->v, &c->ldv,
         c->work, &c->lwork, WITH_COMPLEX(c->rwork, ) & c->info, one, one);
        break;
    case GESDD:
        ROUTINE(FORTRAN_NAME(gesdd))
        (&c->job, &c->m, &c->n, c->a, &c->lda, c->w, c->z, &c->ldz, c->v, &c->ldv, c->work,
         &c->lwork, WITH_COMPLEX(c->rwork, ) c->iwork, &c->info, one);
        break;
    default:
        ROUTINE(FORTRAN_NAME(geev))
        (&c->job, &c->right_job, &c->n, c->a, &c->lda, (scalar *)c->w, WITH_REAL(c->wi, ) c->z,
         &c->ldz, c->v, &c->ldv, c->work, &c->lwork, WITH_COMPLEX(c->rwork, ) & c->info, one, one);
    }
}

void query(call *c, enum path path)
{
    if (is_packed(c->driver))
        return;
    c->lwork = -1;
    make_call(c, path);
    take_lengths(c);
}

void take_lengths(call *c)
{
    c->lwork = (int)creal(c->work[0]);
    if (has_three_lengths(c->driver)) {
        WITH_COMPLEX(c->lrwork = (int)c->rwork[0];)
        c->liwork = c->iwork[0];
    }
}
