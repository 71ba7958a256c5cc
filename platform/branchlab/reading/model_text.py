"""A model as text that SCIP can read."""

import hashlib
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

from branchlab.reading.chunks import line_chunks
from branchlab_rules.scip.saved_starts import MARK

_NOT_PART_OF_THE_MODEL = {
    "mps": re.compile(rb"\n(?:\*|NAME\b).*"),
    "lp": re.compile(rb"\\.*"),
    "pip": re.compile(rb"\\.*"),
    "opb": re.compile(rb"\n\*.*"),
    "wbo": re.compile(rb"\n\*.*"),
    "cnf": re.compile(rb"\nc.*"),
    "cip": re.compile(rb"\n(?!" + MARK + rb")#.*"),  # A saved start changes the search.
    "fzn": re.compile(rb"\n%.*"),
}


@dataclass(frozen=True)
class ModelText:
    name: str
    format: str
    """The extension of SCIP's reader."""
    content: bytes = field(repr=False)
    origin: str = ""
    """The path as the user gave it."""
    notes: tuple[str, ...] = ()
    """Harmless things the user should hear of; each names the file."""
    renamed: Sequence[tuple[str, str]] = field(default=(), repr=False)
    """(name in `content`, name in the file) for the names SCIP could not have read."""
    moved_lines: tuple[tuple[int, int], ...] = field(default=(), repr=False)
    """(line in `content`, line in the file) wherever a repair broke the numbering, in order."""

    def original_name(self, scip_name: str) -> str:
        return self._original_names.get(scip_name, scip_name)

    def original_line(self, line: int) -> int:
        shifts = [in_file - in_content for in_content, in_file in self.moved_lines if in_content <= line]
        return line + (shifts[-1] if shifts else 0)

    @cached_property
    def digest(self) -> str:
        """SHA-256 of the content without comments, blank lines, trailing blanks and the MPS NAME line."""
        if self.format == "nl" and self.content.startswith(b"b"):
            return hashlib.sha256(self.content).hexdigest()
        ignored = _NOT_PART_OF_THE_MODEL.get(self.format)
        digest = hashlib.sha256()
        for chunk in line_chunks(self.content):
            kept = ignored.sub(b"", b"\n" + chunk) if ignored else chunk
            lines = filter(None, map(bytes.rstrip, kept.split(b"\n")))
            digest.update(b"\n".join([*lines, b""]))
        return digest.hexdigest()

    @cached_property
    def _original_names(self) -> dict[str, str]:
        return dict(self.renamed)


@dataclass
class Repairs:
    """What the checks of one file changed or noticed."""

    notes: list[tuple[int | None, str]] = field(default_factory=list)
    renamed: dict[str, str] = field(default_factory=dict)
    brackets_swapped: bool = False
    """Every parenthesis in the content was a square bracket, and `renamed` does not list these names."""
    moved_lines: list[tuple[int, int]] = field(default_factory=list)

    def note(self, message: str, line: int | None = None) -> None:
        self.notes.append((line, message))
