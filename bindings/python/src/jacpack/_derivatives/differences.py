"""Divided differences of a scalar function at the points x, without cancellation.

Only pairs of points are needed. For x <= y <= z, the difference f[x, y, z] is the mean of
f[x, y, y] and f[z, y, y] with the weights y - x and z - y. The two differences of a close pair are

    f[x, y] = integral of f'(x + s (y - x)),   f[x, y, y] = integral of s f''(x + s (y - x))

over 0 <= s <= 1, and those of any other pair are plain quotients.

While a table is formed, its first axis is that of x, and its last is that of y. An array that
broadcasts against the points, such as a parameter of f, then also broadcasts against the table.
"""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.polynomial import legendre

from .rule import Library

# Lobatto's rule has nodes at both ends, so no kink of f can lie outside of its nodes. Of the
# polynomial through the samples, we need the mean and the last two Legendre coefficients.
_ROOTS = np.r_[-1, legendre.Legendre.basis(7).deriv().roots().real, 1]
_NODES: list[float] = ((_ROOTS + 1) / 2).tolist()
_WEIGHTS, *_, _NEXT_TO_LAST, _LAST = np.linalg.inv(legendre.legvander(_ROOTS, 7)).tolist()
_MOMENTS = [s * weight for s, weight in zip(_NODES, _WEIGHTS, strict=True)]


class Grid:
    """All pairs of the points, with the values of f there."""

    def __init__(self, lib: Library, points: Any, values: Any) -> None:
        self.lib, self.xp = lib, lib.xp
        self.x, self.y = self.as_first(points), points
        self.gap, self.rise = self.y - self.x, values - self.as_first(values)
        self.values = values

    def as_first(self, array: Any) -> Any:
        return array[None].swapaxes(0, -1)

    def finished(self, table: Any) -> Any:
        """With the axes (..., x, y)."""
        return table[..., None, :].swapaxes(0, -2)[0]

    def quotient(self, rise: Any, is_close: Any, otherwise: Any) -> Any:
        """rise / gap, but `otherwise` for a close pair."""
        is_zero = self.gap == 0
        found = self.xp.where(is_zero, math.nan, rise / self.xp.where(is_zero, 1, self.gap))
        return self.xp.where(is_close, otherwise, found)

    def tables(
        self, slopes: Any, first: tuple[Any, Any], second: tuple[Any, Any]
    ) -> tuple[Any, Any]:
        """f[x, y] and f[x, y, y], given f' at the points. For each, the caller names the pairs that
        are close, and their result."""
        once = self.quotient(self.rise, *first)
        return self.finished(once), self.finished(self.quotient(slopes - once, *second))

    def _per_node(self, numbers: list[float]) -> Any:
        return self.lib.array(numbers, self.y.dtype).reshape((-1, *[1] * self.gap.ndim))

    def nodes(self) -> Any:
        """Those of the quadrature, along a new first axis. The two ends are exact."""
        s = self._per_node(_NODES)
        return self.xp.where(s < 0.5, self.x + s * self.gap, self.y - (1 - s) * self.gap)

    def integral(self, samples: Any, weights: list[float] = _WEIGHTS) -> Any:
        return (self._per_node(weights) * samples).sum(0)


class Quadrature:
    """Decides for each pair whether the integral or the quotient has the smaller error.

    It needs no knowledge of f beyond the samples of f' and f'' at the nodes of the grid.
    """

    def __init__(self, grid: Grid, slopes: Any, curvatures: Any) -> None:
        xp, eps, width = grid.xp, grid.lib.epsilon(grid.y), abs(grid.gap)
        self.grid, self.slopes, self.curvatures = grid, slopes, curvatures
        self.mean, steepest = grid.integral(slopes), xp.amax(abs(slopes), 0)
        sizes, reach = abs(grid.values), xp.maximum(abs(grid.x), abs(grid.y))
        scale = sizes + grid.as_first(sizes) + reach * steepest  # of the rounding errors in f

        converges = self._error(slopes) * width <= eps * scale

        # A step of f may fall between the nodes. Only the quotient shows it.
        mismatch = abs(self.mean * grid.gap - grid.rise)
        noise = math.sqrt(eps) * scale + 64 * eps * xp.amax(sizes, -1)[..., None]

        # Near its zero, a function such as log(1 + x) has the rounding errors of terms of size 1.
        bend = abs(curvatures[0])
        is_parabola = xp.amax(abs(curvatures - curvatures[0]), 0) < bend / 256
        is_parabola = is_parabola & (mismatch <= 16 * eps * (steepest + bend))

        is_equal = (grid.gap == 0) & (mismatch <= noise)
        is_singular = (grid.gap == 0) & ~xp.isfinite(steepest)
        is_smooth = (converges & (mismatch <= noise)) | is_parabola | is_equal | is_singular
        cancels = xp.where(steepest == 0, 8 * width <= reach, scale > 32 * steepest * width)
        self.integrates_slope = is_smooth & (cancels | is_parabola | (grid.gap == 0))
        # f'' may have a step so near an end that f' does not show it.
        converges = self._error(curvatures) * width <= 32 * eps * steepest
        self.integrates_curvature = is_smooth & (converges | is_parabola | (grid.gap == 0))

    def _error(self, samples: Any) -> Any:
        """Of their integral. The rule is exact to twice the degree of the polynomial, so its error
        is about the square of the last coefficients, relative to the first that is not constant."""
        grid, xp = self.grid, self.grid.xp
        tail = abs(grid.integral(samples, _NEXT_TO_LAST)) + abs(grid.integral(samples, _LAST))
        tail = xp.where(tail <= 16 * grid.lib.epsilon(tail) * xp.amax(abs(samples), 0), 0, tail)
        variation = xp.amax(abs(samples - grid.integral(samples)), 0)
        return tail * (tail / xp.where(tail == 0, 1, variation))

    def tables(self) -> tuple[Any, Any]:
        second = self.integrates_curvature, self.grid.integral(self.curvatures, _MOMENTS)
        return self.grid.tables(self.slopes[-1], (self.integrates_slope, self.mean), second)


def tables_of(lib: Library, x: Any, f: Callable[[Any, int], Any]) -> tuple[Any, Any]:
    """f[x, y] and f[x, y, y], where f(x, k) is the k-th derivative."""
    grid = Grid(lib, x, f(x, 0))
    nodes = grid.nodes()
    return Quadrature(grid, f(nodes, 1), f(nodes, 2)).tables()


def triples(xp: Any, x: Any, pairs: Any) -> Any:
    """f[x, y, z] for all triples of the points, given f[x, y, y] for all pairs."""
    gap = x[..., :, None] - x[..., None, :]
    before, after = gap[..., None], gap.swapaxes(-1, -2)[..., None, :, :]
    is_middle = ((before <= 0) & (after >= 0)) | ((before >= 0) & (after <= 0))
    span = abs(before) + abs(after)
    share = abs(before) / xp.where(span == 0, 1, span)
    rest = xp.where(span == 0, 1, abs(after) / xp.where(span == 0, 1, span))
    mean = share * pairs[..., None] + rest * pairs.swapaxes(-1, -2)[..., None, :, :]
    otherwise = xp.where(is_middle.swapaxes(-3, -2), mean.swapaxes(-3, -2), mean.swapaxes(-2, -1))
    return xp.where(is_middle, mean, otherwise)


def second_derivative(table: Any, d: Any, e: Any) -> Any:
    """That of f(A) along d and e, all in the basis of the eigenvectors, given the `triples`."""
    products = d[..., None] * e[..., None, :, :] + e[..., None] * d[..., None, :, :]
    return (table * products).sum(-2)
