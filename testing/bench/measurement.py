"""Runs the program `measure`, and reads what it prints."""

import hashlib
import os
import shlex
import subprocess
import sys
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import groupby
from math import ceil
from pathlib import Path
from statistics import median

from problems import Problem

ONE_THREAD = {
    "OPENBLAS_NUM_THREADS": "1",
    "BLIS_NUM_THREADS": "1",
    "MKL_THREADING_LAYER": "SEQUENTIAL",
}


@dataclass(frozen=True)
class Result:
    """One contender at one size, with a row of `measure` from each run."""

    rows: list[dict[str, str]]

    def column(self, name: str) -> list[float]:
        return [float(row[name]) for row in self.rows]

    def median(self, name: str) -> float:
        return median(self.column(name))

    def over(self, other: "Result") -> float:
        """The median over the runs of this contender's speed-up over another in the same runs."""
        times = zip(self.column("microseconds"), other.column("microseconds"), strict=True)
        return median(theirs / own for own, theirs in times)


Results = dict[int, dict[str, Result]]  # by n, then by contender; `measure -h` explains those


@dataclass(frozen=True)
class Setting:
    """How a measurement differs from the usual one."""

    kind: str = "random"
    accuracy: str = ""  # JACPACK_ACCURACY; unset by default, whatever the caller's
    kernel: str = ""  # JACPACK_KERNEL; the caller's by default
    rounds: int = 0  # by default, fewer as n grows
    options: str = ""  # more options of `measure`

    def rounds_at(self, size: int | str) -> int:
        if self.rounds or isinstance(size, str):
            return self.rounds or 5
        return 5 if size <= 24 else 3 if size <= 129 else 1

    def environment(self) -> dict[str, str]:
        """The library's variables. An empty one is to be unset."""
        kernel = self.kernel or os.environ.get("JACPACK_KERNEL", "")
        return {"JACPACK_ACCURACY": self.accuracy, "JACPACK_KERNEL": kernel}


USUAL = Setting()


def add_rows(results: Results, output: str) -> None:
    header, *lines = output.splitlines()
    names = header.split()
    for line in lines:
        row = dict(zip(names, line.split(maxsplit=len(names) - 1), strict=True))
        contenders = results.setdefault(int(row["n"]), {})
        contenders.setdefault(row["contender"], Result([])).rows.append(row)


def execute(command: Sequence[str], variables: dict[str, str]) -> str:
    """What the command prints. Its failure ends the benchmark."""
    inherited = {name: value for name, value in os.environ.items() if name not in variables}
    chosen = {name: value for name, value in variables.items() if value}
    environment = inherited | ONE_THREAD | chosen
    done = subprocess.run(command, env=environment, stdout=subprocess.PIPE, text=True, check=False)
    if done.returncode != 0:
        words = [*(f"{name}={value}" for name, value in chosen.items()), *command]
        sys.exit(f"bench: failed with status {done.returncode}: {shlex.join(words)}")
    return done.stdout


@cache
def output_of(
    programs: Path, replay: bool, command: tuple[str, ...], setting: Setting, run: int
) -> str:
    """Makes each run once, and keeps its output for a later replay."""
    variables = setting.environment()
    key = hashlib.sha256(repr((command, variables, run)).encode()).hexdigest()[:16]
    record = programs / "results" / key
    if not (replay and record.exists()):
        output = execute([str(programs / command[0]), *command[1:]], variables)
        record.parent.mkdir(exist_ok=True)
        record.write_text(output)
    return record.read_text()


@dataclass(frozen=True)
class Bench:
    """What the command line asked for."""

    programs: Path
    figures: Path
    problems: tuple[Problem, ...]
    twins: tuple[Problem, ...]
    only_sizes: tuple[int, ...]
    runs: int
    effort: float
    replay: bool

    def ask(self, *arguments: str) -> str:
        """The answer of `measure` to options that time nothing."""
        return output_of(self.programs, self.replay, ("measure", *arguments), USUAL, 0).strip()

    @cached_property
    def build(self) -> dict[str, str]:
        """The kernel, precisions, integer_bits, compiler and lapack of the build."""
        return dict(line.split(": ", 1) for line in self.ask("-i").splitlines())

    def sizes(self, usual: Iterable[int]) -> list[int]:
        return [n for n in usual if not self.only_sizes or n in self.only_sizes]

    def measure(
        self,
        problem: Problem,
        sizes: Sequence[int] | Sequence[str],
        contenders: Sequence[str],
        setting: Setting = USUAL,
    ) -> Results:
        """Each run is a process of its own, in which the contenders take turns."""
        results: Results = {}
        for run in range(self.runs):
            for rounds, group in groupby(sizes, key=setting.rounds_at):
                options = f"-k {setting.kind} -s 0 -r {ceil(rounds * self.effort)}"
                case = (problem.name, ",".join(map(str, group)), *contenders)
                command = ("measure", *options.split(), *setting.options.split(), *case)
                add_rows(results, output_of(self.programs, self.replay, command, setting, run))
        return results
