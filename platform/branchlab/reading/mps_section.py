"""One section of an MPS file."""

import re
from dataclasses import dataclass

from branchlab.reading.chunks import line_chunks
from branchlab.reading.faults import Fault, line_at, quoted

ROW_SECTIONS = (b"ROWS", b"USERCUTS", b"LAZYCONS")

_ENTRIES = re.compile(rb"\n ++\S++ ++(\S++) ++(\S++)(?: ++(\S++) ++(\S++))?")


@dataclass
class Section:
    keyword: bytes
    argument: bytes
    line: int
    body: bytes

    def line_of(self, pattern: bytes) -> int:
        found = re.search(pattern, self.body, re.MULTILINE)
        return self.line + (line_at(self.body, found.start()) if found else 0)

    def require_one_set(self) -> None:
        before_name = rb"\n ++\S++ ++" if self.keyword == b"BOUNDS" else rb"\n ++"
        body = b"\n" + self.body
        first = re.search(before_name + rb"(\S++)", body)
        if first and (other := re.search(before_name + rb"(?!%b )(\S++)" % re.escape(first[1]), body)):
            raise Fault(
                f"a second {self.keyword.decode()} set, {quoted(other[1])} after {quoted(first[1])}; "
                "SCIP would drop its values, so give every line the same set name or delete the spare set",
                self.line + line_at(body, other.start()),
            )

    def require_one_value_a_row(self) -> None:
        """In RHS and RANGES, SCIP keeps the last of several."""
        values: dict[bytes, bytes] = {}
        for chunk in line_chunks(self.body):
            for entries in _ENTRIES.findall(b"\n" + chunk):
                for row, value in (entries[:2], entries[2:]):
                    if (first := values.setdefault(row, value)) != value and float(first) != float(value):
                        raise Fault(
                            f"{quoted(row)} has two values in {self.keyword.decode()}, "
                            f"{first.decode()} and {value.decode()}; keep one",
                            self.line_of(rb"^ +\S+ .*(?<= )%b " % re.escape(row)),
                        )
