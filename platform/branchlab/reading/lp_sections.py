"""Where SCIP will see the sections of an LP file begin. It takes a keyword for a heading almost anywhere.

All patterns here work on the `view` of lp.py: lower case, every digit a zero, every sense `=`.
"""

import re
from dataclasses import dataclass

from branchlab.reading.faults import Fault, line_at, quoted
from branchlab.reading.lp_names import NAME_CHARACTER
from branchlab.reading.numerals import NUMBER, UNSIGNED

_WORDS = {
    "objective": b"min minimum minimize minimise max maximum maximize maximise",
    "constraints": b"subject such st st. s.t.",
    "extra constraints": b"lazy user",
    "bounds": b"bound bounds",
    "types": b"gen general generals int integer integers bin binary binaries",
    "semi": b"semi semis",
    "sos": b"sos",
    "end": b"end",
}
KINDS = {word: kind for kind, words in _WORDS.items() for word in words.split()}
_SECOND_WORDS = {b"subject": b"to", b"such": b"that", b"lazy": b"constraints", b"user": b"cuts"}
_TOKEN = re.compile(rb"%b++" % NAME_CHARACTER)
_TERM_START = re.compile(rb"(?:[-+*\[]|(?<!%b)%b) *\Z" % (NAME_CHARACTER, UNSIGNED))
_RIGHT_HAND_SIDE = re.compile(rb"= *[-+]? *%b *\Z" % NUMBER)
_VARIABLE_FOLLOWER = re.compile(rb" *(?:[=*^]|free\s)")
_LOOK_BACK = 80


@dataclass(frozen=True)
class Heading:
    kind: str
    start: int
    end: int


def find_headings(view: bytes, vocabulary: bytes) -> list[Heading]:
    present = KINDS.keys() & set(_TOKEN.findall(vocabulary))
    headings = [
        Heading(KINDS[word], *match.span()) for word in present for match in _keyword(word).finditer(view)
    ]
    return sorted(headings, key=lambda heading: heading.start)


def without_variables(headings: list[Heading], view: bytes, content: bytes) -> list[Heading]:
    """A keyword may name a variable only after a sign or a coefficient in a constraint."""
    kept: list[Heading] = []
    variables = set()
    for heading in headings:
        in_constraints = bool(kept) and kept[-1].kind.endswith("constraints")
        word = content[heading.start : heading.end]
        in_term = _continues_term(view, heading)
        if in_term and in_constraints:
            variables.add(word)
        elif (
            in_term
            or word in variables
            or _VARIABLE_FOLLOWER.match(view, heading.end)
            or _starts_again(heading, kept)
        ):
            raise _misread_name(content, heading)
        else:
            kept.append(heading)
    return kept


def _keyword(word: bytes) -> re.Pattern[bytes]:
    # The word comes before the look-behind because a literal prefix makes the search fast.
    first = re.escape(word)
    second = rb"\s+" + _SECOND_WORDS[word] if word in _SECOND_WORDS else b""
    return re.compile(rb"%b(?<!%b%b)%b(?!%b|\s*:)" % (first, NAME_CHARACTER, first, second, NAME_CHARACTER))


def _continues_term(view: bytes, heading: Heading) -> bool:
    before = view[max(0, heading.start - _LOOK_BACK) : heading.start]
    on_this_line = before.rpartition(b"\n")[2]
    if before.rstrip().endswith((b"+", b"-")):
        return True
    return bool(_TERM_START.search(on_this_line)) and not _RIGHT_HAND_SIDE.search(on_this_line)


def _starts_again(heading: Heading, earlier: list[Heading]) -> bool:
    if heading.kind not in ("objective", "constraints"):
        return False
    kinds = {other.kind for other in earlier}
    return heading.kind in kinds and "end" not in kinds


def _misread_name(content: bytes, heading: Heading) -> Fault:
    return Fault(
        f"SCIP would read {quoted(content[heading.start : heading.end])} as the start of a new section here; "
        "if it is a variable, rename it",
        line_at(content, heading.start),
    )
