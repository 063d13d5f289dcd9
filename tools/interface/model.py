"""What a routine is, and how its entries at each level follow from its arguments."""

from dataclasses import dataclass, replace
from enum import Enum


@dataclass(frozen=True)
class Precision:
    name: str
    real: str
    complex: str = ""  # none for the routines on real matrices
    condition: str = ""  # the macro without which the types do not exist


PRECISIONS = {
    "z": Precision("double", "double", "jacpack_complex_double"),
    "c": Precision("single", "float", "jacpack_complex_float"),
    "x": Precision("quadruple", "jacpack_quad", "jacpack_complex_quad", "JACPACK_HAS_QUAD"),
    "d": Precision("double", "double"),
    "s": Precision("single", "float"),
}


class Type(Enum):
    """A word for the reader, and the type in C. A scalar is whatever the matrix is made of."""

    LETTER = "letter", "char "
    INTEGER = "integer", "jacpack_int "
    INT = "int", "int "
    INT64 = "int64_t", "int64_t "
    REALS = "real", "{real} *"
    SCALARS = "{field}", "{scalar} *"
    CONST_REALS = "real", "const {real} *"
    CONST_SCALARS = "{field}", "const {scalar} *"
    OPTIONS = "jacpack_options", "const jacpack_options *"
    REPORTS = "jacpack_report", "jacpack_report *"

    def __init__(self, word: str, in_c: str) -> None:
        self.word, self.in_c = word, in_c


@dataclass(frozen=True)
class Argument:
    name: str
    direction: str
    type: Type
    size: str
    meaning: str  # a line break begins a new line in the header and in the page
    stride: str = ""  # the argument that follows this one in a batch


class Level(Enum):
    """The name of an entry, and what sets it apart."""

    LAPACK = "{}_", "by reference and column-major, as Fortran calls it"
    C = "jacpack_{}", "by value, in either layout, with its own workspace; returns info"
    WORK = "jacpack_{}_work", "the same with the caller's workspace"
    BATCH = "jacpack_{}_batch", "count matrices, with options; returns how many failed"

    def __init__(self, pattern: str, remark: str) -> None:
        self.pattern, self.remark = pattern, remark


LAYOUT = Argument(
    "layout",
    "in",
    Type.INT,
    "",
    "JACPACK_COL_MAJOR or JACPACK_ROW_MAJOR. It changes how matrices are stored, not what they "
    "mean: a column is a column in both.",
)
STRIDES = Argument(
    "stride_*",
    "in",
    Type.INT64,
    "",
    "The elements from one matrix's array to the next one's. The arrays must not overlap: they "
    "follow one another, or lie side by side within the leading dimension. Ignored if count <= 1.",
)
BATCH = (
    Argument("count", "in", Type.INT64, "", "The number of matrices, at least 0."),
    Argument("options", "in", Type.OPTIONS, "", "Or NULL, for the defaults."),
    Argument("reports", "out", Type.REPORTS, "count", "What became of each matrix. Or NULL."),
)
OF_ALL_ROUTINES = (LAYOUT, STRIDES, *BATCH)

STORAGE = (
    "Letters count in either case. The leading dimension of an r x c matrix is at least max(1,r) "
    "if column-major, and at least c if row-major. An output that the job does not ask for is not "
    "touched, and may be NULL with a leading dimension of 1."
)
FAILURES = (
    "If argument i is the first bad one, info is -i and nothing is written; layout counts, so the "
    "C levels give one more than the LAPACK level, which also calls XERBLA. A matrix with a NaN or "
    "an infinity gives minus its position too, but without XERBLA: the values are then NaN, and "
    "nothing else is written. JACPACK_NO_MEMORY (-1010) means that the workspace cannot be had. A "
    "batch returns a negative number only if it did nothing."
)


@dataclass(frozen=True)
class Routine:
    stem: str
    prefixes: str  # the first one names the routine
    title: str
    purpose: str
    arguments: tuple[Argument, ...]  # those of every level
    info: str
    workspace: tuple[Argument, ...] = ()  # a routine without it has the C level only
    instead_of_workspace: tuple[Argument, ...] = ()  # what LAPACKE takes at the C level
    twin_of: "Routine | None" = None

    @property
    def name(self) -> str:
        return self.name_with(self.prefixes[0])

    @property
    def levels(self) -> tuple[Level, ...]:
        return tuple(Level) if self.workspace else (Level.C,)

    @property
    def described(self) -> tuple[Argument, ...]:
        """The arguments that are the routine's own."""
        info = Argument("info", "out" if self.workspace else "result", Type.INTEGER, "", self.info)
        return (*self.arguments, *self.workspace, *self.instead_of_workspace, info)

    def name_with(self, prefix: str) -> str:
        return prefix + self.stem if self.workspace else self.entry(prefix, Level.C)

    def entry(self, prefix: str, level: Level) -> str:
        return level.pattern.format(prefix + self.stem)

    def type_of(self, argument: Argument) -> str:
        """As the reader sees it: complex(n,n)."""
        field = "complex" if PRECISIONS[self.prefixes[0]].complex else "real"
        word = argument.type.word.format(field=field)
        return f"{word}({argument.size})" if argument.size else word

    def arguments_at(self, level: Level) -> list[Argument]:
        if level is Level.LAPACK:
            return [*self.arguments, *self.workspace]
        if level is Level.C:
            return [LAYOUT, *self.arguments, *self.instead_of_workspace]
        if level is Level.WORK:
            return [LAYOUT, *self.arguments, *self.workspace]
        strided = [LAYOUT]
        for argument in self.arguments:
            strided.append(argument)
            if argument.stride:
                strided.append(replace(STRIDES, name=argument.stride))
        return [*strided, *BATCH]

    def declaration(self, prefix: str, level: Level, width: int) -> list[str]:
        """The lines of an entry's prototype."""
        precision = PRECISIONS[prefix]
        parameters = []
        for argument in self.arguments_at(level):
            scalar = precision.complex or precision.real
            spelled = argument.type.in_c.format(real=precision.real, scalar=scalar)
            by_reference = level is Level.LAPACK and not spelled.endswith("*")
            parameters.append((f"const {spelled}*" if by_reference else spelled) + argument.name)
        if level is Level.LAPACK:
            parameters += ["jacpack_int *info", "..."]
        result = "void" if level is Level.LAPACK else "jacpack_int"
        return prototype(f"{result} {self.entry(prefix, level)}(", parameters, width)


def prototype(opening: str, parameters: list[str], width: int) -> list[str]:
    """Fills lines with parameters: below the first one, or below the name if that is too narrow."""
    aligned = width - len(opening) >= 60
    indent = " " * (len(opening) if aligned else 4)
    first, *rest = [f"{parameter}," for parameter in parameters[:-1]] + [f"{parameters[-1]});"]
    lines = [opening + first] if aligned else [opening, indent + first]
    for parameter in rest:
        if len(lines[-1]) + 1 + len(parameter) <= width:
            lines[-1] += " " + parameter
        else:
            lines.append(indent + parameter)
    return lines
