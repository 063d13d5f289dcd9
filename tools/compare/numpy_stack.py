"""A program that knows only NumPy: numpy_stack.py FUNCTION real|complex SIZE COUNT

It decomposes a stack of random matrices, and prints figures that depend on no phase or order.
"""

import sys

import numpy as np

function, field, size, count = sys.argv[1], sys.argv[2], int(sys.argv[3]), int(sys.argv[4])
ROUNDS = 10  # over one stack, so that making it takes little of the time

random = np.random.default_rng(1)
shape = (max(1, count // ROUNDS), size, size)
a = random.standard_normal(shape) + (
    1j * random.standard_normal(shape) if field == "complex" else 0
)
for _ in range(ROUNDS):
    result = getattr(np.linalg, function)(a)

if function == "eigvalsh":
    figures = result
elif function == "svd":
    figures = np.hstack([result[1], abs(result[0][:, 0]), abs(result[2][:, :, 0])])
else:
    figures = np.hstack([np.sort(abs(result[0])), np.sort(abs(result[1][:, 0]))])
print(*figures[:200].ravel())
