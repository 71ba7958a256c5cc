"""An LP file under repair, with the two summaries that make searching it quick."""

import re
import string
from collections.abc import Iterable, Iterator
from functools import cached_property

from branchlab.reading.chunks import joined, line_chunks, without_repeated_zeros
from branchlab.reading.numerals import NUMBER, UNSIGNED

NAME_CHARACTER = rb"[^-+\s:<>=\[\]*^]"
PARTS = {b"c": NAME_CHARACTER, b"unsigned": UNSIGNED, b"value": rb"(?:[-+]\s*+)?+" + NUMBER}
VIEW = bytes.maketrans(
    string.ascii_uppercase.encode() + b"123456789<>\t\f\v",
    string.ascii_lowercase.encode() + b"000000000==   ",
)
NAME = re.compile(rb"(?:%(unsigned)b)?+(%(c)b++)" % PARTS)
"""A name as SCIP sees it, without the coefficient that may touch it."""

Edit = tuple[int, int, bytes]
"""Start, end, and what takes their place."""


class LpText:
    def __init__(self, content: bytes) -> None:
        self.content = content

    @cached_property
    def view(self) -> bytes:
        """Of the same length, with few distinct words left: lower case, all digits 0, all senses `=`."""
        return self.content.translate(VIEW)

    @cached_property
    def vocabulary(self) -> bytes:
        """The view's distinct words, one a line: a pattern that is not among them need not be sought."""
        words: set[bytes] = set()
        for chunk in line_chunks(self.view):
            words.update(b" ".join(set(without_repeated_zeros(chunk).split(b"\n"))).split())
        return b"\n".join([*words, b""])

    def rewrite(self, pieces: Iterable[bytes]) -> None:
        """Repairs keep the number of every line. The summaries go first, to make room."""
        for summary in ("view", "vocabulary"):
            vars(self).pop(summary, None)
        self.content = joined(pieces)

    def edit(self, edits: Iterable[Edit]) -> None:
        if ordered := sorted(edits, key=lambda edit: edit[:2]):
            self.rewrite(self._edited(ordered))

    def _edited(self, edits: list[Edit]) -> Iterator[bytes]:
        position = 0
        for start, end, replacement in edits:
            yield from line_chunks(self.content, position, start)
            yield replacement + b"\n" * self.content.count(b"\n", start, end)
            position = end
        yield from line_chunks(self.content, position)
