// Eigen's closed formulas as dsyev, for n = 2 and 3, in the quickest form that we found: wholly
// inlined, with a copy for each job, and without packets, whose loads would wait on the stores of
// single entries. No function of Eigen's leaves this file, so the others may still use packets.
#define EIGEN_DONT_VECTORIZE
#include "eigen_calls.h"

#include <Eigen/Eigenvalues>

namespace
{
template <int N, int Options> __attribute__((flatten)) Int solve_directly(double *a, double *w)
{
    Eigen::SelfAdjointEigenSolver<Square<double, N>> solver;
    solver.computeDirect(Eigen::Map<Square<double, N>>(a), Options);
    for (int j = 0; j < N; j++) {
        w[j] = solver.eigenvalues()(j);
        for (int i = 0; Options == Eigen::ComputeEigenvectors && i < N; i++)
            a[i + j * N] = solver.eigenvectors()(i, j);
    }
    return solver.info();
}

template <int N> Int solve_directly(char job, double *a, double *w)
{
    return job == 'N' ? solve_directly<N, Eigen::EigenvaluesOnly>(a, w)
                      : solve_directly<N, Eigen::ComputeEigenvectors>(a, w);
}
} // namespace

#pragma GCC visibility push(default)
extern "C" void dsyev_direct_(const char *jobz, const char *, const Int *n, double *a, const Int *,
                              double *w, double *work, const Int *lwork, Int *info, ...)
{
    constexpr Int bad_size = -3;
    *info = *lwork == -1 ? answer_query(work)
            : *n == 2    ? solve_directly<2>(*jobz, a, w)
            : *n == 3    ? solve_directly<3>(*jobz, a, w)
                         : bad_size;
}
#pragma GCC visibility pop
