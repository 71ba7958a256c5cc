"""The data lines of an MPS file.

A pattern recognises the lines SCIP is sure to read as meant. Only the others reach Python, to be
rewritten or refused.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass

from branchlab.reading.chunks import digits_as_zero, line_chunks
from branchlab.reading.faults import Fault, quoted
from branchlab.reading.numerals import NUMBER, is_number, not_a_number

LONGEST_NAME = 255
UNNAMED_BOUNDS = b"_BND_"  # What SCIP calls a bound set without a name.
UNNAMED_VECTOR = b"_RHS_"

_MOST_SHAPES_REMEMBERED = 100_000
VALUED_BOUNDS = (b"LO", b"UP", b"FX", b"LI", b"UI", b"SC", b"SI")
_BARE_BOUNDS = (b"FR", b"MI", b"PL", b"BV")
_FORTRAN_NUMBER = re.compile(rb"([-+]?(?:\d+\.?\d*|\.\d+))[dD]([-+]?\d+)")

# SCIP takes a line for fixed format if these columns are blank, and then joins the words in a name field.
_FIXED_LAYOUT = re.compile(rb".{12}  .{8}  (?=.{0,11}\d).{12}   .{8}  .{12}   ")
_NAME_FIELDS = (slice(4, 12), slice(14, 22), slice(39, 47))
_NO_SPLIT_FIELD = (
    rb"(?!(?=.{12}  .{8}  )(?:.{4} *+\S++ ++\S(?<!.{13})|.{14} *+\S++ ++\S(?<!.{23})"
    rb"|.{39} *+\S++ ++\S(?<!.{48})))"
)
_NAME = rb" ++[^\s$']\S{0,254}+"
_VALUE = rb" ++" + NUMBER
_ENTRIES = _NO_SPLIT_FIELD + _NAME + _NAME + _VALUE + rb"(?:" + _NAME + _VALUE + rb")?+"
_MARKER = _NAME + rb" ++'MARKER' ++'INT(?:ORG|END)'"
_BOUND = _NO_SPLIT_FIELD + rb" ++(?:(?:LO|UP|FX|LI|UI|SC|SI)%b|(?:FR|MI|PL|BV)%b(?:%b)?+)" % (
    _NAME + _NAME + _VALUE,
    _NAME + _NAME,
    _VALUE,
)

Fields = list[bytes]


@dataclass(frozen=True)
class Grammar:
    plain_lines: re.Pattern[bytes]
    mend: Callable[[Fields], Fields]


def mend_lines(body: bytes, grammar: Grammar, first_line: int) -> bytes:
    """The body with as many lines as before, each safe for SCIP."""
    mended: dict[int, bytes] = {}
    plain_shapes: set[bytes] = set()
    for index, chunk in enumerate(line_chunks(body)):
        # With every digit made a zero most lines look alike, and one of each kind is enough to check.
        lines = digits_as_zero(chunk).split(b"\n")
        shapes = set(lines) - plain_shapes
        if not grammar.plain_lines.fullmatch(b"\n".join([*shapes, b""])):
            mended[index] = _mend_chunk(chunk, grammar, first_line)
        elif len(plain_shapes) < _MOST_SHAPES_REMEMBERED:
            plain_shapes |= shapes
        first_line += len(lines) - 1
    if not mended:
        return body
    return b"".join(mended.get(index, chunk) for index, chunk in enumerate(line_chunks(body)))


def _mend_chunk(chunk: bytes, grammar: Grammar, first_line: int) -> bytes:
    lines = chunk.split(b"\n")
    for index, line in enumerate(lines):
        if not grammar.plain_lines.fullmatch(line + b"\n"):
            try:
                lines[index] = _mend_line(line, grammar)
            except Fault as fault:
                raise Fault(fault.cause, first_line + index) from None
    return b"\n".join(lines)


def _mend_line(line: bytes, grammar: Grammar) -> bytes:
    if line.startswith(b"*") or not line.strip():
        return b""
    try:
        fields = grammar.mend(split_fields(_join_fixed_names(line, grammar)))
    except Fault:
        fields = grammar.mend(split_fields(line))
    if len(longest := max(fields, key=len)) > LONGEST_NAME:
        raise Fault(f"the name {quoted(longest)} is longer than SCIP's limit of {LONGEST_NAME} characters")
    # Single blanks can never be mistaken for fixed format.
    return b" " + b" ".join(fields)


def _join_fixed_names(line: bytes, grammar: Grammar) -> bytes:
    """Blanks inside fixed-format names become underscores, as in SCIP."""
    is_short_row = grammar is ROWS and len(line.rstrip()) <= 12 and line[3:4] == b" "
    is_bare_bound = grammar is BOUNDS and len(line.rstrip()) <= 22 and line[1:3].upper() in _BARE_BOUNDS
    padded = bytearray(line.ljust(64))
    is_aligned = (is_bare_bound and padded[12:14] == b"  ") or _FIXED_LAYOUT.match(padded)
    if not (is_short_row or (is_aligned and padded[_NAME_FIELDS[1]].strip())):
        return line
    for field in _NAME_FIELDS:
        name = padded[field].strip()
        if not name.startswith(b"$") and b" $" not in name:
            padded[field] = name.replace(b" ", b"_").ljust(8)
    return bytes(padded)


def split_fields(line: bytes) -> Fields:
    fields = line.split()
    for index, field in enumerate(fields[1:], 1):
        if field.startswith(b"$"):
            return fields[:index]
    return fields


def _without_remark(fields: Fields, *lengths: int) -> Fields:
    """Some writers put `*` comments after a complete line."""
    for length in sorted(lengths, reverse=True):
        if len(fields) > length and fields[length].startswith(b"*"):
            is_entry = length + 2 in lengths and len(fields) == length + 2 and is_number(fields[-1])
            return fields if is_entry else fields[:length]
    return fields


def _number(field: bytes) -> bytes:
    if is_number(field):
        return field
    if fortran := _FORTRAN_NUMBER.fullmatch(field):
        return b"E".join(fortran.groups())
    raise Fault(not_a_number(field))


def _unexpected(fields: Fields, expected: str) -> Fault:
    hint = "; a field is missing or spare, or a name holds a blank" if len(fields) > 2 else ""
    return Fault(f"expected {expected}, found {quoted(b' '.join(fields))}{hint}")


def _mend_row(fields: Fields) -> Fields:
    fields = _without_remark(fields, 2)
    # In LAZYCONS, a digit after the type tells Gurobi how eagerly to add the row.
    if len(fields) != 2 or not re.fullmatch(rb"N|[LGE][123]?", fields[0].upper()):
        raise _unexpected(fields, "a row type (N, L, G or E) and a name")
    return [fields[0][:1].upper(), fields[1]]


def _mend_entries(fields: Fields) -> Fields:
    fields = _without_remark(fields, 3, 5)
    if len(fields) not in (3, 5):
        raise _unexpected(fields, "a name and one or two pairs of name and value")
    return [_number(field) if index in (2, 4) else field for index, field in enumerate(fields)]


def _mend_column(fields: Fields) -> Fields:
    words = [field.upper().strip(b"'\"") for field in fields]
    if len(fields) < 3 or words[-2] != b"MARKER" or is_number(words[-1]):
        return _mend_entries(fields)
    if words[-1] not in (b"INTORG", b"INTEND"):
        raise Fault(f"SCIP would skip the marker {quoted(words[-1])}; it knows only INTORG and INTEND")
    return [fields[0], b"'MARKER'", b"'%b'" % words[-1]]


def _mend_vector(fields: Fields) -> Fields:
    fields = _without_remark(fields, 3, 5)
    is_unnamed = len(fields) in (2, 4) and re.match(rb"[-+.\d]", fields[1])
    return _mend_entries([UNNAMED_VECTOR, *fields] if is_unnamed else fields)


def _mend_bound(fields: Fields) -> Fields:
    kind, *rest = _without_remark(fields, 3, 4)
    kind = kind.upper()
    if kind not in VALUED_BOUNDS + _BARE_BOUNDS:
        raise Fault(f"unknown bound type {quoted(kind)}")
    needed = 3 if kind in VALUED_BOUNDS else 2
    if kind in (b"SC", b"SI") and len(rest) == 2 and not re.match(rb"(?i)[-+.\d]|inf(?:inity)?$", rest[-1]):
        rest.append(b"1e+30")  # lp_solve leaves out an infinite upper bound.
    if len(rest) == needed - 1 and (needed == 2 or re.match(rb"(?i)[-+.\d]|inf", rest[-1])):
        rest.insert(0, UNNAMED_BOUNDS)
    if not needed <= len(rest) <= 3:
        raise _unexpected(fields, "a bound type, a set name, a column" + " and a value" * (needed == 3))
    return [kind, *rest[:2], *map(_number, rest[2:])]


def _grammar(plain: bytes, mend: Callable[[Fields], Fields]) -> Grammar:
    # SCIP cuts lines at 1,023 characters, comments too, and reads the rest as a new line.
    return Grammar(re.compile(rb"(?:(?!.{1000})(?:%b|\*.*+|) *+\n)*+" % plain), mend)


ROWS = _grammar(rb" {1,2}+[NLGE]" + _NAME, _mend_row)
COLUMNS = _grammar(_ENTRIES + b"|" + _MARKER, _mend_column)
VECTOR = _grammar(_ENTRIES, _mend_vector)
BOUNDS = _grammar(_BOUND, _mend_bound)
QUADRATIC = _grammar(_ENTRIES, _mend_entries)
