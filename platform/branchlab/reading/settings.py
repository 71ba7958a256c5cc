"""SCIP's `.set` files."""

import math
import re
from collections.abc import Mapping
from pathlib import Path

from branchlab.reading.decoding import plain_spaces, read_text
from branchlab.reading.faults import Fault, quoted, reported_for
from branchlab.reading.numerals import not_a_number, parse_number
from branchlab_rules.scip.parameters import checked_parameter, defaults, is_character, parameter_type

Value = bool | int | float | str

_SAVED_WHOLE = 0.5
_TRUTH = {"true": True, "1": True, "false": False, "0": False}
_ASSIGNMENT = re.compile(r'([^\s=#]+)\s*=\s*(?:"([^"]*)"|([^\s#"]+))(?:\s+fix)?\s*(?:#.*)?', re.IGNORECASE)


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
                settings[name] = checked_parameter(name, _value(text, parameter_type(name)))
            except ValueError as error:
                raise Fault(f"{name}: {error}", number) from None
    return settings


def read_chosen_settings(path: str | Path) -> dict[str, Value]:
    """A file with most of SCIP's parameters was saved whole, and only its changes are the user's choice."""
    settings = read_settings(path)
    if len(settings) < _SAVED_WHOLE * len(defaults()):
        return settings
    return {name: value for name, value in settings.items() if not _is_default(name, value)}


def _is_default(name: str, value: Value) -> bool:
    """SCIP writes 15 digits."""
    default = defaults()[name]
    return math.isclose(value, default, rel_tol=1e-14) if isinstance(value, float) else bool(value == default)


def _value(text: str, wanted: type) -> Value:
    if wanted is str:
        return text
    if wanted is bool:
        return _TRUTH.get(text.lower(), text)
    if re.fullmatch(r"[-+]?[0-9]{1,30}", text):
        return int(text)
    if (number := parse_number(text)) is None:
        raise ValueError(not_a_number(text))
    return number


def write_settings(parameters: Mapping[str, Value]) -> str:
    """The text of a `.set` file for plain SCIP, from parameters that have been checked."""
    return "".join(f"{name} = {_spelling(name, value)}\n" for name, value in parameters.items())


def _spelling(name: str, value: Value) -> str:
    if isinstance(value, bool):
        return str(value).upper()
    return f'"{value}"' if isinstance(value, str) and not is_character(name) else str(value)
