// What the files that put Eigen behind LAPACK's argument lists have in common.
// They take minutes to compile, so they include none of JACPACK's headers.
#ifndef JACPACK_BENCH_EIGEN_CALLS_H
#define JACPACK_BENCH_EIGEN_CALLS_H

#include <Eigen/SVD>

#include <complex>
#include <cstdint>

using Complex = std::complex<double>;
#ifdef JACPACK_ILP64
using Int = std::int64_t;
#else
using Int = std::int32_t;
#endif

inline Int answer_query(Complex *work)
{
    *work = 1;
    return 0;
}

// The solver is kept between calls, so that its workspace is allocated beforehand like LAPACK's.
template <class Svd>
Int solve_svd(Int n, bool vectors, Complex *a, double *s, Complex *u, Complex *vt)
{
    using View = Eigen::Map<typename Svd::MatrixType>;
    static Svd solver;
    solver.compute(View(a, n, n), vectors ? Eigen::ComputeFullU | Eigen::ComputeFullV : 0);
    Eigen::Map<typename Svd::SingularValuesType>(s, n) = solver.singularValues();
    if (vectors) {
        View(u, n, n) = solver.matrixU();
        View(vt, n, n) = solver.matrixV().adjoint();
    }
    return solver.info();
}

#endif
