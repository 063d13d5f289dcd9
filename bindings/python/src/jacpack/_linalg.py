"""The decompositions. The package's docstring describes the keywords that they share."""

from typing import Literal, overload

from numpy.typing import ArrayLike

from . import _solve
from ._options import Accuracy, Order, Precision, Request, takagi_order, triangle_and_b
from ._report import Report
from ._results import (
    EighResult,
    EigLeftResult,
    EigResult,
    InexactArray,
    RealArray,
    SVDResult,
    TakagiResult,
)
from ._stack import singular_start


def eigh(
    a: ArrayLike,
    UPLO: str | ArrayLike = "L",
    *,
    b: ArrayLike | None = None,
    type: int = 1,
    lower: bool = True,
    start: ArrayLike | None = None,
    order: Order | None = None,
    accuracy: Accuracy | None = None,
    precision: Precision = "double",
    threads: int | None = None,
    report: Report | None = None,
) -> EighResult:
    """Solve the Hermitian eigenproblem a = z @ diag(w) @ z.conj().T, like numpy.linalg.eigh.

    Returns (w, z), with the eigenvalues w in ascending order. Only one triangle of `a` is read. It
    is the upper one if UPLO is "U" or `lower` is false, and otherwise the lower one.

    Given a positive definite `b`, this solves a generalized problem, like scipy.linalg.eigh:
    a z = w b z if `type` is 1, a b z = w z if it is 2, and b a z = w z if it is 3. You may also
    pass `b` as the second argument.
    """
    uplo, b = triangle_and_b(UPLO, b, type, bool(lower))
    if b is not None and start is not None:
        raise ValueError("a generalized problem takes no start")
    request = Request(order, accuracy, precision, threads, report, start)
    return _solve.hermitian(a, uplo or "L", request, b, type)


def eigvalsh(
    a: ArrayLike,
    UPLO: str | ArrayLike = "L",
    *,
    b: ArrayLike | None = None,
    type: int = 1,
    lower: bool = True,
    order: Order | None = None,
    accuracy: Accuracy | None = None,
    precision: Precision = "double",
    threads: int | None = None,
    report: Report | None = None,
) -> RealArray:
    """Compute only the eigenvalues of `eigh`, like the eigvalsh of NumPy and of SciPy."""
    uplo, b = triangle_and_b(UPLO, b, type, bool(lower))
    request = Request(order, accuracy, precision, threads, report)
    return _solve.hermitian_values(a, uplo or "L", request, b, type)


def takagi(
    a: ArrayLike,
    UPLO: str | bool | None = None,
    *,
    svd_order: bool = True,
    start: ArrayLike | None = None,
    order: Order | None = None,
    accuracy: Accuracy | None = None,
    precision: Precision = "double",
    threads: int | None = None,
    report: Report | None = None,
) -> TakagiResult:
    """Compute the Takagi factorization a = u @ diag(s) @ u.T of a complex symmetric matrix.

    Returns (s, u), where u is unitary and the singular values s are in descending order. If
    `svd_order` is false they are in ascending order, as in the package thewalrus. You may also pass
    `svd_order` as the second argument.

    Only the triangle that UPLO names is read. Without UPLO the lower triangle is read, and a matrix
    that is not symmetric gives an AsymmetryWarning.
    """
    uplo, order = takagi_order(UPLO, svd_order, order)
    return _solve.takagi(a, uplo, Request(order, accuracy, precision, threads, report, start))


def eig_symmetric(
    a: ArrayLike,
    UPLO: str | None = None,
    *,
    start: ArrayLike | None = None,
    order: Order | None = None,
    accuracy: Accuracy | None = None,
    precision: Precision = "double",
    threads: int | None = None,
    report: Report | None = None,
) -> EigResult:
    """Solve the complex symmetric eigenproblem a = z @ diag(w) @ z.T, with z.T @ z = I.

    Returns (w, z), which are both complex. The eigenvalues w are sorted by ascending real part. A
    defective matrix has no such z, so it fails. UPLO has the same meaning as in `takagi`.
    """
    return _solve.symmetric(a, UPLO, Request(order, accuracy, precision, threads, report, start))


@overload
def eig(
    a: ArrayLike,
    *,
    left: Literal[False] = ...,
    start: ArrayLike | None = ...,
    order: Order | None = ...,
    accuracy: Accuracy | None = ...,
    precision: Precision = ...,
    threads: int | None = ...,
    report: Report | None = ...,
) -> EigResult: ...
@overload
def eig(
    a: ArrayLike,
    *,
    left: Literal[True],
    start: ArrayLike | None = ...,
    order: Order | None = ...,
    accuracy: Accuracy | None = ...,
    precision: Precision = ...,
    threads: int | None = ...,
    report: Report | None = ...,
) -> EigLeftResult: ...
def eig(
    a: ArrayLike,
    *,
    left: bool = False,
    start: ArrayLike | None = None,
    order: Order | None = None,
    accuracy: Accuracy | None = None,
    precision: Precision = "double",
    threads: int | None = None,
    report: Report | None = None,
) -> EigResult | EigLeftResult:
    """Solve the general eigenproblem a @ v = v @ diag(w), like numpy.linalg.eig.

    Returns (w, v). The order of the eigenvalues w is not specified, and the eigenvectors are
    columns of length 1. If `left` is true it returns (w, vl, v), like scipy.linalg.eig. The left
    eigenvectors vl satisfy vl.conj().T @ a = diag(w) @ vl.conj().T.

    The eigenvalues of a real matrix are exactly real, or come in adjacent pairs that are exactly
    conjugate. With a `start`, however, a real matrix is treated as a complex one.

    For a unitary or any other normal matrix, use `eig_normal`. Its eigenvectors are orthonormal.
    """
    request = Request(order, accuracy, precision, threads, report, start)
    return (EigLeftResult if left else EigResult)(*_solve.general(a, left, True, request))


def eigvals(
    a: ArrayLike,
    *,
    order: Order | None = None,
    accuracy: Accuracy | None = None,
    precision: Precision = "double",
    threads: int | None = None,
    report: Report | None = None,
) -> InexactArray:
    """Compute only the eigenvalues of `eig`, like numpy.linalg.eigvals."""
    request = Request(order, accuracy, precision, threads, report)
    w: InexactArray = _solve.general(a, False, False, request)[0]
    return w


@overload
def svd(
    a: ArrayLike,
    full_matrices: bool = ...,
    compute_uv: Literal[True] = ...,
    hermitian: bool = ...,
    *,
    start: tuple[ArrayLike, ...] | None = ...,
    order: Order | None = ...,
    accuracy: Accuracy | None = ...,
    precision: Precision = ...,
    threads: int | None = ...,
    report: Report | None = ...,
) -> SVDResult: ...
@overload
def svd(
    a: ArrayLike,
    full_matrices: bool = ...,
    *,
    compute_uv: Literal[False],
    hermitian: bool = ...,
    start: tuple[ArrayLike, ...] | None = ...,
    order: Order | None = ...,
    accuracy: Accuracy | None = ...,
    precision: Precision = ...,
    threads: int | None = ...,
    report: Report | None = ...,
) -> RealArray: ...
@overload
def svd(
    a: ArrayLike,
    full_matrices: bool = ...,
    compute_uv: bool = ...,
    hermitian: bool = ...,
    *,
    start: tuple[ArrayLike, ...] | None = ...,
    order: Order | None = ...,
    accuracy: Accuracy | None = ...,
    precision: Precision = ...,
    threads: int | None = ...,
    report: Report | None = ...,
) -> SVDResult | RealArray: ...
def svd(
    a: ArrayLike,
    full_matrices: bool = True,
    compute_uv: bool = True,
    hermitian: bool = False,
    *,
    start: tuple[ArrayLike, ...] | None = None,
    order: Order | None = None,
    accuracy: Accuracy | None = None,
    precision: Precision = "double",
    threads: int | None = None,
    report: Report | None = None,
) -> SVDResult | RealArray:
    """Compute the singular value decomposition a = u @ diag(s) @ vh, like numpy.linalg.svd.

    Returns (u, s, vh), with the singular values s in descending order. If `compute_uv` is false it
    returns only s. If `full_matrices` is true, u and vh are square. If `hermitian` is true, only
    the lower triangle is read. `start` is either (u, vh) or the result of an earlier call.
    """
    if not hermitian:
        request = Request(order, accuracy, precision, threads, report, start)
        if compute_uv:
            return _solve.singular(a, full_matrices, request)
        return _solve.singular_values(a, request)

    step = -1 if order in (None, "descending") else 1
    if order in (None, "descending", "ascending"):
        order = "magnitude"
    u = None if start is None else singular_start(start)[0]
    request = Request(order, accuracy, precision, threads, report, u)
    if compute_uv:
        return _solve.hermitian_singular(a, step, request)
    return abs(_solve.hermitian_values(a, "L", request)[..., ::step])


def svdvals(
    x: ArrayLike,
    /,
    *,
    order: Order | None = None,
    accuracy: Accuracy | None = None,
    precision: Precision = "double",
    threads: int | None = None,
    report: Report | None = None,
) -> RealArray:
    """Compute only the singular values of `svd`, like numpy.linalg.svdvals."""
    return _solve.singular_values(x, Request(order, accuracy, precision, threads, report))
