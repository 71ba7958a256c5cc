"""Having SCIP read a model text in silence, and judging what it had to say."""

import os
import re
import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

import pyscipopt

from branchlab.errors import InputError
from branchlab.reading.faults import located, quoted
from branchlab.reading.model_text import ModelText
from branchlab_rules.scip.saved_starts import add_starts

_FULL_VERBOSITY = 5  # Below it, SCIP drops a coefficient of an unknown row without a word.
_STANDARD_ERROR = 2
_MOST_WARNINGS = 20
_IN_MEMORY = hasattr(os, "memfd_create") and Path("/proc/self/fd").is_dir()
_standard_error_lock = threading.Lock()

_WARNING = re.compile(r"(?im)^warning:? *(.+)")
_SPARE_OBJECTIVE = re.compile(r'row "(.*)" for objective function "N" ignored')
_IGNORED_ENTRY = re.compile(r'(?:Column|RHS|Range) ".*" for row "(.*)" ignored')
_LOST_DATA = re.compile(
    r"\b(?:ignor(?:ed|ing)|skip(?:ped)?|assuming 0|might be missing|not allowed|infinite value|not supported"
    r"|expected \d+|additional literals|could not|unknown|did not find (?!problem name)|out of range)",
    re.IGNORECASE,
)
_NAME_IN_MESSAGE = re.compile(r'<[^<>]*>|"[^"]*"')
_ERROR = re.compile(r"(?m)^\[[^\]]*\] ERROR: (?!Error <-?\d+>)(.+)")
_QUOTED_TOKEN = re.compile(r"Syntax error \('(.+?)'\)")
_BINARY_BOUNDS = re.compile(r"variable <(.*)> declared as binary has non-binary bounds\[(\S+), (\S+)\]")
_CAUSES = {
    "('^')": "write a square as [ x^2 ], in the objective as [ 2 x^2 ] / 2; higher powers cannot be read",
    "('*')": "write 3 x for a multiple, and [ x * y ] for a product of variables",
    "sign after value without variable": "a constraint has a constant among its terms; move it to the right",
    "no constant values allowed": "move the constant to the right, and write a range as two constraints",
    "expected sign ('+' or '-')": "a sign is missing, or a name holds a blank, a colon or an operator",
    "two consecutive values": "a sign is missing, or a name reads as a number or starts with a digit",
}
_LINE = re.compile(r"(?:\b(?:in|at) )?\(?\bline:? <?(\d+)[>)]?:?", re.I)


def load_into(model: pyscipopt.Model, text: ModelText) -> list[str]:
    """Read the text into the model and leave its output hidden. Returns the reader's harmless warnings.

    A log file set on the model is closed; set it afterwards.
    """
    with _scratch_file() as (source, source_path), _scratch_file() as (log, log_path):
        source.write(text.content)
        source.flush()
        with _logged(model, log_path), _captured_standard_error() as errors:
            failure = _read(model, source_path, text.format)
        messages = log.read().decode(errors="replace")
    warnings = _harmless_warnings(text, messages)
    if failure is not None:
        raise _read_error(text, failure, errors.decode(errors="replace").replace(source_path, text.name))
    if model.getNVars(False) == 0:
        raise InputError(_describe(text, "SCIP found no variables in it"))
    try:
        add_starts(model, text.content if text.format == "cip" else b"")
    except ValueError as error:
        raise InputError(f"{text.origin or text.name}: its saved start cannot be used: {error}") from None
    model.setProbName(text.name.encode(errors="replace").decode())
    return warnings


def _read(model: pyscipopt.Model, path: str, format: str) -> Exception | None:
    try:
        model.readProblem(path, format)
    except MemoryError:
        raise
    except Exception as error:  # PySCIPOpt raises plain Exception for several of SCIP's return codes.
        return error
    return None


@contextmanager
def _scratch_file() -> Iterator[tuple[IO[bytes], str]]:
    """In memory where possible: that is quicker, and a killed worker leaves nothing behind."""
    if _IN_MEMORY:
        with os.fdopen(os.memfd_create("branchlab"), "w+b") as file:
            yield file, f"/proc/self/fd/{file.fileno()}"
    else:
        with tempfile.NamedTemporaryFile(prefix="branchlab-") as named:
            yield named, named.name


@contextmanager
def _logged(model: pyscipopt.Model, log_path: str) -> Iterator[None]:
    """A quiet SCIP still writes its warnings to the log file."""
    verbosity = model.getParam("display/verblevel")
    model.hideOutput()
    model.setIntParam("display/verblevel", _FULL_VERBOSITY)
    model.setLogfile(log_path)
    try:
        yield
    finally:
        model.setLogfile(None)
        model.setIntParam("display/verblevel", verbosity)


@contextmanager
def _captured_standard_error() -> Iterator[bytearray]:
    """SCIP's error lines bypass the model's message handler. The result is filled on leaving."""
    captured = bytearray()
    with _standard_error_lock, _scratch_file() as (file, _):
        saved = os.dup(_STANDARD_ERROR)
        try:
            os.dup2(file.fileno(), _STANDARD_ERROR)
            yield captured
        finally:
            os.dup2(saved, _STANDARD_ERROR)
            os.close(saved)
        file.seek(0)
        captured += file.read()


def _harmless_warnings(text: ModelText, log: str) -> list[str]:
    warnings = []
    free_rows = set()
    for warning in _WARNING.findall(log):
        if spare := _SPARE_OBJECTIVE.search(warning):
            free_rows.add(spare[1])
        elif entry := _IGNORED_ENTRY.search(warning):
            if entry[1] in free_rows:  # A spare N row constrains nothing.
                continue
            raise InputError(_describe(text, f"{warning}: ROWS has no constraint of that name"))
        elif (binary := _BINARY_BOUNDS.search(warning)) and (float(binary[2]) > 1 or float(binary[3]) < 0):
            # SCIP would fail when it starts to solve.
            raise InputError(_describe(text, f"the bounds of the binary '{binary[1]}' allow neither 0 nor 1"))
        elif _LOST_DATA.search(_NAME_IN_MESSAGE.sub("", warning)):
            raise InputError(_describe(text, f"SCIP would lose data: {warning}"))
        warnings.append(warning)
    described = [_describe(text, warning, quote=False) for warning in warnings[:_MOST_WARNINGS]]
    if len(warnings) > _MOST_WARNINGS:
        described.append(_describe(text, f"and {len(warnings) - _MOST_WARNINGS:,} more warnings"))
    return described


def _read_error(text: ModelText, failure: Exception, errors: str) -> InputError:
    if "plugin" in str(failure):
        return InputError(_describe(text, f"this build of SCIP has no reader for .{text.format} files"))
    causes = [cause.strip() for cause in _ERROR.findall(errors)][:2]
    message = _describe(text, "SCIP cannot read it: " + (" ".join(causes) or str(failure)))
    return InputError(message + next((f"; {cause}" for sign, cause in _CAUSES.items() if sign in errors), ""))


def _offending_line(content: bytes, line: int, message: str) -> tuple[int, bytes]:
    """The LP reader looks one word ahead, so it may blame the line after the word it quotes."""
    lines = content.split(b"\n", line)[:line]
    token = _QUOTED_TOKEN.search(message)
    if token and token[1].encode() not in lines[-1]:
        while len(lines) > 1 and not lines[-2].strip():
            lines.pop()
        lines = lines[:-1] or lines
    return len(lines), lines[-1]


def _describe(text: ModelText, message: str, quote: bool = True) -> str:
    """SCIP's message with the line number and the names of the user's file."""
    origin = text.origin or text.name
    mention = _LINE.search(message)
    line = int(mention[1]) if mention else None
    message = " ".join(_LINE.sub("", message, count=1).split()).rstrip(".")
    if line and quote:
        line, source = _offending_line(text.content, line, message)
        message += f"; the line reads {quoted(source)}" if source.strip() else ""
    if text.renamed:
        message = re.sub(r"[^\s<>'\"]+", lambda word: text.original_name(word[0]), message)
    return located(origin, text.original_line(line) if line else None, message)
