"""funmh for NumPy's matrices: decompose, call the caller's function, multiply the factors."""

from collections.abc import Callable
from dataclasses import fields
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _operation as ops
from ._input import DOUBLE, SINGLE, Array
from ._options import Request, optional_triangle
from ._report import Report, Status
from ._stack import RESULT_OVERFLOWS, Stack, error_for


def _values(f: Callable[[Any], ArrayLike], w: Array) -> Array:
    values = np.asarray(f(w))
    if values.dtype.kind not in "biufc":
        raise TypeError(f"f must return numbers, not values of type {values.dtype.name}")
    types = SINGLE if w.dtype in SINGLE else DOUBLE
    shape = np.broadcast_shapes(values.shape, w.shape)
    if shape[-1] != w.shape[-1]:
        raise ValueError(f"f must work on each element, but makes {values.shape} of {w.shape}")
    return np.broadcast_to(values.astype(types[values.dtype.kind == "c"]), shape)


def _for_each_result(report: Report | None, shape: ops.Shape) -> Report:
    """The parameters of f may have added axes to those of the stack."""
    if report is None:
        return Report(status=np.zeros(shape, np.int32))
    for field in fields(report):
        setattr(report, field.name, np.broadcast_to(getattr(report, field.name), shape).copy())
    return report


def function_of(
    a: ArrayLike, f: Callable[[Any], ArrayLike], uplo: str | None, request: Request
) -> Any:
    part, stack = optional_triangle(uplo), Stack(ops.HEEVJ, "V", a, request)
    if part is None:
        stack.warn_if_asymmetric(stacklevel=5)
    w, z = stack.solve(part or "L", raw=True)
    values = _values(f, w)
    with np.errstate(all="ignore"):
        result = (z * values[..., None, :]) @ z.conj().swapaxes(-1, -2)
        if values.dtype.kind != "c":
            result = result / 2 + result.conj().swapaxes(-1, -2) / 2
        result = stack.values(result)

    report = _for_each_result(request.report, values.shape[:-1])
    report.status[report.ok & ~np.isfinite(values).all(-1)] = Status.OUT_OF_DOMAIN
    report.status[report.ok & ~np.isfinite(result).all((-2, -1))] = Status.OVERFLOW
    failed = ~report.ok
    if request.report is None and failed.any():
        overflows = report.status[failed][0] == Status.OVERFLOW
        raise error_for(report.status, w.shape[:-1], RESULT_OVERFLOWS if overflows else None)
    result[failed] = np.nan
    return stack.vectors(result) if result.shape == z.shape else result
