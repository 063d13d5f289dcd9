"""JACPACK's functions for PyTorch tensors on the CPU, under autograd, torch.func and compile.

A derivative is right, or it is NaN or an error. The functions of a matrix have two derivatives,
also at repeated eigenvalues and singular values. A matrix that fails gives NaN, and does not affect
the results of the others. Unless UPLO names a triangle, a function for Hermitian matrices uses the
Hermitian part of its argument.
"""

from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager, nullcontext
from functools import partial
from typing import TYPE_CHECKING, Any

import torch
from torch.autograd import forward_ad

from . import _batch, _framework, _quick
from . import _operation as ops
from ._derivatives.functions import Derivative, Function
from ._derivatives.pencils import factors_of
from ._derivatives.rule import RULES, Arrays, Rule
from ._eager import is_unwatched
from ._operation import Operation
from ._options import optional_triangle

if TYPE_CHECKING:
    from ._framework import *  # noqa: F403


# ---- A rule under autograd ----


def _as_text(rule: Rule) -> str:
    """An operator takes no objects, and torch.func would flatten a tuple."""
    return " ".join([type(rule).__name__, *[str(int(x)) for x in rule.op]])


def _from_text(text: str) -> Rule:
    name, *fields = text.split()
    return RULES[name](Operation(*map(int, fields)))


def _is_batched(x: Any) -> bool:
    return x is not None and bool(torch._C._functorch.is_legacy_batchedtensor(x))


def _in_stack(method: Callable[[Arrays, Arrays], Arrays], saved: Arrays, linear: Arrays) -> Arrays:
    """Runs `forward` or `backward` of a rule. torch.autograd.functional vectorizes with an older
    vmap, which knows few operations and would hide the graph. Its axes join those of the stack."""
    level = 0
    while not torch.compiler.is_compiling() and any(map(_is_batched, [*saved, *linear])):
        level += 1
        given = [
            None if x is None else torch._remove_batch_dim(x, level, 1, 0)
            for x in (*saved, *linear)
        ]
        size = max(len(x) for x in given if x is not None)
        whole = [None if x is None else x.expand(size, *x.shape[1:]) for x in given]
        saved, linear = whole[: len(saved)], whole[len(saved) :]
    with _library.plain_arithmetic():
        found = method(saved, linear)
    for own in range(level, 0, -1):
        found = [None if x is None else _with_batch(x, own) for x in found]
    return found


def _with_batch(x: Any, level: int) -> Any:
    return x[0] if len(x) == 1 else torch._add_batch_dim(x, 0, level)


class _Differentiable(torch.autograd.Function):
    @staticmethod
    def forward(text: str, *operands: Any) -> Any:
        """A trace must record an operator that brings this rule with it."""
        rule = _from_text(text)
        if rule.runs_routine:
            return tuple(rule.value(_library, *operands))
        with torch._C._AutoDispatchBelowAutograd():
            return tuple(torch.ops.jacpack.apply.default(text, list(operands)))

    @staticmethod
    def setup_context(ctx: Any, inputs: Any, output: Any) -> None:
        ctx.rule = _from_text(inputs[0])
        ctx.outputs = [(x.shape, x.dtype) for x in output]
        saved = *inputs[1:], *ctx.rule.kept(output)
        ctx.save_for_backward(*saved)
        ctx.save_for_forward(*saved)
        ctx.set_materialize_grads(False)

    @staticmethod
    def backward(ctx: Any, *gradients: Any) -> Any:
        wanted = ctx.needs_input_grad[1:]
        found: Arrays = ()
        if any(x is not None for x in gradients):
            method = partial(ctx.rule.backward, _library, wanted=wanted)
            found = _in_stack(method, ctx.saved_tensors, gradients)
        found = *found, *[None] * len(wanted)
        return None, *(
            x if is_wanted else None for x, is_wanted in zip(found, wanted, strict=False)
        )

    @staticmethod
    def jvp(ctx: Any, *tangents: Any) -> Any:
        """PyTorch turns forward mode off here, which would hide the rule from an outer jvp."""
        with forward_ad._set_fwd_grad_enabled(True):
            saved = [forward_ad.unpack_dual(x, level=0).primal for x in ctx.saved_tensors]
            found = _in_stack(partial(ctx.rule.forward, _library), saved, tangents[1:])
            return tuple(
                _library.zeros(shape, dtype) if x is None else x
                for x, (shape, dtype) in zip(
                    found or [None] * len(ctx.outputs), ctx.outputs, strict=True
                )
            )

    @staticmethod
    def vmap(info: Any, axes: Any, text: str, *operands: Any) -> Any:
        return _apply(text, *_framework.batched(torch, operands, axes[1:])), 0


def _apply(text: str, *operands: Any) -> Arrays:
    outputs: Arrays = _Differentiable.apply(text, *operands)
    return outputs


torch.compiler.allow_in_graph(_apply)  # to trace into it would lose the rules


# ---- The operators, which an exported program calls ----


def _allocate(operands: Arrays, fields: Sequence[int]) -> list[Any]:
    a = operands[0]
    shapes = ops.output_shapes(Operation(*fields), *(tuple(x.shape) for x in operands[:2]))
    types = a.dtype.to_real(), a.dtype.to_complex(), a.dtype
    return [a.new_empty(shape, dtype=types[kind]) for shape, kind in shapes]


def _perform(operands: Arrays, fields: Sequence[int]) -> list[Any]:
    outputs = _allocate(operands, fields)
    arrays = [x.contiguous().numpy(force=True) for x in (*operands, *outputs)]
    _batch.operate(Operation(*fields), *arrays, None)
    return outputs


def _perform_with_rule(operands: Arrays, fields: Sequence[int]) -> list[Any]:
    op, (a, *others) = Operation(*map(int, fields)), operands
    if not op.decomposes:  # An earlier release may have exported one t for all matrices.
        t, rule = others.pop(0), Function(op) if op.mode == ops.VALUE else Derivative(op)
        return list(_apply(_as_text(rule), a, t.expand(*a.shape[:-2], *t.shape[-2:]), *others))
    factors = factors_of(_library, op, *operands)
    empty = ops.output_shapes(op, a.shape)[len(factors) :]
    return [*factors, *(a.new_empty(shape) for shape, _ in empty)]


def _value(text: str, operands: Arrays) -> list[Any]:
    """The outputs of an operator share no memory with its operands, and are contiguous. Under a
    dispatch mode, PyTorch would ignore the complex conjugations in here."""
    with torch._C._SetExcludeDispatchKeyGuard(torch._C.DispatchKey.Conjugate, False):
        outputs = _from_text(text).value(_library, *operands)
        return [(x.clone() if any(x is y for y in operands) else x).contiguous() for x in outputs]


def _value_with_rule(text: str, operands: Arrays) -> list[Any]:
    return list(_apply(text, *operands))


_operators = torch.library.Library("jacpack", "FRAGMENT")


def _define(schema: str, compute: Any, shapes: Any, with_rule: Any) -> None:
    """torch.func must meet the rule before it takes a call apart, so the rule has its key too."""
    name = _operators.define(schema, tags=[torch.Tag.pt2_compliant_tag])
    _operators.impl(name, compute, "CPU")
    _operators.impl(name, with_rule, "Autograd")
    _operators.impl(name, with_rule, "FuncTorchDynamicLayerFrontMode")
    torch.library.register_fake(f"jacpack::{name}", shapes, lib=_operators)


_define(
    "operate(Tensor[] operands, SymInt[] fields) -> Tensor[]",
    _perform,
    _allocate,
    _perform_with_rule,
)
_define("apply(str rule, Tensor[] operands) -> Tensor[]", _value, _value, _value_with_rule)


# ---- The library ----


def _as_number(x: Any) -> Any:
    """The number in a tensor that is nothing more than that number. Anything else is unchanged."""
    return x.item() if isinstance(x, torch.Tensor) and is_unwatched(x) and x.ndim == 0 else x


def _is_tracing_without_dynamo() -> bool:
    return bool(torch.compiler.is_compiling() and not torch.compiler.is_dynamo_compiling())


def _slope_in_reverse(f: Callable[[Any], Any], x: Any, dx: Any) -> tuple[Any, Any]:
    value, pull = torch.func.vjp(f, x)
    if not value.is_complex():
        return value, pull(dx)[0]
    return value, torch.complex(pull(dx + 0j)[0], pull(1j * dx)[0])


class _Torch(_framework.Framework):
    xp = torch

    def apply(self, rule: Rule, *operands: Any) -> Arrays:
        if all([is_unwatched(x) for x in operands]):  # noqa: C419
            return rule.value(self, *operands)
        return _apply(_as_text(rule), *operands)

    def run(self, op: Operation, *operands: Any) -> Arrays:
        if all(map(is_unwatched, operands)):
            return _perform(operands, op)
        with torch._C._AutoDispatchBelowAutograd():
            outputs: Arrays = torch.ops.jacpack.operate.default(list(operands), list(op))
        return outputs

    def array(self, x: Any, dtype: Any = None) -> Any:
        if isinstance(x, (list, tuple)) and any(map(torch.is_tensor, x)):
            raise TypeError("a list of tensors would lose its gradient: use torch.stack")
        if isinstance(x, torch.Tensor) and not x.is_cpu:
            raise NotImplementedError(_framework.not_on_the_cpu(x.device))
        return torch.as_tensor(x, dtype=dtype, device="cpu")

    def zeros(self, shape: Sequence[int], dtype: Any) -> Any:
        return torch.zeros(shape, dtype=dtype, device="cpu")

    def constant(self, x: Any) -> Any:
        return x.detach()

    def may_vary(self, x: Any) -> bool:
        return not is_unwatched(x)

    def plain_arithmetic(self) -> AbstractContextManager[Any]:
        is_on = torch.is_autocast_enabled("cpu")
        context: AbstractContextManager[Any] = (
            torch.autocast("cpu", enabled=False) if is_on else nullcontext()
        )
        return context

    def can_find_slopes(self) -> bool:
        """An exported program cannot hold a transform of torch.func."""
        return not getattr(torch.compiler, "is_exporting", _is_tracing_without_dynamo)()

    def slope(self, f: Callable[[Any], Any], x: Any, dx: Any) -> tuple[Any, Any]:
        """Forward mode cannot run inside a dual_level, nor reverse mode in a checkpoint."""
        if forward_ad._current_level >= 0 and not torch._functorch.eager_transforms.JVP_NESTING:
            return _slope_in_reverse(f, x, dx)
        value, change = torch.func.jvp(f, (x,), (dx,))
        return value, change

    def _default_type(self) -> Any:
        return torch.get_default_dtype()

    def _is_complex(self, x: Any) -> bool:
        if isinstance(x, (int, float, complex)):
            return isinstance(x, complex)
        return bool(self.array(x).is_complex())

    def _quickly(
        self, op: Operation, a: Any, uplo: str | None, parameters: tuple[Any, ...]
    ) -> list[Any] | None:
        if not is_unwatched(a) or a.ndim != 2 or not _quick.is_small(a.shape):
            return None
        # The copy resolves the conjugate and negative bits. It also leaves the caller's tensor
        # resizable, which a tensor that has shared its memory with NumPy is not.
        matrix = a.clone().numpy()
        numbers = tuple(map(_as_number, parameters))
        outputs = _quick.operate(op, matrix, numbers, optional_triangle(uplo))
        return outputs and list(map(torch.from_numpy, outputs))


_library = _Torch()
globals().update(_library.public_functions())
