"""The divided differences of the built-in scalar functions, and of their derivatives by t.

Each function is tabulated at points x of moderate size. The factor that is left over goes into the
directions, so that nothing leaves the floating-point range before the result does.
"""

import math
from dataclasses import dataclass, field
from typing import Any

from .. import _operation as ops
from .differences import Grid, tables_of
from .rule import Library


@dataclass
class Tables:
    """f[w_i, w_j, w_j] is pairs[i, j] (per_unit size)^2, and x is w per_unit."""

    x: Any
    pairs: Any
    per_unit: Any
    size: Any = None
    # For each parameter, the first divided differences of the derivative of f by it.
    mixed: list[Any] = field(default_factory=list)
    twice: Any = None  # the second derivative of f by the first parameter

    def scaled(self, direction: Any) -> Any:
        """The product of the two factors alone might leave the range."""
        direction = direction * self.per_unit[..., None]
        return direction if self.size is None else direction * self.size[..., None]


def _normalized(lib: Library, w: Any) -> tuple[Any, Any]:
    largest = lib.xp.amax(abs(w), -1)[..., None]
    unit = lib.xp.where(largest == 0, 1, largest)
    return w / unit, unit


def exponential(lib: Library, w: Any, t: Any) -> Tables:
    xp, size = lib.xp, abs(t)
    phase, x = xp.where(size == 0, 1, t / xp.where(size == 0, 1, size)), size * w
    values = xp.exp(phase * x)
    first, pairs = tables_of(lib, x, lambda y, k: xp.exp(phase * y) * (1, phase, phase * phase)[k])
    mixed = x[..., None] * first + values[..., None, :]
    return Tables(x, pairs, size, mixed=[mixed], twice=values * w * w)


def logarithm(lib: Library, w: Any) -> Tables:
    x, unit = _normalized(lib, w)
    pairs = tables_of(lib, x, lambda y, k: (-1) ** (k - 1) / y**k if k else lib.xp.log(y))[1]
    return Tables(x, pairs, 1 / unit)


class _Power:
    """x^p. It is constant from -atol to 0 or, for a fractional p, at all x <= 0.

    At exactly zero the derivatives of a fractional power count as zero, as in the gradient. Along
    matrices of one rank they cancel, so that is the second derivative among those matrices.
    """

    def __init__(self, lib: Library, p: Any, atol: Any, unit: Any) -> None:
        self.xp, self.p, self.atol, self.unit = lib.xp, p, atol / unit, unit
        self.is_fractional = p != lib.xp.round(p)

    def _term(self, x: Any, k: int, factor: Any) -> Any:
        """factor x^(p - k)"""
        is_flat = self.xp.where(self.is_fractional, x <= 0, (x < 0) & (x >= -self.atol))
        vanishes = (factor == 0) | (is_flat & ((self.p != 0) | (k > 0)))
        return self.xp.where(vanishes, 0, factor * x ** (self.p - k))

    def logarithms(self, x: Any) -> Any:
        """Of the eigenvalues, but 0 where they count as zero."""
        is_zero = (x <= 0) & (self.is_fractional | (x >= -self.atol))
        return self.xp.where(is_zero, 0, self.xp.log(x) + self.xp.log(self.unit))

    def __call__(self, x: Any, k: int) -> Any:
        p = self.p
        return self._term(x, k, (self.xp.ones_like(p), p, p * (p - 1))[k])

    def by_exponent(self, x: Any, k: int) -> Any:
        p = self.p
        factor = (self.xp.zeros_like(p), self.xp.ones_like(p), 2 * p - 1)[k]
        return self(x, k) * self.logarithms(x) + self._term(x, k, factor)


def power(lib: Library, w: Any, error: Any, p: Any, atol: Any, varies: bool) -> Tables:
    """`varies` tells whether p is a parameter."""
    xp, (x, unit) = lib.xp, _normalized(lib, w)
    f = _Power(lib, p, atol, unit)
    # Where the sign of an eigenvalue is only rounding noise, so is the curvature of a root.
    is_noise = (w != 0) & (w <= error) & ((w > 0) | (w < -atol)) & f.is_fractional & (p < 2)
    pairs = xp.where(is_noise[..., None, :], math.nan, tables_of(lib, x, f)[1])
    tables = Tables(x, pairs, 1 / unit, unit ** (p / 2))
    if varies:
        tables.mixed = [tables_of(lib, x, f.by_exponent)[0] * (unit ** (p - 1))[..., None]]
        tables.twice = f(x, 0) * f.logarithms(x) ** 2 * unit**p
    return tables


def piecewise_linear(lib: Library, x: Any, pieces: Any, values: Any, slopes: Any) -> Any:
    """f[x, y] and f[x, y, y]. Points with equal `pieces` lie on one line."""
    grid = Grid(lib, x, values)
    is_straight = pieces == grid.as_first(pieces)
    return grid.tables(slopes, (is_straight, slopes), (is_straight, 0))


def clipped(lib: Library, w: Any, low: Any, high: Any) -> Tables:
    xp = lib.xp
    below, above = lib.array(w < low, w.dtype), lib.array(w > high, w.dtype)
    values = xp.minimum(xp.maximum(w, low), high)
    pairs = piecewise_linear(lib, w, above - below, values, 1 - below - above)[1]
    mixed = [piecewise_linear(lib, w, step, step, 0 * step)[0] for step in (below, above)]
    return Tables(w, pairs, xp.ones_like(low), mixed=mixed)


def reciprocal(lib: Library, w: Any, cutoff: Any) -> Tables:
    xp, (x, unit) = lib.xp, _normalized(lib, w)
    is_kept = (abs(w) > cutoff * unit) & (w != 0)
    f = xp.where(is_kept, 1 / x, 0)
    grid = Grid(lib, x, f)
    first, are_alike = -grid.as_first(f) * f, is_kept == grid.as_first(is_kept)
    pairs = grid.tables(-f * f, (are_alike, first), (are_alike, -first * f))[1]
    return Tables(x, pairs, 1 / unit, unit**-0.5)


def sign(lib: Library, w: Any, signs: Any, tolerance: float) -> Tables:
    """It has the given values. Its steps are not resolved within the tolerance."""
    x, unit = _normalized(lib, w)
    first, pairs = piecewise_linear(lib, x, signs, signs, 0 * signs)
    return Tables(x, lib.xp.where(abs(first) * tolerance >= 1, math.nan, pairs), 1 / unit)


def of_hermitian(lib: Library, job: int, w: Any, error: Any, t: Any) -> Tables:
    """For the letters of hefunj. Only the exponential has a complex parameter."""
    if job == ops.EXPONENTIAL:
        return exponential(lib, w, t)
    zero = lib.xp.zeros_like(w[..., :1])
    first, second = (t[..., k : k + 1].real if k < t.shape[-1] else zero for k in range(2))
    if job in (ops.ROOT, ops.ROOT_WITH_ATOL):
        return power(lib, w, error, zero + 0.5, first, False)
    if job in (ops.POWER, ops.POWER_WITH_ATOL):
        return power(lib, w, error, first, second, True)
    if job == ops.CLIPPED:
        return clipped(lib, w, first, second)
    return logarithm(lib, w) if job == ops.LOGARITHM else reciprocal(lib, w, first)
