"""The sections of an MPS file: complete, in the order SCIP needs, and consistent with each other."""

import re
from itertools import accumulate

from branchlab.reading import mps_lines
from branchlab.reading.chunks import count_lines, unindented_lines
from branchlab.reading.faults import Fault, last_line, line_at, quoted
from branchlab.reading.model_text import Repairs
from branchlab.reading.mps_bounds import repair_bounds
from branchlab.reading.mps_section import Section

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
_LONGEST_COMMENT = 1000  # SCIP reads the rest of a longer line as a new one.
_SENSE = re.compile(rb"(?i)(MIN|MAX)(?:IMI[SZ]E|IMUM)?")
_DATA_LINE = re.compile(rb"(?m)^ +(\S.*)")


def repair_mps(content: bytes, repairs: Repairs) -> bytes:
    for blank in (b"\t", b"\f", b"\v"):
        content = content.replace(blank, b" ") if blank in content else content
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
            section.require_one_set()
        elif section.keyword == b"BOUNDS":
            later = [other for other in sections if _ORDER.index(other.keyword) > _ORDER.index(b"BOUNDS")]
            repair_bounds(section, by_keyword[b"COLUMNS"], later, repairs)
    missing = [Section(keyword, b"", 1, b"") for keyword in (b"NAME", b"RHS") if keyword not in by_keyword]
    return _joined(_pieces(sections + missing, _preamble(content), repairs), content)


def _split(content: bytes, repairs: Repairs) -> list[Section]:
    sections: list[Section] = []
    body_start = 0
    for start, line in unindented_lines(content, comment=b"*"):
        heading = content[start : content.index(b"\n", start)]
        word = heading.split()[0]
        keyword = _SPELLINGS.get(word.upper(), word.upper())
        if sections and sections[-1].keyword == b"OBJSENSE" and _SENSE.fullmatch(word):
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


def _free_rows(sections: dict[bytes, Section]) -> list[bytes]:
    return re.findall(rb"\n ++N ++(\S+)", b"\n" + sections[b"ROWS"].body)


def _only_word(section: Section) -> bytes:
    words = (section.argument + b"\n" + re.sub(rb"(?m)^\*.*", b"", section.body)).split()
    if len(words) != 1:
        raise Fault(f"expected one word after {section.keyword.decode()}", section.line)
    return words[0]


def _set_only_word(section: Section, word: bytes) -> None:
    if not re.search(rb"(?m)^ +%b *$" % re.escape(word), section.body):
        section.argument, section.body = b"", b" " + word + b"\n"


def _settle_objective(sections: dict[bytes, Section], content: bytes, repairs: Repairs) -> None:
    if section := sections.get(b"OBJSENSE"):
        if not (sense := _SENSE.fullmatch(word := _only_word(section))):
            raise Fault(f"expected MIN or MAX after OBJSENSE, found {quoted(word)}", section.line)
        _set_only_word(section, sense[1].upper())
    elif content.startswith(b"*SENSE:Max"):
        repairs.note("only a comment says to maximise, so SCIP minimises; add `OBJSENSE MAX` after NAME", 1)
    if section := sections.get(b"OBJNAME"):
        if (name := _only_word(section)) not in _free_rows(sections):
            raise Fault(f"the objective {quoted(name)} is not an N row", section.line)
        _set_only_word(section, name)


def _convert_qsection(section: Section, sections: dict[bytes, Section]) -> None:
    """For the objective it is QUADOBJ by another name, provided that it lists one triangle."""
    objective = [_only_word(sections[b"OBJNAME"])] if b"OBJNAME" in sections else _free_rows(sections)[:1]
    if section.argument.split() not in ([], objective):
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
