"""The derivatives of the decompositions are right or NaN, and right beside repeated eigenvalues."""

import numpy as np
import pytest
from differentiable import projectors
from libraries import MIXES, MODES
from matrices import adjoint, random, transpose

import jacpack

pytest.importorskip("mpmath")
from losses import GAPS, Loss, assert_close, check, with_spectrum

pytestmark = pytest.mark.filterwarnings(
    "ignore::DeprecationWarning:torch", "ignore::FutureWarning:torch"
)

ORDERS = [("forward",), ("reverse",), *MIXES]

# The largest value is simple.
SPECTRA = [[4, 1, 1], [4, 1, 1], [3, 0, 0], [4, 1, 0], [4, 1 + 1e-13, 1], [4, 2, 1]]
ZEROS = [[3, 0, 0], [4, 1, 0]]


def general(shape, dtype, spectra=SPECTRA):
    return np.concatenate([with_spectrum(x, shape, dtype, False) for x in (spectra, ZEROS)])


def symmetric(spectra):
    u = np.linalg.qr(random((len(spectra), 3, 3)))[0]
    u[0] = np.eye(3)
    return (u * np.array(spectra)[:, None]) @ transpose(u)


def top_of_eigh(w, z):
    return w[..., 2:] ** 2, projectors(z[..., 2:])


def top_of_svd(u, s, vh):
    return s[..., :1] ** 2, u[..., :1] @ vh[..., :1, :]


def pencil(kind):
    """Its first eigenvalues are repeated, and so are some of those of b."""
    a, low = with_spectrum(SPECTRA, (3, 3), complex), np.eye(3) + random((6, 3, 3)) / 5
    low[0] = np.eye(3)
    outer = low if kind == 1 else adjoint(np.linalg.inv(low))
    return Loss(
        lambda j, a, b: top_of_eigh(*j.eigh(a, b, type=kind)),
        outer @ a @ adjoint(outer),
        low @ adjoint(low),
    )


BESIDE_REPEATED = {
    "eigh": Loss(lambda j, a: top_of_eigh(*j.eigh(a)), with_spectrum(SPECTRA, (3, 3), complex)),
    "eigvalsh": Loss(
        lambda j, a: (j.eigvalsh(a) ** 3)[..., 2:], with_spectrum(SPECTRA, (3, 3), float)
    ),
    "svd": Loss(lambda j, a: top_of_svd(*j.svd(a)), general((3, 3), float)),
    "tall svd": Loss(lambda j, a: top_of_svd(*j.svd(a)), general((5, 3), complex)),
    "wide svd": Loss(lambda j, a: top_of_svd(*j.svd(a, False)), general((3, 4), float)),
    "takagi": Loss(
        lambda j, a: tuple(x[..., :1] ** 2 for x in j.takagi(a)), symmetric([[4, 1, 0], *SPECTRA])
    ),
    "normal of a plane": Loss(
        lambda j, a: projectors(transpose(j.svd(a)[2][..., 2:, :])),
        with_spectrum([[1, 1], [1, 1], [2, 1]], (2, 3), complex, False),
    ),
    "null vectors": Loss(
        lambda j, a: (
            projectors(j.svd(a)[0][..., 2:]),
            projectors(transpose(j.svd(a)[2][..., 2:, :])),
        ),
        with_spectrum([[1, 1, 0], [2, 1, 0]], (3, 3), float, False),
    ),
    **{f"pencil of type {kind}": pencil(kind) for kind in (1, 2, 3)},
}


@pytest.mark.parametrize("name", BESIDE_REPEATED)
def test_a_simple_eigenpair_beside_repeated_ones(library, name):
    check(library, BESIDE_REPEATED[name], ORDERS, 1e-12)


@pytest.mark.parametrize("name", ["eigh", "svd", "normal of a plane", "pencil of type 1"])
def test_third_derivatives(library, name):
    """Beside repeated eigenvalues, some mixes of the modes give NaN."""
    loss = BESIDE_REPEATED[name]
    check(library, loss, [("reverse",) * 3], 1e-11)
    directions = loss.directions(3)
    found = library.derivative((*MODES, "forward"), loss.of(library), loss.x, *directions)
    is_finite = np.isfinite(found)
    assert is_finite[-1]
    assert_close(found[is_finite], loss.exact(directions)[is_finite], 1e-11)


@pytest.mark.parametrize("mode", MODES)
def test_a_matrix_of_ones(library, mode):
    def loss(a):
        z = library.j.eigh(a)[1]
        return z[0, 2] * z[1, 2]

    assert_close(library.jacobian([mode], loss, np.ones((3, 3)))[0, 0], 1 / 27, 1e-14)


def test_the_null_vector_of_a_tall_matrix(library):
    a = with_spectrum([[2, 1, 0], [1, 1, 0]], (5, 3), float, False)
    loss = Loss(lambda j, a: projectors(transpose(j.svd(a)[2][..., 2:, :])), a)
    check(library, loss, ORDERS[:2], 1e-12)
    for modes in MIXES:
        assert np.isnan(
            library.derivative(modes, loss.of(library), loss.x, *loss.directions(2))
        ).all()


@pytest.mark.parametrize("mode", MODES)
def test_the_vectors_of_a_repeated_eigenvalue_have_no_derivative(library, mode):
    for loss in (
        Loss(lambda j, a: j.eigh(a)[1][..., 1] ** 2, with_spectrum(SPECTRA[:3], (3, 3), float)),
        Loss(lambda j, a: j.svd(a)[0][..., 2] ** 2, general((4, 3), float, SPECTRA[:4])),
        Loss(lambda j, a: j.svd(a)[0][..., 3] ** 2, general((4, 3), float, ZEROS)),
        Loss(lambda j, a: j.takagi(a)[1][..., 2] ** 2, symmetric(SPECTRA[:4])),
    ):
        assert np.isnan(
            library.derivative([mode], loss.of(library), loss.x, *loss.directions(1))
        ).all()


def test_the_small_eigenvalues_of_a_graded_matrix_are_not_repeated(library):
    scales = np.array([1, 1e-9, 1e-10])[:, None] * [1, 1e-9, 1e-10]

    def lightest(w, z):
        return w[..., :1] * 1e20, projectors(z[..., :1])

    a = with_spectrum([[3, 2, 1]] * 3, (3, 3), float) * scales
    loss = Loss(lambda j, a: lightest(*j.eigh(a)), a)
    check(library, loss, ORDERS, 1e-9, [x * scales.ravel() for x in loss.directions(2)])


@pytest.mark.parametrize("modes", MIXES)
@pytest.mark.parametrize("values", ["eigvalsh", "svdvals"])
def test_a_hessian_through_the_values_is_right_or_nan(library, modes, values):
    spectra = [[1.2, 0.9, 0.9]] * 20 + [[1.2, 0.9, 0.9 - gap / 3] for gap in GAPS]
    loss = Loss(
        lambda j, a: (getattr(j, values)(a) ** 2).sum(-1), with_spectrum(spectra, (3, 3), float)
    )
    directions = loss.directions(2)
    found = library.derivative(modes, loss.of(library), loss.x, *directions)
    is_nan = np.isnan(found)
    assert not is_nan[24:].any()
    assert_close(found[~is_nan], loss.exact(directions)[~is_nan], 1e-4)
    check(library, loss, [modes[:1]], 1e-13)


@pytest.mark.parametrize("modes", MIXES)
def test_a_gradient_of_zero_does_not_hide_a_repeated_value(library, modes):
    """Each Hessian is not zero in this direction, though the values change only to second order."""
    j, mixing = library.j, np.array([[[0.0, 1, 1, 0]]] * 2)
    for energy, a, directions in (
        (lambda a: library.xp.log(j.svdvals(a)) ** 2, np.eye(2), mixing),
        (
            lambda a: (j.eigvalsh(a)[..., 1:] - j.eigvalsh(a)[..., :1]) ** 2,
            np.eye(2),
            mixing + np.eye(2).ravel(),
        ),
        (lambda a: j.svdvals(a) ** 2, np.eye(3, 2) * [1, 0], np.eye(6)[[[5], [5]]]),
    ):
        loss = Loss(lambda _, a, f=energy: f(a).sum(-1), [a])
        assert np.isnan(library.derivative(modes, loss.of(library), loss.x, *directions))


@pytest.mark.parametrize("modes", MIXES[1:])
def test_gradients_that_cancel_between_small_eigenvalues(library, modes):
    loss = Loss(lambda j, a: library.xp.exp(j.eigvalsh(a)).sum(-1), [np.diag([1, 1e-20, 0])])
    assert np.isnan(library.derivative(modes, loss.of(library), loss.x, *loss.directions(2)))


@pytest.mark.parametrize("kind", [1, 2, 3])
def test_the_eigenvalues_of_a_graded_pencil(library, kind):
    grading = np.array([1, 1e-5, 1e-10])[:, None] * [1, 1e-5, 1e-10]
    a, b = (with_spectrum([[3, 2, 1]] * 3, (3, 3), float, seed=seed) for seed in (1, 4))
    sizes = jacpack.eigvalsh(a[1], b[1] * grading, type=kind)
    loss = Loss(
        lambda j, a, b: tuple(j.eigvalsh(a, b, type=kind)[..., k] / sizes[k] for k in range(3)),
        a[1:],
        b[1:] * grading,
    )
    directions = [x * np.r_[np.ones(9), grading.ravel()] for x in loss.directions(1)]
    check(library, loss, ORDERS[:2], 1e-9, directions)


def test_a_pencil_is_solved_as_in_numpy(library):
    a, b = pencil(1).arrays
    a, b, j = a[-1] + np.triu(a[-1], 1), b[:2].real, library.j
    for keywords in {"type": 3, "lower": False}, {"UPLO": "L", "order": "descending"}:
        w, z = jacpack.eigh(a, b=b, **keywords)
        found = j.eigh(library.array(a), b=library.array(b), **keywords)
        assert_close(np.asarray(found[0]), w, 1e-14)
        assert np.abs(projectors(np.asarray(found[1])) - projectors(z)).max() < 1e-13
    found = np.asarray(j.eigvalsh(library.array(a), library.array(b * [[[1]], [[-1]]])))
    assert list(np.isnan(found).all(-1)) == [False, True]
    with pytest.raises(ValueError, match="one order"):
        j.eigh(library.array(a), library.array(np.eye(2)))
