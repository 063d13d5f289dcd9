/* JACPACK: decompositions of small complex matrices by Jacobi sweeps.
 * SPDX-License-Identifier: BSD-3-Clause
 *
 *   heevj    A = Z diag(w) Z^H    Hermitian eigenproblem           arguments of zheev
 *   takagij  A = U diag(s) U^T    Takagi factorization             arguments of zheev
 *   syevj    A = Z diag(w) Z^T    complex symmetric eigenproblem   arguments of zheev
 *   gesvj2   A = U diag(s) VT     singular value decomposition     arguments of zgesvd
 *   geevj    A VR = VR diag(w)    general eigenproblem             arguments of zgeev
 *
 * Each comes at LAPACK's level (zheevj_), at LAPACKE's (jacpack_zheevj, jacpack_zheevj_work) and
 * as a batch (jacpack_zheevj_batch), in double (z), single (c) and quadruple (x) precision.
 * docs/reference.md describes every argument. Any thread may call at any time.
 */
#ifndef JACPACK_H
#define JACPACK_H

#include <float.h>
#include <stdint.h>

#define JACPACK_VERSION_MAJOR 1
#define JACPACK_VERSION_MINOR 1
#define JACPACK_VERSION_PATCH 0

/* ---- Types ---------------------------------------------------------------------------------- */

/* The CMake target and the pkg-config file of a 64-bit-integer build define JACPACK_ILP64. */
#ifdef JACPACK_ILP64
typedef int64_t jacpack_int;
#else
typedef int32_t jacpack_int;
#endif

/* JACPACK_HAS_QUAD: this compiler has IEEE binary128, so the x routines are declared. */
#if LDBL_MANT_DIG == 113
#define JACPACK_HAS_QUAD 1
typedef long double jacpack_quad;
#elif defined(__SIZEOF_FLOAT128__) && defined(__x86_64__)
#define JACPACK_HAS_QUAD 1
__extension__ typedef __float128 jacpack_quad;
#endif

#ifdef __cplusplus
extern "C++" {
#include <complex>
}
#endif

/* The complex types are the language's own. A program may name others, each two reals with the
 * real part first, by defining JACPACK_COMPLEX_DOUBLE and JACPACK_COMPLEX_FLOAT. LAPACKE's types
 * need no such definition: see the two sections on them below. */
#if defined(JACPACK_COMPLEX_DOUBLE)
typedef JACPACK_COMPLEX_DOUBLE jacpack_complex_double;
#elif defined(__cplusplus)
typedef std::complex<double> jacpack_complex_double;
#else
typedef double _Complex jacpack_complex_double;
#endif

#if defined(JACPACK_COMPLEX_FLOAT)
typedef JACPACK_COMPLEX_FLOAT jacpack_complex_float;
#elif defined(__cplusplus)
typedef std::complex<float> jacpack_complex_float;
#else
typedef float _Complex jacpack_complex_float;
#endif

#if defined(JACPACK_HAS_QUAD) && defined(__cplusplus)
typedef std::complex<jacpack_quad> jacpack_complex_quad;
#elif LDBL_MANT_DIG == 113
typedef long double _Complex jacpack_complex_quad;
#elif defined(JACPACK_HAS_QUAD)
typedef float _Complex __attribute__((mode(TC))) jacpack_complex_quad;
#endif

enum { JACPACK_ROW_MAJOR = 101, JACPACK_COL_MAJOR = 102 };

/* Values of info. 0: the result is right. -i: argument i is bad or, if it is the matrix, holds a
 * NaN or an infinity. */
enum {
    JACPACK_NOT_CONVERGED = 1, /* the sweeps ran out, or their result failed its residual check */
    JACPACK_DEFECTIVE = 2,     /* to working precision the vectors are no basis */
    JACPACK_OVERFLOW = 3,      /* a value is too large for the floating-point type */
    JACPACK_NO_MEMORY = -1010  /* the workspace cannot be had, or does not fit jacpack_int */
};

/* The order of the values. Complex values ascend and descend by their real parts. */
enum {
    JACPACK_ORDER_DEFAULT =
        0, /* heevj, syevj: ascending; takagij, gesvj2: descending; geevj: any */
    JACPACK_ORDER_ASCENDING = 1,
    JACPACK_ORDER_DESCENDING = 2,
    JACPACK_ORDER_MAGNITUDE = 3, /* ascending absolute value */
    JACPACK_ORDER_NATURAL = 4    /* as row-cyclic sweeps leave them, or as in the warm start */
};

/* How near to itself each value is. The figures are for double precision; the others have the same
 * multiples of their epsilon. */
enum {
    JACPACK_ACCURACY_DEFAULT = 0,  /* as the environment variable JACPACK_ACCURACY says */
    JACPACK_ACCURACY_RELATIVE = 1, /* within 1e-12 of itself; the variable is unset */
    JACPACK_ACCURACY_FULL = 2,     /* within 1e-14 of itself; "full" */
    JACPACK_ACCURACY_NORMWISE = 3  /* within a few roundings of the largest value; "normwise" */
};

/* Whether to sweep from the identity, as the paper does, and take no cheaper start. */
enum {
    JACPACK_PLAIN_NO = 0,
    JACPACK_PLAIN_SWEEPS = 1,
    JACPACK_PLAIN_PAPER = 2 /* with the paper's very angles: its result, in any order. The vectors
                               of geevj keep its phases too, and a defective matrix is a failure */
};

/* Options of a batch. Begin with JACPACK_OPTIONS_INIT; a field left at zero has its default.
 * Later releases only append fields, and read no more than `size` bytes. */
typedef struct {
    uint32_t size;      /* sizeof(jacpack_options) */
    int32_t order;      /* one of JACPACK_ORDER_* */
    int32_t max_sweeps; /* most sweeps for one matrix; default 100 */
    int32_t threads;    /* most threads; default OMP_NUM_THREADS */
    double tolerance;   /* in [0, 1): skip a_pq if |a_pq|^2 <= tolerance^2 |a_pp a_qq|; default and
                           least effective value: the precision's epsilon */

    /* Warm start of heevj, takagij and gesvj2: the vectors of a nearby matrix, in the precision
     * and layout of the call. A stride of 0 gives every matrix the same start. */
    const void *start; /* Z or U (gesvj2: its first min(m,n) columns) */
    int64_t ld_start, stride_start;
    const void *start_vt; /* gesvj2, which takes both or neither: the first min(m,n) rows of VT */
    int64_t ld_start_vt, stride_start_vt;

    int32_t accuracy; /* one of JACPACK_ACCURACY_* */
    int32_t plain;    /* one of JACPACK_PLAIN_* */
} jacpack_options;

/* clang-format off */
#define JACPACK_OPTIONS_INIT {sizeof(jacpack_options), 0, 0, 0, 0.0, 0, 0, 0, 0, 0, 0, 0, 0}
/* clang-format on */

/* How a result was begun. */
enum {
    JACPACK_METHOD_JACOBI = 0,   /* sweeps from the identity: the plain method */
    JACPACK_METHOD_QR = 1,       /* syevj, geevj: the Schur form, by Hessenberg QR */
    JACPACK_METHOD_REFINED = 2,  /* not reported by this release */
    JACPACK_METHOD_BAND = 3,     /* sweeps after a rough QR iteration on a real band */
    JACPACK_METHOD_STURM = 4,    /* values alone: QR on that band, proved by Sturm counts */
    JACPACK_METHOD_WARM = 5,     /* sweeps from the caller's start */
    JACPACK_METHOD_DEFLATED = 6, /* sweeps after vectors from the characteristic polynomial */

    /* heevj, takagij, gesvj2: added to one of those if a value could not be brought to the accuracy
     */
    JACPACK_METHOD_UNCONFIRMED = 256
};

/* What became of one matrix of a batch. `sweeps` counts the sweeps that rotated, but not those that
 * refined small values. */
typedef struct {
    int32_t info, sweeps, method;
} jacpack_report;

#ifdef __cplusplus
extern "C" {
#endif
#ifdef __GNUC__
#pragma GCC visibility push(default)
#endif

/* The release of the library that is running, as "major.minor.patch". */
const char *jacpack_version(void);

/* The kernel in use: "avx512", "avx2", "neon", "generic" or "blas". It is the widest that the
 * processor runs, unless the environment variable JACPACK_KERNEL names another that it runs. */
const char *jacpack_kernel(void);

/* ---- The routines of one precision ----------------------------------------------------------
 * P is the prefix (z, c or x), R its real type and C its complex type. The LAPACK level ends in
 * "..." so that C may pass Fortran's hidden string lengths or leave them out. */

/* NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types */

/* zheevj_, jacpack_zheevj, jacpack_zheevj_work, jacpack_zheevj_batch, and the same for ztakagij
 * and zsyevj. W is the type of the values. The vectors overwrite a, as its columns. */
#define JACPACK_DECLARE_LIKE_HEEV(NAME, R, C, W)                                                   \
    void NAME##_(const char *jobz, const char *uplo, const jacpack_int *n, C *a,                   \
                 const jacpack_int *lda, W *w, C *work, const jacpack_int *lwork, R *rwork,        \
                 jacpack_int *info, ...);                                                          \
    jacpack_int jacpack_##NAME(int layout, char jobz, char uplo, jacpack_int n, C *a,              \
                               jacpack_int lda, W *w);                                             \
    jacpack_int jacpack_##NAME##_work(int layout, char jobz, char uplo, jacpack_int n, C *a,       \
                                      jacpack_int lda, W *w, C *work, jacpack_int lwork,           \
                                      R *rwork);                                                   \
    jacpack_int jacpack_##NAME##_batch(int layout, char jobz, char uplo, jacpack_int n, C *a,      \
                                       jacpack_int lda, int64_t stride_a, W *w, int64_t stride_w,  \
                                       int64_t count, const jacpack_options *options,              \
                                       jacpack_report *reports);

/* zgesvj2_, jacpack_zgesvj2, jacpack_zgesvj2_work, jacpack_zgesvj2_batch */
#define JACPACK_DECLARE_LIKE_GESVD(NAME, R, C)                                                     \
    void NAME##_(const char *jobu, const char *jobvt, const jacpack_int *m, const jacpack_int *n,  \
                 C *a, const jacpack_int *lda, R *s, C *u, const jacpack_int *ldu, C *vt,          \
                 const jacpack_int *ldvt, C *work, const jacpack_int *lwork, R *rwork,             \
                 jacpack_int *info, ...);                                                          \
    jacpack_int jacpack_##NAME(int layout, char jobu, char jobvt, jacpack_int m, jacpack_int n,    \
                               C *a, jacpack_int lda, R *s, C *u, jacpack_int ldu, C *vt,          \
                               jacpack_int ldvt, R *superb);                                       \
    jacpack_int jacpack_##NAME##_work(int layout, char jobu, char jobvt, jacpack_int m,            \
                                      jacpack_int n, C *a, jacpack_int lda, R *s, C *u,            \
                                      jacpack_int ldu, C *vt, jacpack_int ldvt, C *work,           \
                                      jacpack_int lwork, R *rwork);                                \
    jacpack_int jacpack_##NAME##_batch(                                                            \
        int layout, char jobu, char jobvt, jacpack_int m, jacpack_int n, C *a, jacpack_int lda,    \
        int64_t stride_a, R *s, int64_t stride_s, C *u, jacpack_int ldu, int64_t stride_u, C *vt,  \
        jacpack_int ldvt, int64_t stride_vt, int64_t count, const jacpack_options *options,        \
        jacpack_report *reports);

/* zgeevj_, jacpack_zgeevj, jacpack_zgeevj_work, jacpack_zgeevj_batch */
#define JACPACK_DECLARE_LIKE_GEEV(NAME, R, C)                                                      \
    void NAME##_(const char *jobvl, const char *jobvr, const jacpack_int *n, C *a,                 \
                 const jacpack_int *lda, C *w, C *vl, const jacpack_int *ldvl, C *vr,              \
                 const jacpack_int *ldvr, C *work, const jacpack_int *lwork, R *rwork,             \
                 jacpack_int *info, ...);                                                          \
    jacpack_int jacpack_##NAME(int layout, char jobvl, char jobvr, jacpack_int n, C *a,            \
                               jacpack_int lda, C *w, C *vl, jacpack_int ldvl, C *vr,              \
                               jacpack_int ldvr);                                                  \
    jacpack_int jacpack_##NAME##_work(int layout, char jobvl, char jobvr, jacpack_int n, C *a,     \
                                      jacpack_int lda, C *w, C *vl, jacpack_int ldvl, C *vr,       \
                                      jacpack_int ldvr, C *work, jacpack_int lwork, R *rwork);     \
    jacpack_int jacpack_##NAME##_batch(int layout, char jobvl, char jobvr, jacpack_int n, C *a,    \
                                       jacpack_int lda, int64_t stride_a, C *w, int64_t stride_w,  \
                                       C *vl, jacpack_int ldvl, int64_t stride_vl, C *vr,          \
                                       jacpack_int ldvr, int64_t stride_vr, int64_t count,         \
                                       const jacpack_options *options, jacpack_report *reports);

/* jacpack_zheevj_bounds, jacpack_ztakagij_bounds, jacpack_zgesvj2_bounds: from the matrix and its
 * computed factors, a bound on the error of each value and on the angle of each vector. */
#define JACPACK_DECLARE_BOUNDS(P, R, C)                                                            \
    jacpack_int jacpack_##P##heevj_bounds(int layout, char uplo, jacpack_int n, const C *a,        \
                                          jacpack_int lda, const R *w, const C *z,                 \
                                          jacpack_int ldz, R *value_error, R *vector_angle);       \
    jacpack_int jacpack_##P##takagij_bounds(int layout, char uplo, jacpack_int n, const C *a,      \
                                            jacpack_int lda, const R *s, const C *u,               \
                                            jacpack_int ldu, R *value_error, R *vector_angle);     \
    jacpack_int jacpack_##P##gesvj2_bounds(int layout, jacpack_int m, jacpack_int n, const C *a,   \
                                           jacpack_int lda, const R *s, const C *u,                \
                                           jacpack_int ldu, const C *vt, jacpack_int ldvt,         \
                                           R *value_error, R *vector_angle);

#define JACPACK_DECLARE(P, R, C)                                                                   \
    JACPACK_DECLARE_LIKE_HEEV(P##heevj, R, C, R)                                                   \
    JACPACK_DECLARE_LIKE_HEEV(P##takagij, R, C, R)                                                 \
    JACPACK_DECLARE_LIKE_HEEV(P##syevj, R, C, C)                                                   \
    JACPACK_DECLARE_LIKE_GESVD(P##gesvj2, R, C)                                                    \
    JACPACK_DECLARE_LIKE_GEEV(P##geevj, R, C)                                                      \
    JACPACK_DECLARE_BOUNDS(P, R, C)

/* NOLINTEND(bugprone-macro-parentheses) */

/* LAPACKE's complex types in C: where they are structures, only a void pointer takes both them and
 * the language's. The two macros last to the end of the declarations. */
#if defined(LAPACK_COMPLEX_STRUCTURE) && !defined(__cplusplus)
#define jacpack_complex_double void
#define jacpack_complex_float void
#endif

JACPACK_DECLARE(z, double, jacpack_complex_double)
JACPACK_DECLARE(c, float, jacpack_complex_float)
#ifdef JACPACK_HAS_QUAD
JACPACK_DECLARE(x, jacpack_quad, jacpack_complex_quad)
#endif

/* Real matrices, and the generalized problems: the arguments of dsyev, dgesvd, dgeev, dsygv, zhegv.
 */
void dsyevj_(const char *jobz, const char *uplo, const jacpack_int *n, double *a,
             const jacpack_int *lda, double *w, double *work, const jacpack_int *lwork,
             jacpack_int *info, ...);
jacpack_int jacpack_dsyevj(int layout, char jobz, char uplo, jacpack_int n, double *a,
                           jacpack_int lda, double *w);
jacpack_int jacpack_dsyevj_work(int layout, char jobz, char uplo, jacpack_int n, double *a,
                                jacpack_int lda, double *w, double *work, jacpack_int lwork);
jacpack_int jacpack_dsyevj_batch(int layout, char jobz, char uplo, jacpack_int n, double *a,
                                 jacpack_int lda, int64_t stride_a, double *w, int64_t stride_w,
                                 int64_t count, const jacpack_options *options,
                                 jacpack_report *reports);

void dgesvj2_(const char *jobu, const char *jobvt, const jacpack_int *m, const jacpack_int *n,
              double *a, const jacpack_int *lda, double *s, double *u, const jacpack_int *ldu,
              double *vt, const jacpack_int *ldvt, double *work, const jacpack_int *lwork,
              jacpack_int *info, ...);
jacpack_int jacpack_dgesvj2(int layout, char jobu, char jobvt, jacpack_int m, jacpack_int n,
                            double *a, jacpack_int lda, double *s, double *u, jacpack_int ldu,
                            double *vt, jacpack_int ldvt, double *superb);
jacpack_int jacpack_dgesvj2_work(int layout, char jobu, char jobvt, jacpack_int m, jacpack_int n,
                                 double *a, jacpack_int lda, double *s, double *u, jacpack_int ldu,
                                 double *vt, jacpack_int ldvt, double *work, jacpack_int lwork);
jacpack_int jacpack_dgesvj2_batch(int layout, char jobu, char jobvt, jacpack_int m, jacpack_int n,
                                  double *a, jacpack_int lda, int64_t stride_a, double *s,
                                  int64_t stride_s, double *u, jacpack_int ldu, int64_t stride_u,
                                  double *vt, jacpack_int ldvt, int64_t stride_vt, int64_t count,
                                  const jacpack_options *options, jacpack_report *reports);

void dgeevj_(const char *jobvl, const char *jobvr, const jacpack_int *n, double *a,
             const jacpack_int *lda, double *wr, double *wi, double *vl, const jacpack_int *ldvl,
             double *vr, const jacpack_int *ldvr, double *work, const jacpack_int *lwork,
             jacpack_int *info, ...);
jacpack_int jacpack_dgeevj(int layout, char jobvl, char jobvr, jacpack_int n, double *a,
                           jacpack_int lda, double *wr, double *wi, double *vl, jacpack_int ldvl,
                           double *vr, jacpack_int ldvr);
jacpack_int jacpack_dgeevj_work(int layout, char jobvl, char jobvr, jacpack_int n, double *a,
                                jacpack_int lda, double *wr, double *wi, double *vl,
                                jacpack_int ldvl, double *vr, jacpack_int ldvr, double *work,
                                jacpack_int lwork);
jacpack_int jacpack_dgeevj_batch(int layout, char jobvl, char jobvr, jacpack_int n, double *a,
                                 jacpack_int lda, int64_t stride_a, double *wr, double *wi,
                                 int64_t stride_w, double *vl, jacpack_int ldvl, int64_t stride_vl,
                                 double *vr, jacpack_int ldvr, int64_t stride_vr, int64_t count,
                                 const jacpack_options *options, jacpack_report *reports);

void dsygvj_(const jacpack_int *itype, const char *jobz, const char *uplo, const jacpack_int *n,
             double *a, const jacpack_int *lda, double *b, const jacpack_int *ldb, double *w,
             double *work, const jacpack_int *lwork, jacpack_int *info, ...);
jacpack_int jacpack_dsygvj(int layout, jacpack_int itype, char jobz, char uplo, jacpack_int n,
                           double *a, jacpack_int lda, double *b, jacpack_int ldb, double *w);
jacpack_int jacpack_dsygvj_work(int layout, jacpack_int itype, char jobz, char uplo, jacpack_int n,
                                double *a, jacpack_int lda, double *b, jacpack_int ldb, double *w,
                                double *work, jacpack_int lwork);
jacpack_int jacpack_dsygvj_batch(int layout, jacpack_int itype, char jobz, char uplo, jacpack_int n,
                                 double *a, jacpack_int lda, int64_t stride_a, double *b,
                                 jacpack_int ldb, int64_t stride_b, double *w, int64_t stride_w,
                                 int64_t count, const jacpack_options *options,
                                 jacpack_report *reports);

void zhegvj_(const jacpack_int *itype, const char *jobz, const char *uplo, const jacpack_int *n,
             jacpack_complex_double *a, const jacpack_int *lda, jacpack_complex_double *b,
             const jacpack_int *ldb, double *w, jacpack_complex_double *work,
             const jacpack_int *lwork, double *rwork, jacpack_int *info, ...);
jacpack_int jacpack_zhegvj(int layout, jacpack_int itype, char jobz, char uplo, jacpack_int n,
                           jacpack_complex_double *a, jacpack_int lda, jacpack_complex_double *b,
                           jacpack_int ldb, double *w);
jacpack_int jacpack_zhegvj_work(int layout, jacpack_int itype, char jobz, char uplo, jacpack_int n,
                                jacpack_complex_double *a, jacpack_int lda,
                                jacpack_complex_double *b, jacpack_int ldb, double *w,
                                jacpack_complex_double *work, jacpack_int lwork, double *rwork);
jacpack_int jacpack_zhegvj_batch(int layout, jacpack_int itype, char jobz, char uplo, jacpack_int n,
                                 jacpack_complex_double *a, jacpack_int lda, int64_t stride_a,
                                 jacpack_complex_double *b, jacpack_int ldb, int64_t stride_b,
                                 double *w, int64_t stride_w, int64_t count,
                                 const jacpack_options *options, jacpack_report *reports);

void ssyevj_(const char *jobz, const char *uplo, const jacpack_int *n, float *a,
             const jacpack_int *lda, float *w, float *work, const jacpack_int *lwork,
             jacpack_int *info, ...);
jacpack_int jacpack_ssyevj(int layout, char jobz, char uplo, jacpack_int n, float *a,
                           jacpack_int lda, float *w);
jacpack_int jacpack_ssyevj_work(int layout, char jobz, char uplo, jacpack_int n, float *a,
                                jacpack_int lda, float *w, float *work, jacpack_int lwork);
jacpack_int jacpack_ssyevj_batch(int layout, char jobz, char uplo, jacpack_int n, float *a,
                                 jacpack_int lda, int64_t stride_a, float *w, int64_t stride_w,
                                 int64_t count, const jacpack_options *options,
                                 jacpack_report *reports);

void sgesvj2_(const char *jobu, const char *jobvt, const jacpack_int *m, const jacpack_int *n,
              float *a, const jacpack_int *lda, float *s, float *u, const jacpack_int *ldu,
              float *vt, const jacpack_int *ldvt, float *work, const jacpack_int *lwork,
              jacpack_int *info, ...);
jacpack_int jacpack_sgesvj2(int layout, char jobu, char jobvt, jacpack_int m, jacpack_int n,
                            float *a, jacpack_int lda, float *s, float *u, jacpack_int ldu,
                            float *vt, jacpack_int ldvt, float *superb);
jacpack_int jacpack_sgesvj2_work(int layout, char jobu, char jobvt, jacpack_int m, jacpack_int n,
                                 float *a, jacpack_int lda, float *s, float *u, jacpack_int ldu,
                                 float *vt, jacpack_int ldvt, float *work, jacpack_int lwork);
jacpack_int jacpack_sgesvj2_batch(int layout, char jobu, char jobvt, jacpack_int m, jacpack_int n,
                                  float *a, jacpack_int lda, int64_t stride_a, float *s,
                                  int64_t stride_s, float *u, jacpack_int ldu, int64_t stride_u,
                                  float *vt, jacpack_int ldvt, int64_t stride_vt, int64_t count,
                                  const jacpack_options *options, jacpack_report *reports);

void sgeevj_(const char *jobvl, const char *jobvr, const jacpack_int *n, float *a,
             const jacpack_int *lda, float *wr, float *wi, float *vl, const jacpack_int *ldvl,
             float *vr, const jacpack_int *ldvr, float *work, const jacpack_int *lwork,
             jacpack_int *info, ...);
jacpack_int jacpack_sgeevj(int layout, char jobvl, char jobvr, jacpack_int n, float *a,
                           jacpack_int lda, float *wr, float *wi, float *vl, jacpack_int ldvl,
                           float *vr, jacpack_int ldvr);
jacpack_int jacpack_sgeevj_work(int layout, char jobvl, char jobvr, jacpack_int n, float *a,
                                jacpack_int lda, float *wr, float *wi, float *vl, jacpack_int ldvl,
                                float *vr, jacpack_int ldvr, float *work, jacpack_int lwork);
jacpack_int jacpack_sgeevj_batch(int layout, char jobvl, char jobvr, jacpack_int n, float *a,
                                 jacpack_int lda, int64_t stride_a, float *wr, float *wi,
                                 int64_t stride_w, float *vl, jacpack_int ldvl, int64_t stride_vl,
                                 float *vr, jacpack_int ldvr, int64_t stride_vr, int64_t count,
                                 const jacpack_options *options, jacpack_report *reports);

void ssygvj_(const jacpack_int *itype, const char *jobz, const char *uplo, const jacpack_int *n,
             float *a, const jacpack_int *lda, float *b, const jacpack_int *ldb, float *w,
             float *work, const jacpack_int *lwork, jacpack_int *info, ...);
jacpack_int jacpack_ssygvj(int layout, jacpack_int itype, char jobz, char uplo, jacpack_int n,
                           float *a, jacpack_int lda, float *b, jacpack_int ldb, float *w);
jacpack_int jacpack_ssygvj_work(int layout, jacpack_int itype, char jobz, char uplo, jacpack_int n,
                                float *a, jacpack_int lda, float *b, jacpack_int ldb, float *w,
                                float *work, jacpack_int lwork);
jacpack_int jacpack_ssygvj_batch(int layout, jacpack_int itype, char jobz, char uplo, jacpack_int n,
                                 float *a, jacpack_int lda, int64_t stride_a, float *b,
                                 jacpack_int ldb, int64_t stride_b, float *w, int64_t stride_w,
                                 int64_t count, const jacpack_options *options,
                                 jacpack_report *reports);

void chegvj_(const jacpack_int *itype, const char *jobz, const char *uplo, const jacpack_int *n,
             jacpack_complex_float *a, const jacpack_int *lda, jacpack_complex_float *b,
             const jacpack_int *ldb, float *w, jacpack_complex_float *work,
             const jacpack_int *lwork, float *rwork, jacpack_int *info, ...);
jacpack_int jacpack_chegvj(int layout, jacpack_int itype, char jobz, char uplo, jacpack_int n,
                           jacpack_complex_float *a, jacpack_int lda, jacpack_complex_float *b,
                           jacpack_int ldb, float *w);
jacpack_int jacpack_chegvj_work(int layout, jacpack_int itype, char jobz, char uplo, jacpack_int n,
                                jacpack_complex_float *a, jacpack_int lda, jacpack_complex_float *b,
                                jacpack_int ldb, float *w, jacpack_complex_float *work,
                                jacpack_int lwork, float *rwork);
jacpack_int jacpack_chegvj_batch(int layout, jacpack_int itype, char jobz, char uplo, jacpack_int n,
                                 jacpack_complex_float *a, jacpack_int lda, int64_t stride_a,
                                 jacpack_complex_float *b, jacpack_int ldb, int64_t stride_b,
                                 float *w, int64_t stride_w, int64_t count,
                                 const jacpack_options *options, jacpack_report *reports);

#undef jacpack_complex_double
#undef jacpack_complex_float

#ifdef __GNUC__
#pragma GCC visibility pop
#endif
#ifdef __cplusplus
}
#endif

/* ---- LAPACKE's complex types in C++ ---------------------------------------------------------
 * Wherever <lapacke.h> has been included, before this header or after it, the complex arrays of a
 * call may be LAPACKE's instead of std::complex. Overloads would leave a routine without one
 * address and one type, so a macro of its name wraps it in calls, and nowhere else. */
#if defined(__cplusplus) && __cplusplus >= 201103L
extern "C++" {

/* The parameter type T, with the complex type C in place of std::complex. */
template <class T, class C> struct jacpack_with_complex {
    typedef T type;
};
template <class R, class C> struct jacpack_with_complex<std::complex<R> *, C> {
    typedef C *type;
};
template <class R, class C> struct jacpack_with_complex<const std::complex<R> *, C> {
    typedef const C *type;
};

/* A call takes arrays of C through operator(), and the routine's own through the conversion. */
template <class C, class Routine, class Result, class... Parameter> struct jacpack_wrapped {
    Routine *routine;

    operator Routine *() const { return routine; }

    template <class... Length>
    Result operator()(typename jacpack_with_complex<Parameter, C>::type... arguments,
                      Length... string_lengths) const
    {
        return routine(Parameter(arguments)..., string_lengths...);
    }
};

template <class C, class... P>
jacpack_wrapped<C, jacpack_int(P...), jacpack_int, P...> jacpack_wrap(jacpack_int (*routine)(P...))
{
    return {routine};
}

template <class C, class... P>
jacpack_wrapped<C, void(P..., ...), void, P...> jacpack_wrap(void (*routine)(P..., ...))
{
    return {routine};
}
}

/* At the place of a call, the guard of <lapacke.h> expands to nothing if that header is known. If
 * not, it keeps its name, and the call stays as it was written. */
#define JACPACK_WRAP(routine, real)                                                                \
    jacpack_wrap<decltype(lapack_make_complex_##real(0, 0))>(routine)
#define JACPACK_WRAP_LAPACKE_H_(routine, real) routine
#define JACPACK_WRAP_PASTED(guard) JACPACK_WRAP##guard
#define JACPACK_WRAP_EXPANDED(guard) JACPACK_WRAP_PASTED(guard)
#define JACPACK_CALL(routine, real) JACPACK_WRAP_EXPANDED(_LAPACKE_H_)(routine, real)

#define zheevj_(...) JACPACK_CALL(zheevj_, double)(__VA_ARGS__)
#define jacpack_zheevj(...) JACPACK_CALL(jacpack_zheevj, double)(__VA_ARGS__)
#define jacpack_zheevj_work(...) JACPACK_CALL(jacpack_zheevj_work, double)(__VA_ARGS__)
#define jacpack_zheevj_batch(...) JACPACK_CALL(jacpack_zheevj_batch, double)(__VA_ARGS__)
#define jacpack_zheevj_bounds(...) JACPACK_CALL(jacpack_zheevj_bounds, double)(__VA_ARGS__)
#define ztakagij_(...) JACPACK_CALL(ztakagij_, double)(__VA_ARGS__)
#define jacpack_ztakagij(...) JACPACK_CALL(jacpack_ztakagij, double)(__VA_ARGS__)
#define jacpack_ztakagij_work(...) JACPACK_CALL(jacpack_ztakagij_work, double)(__VA_ARGS__)
#define jacpack_ztakagij_batch(...) JACPACK_CALL(jacpack_ztakagij_batch, double)(__VA_ARGS__)
#define jacpack_ztakagij_bounds(...) JACPACK_CALL(jacpack_ztakagij_bounds, double)(__VA_ARGS__)
#define zsyevj_(...) JACPACK_CALL(zsyevj_, double)(__VA_ARGS__)
#define jacpack_zsyevj(...) JACPACK_CALL(jacpack_zsyevj, double)(__VA_ARGS__)
#define jacpack_zsyevj_work(...) JACPACK_CALL(jacpack_zsyevj_work, double)(__VA_ARGS__)
#define jacpack_zsyevj_batch(...) JACPACK_CALL(jacpack_zsyevj_batch, double)(__VA_ARGS__)
#define zgesvj2_(...) JACPACK_CALL(zgesvj2_, double)(__VA_ARGS__)
#define jacpack_zgesvj2(...) JACPACK_CALL(jacpack_zgesvj2, double)(__VA_ARGS__)
#define jacpack_zgesvj2_work(...) JACPACK_CALL(jacpack_zgesvj2_work, double)(__VA_ARGS__)
#define jacpack_zgesvj2_batch(...) JACPACK_CALL(jacpack_zgesvj2_batch, double)(__VA_ARGS__)
#define jacpack_zgesvj2_bounds(...) JACPACK_CALL(jacpack_zgesvj2_bounds, double)(__VA_ARGS__)
#define zgeevj_(...) JACPACK_CALL(zgeevj_, double)(__VA_ARGS__)
#define jacpack_zgeevj(...) JACPACK_CALL(jacpack_zgeevj, double)(__VA_ARGS__)
#define jacpack_zgeevj_work(...) JACPACK_CALL(jacpack_zgeevj_work, double)(__VA_ARGS__)
#define jacpack_zgeevj_batch(...) JACPACK_CALL(jacpack_zgeevj_batch, double)(__VA_ARGS__)
#define zhegvj_(...) JACPACK_CALL(zhegvj_, double)(__VA_ARGS__)
#define jacpack_zhegvj(...) JACPACK_CALL(jacpack_zhegvj, double)(__VA_ARGS__)
#define jacpack_zhegvj_work(...) JACPACK_CALL(jacpack_zhegvj_work, double)(__VA_ARGS__)
#define jacpack_zhegvj_batch(...) JACPACK_CALL(jacpack_zhegvj_batch, double)(__VA_ARGS__)

#define cheevj_(...) JACPACK_CALL(cheevj_, float)(__VA_ARGS__)
#define jacpack_cheevj(...) JACPACK_CALL(jacpack_cheevj, float)(__VA_ARGS__)
#define jacpack_cheevj_work(...) JACPACK_CALL(jacpack_cheevj_work, float)(__VA_ARGS__)
#define jacpack_cheevj_batch(...) JACPACK_CALL(jacpack_cheevj_batch, float)(__VA_ARGS__)
#define jacpack_cheevj_bounds(...) JACPACK_CALL(jacpack_cheevj_bounds, float)(__VA_ARGS__)
#define ctakagij_(...) JACPACK_CALL(ctakagij_, float)(__VA_ARGS__)
#define jacpack_ctakagij(...) JACPACK_CALL(jacpack_ctakagij, float)(__VA_ARGS__)
#define jacpack_ctakagij_work(...) JACPACK_CALL(jacpack_ctakagij_work, float)(__VA_ARGS__)
#define jacpack_ctakagij_batch(...) JACPACK_CALL(jacpack_ctakagij_batch, float)(__VA_ARGS__)
#define jacpack_ctakagij_bounds(...) JACPACK_CALL(jacpack_ctakagij_bounds, float)(__VA_ARGS__)
#define csyevj_(...) JACPACK_CALL(csyevj_, float)(__VA_ARGS__)
#define jacpack_csyevj(...) JACPACK_CALL(jacpack_csyevj, float)(__VA_ARGS__)
#define jacpack_csyevj_work(...) JACPACK_CALL(jacpack_csyevj_work, float)(__VA_ARGS__)
#define jacpack_csyevj_batch(...) JACPACK_CALL(jacpack_csyevj_batch, float)(__VA_ARGS__)
#define cgesvj2_(...) JACPACK_CALL(cgesvj2_, float)(__VA_ARGS__)
#define jacpack_cgesvj2(...) JACPACK_CALL(jacpack_cgesvj2, float)(__VA_ARGS__)
#define jacpack_cgesvj2_work(...) JACPACK_CALL(jacpack_cgesvj2_work, float)(__VA_ARGS__)
#define jacpack_cgesvj2_batch(...) JACPACK_CALL(jacpack_cgesvj2_batch, float)(__VA_ARGS__)
#define jacpack_cgesvj2_bounds(...) JACPACK_CALL(jacpack_cgesvj2_bounds, float)(__VA_ARGS__)
#define cgeevj_(...) JACPACK_CALL(cgeevj_, float)(__VA_ARGS__)
#define jacpack_cgeevj(...) JACPACK_CALL(jacpack_cgeevj, float)(__VA_ARGS__)
#define jacpack_cgeevj_work(...) JACPACK_CALL(jacpack_cgeevj_work, float)(__VA_ARGS__)
#define jacpack_cgeevj_batch(...) JACPACK_CALL(jacpack_cgeevj_batch, float)(__VA_ARGS__)
#define chegvj_(...) JACPACK_CALL(chegvj_, float)(__VA_ARGS__)
#define jacpack_chegvj(...) JACPACK_CALL(jacpack_chegvj, float)(__VA_ARGS__)
#define jacpack_chegvj_work(...) JACPACK_CALL(jacpack_chegvj_work, float)(__VA_ARGS__)
#define jacpack_chegvj_batch(...) JACPACK_CALL(jacpack_chegvj_batch, float)(__VA_ARGS__)

#endif

#endif
