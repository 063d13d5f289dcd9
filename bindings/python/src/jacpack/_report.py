"""What became of each matrix of a stack."""

from dataclasses import dataclass, field
from enum import IntEnum
from typing import Any

import numpy as np
from numpy.typing import NDArray


class Status(IntEnum):
    OK = 0
    NOT_CONVERGED = 1
    DEFECTIVE = 2
    OVERFLOW = 3
    NOT_FINITE = 4
    B_NOT_FINITE = 5
    B_NOT_DEFINITE = 6


class Method(IntEnum):
    """How a result was begun: the JACPACK_METHOD_ constants of the C library."""

    JACOBI = 0
    QR = 1
    BAND = 3
    STURM = 4
    WARM = 5
    DEFLATED = 6


_UNCONFIRMED = 256  # JACPACK_METHOD_UNCONFIRMED
_POSITION_OF_B = 8  # in jacpack_zhegvj


@dataclass(eq=False)
class Report:
    """Pass one as `report=`, and the call fills it with arrays of one entry for each matrix.

    A matrix that fails then raises nothing. Its vectors are NaN, and so are its values unless it
    is DEFECTIVE or they OVERFLOW.

    status
        A `Status`.
    method
        A `Method`. It is WARM if and only if the start was used.
    sweeps
        The number of sweeps that rotated.
    unconfirmed
        Whether a value may lack the accuracy that was asked for.
    """

    status: NDArray[np.int32] = field(default_factory=lambda: np.empty(0, np.int32))
    method: NDArray[np.int32] = field(default_factory=lambda: np.empty(0, np.int32))
    sweeps: NDArray[np.int32] = field(default_factory=lambda: np.empty(0, np.int32))
    unconfirmed: NDArray[np.bool_] = field(default_factory=lambda: np.empty(0, np.bool_))

    @property
    def ok(self) -> NDArray[np.bool_]:
        """Whether each matrix has its result."""
        return np.asarray(self.status == Status.OK)


def fill(report: Report, reports: bytes, values: NDArray[Any], *, is_pencil: bool) -> None:
    """Translate the library's reports on the matrices that have these values."""
    info, sweeps, method = np.frombuffer(reports, np.int32).reshape(-1, 3).T
    status = np.where(info < 0, np.int32(Status.NOT_FINITE), info)
    if is_pencil:  # its info is 1 for an overflow too, and above n for B
        status[info == -_POSITION_OF_B] = Status.B_NOT_FINITE
        status[info > values.shape[-1]] = Status.B_NOT_DEFINITE
        status[(info == 1) & ~np.isfinite(values).all(-1).ravel()] = Status.OVERFLOW
    leading = values.shape[:-1]
    report.status = status.reshape(leading)
    report.method = (method & ~_UNCONFIRMED).reshape(leading)
    report.sweeps = sweeps.copy().reshape(leading)
    report.unconfirmed = (method & _UNCONFIRMED != 0).reshape(leading)
