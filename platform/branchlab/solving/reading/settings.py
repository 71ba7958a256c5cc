"""SCIP parameters: `.set` files, and checks against the parameters this SCIP really has."""

import difflib
import math
import numbers
import re
import sys
import tempfile
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import pyscipopt

from branchlab.solving.reading.decoding import plain_spaces, read_text
from branchlab.solving.reading.faults import Fault, quoted, reported_for
from branchlab.solving.reading.numerals import not_a_number, parse_number

Value = bool | int | float | str

_SCIP_INFINITY = 1e20
_DECLARATION = re.compile(
    r"(?m)^# \[type: (\w+), advanced: \w+, (?:range: [\[{](.*?)[\]}], )?default.*\n(\S+) ="
)
_ASSIGNMENT = re.compile(r'([^\s=#]+)\s*=\s*(?:"([^"]*)"|([^\s#"]+))(?:\s+fix)?\s*(?:#.*)?', re.IGNORECASE)


@dataclass(frozen=True)
class _Parameter:
    type: str
    range: str


def read_settings(path: str | Path) -> dict[str, Value]:
    """The checked parameters of a `.set` file. SCIP itself only warns of a misspelt name."""
    settings: dict[str, Value] = {}
    lines: dict[str, int] = {}
    with reported_for(path):
        for number, line in enumerate(map(str.strip, plain_spaces(read_text(path)).split("\n")), 1):
            if not line or line.startswith("#"):
                continue
            if not (assignment := _ASSIGNMENT.fullmatch(line)):
                raise Fault(f"expected `name = value`, found {quoted(line)}", number)
            name, text = assignment[1], assignment[3] or assignment[2]
            if lines.setdefault(name, number) != number:
                raise Fault(f"{name} is already set on line {lines[name]}", number)
            try:
                settings[name] = _checked(name, text)
            except Fault as fault:
                raise Fault(fault.cause, number) from None
    return settings


def check_parameters(mapping: Mapping[str, object], where: str) -> dict[str, Value]:
    """The values in the types `Model.setParam` needs; `where` opens any error message."""
    with reported_for(where):
        return {name: _checked(name, value) for name, value in mapping.items()}


def write_settings(mapping: Mapping[str, object]) -> str:
    """The text of a `.set` file for plain SCIP."""
    checked = check_parameters(mapping, "SCIP settings")
    return "".join(f"{name} = {_spelling(name, value)}\n" for name, value in checked.items())


def _spelling(name: str, value: Value) -> str:
    if isinstance(value, bool):
        return str(value).upper()
    return f'"{value}"' if _parameters()[name].type == "string" else str(value)


@cache
def _parameters() -> dict[str, _Parameter]:
    """PySCIPOpt does not expose ranges, but SCIP writes them into a settings file."""
    model = pyscipopt.Model()
    try:
        with tempfile.TemporaryDirectory(prefix="branchlab-") as folder:
            path = Path(folder, "all.set")
            model.hideOutput()
            model.writeParams(str(path), comments=True, onlychanged=False, verbose=False)
            declarations = _DECLARATION.findall(path.read_text(errors="replace"))
    finally:
        model.free()
    return {name: _Parameter(type, range) for type, range, name in declarations}


def _checked(name: str, value: object) -> Value:
    parameter = _parameters().get(name)
    if parameter is None:
        raise Fault(f"SCIP has no parameter {name!r}{_suggestion(str(name))}")
    if parameter.type == "bool":
        return _boolean(name, value)
    if parameter.type in ("char", "string"):
        return _text(name, value, parameter)
    return _real(name, value, parameter) if parameter.type == "real" else _whole(name, value, parameter)


def _suggestion(name: str) -> str:
    close = difflib.get_close_matches(name.lower(), _parameters(), n=1, cutoff=0.7)
    close = close or [known for known in _parameters() if known.endswith(f"/{name.lower()}")]
    return f"; did you mean {close[0]!r}?" if close else ""


def _boolean(name: str, value: object) -> bool:
    word = str(value).lower()
    if word not in ("true", "false", "1", "0"):
        raise Fault(f"{name} must be true or false, not {value!r}")
    return word in ("true", "1")


def _text(name: str, value: object, parameter: _Parameter) -> str:
    if not isinstance(value, str) or re.search(r'["\n\0]', value):
        raise Fault(f"{name} must be one line of text without double quotes, not {value!r}")
    allowed = "" if parameter.range == "all chars" else parameter.range
    if parameter.type == "char" and (
        len(value) != 1 or not value.isascii() or value not in (allowed or value)
    ):
        raise Fault(
            f"{name} must be one character{' of ' + ', '.join(allowed) if allowed else ''}, not {value!r}"
        )
    return value


def _number(name: str, value: object) -> int | float:
    if isinstance(value, str):
        if re.fullmatch(r"[-+]?[0-9]{1,30}", value):
            return int(value)
        if (parsed := parse_number(value)) is None:
            raise Fault(f"{name}: {not_a_number(value)}")
        return parsed
    if isinstance(value, bool) or not isinstance(value, numbers.Real) or value != value:
        raise Fault(f"{name} must be a number, not {value!r}")
    return int(value) if isinstance(value, numbers.Integral) else float(value)


def _whole(name: str, value: object, parameter: _Parameter) -> int:
    number = _number(name, value)
    lowest, highest = map(int, parameter.range.split(","))
    if not lowest <= number <= highest or number != int(number):
        raise Fault(f"{name} must be a whole number from {lowest} to {highest}, not {value}")
    return int(number)


def _real(name: str, value: object, parameter: _Parameter) -> float:
    number = _number(name, value)
    # SCIP prints 15 digits, which rounds the largest double up to infinity.
    lowest, highest = (_finite(float(end)) for end in parameter.range.split(","))
    if abs(number) == math.inf:
        number = highest if number > 0 and highest >= _SCIP_INFINITY else _finite(number)
    if not lowest <= number <= highest:
        raise Fault(f"{name} must be from {lowest:g} to {highest:g}, not {value}")
    return float(number)


def _finite(number: float) -> float:
    return max(-sys.float_info.max, min(number, sys.float_info.max))
