"""Commuting, normal, unitary and skew matrices in NumPy. testing/joint tests their ratios."""

from functools import reduce

import numpy as np
import pytest
import scipy.linalg
from hypothesis import given, settings
from hypothesis import strategies as st
from matrices import adjoint, assert_identical, assert_inverse, assert_rounding, norm, random
from numpy.linalg import LinAlgError

import jacpack
from jacpack import Method, Report, Status

seeded = settings(derandomize=True, deadline=None, database=None, max_examples=100)
X, Z = np.array([[0.0, 1], [1, 0]]), np.diag([1.0, -1])


def unitary(shape, dtype=complex):
    return np.linalg.qr(random(shape, np.result_type(dtype, float)))[0].astype(dtype)


def rebuilt(w, z):
    return (z * w[..., None, :]) @ adjoint(z)


def family(w, dtype=complex):
    z = unitary((*w.shape[:-2], 1, w.shape[-1], w.shape[-1]), np.result_type(dtype, float))
    a = rebuilt(w, z)
    return (a / 2 + adjoint(a) / 2).astype(dtype)


@pytest.mark.parametrize("dtype", "fdFD")
@pytest.mark.parametrize("precision", ["double", "single"])
@pytest.mark.parametrize("stack", [(), (2, 3), (0,)])
def test_types_and_shapes(dtype, precision, stack):
    own = np.dtype(dtype if precision == "double" else "fF"[dtype in "FD"])
    u, keywords = unitary((*stack, 4, 4), dtype), {"precision": precision}
    w, z = jacpack.eig_normal(u, **keywords)
    assert w.dtype == z.dtype == np.result_type(own, np.complex64)
    assert_rounding((rebuilt(w, z) - u).astype(w.dtype), 1)

    expected = np.broadcast_to([[0, 0, 1, 1], [-1, 1, -1, 1]], (*stack, 2, 4))
    a = family(expected[..., [2, 0, 3, 1]], dtype)
    w, z = jacpack.eigh_joint(a, **keywords)
    assert (w.dtype, z.dtype, z.shape) == (np.finfo(own).dtype, own, u.shape)
    assert_rounding((w - expected).astype(own), 1)
    assert_rounding((rebuilt(w, z[..., None, :, :]) - a).astype(own), 1)

    found = jacpack.logmu(u @ u, **keywords)
    assert found.dtype == own
    assert_identical(found, -adjoint(found))
    assert_rounding((jacpack.expmh(1j * found, -1j) - u @ u).astype(w.dtype.char.upper()), 4)


@seeded
@given(st.integers(0, 7), st.integers(0, 99), st.sampled_from("fd"), st.data())
def test_a_skew_form_at_any_scale(n, seed, dtype, data):
    limits = np.finfo(dtype)
    unit = 2.0 ** data.draw(st.integers(limits.minexp, limits.maxexp - 6))
    x = random((3, n, n), float, seed).round(seed % 3)
    a = x - adjoint(x)
    s, q = jacpack.skew_form((a * unit).astype(dtype))
    assert (s.shape, s.dtype, q.dtype) == ((3, n // 2), dtype, dtype)
    upper = (q[..., : n // 2] * (s / np.float64(unit))[:, None]) @ adjoint(
        q[..., n // 2 : n // 2 * 2]
    )
    assert_rounding((upper - adjoint(upper) - a).astype(dtype), np.maximum(norm(a), 1))
    assert_inverse(adjoint(q), q)


@seeded
@given(
    st.lists(st.lists(st.integers(-1, 1), min_size=5, max_size=5), min_size=1, max_size=4),
    st.data(),
)
def test_quantum_numbers_at_their_own_scales(numbers, data):
    units = 2.0 ** np.array([[data.draw(st.integers(-1000, 1000))] for _ in numbers])
    w, _ = jacpack.eigh_joint(family(np.array(numbers)) * units[..., None])
    assert (w / units).round().T.tolist() == sorted(map(list, zip(*numbers, strict=True)))


@pytest.mark.parametrize(
    ("order", "expected"),
    [
        (None, [-2, -1j, 0, 1j, 1]),
        ("descending", [1, 1j, 0, -1j, -2]),
        ("magnitude", [0, -1j, 1j, 1, -2]),
    ],
)
def test_orders(order, expected):
    a = rebuilt(np.array([1j, 1, -2, 0, -1j]), unitary((9, 5, 5)))
    assert np.abs(jacpack.eig_normal(a, order=order).eigenvalues - expected).max() < 1e-14


def floquet_operators(amplitudes, steps=200):
    """Of a driven ring of three spins, whose symmetry makes pairs of modes degenerate."""

    def on(sites, pauli):
        return reduce(np.kron, [pauli if k in sites else np.eye(2) for k in range(3)])

    coupling = sum(on((k, (k + 1) % 3), Z) + 0.4 * on((k,), Z) for k in range(3))
    drive = amplitudes[:, None, None] * sum(on((k,), X) for k in range(3))
    u = np.eye(8)
    for time in np.arange(steps) / steps:
        u = jacpack.expmh(coupling + np.cos(2 * np.pi * time) * drive, -1j / steps) @ u
    return u


def test_degenerate_floquet_modes_are_followed_without_a_jump():
    u = floquet_operators(np.linspace(0, 4, 800))
    w, z = jacpack.track(u, jacpack.eig_normal, report=(report := Report()))
    assert (report.method[1:] == Method.WARM).all()
    assert np.abs(rebuilt(w, z) - u).max() < 1e-12
    assert_inverse(adjoint(z), z)
    assert (z[:-1].conj() * z[1:]).sum(-2).real[1:].min() > 0.9


@pytest.mark.parametrize("levels", [[1, 1], [1, 1, -1], [1, 1, 1, -3]])
def test_a_long_product_is_followed_though_rounding_has_split_its_modes(levels):
    n, x = len(levels), np.linspace(0, 1, 300)[:, None]
    q = jacpack.expmh(random((n, n)), -1j * x[:, 0], UPLO="L")
    u = np.linalg.matrix_power(rebuilt(np.exp(1j * (0.2 + x / 2) * levels / 1000), q), 1000)
    w, z = jacpack.track(u, jacpack.eig_normal)
    assert np.abs(np.diff(z, axis=0)).max() < 0.05
    assert np.abs(rebuilt(w, z) - u).max() < 3 * np.abs(adjoint(u) @ u - np.eye(n)).max()


@pytest.mark.parametrize("n", [4, 16, 64])
def test_a_start_does_not_mix_a_whole_chain_of_close_eigenvalues(n):
    a = np.diag(np.exp(1j * (14 + 2 * n) * 2.0**-52 * np.arange(n)))
    for order in None, "natural":
        w, z = jacpack.eig_normal(a, start=scipy.linalg.dft(n, "sqrtn"), order=order)
        assert_rounding(rebuilt(w, z) - a, 1)
    w, z = jacpack.eigh_joint([np.eye(n) + a.imag], start=scipy.linalg.dft(n, "sqrtn"))
    assert_rounding(rebuilt(w[0], z) - np.eye(n) - a.imag, 1)


def test_a_wide_rtol_gives_the_logarithm_of_the_nearest_rotation():
    quarter = np.array([[0.0, 1], [-1, 0]])
    for u in 1.2 * quarter, 0.8 * quarter + 0j:
        assert_rounding(jacpack.logmu(u, rtol=1) - np.pi / 2 * quarter, 1)
    with pytest.raises(LinAlgError, match="not unitary"):
        jacpack.logmu(0 * quarter, rtol=1)


def test_a_family_is_followed_through_a_crossing():
    x = np.linspace(-1, 1, 21)[:, None]
    w = np.stack([x * [1, -1, -1], x * [0, 0, 0]], 1) + np.array([[0], [2]])
    a = rebuilt(w, unitary((3, 3)))
    found, z = jacpack.track(a, jacpack.eigh_joint, UPLO="L")
    assert np.abs(found - w).max() < 1e-14
    assert np.abs(z - z[0]).max() < 1e-13
    start = z[0, :, ::-1]
    found, z = jacpack.eigh_joint(a, "L", start=start, order="natural")
    assert np.abs(z - start).max() < 1e-13


def test_a_matrix_outside_the_domain_fails_alone():
    u = unitary((3, 4, 4))
    good = jacpack.eig_normal(u), jacpack.logmu(u)
    u[1, 0, 0] += 1e-4
    with pytest.raises(LinAlgError, match=r"a\[1\] is not normal: a share \d\.\de-05 .* rtol"):
        jacpack.eig_normal(u)
    with pytest.raises(LinAlgError, match=r"u\[1\] is not unitary: .* is \d\.\de-05\. .* rtol"):
        jacpack.logmu(u)
    for function, expected in zip((jacpack.eig_normal, jacpack.logmu), good, strict=True):
        found = function(u, report=(report := Report()))
        assert list(report.status) == [Status.OK, Status.OUT_OF_DOMAIN, Status.OK]
        assert np.isnan(found[-1][1] if function is jacpack.eig_normal else found[1]).all()
        assert_identical(found[0][::2], expected[0][::2])
        function(u, rtol=1e-3)
    with pytest.raises(LinAlgError, match=r"a is not a family .* share (9\.\de-01|1\.0e\+00)"):
        jacpack.eigh_joint([1e-200 * Z, 1e200 * Z, 1e-100 * X])


def test_the_branch_of_the_logarithm():
    assert np.abs(jacpack.logmu(-np.eye(2) - 1e-17j * Z) - 1j * np.pi * np.eye(2)).max() < 1e-15
    half_turns = rebuilt(np.array([-1.0, -1, 1]), unitary((4, 3, 3), float))
    found = jacpack.logmu(half_turns)
    assert found.dtype == float
    assert_rounding(scipy.linalg.expm(found) - half_turns, 2)

    mixed = np.array([half_turns[0], -half_turns[1], half_turns[2]])
    for report in None, Report():
        both = jacpack.logmu(mixed, report=report)
        assert_identical(both[::2], found[:3:2] + 0j)
        assert abs(np.trace(both[1]) - 1j * np.pi) < 1e-14
    assert report.ok.all()
    mixed[1] *= 2
    assert jacpack.logmu(mixed, report=report).dtype == float
    assert list(report.status) == [Status.OK, Status.OUT_OF_DOMAIN, Status.OK]


def test_a_small_rotation_keeps_its_digits():
    k = 1e-30 * np.cross(np.eye(3), [1, 2, 3])
    assert_rounding(jacpack.logmu(np.eye(3) + k) - k, 1e-30)


@pytest.mark.parametrize(
    ("function", "a", "message"),
    [
        (jacpack.skew_form, np.tri(3), "a is not skew-symmetric"),
        (jacpack.eigh_joint, [np.eye(2), np.tri(2)], r"a\[1\] is not Hermitian"),
    ],
)
def test_triangles(function, a, message):
    with pytest.warns(jacpack.AsymmetryWarning, match=message) as caught:
        found = function(a)
    assert caught[0].filename == __file__
    assert_identical(found, function(a, "L"))


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        (lambda: jacpack.eigh_joint(np.eye(2)), LinAlgError, "k, n, n"),
        (lambda: jacpack.eigh_joint(np.ones((0, 2, 2))), LinAlgError, "k >= 1"),
        (lambda: jacpack.eigh_joint([Z, Z * np.nan]), LinAlgError, "infs or NaNs"),
        (lambda: jacpack.eig_normal(np.ones((2, 3))), LinAlgError, "square"),
        (lambda: jacpack.eig_normal(X, rtol=-1), ValueError, "rtol must"),
        (lambda: jacpack.eig_normal(np.full((2, 2), 1e308)), LinAlgError, "overflows"),
        (lambda: jacpack.logmu(X * np.nan), LinAlgError, "infs or NaNs"),
        (lambda: jacpack.logmu(2 * X), LinAlgError, "not unitary"),
        (lambda: jacpack.skew_form(1j * X), TypeError, "real matrix"),
        (lambda: jacpack.track([X], jacpack.eig, rtol=1), ValueError, "take rtol"),
    ],
)
def test_bad_input(call, error, message):
    with pytest.raises(error, match=message):
        call()
