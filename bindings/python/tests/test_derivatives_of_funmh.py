"""The derivatives of funmh, by the matrix and by the parameters of f, against mpmath."""

import numpy as np
import pytest
from libraries import MIXES, MODES

pytest.importorskip("mpmath")
import exact
from losses import GAPS, Loss, assert_close, check, with_spectrum

pytestmark = pytest.mark.filterwarnings(
    "ignore::DeprecationWarning:torch", "ignore::FutureWarning:torch"
)

ORDERS = [("forward",), ("reverse",), *MIXES]
NEAR_ONE = [[1, 1, 1], *([1, 1 + gap, 1 + 3 * gap] for gap in GAPS), [1, 1e-3, 1e-3]]
NEAR_ZERO = [[0, 0, 0], *([-gap / 9, gap / 20, gap / 9] for gap in GAPS)]
BANDS = [[-1, -1, 1], [-1, 1, 1], [-0.01, 0.01, 3], [-2, -1, 0.5]]

# f(m, x, p) with the module m, the eigenvalues, and the parameter p.
FUNCTIONS = {
    "entropy": (lambda m, x, p: -p * x * m.log(x), NEAR_ONE, 1.0),
    "renyi": (lambda m, x, p: x**p, NEAR_ONE, 1.0),
    "fermi": (lambda m, x, p: 1 / (1 + m.exp(4 * (x - p))), NEAR_ONE, 1.1),
    "cold fermi": (lambda m, x, p: (1 - m.tanh(300 * (x - p))) / 2, BANDS, 0.001),
    "wave": (lambda m, x, p: m.exp(1j * p * x), NEAR_ONE, 30.0),
    "projector": (lambda m, x, p: x < p, BANDS, 0.0),
    "band energy": (lambda m, x, p: (x - p) * (x < p), BANDS, 0.0),
    "ramp": (
        lambda m, x, p: p * x**2 * (x > 0),
        [[-1e-9, 1, 2], [-1, 1e-9, 1], [-1e-5, 1, 1]],
        1.0,
    ),
    "pole": (lambda m, x, p: p / x, BANDS, 1.0),
    "cancelling": (lambda m, x, p: m.log(1 + p * x) + m.exp(x) - 1, NEAR_ZERO, 2.0),
    "energy": (lambda m, x, p: (1 + x) ** p - 1 - p * x, NEAR_ZERO, 2.6),
}


def loss_of(library, name, dtype):
    f, spectra, parameter = FUNCTIONS[name]

    def function(j, a, p):
        m, p = (exact.mp, p) if j is exact else (library.xp, p[..., None])
        return j.funmh(a, lambda x: f(m, x, p))

    a = with_spectrum(spectra, (3, 3), dtype)
    return Loss(function, a.astype(dtype), np.full(len(a), parameter, a.astype(dtype).real.dtype))


@pytest.mark.parametrize("name", FUNCTIONS)
def test_two_orders_at_every_gap(library, name):
    """The slope of the energy cancels in the function itself."""
    loss = loss_of(library, name, complex if len(name) % 2 else float)
    check(library, loss, MIXES if name == "energy" else ORDERS, 1e-11)


@pytest.mark.parametrize("name", ["entropy", "fermi", "projector", "cancelling"])
def test_single_precision(library, name):
    check(library, loss_of(library, name, "f"), ORDERS[1::2], 1e-3)


@pytest.mark.parametrize("mode", MODES)
def test_an_infinite_slope_spoils_only_the_derivative_by_the_matrix(library, mode):
    j, a = library.j, np.diag([4.0, 0])

    def by_factor(p):
        return j.funmh(library.array(a), lambda x: p * library.xp.sqrt(x)).trace()

    assert library.run(by_factor, 3.0) == 6
    assert library.jacobian([mode], by_factor, 3.0) == 2
    assert np.isnan(
        library.jacobian([mode], lambda a: j.funmh(a, library.xp.sqrt).trace(), a)
    ).any()


def test_a_function_that_is_not_elementwise_has_no_derivative(library):
    def thermal(a):
        return library.j.funmh(
            a, lambda w: library.xp.exp(w) / library.xp.exp(w).sum(-1)[..., None]
        )

    assert_close(library.run(thermal, np.eye(2)), np.eye(2) / 2, 1e-15)

    def upper_half(a):
        return library.j.funmh(a, lambda w: w * (w > w.mean(-1)[..., None]))

    for function in thermal, upper_half:
        assert np.isnan(library.jacobian(["reverse"], function, np.diag([1.0, 2]))).all()


def test_bands_chosen_by_their_number_and_parameters_that_add_axes(library):
    j, a, levels = library.j, with_spectrum(BANDS, (3, 3), float)[-1], np.array([[-1.5], [0]])
    by_number = library.jacobian(
        MODES, lambda a: j.funmh(a, lambda w: library.array(np.tri(2, 3))) ** 2, a
    )
    by_level = library.jacobian(
        MODES, lambda a: j.funmh(a, lambda w: w < library.array(levels)) ** 2, a
    )
    assert by_level.shape == (2, *[3] * 6)
    assert np.abs(by_number - by_level).max() < 1e-14 < np.abs(by_level).max()
