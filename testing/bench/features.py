"""A line on each of the other ways to call JACPACK. A span covers the routines."""

import os
from collections.abc import Callable, Iterable
from dataclasses import replace

from layout import number, span
from measurement import USUAL, Bench, Setting
from problems import Problem

NOTHING = "not measured"


def spans(bench: Bench, sizes: Iterable[int], figure: Callable[[Problem, int], float]) -> str:
    chosen = bench.sizes(sizes) if bench.problems else []
    parts = (f"{span(figure(p, n) for p in bench.problems)} (n = {n})" for n in chosen)
    return ", ".join(parts) or NOTHING


def speed_up(
    bench: Bench, problem: Problem, n: int, fast: str, slow: str, setting: Setting = USUAL
) -> float:
    row = bench.measure(problem, [n], [slow, fast], setting)[n]
    return row[fast].over(row[slow])


def threads(bench: Bench) -> str:
    def figure(problem: Problem, n: int) -> float:
        count = 2**18 // n**2  # long enough to hide the waking of a thread
        setting = Setting(options=f"-b {count}")
        return speed_up(bench, problem, n, "batch,threads=2", "batch", setting)

    found = spans(bench, (3, 16), figure) if len(os.sched_getaffinity(0)) > 1 else NOTHING
    return f"- Two threads over one, in a batch: {found}."


def precisions(bench: Bench) -> str:
    def single(problem: Problem, n: int) -> float:
        return speed_up(bench, problem, n, "batch,c", "batch")

    def quadruple(problem: Problem, n: int) -> float:
        return speed_up(bench, problem, n, "single", "batch,x,length=1")

    built = bench.build["precisions"]
    return (
        f"- A `c` batch over `z`: {spans(bench, (3, 16), single) if 'c' in built else NOTHING}.\n"
        f"- A `z` call over `x`: {spans(bench, (3, 16), quadruple) if 'x' in built else NOTHING}."
    )


def warm(bench: Bench) -> str:
    def figure(problem: Problem, n: int) -> float:
        return speed_up(bench, problem, n, "batch,length=1,warm", "single")

    unitary = replace(bench, problems=tuple(p for p in bench.problems if p.unitary))
    return f"- A warm call, 1e-4 away, over a cold one: {spans(unitary, (4, 32), figure)}."


def plain(bench: Bench) -> str:
    def figure(problem: Problem, n: int) -> float:
        return speed_up(bench, problem, n, "single", "lapack", Setting(kernel="blas"))

    return (
        f"- The plain method (`JACPACK_KERNEL=blas`) over LAPACK: {spans(bench, (3, 32), figure)}."
    )


def tall(bench: Bench) -> str:
    found = NOTHING
    for problem in (p for p in bench.problems if p.name == "gesvj2"):
        row = bench.measure(problem, ["10000x4"], ["lapack", "single"], Setting(rounds=31))[4]
        found = number(row["single"].over(row["lapack"]))
    return f"- A thin 10,000 x 4 SVD over LAPACK: {found}."


def memory(bench: Bench) -> str:
    once = replace(bench, runs=1, effort=1)

    def workspace(problem: Problem, n: int) -> float:
        return once.measure(problem, [n], ["single"])[n]["single"].median("lwork") / n**2

    def megabytes(problem: Problem, n: int) -> float:
        row = once.measure(problem, [n], ["batch"], Setting(rounds=1, options="-b 1000000"))[n]
        return row["batch"].median("extra_kib") * 1024e-6

    return (
        f"- Workspace, in n² complex numbers: {spans(bench, (128,), workspace)}.\n"
        f"- Megabytes that a batch of a million adds: {spans(bench, (3,), megabytes)}."
    )
