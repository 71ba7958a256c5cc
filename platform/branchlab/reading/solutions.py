"""SCIP's `.sol` files."""

import math
from pathlib import Path

from branchlab.reading.decoding import plain_spaces, read_text
from branchlab.reading.faults import Fault, quoted, reported_for
from branchlab.reading.numerals import not_a_number, parse_number

_HEADINGS = ("solution status:", "objective value:", "=obj=", "#")


def read_solution(path: str | Path) -> dict[str, float]:
    """The value of each variable that it names. Names may hold spaces."""
    values: dict[str, float] = {}
    with reported_for(path):
        for number, line in enumerate(map(str.strip, plain_spaces(read_text(path)).split("\n")), 1):
            if not line or line.lower().startswith(_HEADINGS):
                continue
            words = line.partition("(obj:")[0].rsplit(maxsplit=1)
            if len(words) < 2:
                raise Fault(f"expected a variable and its value, found {quoted(line)}", number)
            name, text = words
            if (value := parse_number(text)) is None or not math.isfinite(value):
                raise Fault(not_a_number(text), number)
            if values.setdefault(name, value) != value:
                raise Fault(f"{name} has another value above", number)
    return values
