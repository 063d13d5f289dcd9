"""The generalized problems of types 2 and 3 have the derivatives of an equivalent one of type 1."""

from typing import Any

from .. import _operation as ops
from .._operation import Operation
from .decompositions import Decomposition, with_witness
from .functions import Function
from .rule import Arrays, Library, hermitian_part


class SolvedPencil(Decomposition):
    """(a, b, w, z) -> (witness, w, z), for constants w and z that solve a z = w b z."""

    runs_routine = False
    constants = 2

    def value(self, lib: Library, *operands: Any) -> Arrays:
        return with_witness(lib, *operands[2:])


def _inverse(lib: Library, b: Any) -> Any:
    power = Function(Operation(ops.HEFUNJ, ops.POWER, ops.MEAN))
    return lib.apply(power, b, lib.zeros((*b.shape[:-2], 1, 1), b.dtype) - 1)[0].squeeze(-3)


def factors_of(lib: Library, op: Operation, *matrices: Any) -> Arrays:
    """The outputs that any decomposition is asked for, with their derivatives."""
    rule = Decomposition(op)
    if op.variant < 2 or not any([lib.may_vary(x) for x in matrices]):  # noqa: C419
        return lib.apply(rule, *matrices)[1:]
    full = rule.for_derivative()
    factors = lib.apply(full, *[lib.constant(x) for x in matrices])[1:]
    a, b = [hermitian_part(x) for x in matrices]
    equivalent = (b @ a @ b, b) if op.variant == 2 else (a, _inverse(lib, b))
    return lib.apply(SolvedPencil(full.op), *equivalent, *factors)[1 : 2 + (full is rule)]
