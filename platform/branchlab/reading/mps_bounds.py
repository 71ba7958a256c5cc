"""The BOUNDS section of an MPS file, where SCIP loses data without a warning."""

import re

from branchlab.reading.chunks import line_chunks
from branchlab.reading.faults import Fault, and_others, quoted
from branchlab.reading.model_text import Repairs
from branchlab.reading.mps_section import Section

# One match a column, not one a line.
_COLUMN = re.compile(rb"\n ++(\S++) .*+(?:\n ++\1 .*+)*+")
_INTEGER_BLOCK = re.compile(rb"(?s)'INTORG'.*?(?:'INTEND'|\Z)")
_BOUNDED_COLUMN = re.compile(rb"\n ++\S++ ++\S++ ++(\S++)")
_LOWER = re.compile(rb"\n ++(?:LO|LI|MI|FR) ++\S++ ++(\S++)")
_NEGATIVE_UPPER = re.compile(rb"\n ++U[PI] ++\S++ ++(\S++) ++-[0.]*+[1-9]")
_HUGE_UPPER = re.compile(rb"\n ++(U[PI]) ++(\S++) ++(\S++) ++(\+?+(?:[\d.]++[eE]|[iI]|\d{21})\S*+)")
_INFINITY = 1e20


def repair_bounds(bounds: Section, matrix: Section, later: list[Section], repairs: Repairs) -> None:
    bounds.require_one_set()
    columns = _BOUNDED_COLUMN.findall(b"\n" + bounds.body)
    distinct = set(columns)
    has_repeats = len(distinct) < len(columns)
    if unknown := _unknown(distinct, matrix, later):
        column = next(column for column in columns if column in unknown)
        message = (
            f"{quoted(column)}{and_others(len(unknown))} is not in COLUMNS, so it is a variable in no row"
        )
        repairs.note(message, _line_of(bounds, column))
    bounds.body = _HUGE_UPPER.sub(_at_most_infinity, b"\n" + bounds.body)[1:]
    if b"-" in bounds.body:
        _check_negative_upper_bounds(bounds, matrix, repairs)
    if has_repeats:
        _refuse_impossible_binaries(bounds)
        _put_lower_bounds_first(bounds)


def _at_most_infinity(bound: re.Match[bytes]) -> bytes:
    """To SCIP, an upper bound above its own infinity relaxes an earlier one, which it does not allow."""
    return b"\n %b %b %b 1e+20" % bound.group(1, 2, 3) if float(bound[4]) > _INFINITY else bound[0]


def _line_of(bounds: Section, column: bytes) -> int:
    return bounds.line_of(rb"^ +\S+ +\S+ +%b\s" % re.escape(column))


def _unknown(columns: set[bytes], matrix: Section, later: list[Section]) -> set[bytes]:
    """Whittles `columns` down. A variable may occur in nothing but a later, say quadratic, section."""
    for chunk in line_chunks(matrix.body if columns else b""):
        columns.difference_update(_COLUMN.findall(b"\n" + chunk))
    for section in later if columns else ():
        columns.difference_update(section.body.split())
    return columns


def _check_negative_upper_bounds(bounds: Section, matrix: Section, repairs: Repairs) -> None:
    """Some solvers then drop the lower bound of 0. SCIP keeps it, and fails if the variable is integer."""
    negative = _NEGATIVE_UPPER.findall(b"\n" + bounds.body)
    lowered = set(_LOWER.findall(b"\n" + bounds.body) if negative else ())
    if not (crossed := [column for column in negative if column not in lowered]):
        return
    integers = {name for block in _INTEGER_BLOCK.findall(matrix.body) for name in _COLUMN.findall(block)}
    column = next((column for column in crossed if column in integers), crossed[0])
    message = (
        f"{quoted(column)} has a negative upper bound, and SCIP keeps its lower bound at 0; "
        "add an MI bound if it is meant to have none"
    )
    if column in integers:
        raise Fault(f"the integer variable {message}", _line_of(bounds, column))
    repairs.note(message, _line_of(bounds, column))


def _refuse_impossible_binaries(bounds: Section) -> None:
    """SCIP reads a BV after bounds that allow neither 0 nor 1, and fails when it starts to solve."""
    outside = set()
    for line in bounds.body.split(b"\n") if b" BV " in bounds.body else ():
        match line.split() if line.startswith(b" ") else []:
            case [b"BV", _, column, *_] if column in outside:
                cause = f"the bounds of the binary {quoted(column)} allow neither 0 nor 1"
                raise Fault(cause, _line_of(bounds, column))
            case [b"LO" | b"LI" | b"FX", _, column, value] if float(value) > 1:
                outside.add(column)
            case [b"UP" | b"UI" | b"FX", _, column, value] if float(value) < 0:
                outside.add(column)


def _put_lower_bounds_first(bounds: Section) -> None:
    """SCIP takes an integer with an upper bound up to 1 for binary, and a later lower bound lifts that."""
    lines = bounds.body.split(b"\n")
    small_uppers: dict[bytes, int] = {}
    for index, line in enumerate(lines):
        if not line.startswith(b" ") or not (fields := line.split()):
            continue
        kind, bound_set, column = fields[:3]
        if kind == b"BV" or (kind in (b"UP", b"UI") and float(fields[3]) <= 1):
            small_uppers[column] = index
        elif kind in (b"LO", b"LI", b"MI") and (earlier := small_uppers.pop(column, None)) is not None:
            is_binary = lines[earlier].lstrip().startswith(b"BV")
            lines[index] = b" UI %b %b 1" % (bound_set, column) if is_binary else lines[earlier]
            lines[earlier] = line
    bounds.body = b"\n".join(lines)
