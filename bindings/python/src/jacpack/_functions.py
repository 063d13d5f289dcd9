"""The functions of a matrix. The package's docstring describes the keywords that they share."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _operation as ops
from ._callers_function import function_of
from ._evaluate import evaluate
from ._input import as_matrices
from ._operation import UNSET, Operation, Unset
from ._options import Accuracy, Precision, Request, triangle
from ._report import Report
from ._results import InexactArray, PolarResult, RealArray


def _hermitian(
    job: int, a: ArrayLike, uplo: str | None, request: Request, **parameters: ArrayLike
) -> InexactArray:
    op = Operation(ops.HEFUNJ, job, ops.LOWER if uplo is None else ord(triangle(uplo)))
    result: InexactArray = evaluate(op, a, parameters, request, warns=uplo is None)[0]
    return result


def expmh(
    a: ArrayLike,
    t: ArrayLike = 1,
    *,
    UPLO: str | None = None,
    accuracy: Accuracy | None = None,
    precision: Precision = "double",
    threads: int | None = None,
    report: Report | None = None,
) -> InexactArray:
    """Compute exp(t a) for a Hermitian matrix a and a real or complex number t.

    For example, the propagator of a Hamiltonian h is expmh(h, -1j * dt). An array t is broadcast
    against the leading dimensions of the stack, and each matrix is decomposed only once for all t.

    Only the triangle that UPLO names is read. Without UPLO the lower triangle is read, and a matrix
    that is not Hermitian gives an AsymmetryWarning.
    """
    request = Request(None, accuracy, precision, threads, report)
    return _hermitian(ops.EXPONENTIAL, a, UPLO, request, t=t)


def logmh(
    a: ArrayLike,
    *,
    UPLO: str | None = None,
    accuracy: Accuracy | None = None,
    precision: Precision = "double",
    threads: int | None = None,
    report: Report | None = None,
) -> InexactArray:
    """Compute the logarithm of a positive definite matrix. UPLO is as in `expmh`."""
    return _hermitian(ops.LOGARITHM, a, UPLO, Request(None, accuracy, precision, threads, report))


def sqrtmh(
    a: ArrayLike,
    atol: ArrayLike = 0,
    *,
    UPLO: str | None = None,
    accuracy: Accuracy | None = None,
    precision: Precision = "double",
    threads: int | None = None,
    report: Report | None = None,
) -> InexactArray:
    """Compute the square root of a positive semidefinite matrix. UPLO is as in `expmh`.

    An eigenvalue that is negative only because of rounding errors counts as zero. If the matrix is
    a product of much larger ones, it has their rounding errors. Then pass `atol`: all eigenvalues
    from -atol to 0 count as zero too. It is broadcast like t in `expmh`.
    """
    job, last = ops.with_atol(ops.ROOT, atol)
    return _hermitian(job, a, UPLO, Request(None, accuracy, precision, threads, report), **last)


def powmh(
    a: ArrayLike,
    p: ArrayLike,
    atol: ArrayLike = 0,
    *,
    UPLO: str | None = None,
    accuracy: Accuracy | None = None,
    precision: Precision = "double",
    threads: int | None = None,
    report: Report | None = None,
) -> InexactArray:
    """Raise a Hermitian matrix to the real power p.

    If p is not an integer, the matrix must be positive semidefinite, as in `sqrtmh`. If p is
    negative, the matrix must not be singular. p is broadcast like t in `expmh`, and UPLO has the
    same meaning as there. For every p, the eigenvalues from -atol to 0 count as zero.
    """
    request = Request(None, accuracy, precision, threads, report)
    job, last = ops.with_atol(ops.POWER, atol)
    return _hermitian(job, a, UPLO, request, p=p, **last)


def funmh(
    a: ArrayLike,
    f: Callable[[Any], ArrayLike],
    *,
    UPLO: str | None = None,
    accuracy: Accuracy | None = None,
    precision: Precision = "double",
    threads: int | None = None,
    report: Report | None = None,
) -> InexactArray:
    """Compute z @ diag(f(w)) @ z.conj().T, where (w, z) is eigh(a). UPLO is as in `expmh`.

    f gets the eigenvalues of the whole stack as one array, and must work on each element alone. It
    may return real or complex numbers. If one of them is not finite, that matrix fails.
    """
    request = Request(None, accuracy, precision, threads, report)
    result: InexactArray = function_of(a, f, UPLO, request)
    return result


def clipmh(
    a: ArrayLike,
    min: ArrayLike | None = 0,
    max: ArrayLike | None = None,
    *,
    UPLO: str | None = None,
    accuracy: Accuracy | None = None,
    precision: Precision = "double",
    threads: int | None = None,
    report: Report | None = None,
) -> InexactArray:
    """Clip the eigenvalues of a Hermitian matrix to the interval [min, max].

    By default the result is the nearest positive semidefinite matrix. None means that there is no
    bound. The bounds are broadcast like t in `expmh`, and UPLO has the same meaning as there.
    """
    request = Request(None, accuracy, precision, threads, report)
    low, high = -np.inf if min is None else min, np.inf if max is None else max
    return _hermitian(ops.CLIPPED, a, UPLO, request, min=low, max=high)


def polar(
    a: ArrayLike,
    side: str = "right",
    *,
    accuracy: Accuracy | None = None,
    precision: Precision = "double",
    threads: int | None = None,
    report: Report | None = None,
) -> PolarResult:
    """Compute the polar decomposition a = u @ p, like scipy.linalg.polar.

    Returns (u, p), where u has orthonormal columns or rows and p is positive semidefinite. With
    side="left" the decomposition is a = p @ u.
    """
    op = Operation(ops.GEPOLJ, ops.UNITARY, ops.side_of(side))
    return PolarResult(*evaluate(op, a, {}, Request(None, accuracy, precision, threads, report)))


def nearest_rotation(
    a: ArrayLike,
    *,
    accuracy: Accuracy | None = None,
    precision: Precision = "double",
    threads: int | None = None,
    report: Report | None = None,
) -> RealArray:
    """Find the orthogonal matrix with determinant +1 that is nearest to a real square matrix.

    The matrix may have any rank. If several rotations are equally near, one of them is returned.
    """
    request = Request(None, accuracy, precision, threads, report)
    rotation: RealArray = evaluate(Operation(ops.GEPOLJ, ops.ROTATION), a, {}, request)[0]
    return rotation


def pinv(
    a: ArrayLike,
    rcond: ArrayLike | None = None,
    hermitian: bool = False,
    *,
    rtol: ArrayLike | Unset | None = UNSET,
    accuracy: Accuracy | None = None,
    precision: Precision = "double",
    threads: int | None = None,
    report: Report | None = None,
) -> InexactArray:
    """Compute the pseudo-inverse, like numpy.linalg.pinv.

    A singular value counts as zero if it is at most a cutoff times the largest one. You can pass
    the cutoff as `rcond` or as `rtol`. It is 1e-15 by default, or 5e-7 with precision="single".
    With rtol=None it is max(m, n) times the machine epsilon. If `hermitian` is true, only the lower
    triangle is read.
    """
    request = Request(None, accuracy, precision, threads, report)
    matrices = as_matrices(a, "a", hermitian)
    is_single = request.in_single or matrices.dtype.char in "fF"
    cutoff = ops.cutoff_of(rcond, rtol, matrices.shape, is_single, request.in_single)
    op = Operation(ops.HEFUNJ, ops.INVERSE, ops.LOWER) if hermitian else Operation(ops.GEPINJ)
    inverse: InexactArray = evaluate(op, a, {"rcond": cutoff}, request)[0]
    return inverse
