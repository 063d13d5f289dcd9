"""The five problems, each with matrices of its kind and the identities of its result."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
import pytest
from matrices import (
    adjoint,
    assert_eig,
    assert_eig_symmetric,
    assert_eigh,
    assert_svd,
    assert_takagi,
    random,
    transpose,
)

import jacpack


class Problem(NamedTuple):
    solve: Callable
    flip: Callable  # a = flip(a)
    check: Callable

    def sample(self, shape, dtype=complex, seed=1):
        a = random(shape, dtype, seed)
        return a + self.flip(a)

    def values(self, result):
        return result[self.solve is jacpack.svd]

    def vectors(self, result):
        """Each set of vectors, as columns."""
        return [result.U, adjoint(result.Vh)] if self.solve is jacpack.svd else [result[1]]

    def start(self, result):
        return tuple(result) if self.solve is jacpack.svd else result[1]


PROBLEMS = [
    Problem(jacpack.eigh, adjoint, assert_eigh),
    Problem(jacpack.takagi, transpose, assert_takagi),
    Problem(jacpack.svd, np.copy, assert_svd),
    Problem(jacpack.eig_symmetric, transpose, assert_eig_symmetric),
    Problem(jacpack.eig, np.copy, assert_eig),
]
every_problem = pytest.mark.parametrize("problem", PROBLEMS, ids=lambda p: p.solve.__name__)


def part(result, index):
    """The result for some matrices of the stack."""
    return type(result)(*(x[index] for x in result))
