/* A caller without casts whose arrays are LAPACKE's and the language's side by side, or of a type
 * of its own. It is compiled as C11 and as C++11, for each of LAPACKE's types and both orders of
 * the headers. */
#if defined(TYPE_STRUCTURE)
#define LAPACK_COMPLEX_STRUCTURE
#define HAVE_LAPACK_CONFIG_H
#elif defined(TYPE_CPP)
#define LAPACK_COMPLEX_CPP
#define HAVE_LAPACK_CONFIG_H
#elif defined(TYPE_OWN)
typedef struct {
    double re, im;
} own_double;
typedef struct {
    float re, im;
} own_float;
#define JACPACK_COMPLEX_DOUBLE own_double
#define JACPACK_COMPLEX_FLOAT own_float
#define lapack_complex_double own_double
#define lapack_complex_float own_float
#endif

#ifdef LAPACKE_FIRST
#include <lapacke.h>
#endif

#include <jacpack.h>

#include <lapacke.h>
#include <string.h>

static const double entries[] = {2, 0, 1, 0, 1, 0, 2, 0}; /* whose values are 1 and 3 */

static int is_right(jacpack_int info, double largest)
{
    return info == 0 && largest > 2.9999 && largest < 3.0001;
}

static int takes_lapackes_arrays(void)
{
    lapack_complex_double a[4], z[4], values[2], work[4];
    const lapack_complex_double *const kept = a;
    double w[2], errors[2], rwork[4];
    const jacpack_int n = 2, lwork = 4;
    jacpack_int info = 1;

    memcpy((void *)a, entries, sizeof a);
    zheevj_("N", "U", &n, a, &n, w, work, &lwork, rwork, &info);
    zheevj_("N", "U", &n, a, &n, w, work, &lwork, rwork, &info, (size_t)1, (size_t)1);
    info |= jacpack_zgeevj(LAPACK_COL_MAJOR, 'N', 'V', n, a, n, values, NULL, 1, z, n);
    info |= jacpack_zgesvj2(LAPACK_COL_MAJOR, 'N', 'N', n, n, a, n, errors, 0, 1, NULL, 1, NULL);
    memcpy((void *)z, entries, sizeof z);
    info |= jacpack_zheevj_batch(LAPACK_COL_MAJOR, 'V', 'U', n, z, n, 4, w, 2, 1, 0, NULL);
    info |= jacpack_zheevj_bounds(LAPACK_COL_MAJOR, 'U', n, kept, n, w, z, n, errors, NULL);
    return is_right(info, w[1]) && errors[1] < 1e-14;
}

static int takes_single_precision(void)
{
    const float parts[] = {2, 0, 1, 0, 1, 0, 2, 0};
    lapack_complex_float a[4];
    float s[2];
    memcpy((void *)a, parts, sizeof a);
#ifdef WITH_SINGLE_PRECISION
    const jacpack_int info = jacpack_ctakagij(LAPACK_COL_MAJOR, 'V', 'U', 2, a, 2, s);
    return is_right(info, s[0]);
#else /* the call is checked, but not linked */
    return sizeof jacpack_ctakagij(LAPACK_COL_MAJOR, 'V', 'U', 2, a, 2, s) == sizeof(jacpack_int);
#endif
}

static int takes_its_own_arrays(void)
{
    jacpack_complex_double a[4], work[4];
    double w[2], s[2], rwork[4];
    const jacpack_int n = 2, lwork = 4;
    jacpack_int info = 1;

    memcpy((void *)a, entries, sizeof a);
    zheevj_("N", "U", &n, a, &n, w, work, &lwork, rwork, &info, (size_t)1, (size_t)1);
    info |= jacpack_zgesvj2(LAPACK_COL_MAJOR, 'N', 'N', n, n, a, n, s, 0, 1, NULL, 1, NULL);
    info |= jacpack_zheevj(LAPACK_COL_MAJOR, 'N', 'U', 0, NULL, 1, NULL);
    return is_right(info, w[1]) && is_right(info, s[0]);
}

#ifdef __cplusplus
typedef jacpack_int like_zheev(int, char, char, jacpack_int, jacpack_complex_double *, jacpack_int,
                               double *);

template <like_zheev *routine> static int works_as_template_argument()
{
    jacpack_complex_double a[4];
    double w[2];
    memcpy((void *)a, entries, sizeof a);
    const jacpack_int info = routine(LAPACK_COL_MAJOR, 'N', 'U', 2, a, 2, w);
    return is_right(info, w[1]);
}

/* A routine is still one function, of the type that it always had. */
static int suits_the_language()
{
    const auto deduced = jacpack_zheevj;
    like_zheev *const spelled_out = &jacpack_zheevj;
    return deduced == spelled_out && works_as_template_argument<jacpack_zheevj>() &&
           ::jacpack_zheevj(LAPACK_COL_MAJOR, 'N', 'U', 0, nullptr, 1, nullptr) == 0;
}
#else
static int suits_the_language(void) { return 1; }
#endif

int main(void)
{
    return !(takes_lapackes_arrays() && takes_single_precision() && takes_its_own_arrays() &&
             suits_the_language());
}
