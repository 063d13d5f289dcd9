"""The sections on the matrices that programs have, beside LAPACK. kind.h has the recipes."""

from collections.abc import Iterator

import figures
from layout import number, table
from measurement import Bench, Setting
from problems import Problem

KINDS = ("paired", "ring", "dominant", "low-rank", "decaying", "graded")
SIZES = (3, 4, 8, 16, 32, 64)

SpeedUps = dict[str, dict[int, tuple[float, float]]]  # by kind and n: of one call, of a batch


def speed_ups(bench: Bench, problem: Problem, accuracy: str) -> SpeedUps:
    found: SpeedUps = {}
    for kind in KINDS:
        setting = Setting(kind=kind, accuracy=accuracy, rounds=3)
        results = bench.measure(problem, bench.sizes(SIZES), ["lapack", "single", "batch"], setting)
        found[kind] = {
            n: (row["single"].over(row["lapack"]), row["batch"].over(row["lapack"]))
            for n, row in results.items()
        }
    return found


def cases(bench: Bench) -> Iterator[tuple[str, SpeedUps]]:
    """Each routine at each accuracy, with its title."""
    for problem in bench.problems:
        yield problem.routine, speed_ups(bench, problem, "")
        if problem.unitary:
            yield f"{problem.routine}, normwise", speed_ups(bench, problem, "normwise")


def pair(single: float, batch: float) -> str:
    return f"{number(single)}/{number(batch)}"


def each_kind(bench: Bench) -> str:
    parts = ["Speed-up over LAPACK of one call/of a batch."]
    for title, kinds in cases(bench):
        body = ([kind, *(pair(*cell) for cell in line.values())] for kind, line in kinds.items())
        parts.append(table([title, *bench.sizes(SIZES)], body))
    return "\n\n".join(parts)


def slowest(kinds: SpeedUps, n: int) -> str:
    singles, batches = zip(*(line[n] for line in kinds.values()), strict=True)
    return pair(min(singles), min(batches))


def summary(bench: Bench) -> str:
    sizes, results = bench.sizes(SIZES), dict(cases(bench))
    body = ([title, *(slowest(kinds, n) for n in sizes)] for title, kinds in results.items())
    return f"{table(['Worst kind: call/batch', *sizes], body)}\n\n{figures.kinds(bench, results)}"
