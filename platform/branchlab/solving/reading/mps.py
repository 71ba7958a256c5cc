"""The sections of an MPS file: complete, in the order SCIP needs, and consistent with each other."""

import re
from dataclasses import dataclass

from branchlab.solving.reading import mps_lines
from branchlab.solving.reading.faults import Fault, last_line, line_at, quoted
from branchlab.solving.reading.model_text import Repairs

_ORDER = (
    *(b"NAME", b"OBJSENSE", b"OBJNAME", b"ROWS", b"USERCUTS", b"LAZYCONS", b"COLUMNS", b"RHS", b"RANGES"),
    *(b"BOUNDS", b"SOS", b"QSECTION", b"QUADOBJ", b"QMATRIX", b"QCMATRIX", b"INDICATORS", b"ENDATA"),
)
_SPELLINGS = {b"OBJSEN": b"OBJSENSE", b"OBJSENS": b"OBJSENSE"}
_REPEATABLE = (b"QCMATRIX", b"QSECTION")
_GRAMMARS = {
    **dict.fromkeys((b"ROWS", b"USERCUTS", b"LAZYCONS"), mps_lines.ROWS),
    b"COLUMNS": mps_lines.COLUMNS,
    **dict.fromkeys((b"RHS", b"RANGES"), mps_lines.VECTOR),
    b"BOUNDS": mps_lines.BOUNDS,
    **dict.fromkeys((b"QSECTION", b"QUADOBJ", b"QMATRIX", b"QCMATRIX"), mps_lines.QUADRATIC),
}
_BLANKS = bytes.maketrans(b"\t\f\v", b"   ")
_HEADING = re.compile(rb"\n([^ \n*].*)")
_SENSE = re.compile(rb"(?i)(MIN|MAX)(?:IMI[SZ]E|IMUM)?")
_DATA_LINE = re.compile(rb"(?m)^ +(\S.*)")
_FIRST_FIELD = re.compile(rb"\n ++(\S++)")
# One match a column, not one a line.
_COLUMN = re.compile(rb"(\n ++(\S++) ).*+(?:\1.*+)*+")
_BOUND = re.compile(rb"\n ++\S++ ++(\S++) ++(\S++)")


@dataclass
class _Section:
    keyword: bytes
    argument: bytes
    line: int
    body: bytes

    def line_of(self, pattern: bytes) -> int:
        found = re.search(pattern, self.body, re.MULTILINE)
        return self.line + (line_at(self.body, found.start()) if found else 0)


def repair_mps(content: bytes, repairs: Repairs) -> bytes:
    if any(blank in content for blank in (b"\t", b"\f", b"\v")):
        content = content.translate(_BLANKS)
    sections = _split(content, repairs)
    for section in sections:
        if grammar := _GRAMMARS.get(section.keyword):
            section.body = mps_lines.mend_lines(section.body, grammar, section.line + 1)
    by_keyword = _index(sections)
    _settle_objective(by_keyword, content, repairs)
    for section in sections:
        if section.keyword == b"QSECTION":
            _convert_qsection(section, by_keyword)
        elif section.keyword in (b"RHS", b"RANGES"):
            _require_one_set(section, _FIRST_FIELD.findall(b"\n" + section.body))
        elif section.keyword == b"BOUNDS":
            _check_bounds(section, by_keyword, repairs)
    missing = [_Section(keyword, b"", 1, b"") for keyword in (b"NAME", b"RHS") if keyword not in by_keyword]
    return _assemble(sections + missing, repairs)


def _split(content: bytes, repairs: Repairs) -> list[_Section]:
    sections: list[_Section] = []
    line, counted_to, body_start = 1, 0, 0
    # The extra line end makes a match's start the offset of its heading in `content`.
    for heading in _HEADING.finditer(b"\n" + content):
        word = heading[1].split()[0]
        keyword = _SPELLINGS.get(word.upper(), word.upper())
        if sections and sections[-1].keyword == b"OBJSENSE" and _SENSE.fullmatch(word):
            continue
        line, counted_to = line + content.count(b"\n", counted_to, heading.start()), heading.start()
        _close_section(sections, content[body_start : heading.start()])
        if keyword not in _ORDER:
            raise _unknown_heading(heading[1], line, is_last=heading.end() >= len(content.rstrip()))
        sections.append(_Section(keyword, heading[1][len(word) :].rstrip(), line, b""))
        body_start = heading.end()
        if keyword == b"ENDATA":
            _check_trailer(content[body_start:], line, repairs)
            return sections
    raise Fault("the file ends early, without ENDATA", last_line(content))


def _close_section(sections: list[_Section], body: bytes) -> None:
    if sections and sections[-1].keyword != b"NAME":
        sections[-1].body = body
    elif stray := _DATA_LINE.search(body):
        cause = f"expected a section heading in column 1, found {quoted(stray[1])}"
        raise Fault(cause, (sections[-1].line if sections else 0) + line_at(body, stray.start()))


def _unknown_heading(text: bytes, line: int, is_last: bool) -> Fault:
    if is_last and any(keyword.startswith(text.strip().upper()) for keyword in _ORDER):
        return Fault("the file ends early, without ENDATA", line)
    return Fault(
        f"{quoted(text)} is not an MPS section that SCIP reads (data lines start with a blank, comments with *)",
        line,
    )


def _check_trailer(trailer: bytes, line: int, repairs: Repairs) -> None:
    if more := re.search(rb"(?im)^(?:%b)\b" % b"|".join(_ORDER[:-1]), trailer):
        cause = f"SCIP would ignore the {more[0].decode()} section after ENDATA; keep one model in a file"
        raise Fault(cause, line + line_at(trailer, more.start()))
    if re.search(rb"(?m)^(?!\*) *\S", trailer):
        repairs.note("the text after ENDATA is ignored", line)


def _index(sections: list[_Section]) -> dict[bytes, _Section]:
    by_keyword: dict[bytes, _Section] = {}
    for section in sections:
        first = by_keyword.setdefault(section.keyword, section)
        if first is not section and section.keyword not in _REPEATABLE:
            cause = f"a second {section.keyword.decode()} section; the first is on line {first.line}"
            raise Fault(cause, section.line)
    for keyword in (b"ROWS", b"COLUMNS"):
        if keyword not in by_keyword:
            raise Fault(f"ENDATA without a {keyword.decode()} section", sections[-1].line)
    return by_keyword


def _free_rows(sections: dict[bytes, _Section]) -> list[bytes]:
    return re.findall(rb"\n ++N ++(\S+)", b"\n" + sections[b"ROWS"].body)


def _only_word(section: _Section) -> bytes:
    words = (section.argument + b"\n" + re.sub(rb"(?m)^\*.*", b"", section.body)).split()
    if len(words) != 1:
        raise Fault(f"expected one word after {section.keyword.decode()}", section.line)
    return words[0]


def _settle_objective(sections: dict[bytes, _Section], content: bytes, repairs: Repairs) -> None:
    if section := sections.get(b"OBJSENSE"):
        if not (sense := _SENSE.fullmatch(word := _only_word(section))):
            raise Fault(f"expected MIN or MAX after OBJSENSE, found {quoted(word)}", section.line)
        section.argument, section.body = b"", b" " + sense[1].upper() + b"\n"
    elif content.startswith(b"*SENSE:Max"):
        repairs.note("only a comment says to maximise, so SCIP minimises; add `OBJSENSE MAX` after NAME", 1)
    if section := sections.get(b"OBJNAME"):
        if (name := _only_word(section)) not in _free_rows(sections):
            raise Fault(f"the objective {quoted(name)} is not an N row", section.line)
        section.argument, section.body = b"", b" " + name + b"\n"


def _convert_qsection(section: _Section, sections: dict[bytes, _Section]) -> None:
    """For the objective it is QUADOBJ by another name, provided that it lists one triangle."""
    objective = [_only_word(sections[b"OBJNAME"])] if b"OBJNAME" in sections else _free_rows(sections)[:1]
    if section.argument.split() not in ([], objective):
        raise Fault("SCIP does not read QSECTION for a constraint; write it as QCMATRIX", section.line)
    entries = [line.split() for line in _DATA_LINE.findall(section.body)]
    pairs = {(fields[0], other) for fields in entries for other in fields[1::2]}
    if any(first != second and (second, first) in pairs for first, second in pairs):
        raise Fault("QSECTION lists both triangles of the matrix; name it QMATRIX", section.line)
    section.keyword, section.argument = b"QUADOBJ", b""


def _require_one_set(section: _Section, names: list[bytes]) -> None:
    if len(set(names)) < 2:
        return
    index = next(index for index, name in enumerate(names) if name != names[0])
    offset = list(_DATA_LINE.finditer(section.body))[index].start()
    raise Fault(
        f"a second {section.keyword.decode()} set, {quoted(names[index])} after {quoted(names[0])}; "
        "SCIP would drop its values, so give every line the same set name or delete the spare set",
        section.line + line_at(section.body, offset),
    )


def _check_bounds(section: _Section, sections: dict[bytes, _Section], repairs: Repairs) -> None:
    """SCIP makes a new variable of a misspelt column here, and so loses the bound."""
    bounds = _BOUND.findall(b"\n" + section.body)
    _require_one_set(section, [name for name, _ in bounds])
    unknown = {column for _, column in bounds}
    unknown.difference_update([name for _, name in _COLUMN.findall(b"\n" + sections[b"COLUMNS"].body)])
    if unknown and not any(keyword in sections for keyword in _ORDER[_ORDER.index(b"BOUNDS") + 1 : -1]):
        column = next(column for _, column in bounds if column in unknown)
        line = section.line_of(rb"^ +\S+ +\S+ +%b\s" % re.escape(column))
        raise Fault(f"a bound on {quoted(column)}, which is not in COLUMNS", line)
    _note_negative_upper_bounds(section, repairs)


def _note_negative_upper_bounds(section: _Section, repairs: Repairs) -> None:
    body = b"\n" + section.body
    if not (negative := re.findall(rb"\n ++U[PI] ++\S++ ++(\S++) ++-[0.]*+[1-9]", body)):
        return
    lowered = set(re.findall(rb"\n ++(?:LO|LI|MI|FR) ++\S++ ++(\S++)", body))
    if column := next((column for column in negative if column not in lowered), None):
        repairs.note(
            f"{quoted(column)} has a negative upper bound, and SCIP keeps its lower bound at 0; "
            "add an MI bound if it is meant to have none",
            section.line_of(rb"^ +U[PI] +\S+ +%b\s" % re.escape(column)),
        )


def _assemble(sections: list[_Section], repairs: Repairs) -> bytes:
    pieces, line, shift = [], 1, 0
    for section in sorted(sections, key=lambda section: _ORDER.index(section.keyword)):
        if section.line - line != shift:
            shift = section.line - line
            repairs.moved_lines.append((line, section.line))
        pieces += [section.keyword, section.argument, b"\n", section.body]
        line += 1 + section.body.count(b"\n")
    return b"".join(pieces)
