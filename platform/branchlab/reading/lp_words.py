"""Words like `north-east` or `2nd`: one name to a tool that puts blanks around every operator, but
arithmetic to SCIP and to a person who types `3x+2y`. The rest of the file has to show which."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import Flag, auto

from branchlab.reading.chunks import line_chunks
from branchlab.reading.faults import Fault, and_others, line_at, quoted
from branchlab.reading.lp_names import Renaming, spelt
from branchlab.reading.lp_sections import EXPRESSIONS, LISTS, Section, find_sections
from branchlab.reading.lp_text import NAME, PARTS, LpText
from branchlab.reading.model_text import Repairs

_LINE_END = b"\0"
_PLAIN = rb"%(value)b|[-+=<>*^\[\]]++|(?!\.?\d)%(c)b++|\S*:" % PARTS
_PLAIN_WORD = re.compile(_PLAIN)
_ODD_IN_VOCABULARY = re.compile(
    rb"(?m)^(?!(?:%b|semi-continuous|\S*[\[\]]\S*|%b*\^0)$)." % (_PLAIN, PARTS[b"c"])
)
# No name looks like -x, +3x, <=4, x<=4 or 3x=4, so a file with such a word was typed without blanks.
_WITHOUT_BLANKS = re.compile(
    rb"(?m)^(?!.*:$)(?:[-+](?!%(value)b$|=$|\[)(?!.*[\^\]]).|==?+.|.+==|(?:0|.*[+:]).*(?<!-)=)" % PARTS
)
_NUMBER = re.compile(PARTS[b"value"])
_LEADING_DIGIT = re.compile(rb"\.?\d")
_LETTER = re.compile(rb"[a-cf-zA-CF-Z]")  # But for those of exponents.
_SHORT = re.compile(rb"[a-zA-Z]\d*")
_INDEX = re.compile(r"(?<=.)\(.*\)")


class Place(Flag):
    """Where a word was seen."""

    ROW = auto()
    LIST = auto()
    BOUND = auto()
    TERM = auto()  # After a sign, a coefficient or a label, where no label can be.
    AFTER_COEFFICIENT = auto()
    BEFORE_OPERATOR = auto()
    NO_NAME = auto()  # Before an operand, or on the right of a constraint.


@dataclass
class Survey:
    odd: dict[bytes, Place] = field(default_factory=lambda: defaultdict(lambda: Place(0)))
    plain: set[bytes] = field(default_factory=set)
    has_spaced_signs: bool = False

    def known_parts(self, word: bytes) -> list[bool]:
        """For each variable that SCIP would find in the word, whether it also stands alone somewhere."""
        return [part in self.plain or part.strip(b"()") in self.plain for part in NAME.findall(word)]


def rename_whole_words(text: LpText, by_gurobi: bool, repairs: Repairs) -> None:
    if not _ODD_IN_VOCABULARY.search(text.vocabulary):
        return
    sections = find_sections(text)
    if _is_typed_without_blanks(text, sections):
        return
    word_pattern = re.compile(rb"([^\s\[\]*^]++|\S)" if b"[" in text.content else rb"(\S++)")
    survey = _survey(text, sections, word_pattern)
    names = {word for word in survey.odd if _is_surely_name(word, survey)}
    names |= _names_by_style(survey, names, by_gurobi, text, repairs)
    if names:
        renaming = Renaming(text, repairs)
        text.rewrite(_renamed(chunk, word_pattern, names, renaming) for chunk in line_chunks(text.content))
        renaming.record()


def refuse_lookalikes(text: LpText) -> None:
    """Dashes, operators and digits from outside ASCII are parts of names to SCIP, and may not be meant so."""
    characters = set() if text.content.isascii() else set(text.vocabulary.decode())
    odd = "".join(c for c in characters if c > "~" and unicodedata.category(c) in ("Pd", "Sm", "Nd", "No"))
    if not odd:
        return
    lookalike = re.compile(f"[{odd}]")
    names = dict.fromkeys(name for chunk in line_chunks(text.content) for name in NAME.findall(chunk))
    for name in names:
        outside_index = _INDEX.sub("()", name.decode())
        if found := lookalike.search(outside_index):
            parts = [part.encode() for part in lookalike.split(name.decode())]
            if not parts[0] or any(part in names for part in parts) or _are_short(list(filter(None, parts))):
                raise Fault(
                    f"{found[0]!r} ({unicodedata.name(found[0]).lower()}) in {quoted(name)} "
                    "may be arithmetic or part of a name; write it in ASCII",
                    line_at(text.content, text.content.index(name)),
                )


def _is_typed_without_blanks(text: LpText, sections: list[Section]) -> bool:
    if not _WITHOUT_BLANKS.search(text.vocabulary):
        return False
    return any(
        _WITHOUT_BLANKS.search(b"\n".join(set(chunk.split())))
        for section in sections
        if section.kind in EXPRESSIONS
        for chunk in line_chunks(text.view, section.start, section.end)
    )


def _survey(text: LpText, sections: list[Section], word_pattern: re.Pattern[bytes]) -> Survey:
    survey = Survey()
    for section in sections:
        for chunk in line_chunks(text.content, section.start, section.end) if section.kind != "sos" else ():
            words = word_pattern.findall(chunk.replace(b"\n", b" %b " % _LINE_END))
            distinct = set(words) - survey.plain
            odd = {word for word in distinct if word in survey.odd or not _PLAIN_WORD.fullmatch(word)}
            survey.plain.update(word for word in distinct - odd if not _NUMBER.fullmatch(word))
            if section.kind in EXPRESSIONS:
                survey.has_spaced_signs = survey.has_spaced_signs or _has_spaced_sign(words)
            for word, place in _places(words, odd, section.kind):
                survey.odd[word] |= place
    return survey


def _has_spaced_sign(words: list[bytes]) -> bool:
    words = [word for word in words if word != _LINE_END]
    return any(
        word[:1] in b"+-" and before[-1:] not in b"+-:<>=[" and not _NUMBER.fullmatch(before)
        for before, word in zip(words, words[1:], strict=False)
    )


def _places(words: list[bytes], odd: set[bytes], kind: str) -> Iterator[tuple[bytes, Place]]:
    if kind not in EXPRESSIONS:
        place = Place.LIST if kind in LISTS else Place.BOUND
        yield from ((word, place) for word in dict.fromkeys(words) if word in odd)
        return
    padded = [_LINE_END, _LINE_END, *words, _LINE_END]
    contexts = zip(padded, padded[1:], words, padded[3:], strict=False)
    places: dict[tuple[bytes, bytes, bytes], Place] = {}
    for earlier, before, word, after in dict.fromkeys(context for context in contexts if context[2] in odd):
        if (context := (earlier[-1:], before, after)) not in places:
            places[context] = _place_in_row(*context)
        yield word, places[context]


def _place_in_row(earlier: bytes, before: bytes, after: bytes) -> Place:
    place = Place.ROW
    if _NUMBER.fullmatch(before) and earlier not in b"<>=":
        place |= Place.AFTER_COEFFICIENT | Place.TERM
    elif before[-1:] in b"+-:":
        place |= Place.TERM
    if after in (b"+", b"-", b"<=", b">=", b"=") or (after[:1] in b"+-" and _NUMBER.fullmatch(after)):
        place |= Place.BEFORE_OPERATOR
    if before[-1:] in b"<=" or before == b">" or after[:1] not in b"+-<>=:*^]" + _LINE_END:
        place |= Place.NO_NAME
    return place


def _is_surely_name(word: bytes, survey: Survey) -> bool:
    """Whether SCIP's reading of the word is impossible in some place where it stands."""
    place, known = survey.odd[word], survey.known_parts(word)
    if word[:1] in b"+-<>=:*^" or Place.NO_NAME in place:
        return False
    if Place.LIST in place:
        return Place.ROW in place or not any(known)
    if _LEADING_DIGIT.match(word):
        is_marked = Place.BOUND in place or re.match(rb"\d+_", word)
        is_no_product = is_marked and Place.ROW in place and _LETTER.search(word) and not any(known)
        return Place.AFTER_COEFFICIENT in place or bool(is_no_product)
    if re.search(rb"[<>=*^]", word):
        return Place.BEFORE_OPERATOR in place and not any(known)
    if Place.BOUND in place:
        return Place.ROW in place or not any(known)
    if b":" in word:
        return Place.TERM in place
    return word[-1:] in b"+-" and Place.BEFORE_OPERATOR in place


def _names_by_style(
    survey: Survey, sure: set[bytes], by_gurobi: bool, text: LpText, repairs: Repairs
) -> set[bytes]:
    """Of the words that have two readings, those that are names. Refuses the file if nothing decides."""
    by_tool = by_gurobi or bool(sure)
    words = [word for word, place in survey.odd.items() if Place.ROW in place and word not in sure]
    doubtful = [word for word in words if _may_be_name(word, survey, by_tool)]
    is_typed = len(doubtful) < len(words)
    if not doubtful or (is_typed and not by_tool):
        return set()
    if not by_tool and (typed := next((word for word in doubtful if _looks_typed(word, survey)), None)):
        if survey.has_spaced_signs:
            repairs.note(f"{quoted(spelt(typed, repairs))} is read as a sum", _line_of(typed, text))
        return set()
    for word in doubtful:
        if is_typed or not (by_gurobi or _looks_like_name(word, survey, by_tool)):
            raise Fault(
                f"{quoted(spelt(word, repairs))} may be one name or arithmetic; "
                "rename it, or put blanks around every operator and after every coefficient",
                _line_of(word, text),
            )
    repairs.note(
        f"{quoted(spelt(doubtful[0], repairs))}{and_others(len(doubtful))} is read as one name, "
        "because the file has blanks around its operators",
        _line_of(doubtful[0], text),
    )
    return set(doubtful)


def _may_be_name(word: bytes, survey: Survey, by_tool: bool) -> bool:
    if Place.NO_NAME in survey.odd[word] or word[:1] in b"+-":
        return False
    if _LEADING_DIGIT.match(word):
        return by_tool and bool(_LETTER.search(word)) and not any(survey.known_parts(word))
    if re.search(rb"[:<>=*^]|[-+]\Z", word):
        return by_tool and not any(survey.known_parts(word))
    return True


def _looks_typed(word: bytes, survey: Survey) -> bool:
    """A plus is rare in names, and a file that has no blanks around any sign shows no habit of them."""
    known = survey.known_parts(word)
    if survey.has_spaced_signs:
        return b"+" in word and all(known)
    return b"+" in word or any(known) or _are_short(re.split(rb"[-+]", word))


def _looks_like_name(word: bytes, survey: Survey, by_tool: bool) -> bool:
    known = survey.known_parts(word)
    if by_tool:
        return not all(known)
    return survey.has_spaced_signs and not any(known) and not _are_short(re.split(rb"[-+]", word))


def _are_short(parts: list[bytes]) -> bool:
    return all(map(_SHORT.fullmatch, parts))


def _line_of(word: bytes, text: LpText) -> int:
    found = re.search(rb"(?<![^\s\[*])%b(?![^\s\]*^])" % re.escape(word), text.content)
    return line_at(text.content, found.start() if found else 0)


def _renamed(chunk: bytes, word_pattern: re.Pattern[bytes], names: set[bytes], renaming: Renaming) -> bytes:
    def new(word: bytes) -> bytes:
        if word in names:
            return renaming(word)
        member, colon, weight = word.rpartition(b":")  # As in an SOS.
        return renaming(member) + colon + weight if member in names else word

    parts = word_pattern.split(chunk)
    replacements = {word: new(word) for word in dict.fromkeys(parts[1::2])}
    parts[1::2] = map(replacements.__getitem__, parts[1::2])
    return b"".join(parts)
