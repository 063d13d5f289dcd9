// Eigen's BDCSVD as zgesdd and dgesdd. It has a file of its own because reordered sums cost it up
// to five digits. It hands matrices under n = 16 to JacobiSVD, so it needs no fixed sizes.
#include "eigen_calls.h"

#include <Eigen/SVD>

template <class Scalar> using Svd = Eigen::BDCSVD<Square<Scalar, Eigen::Dynamic>>;
#ifdef __clang_analyzer__ // clang-tidy would spend minutes in Eigen's own code
extern template class Eigen::BDCSVD<Eigen::MatrixXcd>;
extern template class Eigen::BDCSVD<Eigen::MatrixXd>;
#endif

#pragma GCC visibility push(default)
extern "C" {
void zgesdd_(const char *jobz, const Int *, const Int *n, Complex *a, const Int *, double *s,
             Complex *u, const Int *, Complex *vt, const Int *, Complex *work, const Int *lwork,
             double *, Int *, Int *info, ...)
{
    *info = *lwork == -1 ? answer_query(work) : solve_svd<Svd<Complex>>(*n, *jobz, a, s, u, vt);
}

void dgesdd_(const char *jobz, const Int *, const Int *n, double *a, const Int *, double *s,
             double *u, const Int *, double *vt, const Int *, double *work, const Int *lwork, Int *,
             Int *info, ...)
{
    *info = *lwork == -1 ? answer_query(work) : solve_svd<Svd<double>>(*n, *jobz, a, s, u, vt);
}
}
#pragma GCC visibility pop
