"""CPLEX LP files. SCIP skips what precedes the first section and makes a variable of any odd word."""

import re

from branchlab.reading.chunks import joined, line_chunks
from branchlab.reading.faults import Fault, excerpt, last_line, line_at, quoted
from branchlab.reading.lp_declarations import VARIABLE, check_bounds, check_indicators, mend_declarations
from branchlab.reading.lp_names import rename_indexed, rename_labels
from branchlab.reading.lp_sections import Section, find_sections, refuse_unsupported_sections, rename_keywords
from branchlab.reading.lp_terms import mend_terms
from branchlab.reading.lp_text import NAME_CHARACTER, PARTS, VIEW, LpText
from branchlab.reading.lp_words import refuse_lookalikes, rename_whole_words
from branchlab.reading.model_text import Repairs
from branchlab.reading.numerals import not_a_number

_GUROBI_HEADER = b"\\ LP format - for model browsing"
_TYPES = ("generals", "binaries")
_COMMENT = re.compile(rb"\\.*")
_LP_SOLVE = re.compile(rb"\A\s*(?:/\*|//|m(?:in|ax)[a-z]* *:)")
_LP_SOLVE_LINE_END = re.compile(rb"; *\n")
_OBJECTIVE_LINE = re.compile(rb"(?m)^ *m(?:in|ax)(?:imi[sz]e|imum)?(?: *$| .*:)")
# A number that SCIP would cut in two, keeping the rest as a variable: 3,5  1.2.3  1/3  1_000  1.5d+03  3.x
_BROKEN_NUMBER = re.compile(
    rb"(?<!%(c)b)(?:%(unsigned)b(?:[,./'%%]|_0|(?<=\.)\S)|0*+\.0*+d[-+]0|,0|nan(?!%(c)b| *:))" % PARTS
)
# A word that would overrun SCIP's buffer of 65,536 characters covers a whole block of half that size.
_WORD_BLOCK = 1 << 15
_LONG_WORD = re.compile(rb"%b{%d}" % (NAME_CHARACTER, _WORD_BLOCK))
# What follows a right-hand side on its line would become the start of the next constraint.
# In the view, `-=` is the arrow of an indicator constraint.
_AFTER_RIGHT_HAND_SIDE = re.compile(rb"=(?<!-=) *+%(value)b(?:%(c)b| *+[^\s=][^\n=:]*+\n)" % PARTS)
_NOT_VARIABLES = (b"", b"inf", b"infinity", b"free", b"/", b"/2")


def repair_lp(content: bytes, repairs: Repairs) -> bytes:
    ends_with_line = content.endswith(b"\n")
    text = LpText(content if ends_with_line else content + b"\n")
    text.content = _without_title(_without_comments(text.content), repairs)
    _mend_names(text, _GUROBI_HEADER in content[:1000], repairs)
    sections = find_sections(text)
    _check_start(sections, text.content)
    _check_words(text.view, text.vocabulary, text.content)
    _check_end(sections, text.content, ends_with_line, repairs)
    for section in sections:
        if section.kind.endswith("constraints"):
            _check_constraints(text, section)
        elif section.kind == "bounds":
            check_bounds(text, section)
    check_indicators(text, sections, repairs)
    text.edit([*mend_terms(text, sections), *mend_declarations(text, sections, repairs)])
    return text.content


def _mend_names(text: LpText, by_gurobi: bool, repairs: Repairs) -> None:
    """From the names that are surest to those that depend on the rest of the file."""
    _refuse_lp_solve(text.view)
    refuse_unsupported_sections(text)
    rename_indexed(text, repairs)
    refuse_lookalikes(text)
    rename_whole_words(text, by_gurobi, repairs)
    rename_labels(text, repairs)
    rename_keywords(text, repairs)


def _without_comments(content: bytes) -> bytes:
    if b"\\" not in content:
        return content
    return joined(_COMMENT.sub(b"", chunk) if b"\\" in chunk else chunk for chunk in line_chunks(content))


def _without_title(content: bytes, repairs: Repairs) -> bytes:
    """Prose above the objective is dropped, because SCIP would start a section at any keyword in it."""
    objective = _OBJECTIVE_LINE.search(content[: 1 << 16].translate(VIEW))
    title = content[: objective.start()] if objective else b""
    if not title.strip() or re.search(rb"[<>=+;]|(?im:^[ \t]*m(?:in|ax)(?:imi[sz]e|imum)?\s)", title):
        return content
    repairs.note(f"the text before the objective, {quoted(title)}, is ignored", _first_line(title))
    return b"\n" * title.count(b"\n") + content[len(title) :]


def _first_line(content: bytes, start: int = 0) -> int:
    word = re.compile(rb"\S").search(content, start)
    return line_at(content, word.start() if word else start)


def _refuse_lp_solve(view: bytes) -> None:
    if found := _LP_SOLVE.match(view) or (_LP_SOLVE_LINE_END.search(view) if b";" in view else None):
        raise Fault(
            "this is lp_solve's LP dialect (`max:`, semicolons), not the CPLEX LP format that SCIP reads; "
            "convert it with `lp_solve -parse FILE -wfmps OUT.mps`",
            line_at(view, found.end() - 1),
        )


def _check_start(sections: list[Section], content: bytes) -> None:
    if content.isspace():
        raise Fault("the file is empty but for comments")
    opens_model = sections and sections[0].kind in ("objective", "constraints")
    if not opens_model or content[: sections[0].heading].strip():
        cause = f"expected Minimize or Maximize, found {excerpt(content, 0)}; comments start with a backslash"
        raise Fault(cause, _first_line(content))


def _check_words(view: bytes, vocabulary: bytes, content: bytes) -> None:
    if _BROKEN_NUMBER.search(vocabulary) and (found := _BROKEN_NUMBER.search(view)):
        word = content[found.start() : found.start() + 200].split()[0]
        raise Fault(not_a_number(word), line_at(view, found.start()))
    for start in range(0, len(view), _WORD_BLOCK):
        if _LONG_WORD.match(view, start):
            raise Fault(f"a word of more than {_WORD_BLOCK:,} characters", line_at(view, start))


def _check_constraints(text: LpText, section: Section) -> None:
    if found := _AFTER_RIGHT_HAND_SIDE.search(text.view, section.start, section.end):
        cause = f"a right-hand side must be one number, found {excerpt(text.content, found.start() + 1)}"
        raise Fault(cause, line_at(text.view, found.start()))


def _check_end(sections: list[Section], content: bytes, ends_with_line: bool, repairs: Repairs) -> None:
    end = next((section for section in sections if section.kind == "end"), None)
    if end is None:
        if not (ends_with_line and _declares_every_variable(sections, content)):
            cause = "the file ends early, without End; if it is complete, add End as its last line"
            raise Fault(cause, last_line(content))
        repairs.note("no End line; taken as complete because every variable has its type", last_line(content))
    elif content[end.start :].strip():
        cause = f"SCIP would ignore what follows End: {excerpt(content, end.start)}"
        raise Fault(cause, _first_line(content, end.start))


def _declares_every_variable(sections: list[Section], content: bytes) -> bool:
    """Otherwise nothing tells a file without End from one cut short at the end of a line."""
    used: set[bytes] = set()
    declared: set[bytes] = set()
    for section in sections:
        for chunk in line_chunks(content, section.start, section.end):
            (declared if section.kind in _TYPES else used).update(VARIABLE.findall(chunk))
    return sections[-1].kind in _TYPES and all(name.lower() in _NOT_VARIABLES for name in used - declared)
