"""The sections of an MPS file: complete, in the order SCIP needs, and consistent with each other."""

import re
from dataclasses import replace
from itertools import accumulate

from branchlab.reading import mps_lines
from branchlab.reading.chunks import count_lines, unindented_lines
from branchlab.reading.faults import Fault, and_others, last_line, line_at, quoted
from branchlab.reading.model_text import Repairs
from branchlab.reading.mps_bounds import repair_bounds
from branchlab.reading.mps_names import join_names
from branchlab.reading.mps_objective import SENSE, objective_row, settle_objective
from branchlab.reading.mps_section import ROW_SECTIONS, Section

_ORDER = (
    *(b"NAME", b"OBJSENSE", b"OBJNAME", b"ROWS", b"USERCUTS", b"LAZYCONS", b"COLUMNS", b"RHS", b"RANGES"),
    *(b"BOUNDS", b"SOS", b"QSECTION", b"QUADOBJ", b"QMATRIX", b"QCMATRIX", b"INDICATORS", b"ENDATA"),
)
_SPELLINGS = {b"OBJSEN": b"OBJSENSE", b"OBJSENS": b"OBJSENSE"}
_REPEATABLE = (b"QCMATRIX", b"QSECTION")
_GRAMMARS = {
    **dict.fromkeys(ROW_SECTIONS, mps_lines.ROWS),
    b"COLUMNS": mps_lines.COLUMNS,
    **dict.fromkeys((b"RHS", b"RANGES"), mps_lines.VECTOR),
    b"BOUNDS": mps_lines.BOUNDS,
    **dict.fromkeys((b"QSECTION", b"QUADOBJ", b"QMATRIX", b"QCMATRIX"), mps_lines.QUADRATIC),
}
_LONGEST_COMMENT = 1000  # SCIP reads the rest of a longer line as a new one.
_DATA_LINE = re.compile(rb"(?m)^ +(\S.*)")


def repair_mps(content: bytes, repairs: Repairs) -> bytes:
    for blank in (b"\t", b"\f", b"\v"):
        content = content.replace(blank, b" ") if blank in content else content
    sections = _mended(_split(content, repairs), repairs)
    by_keyword = _index(sections)
    preamble = _preamble(content)
    settle_objective(by_keyword, preamble, repairs)
    if (sense := by_keyword.get(b"OBJSENSE")) and sense not in sections:
        sections.append(sense)
    for section in sections:
        if section.keyword == b"QSECTION":
            _convert_qsection(section, by_keyword)
        elif section.keyword in (b"RHS", b"RANGES"):
            section.require_one_set()
            section.require_one_value_a_row()
        elif section.keyword == b"BOUNDS":
            later = [other for other in sections if _ORDER.index(other.keyword) > _ORDER.index(b"BOUNDS")]
            repair_bounds(section, by_keyword[b"COLUMNS"], later, repairs)
    missing = [Section(keyword, b"", 1, b"") for keyword in (b"NAME", b"RHS") if keyword not in by_keyword]
    return _joined(_pieces(sections + missing, preamble, repairs), content)


def _mended(sections: list[Section], repairs: Repairs) -> list[Section]:
    try:
        return list(map(_with_mended_lines, sections))
    except Fault as fault:
        # Blanks in names are the last resort, and stand only if they explain the whole file.
        try:
            join_names(sorted(sections, key=lambda section: _ORDER.index(section.keyword)), repairs)
        except Fault as doubt:
            raise Fault(f"{fault.cause}; {doubt.cause}", fault.line) from None
        if not repairs.renamed:
            raise
    mended = list(map(_with_mended_lines, sections))
    name = next(iter(repairs.renamed.values()))
    repairs.note(f"{quoted(name)}{and_others(len(repairs.renamed))} is read as one name, with blanks in it")
    return mended


def _with_mended_lines(section: Section) -> Section:
    if grammar := _GRAMMARS.get(section.keyword):
        return replace(section, body=mps_lines.mend_lines(section.body, grammar, section.line + 1))
    return section


def _split(content: bytes, repairs: Repairs) -> list[Section]:
    sections: list[Section] = []
    body_start = 0
    for start, line in unindented_lines(content, comment=b"*"):
        heading = content[start : content.index(b"\n", start)]
        word = heading.split()[0]
        keyword = _SPELLINGS.get(word.upper(), word.upper())
        if sections and sections[-1].keyword == b"OBJSENSE" and SENSE.fullmatch(word):
            continue
        _close_section(sections, content[body_start:start])
        if keyword not in _ORDER:
            raise _unknown_heading(heading, line, is_last=line == last_line(content))
        sections.append(Section(keyword, heading[len(word) : _LONGEST_COMMENT], line, b""))
        body_start = start + len(heading) + 1
        if keyword == b"ENDATA":
            _check_trailer(content[body_start:], line, repairs)
            return sections
    raise Fault("the file ends early, without ENDATA", last_line(content))


def _close_section(sections: list[Section], body: bytes) -> None:
    if sections and sections[-1].keyword != b"NAME":
        sections[-1].body = body
    elif stray := _DATA_LINE.search(body):
        cause = f"expected a section heading in column 1, found {quoted(stray[1])}"
        raise Fault(cause, (sections[-1].line if sections else 0) + line_at(body, stray.start()))


def _unknown_heading(text: bytes, line: int, is_last: bool) -> Fault:
    if is_last and any(keyword.startswith(text.strip().upper()) for keyword in _ORDER):
        return Fault("the file ends early, without ENDATA", line)
    return Fault(
        f"{quoted(text)} is not an MPS section that SCIP reads "
        "(data lines start with a blank, comments with *)",
        line,
    )


def _check_trailer(trailer: bytes, line: int, repairs: Repairs) -> None:
    if more := re.search(rb"(?im)^(?:%b)\b" % b"|".join(_ORDER[:-1]), trailer):
        cause = f"SCIP would ignore the {more[0].decode()} section after ENDATA; keep one model in a file"
        raise Fault(cause, line + line_at(trailer, more.start()))
    if re.search(rb"(?m)^(?!\*) *\S", trailer):
        repairs.note("the text after ENDATA is ignored", line)


def _index(sections: list[Section]) -> dict[bytes, Section]:
    by_keyword: dict[bytes, Section] = {}
    for section in sections:
        first = by_keyword.setdefault(section.keyword, section)
        if first is not section and section.keyword not in _REPEATABLE:
            cause = f"a second {section.keyword.decode()} section; the first is on line {first.line}"
            raise Fault(cause, section.line)
    for keyword in (b"ROWS", b"COLUMNS"):
        if keyword not in by_keyword:
            raise Fault(f"ENDATA without a {keyword.decode()} section", sections[-1].line)
    return by_keyword


def _convert_qsection(section: Section, sections: dict[bytes, Section]) -> None:
    """For the objective it is QUADOBJ by another name, provided that it lists one triangle."""
    if section.argument.split() not in ([], objective_row(sections)):
        raise Fault("SCIP does not read QSECTION for a constraint; write it as QCMATRIX", section.line)
    entries = [line.split() for line in _DATA_LINE.findall(section.body)]
    pairs = {(fields[0], other) for fields in entries for other in fields[1::2]}
    if any(first != second and (second, first) in pairs for first, second in pairs):
        raise Fault("QSECTION lists both triangles of the matrix; name it QMATRIX", section.line)
    section.keyword, section.argument = b"QUADOBJ", b""


def _preamble(content: bytes) -> bytes:
    comments = re.match(rb"(?:(?:\*.{0,%d}+)?+\n)*+" % _LONGEST_COMMENT, content)
    return comments[0] if comments else b""


def _pieces(sections: list[Section], preamble: bytes, repairs: Repairs) -> list[bytes]:
    pieces, line, shift = [preamble], 1 + count_lines(preamble), 0
    for section in sorted(sections, key=lambda section: _ORDER.index(section.keyword)):
        if section.line - line != shift:
            shift = section.line - line
            repairs.moved_lines.append((line, section.line))
        pieces += [section.keyword, section.argument, b"\n", section.body]
        line += 1 + count_lines(section.body)
    return pieces


def _joined(pieces: list[bytes], original: bytes) -> bytes:
    """Comparing is much cheaper than copying, and most files need no repair."""
    offsets = [0, *accumulate(map(len, pieces))]
    is_unchanged = offsets[-1] == len(original) and all(map(original.startswith, pieces, offsets))
    return original if is_unchanged else b"".join(pieces)
