"""The code blocks of the README and the manual, each with the output that its page promises."""

import re
import textwrap
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]

BLOCK_OR_HEADING = re.compile(
    r"^ *```(?P<language>\S*)[^\n]*\n(?P<code>.*?)^ *```|^#+ ", re.M | re.S
)


@dataclass(frozen=True)
class Snippet:
    page: Path
    line: int  # of the opening fence
    language: str
    code: str
    output: str | None

    def __str__(self) -> str:
        return f"{self.page.name}:{self.line}"

    def check_output(self, printed: str) -> None:
        """Only blanks at the ends of lines, and empty lines around the whole, may differ."""
        if self.output is not None and lines_of(printed) != lines_of(self.output):
            raise AssertionError(f"{self} printed\n{printed}\nbut its page says\n{self.output}")


def lines_of(text: str) -> list[str]:
    return [line.rstrip() for line in text.strip("\n").splitlines()]


def snippets_of(page: Path, *languages: str) -> list[Snippet]:
    """A block's output is the next block, if that is a `text` block of the same section."""
    text = page.read_text(encoding="utf-8")
    marks = list(BLOCK_OR_HEADING.finditer(text))
    return [
        Snippet(
            page,
            text.count("\n", 0, block.start()) + 1,
            block["language"],
            textwrap.dedent(block["code"]),
            textwrap.dedent(after["code"]) if after and after["language"] == "text" else None,
        )
        for block, after in zip(marks, [*marks[1:], None], strict=False)
        if block["language"] in languages
    ]
