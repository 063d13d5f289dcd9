// SelfAdjointEigenSolver and JacobiSVD as LAPACK's drivers: Eigen's, or with THROUGH_JACPACK those
// of jacpack_eigen.h.
#include "eigen_calls.h"

#ifdef THROUGH_JACPACK
#include <jacpack_eigen.h>
namespace solvers = jacpack;
#else
#include <Eigen/Eigenvalues>
#include <Eigen/SVD>
namespace solvers = Eigen;
#endif

namespace
{
template <class Scalar> Int heev(char job, Int n, Scalar *a, double *w)
{
    return with_size<largest_fixed>(n, [=](auto size) {
        return solve_hermitian<solvers::SelfAdjointEigenSolver<Square<Scalar, size>>>(n, job, a, w);
    });
}

template <class Scalar> Int gesvd(char job, Int n, Scalar *a, double *s, Scalar *u, Scalar *vt)
{
    return with_size<largest_fixed>(n, [=](auto size) {
        using Svd = solvers::JacobiSVD<Square<Scalar, size>, Eigen::NoQRPreconditioner>;
        return solve_svd<Svd>(n, job, a, s, u, vt);
    });
}
} // namespace

#pragma GCC visibility push(default)
extern "C" {
void zheev_(const char *jobz, const char *, const Int *n, Complex *a, const Int *, double *w,
            Complex *work, const Int *lwork, double *, Int *info, ...)
{
    *info = *lwork == -1 ? answer_query(work) : heev(*jobz, *n, a, w);
}

void dsyev_(const char *jobz, const char *, const Int *n, double *a, const Int *, double *w,
            double *work, const Int *lwork, Int *info, ...)
{
    *info = *lwork == -1 ? answer_query(work) : heev(*jobz, *n, a, w);
}

void zgesvd_(const char *jobu, const char *, const Int *, const Int *n, Complex *a, const Int *,
             double *s, Complex *u, const Int *, Complex *vt, const Int *, Complex *work,
             const Int *lwork, double *, Int *info, ...)
{
    *info = *lwork == -1 ? answer_query(work) : gesvd(*jobu, *n, a, s, u, vt);
}

void dgesvd_(const char *jobu, const char *, const Int *, const Int *n, double *a, const Int *,
             double *s, double *u, const Int *, double *vt, const Int *, double *work,
             const Int *lwork, Int *info, ...)
{
    *info = *lwork == -1 ? answer_query(work) : gesvd(*jobu, *n, a, s, u, vt);
}
}
#pragma GCC visibility pop
