"""JACPACK's functions for JAX arrays on the CPU. They work under jit, vmap, grad and jvp.

A derivative is right, or it is NaN or an error. The functions of a matrix have two derivatives,
also at repeated eigenvalues and singular values. A matrix that fails gives NaN, and does not affect
the results of the others. Unless UPLO names a triangle, a function for Hermitian matrices uses the
Hermitian part of its argument.
"""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass, replace
from functools import partial
from typing import TYPE_CHECKING, Any

import jax
import jax.numpy as jnp
from jax.extend.core import Primitive
from jax.interpreters import ad, batching, mlir

from . import _framework, _xla
from ._derivatives.rule import Arrays, Rule
from ._operation import Operation

if TYPE_CHECKING:
    from ._framework import *  # noqa: F403


def _among(present: Sequence[bool], given: Arrays) -> list[Any]:
    """The arrays in the places that are true, and None in the others."""
    items = iter(given)
    return [next(items) if x else None for x in present]


def _is_zero(x: Any) -> bool:
    return isinstance(x, ad.Zero)


def _primitive(name: str, evaluate: Callable[..., Arrays]) -> Primitive:
    """A primitive that is computed by other primitives, but has its own rules."""

    def shapes(*operands: Any, **parameters: Any) -> Any:
        return jax.make_jaxpr(partial(evaluate, **parameters))(*operands).out_avals

    primitive = Primitive(name)
    primitive.multiple_results = True
    primitive.def_impl(evaluate)
    primitive.def_abstract_eval(shapes)
    mlir.register_lowering(primitive, mlir.lower_fun(evaluate))
    return primitive


# ---- The derivative of a rule, which is linear in the changes of the operands ----


@dataclass(frozen=True)
class _Linear:
    """Its arguments are what the rule has saved, and the changes of the operands that vary."""

    rule: Rule
    varies: tuple[bool, ...]
    outputs: tuple[Any, ...]  # the abstract values of the rule's own
    vmaps: tuple[tuple[int | None, ...], ...] = ()  # for each, the axes of what is saved

    def split(self, arguments: Arrays) -> tuple[list[Any], list[Any]]:
        count = len(arguments) - sum(self.varies)
        return list(arguments[:count]), list(arguments[count:])

    def _mapped(self, function: Callable[[Arrays, Arrays], Arrays]) -> Any:
        for axes in self.vmaps:
            function = jax.vmap(function, (list(axes), 0))
        return function

    def forward(self, saved: Arrays, changes: Arrays) -> Arrays:
        def one(saved: Arrays, changes: Arrays) -> Arrays:
            with _library.plain_arithmetic():
                found = self.rule.forward(_library, saved, _among(self.varies, changes))
            pairs = zip(found or [None] * len(self.outputs), self.outputs, strict=True)
            filled = [ad.zeros_like_aval(output) if x is None else x for x, output in pairs]
            return _xla.varying_like(changes[0], filled)

        return list(self._mapped(one)(saved, changes))

    def transposed(self, saved: Arrays, cotangents: Arrays) -> Arrays:
        """JAX's transpose is the adjoint, with its input and its output conjugated."""

        def one(saved: Arrays, cotangents: Arrays) -> Arrays:
            gradients = [None if x is None else x.conj() for x in cotangents]
            with _library.plain_arithmetic():
                found = self.rule.backward(_library, saved, gradients, self.varies)
            return [None if x is None else x.conj() for x in found]

        found = [*self._mapped(one)(saved, cotangents), *[None] * len(self.varies)]
        return [x for x, varies in zip(found, self.varies, strict=False) if varies]


def _change(*arguments: Any, linear: _Linear) -> Arrays:
    return linear.forward(*linear.split(arguments))


def _change_jvp(primals: Arrays, tangents: Arrays, linear: _Linear) -> tuple[Arrays, Arrays]:
    varies = [not _is_zero(x) for x in tangents]

    def change(*moving: Any) -> Arrays:
        given = zip(_among(varies, moving), primals, strict=True)
        return _change(*(fixed if x is None else x for x, fixed in given), linear=linear)

    moving = [[x for x, v in zip(xs, varies, strict=True) if v] for xs in (primals, tangents)]
    found: tuple[Arrays, Arrays] = jax.jvp(change, moving[0], moving[1])
    return found


def _change_transpose(cotangents: Arrays, *arguments: Any, linear: _Linear) -> Arrays:
    saved, changes = linear.split(arguments)
    if all(map(_is_zero, cotangents)):
        return [None] * len(arguments)
    found = linear.transposed(saved, [None if _is_zero(x) else x for x in cotangents])
    wanted = map(ad.is_undefined_primal, changes)
    return [None] * len(saved) + [x if w else None for x, w in zip(found, wanted, strict=True)]


def _change_vmap(arguments: Arrays, axes: Sequence[Any], linear: _Linear) -> tuple[Any, Any]:
    """What is saved is not copied for each direction, so a Jacobian finds its coefficients once."""
    (saved, _), (own, _) = linear.split(arguments), linear.split(axes)
    changes = linear.split(_xla.alike(_framework.batched(jnp, arguments, axes)))[1]
    mapped = replace(linear, vmaps=(*linear.vmaps, tuple(own)))
    outputs = _changes.bind(*saved, *changes, linear=mapped)
    return outputs, [0] * len(outputs)


_changes = _primitive("jacpack_change", _change)
ad.primitive_jvps[_changes] = _change_jvp
ad.primitive_transposes[_changes] = _change_transpose
batching.primitive_batchers[_changes] = _change_vmap


# ---- A rule ----


def _value(*operands: Any, rule: Rule) -> Arrays:
    with nullcontext() if rule.runs_routine else _library.plain_arithmetic():
        return _xla.varying_like(operands[0], rule.value(_library, *operands))


def _value_jvp(primals: Arrays, tangents: Arrays, rule: Rule) -> tuple[Arrays, Arrays]:
    full = rule.for_derivative()
    outputs = _values.bind(*primals, rule=full)
    count = len(outputs if full is rule else jax.eval_shape(partial(_value, rule=rule), *primals))
    varies = tuple(not _is_zero(x) for x in tangents)
    linear = _Linear(full, varies, tuple(map(jax.typeof, outputs)))
    changes = [x for x in tangents if not _is_zero(x)]
    found = _changes.bind(*primals, *full.kept(outputs), *changes, linear=linear)
    return outputs[:count], found[:count]


def _value_vmap(operands: Arrays, axes: Sequence[Any], rule: Rule) -> tuple[Any, Any]:
    outputs = _library.apply(rule, *_framework.batched(jnp, operands, axes))
    return outputs, [0] * len(outputs)


_values = _primitive("jacpack", _value)
ad.primitive_jvps[_values] = _value_jvp
batching.primitive_batchers[_values] = _value_vmap


class _Jax(_framework.Framework):
    xp = jnp

    def apply(self, rule: Rule, *operands: Any) -> Arrays:
        return list(_values.bind(*_xla.alike(operands), rule=rule))

    def run(self, op: Operation, *operands: Any) -> Arrays:
        return _xla.run(op, *operands)

    def array(self, x: Any, dtype: Any = None) -> Any:
        return jnp.asarray(x, dtype)

    def zeros(self, shape: Sequence[int], dtype: Any) -> Any:
        return jnp.zeros(shape, dtype)

    def constant(self, x: Any) -> Any:
        return jax.lax.stop_gradient(x)

    def may_vary(self, x: Any) -> bool:
        return isinstance(x, jax.core.Tracer)

    def slope(self, f: Callable[[Any], Any], x: Any, dx: Any) -> tuple[Any, Any]:
        value, change = jax.jvp(f, [x], _xla.varying_like(x, [dx]))
        return value, change

    @contextmanager
    def plain_arithmetic(self) -> Iterator[None]:
        with (
            jax.numpy_rank_promotion("allow"),
            jax.numpy_dtype_promotion("standard"),
            jax.debug_nans(False),
            jax.debug_infs(False),
        ):
            yield

    def _alike(self, arrays: list[Any]) -> list[Any]:
        return list(_xla.alike(arrays))

    def _default_type(self) -> Any:
        return jnp.result_type(float)

    def _is_complex(self, x: Any) -> bool:
        return bool(jnp.iscomplexobj(jnp.asarray(x)))

    def _placed(self, a: Any, t: Any = None) -> Any:
        return _xla.whole_matrices(a) if t is None else _xla.split_like(a, t)


_library = _Jax()
globals().update(_library.public_functions())
