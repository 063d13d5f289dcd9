"""The functions of a matrix on NumPy's arrays. Their digits are tested in testing/functions."""

import subprocess
import sys
import tracemalloc
from functools import partial

import numpy as np
import pytest
import scipy.linalg
from hypothesis import given, settings
from hypothesis import strategies as st
from hypothesis.extra.numpy import mutually_broadcastable_shapes
from matrices import adjoint, assert_identical, random
from numpy.linalg import LinAlgError

import jacpack
from jacpack import Report, Status

seeded = settings(derandomize=True, deadline=None, database=None, max_examples=60)


def definite(shape, dtype=complex):
    a = random(shape, dtype)
    a = a @ adjoint(a) + np.eye(shape[-1], dtype=dtype)
    return (a + adjoint(a)) / 2


def assert_near(x, y, roundings=100):
    assert x.shape == y.shape
    assert np.abs(x - y).max(initial=0) <= roundings * np.finfo(x.dtype).eps * np.abs(y).max(
        initial=0
    )


PAIRS = {
    "exp": (lambda a, **k: jacpack.expmh(a, 0.1, **k), lambda a: scipy.linalg.expm(0.1 * a)),
    "log": (jacpack.logmh, scipy.linalg.logm),
    "sqrt": (jacpack.sqrtmh, scipy.linalg.sqrtm),
    "power": (lambda a, **k: jacpack.powmh(a, -2, **k), lambda a: np.linalg.inv(a @ a)),
    "clip": (lambda a, **k: jacpack.clipmh(-a, None, -0.5, **k), lambda a: -a),
    "atol": (lambda a, **k: jacpack.powmh(a, 2, 0.5, **k), lambda a: a @ a),
    "funmh": (lambda a, **k: jacpack.funmh(a, np.cos, **k), scipy.linalg.cosm),
    "polar": (lambda a, **k: jacpack.polar(a, **k).P, lambda a: a),
    "pinv": (jacpack.pinv, np.linalg.inv),
    "hermitian pinv": (lambda a, **k: jacpack.pinv(a, hermitian=True, **k), np.linalg.inv),
}


@pytest.mark.parametrize("name", PAIRS)
@pytest.mark.parametrize("dtype", "fdFD")
@pytest.mark.parametrize("precision", ["double", "single"])
def test_types_and_results(name, dtype, precision):
    ours, peer = PAIRS[name]
    a = definite((5, 3, 3), dtype)
    kept = a.copy()
    found = ours(a, precision=precision, threads=1)
    assert found.dtype == (dtype if precision == "double" else "fF"[dtype in "FD"])
    assert_near(found, np.array([peer(x.astype(complex)) for x in a]))
    assert_identical(a, kept)
    assert ours(a[:0]).shape == (0, 3, 3)
    assert ours(a[:, :0, :0]).shape == (5, 0, 0)


@pytest.mark.parametrize("name", PAIRS)
def test_a_nan_fails_alone(name):
    ours, a = PAIRS[name][0], definite((2, 5, 3, 3))
    good = ours(a)
    a[1, 2, 1, 1] = np.nan
    with pytest.raises(LinAlgError, match=r"a\[1, 2\] contains infs or NaNs"):
        ours(a)
    found = ours(a, report=(report := Report()))
    assert report.status[1, 2] == Status.NOT_FINITE
    assert np.isnan(found[1, 2]).all()
    assert report.ok.sum() == 9
    assert_identical(found[report.ok], good[report.ok])


@seeded
@given(mutually_broadcastable_shapes(num_shapes=2, min_side=0, max_side=3, max_dims=3))
def test_parameters_broadcast(shapes):
    stack, each = shapes.input_shapes
    a, t = definite((*stack, 2, 2), float), random(each) / 9
    found = jacpack.expmh(a, t, report=(report := Report()))
    assert report.status.shape == shapes.result_shape
    scaled = a * t[..., None, None]
    assert_near(found, scipy.linalg.expm(scaled) if scaled.size else scaled)
    bound = abs(t)[..., None, None] * np.eye(2)
    assert_near(jacpack.clipmh(a, 0, abs(t)), np.broadcast_to(bound, found.shape))


@seeded
@given(st.integers(1, 9), st.floats(allow_nan=False, allow_infinity=False), st.sampled_from("dD"))
def test_a_propagator_is_unitary_at_any_time(n, t, dtype):
    u = jacpack.expmh(definite((3, n, n), dtype), complex(0, t))
    assert_near(adjoint(u) @ u, np.broadcast_to(np.eye(n), u.shape), 8 * n)


def test_a_short_step_keeps_its_small_amplitudes():
    h = definite((4, 4))
    assert_identical(jacpack.expmh(h, 0), np.eye(4, dtype=complex))
    assert_near(np.triu(jacpack.expmh(h, -1e-30j), 1), np.triu(-1e-30j * h, 1))


def test_blocks_stay_apart_at_their_own_scales():
    a = scipy.linalg.block_diag(1e300 * definite((2, 2)), 1e-300 * definite((2, 2)))
    expected = scipy.linalg.logm(definite((2, 2))) + np.log(1e-300) * np.eye(2)
    found = jacpack.logmh(a)
    assert_near(found[2:, 2:], expected)
    assert not found[:2, 2:].any()


@seeded
@given(st.integers(1, 7), st.integers(0, 7), st.integers(0, 99))
def test_a_nearest_rotation_is_one_at_every_rank(n, rank, seed):
    x, y = random((2, 9, n, min(rank, n)), float, seed).round(seed % 3)
    a = x @ adjoint(y)
    r, s = jacpack.nearest_rotation(a), np.linalg.svd(a, compute_uv=False)
    assert_near(adjoint(r) @ r, np.broadcast_to(np.eye(n), r.shape))
    assert_near(np.linalg.det(r), np.ones(9))
    best = s.sum(-1) - 2 * s[:, -1] * (np.linalg.det(a) < 0)
    assert np.abs((r * a).sum((-2, -1)) - best).max() <= 1e-13 * s.max()


@pytest.mark.parametrize("shape", [(5, 2), (2, 5), (100, 1), (0, 3), (3, 0)])
@pytest.mark.parametrize("side", ["left", "right"])
def test_polar_of_any_shape(shape, side):
    a = random((3, *shape))
    for found, expected in zip(jacpack.polar(a, side), scipy.linalg.polar(a[1], side), strict=True):
        assert_near(found[1], expected)


@pytest.mark.parametrize("dtype", "fdFD")
@pytest.mark.parametrize("precision", ["double", "single"])
def test_the_root_of_a_pure_state(dtype, precision):
    for n in 2, 3, 4, 8, 16:
        v = random((200, n, 1), dtype)
        rho = v @ adjoint(v)
        for root in (
            jacpack.sqrtmh(rho, precision=precision),
            jacpack.powmh(rho, 0.5, precision=precision),
        ):
            assert_identical(root, adjoint(root))
            assert_near(root @ root, rho)


def test_the_fidelity_of_nearly_orthogonal_states():
    u, v = np.array([np.cos(0.6), np.sin(0.6)]), np.array([-np.sin(0.61), np.cos(0.61)])
    root = jacpack.sqrtmh(np.outer(u, u))
    product = root @ np.outer(v, v) @ root - 6e-18 * np.eye(2)  # whichever way it was rounded
    with pytest.raises(LinAlgError, match=r"negative eigenvalue -\S+e-1\d\. .* atol="):
        jacpack.sqrtmh(product - 1e-17 * np.eye(2), UPLO="L")
    found = jacpack.sqrtmh(product, [1e-15, 1e-12], UPLO="L")
    assert np.abs(np.trace(found, 0, 1, 2) - abs(u @ v)).max() < 1e-8


@pytest.mark.parametrize("dtype", "fdFD")
def test_the_callers_function_against_mpmath(dtype):
    exact, losses = map(pytest.importorskip, ["exact", "losses"])
    spectra = [[1, 1 + gap, 0.2] for gap in losses.GAPS]
    a = losses.with_spectrum(spectra, (3, 3), dtype).astype(dtype)
    a = (a + adjoint(a)) / 2
    for f in lambda m, x: -x * m.log(x), lambda m, x: m.exp(-2j * x), lambda m, x: x > 0.5:
        with exact.mp.workdps(40):
            expected = [exact.funmh(x.astype(complex), partial(f, exact.mp)) for x in a]
        assert_near(jacpack.funmh(a, partial(f, np)), np.array(expected, complex), 20)


def test_the_callers_function_has_a_status_for_each_result():
    factors = np.array([1, np.nan, 1e30])[:, None, None]
    a = definite((2, 2, 2), "f") * np.float32([[[1]], [[1e10]]])
    found = jacpack.funmh(a, lambda w: factors * w, report=(report := Report()))
    assert report.status.tolist() == [[0, 0], [Status.OUT_OF_DOMAIN] * 2, [0, Status.OVERFLOW]]
    assert (np.isnan(found).all((-2, -1)) != report.ok).all()
    assert report.sweeps.shape == (3, 2)
    assert_near(found[0], a)


def test_each_result_has_its_own_cause():
    found = jacpack.powmh(np.diag([-1e200, 1]), [1, 0.5, 2, np.nan], report=(report := Report()))
    assert list(report.status) == [0, Status.OUT_OF_DOMAIN, Status.OVERFLOW, Status.BAD_PARAMETER]
    assert np.isnan(found[1:]).all()
    with pytest.raises(LinAlgError, match=r"a\[1\] .* too large"):
        jacpack.expmh(np.array([[[1]], [[100]]], "f"), [[0], [1]])


@pytest.mark.parametrize("function", [jacpack.logmh, lambda a: jacpack.powmh(a, -1)])
def test_a_zero_by_cancellation_is_outside_the_domain(function):
    for n in range(2, 20):
        ring = np.roll(np.eye(n), 1, 0)
        with pytest.raises(LinAlgError, match="outside the domain"):
            function(2 * np.eye(n) - ring - ring.T)


def test_only_what_a_function_needs_is_refined():
    """A zero by cancellation is flagged if it has been refined."""
    a = np.ones((3, 3)) + np.diag([0, 0, 1])

    def refines(function, *arguments, **keywords):
        function(a, *arguments, **keywords, report=(report := Report()))
        return bool(report.unconfirmed)

    assert all([refines(jacpack.sqrtmh), refines(jacpack.pinv), refines(jacpack.powmh, 0.9)])
    assert refines(jacpack.expmh, accuracy="relative")
    assert not any(map(refines, [jacpack.expmh, jacpack.clipmh, jacpack.polar]))
    assert not any([refines(jacpack.powmh, 1.5), refines(jacpack.pinv, 1e-9)])


def test_triangles():
    h = definite((3, 3))
    with pytest.warns(jacpack.AsymmetryWarning, match=r"not Herm.*expmh\(h, -1j\)") as caught:
        jacpack.expmh(-1j * h)
    with pytest.warns(jacpack.AsymmetryWarning, match="to choose one$") as other:
        jacpack.funmh(-1j * h, np.exp)
    assert caught[0].filename == other[0].filename == __file__
    assert_near(jacpack.logmh(np.triu(h), UPLO="U"), jacpack.logmh(np.tril(h), UPLO="L"))


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        (lambda: jacpack.expmh(np.ones((2, 3))), LinAlgError, "square"),
        (lambda: jacpack.expmh(np.ones((2, 3, 3)), [1, 2, 3]), ValueError, "broadcast"),
        (lambda: jacpack.expmh(np.eye(2), "1"), TypeError, "t must be a number"),
        (lambda: jacpack.powmh(np.eye(2), 1j), TypeError, "p must be real"),
        (lambda: jacpack.clipmh(np.eye(2), 1, 0), ValueError, "out of order"),
        (lambda: jacpack.sqrtmh(np.diag([1, -1e-12])), LinAlgError, "outside the domain"),
        (lambda: jacpack.powmh(np.diag([1, -3e-9]), 0.5, 1e-9), LinAlgError, "-3e-09.*atol=6e-09"),
        (lambda: jacpack.powmh(np.diag([1, -3e-9]), -0.5), LinAlgError, "of the function$"),
        (lambda: jacpack.sqrtmh(np.eye(2), -1), LinAlgError, "negative atol"),
        (lambda: jacpack.sqrtmh(np.eye(2), 1j), TypeError, "atol must be real"),
        (lambda: jacpack.funmh(np.eye(2), lambda w: None), TypeError, "must return numbers"),
        (lambda: jacpack.funmh(np.eye(2), lambda w: w * np.inf), LinAlgError, "outside the domain"),
        (lambda: jacpack.polar(np.eye(2), "up"), ValueError, "side"),
        (lambda: jacpack.nearest_rotation(1j * np.eye(2)), TypeError, "real"),
        (lambda: jacpack.pinv(np.eye(2), 0.1, rtol=0.1), ValueError, "both"),
    ],
)
def test_bad_input(call, error, message):
    with pytest.raises(error, match=message):
        call()


@pytest.mark.parametrize("dtype", "fdD")
def test_a_long_stack_needs_little_beyond_its_results(dtype):
    a = np.tile(definite((4, 2, 2), dtype), (250_000, 1, 1))
    tracemalloc.start()
    found = jacpack.expmh(a, -1j)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < found.nbytes + (dtype != "D") * 2**23 + 2**16
    assert_identical(found[-4:], jacpack.expmh(a[:4], -1j))


def test_the_package_imports_no_framework():
    code = "import sys, jacpack; assert not {'jax', 'torch'} & set(sys.modules)"
    subprocess.run([sys.executable, "-c", code], check=True)
