"""eigh(a, b) is SciPy's."""

import numpy as np
import pytest
import scipy.linalg
from matrices import adjoint, assert_identical, random
from numpy.linalg import LinAlgError

import jacpack
from jacpack import Report, Status


def pencil(shape, dtype_a=complex, dtype_b=complex):
    a, b = random(shape, dtype_a), random(shape, dtype_b, seed=2)
    return a + adjoint(a), b @ adjoint(b) + shape[-1] * np.eye(shape[-1], dtype=dtype_b)


@pytest.mark.parametrize("itype", [1, 2, 3])
@pytest.mark.parametrize("lower", [True, False])
@pytest.mark.parametrize("dtypes", ["dd", "DD", "dD", "Dd", "ff", "fF", "Fd"])
def test_against_scipy(itype, lower, dtypes):
    a, b = (np.tril(x) if lower else np.triu(x) for x in pencil((3, 5, 5), *dtypes))
    kept = a.copy(), b.copy()
    w, z = jacpack.eigh(a, b, type=itype, lower=lower)
    values = jacpack.eigvalsh(a, "L" if lower else "U", b=b, type=itype)
    assert_identical((a, b), kept)
    assert z.dtype == np.result_type(a, b)
    tolerance = 100 * np.finfo(w.dtype).eps
    for k in range(3):
        wide = a[k].astype(complex), b[k].astype(complex)
        w0, z0 = scipy.linalg.eigh(*wide, type=itype, lower=lower)
        assert abs(np.array([w[k], values[k]]) - w0).max() < tolerance * abs(w0).max()
        np.testing.assert_allclose(abs(np.linalg.solve(z0, z[k])), np.eye(5), atol=10 * tolerance)


def test_a_and_b_broadcast():
    a, b = pencil((4, 3, 3))
    assert_identical(jacpack.eigh(a, b[0]), jacpack.eigh(a, b[[0] * 4]))
    assert_identical(jacpack.eigh(a[0], b), jacpack.eigh(a[[0] * 4], b))
    assert_identical(jacpack.eigh(a, None), jacpack.eigh(a))


@pytest.mark.parametrize("n", [1, 2, 3])
@pytest.mark.parametrize("dtype", [float, complex])
def test_each_failure_has_its_status(n, dtype):
    a, b = np.array([[np.eye(n)] * 5] * 2, dtype)
    a[1, 0, 0], b[2, 0, 0], b[3, 0, 0] = np.nan, np.nan, -1
    a[4], b[4] = 1e300 * a[4], 1e-10 * b[4]
    w, z = jacpack.eigh(a, b, report=(report := Report()))
    names = [Status(status).name for status in report.status]
    assert names == ["OK", "NOT_FINITE", "B_NOT_FINITE", "B_NOT_DEFINITE", "OVERFLOW"]
    assert (w[0] == 1).all()
    assert np.isnan(z[1:]).all()
    with pytest.raises(LinAlgError, match=r"^matrix b\[0\] is not positive definite"):
        jacpack.eigh(a[3:], b[3:])


@pytest.mark.parametrize(
    ("keywords", "message"),
    [
        ({"b": np.eye(3)}, "one order"),
        ({"b": np.ones((2, 3))}, "of b must be square"),
        ({"b": np.eye(2), "type": 4}, "type must be"),
        ({"b": np.eye(2), "start": np.eye(2)}, "no start"),
    ],
)
def test_bad_arguments(keywords, message):
    with pytest.raises(ValueError, match=message):
        jacpack.eigh(np.eye(2), **keywords)
