"""Decompositions that are continuous along a path of matrices."""

from collections.abc import Callable
from typing import Any, TypeVar, overload

from numpy.typing import ArrayLike

from . import _solve
from ._joint import eig_normal, eigh_joint
from ._linalg import eig, eig_symmetric, eigh, svd, takagi
from ._options import Accuracy, Order, Precision, Request, optional_triangle
from ._report import Report
from ._results import EighResult, EigResult

Result = TypeVar("Result")


@overload
def track(
    a: ArrayLike,
    *,
    UPLO: str | None = ...,
    rtol: float | None = ...,
    start: ArrayLike | None = ...,
    order: Order | None = ...,
    accuracy: Accuracy | None = ...,
    precision: Precision = ...,
    threads: int | None = ...,
    report: Report | None = ...,
) -> EighResult: ...
@overload
def track(
    a: ArrayLike,
    decomposition: Callable[..., Result],
    *,
    UPLO: str | None = ...,
    rtol: float | None = ...,
    start: ArrayLike | tuple[ArrayLike, ...] | None = ...,
    order: Order | None = ...,
    accuracy: Accuracy | None = ...,
    precision: Precision = ...,
    threads: int | None = ...,
    report: Report | None = ...,
) -> Result: ...
def track(
    a: ArrayLike,
    decomposition: Callable[..., Any] = eigh,
    *,
    UPLO: str | None = None,
    rtol: float | None = None,
    start: ArrayLike | tuple[ArrayLike, ...] | None = None,
    order: Order | None = None,
    accuracy: Accuracy | None = None,
    precision: Precision = "double",
    threads: int | None = None,
    report: Report | None = None,
) -> Any:
    """Follow a decomposition along a path of matrices, also through level crossings.

    `a` has the shape (..., steps, m, n), where any leading axes number separate paths.
    `decomposition` is `eigh`, `takagi`, `eig_symmetric`, `svd`, `eig`, `eig_normal` or
    `eigh_joint`, and the result has the same form as that function's. For `svd` it is as with
    full_matrices=False, and for `eig` it is always complex. For `eigh_joint`, each step is a family
    of shape (k, n, n). Only the last two take `rtol`.

    The results for the first matrix are in the requested `order`, or continue `start`. At each
    later step, eigenvalue or singular value j and its vectors continue those of the previous step,
    without a jump in phase. A step that fails is skipped if there is a report. The steps must be
    small enough that each vector stays closer to its own predecessor than to any other.
    """
    if start is not None and order is None:
        order = "natural"
    request = Request(order, accuracy, precision, threads, report, start, is_path=True)
    if decomposition is eigh_joint:
        return _solve.joint(a, UPLO, rtol, request)
    if rtol is not None and decomposition is not eig_normal:
        raise ValueError("only eig_normal and eigh_joint take rtol")
    if decomposition is eigh:
        return _solve.hermitian(a, optional_triangle(UPLO), request)
    if decomposition is takagi:
        return _solve.takagi(a, UPLO, request)
    if decomposition is eig_symmetric:
        return _solve.symmetric(a, UPLO, request)
    if decomposition not in (svd, eig, eig_normal):
        raise ValueError(
            "decomposition must be one of the functions jacpack.eigh, takagi, eig_symmetric, svd, "
            f"eig, eig_normal and eigh_joint, not {decomposition!r}"
        )
    if UPLO is not None:
        raise ValueError("svd, eig and eig_normal read the whole matrix, and take no UPLO")
    if decomposition is eig_normal:
        return _solve.normal(a, rtol, request)
    if decomposition is svd:
        return _solve.singular(a, False, request)
    return EigResult(*_solve.general(a, False, True, request))
