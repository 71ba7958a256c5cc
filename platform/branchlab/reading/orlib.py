"""OR-Library's multidimensional knapsack and set-cover files (Beasley, 1990), converted to LP text.

The files do not say what they are. A layout is accepted only if it uses up the numbers exactly.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from branchlab.reading.decoding import wide_encoding
from branchlab.reading.faults import Fault, last_line, line_at
from branchlab.reading.numerals import is_number, not_a_number

HEAD_BYTES = 1 << 14

_TITLE = re.compile(rb"(?im)^[ \t]*problem[ \t]+(\S+?)\.dat[ \t\r]*$")
_DECORATION = re.compile(rb"//.*|\+{3,}")
_DATA_START = re.compile(rb"\s*+\d++(?:\s++\d[\d.,]*+){5}\s")
_TERMS_PER_LINE = 12

Named = list[tuple[str, bytes]]
Layout = Callable[["_Numbers", str], Named]


class _Mismatch(Exception):
    """The numbers do not follow this layout."""


class _Numbers:
    def __init__(self, tokens: list[bytes]) -> None:
        self.tokens = tokens
        self.position = 0

    def take(self, count: int) -> list[bytes]:
        self.position += count
        if self.position > len(self.tokens):
            raise _Mismatch
        return self.tokens[self.position - count : self.position]

    def counts(self, count: int, largest: int | None = None) -> list[int]:
        """Whole numbers from 1 up; no size can exceed the number of numbers in the file."""
        tokens = self.take(count)
        values = [int(token) if token.isdigit() and len(token) < 12 else 0 for token in tokens]
        if min(values) < 1 or max(values) > (largest or len(self.tokens)):
            raise _Mismatch
        return values

    def count(self) -> int:
        return self.counts(1)[0]


@dataclass(frozen=True)
class _Knapsack:
    profits: list[bytes]
    weights: list[list[bytes]]
    capacities: list[bytes]
    optimum: bytes
    """Zero if unknown."""

    def text(self) -> bytes:
        pairs = zip(self.weights, self.capacities, strict=True)
        rows = [_weighted_sum(row) + b" <= " + capacity for row, capacity in pairs]
        return _binary_program(b"Maximize", self.profits, rows)

    def is_plausible(self) -> bool:
        """An average item fits every knapsack, and a stated optimum lies between one item and all."""
        profits, weights, capacities = (
            np.array(part, dtype=float) for part in (self.profits, self.weights, self.capacities)
        )
        best_single = profits[(capacities >= weights.T).all(axis=1)].max(initial=0)
        optimum = float(self.optimum)
        fits = (weights.mean(axis=1) <= capacities).all()
        return bool(fits and (optimum == 0 or best_single <= optimum <= profits.sum()))


def looks_like(raw: bytes) -> bool:
    head = raw[:HEAD_BYTES]
    text = head.decode(wide_encoding(head) or "utf-8-sig", errors="ignore")
    head = text.replace("\r", "\n").replace("\N{NO-BREAK SPACE}", " ").encode()
    return bool(_DATA_START.match(_DECORATION.sub(b"", head) + b"\n") or _TITLE.search(head))


def convert(content: bytes, name: str) -> Named:
    titles = list(_TITLE.finditer(content))
    if not titles:
        lone = [partial(_lone_knapsack, parse) for parse in (_items_first, _constraints_first)]
        layouts: list[Layout] = [_knapsack_collection, *lone, _cover_by_rows, _cover_by_columns]
        return _only_fit(content, 0, len(content), name, layouts)
    ends = [title.start() for title in titles[1:]] + [len(content)]
    return [
        model
        for title, end in zip(titles, ends, strict=True)
        for model in _only_fit(
            content, title.end(), end, f"{name}-{title[1].decode().lower()}", [_titled_knapsack]
        )
    ]


def _only_fit(content: bytes, start: int, end: int, name: str, layouts: list[Layout]) -> Named:
    tokens = _tokens(content, start, end)
    fits = []
    for layout in layouts:
        numbers = _Numbers(tokens)
        try:
            models = layout(numbers, name)
        except _Mismatch:
            continue
        if numbers.position == len(tokens):
            fits.append(models)
    if len(fits) > 1:
        raise Fault("the numbers fit more than one OR-Library layout; convert the file to LP or MPS")
    if not fits:
        raise Fault(
            f"the {len(tokens):,} numbers of {name} fit no OR-Library knapsack or set-cover layout; "
            "the file ends early, has numbers to spare, or holds another kind of problem",
            last_line(content[:end]),
        )
    return fits[0]


def _tokens(content: bytes, start: int, end: int) -> list[bytes]:
    text = _DECORATION.sub(b"", content[start:end])
    tokens = text.split()
    if odd := {token for token in set(tokens) if not is_number(token) or token[-1:].isalpha()}:
        first = next(word for word in re.finditer(rb"\S+", text) if word[0] in odd)
        raise Fault(not_a_number(first[0]), line_at(content, start) + text.count(b"\n", 0, first.start()))
    return tokens


def _knapsack_collection(numbers: _Numbers, name: str) -> Named:
    """mknap1 and mknapcb: the number of problems, then each of them."""
    problems = [_items_first(numbers) for _ in range(numbers.count())]
    # Chu and Beasley's files give no optima, and the literature counts their problems from 00.
    if float(problems[0].optimum) == 0:
        return [(f"{name}-{index:02d}", problem.text()) for index, problem in enumerate(problems)]
    return [(f"{name}-{index}", problem.text()) for index, problem in enumerate(problems, 1)]


def _titled_knapsack(numbers: _Numbers, name: str) -> Named:
    return [(name, _constraints_first(numbers).text())]


def _lone_knapsack(parse: Callable[[_Numbers], _Knapsack], numbers: _Numbers, name: str) -> Named:
    """Both layouts of one problem have equally many numbers, so the stated optimum must tell them apart."""
    problem = parse(numbers)
    if numbers.position != len(numbers.tokens) or not problem.is_plausible():
        raise _Mismatch
    return [(name, problem.text())]


def _items_first(numbers: _Numbers) -> _Knapsack:
    """mknap1: items, constraints, optimum; profits; weights; capacities."""
    items, constraints = numbers.counts(2)
    optimum, *profits = numbers.take(1 + items)
    weights = [numbers.take(items) for _ in range(constraints)]
    return _Knapsack(profits, weights, numbers.take(constraints), optimum)


def _constraints_first(numbers: _Numbers) -> _Knapsack:
    """mknap2: constraints, items; profits; capacities; weights; optimum."""
    constraints, items = numbers.counts(2)
    profits, capacities = numbers.take(items), numbers.take(constraints)
    weights = [numbers.take(items) for _ in range(constraints)]
    return _Knapsack(profits, weights, capacities, numbers.take(1)[0])


def _cover_by_rows(numbers: _Numbers, name: str) -> Named:
    """scp: rows, columns; costs; for each row, how many columns cover it and which."""
    rows, columns = numbers.counts(2)
    costs = numbers.take(columns)
    return [(name, _cover_text(costs, [numbers.counts(numbers.count(), columns) for _ in range(rows)]))]


def _cover_by_columns(numbers: _Numbers, name: str) -> Named:
    """rail: rows, columns; for each column its cost, how many rows it covers and which."""
    rows, columns = numbers.counts(2)
    costs: list[bytes] = []
    covers: list[list[int]] = [[] for _ in range(rows)]
    for column in range(1, columns + 1):
        costs += numbers.take(1)
        for row in numbers.counts(numbers.count(), rows):
            covers[row - 1].append(column)
    if not all(covers):
        raise _Mismatch
    return [(name, _cover_text(costs, covers))]


def _cover_text(costs: list[bytes], covers: list[list[int]]) -> bytes:
    rows = [_wrapped([b"+ x%d" % column for column in dict.fromkeys(cover)]) + b" >= 1" for cover in covers]
    return _binary_program(b"Minimize", costs, rows)


def _binary_program(sense: bytes, objective: list[bytes], rows: list[bytes]) -> bytes:
    constraints = [b" c%d: %b" % numbered for numbered in enumerate(rows, 1)]
    variables = _wrapped([b"x%d" % index for index in range(1, len(objective) + 1)])
    head = [sense, b" obj: " + _weighted_sum(objective), b"Subject To"]
    return b"\n".join([*head, *constraints, b"Binaries", b" " + variables, b"End\n"])


def _weighted_sum(coefficients: list[bytes]) -> bytes:
    signed = (value if value[:1] in b"+-" else b"+" + value for value in coefficients)
    return _wrapped([b"%b x%d" % (value, index) for index, value in enumerate(signed, 1)])


def _wrapped(terms: list[bytes]) -> bytes:
    starts = range(0, len(terms), _TERMS_PER_LINE)
    return b"\n ".join(b" ".join(terms[start : start + _TERMS_PER_LINE]) for start in starts)
