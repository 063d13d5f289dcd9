// Eigen's solvers behind LAPACK's argument lists, so that they load like any other peer.
// Square matrices without padding only. At n = 16 a fixed size is no faster than the dynamic one.
#include "eigen_calls.h"

#include <Eigen/Eigenvalues>

#include <string>

namespace
{
// Each solver is kept between calls, so that its workspace is allocated beforehand like LAPACK's.
template <int N> struct Solvers {
    using Matrix = Eigen::Matrix<Complex, N, N>;
    template <class T> using Vector = Eigen::Map<Eigen::Matrix<T, N, 1>>;
    using View = Eigen::Map<Matrix>;

    static Int heev(Int n, bool vectors, Complex *a, double *w)
    {
        static Eigen::SelfAdjointEigenSolver<Matrix> solver;
        solver.compute(View(a, n, n),
                       vectors ? Eigen::ComputeEigenvectors : Eigen::EigenvaluesOnly);
        Vector<double>(w, n) = solver.eigenvalues();
        if (vectors)
            View(a, n, n) = solver.eigenvectors();
        return solver.info();
    }

    static Int gesvd(Int n, bool vectors, Complex *a, double *s, Complex *u, Complex *vt)
    {
        using Svd = Eigen::JacobiSVD<Matrix, Eigen::NoQRPreconditioner>;
        return solve_svd<Svd>(n, vectors, a, s, u, vt);
    }

    static Int geev(Int n, bool vectors, Complex *a, Complex *w, Complex *vr)
    {
        static Eigen::ComplexEigenSolver<Matrix> solver;
        solver.compute(View(a, n, n), vectors);
        Vector<Complex>(w, n) = solver.eigenvalues();
        if (vectors)
            View(vr, n, n) = solver.eigenvectors();
        return solver.info();
    }
};

// Answers a workspace query, or calls `solve` with the solvers of size n.
template <class Solve> Int dispatch(Int n, Complex *work, Int lwork, Solve solve)
{
    if (lwork == -1)
        return answer_query(work);
    switch (n) {
#ifndef __clang_analyzer__ // one instance shows clang-tidy all of this file, in far less time
    case 2: return solve(Solvers<2>());
    case 3: return solve(Solvers<3>());
    case 4: return solve(Solvers<4>());
    case 5: return solve(Solvers<5>());
    case 6: return solve(Solvers<6>());
    case 7: return solve(Solvers<7>());
    case 8: return solve(Solvers<8>());
#endif
    default: return solve(Solvers<Eigen::Dynamic>());
    }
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

void zheev_(const char *jobz, const char *, const Int *n, Complex *a, const Int *, double *w,
            Complex *work, const Int *lwork, double *, Int *info, ...)
{
    *info = dispatch(*n, work, *lwork, [=](auto s) { return s.heev(*n, *jobz != 'N', a, w); });
}

void zgesvd_(const char *jobu, const char *, const Int *, const Int *n, Complex *a, const Int *,
             double *values, Complex *u, const Int *, Complex *vt, const Int *, Complex *work,
             const Int *lwork, double *, Int *info, ...)
{
    *info = dispatch(*n, work, *lwork,
                     [=](auto s) { return s.gesvd(*n, *jobu != 'N', a, values, u, vt); });
}

void zgeev_(const char *, const char *jobvr, const Int *n, Complex *a, const Int *, Complex *w,
            Complex *, const Int *, Complex *vr, const Int *, Complex *work, const Int *lwork,
            double *, Int *info, ...)
{
    *info = dispatch(*n, work, *lwork, [=](auto s) { return s.geev(*n, *jobvr != 'N', a, w, vr); });
}
}
#pragma GCC visibility pop
