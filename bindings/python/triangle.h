// The input of a routine that reads one triangle of a Hermitian or symmetric matrix.
#ifndef JACPACK_PYTHON_TRIANGLE_H
#define JACPACK_PYTHON_TRIANGLE_H

#include "base/environment.h"
#include "operation.h"

#include <optional>
#include <vector>

// _operation.py has the same numbers. A skew matrix is real.
enum Symmetry { SYMMETRIC, HERMITIAN, SKEW };

// Returns the entry that the symmetry puts on the other side of the diagonal.
template <typename T> T flipped(T x, Symmetry symmetry)
{
    if constexpr (std::is_floating_point_v<T>)
        return symmetry == SKEW ? -x : x;
    else
        return symmetry == HERMITIAN ? std::conj(x) : x;
}

// Writes the lower triangle of the Hermitian or symmetric part. In this form of the mean, a matrix
// that already has the symmetry keeps its bits.
template <typename T> void take_mean(int64_t n, Symmetry symmetry, const T *a, T *mean)
{
    for (int64_t i = 0; i < n; i++)
        for (int64_t j = 0; j <= i; j++)
            mean[i * n + j] =
                a[i * n + j] + (flipped(a[j * n + i], symmetry) - a[i * n + j]) * Real<T>(0.5);
}

// If the operation names a triangle, the routine gets the input itself. If it asks for the mean of
// the two triangles, the routine gets that mean, which is stored in the operand `storage` if there
// is one, and otherwise in this object.
template <typename T> class Triangle
{
  public:
    Triangle(const Batch &batch, Place place, Symmetry symmetry, std::optional<Place> storage)
        : uplo(batch.part == 'U' ? 'U' : 'L')
    {
        const jacpack_int n = batch.n;
        if (batch.part != 'M') {
            matrices = batch.matrices<T>(place, n, n);
            return;
        }
        const auto [a, lda, stride_a] = batch.matrices<T>(input(place.index), n, n);
        own_.resize(storage ? 0 : static_cast<size_t>(batch.selection.count * n * n));
        matrices = storage ? batch.matrices<T>(*storage, n, n)
                           : Matrices<T>(own_.data(), lda, int64_t{n} * n);
        const auto [mean, ld, stride] = matrices;
        environment callers; // JAX flushes subnormal numbers to zero
        enter_default_environment(&callers);
        for (int64_t k = 0; k < batch.selection.count; k++)
            take_mean(n, symmetry, a + k * stride_a, mean + k * stride);
        restore_environment(&callers);
    }

    Matrices<T> matrices;
    char uplo;

  private:
    std::vector<T> own_;
};

#endif
