"""Programs that know only SciPy and DIPY: wheels.py pencils|tensors COUNT

Each prints figures that depend on no phase or order.
"""

import sys

import numpy as np
from numpy.typing import NDArray

random = np.random.default_rng(1)


def pencils(count: int) -> NDArray[np.float64]:
    """The lowest level along a line of Hamiltonians, in a basis that is not orthogonal."""
    from scipy.linalg import eigh

    a, slope, basis = random.standard_normal((3, 16, 16))
    overlaps = basis @ basis.T + 16 * np.eye(16)
    return np.array([eigh(a + t * slope, overlaps)[0][0] for t in np.linspace(0, 1, count)])


def tensors(count: int) -> NDArray[np.float64]:
    """The fractional anisotropy of voxels, fitted to noisy signals along 32 directions."""
    from dipy.core.gradients import gradient_table
    from dipy.reconst.dti import TensorModel

    directions = random.standard_normal((33, 3))
    directions /= np.linalg.norm(directions, axis=1, keepdims=True)
    weights = np.array([0] + 32 * [1000])
    fibres = 0.02 * random.standard_normal((count, 3))
    signals = 1000 * np.exp(-weights * (3e-4 + (fibres @ directions.T) ** 2))
    signals += random.uniform(0, 20, signals.shape)
    return np.asarray(TensorModel(gradient_table(weights, bvecs=directions)).fit(signals).fa)


print(*{"pencils": pencils, "tensors": tensors}[sys.argv[1]](int(sys.argv[2]))[:200])
