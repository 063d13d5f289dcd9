"""The rules of the built-in functions of a matrix. _operation.py describes their operands.

The extension computes the values and the first derivatives. The second derivatives are those of
hermitian_curvature.py and singular_curvature.py.
"""

from collections.abc import Sequence
from typing import Any

from .. import _operation as ops
from .decompositions import Decomposition
from .guards import without_derivative
from .hermitian_curvature import HermitianCurvature
from .point import Point
from .rule import Arrays, Library, Rule, total
from .singular_curvature import InverseCurvature, PolarCurvature


def _directions(lib: Library, a: Any, t: Any, da: Any, dt: Any) -> Arrays:
    """The changes of a and t as FORWARD takes them."""
    each = (*t.shape[:-1], *a.shape[-2:])
    return lib.xp.broadcast_to(lib.or_zeros(da, a)[..., None, :, :], each), lib.or_zeros(dt, t)


def _sum_over_results(by_a: Any, by_t: Any) -> Arrays:
    return by_a.squeeze(-3) if by_a.shape[-3] == 1 else by_a.sum(-3), by_t


class Function(Rule):
    """(a, t) -> (first, second)"""

    runs_routine = True

    def value(self, lib: Library, *operands: Any) -> Arrays:
        return lib.run(self.op, *operands)

    def forward(self, lib: Library, saved: Arrays, changes: Arrays) -> Arrays:
        rule = Derivative(self.op._replace(mode=ops.FORWARD))
        return lib.apply(rule, *saved, *_directions(lib, *saved, *changes))

    def backward(
        self, lib: Library, saved: Arrays, gradients: Arrays, wanted: Sequence[bool]
    ) -> Arrays:
        rule = Derivative(self.op._replace(mode=ops.BACKWARD))
        return _sum_over_results(*lib.apply(rule, *saved, *rule.filled(lib, saved, gradients)))


class Derivative(Rule):
    """(a, t, da, dt) -> (dfirst, dsecond), or its adjoint."""

    runs_routine = True

    def value(self, lib: Library, *operands: Any) -> Arrays:
        return lib.run(self.op, *operands)

    def filled(self, lib: Library, saved: Arrays, linear: Arrays) -> Arrays:
        """The last two operands, with zeros in place of None."""
        if self.op.mode == ops.FORWARD:
            zeros = _directions(lib, saved[0], saved[1], None, None)
        else:
            a, t = saved[:2]
            shapes = ops.output_shapes(self.op._replace(mode=ops.VALUE), a.shape, t.shape)
            zeros = [lib.zeros(shape, a.dtype) for shape, _ in shapes]
        return [zero if x is None else x for x, zero in zip(linear, zeros, strict=True)]

    def _plainly(self, lib: Library, saved: Arrays, linear: Arrays) -> Arrays:
        return lib.apply(self, *saved[:2], *linear)

    def _keeping_rank(self, lib: Library, saved: Arrays, linear: Arrays) -> Arrays:
        """The second change of a singular matrix leaves its range, even if the rank stays. For a
        root that term is infinite, and cancels against the curvature. Both leave it out. BACKWARD
        does so, and is otherwise the same map."""
        if self.op.mode != ops.FORWARD or not self.op.is_power:
            return self._plainly(lib, saved, linear)
        (da, dt), other = linear, Derivative(self.op._replace(mode=ops.BACKWARD))
        by_t, nothing = self._plainly(lib, saved, (lib.xp.zeros_like(da), dt))
        return by_t + lib.apply(other, *saved[:2], da, nothing)[0], nothing

    def _curvature(self, lib: Library, saved: Arrays) -> Any:
        if self.op.routine not in _CURVATURES:
            raise NotImplementedError("jacpack has no second derivatives of logmu")
        op, (a, t) = (
            self.op._replace(mode=ops.VALUE),
            (without_derivative(lib, x) for x in saved[:2]),
        )
        routine, job = (
            (ops.HEEVJ, ops.VECTORS) if op.routine == ops.HEFUNJ else (ops.GESVJ2, ops.THIN)
        )
        solver = op._replace(routine=routine, job=job, results=1)
        result, factors = lib.apply(Function(op), a, t)[0], lib.apply(Decomposition(solver), a)[1:]
        first = Derivative(op._replace(mode=ops.FORWARD))
        return _CURVATURES[op.routine](Point(lib, op, a, t, result, solver, factors, first))

    def forward(self, lib: Library, saved: Arrays, changes: Arrays) -> Arrays:
        found: Arrays = None, None
        if any(x is not None for x in changes[2:]):
            linear = self.filled(lib, saved, changes[2:])
            apply = self._keeping_rank if changes[0] is not None else self._plainly
            found = apply(lib, saved, linear)
        if all(x is None for x in changes[:2]) or 0 in saved[0].shape[-2:]:
            return found
        curvature = self._curvature(lib, saved)
        method = curvature.change if self.op.mode == ops.FORWARD else curvature.gradient
        second = method(saved[2:], _directions(lib, *saved[:2], *changes[:2]))
        return list(map(total, found, second))

    def backward(
        self, lib: Library, saved: Arrays, gradients: Arrays, wanted: Sequence[bool]
    ) -> Arrays:
        is_forward = self.op.mode == ops.FORWARD
        other = Derivative(self.op._replace(mode=ops.BACKWARD if is_forward else ops.FORWARD))
        gradients = other.filled(lib, saved, gradients)
        by_linear = lib.apply(other, *saved[:2], *gradients) if any(wanted[2:]) else (None, None)
        if not any(wanted[:2]) or 0 in saved[0].shape[-2:]:
            return None, None, *by_linear
        by_results, direction = (gradients, saved[2:]) if is_forward else (saved[2:], gradients)
        second = self._curvature(lib, saved).gradient(by_results, direction)
        return *_sum_over_results(*second), *by_linear


_CURVATURES = {
    ops.HEFUNJ: HermitianCurvature,
    ops.GEPOLJ: PolarCurvature,
    ops.GEPINJ: InverseCurvature,
}
