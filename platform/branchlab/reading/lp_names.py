"""Other names for those that SCIP would cut in pieces, where their own shape shows that they are names.

SCIP reads the bracket in `x[3]` as the start of a quadratic term, and `buy(2030-01)` as a difference.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from branchlab.reading.chunks import line_chunks
from branchlab.reading.faults import Fault, excerpt, line_at
from branchlab.reading.lp_text import NAME, PARTS, LpText
from branchlab.reading.model_text import Repairs

_READABLE = bytes.maketrans(b"[]-+:<>=*^ \t", b"()__________")
_PARENTHESES = bytes.maketrans(b"[]", b"()")
_BRACKETS = str.maketrans("()", "[]")

_PARTS = PARTS | {
    b"square": rb"\[[^\[\]\n*^]*+\]",
    # A parenthesis that holds an operator or a blank, but no operator that stands between blanks.
    b"round": rb"\((?=[^()\n]*?[-+:<>=* ])(?:[^()\[\]\n^ ]| (?![-+<>=]++\s))++\)",
}
_BRACKET = re.compile(rb"\[(?<=%(c)b\[)" % _PARTS)
_WORD_WITH_BRACKET = re.compile(rb"(?m)^[^\[\]\n]*+[\[\]].*")
_PLAINLY_INDEXED = re.compile(rb"[-+]?+(?:%(unsigned)b)?+%(c)b++(?:\[%(c)b*+\]%(c)b*+)++:?" % _PARTS)
_SQUARE_INDEXED = re.compile(rb"(?<!%(c)b)((?:%(unsigned)b)?+)(%(c)b++(?:%(square)b%(c)b*+)++)" % _PARTS)
_OPEN_PARENTHESIS = re.compile(rb"\([^()\n]*?[-+:<>=*\n]")
_ROUND_INDEXED = re.compile(
    rb"(?<!%(c)b)((?:%(unsigned)b)?+)((?!\()%(c)b+?%(round)b(?:%(round)b|%(c)b)*+)" % _PARTS
)
_GROUP = re.compile(rb"\((?:(?<!%(c)b\()|(?<=(?<!%(c)b)0\())[^()\n]*?[-+]" % _PARTS)
_ODD_LABEL = re.compile(rb"(?m)^(?!%(unsigned)b:)(?=[\d.]|[^\n:]*?[-+*^]|.*:.*[^:]:$).+:" % _PARTS)
_LABEL = re.compile(rb"(?m)^([ \t]*+)((?![-+<>=\[\]])(?:[^\s\[\]]*[^\s:\[\]](?=:\s)|[^\s:<>=\[\]]++(?=:)))")
_SCIP_READS = re.compile(rb"%(unsigned)b|(?![\d.])%(c)b++|\.(?![\deE])%(c)b++" % _PARTS)


class Renaming:
    """New names that are like the old ones, and distinct from every other name in the file."""

    def __init__(self, text: LpText, repairs: Repairs, marker: bytes = b"_") -> None:
        """Every new name holds the `marker`, so only names with it can clash."""
        self._repairs = repairs
        self._new: dict[bytes, bytes] = {}
        self._taken: set[bytes] = set()
        for chunk in line_chunks(text.content) if marker in text.content else ():
            self._taken.update(name for name in set(NAME.findall(chunk)) if marker in name)

    def __call__(self, name: bytes) -> bytes:
        if name not in self._new:
            readable = name.translate(_READABLE)
            if readable == name or not _SCIP_READS.fullmatch(readable):
                readable = b"_" + readable
            if readable in self._taken:
                readable += b"#%d" % len(self._new)
            while readable in self._taken:
                readable += b"#"
            self._taken.add(readable)
            self._new[name] = readable
        return self._new[name]

    def record(self) -> None:
        self._taken.clear()
        earlier = dict(self._repairs.renamed)
        while self._new:
            old, new = self._new.popitem()
            self._repairs.renamed[new.decode()] = original(old, earlier)


@dataclass(frozen=True)
class BracketNames(Sequence[tuple[str, str]]):
    """`ModelText.renamed` after `Repairs.brackets_swapped`; made on demand, as it can outweigh the file."""

    content: bytes
    others: tuple[tuple[str, str], ...]

    def __len__(self) -> int:
        return len(self._pairs)

    def __getitem__(self, index: Any) -> Any:
        return self._pairs[index]

    @cached_property
    def _pairs(self) -> tuple[tuple[str, str], ...]:
        names: dict[str, str] = {}
        for chunk in line_chunks(self.content):
            indexed = [name.decode() for name in dict.fromkeys(NAME.findall(chunk)) if b"(" in name]
            names.update(zip(indexed, indexed, strict=True))
        return tuple((new, old.translate(_BRACKETS)) for new, old in (names | dict(self.others)).items())


def original(word: bytes, renamed: dict[str, str]) -> str:
    """The word as it was before the renamings so far."""
    text = word.decode()
    return re.sub(r"[^-+:<>=*^]+", lambda name: renamed.get(name[0], name[0]), text) if renamed else text


def spelt(word: bytes, repairs: Repairs) -> str:
    """The word as the user's file spells it."""
    text = original(word, repairs.renamed)
    return text.translate(_BRACKETS) if repairs.brackets_swapped else text


def rename_indexed(text: LpText, repairs: Repairs) -> None:
    has_parentheses = b"(" in text.content or b")" in text.content
    if b"[" in text.content and _BRACKET.search(text.content):
        words = _WORD_WITH_BRACKET.finditer(text.vocabulary)
        if not has_parentheses and all(_PLAINLY_INDEXED.fullmatch(word[0]) for word in words):
            text.rewrite(chunk.translate(_PARENTHESES) for chunk in line_chunks(text.content))
            repairs.brackets_swapped = True
        else:
            _rename_matches(text, _SQUARE_INDEXED, Renaming(text, repairs, b"("))
    if has_parentheses and _OPEN_PARENTHESIS.search(text.vocabulary):
        _rename_matches(text, _ROUND_INDEXED, Renaming(text, repairs, b"("))
        _refuse_groups(text)


def rename_labels(text: LpText, repairs: Repairs) -> None:
    """What starts a line and ends at a colon names a row, whatever it holds: `cap-north:`, `1st:`."""
    if _ODD_LABEL.search(text.vocabulary) and any(
        not _SCIP_READS.fullmatch(label[2]) for label in _LABEL.finditer(text.content)
    ):
        _rename_matches(text, _LABEL, Renaming(text, repairs), _SCIP_READS.fullmatch)


def _rename_matches(
    text: LpText,
    pattern: re.Pattern[bytes],
    renaming: Renaming,
    keep: Callable[[bytes], object] | None = None,
) -> None:
    """The pattern has two groups: something to keep, and the name."""

    def pieces() -> Iterator[bytes]:
        for chunk in line_chunks(text.content):
            parts = pattern.split(chunk)
            parts[2::3] = [name if keep and keep(name) else renaming(name) for name in parts[2::3]]
            yield b"".join(parts)

    text.rewrite(pieces())
    renaming.record()


def _refuse_groups(text: LpText) -> None:
    """SCIP would make the variables `(x` and `y)` of `2 (x + y)`."""
    if group := _GROUP.search(text.view):
        cause = f"LP files have no parentheses around terms, found {excerpt(text.content, group.start())}"
        raise Fault(f"{cause}; multiply them out", line_at(text.view, group.start()))
