"""Where the sections of an LP file begin. SCIP takes a keyword for a heading almost anywhere.

All patterns here work on `LpText.view`.
"""

import re
from dataclasses import dataclass

from branchlab.reading.faults import Fault, line_at, quoted
from branchlab.reading.lp_names import Renaming
from branchlab.reading.lp_text import NAME_CHARACTER, PARTS, LpText
from branchlab.reading.model_text import Repairs

_WORDS = {
    "objective": b"min minimum minimize minimise max maximum maximize maximise",
    "constraints": b"subject such st st. s.t.",
    "extra constraints": b"lazy user",
    "bounds": b"bound bounds",
    "generals": b"gen general generals int integer integers",
    "binaries": b"bin binary binaries",
    "semi": b"semi semis",
    "sos": b"sos",
    "end": b"end",
}
KINDS = {word: kind for kind, words in _WORDS.items() for word in words.split()}
EXPRESSIONS = ("objective", "constraints", "extra constraints")
LISTS = ("generals", "binaries", "semi")

_ENDINGS = {
    b"subject": rb"\s+to",
    b"such": rb"\s+that",
    b"lazy": rb"\s+constraints",
    b"user": rb"\s+cuts",
    b"semi": rb"(?:\s*-\s*continuous)?+",
}
_UNSUPPORTED = {
    "general constraints": rb"(?:general +constr(?:aint)?s?|gencons|g\.c\.) *\n(?=.*=)",
    "piecewise-linear functions": rb"pwl(?:obj)? *\n(?=.*:)",
    "several objectives": rb"m(?:in|ax)[a-z]* +multi-objectives? *\n",
    "scenarios": rb"scenario +[^-+=\s]\S* *\n",
}
_UNSUPPORTED_WORD = re.compile(
    rb"(?m)^(?:constr(?:aint)?s?|gencons|g\.c\.|pwl(?:obj)?|multi-obj.*|scenario)$"
)
_TOKEN = re.compile(rb"%b++" % NAME_CHARACTER)
_TERM_START = re.compile(rb"(?:[-+*\[]|(?<!%(c)b)%(unsigned)b) *\Z" % PARTS)
_RIGHT_HAND_SIDE = re.compile(rb"= *%(value)b *\Z" % PARTS)
_VARIABLE_FOLLOWER = re.compile(rb" *(?:[=*^]|free\s)")
_SIGN = re.compile(rb"\s*[-+]")
_LINE_END = re.compile(rb" *\n")
_FILE_END = re.compile(rb"\s*+\Z")
_NEXT_LINE = re.compile(rb"(?: *\n)++( *)\S")
_LOOK_BACK = 80


@dataclass(frozen=True)
class Keyword:
    kind: str
    start: int
    end: int


@dataclass(frozen=True)
class Section:
    kind: str
    heading: int
    start: int
    end: int


def refuse_unsupported_sections(text: LpText) -> None:
    for feature, heading in _UNSUPPORTED.items() if _UNSUPPORTED_WORD.search(text.vocabulary) else ():
        if found := re.search(rb"(?m)^" + heading, text.view):
            shown = quoted(text.content[found.start() : found.end()])
            cause = f"SCIP does not read {feature} ({shown}); write the model without them"
            raise Fault(cause, line_at(text.view, found.start()))


def find_sections(text: LpText) -> list[Section]:
    headings = _tell_apart(text)[0]
    ends = [heading.start for heading in headings[1:]] + [len(text.content)]
    return [Section(h.kind, h.start, h.end, end) for h, end in zip(headings, ends, strict=False)]


def rename_keywords(text: LpText, repairs: Repairs) -> None:
    """Variables named like a heading, unless all are where SCIP looks for none: inside a constraint."""
    _, variables, misread = _tell_apart(text)
    if misread:
        renaming = Renaming(text, repairs)
        text.edit((word.start, word.end, renaming(_spelling(text, word))) for word in variables)
        renaming.record()


def _tell_apart(text: LpText) -> tuple[list[Keyword], list[Keyword], bool]:
    """The headings, the variables, and whether SCIP would take one of those for a heading."""
    keywords = _find_keywords(text)
    plain_variables = {word for word in keywords if _is_plainly_variable(text, word)}
    names = {_spelling(text, word) for word in plain_variables if not _is_part_of_word(text, word)}
    plain_headings = [w for w in keywords if w not in plain_variables and _spelling(text, w) not in names]
    headings: list[Keyword] = []
    variables, misread = [], False
    for word in keywords:
        if word in plain_variables or (
            _spelling(text, word) in names and not _is_heading(text, word, headings, plain_headings)
        ):
            variables.append(word)
            in_constraints = bool(headings) and headings[-1].kind.endswith("constraints")
            misread |= not (in_constraints and _continues_term(text.view, word))
        elif _starts_again(word, headings):
            raise _uncertain(text, word)
        else:
            headings.append(word)
    return headings, variables, misread


def _find_keywords(text: LpText) -> list[Keyword]:
    present = KINDS.keys() & set(_TOKEN.findall(text.vocabulary))
    found = [Keyword(KINDS[w], *match.span()) for w in present for match in _keyword(w).finditer(text.view)]
    return sorted(found, key=lambda word: word.start)


def _keyword(word: bytes) -> re.Pattern[bytes]:
    # The word comes before the look-behind because a literal prefix makes the search fast.
    parts = PARTS | {b"word": re.escape(word), b"ending": _ENDINGS.get(word, b"")}
    return re.compile(rb"%(word)b(?<!%(c)b%(word)b)%(ending)b(?!%(c)b|\s*:)" % parts)


def _spelling(text: LpText, word: Keyword) -> bytes:
    return text.content[word.start : word.end]


def _before(view: bytes, word: Keyword) -> bytes:
    return view[max(0, word.start - _LOOK_BACK) : word.start]


def _is_plainly_variable(text: LpText, word: Keyword) -> bool:
    view = text.view
    if not _TOKEN.fullmatch(view, word.start, word.end):  # `Subject To` and its like.
        return False
    follows_label = _before(view, word).rstrip(b" ").endswith((b":", b"="))
    return bool(
        _continues_term(view, word)
        or _VARIABLE_FOLLOWER.match(view, word.end)
        or _is_part_of_word(text, word)
        or (follows_label and (word.kind != "constraints" or _SIGN.match(view, word.end)))
    )


def _is_part_of_word(text: LpText, word: Keyword) -> bool:
    """As in `end-stock`. At the very start, `max-x` is an objective."""
    is_first = word.kind == "objective" and not _before(text.view, word).strip()
    return not is_first and text.view[word.end : word.end + 1] in (b"-", b"+")


def _continues_term(view: bytes, word: Keyword) -> bool:
    before = _before(view, word)
    on_this_line = before.rpartition(b"\n")[2]
    if before.rstrip().endswith((b"+", b"-")):
        return True
    return bool(_TERM_START.search(on_this_line)) and not _RIGHT_HAND_SIDE.search(on_this_line)


def _indent(view: bytes, offset: int) -> int | None:
    """None if the word does not start its line."""
    before = view[max(0, offset - _LOOK_BACK) : offset].rpartition(b"\n")[2]
    return None if before.strip() else len(before)


def _is_heading(text: LpText, word: Keyword, earlier: list[Keyword], plain: list[Keyword]) -> bool:
    """For a word that also names a variable, the layout decides: headings start lines, and in one column."""
    view = text.view
    if not earlier or (word.kind == "end" and _FILE_END.match(view, word.end)):
        return True
    if word.kind == "end" or _starts_again(word, earlier):
        return False
    margin = _indent(view, earlier[0].start)
    if margin is None or any(_indent(view, other.start) != margin for other in plain):
        raise _uncertain(text, word)
    if _indent(view, word.start) != margin:
        return False
    if earlier[-1].kind in LISTS:
        return _ends_list(text, word, earlier[-1], plain)
    if word.kind in ("bounds", "constraints") and _LINE_END.match(view, word.end):
        return True
    return not _SIGN.match(view, word.end)


def _ends_list(text: LpText, word: Keyword, heading: Keyword, plain: list[Keyword]) -> bool:
    """Most writers indent their lists. PuLP does not, but it capitalises its headings."""
    if _is_indented_below(text.view, word) or _is_indented_below(text.view, heading):
        return True
    if _spelling(text, word).istitle() or not all(_spelling(text, other).istitle() for other in plain[:2]):
        raise _uncertain(text, word)
    return False


def _is_indented_below(view: bytes, word: Keyword) -> bool:
    below = _NEXT_LINE.match(view, word.end)
    return below is not None and len(below[1]) > (_indent(view, word.start) or 0)


def _starts_again(word: Keyword, earlier: list[Keyword]) -> bool:
    if word.kind not in ("objective", "constraints"):
        return False
    kinds = {other.kind for other in earlier}
    return word.kind in kinds and "end" not in kinds


def _uncertain(text: LpText, word: Keyword) -> Fault:
    return Fault(
        f"{quoted(_spelling(text, word))} may be a variable or the start of a new section here; "
        "if it is a variable, rename it",
        line_at(text.content, word.start),
    )
