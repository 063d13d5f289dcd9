"""Keyword arguments, checked and put in the form that the batch routines take."""

import operator
from typing import Any, Literal, get_args

import numpy as np
from numpy.typing import ArrayLike

from ._report import Report

Order = Literal["ascending", "descending", "magnitude", "natural"]
Accuracy = Literal["relative", "full", "normwise", "graded"]
Precision = Literal["double", "single"]
# The first arguments of _batch.Options: the order, the threads, the accuracy, and whether the
# eigenvalues must be confirmed, which a report asks for.
Choices = tuple[int, int, int, bool]

# Each order and accuracy is at the place of its constant in jacpack.h.
_ORDERS = (None, *get_args(Order))
_ACCURACIES = (None, *get_args(Accuracy))
_PRECISIONS = get_args(Precision)
_TRIANGLES = {"L": "L", "l": "L", "U": "U", "u": "U"}
_INT32_MAX = 2**31 - 1


def _place(name: str, choices: tuple[Any, ...], choice: object) -> int:
    if choice not in choices:
        raise ValueError(f"{name} must be one of {choices}, not {choice!r}")
    return choices.index(choice)


def _thread_limit(threads: int) -> int:
    if operator.index(threads) < 1:
        raise ValueError(f"threads must be None or at least 1, not {threads}")
    return min(int(threads), _INT32_MAX)


class Request:
    """What a caller asks for, beside the matrices. A default costs no call."""

    __slots__ = ("choices", "in_single", "is_path", "is_plain", "report", "start")

    def __init__(
        self,
        order: Order | None,
        accuracy: Accuracy | None,
        precision: Precision,
        threads: int | None,
        report: Report | None,
        start: ArrayLike | tuple[ArrayLike, ...] | None = None,
        is_path: bool = False,
    ) -> None:
        if report is not None and not isinstance(report, Report):
            raise TypeError(f"report must be a jacpack.Report() to fill, not {report!r}")
        order_code = 0 if order is None else _place("order", _ORDERS, order)
        accuracy_code = 0 if accuracy is None else _place("accuracy", _ACCURACIES, accuracy)
        self.in_single = precision != "double" and _place("precision", _PRECISIONS, precision) > 0
        limit = 0 if threads is None else _thread_limit(threads)
        self.choices: Choices = (order_code, limit, accuracy_code, report is not None)
        self.report = report
        self.start = start
        self.is_path = is_path
        self.is_plain = report is None and start is None and not is_path


def triangle(uplo: object) -> str:
    if isinstance(uplo, str) and uplo in _TRIANGLES:
        return _TRIANGLES[uplo]
    raise ValueError(f"UPLO argument must be 'L' or 'U', not {uplo!r}")


def optional_triangle(uplo: object) -> str | None:
    return None if uplo is None else triangle(uplo)


def _has_axes(x: Any) -> bool:
    """torch.compile cannot trace np.ndim."""
    return x is not None and bool((x.ndim if hasattr(x, "ndim") else np.ndim(x)) > 0)


def triangle_and_b(second: Any, b: Any, itype: int, lower: bool | None) -> tuple[str | None, Any]:
    """The second argument of eigh may be either NumPy's UPLO or SciPy's b."""
    if itype not in (1, 2, 3):
        raise ValueError(f"type must be 1, 2 or 3, not {itype!r}")
    if b is None and not isinstance(second, str) and _has_axes(second):
        second, b = None, second
    uplo = None if second is None else triangle(second)
    return uplo if lower is None else (uplo or "L") if lower else "U", b


def takagi_order(
    second: str | bool | None, svd_order: bool, order: Order | None
) -> tuple[str | None, Order | None]:
    """The triangle and the order. The second argument is UPLO, or The Walrus's svd_order."""
    if isinstance(second, (bool, np.bool_)):
        second, svd_order = None, bool(second)
    if not svd_order and order not in (None, "ascending"):
        raise ValueError(f"svd_order=False contradicts order={order!r}")
    return second, order if svd_order else "ascending"
