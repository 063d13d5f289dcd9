"""The second derivatives of the polar decomposition and of the pseudo-inverse.

For an odd f, the matrix U f(s) V^H is a corner of f([[0, A], [A^H, 0]]). That Hermitian matrix has
the eigenvalues s and -s, and zeros if A is not square. U f(s) V^H is the gradient of a scalar, so
its derivatives are their own adjoints. A wide matrix is taken as its adjoint.
"""

from typing import Any

from .. import _operation as ops
from .differences import second_derivative, triples
from .point import Point
from .rule import Arrays, adjoint, hermitian_part, is_complex
from .scalar_functions import Tables, reciprocal, sign


class _OddFunction:
    """U f(s) V^H, for a tall or square matrix once it has gone through `as_tall`."""

    def __init__(self, point: Point) -> None:
        self.point, self.xp, a = point, point.lib.xp, point.a
        self.is_wide, self.is_square = a.shape[-2] < a.shape[-1], a.shape[-2] == a.shape[-1]
        s, u, vh = point.factors
        u, v = u[..., None, :, :], adjoint(vh)[..., None, :, :]
        self.u, self.v = (v, u) if self.is_wide else (u, v)
        self.s = point.nan_if_failed(s[..., None, :])

    def as_tall(self, x: Any) -> Any:
        return adjoint(x) if self.is_wide else x

    def mirrored(self, x: Any) -> Any:
        """An odd function at all eigenvalues, given its values at s."""
        zero = [] if self.is_square else [self.xp.zeros_like(x[..., :1])]
        return self.xp.concatenate([x, -x, *zero], -1)

    def tabulate(self, tables: Tables) -> None:
        self.triples = triples(self.xp, tables.x, tables.pairs)
        self.scaled = tables.scaled

    def _inside(self, da: Any) -> tuple[Any, Any]:
        """The direction among the eigenvectors of s and -s, and between the zeros and those."""
        concatenate, whole = self.xp.concatenate, self.scaled(self.as_tall(da)) @ self.v
        m = adjoint(self.u) @ whole
        even, odd, rest = hermitian_part(m), m / 2 - adjoint(m) / 2, whole - self.u @ m
        rows = concatenate([even, -odd], -1), concatenate([odd, -even], -1)
        return concatenate(rows, -2), concatenate([rest, -rest], -1)

    def second(self, one: Any, other: Any) -> Any:
        n, ((d, d_rest), (e, e_rest)) = self.s.shape[-1], map(self._inside, (one, other))
        found = second_derivative(self.triples[..., : 2 * n, : 2 * n, : 2 * n], d, e)
        outside = 0
        if not self.is_square:
            through_zero = self.triples[..., : 2 * n, 2 * n, : 2 * n]
            found = found + through_zero * hermitian_part(adjoint(d_rest) @ e_rest)
            outside = (d_rest @ (through_zero * e) + e_rest @ (through_zero * d))[..., :n]
        even, odd = found[..., :n, :n], found[..., n:, :n]
        if not is_complex(odd):
            odd = self.xp.where(self.point.lib.identity(n), 0, odd)
        return self.as_tall((self.u @ (even + odd) + outside) @ adjoint(self.v))


class InverseCurvature:
    """It has the methods of HermitianCurvature."""

    def __init__(self, point: Point) -> None:
        self.function = f = _OddFunction(point)
        f.tabulate(reciprocal(point.lib, f.mirrored(f.s), point.t))

    def change(self, one: Arrays, other: Arrays) -> Arrays:
        return adjoint(self.function.second(one[0], other[0])), None

    def gradient(self, by_results: Arrays, direction: Arrays) -> Arrays:
        return self.function.second(adjoint(by_results[0]), direction[0]), None


class PolarCurvature:
    """It has the same methods. Those of P follow from P = U^H A or A U^H by the product rule."""

    def __init__(self, point: Point) -> None:
        lib, xp, op, a = point.lib, point.lib.xp, point.op, point.a
        self.point, self.side, self.a = point, op.part, a[..., None, :, :]
        self.function = f = _OddFunction(point)
        if op.job == ops.ROTATION:  # The least singular value may count as negative.
            signs = xp.sign((f.u * (point.result @ f.v)).sum(-2))
            f.u, f.s = f.u * signs[..., None, :], f.s * signs
        tolerance = 0 if op.refines else 4 * max(a.shape[-2:]) * lib.epsilon(a)
        tables = sign(lib, f.mirrored(f.s), f.mirrored(xp.ones_like(f.s)), tolerance)
        if not is_complex(a):  # No real direction joins s_k and -s_k, so s_k may be zero.
            index = f.mirrored(lib.array(list(range(1, f.s.shape[-1] + 1))))
            tables.pairs = xp.where(index[:, None] == -index, 0, tables.pairs)
        f.tabulate(tables)

    def _first(self, da: Any) -> Any:
        """The change of U."""
        at = self.point
        return at.lib.apply(at.first_derivative, at.a, at.t, da, at.lib.xp.zeros_like(at.t))[0]

    def _factor(self, u: Any, a: Any) -> Any:
        return a @ adjoint(u) if self.side == ops.LEFT else adjoint(u) @ a

    def _with_factor(self, x: Any, p: Any) -> Any:
        return p @ x if self.side == ops.LEFT else x @ p

    def change(self, one: Arrays, other: Arrays) -> Arrays:
        d, e, factor = one[0], other[0], self._factor
        u = self.function.second(d, e)
        if self.side == ops.NONE:
            return u, None
        p = factor(u, self.a) + factor(self._first(d), e)
        return u, hermitian_part(p + factor(self._first(e), d))

    def gradient(self, by_results: Arrays, direction: Arrays) -> Arrays:
        by_u, d, times = by_results[0], direction[0], self._with_factor
        if self.side == ops.NONE:
            return self.function.second(by_u, d), None
        by_p = hermitian_part(by_results[1])
        found = self.function.second(by_u + times(self.a, by_p), d)
        return found + times(self._first(d), by_p) + self._first(times(d, by_p)), None
