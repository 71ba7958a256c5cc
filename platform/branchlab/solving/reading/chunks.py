"""Walking large text in pieces, so that work on it stays in the cache and needs little memory."""

from collections.abc import Iterator

CHUNK_BYTES = 1 << 18
DIGITS_AS_ZERO = bytes.maketrans(b"123456789", b"0" * 9)


def line_chunks(content: bytes) -> Iterator[bytes]:
    """Consecutive runs of whole lines."""
    start = 0
    while start < len(content):
        end = content.find(b"\n", start + CHUNK_BYTES) + 1 or len(content)
        yield content[start:end]
        start = end
