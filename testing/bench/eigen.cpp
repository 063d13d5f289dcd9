// Eigen's solvers behind LAPACK's argument lists, so that they load like any other peer.
// Square matrices without padding only. At n = 16 a fixed size is no faster than the dynamic one.
// This takes minutes to compile, so it includes none of JACPACK's headers.
#include <Eigen/Eigenvalues>
#include <Eigen/SVD>

#include <complex>
#include <cstdint>
#include <string>

namespace
{
using Complex = std::complex<double>;
#ifdef JACPACK_ILP64
using Int = std::int64_t;
#else
using Int = std::int32_t;
#endif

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

    template <class Svd = Eigen::JacobiSVD<Matrix, Eigen::NoQRPreconditioner>>
    static Int gesvd(Int n, bool vectors, Complex *a, double *s, Complex *u, Complex *vt)
    {
        static Svd solver;
        solver.compute(View(a, n, n), vectors ? Eigen::ComputeFullU | Eigen::ComputeFullV : 0);
        Vector<double>(s, n) = solver.singularValues();
        if (vectors) {
            View(u, n, n) = solver.matrixU();
            View(vt, n, n) = solver.matrixV().adjoint();
        }
        return solver.info();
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

using AnySize = Solvers<Eigen::Dynamic>;

Int answer_query(Complex *work)
{
    *work = 1;
    return 0;
}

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
    default: return solve(AnySize());
    }
}
} // namespace

#pragma GCC visibility push(default)
extern "C" {
const char *eigen_description()
{
    // Until release 3.4 the first number was the "world" version; since 5.0 it is the major one.
#ifdef EIGEN_VERSION_STRING
    static const std::string release = EIGEN_VERSION_STRING;
#else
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

// BDCSVD hands matrices under n = 16 to JacobiSVD, so it needs no fixed sizes.
void zgesdd_(const char *jobz, const Int *, const Int *n, Complex *a, const Int *, double *values,
             Complex *u, const Int *, Complex *vt, const Int *, Complex *work, const Int *lwork,
             double *, Int *, Int *info, ...)
{
    using Svd = Eigen::BDCSVD<AnySize::Matrix>;
    *info =
        *lwork == -1 ? answer_query(work) : AnySize::gesvd<Svd>(*n, *jobz != 'N', a, values, u, vt);
}

void zgeev_(const char *, const char *jobvr, const Int *n, Complex *a, const Int *, Complex *w,
            Complex *, const Int *, Complex *vr, const Int *, Complex *work, const Int *lwork,
            double *, Int *info, ...)
{
    *info = dispatch(*n, work, *lwork, [=](auto s) { return s.geev(*n, *jobvr != 'N', a, w, vr); });
}
}
#pragma GCC visibility pop
