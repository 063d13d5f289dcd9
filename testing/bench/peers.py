"""Finds the other libraries: Eigen's modules in the build, and all that JACPACK_PEERS holds."""

import os
from dataclasses import dataclass
from pathlib import Path

from measurement import Bench
from problems import Problem

LAPACKS = ("libopenblas.so*", "libmkl_rt.so*")
EIGENS = ("bench_eigen_system.so", "bench_eigen_peers.so")
LARGEST_JACOBI_SVD = 32  # beyond it Eigen's JacobiSVD is far behind, and takes seconds


@dataclass(frozen=True)
class Peer:
    """One driver of one library."""

    library: str  # with its release
    contender: str
    divide_and_conquer: bool = False

    @property
    def name(self) -> str:
        return self.library + "†" * self.divide_and_conquer

    @property
    def short_name(self) -> str:
        return self.library.split()[0] + "†" * self.divide_and_conquer


def first_match(folders: list[Path], pattern: str) -> Path | None:
    return next((path for folder in folders for path in sorted(folder.glob(pattern))), None)


def libraries(bench: Bench) -> list[Peer]:
    """The plain driver of each library, beginning with the linked LAPACK."""
    prefix = os.environ.get("JACPACK_PEERS")
    installed = [Path(prefix, "lib").resolve()] if prefix else []
    paths = [first_match([bench.programs, *installed], pattern) for pattern in EIGENS]
    if bench.build["integer_bits"] == "32":
        paths += [first_match(installed, pattern) for pattern in LAPACKS]
    found = [Peer(bench.ask("-l", str(path)), f"peer={path}") for path in paths if path]
    return [Peer("LAPACK", "lapack"), *found]


def drivers(bench: Bench, problem: Problem, n: int) -> list[Peer]:
    """Every driver that might be the fastest at this size."""
    peers = []
    for plain in libraries(bench):
        is_eigen, is_svd = plain.library.startswith("Eigen"), problem.driver == "zgesvd"
        if not (is_eigen and is_svd and n > LARGEST_JACOBI_SVD):
            peers.append(plain)
        if problem.divide_and_conquer and (is_svd or not is_eigen):
            peers.append(Peer(plain.library, f"{plain.contender},dc", divide_and_conquer=True))
    return peers
