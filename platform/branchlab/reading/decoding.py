"""From bytes as people save them to UTF-8 with plain line ends."""

import codecs
import re
from pathlib import Path

from branchlab.reading import limits
from branchlab.reading.chunks import joined, line_chunks
from branchlab.reading.faults import Fault, line_at, reported_for
from branchlab.reading.model_text import Repairs

# UTF-32 first: its little-endian mark starts with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_END_OF_FILE_PADDING = b"\x1a"
_ODD_SPACE = re.compile("[\u00a0\u1680\u2000-\u200a\u202f\u205f\u3000]")
_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u2060\ufeff]")
# A dash inside a word may be part of a name, so only one that starts a term or an exponent is a minus.
_MINUS = re.compile(r"[\u2212\uff0d]|[\u2010-\u2014](?:(?<!\w.)|(?<=[\d.][eE].)(?=\d))")
_SENSES = {"\u2264": "<=", "\u2265": ">="}
# With the five unassigned bytes kept, so that distinct names stay distinct.
_WINDOWS_1252 = {byte: ord(bytes([byte]).decode("cp1252", "ignore") or chr(byte)) for byte in range(256)}
_COMMENT = re.compile(rb"(?:^|(?<=\s))#.*")


def read_text(path: str | Path, limit: int = limits.TEXT_BYTES) -> str:
    """A small text file, however it was saved, with `\\n` line ends."""
    with reported_for(path):
        content = plain_bytes(read_bytes(Path(path), limit))
        try:
            return content.decode()
        except UnicodeDecodeError:
            return _decode_around_comments(content)


def read_bytes(path: Path, limit: int) -> bytes:
    size = path.stat().st_size
    if size > limit:
        raise Fault(f"the file is larger than the limit of {limit // limits.MIB:,} MiB")
    if size > limits.checkable_bytes():
        raise Fault(f"the file is larger than {limits.describe_checkable()}")
    with path.open("rb") as file:
        # Pipes and devices claim to be empty, and may never end.
        content = file.read() if size else file.read(min(limit, limits.TEXT_BYTES) + 1)
    if not size and len(content) > min(limit, limits.TEXT_BYTES):
        raise Fault("this is not a regular file, and it holds too much to be read as a stream")
    return content


def plain_bytes(raw: bytes) -> bytes:
    """Without byte-order mark, wide characters and carriage returns."""
    if encoding := wide_encoding(raw):
        try:
            raw = raw.decode(encoding).encode()
        except UnicodeDecodeError as error:
            raise Fault(f"the {encoding.upper()} text is damaged or cut short: {error.reason}") from None
    raw = raw.removeprefix(codecs.BOM_UTF8).removeprefix(codecs.BOM_UTF8)  # Re-saving can double it.
    if b"\r" in raw:
        raw = raw.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    if (offset := raw.find(b"\0")) >= 0:
        raise Fault("a zero byte: the file is binary or damaged, not text", line_at(raw, offset))
    return raw.rstrip(_END_OF_FILE_PADDING)


def wide_encoding(raw: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if raw.startswith(mark):
            return encoding
    even, odd = raw[0:64:2], raw[1:64:2]
    for text, padding, encoding in ((even, odd, "utf-16-le"), (odd, even, "utf-16-be")):
        if 0 not in text and padding.count(0) > len(padding) * 0.75:
            return encoding
    return None


def plain_spaces(text: str) -> str:
    return _INVISIBLE.sub("", _ODD_SPACE.sub(" ", text))


def plain_typography(content: bytes, repairs: Repairs) -> bytes:
    """Undo what word processors and web pages do to a model; SCIP would take these characters for names."""
    if content.isascii():
        return content
    content = _as_utf8(content, repairs)
    plain = joined(_plain_signs(chunk.decode()).encode() for chunk in line_chunks(content))
    if plain == content:
        return content
    repairs.note("typographic spaces or signs are read as plain ones")
    return plain


def _as_utf8(content: bytes, repairs: Repairs) -> bytes:
    offset = 0
    try:
        for chunk in line_chunks(content):
            chunk.decode()
            offset += len(chunk)
    except UnicodeDecodeError as error:
        line = line_at(content, offset + error.start)
        repairs.note("not UTF-8; names and comments are read as Windows-1252", line)
        chunks = line_chunks(content)
        return joined(codecs.charmap_decode(chunk, "strict", _WINDOWS_1252)[0].encode() for chunk in chunks)
    return content


def _plain_signs(text: str) -> str:
    text = _MINUS.sub("-", plain_spaces(text))
    for sign, replacement in _SENSES.items():
        text = text.replace(sign, replacement)
    return text


def _decode_around_comments(content: bytes) -> str:
    """A legacy code page cannot be told from its bytes, so it is tolerated only where it means nothing."""
    for number, line in enumerate(content.split(b"\n"), 1):
        try:
            _COMMENT.sub(b"", line).decode()
        except UnicodeDecodeError as error:
            cause = f"byte 0x{error.object[error.start]:02X} is not UTF-8; save the file as UTF-8"
            raise Fault(cause, number) from None
    return content.decode(errors="replace")


def as_text(name: str) -> str:
    """A file's name that is not UTF-8 is taken for Windows-1252, as from a zip made there."""
    raw = name.encode(errors="surrogateescape")
    try:
        return raw.decode()
    except UnicodeDecodeError:
        return raw.decode("latin-1").translate(_WINDOWS_1252)
