"""The files in which a journal is mirrored."""

import contextlib
import gzip
import json
import re
import uuid
import zlib
from collections.abc import Iterable

from branchlab.errors import InputError
from branchlab.solving.store import Entry

FORMAT = 1
_FULL_BYTES = 2 << 20  # Before compression. Larger shards would be fewer, but dearer to send every time.
_OPENING = re.compile(r'\{"format": (\d+), "entries": \[')


class Shard:
    """It is sent again under the same name as it grows, so that a day's run leaves few files."""

    def __init__(self, number: int) -> None:
        # Numbered, not dated: the driver that resumes may have another clock.
        self.number, self.name = number, f"{number:08}-{uuid.uuid4().hex[:6]}.json.gz"
        self._texts: list[str] = []

    @property
    def is_full(self) -> bool:
        return sum(map(len, self._texts)) >= _FULL_BYTES

    def content_with(self, entries: Iterable[Entry]) -> bytes:
        listed = ", ".join([*self._texts, *map(json.dumps, entries)])
        return gzip.compress(f'{{"format": {FORMAT}, "entries": [{listed}]}}'.encode(), 1)

    def add(self, entries: Iterable[Entry]) -> None:
        self._texts += map(json.dumps, entries)


def read_shard(content: bytes) -> tuple[list[Entry], bool]:
    """Its entries, and whether it is whole. One that was cut off gives those before the cut."""
    try:
        shard = json.loads(gzip.decompress(content))
    except EOFError:
        return _before_the_cut(content), False
    except (gzip.BadGzipFile, zlib.error, ValueError):
        return [], False
    _require_format(shard["format"])
    return [(key, value) for key, value in shard["entries"]], True


def _before_the_cut(content: bytes) -> list[Entry]:
    text = zlib.decompressobj(wbits=zlib.MAX_WBITS | 16).decompress(content).decode(errors="replace")
    entries: list[Entry] = []
    if opening := _OPENING.match(text):
        _require_format(int(opening[1]))
        decoder, position = json.JSONDecoder(), opening.end()
        with contextlib.suppress(ValueError):
            while True:
                (key, value), end = decoder.raw_decode(text, position)
                entries.append((key, value))
                position = end + len(", ")
    return entries


def _require_format(number: int) -> None:
    if number != FORMAT:
        raise InputError(f"the run's journal has format {number}; upgrade branchlab")
