"""jacpack.jax under JAX's transformations. Derivatives are checked against differences."""

import runpy
from functools import partial
from importlib import import_module
from pathlib import Path

import numpy as np
import pytest
from differentiable import ALL, DECOMPOSITIONS, assert_same, points, symmetrized
from libraries import Jax
from matrices import random
from starved import NO_WORKSPACE, error_of

import jacpack

jax, jnp, jj, test_util = map(
    pytest.importorskip, ["jax", "jax.numpy", "jacpack.jax", "jax.test_util"]
)
Jax()  # which sets the options


def check(function, *arguments, order=1):
    test_util.check_grads(jax.jit(function), arguments, order, eps=1e-6, atol=1e-7, rtol=1e-7)


@pytest.mark.parametrize("name", ALL)
@pytest.mark.parametrize("dtype", "dD")
def test_values_and_derivatives(name, dtype):
    function, a = partial(ALL[name][0], jj), points(name, dtype)
    assert_same(jax.jit(jax.vmap(function))(a), ALL[name][0](jacpack, symmetrized(name, a)))
    check(function, a)


@pytest.mark.parametrize("name", ["propagator", "left polar", "pinv", "eigh", "svd", "takagi"])
@pytest.mark.parametrize("dtype", "fF")
def test_single_precision(name, dtype):
    function, a = partial(ALL[name][0], jj), points(name, dtype)

    @jax.jit
    def with_gradient(x):
        outputs, pull = jax.vjp(function, x)
        return *jax.tree.leaves(outputs), *pull(outputs)

    wide = with_gradient(a.astype(np.result_type(a, float)))
    assert_same(with_gradient(a), tuple(x.astype("fF"[jnp.iscomplexobj(x)]) for x in wide), 3000)


@pytest.mark.parametrize("name", DECOMPOSITIONS)
def test_a_decomposition_has_second_derivatives(name):
    check(partial(ALL[name][0], jj), points(name, complex)[0], order=2)


@pytest.mark.parametrize(("stack", "each"), [((), ()), ((3,), (3,)), ((), (4,)), ((3,), (2, 1))])
def test_derivatives_by_the_parameters(stack, each):
    a, t = np.eye(3) + random((*stack, 3, 3)) / 6, random(each)
    check(jj.expmh, a, t)
    check(lambda a, p: (jj.powmh(a, p), jj.clipmh(a, 0.9 + p / 99, 1.1 - p / 99)), a, t.real)


@pytest.mark.parametrize("axes", [(0, 0), (1, None), (None, 0)])
def test_vmap_of_a_gradient(axes):
    a, t = random((3, 3, 2, 2)), random((3, 4, 1), float)
    gradient = jax.jit(jax.grad(lambda a, t: jj.expmh(a, 1j * t)[..., 0, 1].real.sum(), (0, 1)))

    def one(k):
        return [
            x[0] if axis is None else x.take(k, axis) for x, axis in zip((a, t), axes, strict=True)
        ]

    given = [x[0] if axis is None else x for x, axis in zip((a, t), axes, strict=True)]
    expected = zip(*(gradient(*one(k)) for k in range(3)), strict=True)
    assert_same(jax.vmap(gradient, axes)(*given), tuple(map(np.stack, expected)))


def test_singular_points_that_have_a_derivative():
    check(jj.nearest_rotation, np.diag([2.0, 1, 0]))
    check(jj.nearest_rotation, np.diag([3.0, 2, -1]))
    check(lambda a: jj.powmh(a, 3), np.diag([1.0, -1, 0, 0]))
    check(lambda a: jj.pinv(a, 0.1), np.diag([1.0, 1, 0, 0]))
    assert_same(jax.jacfwd(lambda v: jj.sqrtmh(v * np.diag([1, 0])))(4.0), np.diag([0.25, 0]))
    check(lambda a: jj.eigh(a).eigenvalues.sum(), np.eye(3))
    assert_same(jax.grad(lambda a: jj.sqrtmh(a).trace())(np.diag([1.0, 0])), np.diag([0.5, 0]))


@pytest.mark.parametrize("n", [2, 3, 6])
def test_a_matrix_that_is_singular_by_cancellation(n):
    """Along itself it has derivatives. Across, they are infinite."""
    x = (3 * random((40, n, n - 1), float)).round()
    a = x @ x.swapaxes(-1, -2) + 0j
    for function, degree in (
        (jj.sqrtmh, 0.5),
        (partial(jj.powmh, p=0.25), 0.25),
        (lambda a: jj.polar(a).U, 0),
    ):
        value, along = jax.jvp(function, (a,), (a,))
        assert_same(along, degree * value, 1e5)
        assert np.isnan(jax.jvp(function, (a,), (random(a.shape),))[1]).all()
    by_power = jax.grad(lambda p, a: jj.powmh(a, p).trace())
    assert_same(by_power(0.5, np.diag([4.0, 0])), np.log(16))
    assert_same(by_power(2.0, np.diag([2, -1e-17])), np.log(16))


def mixture(a, t):
    w, z = jj.eigh(a, b=jnp.eye(2) + jj.polar(a).P)
    fermi = jj.funmh(a, lambda w: jnp.tanh(w - t[..., None]))
    return jj.expmh(a, t) + fermi + z**2 * w[..., None] + jj.svd(a).U ** 2


def two_orders(function):
    """The gradient, and the Hessian times the arguments."""
    gradient = jax.grad(lambda *x: (function(*x) ** 2).sum() / 100, (0, 1))
    return lambda *x: tuple(jax.tree.leaves(jax.jvp(gradient, x, x)))


def test_a_gradient_across_devices():
    home = jax if hasattr(jax, "shard_map") else import_module("jax.experimental.shard_map")
    mesh = jax.sharding.Mesh(jax.devices(), "x")
    each, whole = jax.sharding.PartitionSpec("x"), jax.sharding.PartitionSpec()
    a, t = random((4, 2, 2), float), random((4,), float)

    for specs, first in ((whole, each), a[0]), ((each, each), a):
        spread = home.shard_map(mixture, mesh=mesh, in_specs=specs, out_specs=each)
        assert_same(*(jax.jit(two_orders(f))(first, t) for f in (spread, mixture)))


@pytest.mark.parametrize("kind", ["Explicit", "Auto"])
@pytest.mark.parametrize(
    ("stack", "a_axes", "t_axes"),
    [((4, 2), "xy", "xy"), ((4, 2), "x", ""), ((), "", "xy"), ((4, 2), (None, None, "x"), "")],
)
def test_a_sharded_stack(kind, stack, a_axes, t_axes):
    """In the last case the rows of each matrix lie on different devices, and must be gathered."""
    if kind == "Explicit" and not hasattr(jax, "set_mesh"):
        pytest.skip("this JAX cannot index an array on explicit axes")
    mesh = jax.make_mesh((2, 2), ("x", "y"), axis_types=(getattr(jax.sharding.AxisType, kind),) * 2)
    a, t = random((*stack, 2, 2), float), random((4, 2), float)
    given = [
        jax.device_put(x, jax.NamedSharding(mesh, jax.sharding.PartitionSpec(*axes)))
        for x, axes in ((a, a_axes), (t, t_axes))
    ]
    function = mixture if stack and a_axes[0] else partial(jj.clipmh, max=9)
    with (jax.set_mesh if hasattr(jax, "set_mesh") else jax.sharding.use_mesh)(mesh):
        compiled = jax.jit(two_orders(function)).lower(*given).compile()
        found, values = compiled(*given), function(*given)
        mapped = (
            jax.vmap(jax.grad(lambda a: jj.eigvalsh(a)[..., 0].sum()))(given[0]) if stack else None
        )
    assert_same(found, jax.jit(two_orders(function))(a, t))
    assert_same(values, function(a, t))
    if a_axes in ("xy", "x"):
        calls = [x for x in compiled.as_text().splitlines() if 'target="jacpack"' in x]
        assert calls
        assert all("= (f64[2," in x for x in calls)  # each device has half of the first axis
        for x in found[0], values, mapped:
            assert x.sharding.is_equivalent_to(given[0].sharding, 4)


@pytest.mark.parametrize("function", [jj.logmh, lambda a: jj.eigh(a)[1], lambda a: jj.svd(a)[2]])
def test_a_failure_is_nan_for_that_matrix_alone(function):
    a = points("eigh", float)
    a[1, 0, 0] = -1 if function is jj.logmh else np.inf
    for found in jax.jit(function)(a), jax.grad(lambda x: (function(x) ** 4).sum())(a):
        assert np.isnan(found[1]).all()
        assert np.isfinite(found[::2]).all()


def test_subnormal_entries_survive_the_hermitian_part():
    a = np.float32([[1e-37, 1e-38], [1e-38, 1e-37]])
    np.testing.assert_allclose(jj.eigvalsh(a), [9e-38, 1.1e-37], rtol=1e-6)
    np.testing.assert_allclose(jj.logmh(a)[0, 1], np.arctanh(0.1), rtol=1e-3)


def test_a_hessian_through_control_flow():
    def loss(a):
        def step(total, x):
            return total + jax.checkpoint(lambda y: jj.eigvalsh(y)[2] ** 2)(x * a), None

        return jax.lax.scan(step, 0.0, jnp.ones(2))[0]

    a = np.ones((3, 3))
    expected = jax.hessian(lambda a: 2 * jj.funmh(a, lambda w: w**2 * (w > 1)).trace())(a)
    for second in jax.hessian(loss), jax.jacrev(jax.jacfwd(loss)):
        assert_same(second(a), expected)


@pytest.mark.parametrize("name", ["log", "funmh", "eigh", "svd"])
def test_the_checks_that_jax_can_turn_on(name):
    def loss(a):
        return sum((x**2).sum() for x in jax.tree.leaves(ALL[name][0](jj, a)))

    a, gradient = points(name, float)[1], jax.grad(loss)
    with jax.numpy_rank_promotion("raise"), jax.debug_nans(True):
        found = gradient(a)
    assert_same(found, jax.jit(gradient)(a))


def test_no_callback_and_no_gpu():
    traced = jax.jit(jax.grad(lambda a: jj.sqrtmh(a).sum())).trace(jnp.eye(2))
    text = traced.lower().as_text()
    assert "custom_call @jacpack" in text
    assert "callback" not in text
    with pytest.raises(NotImplementedError, match="CPU only, and an array is on cuda"):
        traced.lower(lowering_platforms=("cuda",))


def test_other_inputs():
    with jax.disable_jit():
        assert_same(jj.sqrtmh([[4, 0], [0, 9]]), np.diag([2.0, 3]))
    assert jj.polar(jnp.zeros((0, 3, 2))).P.shape == (0, 2, 2)
    for function in jj.eigvalsh, jj.svdvals, jj.expmh, lambda a: jj.funmh(a, jnp.exp):
        for shape in (0, 2, 2), (0, 0):
            assert (
                jax.hessian(lambda a, f=function: f(a).sum())(jnp.zeros(shape)).shape == 2 * shape
            )
    with pytest.raises(TypeError, match="unsupported"):
        jj.expmh(jnp.eye(2, dtype=jnp.bfloat16))
    with pytest.raises(TypeError, match="real"):
        jj.powmh(jnp.eye(2), 1j)
    with pytest.raises(np.linalg.LinAlgError, match="square"):
        jj.eigh(jnp.ones((2, 3)))


def test_the_example():
    runpy.run_path(str(Path(__file__).parents[3] / "examples" / "qubit_gate.py"), None, "__main__")


def test_a_workspace_that_cannot_be_had_is_named():
    error = error_of(
        "import jax, jacpack.jax; x = jax.numpy.asarray(a).block_until_ready(); "
        "f = jax.jit(jacpack.jax.eigvalsh).lower(x).compile(); "
        "starved(lambda: f(x).block_until_ready())()"
    )
    assert "RESOURCE_EXHAUSTED" in error
    assert NO_WORKSPACE in error
