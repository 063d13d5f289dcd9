"""Warm starts, and paths."""

import numpy as np
import pytest
from matrices import adjoint, assert_identical, assert_svd, random, transpose
from numpy.linalg import LinAlgError
from problems import PROBLEMS, every_problem, part

import jacpack
from jacpack import Method, Report

fields = pytest.mark.parametrize("dtype", [float, complex])


def assert_continuous(problem, path, step=0.1):
    for vectors in problem.vectors(path):
        assert abs(np.diff(vectors, axis=-3)).max() < step


def crossing(problem, dtype, steps=41):
    """A path whose values 2 + t and 2 - t meet at its middle step, in a basis that turns."""
    t = np.linspace(-0.5, 0.5, steps)[:, None]
    values = np.array([2, 2, 4]) + t * [1, -1, 0]
    symmetric = problem.solve is jacpack.eig_symmetric
    x, y = random((2, 3, 3), float if symmetric else dtype)
    skew = (x + t[..., None] * y) - adjoint(x + t[..., None] * y)
    q = np.linalg.solve(np.eye(3) - skew / 4, np.eye(3) + skew / 4)
    flip = transpose if problem.flip is transpose else adjoint
    return q * values[:, None, :] @ flip(q), values


@every_problem
@fields
@pytest.mark.parametrize("precision", ["double", "single"])
def test_a_start_is_used_and_followed(problem, dtype, precision):
    a = problem.sample((2, 3, 5, 5), dtype)
    before = problem.solve(a, order="descending")
    a += 1e-5 * problem.sample(a.shape, dtype, seed=2)
    report, start = Report(), problem.start(before)
    after = problem.solve(a, start=start, order="natural", precision=precision, report=report)
    problem.check(a.astype(after[-1].dtype), *after)
    assert np.all(report.method == Method.WARM)
    for x, y in zip(after, before, strict=True):
        np.testing.assert_allclose(x, y, atol=1e-2)


@every_problem
def test_a_start_broadcasts(problem):
    a = problem.sample((4, 4)) + 1e-3 * problem.sample((2, 3, 4, 4), seed=2)
    first = problem.solve(a[0, 0])
    expected = problem.solve(a, start=problem.start(first))
    assert_identical(problem.solve(a, start=problem.start(part(first, None))), expected)


@every_problem
def test_a_start_that_was_ignored_shows(problem):
    a = problem.sample((2, 4, 4))
    before = problem.solve(a)
    for x in before:
        x[1] = 0
    problem.check(a, *problem.solve(a, start=problem.start(before), report=(report := Report())))
    assert (report.method == Method.WARM).tolist() == [True, False]


@pytest.mark.parametrize("shape", [(5, 3), (3, 5)])
def test_an_oblong_matrix(shape):
    a = random(shape) + np.linspace(0, 0.2, 20)[:, None, None] * random(shape, seed=2)
    result = jacpack.svd(a[1], start=jacpack.svd(a[0]), report=(report := Report()))
    assert_svd(a[1], *result)
    assert report.method == Method.WARM
    path = jacpack.track(a, jacpack.svd)
    assert_svd(a, *path)
    assert_continuous(PROBLEMS[2], path)


def test_bad_starts():
    a = np.ones((3, 2, 2))
    for start in np.eye(3), np.ones((2, 2, 2)):
        with pytest.raises(ValueError, match=r"start must broadcast to shape \(3, 2, 2\)"):
            jacpack.eigh(a, start=start)
    with pytest.raises(TypeError, match=r"\(u, vh\)"):
        jacpack.svd(a, start=np.eye(2))


@every_problem
@fields
def test_levels_cross(problem, dtype):
    a, values = crossing(problem, dtype)
    path = jacpack.track(a, problem.solve, order="ascending", report=(report := Report()))
    problem.check(a, *path)
    np.testing.assert_allclose(problem.values(path), values, atol=1e-13)
    assert_continuous(problem, path)
    assert np.all(report.method[1:] == Method.WARM)


@pytest.mark.parametrize("decomposition", [jacpack.eig_symmetric, jacpack.eig])
def test_a_loop_round_an_exceptional_point_swaps_the_values(decomposition):
    angle = np.linspace(0, 2 * np.pi, 200)
    g = 1j + 0.1 * np.exp(1j * angle)
    a = np.array([[1, 0], [0, -1]]) + g[:, None, None] * np.array([[0, 1], [1, 0]])
    w, z = jacpack.track(a, decomposition)
    np.testing.assert_allclose(w[:, 0] ** 2, 1 + g**2, atol=1e-13)
    np.testing.assert_allclose(w[-1], w[0, ::-1], atol=1e-13)
    assert abs(np.diff(z, axis=0)).max() < 0.1


def test_a_loop_round_a_cone_changes_the_sign():
    angle = np.linspace(0, 2 * np.pi, 50)
    a = np.transpose([[np.cos(angle), np.sin(angle)], [np.sin(angle), -np.cos(angle)]])
    z = jacpack.track(a).eigenvectors
    assert z.dtype == float
    np.testing.assert_allclose(z[-1], -z[0], atol=1e-14)


@every_problem
def test_paths_are_independent_and_pass_over_a_bad_matrix(problem):
    good, values = crossing(problem, complex)
    a = np.array([good, 2 * good, 3 * good, 4 * good])
    a[1, 0] = a[2, 15] = np.nan
    path = jacpack.track(a, problem.solve, order="ascending", report=(report := Report()))
    assert np.argwhere(~report.ok).tolist() == [[1, 0], [2, 15]]
    for k, ok in enumerate(report.ok):
        np.testing.assert_allclose(problem.values(path)[k, ok], (k + 1) * values[ok], rtol=1e-13)
        assert_continuous(problem, part(path, (k, ok)))
    with pytest.raises(LinAlgError, match=r"a\[1, 0\] contains"):
        jacpack.track(a, problem.solve)


@every_problem
def test_a_path_can_be_continued(problem):
    a, _ = crossing(problem, complex)
    whole = jacpack.track(a, problem.solve)
    rest = jacpack.track(a[30:], problem.solve, start=problem.start(part(whole, 29)))
    assert_identical(rest, part(whole, slice(30, None)))


@every_problem
@pytest.mark.parametrize("shape", [(0, 2, 2), (3, 0, 2, 2), (0, 3, 2, 2), (3, 0, 0), (1, 1, 1)])
def test_short_paths(problem, shape):
    assert jacpack.track(np.ones(shape), problem.solve)[-1].shape == shape


def test_bad_paths():
    with pytest.raises(LinAlgError, match="steps"):
        jacpack.track(np.eye(2))
    with pytest.raises(ValueError, match="decomposition must be"):
        jacpack.track([np.eye(2)], jacpack.eigvals)
    with pytest.raises(ValueError, match="no UPLO"):
        jacpack.track([np.eye(2)], jacpack.svd, UPLO="U")
