// Checks of arrays that would cost NumPy more than a small decomposition takes.
#ifndef JACPACK_PYTHON_CHECKS_H
#define JACPACK_PYTHON_CHECKS_H

#include "arrays.h"

#include <cmath>

template <typename T> double larger_part(T x)
{
    return std::max(std::abs(std::real(x)), std::abs(std::imag(x)));
}

template <typename T> bool is_asymmetric(int64_t n, const T *a, bool conjugate, double tolerance)
{
    double largest = 0, difference = 0;
    for (int64_t i = 0; i < n; i++)
        for (int64_t j = 0; j <= i; j++) {
            const Complex<T> lower = a[i * n + j], upper = a[j * n + i];
            largest = std::max(largest, larger_part(lower));
            difference =
                std::max(difference, larger_part(lower - (conjugate ? std::conj(upper) : upper)));
        }
    return difference > tolerance * largest;
}

// The first matrix whose triangles differ by more than `tolerance` of its largest entry, or -1.
inline int64_t first_asymmetric(nb::handle matrices, bool conjugate, double tolerance)
{
    return with_type_of(matrices, [&](auto entry, Shape shape) -> int64_t {
        const Stack<decltype(entry)> a(matrices, shape.with(shape.rows, shape.rows), READ);
        for (int64_t k = 0; k < shape.count; k++)
            if (is_asymmetric(shape.rows, a[k], conjugate, tolerance))
                return k;
        return -1;
    });
}

// Whether a real or imaginary part, in double precision, is beyond the range of single.
inline bool exceeds_single(nb::handle array)
{
    const Buffer buffer(array, READ);
    const auto *const parts = static_cast<const double *>(buffer->buf);
    return std::any_of(parts, parts + buffer->len / sizeof(double),
                       [](double x) { return std::abs(x) > std::numeric_limits<float>::max(); });
}

#endif
