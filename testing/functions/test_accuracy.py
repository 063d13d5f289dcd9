"""The functions and their derivatives against mpmath, in units of what their condition allows.

The environment names the LIBRARY, and the PROGRAM that prints matrices of the PRECISION, z or c.
The reference knows only Hermitian matrices and plain difference quotients. It takes a general A as
[[0, A], [A^H, 0]], so it shares no formula with the library. `pytest -s` prints the worst ratios.
"""

import collections
import ctypes
import os
import subprocess

import numpy as np
import pytest
from mpmath import mp

THRESHOLD = 20
OVERFLOW, OUT_OF_DOMAIN = 3, 4
SEED = int(os.environ.get("SEED", "0"))
PREFIXES = {"z": "zd", "c": "cs"}[os.environ["PRECISION"]]
TYPES = {"z": np.complex128, "d": np.float64, "c": np.complex64, "s": np.float32}
LIMITS = np.finfo(TYPES[PREFIXES[0]])
EPS, TINY, HUGE = (mp.mpf(float(x)) for x in (LIMITS.eps, LIMITS.tiny, LIMITS.max))
library = ctypes.CDLL(os.environ["LIBRARY"])
rng = np.random.default_rng(SEED)
worst, failures = collections.defaultdict(float), []


@pytest.fixture(autouse=True)
def table():
    worst.clear()
    failures.clear()
    with np.errstate(all="ignore"):
        yield
    print(*(f"\n{name}: {ratio:.2g}" for name, ratio in sorted(worst.items())))
    assert worst
    assert not failures, "\n".join(failures)


def call(p, name, *arguments):
    """An array of two axes stands for itself and its leading dimension."""
    passed = [101]
    for x in arguments:
        if isinstance(x, np.ndarray):
            passed += [ctypes.c_void_p(x.ctypes.data), *x.shape[1:]]
        else:
            passed.append(ctypes.c_char(x.encode()) if isinstance(x, str) else x)
    name = name.replace("he", "sy") if p in "ds" else name
    return getattr(library, f"jacpack_{p}{name}")(*passed)


def as_type(p, x):
    return np.array(np.real(x) if p in "ds" else x, TYPES[p], order="C")


def draw(p, *shape):
    return as_type(p, rng.standard_normal(shape) + 1j * rng.standard_normal(shape))


def generated(problem):
    printed = subprocess.run(
        [os.environ["PROGRAM"], str(SEED)], capture_output=True, text=True, check=True
    )
    for kind, name, graded, rows, columns, *parts in map(str.split, printed.stdout.splitlines()):
        entries = np.array([float.fromhex(x) for x in parts]).view(complex)
        if kind == problem:
            yield name, graded == "1", entries.reshape(int(columns), int(rows)).T


def long(x):
    """In long double, whose range holds every result."""

    def part(y):
        fraction, exponent = mp.frexp(y)
        high = float(fraction)
        exponent = max(-20000, min(20000, exponent))
        return np.ldexp(np.longdouble(high) + float(fraction - high), exponent)

    return part(mp.re(x)) + 1j * np.clongdouble(part(mp.im(x)))


def adjoint(x):
    return x.conj().T


class Reference:
    def __init__(self, h):
        sizes = np.log2(np.abs(h[h != 0].astype(np.clongdouble)))
        mp.prec = 250 + 2 * int(np.ptp(sizes) if sizes.size else 0)
        w, z = mp.eigh(mp.matrix(h.astype(complex).tolist()))
        self.norm = max(map(abs, w))
        self.w = [mp.chop(x / (self.norm or 1), mp.ldexp(1, 30 - mp.prec)) * self.norm for x in w]
        self.z = np.array([[long(x) for x in row] for row in z.tolist()])

    def apply(self, f):
        """The function, its difference quotients, and a bound on those of second order."""
        least = min([abs(x) for x in self.w if x], default=1)
        step = least * mp.ldexp(1, -100)
        points = [x + sign * step * (k + 1) for k, x in enumerate(self.w) for sign in (1, -1)]
        values = [f(x, k // 2) for k, x in enumerate(points)]
        n = len(self.w)
        slopes = [
            [
                (values[2 * i] - values[2 * j + 1]) / (points[2 * i] - points[2 * j + 1])
                for j in range(n)
            ]
            for i in range(n)
        ]
        value = (self.z * [long(f(x, k)) for k, x in enumerate(self.w)]) @ adjoint(self.z)
        return value, np.array([[long(x) for x in row] for row in slopes])

    def along(self, slopes, e):
        return self.z @ (slopes * (adjoint(self.z) @ e @ self.z)) @ adjoint(self.z)


def size(x):
    return np.abs(x).max()


def expect(label, case, info, found, exact, allowed):
    """`allowed` is in roundings. Only a result near the largest number may overflow."""
    allowed = max(found.shape) * (allowed * LIMITS.eps + LIMITS.smallest_subnormal)
    if info == OVERFLOW and not size(exact) + allowed < LIMITS.max / 64:
        return
    ratio = float(size(found - exact) / allowed)
    worst[label] = max(worst[label], ratio)
    if info != 0 or not ratio < THRESHOLD:
        failures.append(f"{label}, {case}: info {info}, ratio {ratio:.3g}")


def hermitian_functions(p, norm):
    """The letter, the parameter and the scalar function."""
    unit = 1 / float(max(norm or 1, TINY * 1024))
    for t in [0.01 * unit, -7 * unit] + ([-1j * unit, (1 - 60j) * unit] if p in "zc" else []):
        t = as_type(p, [t])
        yield "E", t, lambda x, _, t=t: mp.exp(mp.mpc(complex(t[0])) * x)
    yield "L", as_type(p, [0]), lambda x, _: mp.log(x)
    yield "S", as_type(p, [0]), lambda x, _: mp.sqrt(max(x, 0))
    for power in as_type(p, [-0.5, 0.3, 1.5, 2, -1, 3]):
        whole = power.real % 1 == 0
        exponent = mp.mpf(float(power.real))
        yield "P", np.array([power]), lambda x, _, e=exponent, w=whole: (x if w else max(x, 0)) ** e
    low, high = bounds = as_type(p, [-0.123 * float(norm), 0.456 * float(norm)])
    yield "C", bounds, lambda x, _: min(max(x, mp.mpf(float(low.real))), mp.mpf(float(high.real)))


def check_hermitian(p, case, a, is_graded=False):
    a = as_type(p, a)
    n, exact = len(a), Reference(a)
    least, norm = min(map(abs, exact.w)), exact.norm
    for func, t, f in hermitian_functions(p, norm):
        power = {"P": t[0].real, "S": 0.5, "L": 0}.get(func, 1)
        label = f"{func} {power:g}" if func == "P" else func
        found, change, gradient = (np.empty_like(a) for _ in range(3))
        info = call(p, "hefunj", func, "U", n, 1, a, t, found)
        is_root, lowest = func == "L" or power % 1 != 0, min(exact.w)
        if (power <= 0 and (least == 0 or (is_root and lowest < 0))) or (
            is_root and lowest < -17 * n * EPS * norm
        ):
            assert info == OUT_OF_DOMAIN, (label, case)
            assert np.isnan(found).all()
            continue
        if info == OUT_OF_DOMAIN and (
            (is_root and lowest < -15 * n * EPS * norm)
            or (power <= 0 and not is_graded and least < max(5 * n * EPS**2 * norm, TINY))
        ):
            continue
        value, slopes = exact.apply(f)
        slope, far = size(slopes), long(norm).real
        if power <= 0 and is_graded:  # no condition
            expect(label + " graded", case, info, found, value, size(value) * 200 + 200)
        blur = slope * far
        if 0 < power < 1:  # a root is steep at zero, but continuous
            blur = min(blur, far**power * LIMITS.eps ** (power - 1))
        expect(label, case, info, found, value, size(value) + blur + slope * LIMITS.tiny)
        assert info != 0 or t[0].imag != 0 or (found == adjoint(found)).all(), (label, case)

        edges = t.real if func == "C" else [] if func == "E" or power in (2, 3) else [0]
        distance = min([abs(x - float(edge)) for x in exact.w for edge in edges], default=norm)
        if distance < 1000 * EPS * max(norm, TINY):
            continue
        condition = 1 + (float(abs(t[0]) * norm) if func == "E" else float(norm / distance))
        e = draw(p, n, n)
        info = call(p, "hefundj", func, "N", "U", n, 1, a, t, e, None, change)
        wanted = exact.along(slopes, (e + adjoint(e).astype(np.clongdouble)) / 2)
        allowed = slope * size(e) * condition
        expect(label + " derivative", case, info, change, wanted, allowed)
        info = call(p, "hefundj", func, "C", "U", n, 1, a, t, gradient, None, e)
        wanted = exact.along(slopes.conj(), e)
        expect(label + " adjoint", case, info, gradient, (wanted + adjoint(wanted)) / 2, allowed)


def dilated(a, top=None, bottom=None):
    m, n = a.shape
    top, bottom = (
        np.zeros((m, m)) if top is None else top,
        np.zeros((n, n)) if bottom is None else bottom,
    )
    return np.block([[top, a], [adjoint(a), bottom]])


def check_polar(p, case, a, exact, job, side):
    (m, n), k = a.shape, min(a.shape)
    order, norm = m if side == "L" else n, long(exact.norm).real
    u, factor = np.empty_like(a), np.empty((order, order), a.dtype)
    info = call(p, "gepolj", job, side, m, n, a, u, factor)
    wide = u.astype(np.clongdouble)
    gram = adjoint(wide) @ wide if m >= n else wide @ adjoint(wide)
    expect("polar orthonormal", case, info, gram, np.eye(k), 1)
    product = factor @ wide if side == "L" else wide @ factor
    expect("polar residual", case, info, product, a, norm)
    assert (factor == adjoint(factor)).all()

    signs = [-1] * k + [0] * abs(m - n) + [1] * k
    if job == "R":
        assert np.linalg.det(u) > 0, case
        if np.linalg.det(exact.apply(lambda _, j: signs[j])[0][:m, m:].real.astype(float)) < 0:
            signs[k - 1], signs[k] = 1, -1
    s = [sign * x for sign, x in zip(signs[-k:], exact.w[-k:], strict=True)]
    trace = np.trace(factor.astype(np.clongdouble))[None]
    expect("polar nearest", case, info, trace, long(sum(s)), k * norm)

    gap = (s[0] + s[1]) / 2 if p in "ds" and m == n > 1 else s[0]
    if gap < 1000 * EPS * max(exact.norm, TINY) or abs(s[0]) < gap / 1000:
        return
    condition = float(exact.norm / gap)
    own = slice(0, m) if side == "L" else slice(m, None)
    modulus, modulus_slopes = exact.apply(lambda x, j: signs[j] * x)
    unitary, slopes = exact.apply(lambda _, j: signs[j])
    expect("polar U", case, info, u, unitary[:m, m:], condition)
    expect(
        "polar P", case, info, factor, modulus[own, own], norm * (condition if job == "R" else 1)
    )

    e, g = draw(p, m, n), draw(p, order, order)
    du, dp, gradient = np.empty_like(u), np.empty_like(factor), np.empty_like(a)
    info = call(p, "gepoldj", job, side, "N", m, n, 1, a, e, du, dp)
    wanted, steep = exact.along(slopes, dilated(e))[:m, m:], condition * size(e) / long(gap).real
    expect("polar U derivative", case, info, du, wanted, steep)
    if info == 0:
        changed = exact.along(modulus_slopes, dilated(e))[own, own]
        expect("polar P derivative", case, info, dp, changed, condition**2 * size(e))
    info = call(p, "gepoldj", job, side, "C", m, n, 1, a, gradient, e, g)
    both = g + adjoint(g).astype(np.clongdouble)
    pulled = dilated(0 * e, both, None) if side == "L" else dilated(0 * e, None, both)
    wanted = wanted + exact.along(modulus_slopes, pulled)[:m, m:]
    expect("polar adjoint", case, info, gradient, wanted, steep + condition**2 * size(g))


def check_inverse(p, case, a, exact, rcond):
    m, n = a.shape
    cutoff = np.array([rcond], a.real.dtype)
    edge = float(cutoff[0]) * exact.norm
    kept = [abs(x) for x in exact.w if abs(x) > edge]
    if not kept or min(abs(abs(x) - edge) for x in exact.w) < edge / 100:
        return
    value, slopes = exact.apply(lambda x, j: 1 / x if abs(exact.w[j]) > edge else 0)
    gap = min(kept) - max([abs(x) for x in exact.w if abs(x) <= edge], default=0)
    condition = float(max(exact.norm, TINY) / gap)
    x, change, gradient = np.empty((n, m), a.dtype), np.empty((n, m), a.dtype), np.empty_like(a)
    info = call(p, "gepinj", m, n, 1, a, cutoff, x)
    expect("pinv", case, info, x, value[m:, :m], condition / long(min(kept)).real)

    e = as_type(p, draw(p, m, n) / 8 * float(min(kept)))  # the derivative is in range if X is
    wanted, allowed = exact.along(slopes, dilated(e)), size(slopes) * size(e) * condition
    info = call(p, "gepindj", "N", m, n, 1, a, cutoff, e, change)
    allowed += size(slopes) * LIMITS.tiny
    expect("pinv derivative", case, info, change, wanted[m:, :m], allowed)
    info = call(p, "gepindj", "C", m, n, 1, a, cutoff, gradient, as_type(p, adjoint(e)))
    expect("pinv adjoint", case, info, gradient, wanted[:m, m:], allowed)


def check_general(p, case, a):
    a = as_type(p, a)
    exact = Reference(dilated(a))
    for job in "UR" if p in "ds" and a.shape[0] == a.shape[1] else "U":
        for side in "RL":
            check_polar(p, (case, job, side), a, exact, job, side)
    for rcond in 1e-2, 5 * LIMITS.eps:
        check_inverse(p, (case, rcond), a, exact, rcond)


@pytest.mark.parametrize("p", PREFIXES)
def test_hermitian_types(p):
    for name, is_graded, a in generated("heevj"):
        check_hermitian(p, name, a, is_graded and p in "zc")


@pytest.mark.parametrize("p", PREFIXES)
def test_general_types(p):
    for name, _, a in generated("gesvj2"):
        check_general(p, name, a)


@pytest.mark.parametrize("p", PREFIXES)
def test_every_gap(p):
    """A diagonal matrix has its gap exactly, and a dense one to a rounding."""
    for gap in [0, float(EPS), *np.geomspace(1e-16, 1, 9), 0.2, 0.41, 0.42]:
        q, r = (np.linalg.qr(draw(p, 3, 3))[0] for _ in range(2))
        w = np.array([1, 1 + gap, 0.3]) * 2.0 ** rng.integers(-9, 9)
        dense = (q * w) @ adjoint(q)
        for a in np.diag(w), (dense + adjoint(dense)) / 2:
            check_hermitian(p, gap, a)
        check_general(p, gap, (q * w) @ r)


def check_with_parameters(p, label, a, func, t, f, trans):
    """The value and the given derivatives, of a well-conditioned matrix of norm 1."""
    a, t = as_type(p, (a + adjoint(a)) / 2), as_type(p, t)
    n, exact, found = len(a), Reference(a), np.empty_like(a)
    value, slopes = exact.apply(lambda x, k: f(x, exact.w[k]))
    expect(label, t, call(p, "hefunj", func, "U", n, 1, a, t, found), found, value, 10)
    e = draw(p, n, n)
    wanted = exact.along(slopes, (e + adjoint(e)) / 2)
    for way in trans:
        da, df = (e, found) if way == "N" else (found, e)
        info = call(p, "hefundj", func, way, "U", n, 1, a, t, da, None, df)
        expect(f"{label} {way}", t, info, found, wanted, 30 * size(e))


@pytest.mark.parametrize("p", PREFIXES)
def test_eigenvalues_within_atol_count_as_zero(p):
    q = np.linalg.qr(draw(p, 4, 4))[0]
    for w in [-0.2, -0.05, 0.4, 1], [-0.1, -0.1, 0.5, 0.5]:
        a = as_type(p, (q * w) @ adjoint(q))
        check_with_parameters(p, "R", a, "R", [0.3], lambda x, _: mp.sqrt(max(x, 0)), "NC")
        for e in 0.25, 1, 1.5, 2:
            check_with_parameters(p, "Q", a, "Q", [e, 0.3], lambda x, _, e=e: max(x, 0) ** e, "NC")
        for func, t, wanted in (
            ("R", [0.07], OUT_OF_DOMAIN),
            ("Q", [-1, 0.3], OUT_OF_DOMAIN),
            ("R", [-0.3], -8),
            ("Q", [0.5, np.nan], -8),
        ):
            assert call(p, "hefunj", func, "U", 4, 1, a, as_type(p, t), np.empty_like(a)) == wanted
    a = (q * [-1, -0.1, 0.4, 1]) @ adjoint(q)
    check_with_parameters(p, "Q", a, "Q", [3, 0.3], lambda x, _: x**3 * (abs(x) > 0.3), "NC")


@pytest.mark.parametrize("p", PREFIXES)
def test_the_gradient_of_a_root_keeps_the_rank(p):
    for a in np.diag([1, 0, 0.5, 0]), np.ones((4, 4)) / 4:
        check_with_parameters(p, "S", a, "S", [0], lambda x, w: mp.sqrt(x) if w else 0, "C")
        check_with_parameters(p, "P", a, "P", [0.25], lambda x, w: x**0.25 if w else 0, "C")


@pytest.mark.parametrize("p", PREFIXES)
def test_graded_definite_matrices_keep_their_digits(p):
    """Every entry of the inverse root counts in X A X = I, scaled as A is."""
    for n in 2, 3, 4, 6, 9:
        for span in 1e-4, LIMITS.eps, LIMITS.eps**1.8:
            b = draw(p, n, 2 * n)
            d = rng.permutation(np.geomspace(1, span, n))
            a = as_type(p, d[:, None] * (b @ adjoint(b)) * d)
            a = (a + adjoint(a)) / 2
            check_hermitian(p, (n, span), a, True)
            found = np.empty_like(a)
            info = call(p, "hefunj", "P", "L", n, 1, a, as_type(p, [-0.5]), found)
            exact = Reference(a).apply(lambda x, _: x**-0.5)[0]
            scale = np.maximum.outer(d, d)
            expect("inverse root, each entry", (n, span), info, found * scale, exact * scale, 200)


@pytest.mark.parametrize("p", PREFIXES)
def test_scalar_functions_over_the_whole_range(p):
    mp.prec = 1200
    sizes = np.exp2(rng.uniform(LIMITS.minexp - LIMITS.nmant, LIMITS.maxexp, 150).astype(float))
    near = [1 + rng.uniform(-1, 1) * 2.0**-k for k in range(0, 50, 2)]
    one, found = np.ones((1, 1), TYPES[p]), np.empty((1, 1), TYPES[p])

    def check(label, func, x, t, exact, allowed=0):
        info = call(p, "hefunj", func, "U", 1, 1, one * x, as_type(p, [t]), found)
        exact = long(exact)
        expect(label, (x, t), info, found, exact, (abs(exact) + allowed) / 8)

    for x in as_type(p, [*sizes, *near]).real:
        wide = mp.mpf(float(x))
        check("log", "L", x, 0, mp.log(wide))
        power = as_type(p, rng.uniform(-1.2, 1.2)).real
        check("power", "P", x, power, wide ** float(power))
        if p in "zc":
            check("turn", "E", x, 1j, mp.expj(wide))
    for x in as_type(p, rng.uniform(-1.2, 1.01, 200) * np.log(float(LIMITS.max))).real:
        check("exp", "E", x, 1, mp.exp(float(x)))
        if p in "zc":
            check("turn", "E", x, 64j, mp.expj(64 * float(x)))
