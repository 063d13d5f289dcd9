"""The routines that are timed, and what each is compared with."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Problem:
    name: str  # as `measure` knows it
    routine: str
    driver: str  # LAPACK's nearest
    divide_and_conquer: bool  # the driver has such a twin
    unitary: bool  # it has a `normwise` accuracy and a warm start


PROBLEMS = (
    Problem("heevj", "zheevj", "zheev", divide_and_conquer=True, unitary=True),
    Problem("takagij", "ztakagij", "zgesvd", divide_and_conquer=True, unitary=True),
    Problem("gesvj2", "zgesvj2", "zgesvd", divide_and_conquer=True, unitary=True),
    Problem("syevj", "zsyevj", "zgeev", divide_and_conquer=False, unitary=False),
    Problem("geevj", "zgeevj", "zgeev", divide_and_conquer=False, unitary=False),
)
