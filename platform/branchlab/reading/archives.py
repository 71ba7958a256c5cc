"""Decompression, by what the bytes are and not by what the name says."""

import bz2
import gzip
import io
import lzma
import tarfile
import zipfile
import zlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import PurePosixPath
from typing import Any

from branchlab.reading import limits
from branchlab.reading.faults import Fault
from branchlab.reading.formats import COMPRESSION_SUFFIXES, is_hidden, split_name

_STREAMS: dict[bytes, Callable[[io.BytesIO], Any]] = {
    b"\x1f\x8b": gzip.open,
    b"BZh": bz2.open,
    b"\xfd7zXZ\x00": lzma.open,
}
_ZIP = (b"PK\x03\x04", b"PK\x05\x06")
_UNSUPPORTED = {
    b"\x28\xb5\x2f\xfd": "Zstandard",
    b"7z\xbc\xaf": "7-Zip",
    b"Rar!": "RAR",
    b"\x1f\x9d": "compress",
}
_DAMAGE = (OSError, EOFError, ValueError, zlib.error, lzma.LZMAError, zipfile.BadZipFile)


@dataclass(frozen=True)
class Member:
    path: str
    """Inside a zip; empty for the file itself."""
    content: bytes
    alone: bool = True


class _Allowance:
    """The bytes one file may expand to, over all its layers and members."""

    def __init__(self, packed: int) -> None:
        self.left = min(limits.MODEL_BYTES, _plausible_size(packed))
        self.room = limits.checkable_bytes()

    def drain(self, stream: Any, packed_so_far: Callable[[], int]) -> bytes:
        content = io.BytesIO()
        while block := stream.read(limits.MIB):
            self.left -= content.write(block)
            self.room -= len(block)
            if self.room < 0:
                raise Fault(f"it expands beyond {limits.describe_checkable()}")
            # The running ratio stops a large bomb as early as a small one.
            if self.left < 0 or content.tell() > _plausible_size(packed_so_far()):
                raise _too_large()
        return content.getvalue()


def unpack(raw: bytes) -> list[Member]:
    try:
        return list(_unpack(Member("", raw), _Allowance(len(raw)), limits.COMPRESSION_LAYERS))
    except _DAMAGE as error:
        raise Fault(f"the compressed data is damaged or ends early ({error})") from None


def unpacked_head(raw: bytes, size: int) -> bytes:
    """The start of a possibly compressed file, from its first bytes; empty if they are damaged."""
    for magic, open_stream in _STREAMS.items():
        if raw.startswith(magic):
            try:
                return bytes(open_stream(io.BytesIO(raw)).read(size))
            except _DAMAGE:
                return b""
    return raw[:size]


def may_hold_a_model(member_path: str) -> bool:
    path = PurePosixPath(member_path)
    return bool(split_name(path.name)[1]) or path.suffix.lower() in COMPRESSION_SUFFIXES


def _unpack(member: Member, allowance: _Allowance, layers: int) -> Iterator[Member]:
    if not member.content.startswith((*_STREAMS, *_ZIP)):
        _refuse_other_archives(member.content)
        yield member
        return
    if layers == 0:
        raise Fault(f"compressed more than {limits.COMPRESSION_LAYERS} times over")
    for inner in _open_layer(member, allowance):
        yield from _unpack(inner, allowance, layers - 1)


def _open_layer(member: Member, allowance: _Allowance) -> Iterator[Member]:
    packed = io.BytesIO(member.content)
    for magic, open_stream in _STREAMS.items():
        if member.content.startswith(magic):
            yield Member(member.path, allowance.drain(open_stream(packed), packed.tell), member.alone)
            return
    with zipfile.ZipFile(packed) as archive:
        entries = _model_entries(archive)
        if sum(entry.file_size for entry in entries) > allowance.left:
            raise _too_large()
        for entry in entries:
            path = f"{member.path}/{entry.filename}" if member.path else entry.filename
            yield Member(path, _extract(archive, entry, allowance), member.alone and len(entries) == 1)


def _model_entries(archive: zipfile.ZipFile) -> list[zipfile.ZipInfo]:
    if len(archive.infolist()) > limits.ARCHIVE_MEMBERS:
        raise Fault(f"the zip holds more than the limit of {limits.ARCHIVE_MEMBERS:,} files")
    files = [
        entry
        for entry in sorted(archive.infolist(), key=lambda entry: entry.filename)
        if not entry.is_dir() and not any(map(is_hidden, PurePosixPath(entry.filename).parts))
    ]
    return files if len(files) == 1 else [entry for entry in files if may_hold_a_model(entry.filename)]


def _extract(archive: zipfile.ZipFile, entry: zipfile.ZipInfo, allowance: _Allowance) -> bytes:
    try:
        with archive.open(entry) as stream:
            return allowance.drain(stream, lambda: entry.compress_size)
    except RuntimeError:
        raise Fault(f"{entry.filename} is encrypted or packed by an unsupported method; unzip it") from None


def _refuse_other_archives(content: bytes) -> None:
    if content[257:263] in (tarfile.POSIX_MAGIC[:6], tarfile.GNU_MAGIC[:6]) and content[99] == 0:
        raise Fault("this is a tar archive; unpack it and name the folder")
    for magic, name in _UNSUPPORTED.items():
        if content.startswith(magic):
            raise Fault(f"packed with {name}; unpack it, or use gz, bz2, xz or zip")


def _plausible_size(packed: int) -> int:
    return max(limits.EXPANSION_FREE_BYTES, packed * limits.EXPANSION_RATIO)


def _too_large() -> Fault:
    return Fault(
        f"it expands beyond the limit ({limits.EXPANSION_RATIO} times its size, "
        f"{limits.MODEL_BYTES // limits.MIB:,} MiB at most); if it is a real model, decompress it first"
    )
