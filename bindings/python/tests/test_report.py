"""With a report, a bad matrix loses nothing but its own result."""

import numpy as np
import pytest
from matrices import FUNCTIONS, as_tuple, assert_identical, random
from numpy.linalg import LinAlgError

import jacpack
from jacpack import Method, Report, Status

every_function = pytest.mark.parametrize("function", [*FUNCTIONS, jacpack.eigvals, jacpack.svdvals])


@every_function
@pytest.mark.parametrize("dtype", [np.float32, np.float64, np.complex128])
def test_the_other_matrices_keep_their_bits(function, dtype):
    a = random((3, 20, 4, 4), dtype)
    expected = as_tuple(function(a))
    a[1, 7, 2, 1] = np.nan
    result = as_tuple(function(a, report=(report := Report())))
    assert np.argwhere(~report.ok).tolist() == [[1, 7]]
    assert report.status[1, 7] == Status.NOT_FINITE
    assert all(np.isnan(x[1, 7]).all() for x in result)
    assert_identical(tuple(x[report.ok] for x in result), tuple(x[report.ok] for x in expected))


@every_function
@pytest.mark.parametrize("shape", [(5, 5), (2, 3, 5, 5), (0, 2, 2), (2, 0, 0)])
def test_a_report_has_the_shape_of_the_stack(function, shape):
    function(random(shape), report=(report := Report()))
    assert {x.shape for x in vars(report).values()} == {shape[:-2]}
    assert report.ok.all()
    assert not report.unconfirmed.any()
    assert set(report.method.flat) <= set(Method) - {Method.WARM}


def test_one_bad_matrix():
    w, z = jacpack.eigh(np.full((2, 2), np.inf), report=(report := Report()))
    assert report.status == Status.NOT_FINITE
    assert np.isnan([w, *z]).all()


def test_a_defective_matrix_keeps_its_values():
    w, z = jacpack.eig_symmetric([np.eye(2), [[3, 1j], [1j, 1]]], report=(report := Report()))
    assert report.status.tolist() == [Status.OK, Status.DEFECTIVE]
    np.testing.assert_allclose(w, [[1, 1], [2, 2]], atol=1e-7)
    assert np.isnan(z[1]).all()


@every_function
@pytest.mark.parametrize("dtype", [np.float32, np.complex64, np.float64])
def test_overflow(function, dtype):
    a = np.array([np.eye(2), np.full((2, 2), 0.9 * np.finfo(dtype).max)], dtype)
    with pytest.raises(LinAlgError, match=r"a\[1\] has a value too large"):
        function(a)
    result = as_tuple(function(a, report=(report := Report())))
    assert report.status.tolist() == [Status.OK, Status.OVERFLOW]
    assert any(np.isinf(x[1]).any() for x in result)


def test_what_is_no_report_is_refused():
    with pytest.raises(TypeError, match=r"jacpack.Report\(\)"):
        jacpack.eigh(np.eye(2), report=True)


@pytest.mark.parametrize("function", [jacpack.eig, jacpack.eigvals, jacpack.eig_symmetric])
def test_a_non_normal_value_that_is_zero_is_unconfirmed(function):
    x = np.array([1, 2j, 3])
    a = np.outer(x, x)
    function([a, a + np.diag([1, 2, 3])], report=(report := Report()))
    assert report.unconfirmed.tolist() == [True, False]
    assert set(report.method) == {Method.QR}


def test_the_zero_matrix_has_the_vectors_of_the_identity():
    np.testing.assert_array_equal(jacpack.takagi(np.zeros((4, 4)))[1], np.eye(4))
    u, _, vh = jacpack.svd(np.zeros((10, 2)))
    assert_identical((u, vh), (np.eye(10), np.eye(2)))
