"""An operation with derivatives of its own, and the library that applies it."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager
from typing import Any, ClassVar

from .._operation import Operation

Arrays = Sequence[Any]
RULES: dict[str, type["Rule"]] = {}


class Library(ABC):
    """What the rules need of JAX or PyTorch, beyond the functions that both have in `xp`."""

    xp: Any

    @abstractmethod
    def apply(self, rule: "Rule", *operands: Any) -> Arrays:
        """The outputs of the rule, which the library differentiates as the rule says."""

    @abstractmethod
    def run(self, op: Operation, *operands: Any) -> Arrays:
        """The outputs of a routine of the extension. Only the `value` of a rule may call this."""

    @abstractmethod
    def array(self, x: Any, dtype: Any = None) -> Any:
        """On the CPU, and of this type if one is given."""

    @abstractmethod
    def zeros(self, shape: Sequence[int], dtype: Any) -> Any:
        """On the CPU."""

    @abstractmethod
    def constant(self, x: Any) -> Any:
        """The same numbers, without a derivative."""

    @abstractmethod
    def may_vary(self, x: Any) -> bool:
        """False only if no derivative by x can be asked for."""

    @abstractmethod
    def slope(self, f: Callable[[Any], Any], x: Any, dx: Any) -> tuple[Any, Any]:
        """f(x) and f'(x) dx, for an elementwise function of a real array."""

    @abstractmethod
    def plain_arithmetic(self) -> AbstractContextManager[Any]:
        """Turns off the caller's options that would change the rules, or forbid what they do."""

    def can_find_slopes(self) -> bool:
        return True

    def identity(self, n: int) -> Any:
        """The mask of the diagonal."""
        index = self.array(list(range(n)))
        return index[:, None] == index

    def epsilon(self, x: Any) -> float:
        return float(self.xp.finfo(x.dtype).eps)

    def or_zeros(self, x: Any, like: Any) -> Any:
        return self.xp.zeros_like(like) if x is None else x


class Rule(ABC):
    """All operands and outputs begin with the same axes, those of the stack.

    A change or a gradient is None where it is known to be zero. `backward` is the adjoint of
    `forward` for the inner product Re tr(X^H Y). The libraries call both as they are, so either may
    test the numbers that it gets. Both are differentiated again for the higher derivatives.
    """

    runs_routine: ClassVar[bool] = False  # its value is that of the extension's routine for op

    def __init_subclass__(cls) -> None:
        RULES[cls.__name__] = cls

    # PyTorch 2.5 cannot compile the construction of a dataclass with such a field.
    def __init__(self, op: Operation | None = None) -> None:
        self.op = Operation(0) if op is None else op

    def __repr__(self) -> str:
        return type(self).__name__

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and other.op == self.op

    def __hash__(self) -> int:
        return hash((type(self), self.op))

    @abstractmethod
    def value(self, lib: Library, *operands: Any) -> Arrays: ...

    @abstractmethod
    def forward(self, lib: Library, saved: Arrays, changes: Arrays) -> Arrays:
        """The changes of the outputs. `saved` holds the operands, and then the `kept` outputs."""

    @abstractmethod
    def backward(
        self, lib: Library, saved: Arrays, gradients: Arrays, wanted: Sequence[bool]
    ) -> Arrays:
        """The gradients by the operands. One that is not `wanted` may be None or missing."""

    def kept(self, outputs: Arrays) -> Arrays:
        return ()

    def for_derivative(self) -> "Rule":
        """A rule with the same first outputs, and further ones that spare the derivative work."""
        return self


def is_complex(x: Any) -> bool:
    return "complex" in str(x.dtype)


def adjoint(x: Any) -> Any:
    return x.swapaxes(-1, -2).conj()


def hermitian_part(x: Any) -> Any:
    return x / 2 + adjoint(x) / 2


def total(*terms: Any) -> Any:
    """The sum of the terms that are not None, or None."""
    given = [x for x in terms if x is not None]
    return sum(given[1:], given[0]) if given else None
