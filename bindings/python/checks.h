// Checks of arrays that would cost NumPy more than a small decomposition takes.
#ifndef JACPACK_PYTHON_CHECKS_H
#define JACPACK_PYTHON_CHECKS_H

#include "arrays.h"
#include "triangle.h"

#include <cmath>

template <typename T> double larger_part(T x)
{
    return std::max(std::abs(std::real(x)), std::abs(std::imag(x)));
}

// A sum is quicker than two maxima, and shows most matrices to pass.
template <typename T>
bool is_plainly_symmetric(int64_t n, const T *a, Symmetry symmetry, double tolerance)
{
    T sum = 0;
    for (int64_t i = 0; i < n; i++)
        for (int64_t j = 0; j <= i; j++) {
            const T x = a[i * n + j] - flipped(a[j * n + i], symmetry);
            if constexpr (std::is_floating_point_v<T>)
                sum += std::abs(x);
            else
                sum += T(std::abs(x.real()), std::abs(x.imag()));
        }
    return n == 0 || std::real(sum) + std::imag(sum) <= tolerance * std::abs(std::real(a[0]));
}

template <typename T> bool is_asymmetric(int64_t n, const T *a, Symmetry symmetry, double tolerance)
{
    double largest = 0, difference = 0;
    for (int64_t i = 0; i < n; i++)
        for (int64_t j = 0; j <= i; j++) {
            const T lower = a[i * n + j], upper = flipped(a[j * n + i], symmetry);
            largest = std::max(largest, larger_part(lower));
            difference = std::max(difference, larger_part(lower - upper));
        }
    return difference > tolerance * largest;
}

// Whether the triangles of a matrix differ by more than `tolerance` of its largest entry.
template <typename T>
bool triangles_differ(int64_t n, const T *a, Symmetry symmetry, double tolerance)
{
    return !is_plainly_symmetric(n, a, symmetry, tolerance) &&
           is_asymmetric(n, a, symmetry, tolerance);
}

// The first matrix whose triangles differ, or -1.
inline int64_t first_asymmetric(nb::handle matrices, int symmetry, double tolerance)
{
    const Buffer buffer(matrices, PyBUF_FORMAT);
    const Shape shape = buffer.shape();
    return with_type(buffer.type(), [&](auto entry) -> int64_t {
        const int64_t n = shape.rows;
        const Stack<decltype(entry)> a(buffer.operand(), shape.count, n * n, READ);
        for (int64_t k = 0; k < shape.count; k++)
            if (triangles_differ(n, a[k], Symmetry(symmetry), tolerance))
                return k;
        return -1;
    });
}

// Whether a real or imaginary part, in double precision, is beyond the range of single.
inline bool exceeds_single(nb::handle array)
{
    const Buffer buffer(array);
    const auto *const parts = static_cast<const double *>(buffer.operand().data);
    return std::any_of(parts, parts + buffer.operand().bytes / sizeof(double),
                       [](double x) { return std::abs(x) > std::numeric_limits<float>::max(); });
}

#endif
