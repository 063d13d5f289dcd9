// Eigen's BDCSVD as zgesdd. It has a file of its own because reordered sums cost it up to five
// digits. It hands matrices under n = 16 to JacobiSVD, so it needs no fixed sizes.
#include "eigen_calls.h"

using Svd = Eigen::BDCSVD<Eigen::MatrixXcd>;
#ifdef __clang_analyzer__ // clang-tidy would spend minutes in Eigen's own code
extern template class Eigen::BDCSVD<Eigen::MatrixXcd>;
#endif

#pragma GCC visibility push(default)
extern "C" void zgesdd_(const char *jobz, const Int *, const Int *n, Complex *a, const Int *,
                        double *values, Complex *u, const Int *, Complex *vt, const Int *,
                        Complex *work, const Int *lwork, double *, Int *, Int *info, ...)
{
    *info = *lwork == -1 ? answer_query(work) : solve_svd<Svd>(*n, *jobz != 'N', a, values, u, vt);
}
#pragma GCC visibility pop
