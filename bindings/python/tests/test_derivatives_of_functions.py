"""The second derivatives of the built-in functions, against differences in mpmath."""

import numpy as np
import pytest
from libraries import MIXES, MODES
from matrices import adjoint, random

pytest.importorskip("mpmath")
from losses import GAPS, Loss, assert_close, check, with_spectrum

pytestmark = pytest.mark.filterwarnings(
    "ignore::DeprecationWarning:torch", "ignore::FutureWarning:torch"
)

SPECTRA = [
    [1, 1, 1],
    *([1, 1 + gap, 1 + 3 * gap] for gap in GAPS),
    *([1 + gap, 1, 0.3] for gap in GAPS[::2]),
]
ONES = np.ones(len(SPECTRA))
H = with_spectrum(SPECTRA, (3, 3), complex)
S = with_spectrum(SPECTRA, (3, 3), float)
F = with_spectrum(SPECTRA, (3, 3), float, False)
TALL = with_spectrum(SPECTRA, (5, 3), complex, False)
SIGNED = with_spectrum([[-0.2, -0.2, 1], [-0.1, 1, 1], [-0.2, -0.1, 0.5]], (3, 3), complex)
FLAT = with_spectrum([[2, 1, 0], [1, 1, 0], [2, 1, -0.5], [2, 1, 1e-9]], (3, 3), float, False)
CUT = [[1, 1, 0], [2, 0, 0], [2, 1, 0.01], [1, 0.02, 0.02]]

LOSSES = {
    "expmh": Loss(lambda j, a, t: j.expmh(a, t), H, (0.3 - 2j) * ONES),
    "real expmh": Loss(
        lambda j, a, t: j.expmh(a - np.eye(3).sum(), t), S[:6], [0, 1, -1, 0, 1e-9, 9]
    ),
    "logmh": Loss(lambda j, a: j.logmh(a), S),
    "sqrtmh": Loss(lambda j, a: j.sqrtmh(a), H),
    "powmh": Loss(lambda j, a, p: j.powmh(a, p), H, np.resize([-0.7, 0, 1, 2, 1.3], len(H))),
    "integer power": Loss(
        lambda j, a: j.powmh(a, 3), with_spectrum([[0, 0, -1], [-1, -1, 1]], (3, 3), float)
    ),
    "atol": Loss(lambda j, a, p: (j.sqrtmh(a, 0.3), j.powmh(a, p, 0.3)), SIGNED, [0.4, 2, 1.5]),
    "clipmh": Loss(lambda j, a, x, y: j.clipmh(a, x, y), SIGNED, [-0.15] * 3, [0.7] * 3),
    "polar": Loss(lambda j, a: tuple(j.polar(a)), F),
    "left polar": Loss(lambda j, a: tuple(j.polar(a, "left")), TALL[::2]),
    "wide polar": Loss(lambda j, a: tuple(j.polar(a)), adjoint(TALL[::4].real)),
    "nearest_rotation": Loss(lambda j, a: j.nearest_rotation(a), np.r_[F, FLAT]),
    "pinv": Loss(lambda j, a: j.pinv(a), adjoint(TALL[::2])),
    "cut pinv": Loss(lambda j, a: j.pinv(a, 0.1), with_spectrum(CUT, (4, 3), float, False)),
    "hermitian pinv": Loss(lambda j, a: j.pinv(a, 0.15, True), SIGNED),
}


@pytest.mark.parametrize("name", LOSSES)
def test_second_derivatives_at_every_gap(library, name):
    check(library, LOSSES[name], MIXES, 2e-12)


@pytest.mark.parametrize("name", ["expmh", "logmh", "polar", "pinv"])
def test_second_derivatives_in_single_precision(library, name):
    wide = LOSSES[name]
    loss = Loss(wide.function, *(x.astype("fF"[np.iscomplexobj(x)]) for x in wide.arrays))
    check(library, loss, [("forward", "reverse")], 3e-4)


@pytest.mark.parametrize(
    ("function", "degree"),
    [
        (lambda j, a, unit: j.expmh(a, -1j / unit), 0),
        (lambda j, a, unit: j.logmh(a), 0),
        (lambda j, a, unit: j.sqrtmh(a), 0.5),
        (lambda j, a, unit: j.polar(a).U, 0),
        (lambda j, a, unit: j.pinv(a), -1),
    ],
)
def test_second_derivatives_in_any_units(library, function, degree):
    def second(unit):
        loss = Loss(lambda j, a: function(j, a * unit, unit) / unit**degree, S)
        return library.derivative(MODES[:1] * 2, loss.of(library), loss.x, *loss.directions(2))

    expected = second(1.0)
    for unit in 2.0**-700, 2.0**700:
        assert_close(second(unit), expected, 1e-11)


def test_a_graded_matrix(library):
    scales = np.array([1, 1e-6, 1e-12])[:, None] * [1, 1e-6, 1e-12]
    loss = Loss(lambda j, a: j.logmh(a), S[-4:] * scales)
    check(library, loss, MIXES[1:3], 1e-10, [x * scales.ravel() for x in loss.directions(2)])


def test_a_hessian_of_several_results(library):
    times = np.array([0.5, -1, 2])

    def loss(x, t):
        return (library.j.expmh(x[:4].reshape(2, 2), x[4] * library.array(t)) ** 2).sum()

    x = random((5,), float)
    each = sum(library.jacobian(MODES, lambda x, t=t: loss(x, t), x) for t in times)
    for modes in MIXES:
        assert_close(library.jacobian(modes, lambda x: loss(x, times), x), each, 1e-13)


@pytest.mark.parametrize("modes", [("forward",) * 3, ("reverse",) * 3, (*MODES, "forward")])
def test_a_third_derivative_raises(library, modes):
    for loss in LOSSES["expmh"], LOSSES["polar"], Loss(lambda j, a: j.funmh(a, library.xp.exp), S):
        with pytest.raises(NotImplementedError, match="no third derivatives"):
            library.derivative(modes, loss.of(library), loss.x, *loss.directions(3))


def test_where_there_is_no_second_derivative(library):
    """The second matrix of each stack is harmless."""
    pure = np.outer(*[[np.cos(0.6), np.sin(0.6)]] * 2)
    for function, bad in (
        (lambda j, a: j.logmh(a), np.diag([1.0, -1])),
        (lambda j, a: j.sqrtmh(a), pure),
        (lambda j, a: j.polar(a).U, pure + 0j),
        (lambda j, a: j.nearest_rotation(a), np.diag([1.0, -1])),
    ):
        loss = Loss(function, [bad, np.eye(2)])
        found = library.derivative(MODES, loss.of(library), loss.x, *loss.directions(2))
        assert list(np.isnan(found)) == [True, False]


@pytest.mark.parametrize("mode", MODES)
def test_a_root_at_an_exact_zero(library, mode):
    mask = library.array(np.diag([1.0, 0]))
    for root, slope in (library.j.sqrtmh, 0.5), (lambda a: library.j.powmh(a, 0.25), 0.25):
        assert library.jacobian([mode], lambda x, f=root: f(x * mask).trace(), 1.0) == slope


@pytest.mark.parametrize("power", [0.5, 1, 2 + 1e-7])
def test_a_power_of_a_state_that_stays_pure(library, power):
    """It is (1 + x)^p times the projector on (cos x, sin x), and p changes too."""
    xp = library.xp

    def entry(x):
        u = xp.stack([xp.cos(x), xp.sin(x)])
        root = library.j.powmh((1 + x) * u[:, None] * u, power + x)
        return root[1, 1] + root[0, 1]

    for modes in MIXES:
        assert_close(library.jacobian(modes, entry, 0.0), 2 + 2 * power, 1e-13)


@pytest.mark.parametrize("dtype", [float, complex])
def test_the_logarithm_undoes_the_exponential(library, dtype):
    """At angles that are equal, close and far apart. It has no second derivative."""
    h = with_spectrum([[0, 0, 0], *([1, 1 + gap / 2, -2.9] for gap in GAPS)], (3, 3), complex)

    def skew(a):
        return (a - a.swapaxes(-1, -2).conj()) / 2

    def there_and_back(j, a):
        u = j.expmh(1j * skew(a), -1j)
        return j.logmu(u.real if dtype is float else u)

    a = h.imag if dtype is float else 1j * h
    loss, plain = Loss(there_and_back, a), Loss(lambda j, a: skew(a), a)
    directions = loss.directions(2)
    for mode in MODES:
        found = library.derivative([mode], loss.of(library), loss.x, directions[0])
        assert_close(found, plain.exact(directions[:1]), 1e-12)
    with pytest.raises(NotImplementedError, match="no second derivatives of logmu"):
        library.derivative(MODES, loss.of(library), loss.x, *directions)


def test_the_fidelity_of_a_basis_state(library):
    """With a pure state it is the expectation value of the other state."""
    j, xp, other = library.j, library.xp, np.array([[0.7, 0.2], [0.2, 0.3]])

    def fidelity(angle):
        u = xp.stack([xp.cos(angle), xp.sin(angle)])
        root = j.sqrtmh(u[:, None] * u)
        return j.sqrtmh(root @ library.array(other) @ root, atol=1e-15).trace() ** 2

    assert_close(library.jacobian(["reverse"], fidelity, 0.0), 0.4, 1e-14)
    assert_close(library.jacobian(["reverse"] * 2, fidelity, 0.0), -0.8, 1e-14)
