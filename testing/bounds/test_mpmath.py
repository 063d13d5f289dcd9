"""The x routines, their bounds and the inverse-seesaw example against mpmath.

CTest names the program that a test runs in the environment variable PROGRAM.
"""

import itertools
import os
import subprocess
import sys
from types import SimpleNamespace

import pytest
from mpmath import mp

mp.dps = 140
EPSILON = mp.ldexp(1, -112)
LEAST_NORMAL = mp.ldexp(1, -16382)
DOUBT = mp.mpf("1e-130")  # the error of mpmath's own results, relative to the norm
UNITARY = ["heevj", "takagij", "gesvj2"]


def output_of(*arguments):
    command = [os.environ["PROGRAM"], *map(str, arguments)]
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def from_binary128(data):
    bits = int.from_bytes(data, sys.byteorder)
    exponent, fraction = bits >> 112 & 0x7FFF, bits % 2**112
    assert exponent != 0x7FFF, "an infinity or a NaN"
    size = mp.ldexp(fraction + (2**112 if exponent else 0), max(exponent, 1) - 16495)
    return -size if bits >> 127 else size


def from_columns(parts, rows):
    entries = [mp.mpc(*parts[k : k + 2]) for k in range(0, len(parts), 2)]
    return mp.matrix([entries[i::rows] for i in range(rows)])


def computed(problem, kind, rows, cols, scaling=0):
    """What the x routine gives, with the right vectors as columns."""
    arrays = {}
    for line in output_of(problem, kind, rows, cols, scaling).splitlines():
        name, _, digits = line.partition(" ")
        data = bytes.fromhex(digits)
        arrays[name] = [from_binary128(data[k : k + 16]) for k in range(0, len(data), 16)]
    x = SimpleNamespace(**arrays)
    x.a, x.left = from_columns(x.a, rows), from_columns(x.left, rows)
    x.values = list(from_columns(x.values, 1))
    x.right = from_columns(x.right, len(x.values)) if x.right else x.left
    if problem == "gesvj2":
        x.right = x.right.H
    return x


def exact(problem, a):
    """Values, left vectors and right vectors, in the routine's order where it has one."""
    unit = mp.mnorm(a, 1)
    if problem == "heevj":
        w, left = mp.eigh(a / unit)
        right = left
    elif problem in UNITARY:
        left, w, vt = mp.svd_c(a / unit)
        right = vt.H
    else:
        w, rows, right = mp.eig(a / unit, left=True)
        left = rows.H if problem == "geevj" else right
    if problem == "takagij":  # conj(v) = u e^(i phi), and Takagi's vector is u e^(i phi / 2)
        for j in range(a.cols):
            left[:, j] *= mp.sqrt(mp.fdot(right[:, j].conjugate(), left[:, j], conjugate=True))
        right = left
    return [unit * w[j] for j in range(min(a.rows, a.cols))], left, right


def angle_between(x, y, phase_counts):
    y = y / mp.norm(y)
    along = mp.fdot(x, y, conjugate=True)
    along = along.real if phase_counts else along
    return mp.atan2(mp.norm(x - along * y), abs(along))


def angle_error(problem, x, j, left, right, k):
    """The larger of the angles from the computed vectors j to the exact vectors k."""
    pairs = (x.left, left), (x.right, right)
    return max(angle_between(u[:, j], v[:, k], problem == "takagij") for u, v in pairs)


@pytest.mark.parametrize(
    ("problem", "rows", "cols"),
    [(p, n, n) for p in [*UNITARY, "syevj", "geevj"] for n in (2, 3, 4, 9)]
    + [("gesvj2", 7, 3), ("gesvj2", 3, 7)],
)
def test_quadruple_precision(problem, rows, cols):
    x = computed(problem, "well-conditioned", rows, cols)
    values, left, right = exact(problem, x.a)
    # The values lie in [1, 10]. The vectors are well conditioned only if no two are close.
    assert all(abs(v - w) > 0.01 for v, w in itertools.combinations(values, 2))
    matches = [min(range(len(values)), key=lambda k, w=w: abs(values[k] - w)) for w in x.values]
    assert sorted(matches) == list(range(len(values)))
    for j, k in enumerate(matches):
        assert abs(x.values[j] - values[k]) < 1e-30 * abs(values[k])
        assert angle_error(problem, x, j, left, right, k) < 1e-30


@pytest.mark.parametrize("n", [3, 8])
@pytest.mark.parametrize(
    ("problem", "kind"),
    [(p, kind) for p in UNITARY for kind in ("graded", "steeply-graded", "condition-1e8")]
    + [("takagij", "seesaw"), ("takagij", "inverse-seesaw"), ("gesvj2", "graded-both")],
)
def test_relative_accuracy(problem, kind, n):
    x = computed(problem, kind, n, n)
    for found, value in zip(x.values, exact(problem, x.a)[0], strict=True):
        assert abs(found - value) < 1e-30 * abs(value)


@pytest.mark.parametrize(
    ("problem", "kind", "rows", "cols", "scaling"),
    [
        (p, kind, 5, 5, 0)
        for p in UNITARY
        for kind in ("clustered", "close-values", "rank-deficient", "graded", "seesaw")
    ]
    + [(p, "random", 4, 4, scaling) for p in UNITARY for scaling in range(4)]
    + [("gesvj2", kind, 6, 3, 0) for kind in ("random", "graded-rows", "graded-both")],
)
def test_bounds(problem, kind, rows, cols, scaling):
    x = computed(problem, kind, rows, cols, scaling)
    values, left, right = exact(problem, x.a)
    norm = max(map(abs, values))
    level = EPSILON * max(norm, LEAST_NORMAL)
    excess = 100 * max(rows, cols)
    for j, value in enumerate(values):
        error = abs(x.values[j] - value)
        assert error - DOUBT * norm <= x.value_error[j] <= excess * max(error, level)

        neighbours = values[:j] + values[j + 1 :]
        neighbours += [-value] * (problem == "takagij") + [0] * (rows != cols)
        gap = max(min(abs(value - w) for w in neighbours), DOUBT * norm)
        angle = angle_error(problem, x, j, left, right, j)
        assert angle - DOUBT * norm / gap <= x.vector_angle[j] <= excess * max(angle, level / gap)


def test_inverse_seesaw():
    dirac = 10**10 * mp.matrix([[3, 1 + 2j, 2], [-2j, 9, 5 - 3j], [1, 4 + 1j, 12]])
    heavy = 10**13 * mp.matrix([[10, 2, 1j], [-1, 20, 3], [2j, 1, 30]])
    mu = 10**4 * mp.matrix([[4, 1j, 2], [1j, 7, -3], [2, -3, 20]])
    a = mp.zeros(9)
    a[0:3, 3:6], a[3:6, 0:3] = dirac, dirac.T
    a[3:6, 6:9], a[6:9, 3:6] = heavy, heavy.T
    a[6:9, 6:9] = mu
    masses = exact("takagij", a)[0][6:]

    lines = [line.split() for line in output_of().splitlines()]
    errors = {}
    for routine in "zgesvd", "ztakagij", "xtakagij":
        rows = [words for words in lines if words[:1] == [routine]]
        errors[routine] = [abs(mp.mpf(row[1]) / m - 1) for row, m in zip(rows, masses, strict=True)]
        for row, mass in zip(rows, masses, strict=True):  # up to the digits that are printed
            assert abs(mp.mpf(row[1]) - mass) <= 1.05 * mp.mpf(row[2]) + 1e-15 * mass
    assert max(errors["zgesvd"]) > 0.1
    assert max(errors["ztakagij"]) < 1e-12
    assert max(errors["xtakagij"]) < 1e-15
