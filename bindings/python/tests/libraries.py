"""JAX and PyTorch behind one interface, so that a test of a derivative is written once."""

import numpy as np
import pytest

MODES = ["forward", "reverse"]
MIXES = [(outer, inner) for outer in MODES for inner in MODES]


class Library:
    def gradient(self, loss):
        """Of a loss that has one number for each row of its argument."""
        return self.grad(lambda x: loss(x).sum())

    def along(self, mode, loss, direction):
        """The derivative of each of those numbers along its row of the direction."""
        if mode == "forward":
            return lambda x: self.jvp(loss, (x,), (self.array(direction),))[1]
        return lambda x: (self.gradient(loss)(x) * self.array(direction)).sum(-1)

    def derivative(self, modes, loss, x, *directions):
        """The first mode is the outermost."""
        for mode, direction in zip(modes[::-1], directions, strict=True):
            loss = self.along(mode, loss, direction)
        return self.run(loss, x)

    def jacobian(self, modes, function, x):
        for mode in modes[::-1]:
            function = (self.jacfwd if mode == "forward" else self.jacrev)(function)
        return self.run(function, x)


class Jax(Library):
    def __init__(self):
        jax, self.xp, self.j = map(pytest.importorskip, ["jax", "jax.numpy", "jacpack.jax"])
        if not jax.config.jax_enable_x64:
            jax.config.update("jax_enable_x64", True)
            jax.config.update("jax_num_cpu_devices", 4)
            jax.config.update("jax_disable_most_optimizations", True)  # compiling takes most time
        self.grad, self.jvp, self.jacfwd, self.jacrev = jax.grad, jax.jvp, jax.jacfwd, jax.jacrev
        self.array, self.jit = self.xp.asarray, jax.jit

    def run(self, function, x):
        return np.asarray(self.jit(function)(self.array(x)))


class Torch(Library):
    def __init__(self):
        self.xp, self.j = map(pytest.importorskip, ["torch", "jacpack.torch"])
        func = self.xp.func
        self.grad, self.jvp, self.jacfwd, self.jacrev = (
            func.grad,
            func.jvp,
            func.jacfwd,
            func.jacrev,
        )

    def array(self, x):
        return self.xp.tensor(np.array(x))

    def run(self, function, x):
        return function(self.array(x)).numpy(force=True)
