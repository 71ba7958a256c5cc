"""The bounds and types of an LP file's variables, where SCIP would fail or read another model."""

import difflib
import math
import re
from collections.abc import Iterator
from dataclasses import dataclass

from branchlab.reading.chunks import line_chunks
from branchlab.reading.faults import Fault, and_others, excerpt, line_at, quoted
from branchlab.reading.lp_names import spelt
from branchlab.reading.lp_sections import EXPRESSIONS, KINDS, LISTS, Section
from branchlab.reading.lp_text import PARTS, Edit, LpText
from branchlab.reading.model_text import Repairs

_BOUND = re.compile(
    rb"\s*+(?:(%(value)b)\s*+([<>=]++)\s*+)?(%(c)b++)"
    rb"(?:\s*+(?:([<>=]++)\s*+(%(value)b)|((?i:free)))(?!%(c)b))?" % PARTS
)
_BOUNDS = re.compile(
    rb"(?:\s*+(?:%(value)b\s*+=++\s*+%(c)b++(?:\s*+=++\s*+%(value)b(?!%(c)b))?+"
    rb"|%(c)b++\s*+(?:=++\s*+%(value)b|free)(?!%(c)b)))*+\s*+" % PARTS
)
_NEGATIVE_UPPER = re.compile(rb"<=?+\s*+-|=<\s*+-|-\s*+%(unsigned)b\s*+=?>" % PARTS)
VARIABLE = re.compile(rb"(?:%(unsigned)b|(%(c)b++)(?!\s*:)|%(c)b++)" % PARTS)
_SOS_MEMBER = re.compile(rb"(?<!%(c)b)(%(c)b++)\s*+:\s*+%(value)b(?!%(c)b)" % PARTS)
_WELL_FORMED = re.compile(rb"(?!\.?\d|(?i:inf|infinity|free)\Z)%(c)b++" % PARTS)
_INDICATOR = re.compile(rb"(?<!%(c)b)(%(c)b++)\s*+=\s*+1(?:\.0*+)?+\s*+->" % PARTS)
_HEADINGS = [word.decode() for word in KINDS if len(word) > 4] + ["semi-continuous", "semi-integer"]


@dataclass(frozen=True)
class Bound:
    variable: bytes
    offset: int
    lower: float | None
    upper: float | None


def check_bounds(text: LpText, section: Section) -> None:
    """SCIP accepts bare names here, so a misspelt `Binaries` would leave its variables continuous."""
    chunks = line_chunks(text.view, section.start, section.end)
    if all(all(map(_BOUNDS.fullmatch, set(chunk.split(b"\n")))) for chunk in chunks):
        return
    valid = _BOUNDS.match(text.view, section.start, section.end)
    if valid and valid.end() < section.end:
        cause = f"expected a bound or a section heading, found {excerpt(text.content, valid.end())}"
        raise Fault(cause, line_at(text.view, valid.end()))


def check_indicators(text: LpText, sections: list[Section], repairs: Repairs) -> None:
    """SCIP reads a continuous indicator variable, and fails when it starts to solve."""
    if b"-=" not in text.vocabulary:
        return
    typed = {name for s in sections if s.kind in LISTS for name in text.content[s.start : s.end].split()}
    typed.update(re.findall(rb"([^\s:]+)\s*=\s*0\s*->", text.content))  # SCIP makes these binary.
    for found in _INDICATOR.finditer(text.content):
        if found[1] not in typed:
            cause = f"the indicator variable {quoted(spelt(found[1], repairs))} is not listed under Binaries"
            raise Fault(cause, line_at(text.content, found.start()))


def mend_declarations(text: LpText, sections: list[Section], repairs: Repairs) -> Iterator[Edit]:
    yield from _drop_crossed_lower_bounds(text, sections, repairs)
    end = sections[-1].heading if sections[-1].kind == "end" else len(text.content)
    for index, section in enumerate(sections):
        if section.kind not in (*LISTS, "sos"):
            continue
        if unused := _unused(text, section, sections[:index]):
            _judge_unused(text, section, unused, repairs)
            declarations = b"".join(name + b" >= 0 " for name in unused)
            yield section.heading, section.heading, b"Bounds " + declarations
        if _must_follow_bounds(text, section, sections[index:]):
            yield section.heading, section.end, b" "
            yield end, end, b" ".join([*text.content[section.heading : section.end].split(), b""])


def _bounds(text: LpText, sections: list[Section]) -> Iterator[Bound]:
    for section in sections:
        for found in (
            _BOUND.finditer(text.content, section.start, section.end) if section.kind == "bounds" else ()
        ):
            left, left_sense, variable, right_sense, right, free = found.groups()
            lower, upper = (-math.inf, math.inf) if free else (None, None)
            for value, sense, from_above in ((left, left_sense, b">"), (right, right_sense, b"<")):
                if value:
                    number, fixes = float(b"".join(value.split())), not sense.strip(b"=")
                    lower = number if fixes or from_above not in sense else lower
                    upper = number if fixes or from_above in sense else upper
            yield Bound(variable, found.end() - len(found[0].lstrip()), lower, upper)


def _drop_crossed_lower_bounds(text: LpText, sections: list[Section], repairs: Repairs) -> Iterator[Edit]:
    """OR-Tools leaves out a lower bound of minus infinity, and the default of 0 cannot have been meant."""
    sections = [section for section in sections if section.kind == "bounds"]
    spans = [(section.start, section.end) for section in sections]
    if not any(text.content.find(b"-", *s) >= 0 and _NEGATIVE_UPPER.search(text.content, *s) for s in spans):
        return
    crossed = {b.variable: b for b in _bounds(text, sections) if b.lower is None and (b.upper or 0) < 0}
    for bound in _bounds(text, sections) if crossed else ():
        if bound.lower is not None:
            crossed.pop(bound.variable, None)
    if first := next(iter(crossed.values()), None):
        repairs.note(
            f"{quoted(spelt(first.variable, repairs))}{and_others(len(crossed))} has a negative upper bound "
            "and no lower bound, and is read as unbounded below; other solvers keep a lower bound of 0",
            line_at(text.content, first.offset),
        )
    for bound in crossed.values():
        yield bound.offset, bound.offset, bound.variable + b" >= -inf "


def _must_follow_bounds(text: LpText, section: Section, later: list[Section]) -> bool:
    """SCIP applies a type to the bounds so far. It fails on a binary that is widened afterwards."""
    if section.kind not in ("binaries", "semi") or all(other.kind != "bounds" for other in later):
        return False
    listed = set(text.content[section.start : section.end].split())
    bounds = (bound for bound in _bounds(text, later) if bound.variable in listed)
    if section.kind == "semi":
        return any((bound.lower or 0) > 0 for bound in bounds)
    values = (value for bound in bounds for value in (bound.lower, bound.upper) if value is not None)
    return any(value < 0 or 1 < value < math.inf for value in values)


def _unused(text: LpText, section: Section, earlier: list[Section]) -> list[bytes]:
    """The names in a list that SCIP has not met before, and would refuse."""
    body = text.content[section.start : section.end]
    split = _SOS_MEMBER.findall if section.kind == "sos" else bytes.split
    unused = {name for chunk in line_chunks(body) for name in split(chunk)}
    # The short sections first, and a quick split before an exact one: most files are done early.
    uses = sorted((s for s in earlier if s.kind in (*EXPRESSIONS, "bounds")), key=lambda s: s.end - s.start)
    for find_names in (bytes.split, VARIABLE.findall):
        for chunk in (chunk for use in uses for chunk in line_chunks(text.content, use.start, use.end)):
            if not unused:
                return []
            unused.difference_update(find_names(chunk))
    return [name for name in dict.fromkeys(split(body)) if name in unused]


def _judge_unused(text: LpText, section: Section, unused: list[bytes], repairs: Repairs) -> None:
    """Tools list variables that no row uses, but a slip of the pen looks much the same."""

    def line_of(name: bytes) -> int:
        found = re.compile(rb"(?<!\S)%b(?![^\s:])" % re.escape(name)).search(text.content, section.start)
        return line_at(text.content, found.start() if found else section.start)

    body = text.content[section.start : section.end]
    alone = set(map(bytes.strip, body.split(b"\n")))
    for name in unused:
        word = spelt(name, repairs)
        if not _WELL_FORMED.fullmatch(name) or re.search(r"^[^(\[{]*[,;]|[,;]$", word):
            raise Fault(f"expected names with only blanks between them, found {quoted(word)}", line_of(name))
        if name in alone and not re.search(r"[\d_(\[#]", word):
            for heading in difflib.get_close_matches(word.lower(), _HEADINGS, 1, 0.8):
                cause = (
                    f"{quoted(word)} is neither a variable of the model nor a heading, such as {heading!r}"
                )
                raise Fault(cause, line_of(name))
    first = quoted(spelt(unused[0], repairs))
    repairs.note(
        f"{first}{and_others(len(unused))} is in no row and not in the objective", line_of(unused[0])
    )
