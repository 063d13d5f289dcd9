"""What a second derivative knows of the point at which it is taken."""

import math
from dataclasses import dataclass
from typing import Any

from .._operation import Operation
from .rule import Arrays, Library, Rule


@dataclass(frozen=True)
class Point:
    lib: Library
    op: Operation
    a: Any
    t: Any
    result: Any  # the first output of the function
    solver: Operation
    factors: Arrays  # the outputs of the solver
    first_derivative: Rule

    def nan_if_failed(self, x: Any) -> Any:
        """The last two axes of x are those of the results, and one more."""
        xp = self.lib.xp
        return xp.where(xp.isnan(self.result[..., :1, 0]), math.nan, x)
