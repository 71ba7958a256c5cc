"""The names, types and ranges of SCIP's parameters."""

import functools
from typing import Any

import pyscipopt

from branchlab_rules.errors import suggestion
from branchlab_rules.scip.library import function, scip_pointer

_NUMBER_KINDS = {1: ("Int", "i"), 2: ("Longint", "l"), 3: ("Real", "d")}  # By SCIP_PARAMTYPE.
_CHARACTER = 4


@functools.cache
def _reference() -> tuple[pyscipopt.Model, dict[str, Any]]:
    model = pyscipopt.Model()
    return model, model.getParams()


def _describe(name: str) -> tuple[int, int]:
    parameter = function("SCIPgetParam", "p:ps")(scip_pointer(_reference()[0]), name.encode())
    return parameter, function("SCIPparamGetType", "i:p")(parameter)


def parameter_range(name: str) -> tuple[float, float]:
    """Of a numeric parameter."""
    parameter, kind = _describe(name)
    word, letter = _NUMBER_KINDS[kind]
    low, high = (function(f"SCIPparamGet{word}{end}", f"{letter}:p")(parameter) for end in ("Min", "Max"))
    return low, high


def checked_parameter(name: str, value: Any) -> Any:
    """`value` in the type that `Model.setParam` wants, or a ValueError that says what is wrong."""
    defaults = _reference()[1]
    if name not in defaults:
        raise ValueError(f"SCIP has no such parameter{suggestion(name, defaults)}")
    wanted = type(defaults[name])
    if type(value) in (int, float) and (wanted is float or (wanted is int and float(value).is_integer())):
        low, high = parameter_range(name)
        if not low <= value <= high:
            raise ValueError(f"must be between {low:g} and {high:g}, not {value!r}")
        return wanted(value)
    if type(value) is not wanted:
        words = {bool: "true or false", int: "a whole number", float: "a number", str: "text"}
        raise ValueError(f"must be {words[wanted]}, not {value!r}")
    parameter, kind = _describe(name)
    if kind == _CHARACTER:
        allowed = (function("SCIPparamGetCharAllowedValues", "s:p")(parameter) or b"").decode()
        if len(value) != 1 or (allowed and value not in allowed):
            raise ValueError(f"must be one character of '{allowed}', not {value!r}")
    return value
