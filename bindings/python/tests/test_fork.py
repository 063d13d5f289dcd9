"""multiprocessing forks on Linux, and a child inherits none of its parent's threads."""

import multiprocessing

import pytest
from matrices import assert_identical, random

import jacpack


def factor_on_threads():
    return tuple(jacpack.takagi(random((20_000, 4, 4)), threads=2))


@pytest.mark.skipif("fork" not in multiprocessing.get_all_start_methods(), reason="needs fork")
@pytest.mark.filterwarnings("ignore:.*use of fork:DeprecationWarning")  # NumPy's BLAS has threads
def test_a_child_finishes_its_batch_after_the_parent_ran_one():
    expected = factor_on_threads()
    with multiprocessing.get_context("fork").Pool(1) as pool:
        result = pool.apply_async(factor_on_threads).get(timeout=60)
    assert_identical(result, expected)
