"""The plots. Each function saves its file and returns the Markdown that shows it."""

from math import ceil

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import NullFormatter
from measurement import Bench
from problems import PROBLEMS, Problem

Line = dict[int, float]

# Okabe and Ito's colours, with a marker each so that the lines differ in grey too.
STYLES = (
    ("#0072B2", "o"),
    ("#D55E00", "s"),
    ("#009E73", "^"),
    ("#CC79A7", "D"),
    ("#E69F00", "v"),
    ("#56B4E9", "P"),
    ("#000000", "X"),
)


def draw(axes: Axes, style: int, points: Line, label: str, dashes: str = "-") -> None:
    colour, marker = STYLES[style % len(STYLES)]
    x, y = list(points), list(points.values())
    axes.plot(x, y, dashes, color=colour, marker=marker, markersize=3.5, label=label)
    axes.grid(True, alpha=0.3)


def draw_routines(axes: Axes, lines: dict[Problem, Line]) -> None:
    for problem, points in lines.items():
        draw(axes, PROBLEMS.index(problem), points, problem.routine)


def scale_for_speed_ups(figure: Figure) -> None:
    """Logarithmic axes, shaded where JACPACK is the slower."""
    for axes in figure.axes:
        axes.update_datalim([(4, 1)])  # a logarithmic axis cannot be empty
        axes.axhline(1, color="black", linewidth=1)
        axes.set_xscale("log", base=2)
        axes.set_yscale("log", base=2)
        for axis in (axes.xaxis, axes.yaxis):
            axis.set_major_formatter(lambda x, _: f"{x:g}" if x >= 1 else f"1/{1 / x:g}")
            axis.set_minor_formatter(NullFormatter())
    lowest = min(0.8, *(axes.get_ylim()[0] for axes in figure.axes))
    for axes in figure.axes:
        axes.axhspan(lowest, 1, color="0.93", zorder=0)
        axes.set_ylim(bottom=lowest)


def save(bench: Bench, figure: Figure, name: str, description: str) -> str:
    bench.figures.mkdir(exist_ok=True)
    figure.savefig(bench.figures / name, dpi=110)
    return f"![{description}]({bench.figures.name}/{name})"


def speed_ups(bench: Bench, panels: dict[str, dict[Problem, Line]], name: str, peer: str) -> str:
    """Takes the lines by the title of their panel."""
    figure = Figure(figsize=(10, 4.5), layout="constrained")
    for axes, title in zip(figure.subplots(1, len(panels), sharey=True), panels, strict=True):
        draw_routines(axes, panels[title])
        axes.set(title=title.capitalize(), xlabel="n")
    scale_for_speed_ups(figure)
    figure.axes[0].set_ylabel(f"speed-up over {peer}")
    figure.axes[0].legend()
    return save(bench, figure, name, f"Speed-up over {peer}")


def kinds(bench: Bench, panels: dict[str, dict[str, dict[int, tuple[float, float]]]]) -> str:
    """Takes the speed-ups of one call and of a batch, by the panel's title, the kind and n."""
    columns = min(len(panels), 4)
    rows = ceil(len(panels) / columns)
    figure = Figure(figsize=(11, 0.8 + 3 * rows), layout="constrained")
    for position, (title, lines) in enumerate(panels.items(), start=1):
        shared = figure.axes[0] if figure.axes else None
        axes = figure.add_subplot(rows, columns, position, sharey=shared, title=title, xlabel="n")
        for style, (kind, pairs) in enumerate(lines.items()):
            draw(axes, style, {n: single for n, (single, _) in pairs.items()}, kind)
            draw(axes, style, {n: batch for n, (_, batch) in pairs.items()}, "", ":")
    scale_for_speed_ups(figure)
    figure.supylabel("speed-up over LAPACK: one call solid, batch dotted", fontsize="medium")
    handles, labels = figure.axes[0].get_legend_handles_labels()
    figure.legend(handles, labels, loc="outside upper center", ncols=len(labels))
    return save(bench, figure, "kinds.png", "Speed-up on each kind")


def time_against_cube(bench: Bench, times: dict[Problem, dict[str, Line]]) -> str:
    """Takes microseconds by the problem and the contender."""
    figure = Figure(figsize=(10, 6.5), layout="constrained")
    ticks = (2, 8, 10, 12, 14, 16)
    for position, (problem, lines) in enumerate(times.items(), start=1):
        axes = figure.add_subplot(len(times) // 3 + 1, 3, position)
        cubes = {who: {n**3: time for n, time in line.items()} for who, line in lines.items()}
        lapack = cubes["lapack"]
        axes.plot(list(lapack), list(lapack.values()), ".-", color="grey", label="LAPACK")
        draw(axes, PROBLEMS.index(problem), cubes["single"], "one call", "--")
        draw(axes, PROBLEMS.index(problem), cubes["batch"], "batch")
        axes.set_xticks([n**3 for n in ticks], [f"{n}³" for n in ticks])
        axes.set(xlabel="n³", ylabel="µs for one matrix", ylim=(0, None))
        axes.set_title(f"{problem.routine} beside {problem.driver}")
    figure.legend(handles=figure.axes[0].get_lines(), loc="center", bbox_to_anchor=(0.85, 0.27))
    return save(bench, figure, "time.png", "Time against n³")


def sweeps(bench: Bench, lines: dict[Problem, Line]) -> str:
    figure = Figure(figsize=(7, 4.2), layout="constrained")
    axes = figure.add_subplot(title="The plain method")
    draw_routines(axes, lines)
    axes.set(xlabel="n", ylabel="mean sweeps that rotate", xticks=range(2, 17), ylim=(0, None))
    axes.legend(loc="lower right")
    return save(bench, figure, "sweeps.png", "Mean sweeps against n")
