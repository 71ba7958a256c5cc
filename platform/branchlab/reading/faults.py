"""Refusals that name the file, the line and the cause."""

from collections.abc import Iterator
from contextlib import contextmanager

from branchlab.errors import InputError


class Fault(Exception):
    """A cause found by code that does not know the file's name; `reported_for` adds it."""

    def __init__(self, cause: str, line: int | None = None) -> None:
        super().__init__(cause)
        self.cause = cause
        self.line = line


def located(origin: object, line: int | None, message: str) -> str:
    return f"{origin}: {message}" if line is None else f"{origin}, line {line}: {message}"


@contextmanager
def reported_for(origin: object) -> Iterator[None]:
    try:
        yield
    except Fault as fault:
        raise InputError(located(origin, fault.line, fault.cause)) from None
    except OSError as error:
        raise InputError(f"{origin}: cannot read it: {error.strerror or error}") from None


def line_at(content: bytes, offset: int) -> int:
    return content.count(b"\n", 0, offset) + 1


def last_line(content: bytes) -> int:
    return line_at(content, len(content.rstrip()))


def quoted(text: bytes | str) -> str:
    """A short, printable excerpt."""
    words = " ".join((text[:400].decode(errors="replace") if isinstance(text, bytes) else text[:400]).split())
    return repr(words if len(words) <= 70 else words[:67] + "...")
