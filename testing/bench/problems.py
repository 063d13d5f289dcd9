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

# The real and the generalized routines. They are timed beside the linked LAPACK's driver alone.
TWINS = tuple(
    Problem(routine, routine, driver, divide_and_conquer=False, unitary=False)
    for routine, driver in (
        ("dsyevj", "dsyev"),
        ("dgesvj2", "dgesvd"),
        ("dgeevj", "dgeev"),
        ("dsygvj", "dsygv"),
        ("zhegvj", "zhegv"),
    )
)
