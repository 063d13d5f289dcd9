"""The derivatives of Z f(w) Z^H for a function f of the caller's.

The result is written as its Taylor polynomial of degree 2 about the matrix itself, in the basis of
the constant eigenvectors. The displacement is zero, but it has the derivative of the matrix. The
library differentiates the coefficients like any other code, and so finds the derivatives by the
parameters that f closes over.
"""

import math
from collections.abc import Callable, Sequence
from typing import Any

from .differences import Grid, Quadrature, second_derivative, triples
from .guards import ZeroWithoutDerivative, ZeroWithTwoDerivatives
from .rule import Arrays, Library, Rule, adjoint, hermitian_part, is_complex, total

Scalar = Callable[[Any], Any]


class NotExported(ZeroWithoutDerivative):
    message = "in an exported program, funmh has no derivative with respect to the matrix"


class Displacement(Rule):
    """(a, z, slope) -> zeros, with the derivative of z^H a z times the slope."""

    def value(self, lib: Library, *operands: Any) -> Arrays:
        return [lib.xp.zeros_like(operands[1])]

    def forward(self, lib: Library, saved: Arrays, changes: Arrays) -> Arrays:
        _, z, slope = saved
        return [slope * (adjoint(z) @ hermitian_part(changes[0]) @ z)]

    def backward(
        self, lib: Library, saved: Arrays, gradients: Arrays, wanted: Sequence[bool]
    ) -> Arrays:
        _, z, slope = saved
        return [hermitian_part(z @ (slope * gradients[0]) @ adjoint(z))]


class Quadratic(Rule):
    """(displacement, w, pairs) -> the term of degree 2. It costs nothing until it is needed."""

    def value(self, lib: Library, *operands: Any) -> Arrays:
        return [lib.xp.zeros_like(operands[0])]

    def forward(self, lib: Library, saved: Arrays, changes: Arrays) -> Arrays:
        return lib.apply(Bilinear(), *saved, changes[0])

    def backward(
        self, lib: Library, saved: Arrays, gradients: Arrays, wanted: Sequence[bool]
    ) -> Arrays:
        return lib.apply(Bilinear(), *saved[:2], saved[2].conj(), *gradients)


class Bilinear(Rule):
    """(displacement, w, pairs, y) -> the second derivative along the displacement and y."""

    def value(self, lib: Library, *operands: Any) -> Arrays:
        return [lib.xp.zeros_like(operands[0])]

    def forward(self, lib: Library, saved: Arrays, changes: Arrays) -> Arrays:
        (*coefficients, y), (step, *_, dy) = saved, changes
        by_y = None if dy is None else lib.apply(self, *coefficients, dy)[0]
        if step is None:
            return [by_y]
        return [total(by_y, second_derivative(triples(lib.xp, *saved[1:3]), step, y))]

    def backward(
        self, lib: Library, saved: Arrays, gradients: Arrays, wanted: Sequence[bool]
    ) -> Arrays:
        (displacement, w, pairs, y), (g,) = saved, gradients
        by_step = second_derivative(triples(lib.xp, w, pairs.conj()), g, adjoint(y))
        return by_step, None, None, *lib.apply(self, displacement, w, pairs.conj(), g)


def _is_elementwise(lib: Library, f: Scalar, w: Any, values: Any) -> Any:
    """For each matrix: whether neither a value nor a slope depends on the other eigenvalues."""
    xp, ones, n = lib.xp, lib.xp.ones_like(w), w.shape[-1]
    weights = lib.array([(-2.0) ** (k % 4) for k in range(n)], w.dtype)
    plain, weighted = (lib.constant(lib.slope(f, w, x)[1]) for x in (ones, weights * ones))
    grid = Grid(lib, w, values)
    alone = xp.where(lib.identity(n), grid.finished(lib.constant(f(grid.x * ones))), 0).sum(-1)

    def differ(x: Any, y: Any) -> Any:
        return abs(x - y) > math.sqrt(lib.epsilon(w)) * xp.amax(abs(y), -1)[..., None]

    return ~(differ(weighted / weights, plain) | differ(alone, values)).any(-1)


def _tables(lib: Library, f: Scalar, w: Any, values: Any) -> tuple[Any, Any, Any]:
    """f[x, y] as a function of the parameters; where that is not finite; and f[x, y, y]."""
    xp, constant = lib.xp, lib.constant
    grid = Grid(lib, w, constant(values))
    nodes = grid.nodes()
    ones = xp.ones_like(nodes)

    def slopes_at(x: Any) -> Any:
        return lib.slope(f, x, ones)[1]

    rule = Quadrature(grid, *map(constant, lib.slope(slopes_at, nodes, ones)))
    first, pairs = rule.tables()
    is_undefined = ~xp.isfinite(first)

    # A sample that is not finite would spoil the gradient by a parameter, even if it is not used.
    harmless = xp.amax(xp.where(xp.isfinite(rule.slopes[-1][0]), w, -math.inf), -1)[..., None]
    harmless = xp.where(xp.isfinite(harmless), harmless, 1)
    is_sampled = rule.integrates_slope & xp.isfinite(rule.mean)
    mean = grid.integral(slopes_at(xp.where(is_sampled, nodes, harmless)))
    first = grid.finished(grid.quotient(Grid(lib, w, values).rise, rule.integrates_slope, mean))
    return xp.where(is_undefined, 1, first), is_undefined, pairs


def _higher_terms(lib: Library, f: Scalar, a: Any, w: Any, z: Any, values: Any) -> Any:
    """The terms of degree 1 and 2. f returns the type of `values`."""
    xp = lib.xp
    w = w + xp.zeros_like(lib.constant(values).real)
    first, is_undefined, pairs = _tables(lib, f, w, values)
    is_undefined = is_undefined | ~_is_elementwise(lib, f, w, lib.constant(values))[..., None, None]
    slope = xp.where(is_undefined, math.nan, xp.ones_like(w)[..., None])
    step = lib.apply(Displacement(), *[xp.broadcast_to(x, slope.shape) for x in (a, z, slope)])[0]
    return first * step + lib.apply(Quadratic(), step, w, pairs)[0]


def function_of(lib: Library, f: Scalar, a: Any, w: Any, z: Any) -> Any:
    """f(a), given the eigenvalues and the eigenvectors of a as constants."""
    xp, given = lib.xp, lib.array(f(w))
    dtype = xp.promote_types(w.dtype, xp.complex64) if is_complex(given) else w.dtype

    def typed(x: Any) -> Any:
        return lib.array(f(x), dtype) + xp.zeros_like(x)

    values = lib.array(given, dtype) + xp.zeros_like(w)
    z = lib.array(z, xp.promote_types(z.dtype, dtype))
    half = z * values[..., None, :]
    varies = lib.may_vary(a) and w.shape[-1] > 0
    if varies and not lib.can_find_slopes():
        half = half + lib.apply(NotExported(), a)[0]
    elif varies:
        half = half + z @ _higher_terms(lib, typed, lib.array(a, z.dtype), w, z, values)
    result = half @ adjoint(z)
    result = result if is_complex(values) else hermitian_part(result)
    has_failed = ~xp.isfinite(values).all(-1)[..., None, None]
    result = result * xp.where(has_failed, math.nan, xp.ones_like(w[..., :1, None]))
    return result + lib.apply(ZeroWithTwoDerivatives(), result)[0] if varies else result
