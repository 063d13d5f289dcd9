"""Each problem's call of the extension: allocate, solve, check, hand back."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _batch
from ._input import Array
from ._options import Request, triangle
from ._results import EighResult, EigResult, SVDResult, TakagiResult
from ._stack import Stack

# Before its release 2.5, NumPy returns real arrays if a real stack has only real eigenvalues.
_EIG_MAY_BE_REAL = np.lib.NumpyVersion(np.__version__) < "2.5.0.dev0"


def _heevj(stack: Stack, jobz: str, uplo: str, itype: int = 1) -> Array:
    w = stack.new_values()
    if stack.b is None:
        outcome = _batch.heevj(jobz, uplo, stack.a, w, stack.options)
    else:
        outcome = _batch.hegvj(itype, jobz, uplo, stack.a, stack.b, w, stack.options)
    if jobz == "V":
        stack.check(outcome, w, stack.a)
    else:
        stack.check(outcome, w)
    return stack.values(w)


def hermitian(
    a: ArrayLike, uplo: str | None, request: Request, b: ArrayLike | None = None, itype: int = 1
) -> EighResult:
    stack = Stack(a, request, overwrites=True, b=b)
    if uplo is None:
        stack.warn_if_asymmetric(conjugate=True)
    w = _heevj(stack, "V", "L" if uplo is None else triangle(uplo), itype)
    return EighResult(w, stack.vectors(stack.a))


def hermitian_values(
    a: ArrayLike, uplo: str, request: Request, b: ArrayLike | None = None, itype: int = 1
) -> Array:
    stack = Stack(a, request) if b is None else Stack(a, request, overwrites=True, b=b)
    return _heevj(stack, "N", uplo, itype)


def hermitian_singular(a: ArrayLike, step: int, request: Request) -> SVDResult:
    """The singular values are the magnitudes of the eigenvalues, whose signs move into vh."""
    stack = Stack(a, request, overwrites=True)
    w = _heevj(stack, "V", "L")[..., ::step]
    u = stack.a[..., ::step].copy()
    vh = u.conj().swapaxes(-1, -2) * np.copysign(1, w)[..., None]
    return SVDResult(stack.vectors(u), np.abs(w), stack.vectors(vh))


def takagi(a: ArrayLike, uplo: str | None, request: Request) -> TakagiResult:
    stack = Stack(a, request, overwrites=True, needs_complex=True)
    if uplo is None:
        stack.warn_if_asymmetric(conjugate=False)
    s, uplo = stack.new_values(), "L" if uplo is None else triangle(uplo)
    stack.check(_batch.takagij("V", uplo, stack.a, s, stack.options), s, stack.a)
    return TakagiResult(stack.values(s), stack.vectors(stack.a))


def symmetric(a: ArrayLike, uplo: str | None, request: Request) -> EigResult:
    stack = Stack(a, request, overwrites=True, needs_complex=True)
    if uplo is None:
        stack.warn_if_asymmetric(conjugate=False)
    w, uplo = stack.new_values(is_complex=True), "L" if uplo is None else triangle(uplo)
    stack.check(_batch.syevj("V", uplo, stack.a, w, stack.options), w, stack.a)
    return EigResult(stack.values(w), stack.vectors(stack.a))


def singular(a: ArrayLike, full_matrices: bool, request: Request) -> SVDResult:
    stack = Stack(a, request, is_svd=True)
    m, n = stack.a.shape[-2:]
    k = min(m, n)
    job, columns, rows = ("A", m, n) if full_matrices else ("S", k, k)
    s = stack.new_values()
    u = stack.new_vectors(m, columns, stack.is_complex)
    vh = stack.new_vectors(rows, n, stack.is_complex)
    stack.check(_batch.gesvj2(job, stack.a, s, u, vh, stack.options), s, u, vh)
    return SVDResult(stack.vectors(u), stack.values(s), stack.vectors(vh))


def singular_values(a: ArrayLike, request: Request) -> Array:
    stack = Stack(a, request, is_svd=True)
    s = stack.new_values()
    stack.check(_batch.gesvj2("N", stack.a, s, None, None, stack.options), s)
    return stack.values(s)


def general(a: ArrayLike, left: bool, right: bool, request: Request) -> list[Any]:
    """The values, and then the vectors that are asked for. The real routines take no start."""
    stack = Stack(a, request, needs_complex=request.start is not None or request.is_path)
    n, w = stack.a.shape[-1], stack.new_values(is_complex=True)
    vl = stack.new_vectors(n, n, is_complex=True) if left else None
    vr = stack.new_vectors(n, n, is_complex=True) if right else None
    vectors = [v for v in (vl, vr) if v is not None]
    stack.check(_batch.geevj(stack.a, w, vl, vr, stack.options), w, *vectors)
    if _EIG_MAY_BE_REAL and not stack.is_complex and not np.count_nonzero(w.imag):
        w, vectors = w.real.copy(), [v.real.copy() for v in vectors]
    return [stack.values(w), *map(stack.vectors, vectors)]
