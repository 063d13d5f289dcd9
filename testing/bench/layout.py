"""Tables that read well both in a terminal and in the manual."""

import re
from collections.abc import Iterable, Sequence


def number(x: float | None) -> str:
    """Two significant digits or more, without an exponent; nothing for None."""
    if x is None:
        return ""
    return f"{x:.0f}" if x >= 9.95 else f"{x:.1f}" if x >= 1 else f"{x:.2f}"


def pair(single: float | None, batch: float | None) -> str:
    """The figure of one call and that of a batch, as far as they were measured."""
    return "/".join(number(x) for x in (single, batch) if x is not None)


def span(figures: Iterable[float]) -> str:
    """The least and the greatest."""
    ordered = sorted(figures)
    least, greatest = number(ordered[0]), number(ordered[-1])
    return least if least == greatest else f"{least} to {greatest}"


def table(header: Sequence[object], body: Iterable[Sequence[object]]) -> str:
    rows = [[str(cell) for cell in row] for row in (header, *body)]
    widths = [max(3, *map(len, column)) for column in zip(*rows, strict=True)]
    rows.insert(1, ["-" * width for width in widths])
    return "\n".join("| " + " | ".join(map(str.ljust, row, widths)) + " |" for row in rows)


def replace_section(page: str, name: str, text: str) -> str:
    """Puts the text between the markers of the section."""
    begin, end = f"<!-- begin {name} -->", f"<!-- end {name} -->"
    page, count = re.subn(f"(?s){begin}.*{end}", lambda _: f"{begin}\n{text}\n{end}", page)
    if count != 1:
        raise ValueError(f"the page has no markers for the section {name}")
    return page
