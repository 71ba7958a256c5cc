"""Scanning large text in pieces that stay in the cache, with NumPy where it beats `bytes` and `re`."""

import io
from collections.abc import Iterable, Iterator

import numpy as np

CHUNK_BYTES = 1 << 18

_NEWLINE = ord("\n")
_ZERO = np.uint8(ord("0"))


def line_chunks(content: bytes, start: int = 0, stop: int | None = None) -> Iterator[bytes]:
    """Consecutive runs of whole lines."""
    stop = len(content) if stop is None else stop
    while start < stop:
        end = content.find(b"\n", start + CHUNK_BYTES, stop) + 1 or stop
        yield content[start:end]
        start = end


def joined(pieces: Iterable[bytes]) -> bytes:
    """Unlike `bytes.join`, this never holds the pieces and the whole at once."""
    whole = io.BytesIO()
    whole.writelines(pieces)
    return whole.getvalue()


def count_lines(content: bytes) -> int:
    codes = np.frombuffer(content, np.uint8)
    starts = range(0, len(codes), CHUNK_BYTES)
    return sum(int(np.count_nonzero(codes[start : start + CHUNK_BYTES] == _NEWLINE)) for start in starts)


def unindented_lines(content: bytes, comment: bytes) -> Iterator[tuple[int, int]]:
    """Offset and number of each line that starts with neither a blank nor the comment character."""
    offset, line = 0, 1
    for chunk in line_chunks(content):
        codes = np.frombuffer(chunk, np.uint8)
        starts = np.concatenate(([0], np.flatnonzero(codes[:-1] == _NEWLINE) + 1))
        first = codes[starts]
        for index in np.flatnonzero((first != ord(" ")) & (first != _NEWLINE) & (first != ord(comment))):
            yield offset + int(starts[index]), line + int(index)
        offset, line = offset + len(chunk), line + len(starts)


def digits_as_zero(chunk: bytes) -> bytes:
    codes = np.frombuffer(chunk, np.uint8)
    values = codes - _ZERO  # Wraps round below "0", so only digits end up under ten.
    return (codes - values * (values < 10).view(np.uint8)).tobytes()


def without_repeated_zeros(chunk: bytes) -> bytes:
    codes = np.frombuffer(chunk, np.uint8)
    other = codes != _ZERO
    return chunk[:1] + codes[1:].compress(other[1:] | other[:-1]).tobytes()
