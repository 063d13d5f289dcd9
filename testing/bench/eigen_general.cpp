// Eigen's ComplexEigenSolver and EigenSolver as zgeev and dgeev, and the name of its release.
#include "eigen_calls.h"

#include <Eigen/Eigenvalues>

#include <string>

namespace
{
template <int N> Int solve_general(Int n, bool vectors, Complex *a, Complex *w, Complex *vr)
{
    using View = Eigen::Map<Square<Complex, N>>;
    static Eigen::ComplexEigenSolver<Square<Complex, N>> solver;
    solver.compute(View(a, n, n), vectors);
    Eigen::Map<Eigen::Matrix<Complex, N, 1>>(w, n) = solver.eigenvalues();
    if (vectors)
        View(vr, n, n) = solver.eigenvectors();
    return solver.info();
}

// Eigen's pseudo-eigenvectors are packed as dgeev's are. It is spared their normalization.
template <int N>
Int solve_general(Int n, bool vectors, double *a, double *wr, double *wi, double *vr)
{
    using View = Eigen::Map<Square<double, N>>;
    using Values = Eigen::Map<Eigen::Matrix<double, N, 1>>;
    static Eigen::EigenSolver<Square<double, N>> solver;
    solver.compute(View(a, n, n), vectors);
    Values(wr, n) = solver.eigenvalues().real();
    Values(wi, n) = solver.eigenvalues().imag();
    if (vectors)
        View(vr, n, n) = solver.pseudoEigenvectors();
    return solver.info();
}

template <class... Array> Int geev(char job, Int n, Array... arrays)
{
    return with_size<largest_fixed>(
        n, [=](auto size) { return solve_general<size>(n, job != 'N', arrays...); });
}
} // namespace

#pragma GCC visibility push(default)
extern "C" {
const char *eigen_description()
{
#ifdef EIGEN_VERSION_STRING
    static const std::string release = EIGEN_VERSION_STRING;
#else // releases 3.x call their second number the major one
    static const std::string release =
        "3." + std::to_string(EIGEN_MAJOR_VERSION) + "." + std::to_string(EIGEN_MINOR_VERSION);
#endif
    static const std::string description = "Eigen " + release;
    return description.c_str();
}

void zgeev_(const char *, const char *jobvr, const Int *n, Complex *a, const Int *, Complex *w,
            Complex *, const Int *, Complex *vr, const Int *, Complex *work, const Int *lwork,
            double *, Int *info, ...)
{
    *info = *lwork == -1 ? answer_query(work) : geev(*jobvr, *n, a, w, vr);
}

void dgeev_(const char *, const char *jobvr, const Int *n, double *a, const Int *, double *wr,
            double *wi, double *, const Int *, double *vr, const Int *, double *work,
            const Int *lwork, Int *info, ...)
{
    *info = *lwork == -1 ? answer_query(work) : geev(*jobvr, *n, a, wr, wi, vr);
}
}
#pragma GCC visibility pop
