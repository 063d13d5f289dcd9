"""The second derivative of Z f(w) Z^H, by the matrix and the parameters of f.

In the basis of the eigenvectors, its entry (i, j) along the directions D and E is the sum over k of
f[w_i, w_k, w_j] (D_ik E_kj + E_ik D_kj) (Daleckii and Krein; Bhatia, Matrix Analysis, V.3).
"""

import math
from typing import Any

from .differences import second_derivative, triples
from .eigenpairs import Pairs
from .point import Point
from .rule import Arrays, adjoint, hermitian_part, is_complex, total
from .scalar_functions import of_hermitian


class HermitianCurvature:
    """A direction is a pair (da, dt), as FORWARD takes it."""

    def __init__(self, point: Point) -> None:
        self.lib = lib = point.lib
        w, z = point.factors[0][..., None, :], point.factors[1]
        error = Pairs(lib, point.solver, w, z, point.a).error()
        self.tables = of_hermitian(lib, point.op.job, point.nan_if_failed(w), error, point.t)
        self.tables.per_unit = point.nan_if_failed(self.tables.per_unit)
        self.z, self.triples = z[..., None, :, :], triples(lib.xp, self.tables.x, self.tables.pairs)

    def _inside(self, x: Any) -> Any:
        return adjoint(self.z) @ x @ self.z

    def _outside(self, x: Any) -> Any:
        return self.z @ x @ adjoint(self.z)

    def _times(self, table: Any, *factors: Any) -> Any:
        """A parameter that does not change needs no derivative, and may have none."""
        for factor in factors:
            is_idle = (factor == 0) & ~self.lib.xp.isfinite(table)
            table = self.lib.xp.where(is_idle, 0, table)
        return math.prod(factors, start=table)

    def _mixed(self, dt: Any) -> Any:
        terms = (self._times(x, dt[..., k, None, None]) for k, x in enumerate(self.tables.mixed))
        return total(*terms)

    def _diagonal(self, x: Any) -> Any:
        return self.lib.xp.where(self.lib.identity(x.shape[-1]), x[..., None], 0)

    def change(self, one: Arrays, other: Arrays) -> Arrays:
        (d, dt), (e, et) = ((self._inside(hermitian_part(x)), t) for x, t in (one, other))
        found = second_derivative(self.triples, self.tables.scaled(d), self.tables.scaled(e))
        if self.tables.mixed:
            found = found + self._mixed(dt) * e + self._mixed(et) * d
        if self.tables.twice is not None:
            found = found + self._diagonal(self._times(self.tables.twice, dt[..., :1], et[..., :1]))
        return self._outside(found), None

    def gradient(self, by_results: Arrays, direction: Arrays) -> Arrays:
        """The adjoint of `change` as a function of one direction, with the other one given."""
        xp, tables, (da, dt) = self.lib.xp, self.tables, direction
        g, d = self._inside(by_results[0]), self._inside(hermitian_part(da))
        by_a = second_derivative(self.triples.conj(), tables.scaled(g), tables.scaled(d))
        if not tables.mixed:
            return hermitian_part(self._outside(by_a)), None
        by_a = by_a + self._mixed(dt).conj() * g
        terms = [table * d for table in tables.mixed]
        if tables.twice is not None:
            terms[0] = terms[0] + self._diagonal(self._times(tables.twice, dt[..., :1]))
        terms += [xp.zeros_like(d)] * (dt.shape[-1] - len(terms))
        by_t = xp.stack([(x.conj() * g).sum((-2, -1)) for x in terms], -1)
        if is_complex(by_t) and not is_complex(tables.pairs):
            by_t = self.lib.array(by_t.real, by_t.dtype)
        return hermitian_part(self._outside(by_a)), by_t
