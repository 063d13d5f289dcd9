from collections.abc import Callable
from typing import Any, TypeAlias

from numpy.typing import NDArray

_Array: TypeAlias = NDArray[Any]

# The names in the table of table.h. Each decomposition is also a function of this module.
ROUTINES: tuple[str, ...]

class Options:
    def __init__(
        self,
        order: int,
        threads: int,
        accuracy: int = 0,
        confirm: bool = False,
        steps: int = 0,
        start: _Array | None = None,
        start_vt: _Array | None = None,
        variant: int = 0,
        from_single: bool = False,
    ) -> None: ...

class Prepared:
    def __init__(
        self,
        operation: tuple[int, ...],
        shape: tuple[int, ...],  # of the matrix
        type: int,  # of the matrix in the computation, as a Type of operands.h
        parameter_type: int,  # the same for the parameters of a function
        bytes: list[int],  # of each input and each output in the computation
        is_in_place: bool,  # the routine leaves its second output in the place of the matrix
        rounds: bool,  # the outputs are rounded from double to single precision
        symmetry: int,  # this and the next two are the fields of Reading in prepared.h
        mirrored: str,
        tolerance: float,
        allocate: Callable[..., _Array],
        outputs: tuple[tuple[Any, ...], ...],  # the arguments of `allocate` for each output
    ) -> None: ...
    def run(self, a: _Array, parameters: tuple[Any, ...], /) -> list[Any] | None: ...

def version() -> str: ...
def kernel() -> str: ...
def operate(operation: tuple[int, ...], /, *arrays: _Array | None) -> int: ...
def xla_handler() -> object: ...
def numba_solver() -> int: ...
def capsules() -> dict[str, object]: ...
def heevj_bounds(
    uplo: str, a: _Array, w: _Array, z: _Array, errors: _Array, angles: _Array, /
) -> None: ...
def takagij_bounds(
    uplo: str, a: _Array, s: _Array, u: _Array, errors: _Array, angles: _Array, /
) -> None: ...
def gesvj2_bounds(
    a: _Array, s: _Array, u: _Array, vt: _Array, errors: _Array, angles: _Array, /
) -> None: ...
def exceeds_single(x: _Array, /) -> bool: ...
def first_asymmetric(a: _Array, symmetry: int, tolerance: float, /) -> int: ...
