"""Names with blanks that are too long for the fixed format, as CPLEX, SCIP and python-mip write them.

ROWS shows the rows' names, and those show where a column's name ends.
"""

from collections.abc import Callable, Iterator

from branchlab.reading.chunks import joined, line_chunks
from branchlab.reading.faults import Fault, quoted
from branchlab.reading.model_text import Repairs
from branchlab.reading.mps_lines import VALUED_BOUNDS, Fields, split_fields
from branchlab.reading.mps_section import ROW_SECTIONS, Section
from branchlab.reading.numerals import is_number

_MOST_WORDS = 128  # In a name of SCIP's greatest length.


def join_names(sections: list[Section], repairs: Repairs) -> None:
    """Blanks in names become underscores. A line that has not exactly one reading is left as it is."""
    names = _Names()
    readers: dict[bytes, Callable[[Fields], Fields]] = {
        **dict.fromkeys(ROW_SECTIONS, names.read_row),
        b"COLUMNS": names.read_column,
        **dict.fromkeys((b"RHS", b"RANGES"), names.read_vector),
        b"BOUNDS": names.read_bound,
    }
    for section in sections:
        if section.keyword not in (b"NAME", b"OBJSENSE", b"OBJNAME"):
            read = readers.get(section.keyword, names.read_known)
            section.body = joined(_rewritten(section.body, read))
    for section in sections:
        if section.keyword == b"OBJNAME":
            section.body = joined(_rewritten(section.body, names.read_known))
        if section.keyword in (b"OBJNAME", b"QCMATRIX", b"QSECTION") and (words := section.argument.split()):
            section.argument = b" " + b" ".join(map(_without_blanks, names.read_known(words)))
    names.refuse_doubts()
    blank = [name for name in (*names.rows, *names.columns) if b" " in name]
    repairs.renamed.update((_without_blanks(name).decode(), name.decode()) for name in blank)


class _Names:
    def __init__(self) -> None:
        self.rows: dict[bytes, None] = {}
        self.columns: dict[bytes, None] = {}

    def read_row(self, words: Fields) -> Fields:
        self.rows[name := b" ".join(words[1:])] = None
        return [words[0], name]

    def read_column(self, words: Fields) -> Fields:
        if b"'MARKER'" in words:
            return words
        readings = [fields for fields in self._entries(words) if fields[0]]
        if len(readings) != 1:
            return words
        self.columns[readings[0][0]] = None
        return readings[0]

    def read_vector(self, words: Fields) -> Fields:
        readings = list(self._entries(words))
        return list(filter(None, readings[0])) if len(readings) == 1 else words

    def read_bound(self, words: Fields) -> Fields:
        has_value = words[0].upper() in VALUED_BOUNDS and is_number(words[-1])
        end = len(words) - has_value
        return [words[0], *self.read_known(words[1:end]), *words[end:]]

    def read_known(self, words: Fields) -> Fields:
        fields, start = [], 0
        while start < len(words):
            ends = range(min(len(words), start + _MOST_WORDS), start + 1, -1)
            end = next((end for end in ends if self._is_known(b" ".join(words[start:end]))), start + 1)
            fields.append(b" ".join(words[start:end]))
            start = end
        return fields

    def refuse_doubts(self) -> None:
        for names in (self.rows, self.columns):
            if len(set(map(_without_blanks, names))) < len(names):
                raise Fault("two names differ only in a blank and an underscore")
        for name in self.columns:
            start, _, last = name.rpartition(b" ")
            if start in self.columns and is_number(last):
                raise Fault(f"{quoted(name)} may be a name, or a column and a value without its row")

    def _is_known(self, name: bytes) -> bool:
        return name in self.rows or name in self.columns

    def _entries(self, words: Fields) -> Iterator[Fields]:
        """The readings as a name and one or two pairs of a row and a value."""
        for rest, last in self._last_pair(words):
            two_pairs = [(start, pair + last) for start, pair in self._last_pair(rest)]
            for name, pairs in two_pairs or [(rest, last)]:
                if not any(word in self.rows for word in name[1:]):  # Else a value is missing or spare.
                    yield [b" ".join(name), *pairs]

    def _last_pair(self, words: Fields) -> list[tuple[Fields, Fields]]:
        starts = (
            range(max(0, len(words) - _MOST_WORDS), len(words) - 1) if words and is_number(words[-1]) else ()
        )
        rows = ((start, b" ".join(words[start:-1])) for start in starts)
        return [(words[:start], [row, words[-1]]) for start, row in rows if row in self.rows]


def _without_blanks(name: bytes) -> bytes:
    return name.replace(b" ", b"_")


def _rewritten(body: bytes, read: Callable[[Fields], Fields]) -> Iterator[bytes]:
    def rewrite(line: bytes) -> bytes:
        if line.startswith(b"*") or not (words := split_fields(line)):
            return line
        return b" " + b" ".join(map(_without_blanks, read(words)))

    return (b"\n".join(map(rewrite, chunk.split(b"\n"))) for chunk in line_chunks(body))
