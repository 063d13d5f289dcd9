"""Losses on real parameters, which JAX, PyTorch and mpmath all evaluate."""

import math

import exact
import numpy as np
from matrices import adjoint, as_tuple, random

GAPS = [0, 2e-16, 1e-13, 1e-10, 1e-7, 1e-4, 0.01, 0.1, 0.17, 0.3, 2]


def with_spectrum(values, shape, dtype, hermitian=True, seed=1):
    """A matrix for each row of eigenvalues or singular values. The first is diagonal."""
    values, k = np.array(values, float), min(shape)
    u, v = (
        np.linalg.qr(random((len(values), n, n), dtype, seed + side))[0][..., :k]
        for side, n in enumerate(shape)
    )
    u[0], v[0] = np.eye(shape[0], k), np.eye(shape[1], k)
    if np.dtype(dtype).kind == "f" and shape[0] == shape[1]:
        v[..., 0] *= np.sign(np.linalg.det(u @ adjoint(v)))[..., None]
    return (u * values[:, None]) @ adjoint(u if hermitian else v)


class Loss:
    """A fixed linear function of the outputs of function(j, *arrays), for each matrix of a stack.

    Its argument x has one row for each matrix, with the real and imaginary parts of all arrays.
    """

    def __init__(self, function, *arrays):
        self.function, self.arrays = function, [np.asarray(x) for x in arrays]
        parts = [(x.real, x.imag) if np.iscomplexobj(x) else (x,) for x in self.arrays]
        self.x = np.concatenate([y.reshape(len(y), -1) for x in parts for y in x], -1)

    def _unpacked(self, x):
        for array in self.arrays:
            size, shape = math.prod(array.shape[1:]), (*x.shape[:-1], *array.shape[1:])
            part, x = x[..., :size].reshape(shape), x[..., size:]
            if np.iscomplexobj(array):
                part, x = part + 1j * x[..., :size].reshape(shape), x[..., size:]
            yield part if shape or not isinstance(part, np.ndarray) else part.item()

    def _evaluate(self, j, convert, x):
        found, dtype = 0, np.result_type(self.x, 1j)
        for output in as_tuple(self.function(j, *self._unpacked(x))):
            flat = (
                np.array([output])
                if np.isscalar(output) or not hasattr(output, "shape")
                else output
            )
            flat = flat.reshape((*x.shape[:-1], -1))
            found = found + (flat * convert(random(flat.shape[-1:], dtype, 7))).sum(-1)
        return found

    def of(self, library):
        return lambda x: self._evaluate(library.j, library.array, x).real

    def directions(self, count):
        return list(random((count, *self.x.shape), self.x.dtype, 5))

    def exact(self, directions):
        return exact.derivative(lambda x: self._evaluate(exact, np.asarray, x), self.x, *directions)


def assert_close(found, expected, tolerance):
    """Relative to each expected number, but at least to a typical one."""
    scale = np.maximum(abs(expected), np.median(abs(expected)))
    assert np.all(abs(found - expected) <= tolerance * scale), (found - expected) / scale


def check(library, loss, mixes, tolerance, directions=None):
    expected = {}
    for modes in mixes:
        along = (directions or loss.directions(3))[: len(modes)]
        if len(modes) not in expected:
            expected[len(modes)] = loss.exact(along)
        found = library.derivative(modes, loss.of(library), loss.x, *along)
        assert_close(found, expected[len(modes)], tolerance)
