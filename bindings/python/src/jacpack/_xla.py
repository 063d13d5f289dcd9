"""A routine of the extension as a custom call of XLA, on one device or on each device of a mesh."""

from collections.abc import Sequence
from functools import partial
from importlib import import_module
from typing import Any

import jax
import jax.numpy as jnp
import numpy as np
from jax.extend.core import Primitive
from jax.extend.mlir import ir
from jax.interpreters import mlir
from jax.sharding import NamedSharding, PartitionSpec

from . import _batch
from . import _operation as ops
from ._framework import not_on_the_cpu
from ._operation import Operation

jax.ffi.register_ffi_target("jacpack", _batch.xla_handler(), platform="cpu")
jax.ffi.register_ffi_target_as_batch_partitionable("jacpack")

# ---- How the arrays lie on the devices ----


def _varying_axes(x: Any) -> frozenset[Any]:
    """The axes of a shard_map along which the array differs between the devices."""
    kind = jax.typeof(x)
    return frozenset(kind.mat.varying if hasattr(kind, "mat") else getattr(kind, "vma", ()))


def _split_axes(x: Any) -> tuple[Any, ...]:
    """For each axis of the array, the explicit axes of the mesh that split it, or None."""
    spec = tuple(jax.typeof(x).sharding.spec)
    return *spec, *[None] * (x.ndim - len(spec))


def _split(x: Any, axes: Sequence[Any], like: Any) -> Any:
    """The array on the mesh of another, with these leading axes split and no others."""
    wanted = (*axes, *[None] * (x.ndim - len(axes)))
    if _split_axes(x) == wanted:
        return x
    has_it = hasattr(jax.sharding, "reshard")
    home: Any = jax.sharding if has_it else import_module("jax.experimental.shard")
    return home.reshard(x, NamedSharding(jax.typeof(like).sharding.mesh, PartitionSpec(*wanted)))


def _varying(x: Any, axes: frozenset[Any]) -> Any:
    missing = tuple(axes - _varying_axes(x))
    lax: Any = jax.lax
    if not missing:
        return x
    return lax.pcast(x, missing, to="varying") if hasattr(lax, "pcast") else lax.pvary(x, missing)


def varying_like(x: Any, arrays: Sequence[Any]) -> list[Any]:
    """In JAX 0.6.0, the result of zeros_like does not vary like its argument."""
    return [_varying(array, _varying_axes(x)) for array in arrays]


def whole_matrices(a: Any) -> Any:
    """Only the axes of the stack stay split."""
    return _split(a, _split_axes(a)[:-2], a)


def split_like(a: Any, t: Any) -> Any:
    """If the parameters are split, each device gets a copy of the matrix for each of its own."""
    if not any(_split_axes(t)):
        return a
    return jnp.where(jnp.ones_like(t[..., :1, None], bool), a, a)


def alike(operands: Sequence[Any]) -> Sequence[Any]:
    """Make all operands lie on the devices in the same way.

    The gradient with respect to an array that all devices share must be summed over the devices.
    JAX does this only where one of its own operations spreads that array.
    """
    varying = frozenset[Any]().union(*map(_varying_axes, operands))
    operands = [_varying(x, varying) for x in operands]
    split = [x for x in operands if any(_split_axes(x))]
    if not split:
        return operands
    axes = [
        next(filter(None, names), None) for names in zip(*map(_split_axes, split), strict=False)
    ]
    while axes and axes[-1] is None:
        axes.pop()
    return [_split(x, axes, split[0]) for x in operands]


# ---- The call ----


def _shapes(*operands: Any, op: Operation) -> Any:
    """The outputs lie on the devices like the matrices."""
    a = operands[0]
    types = np.finfo(a.dtype).dtype, np.promote_types(a.dtype, np.complex64), a.dtype
    stack = tuple(a.sharding.spec)[: a.ndim - 2]
    return [
        a.update(
            shape=shape,
            dtype=types[kind],
            weak_type=False,
            sharding=NamedSharding(a.sharding.mesh, PartitionSpec(*stack)),
        )
        for shape, kind in ops.output_shapes(op, *(x.shape for x in operands[:2]))
    ]


def _sharding_rule(context: Any, stack: int) -> Any:
    """Tells the partitioner that the arrays share the axes of the stack, and no others."""
    sizes = list(context.avals_in[0].shape[:stack])

    def name(index: int) -> str:
        return "ijklmnopqrstuvwxyz"[index] if index < 18 else f"z_{index - 17}"

    def axes_of(x: Any) -> str:
        own = range(len(sizes), len(sizes) + x.ndim - stack)
        sizes.extend(x.shape[stack:])
        return f"[{', '.join(map(name, [*range(stack), *own]))}]"

    given, found = (", ".join(map(axes_of, xs)) for xs in (context.avals_in, context.avals_out))
    factors = ", ".join(f"{name(k)}={size}" for k, size in enumerate(sizes))
    return ir.Attribute.parse(f"#sdy.op_sharding_rule<({given})->({found}) {{{factors}}}, custom>")


def _lower(context: Any, *operands: Any, op: Operation) -> Any:
    stack, attributes = context.avals_in[0].ndim - 2, {}
    if stack and all(isinstance(size, int) for x in context.avals_in for size in x.shape):
        attributes["mhlo.frontend_attributes"] = ir.Attribute.parse(
            f'{{num_batch_dims = "{stack}"}}'
        )
        if getattr(jax.config, "jax_use_shardy_partitioner", True):
            attributes["sdy.sharding_rule"] = _sharding_rule(context, stack)
    lowering = jax.ffi.ffi_lowering("jacpack", extra_attributes=attributes)
    return lowering(context, *operands, operation=np.array(op, np.int64))


def _refuse(context: Any, *operands: Any, op: Operation) -> Any:
    raise NotImplementedError(not_on_the_cpu(", ".join(context.module_context.platforms)))


_call = Primitive("jacpack_call")
_call.multiple_results = True


def run(op: Operation, *operands: Any) -> list[Any]:
    return list(_call.bind(*operands, op=op))


@partial(jax.jit, static_argnames="op")
def _compiled(*operands: Any, op: Operation) -> Any:
    return run(op, *operands)


def _eagerly(*operands: Any, op: Operation) -> Any:
    with jax.disable_jit(False):
        return _compiled(*operands, op=op)


_call.def_impl(_eagerly)
_call.def_abstract_eval(_shapes)
mlir.register_lowering(_call, _refuse)
mlir.register_lowering(_call, _lower, platform="cpu")
