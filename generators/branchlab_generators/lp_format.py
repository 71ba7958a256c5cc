"""Writes a problem as CPLEX LP text."""

import math
from collections.abc import Iterator, Sequence
from typing import Protocol

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

# A reader takes these for a section or a number wherever they stand, in any case.
RESERVED_WORDS = frozenset(
    {"min", "minimize", "minimum", "max", "maximize", "maximum", "subject", "such", "st", "lazy", "user"}
    | {"bound", "bounds", "free", "gen", "general", "generals", "int", "integer", "integers"}
    | {"bin", "binary", "binaries", "semi", "semis", "sos", "end", "inf", "infinity", "nan"}
)

# Leaves room for a row's label and side within the 255 characters that every reader accepts.
_TERM_CHARACTERS_PER_LINE = 200


class Writable(Protocol):
    """The arrays of a checked problem."""

    @property
    def sense(self) -> str: ...
    @property
    def names(self) -> Sequence[str]: ...
    @property
    def objective(self) -> NDArray[np.float64]: ...
    @property
    def matrix(self) -> sparse.csr_array: ...
    @property
    def row_lower(self) -> NDArray[np.float64]: ...
    @property
    def row_upper(self) -> NDArray[np.float64]: ...
    @property
    def lower(self) -> NDArray[np.float64]: ...
    @property
    def upper(self) -> NDArray[np.float64]: ...
    @property
    def integer(self) -> NDArray[np.bool_]: ...


def write_lp(problem: Writable) -> bytes:
    names = np.array(problem.names, dtype=object)
    binary = problem.integer & (problem.lower == 0) & (problem.upper == 1)
    # Zero costs are written too: a reader numbers variables in the order it meets them.
    objective = _terms(problem.objective, names)
    lines = [
        problem.sense.capitalize(),
        f" obj: {_wrap(objective, _words_per_line(objective))}",
        "Subject To",
        *_rows(problem, names),
        *_bounds(problem, ~binary),
        *_name_section("Binaries", names[binary].tolist()),
        *_name_section("Generals", names[problem.integer & ~binary].tolist()),
        "End\n",
    ]
    return "\n".join(lines).encode("ascii")


def _number(value: float) -> str:
    """The shortest text that reads back as the same double. Adding zero turns -0.0 into 0.0."""
    return repr(value + 0.0).removesuffix(".0")


def _terms(coefficients: NDArray[np.float64], names: NDArray[np.object_]) -> list[str]:
    # Most matrices hold few distinct values, so each is formatted once.
    values, positions = np.unique(coefficients, return_inverse=True)
    texts = [f"{'-' if value < 0 else '+'}{_number(abs(value))} " for value in values.tolist()]
    return (np.array(texts, dtype=object)[positions] + names).tolist()


def _words_per_line(words: list[str]) -> int:
    return _TERM_CHARACTERS_PER_LINE // (max(map(len, words), default=0) + 1)


def _wrap(words: list[str], per_line: int) -> str:
    if len(words) <= per_line:
        return " ".join(words)
    return "\n ".join(" ".join(words[start : start + per_line]) for start in range(0, len(words), per_line))


def _rows(problem: Writable, names: NDArray[np.object_]) -> Iterator[str]:
    terms = _terms(problem.matrix.data, names[problem.matrix.indices])
    per_line = _words_per_line(terms)
    starts = problem.matrix.indptr.tolist()
    for row, (lower, upper) in enumerate(_pairs(problem.row_lower, problem.row_upper)):
        activity = _wrap(terms[starts[row] : starts[row + 1]], per_line) or f"+0 {names[0]}"
        if lower == upper:
            yield f" c{row}: {activity} = {_number(upper)}"
            continue
        # The format has no portable range, so a row with two sides becomes two rows.
        if lower > -math.inf:
            yield f" c{row}{'_lower' if upper < math.inf else ''}: {activity} >= {_number(lower)}"
        if upper < math.inf:
            yield f" c{row}: {activity} <= {_number(upper)}"


def _bounds(problem: Writable, wanted: NDArray[np.bool_]) -> Iterator[str]:
    columns = np.flatnonzero(wanted & ((problem.lower != 0) | (problem.upper != np.inf)))
    if columns.size:
        yield "Bounds"
    intervals = _pairs(problem.lower[columns], problem.upper[columns])
    for column, (lower, upper) in zip(columns.tolist(), intervals, strict=True):
        yield f" {_number(lower)} <= {problem.names[column]} <= {_number(upper).replace('inf', '+inf')}"


def _pairs(lower: NDArray[np.float64], upper: NDArray[np.float64]) -> Iterator[tuple[float, float]]:
    return zip(lower.tolist(), upper.tolist(), strict=True)


def _name_section(title: str, names: list[str]) -> list[str]:
    return [title, f" {_wrap(names, _words_per_line(names))}"] if names else []
