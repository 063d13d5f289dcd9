"""The routines that are timed, and what each is compared with."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Problem:
    name: str  # as `measure` knows it
    routine: str
    driver: str  # LAPACK's nearest
    divide_and_conquer: bool  # the driver of that kind is a peer too
    unitary: bool  # it is also timed at `normwise` accuracy and from a warm start


PROBLEMS = (
    Problem("heevj", "zheevj", "zheev", divide_and_conquer=True, unitary=True),
    Problem("takagij", "ztakagij", "zgesvd", divide_and_conquer=True, unitary=True),
    Problem("gesvj2", "zgesvj2", "zgesvd", divide_and_conquer=True, unitary=True),
    Problem("syevj", "zsyevj", "zgeev", divide_and_conquer=False, unitary=False),
    Problem("geevj", "zgeevj", "zgeev", divide_and_conquer=False, unitary=False),
)

# The real and the generalized routines. The first are timed beside every peer too.
REAL = (
    Problem("dsyevj", "dsyevj", "dsyev", divide_and_conquer=True, unitary=False),
    Problem("dgesvj2", "dgesvj2", "dgesvd", divide_and_conquer=True, unitary=False),
    Problem("dgeevj", "dgeevj", "dgeev", divide_and_conquer=False, unitary=False),
)
TWINS = (
    *REAL,
    Problem("dsygvj", "dsygvj", "dsygv", divide_and_conquer=False, unitary=False),
    Problem("zhegvj", "zhegvj", "zhegv", divide_and_conquer=False, unitary=False),
)
