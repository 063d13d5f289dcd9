"""The two figures of T. Hahn's "Routines for the diagonalization of complex matrices"."""

from dataclasses import replace
from statistics import median

import figures
from measurement import Bench, Setting
from problems import Problem

SIZES = range(2, 17)
PASSES_IN_A_RUN = 10
MATRICES_FOR_SWEEPS = 2000


def steady_times(passes: dict[int, list[float]]) -> dict[int, float]:
    """The median time at each size, once each pass is scaled to the machine's usual speed."""
    usual = {n: median(times) for n, times in passes.items()}
    relative = [[time / usual[n] for time in times] for n, times in passes.items()]
    slowness = [median(one_pass) for one_pass in zip(*relative, strict=True)]
    return {
        n: median(time / slow for time, slow in zip(times, slowness, strict=True))
        for n, times in passes.items()
    }


def times(bench: Bench, problem: Problem) -> dict[str, dict[int, float]]:
    """Microseconds by contender and size.

    The machine's speed drifts within seconds, so all sizes are timed in each of many short passes.
    That gives LAPACK's curve, and the others follow from their ratios to it.
    """
    contenders = ("lapack", "single", "batch")
    passes = replace(bench, runs=bench.runs * PASSES_IN_A_RUN)
    results = passes.measure(problem, bench.sizes(SIZES), contenders, Setting(rounds=1))
    lapack = steady_times({n: row["lapack"].column("microseconds") for n, row in results.items()})
    return {
        who: {n: lapack[n] / row[who].over(row["lapack"]) for n, row in results.items()}
        for who in contenders
    }


def sweeps(bench: Bench, problem: Problem) -> dict[int, float]:
    """The mean for the paper's method, which has no start."""
    setting = Setting(kernel="blas", rounds=1, options=f"-b 250 -m {MATRICES_FOR_SWEEPS}")
    results = replace(bench, runs=1).measure(problem, bench.sizes(SIZES), ["batch"], setting)
    return {n: row["batch"].median("sweeps") for n, row in results.items()}


def both_figures(bench: Bench) -> str:
    time = figures.time_against_cube(bench, {p: times(bench, p) for p in bench.problems})
    return f"{time}\n\n{figures.sweeps(bench, {p: sweeps(bench, p) for p in bench.problems})}"
