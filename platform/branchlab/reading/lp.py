"""CPLEX LP files. SCIP skips what precedes the first section and makes a variable of any odd word."""

import re
import string

from branchlab.reading.chunks import line_chunks, without_repeated_zeros
from branchlab.reading.decoding import refuse_lookalikes
from branchlab.reading.faults import Fault, last_line, line_at, quoted
from branchlab.reading.lp_names import NAME_CHARACTER, replace_brackets
from branchlab.reading.lp_sections import Heading, find_headings, without_variables
from branchlab.reading.model_text import Repairs
from branchlab.reading.numerals import NUMBER, UNSIGNED, not_a_number

# The checks run on a view of the same length in which few distinct words are left.
_VIEW = bytes.maketrans(
    string.ascii_uppercase.encode() + b"123456789<>\t\f\v",
    string.ascii_lowercase.encode() + b"000000000==   ",
)
_PARTS = {b"c": NAME_CHARACTER, b"unsigned": UNSIGNED, b"value": rb"(?:[-+]\s*+)?+" + NUMBER}

_COMMENT = re.compile(rb"\\.*")
_LP_SOLVE = re.compile(rb"\A\s*(?:/\*|//|m(?:in|ax)[a-z]* *:)")
_LP_SOLVE_LINE_END = re.compile(rb"; *\n")
_OBJECTIVE_LINE = re.compile(rb"(?m)^ *m(?:in|ax)(?:imi[sz]e|imum)?(?: *$| .*:)")
# A number that SCIP would cut in two, keeping the rest as a variable: 3,5  1.2.3  1/3  1_000  1.5d+03  3.x
_BROKEN_NUMBER = re.compile(
    rb"(?<!%(c)b)(?:%(unsigned)b(?:[,./'%%]|_0|(?<=\.)\S)|0*+\.0*+d[-+]0|,0|nan(?!%(c)b| *:))" % _PARTS
)
# A word that would overrun SCIP's buffer of 65,536 characters covers a whole block of half that size.
_WORD_BLOCK = 1 << 15
_LONG_WORD = re.compile(rb"%b{%d}" % (NAME_CHARACTER, _WORD_BLOCK))
# What follows a right-hand side on its line would become the start of the next constraint.
# In the view, `-=` is the arrow of an indicator constraint.
_AFTER_RIGHT_HAND_SIDE = re.compile(rb"=(?<!-=) *+%(value)b(?:%(c)b| *+[^\s=][^\n=:]*+\n)" % _PARTS)
_BOUNDS = re.compile(
    rb"(?:\s*+(?:%(value)b\s*+=++\s*+%(c)b++(?:\s*+=++\s*+%(value)b(?!%(c)b))?+"
    rb"|%(c)b++\s*+(?:=++\s*+%(value)b|free)(?!%(c)b)))*+\s*+" % _PARTS
)
_VARIABLE = re.compile(rb"(?:%(unsigned)b|(%(c)b++)(?!\s*:)|%(c)b++)" % _PARTS)
_NOT_VARIABLES = (b"", b"inf", b"infinity", b"free", b"/", b"/2")


def repair_lp(content: bytes, repairs: Repairs) -> bytes:
    ends_with_line = content.endswith(b"\n")
    content = _without_comments(content if ends_with_line else content + b"\n")
    content = replace_brackets(_without_title(content, repairs), repairs)
    refuse_lookalikes(content)
    view = content.translate(_VIEW)
    vocabulary = _vocabulary(view)
    _refuse_lp_solve(view)
    headings = without_variables(find_headings(view, vocabulary), view, content)
    _check_start(headings, content)
    _check_words(view, vocabulary, content)
    _check_end(headings, content, ends_with_line, repairs)
    for heading, start, end in _bodies(headings, content):
        if heading.kind.endswith("constraints"):
            _check_constraints(view, start, end, content)
        elif heading.kind == "bounds":
            _check_bounds(view, start, end, content)
    return _with_american_spelling(content, headings[0])


def _without_comments(content: bytes) -> bytes:
    if b"\\" not in content:
        return content
    end = content.index(b"\n", content.rindex(b"\\"))  # Most files have comments only at the top.
    return _COMMENT.sub(b"", content[:end]) + content[end:]


def _bodies(headings: list[Heading], content: bytes) -> list[tuple[Heading, int, int]]:
    ends = [heading.start for heading in headings[1:]] + [len(content)]
    return [(heading, heading.end, end) for heading, end in zip(headings, ends, strict=True)]


def _vocabulary(view: bytes) -> bytes:
    """The distinct words: a pattern that is not among them need not be sought in the file."""
    words: set[bytes] = set()
    for chunk in line_chunks(view):
        words.update(b" ".join(set(without_repeated_zeros(chunk).split(b"\n"))).split())
    return b"\n".join([*words, b""])


def _without_title(content: bytes, repairs: Repairs) -> bytes:
    """Prose above the objective is dropped, because SCIP would start a section at any keyword in it."""
    objective = _OBJECTIVE_LINE.search(content[: 1 << 16].translate(_VIEW))
    title = content[: objective.start()] if objective else b""
    if not title.strip() or re.search(rb"[<>=+;]|(?im:^[ \t]*m(?:in|ax)(?:imi[sz]e|imum)?\s)", title):
        return content
    repairs.note(f"the text before the objective, {quoted(title)}, is ignored", _first_line(title))
    return b"\n" * title.count(b"\n") + content[len(title) :]


def _first_line(content: bytes, start: int = 0) -> int:
    word = re.compile(rb"\S").search(content, start)
    return line_at(content, word.start() if word else start)


def _excerpt(content: bytes, start: int) -> str:
    return quoted(content[start:].lstrip().partition(b"\n")[0])


def _refuse_lp_solve(view: bytes) -> None:
    if found := _LP_SOLVE.match(view) or (_LP_SOLVE_LINE_END.search(view) if b";" in view else None):
        raise Fault(
            "this is lp_solve's LP dialect (`max:`, semicolons), not the CPLEX LP format that SCIP reads; "
            "convert it with `lp_solve -parse FILE -wfmps OUT.mps`",
            line_at(view, found.end() - 1),
        )


def _check_start(headings: list[Heading], content: bytes) -> None:
    if content.isspace():
        raise Fault("the file is empty but for comments")
    opens_model = headings and headings[0].kind in ("objective", "constraints")
    if not opens_model or content[: headings[0].start].strip():
        cause = (
            f"expected Minimize or Maximize, found {_excerpt(content, 0)}; comments start with a backslash"
        )
        raise Fault(cause, _first_line(content))


def _check_words(view: bytes, vocabulary: bytes, content: bytes) -> None:
    if _BROKEN_NUMBER.search(vocabulary) and (found := _BROKEN_NUMBER.search(view)):
        word = content[found.start() : found.start() + 200].split()[0]
        raise Fault(not_a_number(word), line_at(view, found.start()))
    for start in range(0, len(view), _WORD_BLOCK):
        if _LONG_WORD.match(view, start):
            raise Fault(f"a word of more than {_WORD_BLOCK:,} characters", line_at(view, start))


def _check_constraints(view: bytes, start: int, end: int, content: bytes) -> None:
    if found := _AFTER_RIGHT_HAND_SIDE.search(view, start, end):
        cause = f"a right-hand side must be one number, found {_excerpt(content, found.start() + 1)}"
        raise Fault(cause, line_at(view, found.start()))


def _check_bounds(view: bytes, start: int, end: int, content: bytes) -> None:
    """SCIP accepts bare names here, so a misspelt `Binaries` would leave its variables continuous."""
    if all(map(_BOUNDS.fullmatch, set(view[start:end].split(b"\n")))):
        return
    valid = _BOUNDS.match(view, start, end)
    if valid and valid.end() < end:
        cause = f"expected a bound or a section heading, found {_excerpt(content, valid.end())}"
        raise Fault(cause, line_at(view, valid.end()))


def _check_end(headings: list[Heading], content: bytes, ends_with_line: bool, repairs: Repairs) -> None:
    end = next((heading for heading in headings if heading.kind == "end"), None)
    if end is None:
        if not (ends_with_line and _declares_every_variable(headings, content)):
            cause = "the file ends early, without End; if it is complete, add End as its last line"
            raise Fault(cause, last_line(content))
        repairs.note("no End line; taken as complete because every variable has its type", last_line(content))
    elif content[end.end :].strip():
        cause = f"SCIP would ignore what follows End: {_excerpt(content, end.end)}"
        raise Fault(cause, _first_line(content, end.end))


def _declares_every_variable(headings: list[Heading], content: bytes) -> bool:
    """Otherwise nothing tells a file without End from one cut short at the end of a line."""
    used: set[bytes] = set()
    declared: set[bytes] = set()
    for heading, start, end in _bodies(headings, content):
        (declared if heading.kind == "types" else used).update(_VARIABLE.findall(content, start, end))
    return headings[-1].kind == "types" and all(name.lower() in _NOT_VARIABLES for name in used - declared)


def _with_american_spelling(content: bytes, objective: Heading) -> bytes:
    if not content[objective.start : objective.end].lower().endswith(b"ise"):
        return content
    return content[: objective.end - 2] + b"z" + content[objective.end - 1 :]
