"""The Walrus's arguments, and the warning about a triangle that is read silently."""

import warnings

import numpy as np
import pytest
from matrices import assert_identical, random, transpose

import jacpack

warners = pytest.mark.parametrize("function", [jacpack.takagi, jacpack.eig_symmetric])


def test_svd_order():
    a = random((4, 4))
    a += a.T
    ascending = jacpack.takagi(a, order="ascending")
    assert_identical(jacpack.takagi(a, svd_order=False), ascending)
    assert_identical(jacpack.takagi(a, False), ascending)
    assert_identical(jacpack.takagi(a, True), jacpack.takagi(a))
    with pytest.raises(ValueError, match="contradicts"):
        jacpack.takagi(a, svd_order=False, order="descending")


@warners
def test_the_matrix_that_is_not_symmetric_is_named(function):
    a = random((2, 3, 4, 4))
    a += transpose(a)
    a[1, 2, 0, 3] += 1e-9j
    with pytest.warns(jacpack.AsymmetryWarning, match=r"a\[1, 2\] is not symmetric") as caught:
        result = function(a)
    assert [warning.filename for warning in caught] == [__file__]
    assert_identical(result, function(a, "L"))


@warners
@pytest.mark.parametrize("dtype", [np.complex64, np.complex128])
def test_no_warning_for_rounding_or_a_named_triangle(function, dtype):
    x = random((50, 6, 6), dtype)
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        function(x * x[:, :1] @ transpose(x))
        function(x, "L")
        function(x, "U")


def test_track_warns_of_a_matrix_that_is_not_hermitian():
    with pytest.warns(jacpack.AsymmetryWarning, match=r"a\[0\] is not Hermitian") as caught:
        jacpack.track([[[1, 1j], [1j, 2]]])
    assert caught[0].filename == __file__
