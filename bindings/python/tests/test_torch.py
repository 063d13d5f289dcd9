"""jacpack.torch under autograd, torch.func and torch.compile. `./dev torch` runs these."""

import os
import platform
import subprocess
import sys
from functools import partial

import numpy as np
import pytest
from differentiable import ALL, assert_same, points, symmetrized
from matrices import random
from starved import NO_WORKSPACE, error_of

import jacpack

torch = pytest.importorskip("torch")
jt = pytest.importorskip("jacpack.torch")
checkpoint = pytest.importorskip("torch.utils.checkpoint").checkpoint
TorchDispatchMode = pytest.importorskip("torch.utils._python_dispatch").TorchDispatchMode
pytestmark = pytest.mark.filterwarnings(
    "ignore::DeprecationWarning:torch", "ignore::FutureWarning:torch"
)


def leaf(x):
    return torch.tensor(x, requires_grad=True)


def check(function, *arguments):
    assert torch.autograd.gradcheck(
        function, tuple(map(leaf, arguments)), atol=1e-7, rtol=1e-7, check_forward_ad=True
    )


def loss(name, a):
    outputs = ALL[name][0](jt, a)
    outputs = outputs if isinstance(outputs, tuple) else (outputs,)
    return sum([(x + 0.3).abs().pow(3).sum() for x in outputs]) / 100


def gradient(function, a):
    return torch.autograd.grad(function(x := leaf(a)), x)[0].resolve_conj()


@pytest.mark.parametrize("name", ALL)
@pytest.mark.parametrize("dtype", "fdFD")
def test_values_and_vmap(name, dtype):
    function, a = partial(ALL[name][0], jt), points(name, dtype)
    expected = ALL[name][0](jacpack, symmetrized(name, a))
    assert_same(function(torch.tensor(a)), expected)
    assert_same(torch.func.vmap(function, 1)(torch.tensor(a).movedim(0, 1)), expected)
    each = torch.func.vmap(torch.func.grad(partial(loss, name)))(torch.tensor(a))
    assert_same(each.resolve_conj(), gradient(partial(loss, name), a))


@pytest.mark.parametrize("name", ALL)
@pytest.mark.parametrize("dtype", "dD")
def test_gradcheck(name, dtype):
    check(partial(ALL[name][0], jt), points(name, dtype))


@pytest.mark.parametrize(("stack", "each"), [((), ()), ((3,), (3,)), ((), (4,)), ((3,), (2, 1))])
def test_derivatives_by_the_parameters(stack, each):
    a, t = np.eye(3) + random((*stack, 3, 3)) / 6, random(each)
    check(jt.expmh, a, t)
    check(lambda a, p: (jt.powmh(a, p), jt.clipmh(a, 0.9 + p / 99, 1.1 - p / 99)), a, t.real)


@pytest.mark.parametrize("name", ALL)
def test_compile(name):
    torch.compiler.reset()
    a = points(name, complex)
    compiled = torch.compile(partial(loss, name), fullgraph=True, backend="aot_eager")
    assert_same(gradient(compiled, a), gradient(partial(loss, name), a))


@pytest.mark.filterwarnings("ignore:Skipping serialization of skipfiles")  # in PyTorch 2.6
@pytest.mark.filterwarnings("ignore:Torchinductor does not support code generation for complex")
@pytest.mark.parametrize(("name", "dtype"), [("rotation", "f"), ("eigh", "d"), ("propagator", "D")])
def test_compile_to_code_at_two_lengths(name, dtype):
    torch.compiler.reset()
    compiled = torch.compile(partial(loss, name), fullgraph=True)
    for a in points(name, dtype), points(name, dtype)[1:]:
        assert_same(gradient(compiled, a), gradient(partial(loss, name), a))


@pytest.mark.parametrize("name", ["sqrt", "eigvalsh"])
@pytest.mark.parametrize("derivative", [torch.func.jacfwd, torch.func.grad])
def test_compile_a_derivative(name, derivative):
    if derivative is torch.func.jacfwd and torch.__version__ < "2.6":
        pytest.skip("PyTorch 2.5 cannot compile jacfwd of its own functions either")
    torch.compiler.reset()
    function, a = derivative(partial(loss, name)), torch.tensor(points(name, float))
    assert_same(torch.compile(function, backend="aot_eager")(a), function(a))


@pytest.mark.parametrize("name", ALL)
def test_gradgradcheck(name):
    assert torch.autograd.gradgradcheck(
        partial(ALL[name][0], jt),
        leaf(points(name, complex)[0]),
        check_fwd_over_rev=True,
        check_batched_grad=True,
    )


SOME = ["propagator", "sqrt", "left polar", "eigh", "eigvalsh", "pencil", "svd", "funmh"]


def second_gradient(function, a):
    """That of the squared norm of the gradient."""
    first = torch.autograd.grad(function(x := leaf(a)), x, create_graph=True)[0]
    return torch.autograd.grad(first.abs().pow(2).sum(), x)[0].resolve_conj()


class Module(torch.nn.Module):
    def __init__(self, function):
        super().__init__()
        self.function = function

    def forward(self, a):
        return self.function(a)


@pytest.mark.filterwarnings("ignore:.*get_attr")  # in PyTorch 2.5
@pytest.mark.parametrize("name", SOME)
def test_an_exported_module_has_derivatives(name, tmp_path):
    function, a = partial(loss, name), points(name, float)
    x, direction = torch.tensor(a), torch.tensor(random(a.shape, float))
    torch.export.save(torch.export.export(Module(function), (x,), strict=False), tmp_path / "a.pt2")
    exported = torch.export.load(tmp_path / "a.pt2").module()
    assert_same(exported(x), function(x))
    if name == "funmh":
        for derivative in torch.func.jacfwd, torch.func.grad:
            with pytest.raises(NotImplementedError, match="in an exported program"):
                derivative(exported)(x)
        return
    assert_same(*(torch.func.jvp(f, (x,), (direction,)) for f in (exported, function)))
    assert_same(*(second_gradient(f, a) for f in (exported, function)))


@pytest.mark.filterwarnings("ignore:The .grad attribute")  # opcheck reads it
def test_the_operator_that_earlier_exports_call():
    a, t = points("exp", float), torch.full((1, 1), 0.3, dtype=torch.float64)

    def exponential(x):
        return torch.ops.jacpack.operate([x, t], [0, ord("E"), ord("M"), 0, 1, 0, 0, 0, 0])[0][:, 0]

    def eigenvalues(x):
        w, _, _ = torch.ops.jacpack.operate([x], [3, ord("N"), ord("M"), 0, 1, 0, 0, 0, 0])
        return w

    for old, new in (exponential, partial(jt.expmh, t=0.3)), (eigenvalues, jt.eigvalsh):
        for derivative in torch.func.jacfwd, torch.func.jacrev:
            assert_same(*(derivative(f)(torch.tensor(a)) for f in (old, new)))
    torch.library.opcheck(torch.ops.jacpack.operate, ([leaf(a[1:])], [3, ord("V"), ord("M")]))


@pytest.mark.filterwarnings("ignore:The .grad attribute")  # opcheck reads it
@pytest.mark.filterwarnings("ignore:bitcount function is deprecated")  # SymPy calls it
@pytest.mark.parametrize("name", SOME)
def test_opcheck(name):
    """On every call that two orders of derivatives make. The mode must not change them either."""
    calls = {}
    a = points(name, float if name == "pencil" else complex)[1:]  # PyTorch 2.5 miscounts a conj()

    class Recorder(TorchDispatchMode):
        def __torch_dispatch__(self, operator, types, arguments=(), keywords=None):
            if operator.namespace == "jacpack":
                calls[str([x for x in arguments if not torch.is_tensor(x[0])])] = (
                    operator,
                    arguments,
                )
            return operator(*arguments, **keywords or {})

    with Recorder():
        found = second_gradient(partial(loss, name), a)
    assert_same(found, second_gradient(partial(loss, name), a))
    assert calls
    for operator, arguments in calls.values():
        if operator is torch.ops.jacpack.operate.default:
            arguments = [x.detach().requires_grad_() for x in arguments[0]], arguments[1]
        else:
            arguments = arguments[0], [x.detach() for x in arguments[1]]
        torch.library.opcheck(operator, arguments)


@pytest.mark.parametrize("name", SOME)
def test_hooks_checkpoints_and_default_devices(name):
    function, a = partial(loss, name), points(name, complex)
    expected = second_gradient(function, a)
    with torch.autograd.graph.save_on_cpu():
        assert_same(second_gradient(function, a), expected)

    def force(x):
        return torch.autograd.grad(function(x), x, create_graph=True)[0].abs().pow(2).sum()

    assert_same(gradient(lambda x: checkpoint(force, x, use_reentrant=False), a), expected)
    x = leaf(a)
    with torch.device("meta"):
        found = torch.autograd.grad(force(x), x)[0]
        along = torch.func.jvp(function, (x,), (x,))[1]
    assert_same(found.resolve_conj(), expected)
    assert along.is_cpu


@pytest.mark.parametrize("name", SOME)
def test_autograd_functional(name):
    functional, function, a = torch.autograd.functional, partial(loss, name), points(name, float)[0]
    x = torch.tensor(a)
    first, second = torch.func.grad(function)(x), torch.func.hessian(function)(x)
    assert_same(functional.jvp(function, x, x)[1], (first * x).sum())
    assert_same(functional.hvp(function, x, x)[1], (second * x).sum((-2, -1)))
    for strategy in "reverse-mode", "forward-mode":
        assert_same(functional.jacobian(function, x, vectorize=True, strategy=strategy), first)
        found = functional.hessian(function, x, vectorize=True, outer_jacobian_strategy=strategy)
        assert_same(found.detach(), second)

    def vectorized(y):
        return functional.jacobian(lambda z: function(z).repeat(2), y, True, vectorize=True)[1]

    assert_same(functional.jacobian(vectorized, x), second)


@pytest.mark.parametrize("name", ["funmh", "eigh", "svd"])
def test_autocast_leaves_the_rules_alone(name):
    def quartic(a):
        outputs = {"funmh": partial(jt.funmh, f=torch.exp), "eigh": jt.eigh, "svd": jt.svd}[name](a)
        return (outputs[-1] ** 4).sum()

    a = points(name, "f")[1]
    with torch.autocast("cpu"):
        forward, value = torch.func.jacfwd(quartic)(torch.tensor(a)), quartic(x := leaf(a))
    found = forward, torch.autograd.grad(value, x)[0]
    assert_same(found, (gradient(quartic, a),) * 2, 3000)


def test_a_failure_is_nan_for_that_matrix_alone():
    a = points("log", float)
    a[1, 0, 0] = -1
    for found in jt.logmh(torch.tensor(a)), gradient(lambda x: jt.logmh(x).sum(), a):
        assert found[1].isnan().all()
        assert found[::2].isfinite().all()


def test_other_inputs():
    a = torch.tensor(points("log", complex))
    assert_same(jt.logmh(a.mH), jt.logmh(a))
    assert_same(jt.sqrtmh(torch.tensor([[4, 0], [0, 9]])), np.diag([2, 3]).astype("f"))
    assert_same(gradient(lambda x: jt.eigh(x).eigenvalues.sum(), np.eye(3)), np.eye(3))
    with pytest.raises(TypeError, match="unsupported"):
        jt.expmh(torch.eye(2, dtype=torch.bfloat16))
    with pytest.raises(NotImplementedError, match="CPU only, and an array is on meta"):
        jt.expmh(torch.eye(2, device="meta"))


@pytest.mark.skipif(platform.libc_ver()[0] != "glibc", reason="the search needs glibc")
@pytest.mark.parametrize("modules", ["jacpack, torch", "torch, jacpack"])
def test_set_num_threads_is_obeyed_in_either_order_of_import(modules):
    """The program prints the share of the processor time that other threads have."""
    program = f"""if True:
        import time, numpy, {modules}
        a = numpy.random.default_rng(0).standard_normal((40_000, 8, 8))
        for threads in 1, 4:
            torch.set_num_threads(threads)
            whole, own = time.process_time(), time.thread_time()
            jacpack.svdvals(a)
            print(1 - (time.thread_time() - own) / (time.process_time() - whole))"""
    environment = {**os.environ, "OMP_NUM_THREADS": "2", "OPENBLAS_NUM_THREADS": "1"}
    output = subprocess.check_output([sys.executable, "-c", program], env=environment)
    with_one, with_four = map(float, output.split())
    assert with_one < 0.1 < with_four


def test_a_workspace_that_cannot_be_had_is_named():
    assert error_of("import jacpack.torch; jacpack.torch.eigh(a)") == f"MemoryError {NO_WORKSPACE}"
