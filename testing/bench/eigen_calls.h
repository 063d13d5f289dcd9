// Solvers with Eigen's members behind LAPACK's argument lists, so that they load like any other
// peer. Square matrices without padding only. Eigen's own take minutes to compile, so this includes
// none of JACPACK's headers.
#ifndef JACPACK_BENCH_EIGEN_CALLS_H
#define JACPACK_BENCH_EIGEN_CALLS_H

#include <Eigen/Core>

#include <complex>
#include <cstdint>
#include <type_traits>

using Complex = std::complex<double>;
#ifdef JACPACK_ILP64
using Int = std::int64_t;
#else
using Int = std::int32_t;
#endif

template <class Scalar, int N> using Square = Eigen::Matrix<Scalar, N, N>;

constexpr int largest_fixed = 8; // at n = 16 a fixed size is no faster than the dynamic one

template <class Scalar> Int answer_query(Scalar *work)
{
    *work = 1;
    return 0;
}

// Calls `solve` with n as a constant if it is from 2 to Largest, and else with Eigen::Dynamic.
template <int Largest, class Solve> Int with_size([[maybe_unused]] Int n, Solve solve)
{
#ifndef __clang_analyzer__ // one instance shows clang-tidy all the code, in far less time
    if constexpr (Largest >= 2)
        return n == Largest ? solve(std::integral_constant<int, Largest>())
                            : with_size<Largest - 1>(n, solve);
    else
#endif
        return solve(std::integral_constant<int, Eigen::Dynamic>());
}

// Each solver is kept between calls, so that its workspace is allocated beforehand like LAPACK's.
template <class Solver> Int solve_hermitian(Int n, char job, typename Solver::Scalar *a, double *w)
{
    using View = Eigen::Map<typename Solver::MatrixType>;
    static Solver solver;
    solver.compute(View(a, n, n), job != 'N' ? Eigen::ComputeEigenvectors : Eigen::EigenvaluesOnly);
    Eigen::Map<typename Solver::RealVectorType>(w, n) = solver.eigenvalues();
    if (job != 'N')
        View(a, n, n) = solver.eigenvectors();
    return solver.info();
}

template <class Svd, class Scalar>
Int solve_svd(Int n, char job, Scalar *a, double *s, Scalar *u, Scalar *vt)
{
    using View = Eigen::Map<typename Svd::MatrixType>;
    static Svd solver;
    solver.compute(View(a, n, n), job != 'N' ? Eigen::ComputeFullU | Eigen::ComputeFullV : 0);
    Eigen::Map<typename Svd::SingularValuesType>(s, n) = solver.singularValues();
    if (job != 'N') {
        View(u, n, n) = solver.matrixU();
        View(vt, n, n) = solver.matrixV().adjoint();
    }
    return solver.info();
}

#endif
