"""Terms of an LP file that have one meaning, but not in the form that SCIP reads."""

import math
import re
from collections.abc import Iterator

from branchlab.reading.lp_sections import Section
from branchlab.reading.lp_text import PARTS, Edit, LpText

_SPACED_SQUARE = re.compile(rb"\^\s++2(?:\.0*+)?+(?!%(c)b)" % PARTS)
_LAZY_LEVEL = re.compile(rb" ++[123] *+(?=\n)")
_LABEL = re.compile(rb"\s*+(?:%(c)b++\s*+:)?+" % PARTS)
_FIRST_CONSTANT = re.compile(rb"\s*+(%(unsigned)b)(?=\s*+(?:[-+]|\Z))" % PARTS)
_SIGNED_CONSTANT = re.compile(rb"[-+](?<![\d.][eE].)\s*+(%(unsigned)b)(?=\s*+(?:[-+]|\Z))" % PARTS)


def mend_terms(text: LpText, sections: list[Section]) -> Iterator[Edit]:
    for square in _SPACED_SQUARE.finditer(text.content) if b"^" in text.vocabulary else ():
        yield *square.span(), b"^2"
    for section in sections:
        heading = text.view[section.heading : section.start]
        if section.kind == "objective":
            yield from _constants_last(text.content, section)
            if heading.endswith(b"ise"):
                yield section.start - 2, section.start - 1, b"z"
        elif heading.startswith(b"lazy") and (level := _LAZY_LEVEL.match(text.content, section.start)):
            yield *level.span(), b""  # It tells Gurobi how eagerly to add them.


def _constants_last(content: bytes, objective: Section) -> Iterator[Edit]:
    """SCIP reads one constant in the objective, and only at its end."""
    label = _LABEL.match(content, objective.start, objective.end)
    start = label.end() if label else objective.start
    end = start + len(content[start : objective.end].rstrip())
    found = [_FIRST_CONSTANT.match(content, start, end), *_SIGNED_CONSTANT.finditer(content, start, end)]
    constants = [constant for constant in found if constant and _is_term(content, start, constant.start())]
    if not constants or constants[0].end() == end or content[end - 1] in b"+-":
        return
    yield from ((*constant.span(), b" ") for constant in constants)
    total = math.fsum(float(b"".join(constant[0].split())) for constant in constants)
    yield end, end, f" {total:+}".encode()


def _is_term(content: bytes, start: int, offset: int) -> bool:
    """Not inside a quadratic part, nor after a second sign."""
    is_outside = content.rfind(b"[", start, offset) <= content.rfind(b"]", start, offset)
    return is_outside and not content[max(start, offset - 80) : offset].rstrip().endswith((b"+", b"-"))
