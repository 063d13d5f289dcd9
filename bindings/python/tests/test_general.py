"""eig of real matrices, and its left vectors."""

import numpy as np
import pytest
import scipy.linalg
from matrices import adjoint, assert_eig, assert_identical, random

import jacpack

ORDERS = [None, "ascending", "descending", "magnitude", "natural"]


def assert_paired(w, *vectors):
    first, second = np.flatnonzero(w.imag > 0), np.flatnonzero(w.imag < 0)
    np.testing.assert_array_equal(first + 1, second)
    for x in w, *vectors:
        np.testing.assert_array_equal(x[..., first], x[..., second].conj())
        assert not x[..., w.imag == 0].imag.any()


@pytest.mark.parametrize("order", ORDERS)
@pytest.mark.parametrize("precision", ["double", "single"])
@pytest.mark.parametrize("n", [1, 2, 3, 8, 21])
def test_a_real_matrix_has_exact_pairs(n, precision, order):
    a = random((10, n, n), np.float32 if precision == "single" else float)
    w, vl, vr = jacpack.eig(a, left=True, order=order, precision=precision)
    assert_eig(a, w, vr)
    assert_eig(adjoint(a), w.conj(), vl)
    for result in zip(w, vl, vr, strict=True):
        assert_paired(*result)


@pytest.mark.parametrize("order", ORDERS)
def test_pairs_that_tie_stay_together(order):
    turn = np.array([[0, -1], [1, 0]])
    a = scipy.linalg.block_diag(turn, 0, 2 * turn, turn, 1)
    w, v = jacpack.eig(a, order=order)
    assert_paired(w, v)
    assert_eig(a, w, v)


def test_left_vectors_of_a_complex_matrix():
    a = random((4, 5, 5))
    w, vl, vr = jacpack.eig(a, left=True)
    assert_eig(a, w, vr)
    assert_eig(adjoint(a), w.conj(), vl)


@pytest.mark.parametrize("dtype", [float, complex])
def test_values_alone(dtype):
    a = random((6, 5, 5), dtype)
    np.testing.assert_allclose(jacpack.eigvals(a), jacpack.eig(a).eigenvalues, rtol=1e-13)
    assert_identical(jacpack.svdvals(a[:, :3]), jacpack.svd(a[:, :3], compute_uv=False))
