"""SCIP's `.solu` files of known objective values."""

import math
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from branchlab.reading.decoding import plain_spaces, read_text
from branchlab.reading.faults import Fault, quoted, reported_for
from branchlab.reading.formats import split_name
from branchlab.reading.numerals import not_a_number, parse_number

Kind = Literal["opt", "best", "inf", "unbounded", "unknown"]

_KINDS: dict[str, Kind] = {
    "=opt=": "opt",
    "=best=": "best",
    "=inf=": "inf",
    "=unbd=": "unbounded",
    "=unbounded=": "unbounded",
    "=unkn=": "unknown",
    "=feas=": "unknown",
}
_DUAL_BOUND = "=bestdual="


@dataclass(frozen=True)
class KnownValue:
    kind: Kind
    value: float | None = None


def read_solu(path: str | Path) -> dict[str, KnownValue]:
    """Keyed like `ModelText.name`. Dual bounds are passed over."""
    known: dict[str, KnownValue] = {}
    first_lines: dict[str, int] = {}
    with reported_for(path):
        for number, line in enumerate(plain_spaces(read_text(path)).split("\n"), 1):
            words = line.partition(" #")[0].split()
            if not words or words[0].startswith("#") or words[0].lower() == _DUAL_BOUND:
                continue
            name, entry = _entry(words, number)
            if known.setdefault(name, entry) != entry:
                raise Fault(f"this entry for {name} contradicts line {first_lines[name]}", number)
            first_lines.setdefault(name, number)
        if not known:
            raise Fault("no known values in it; expected lines like `=opt= NAME 42`")
    return known


def _entry(words: list[str], line: int) -> tuple[str, KnownValue]:
    tag, *rest = words
    kind = _KINDS.get(tag.lower())
    if kind is None:
        raise Fault(f"expected one of {', '.join(_KINDS)}, found {quoted(tag)}", line)
    has_value = kind in ("opt", "best")
    if len(rest) < 1 + has_value:
        raise Fault(f"expected a name{' and a value' * has_value} after {tag}", line)
    value = parse_number(rest[-1])
    if has_value and (value is None or not math.isfinite(value)):
        raise Fault(not_a_number(rest[-1]), line)
    name = rest[:-1] if value is not None and len(rest) > 1 else rest
    if has_value and len(name) > 1 and parse_number(name[-1]) is not None and not name[0].startswith('"'):
        cause = f"two numbers in {quoted(' '.join(rest))}; quote a name that ends in a number"
        raise Fault(cause, line)
    return split_name(" ".join(name).strip('"'))[0], KnownValue(kind, value if has_value else None)
