"""A caller's starts as comment lines of a CIP file, which SCIP's own reader passes over."""

import ctypes
import json
import math
import re

import pyscipopt

from branchlab_rules.scip.library import function, scip_pointer
from branchlab_rules.scip.names import listed, variables_of

MARK = b"# branchlab start "
_LINE = re.compile(rb"(?m)^" + MARK + rb"(.*)")
_FORMAT = 1
_UNKNOWN = 1e98  # SCIP's value for a variable that a partial solution leaves open.


def start_lines(model: pyscipopt.Model, names: list[str]) -> bytes:
    """`names` are those that the file gives to the original variables, in their order."""
    scip, value_of = scip_pointer(model), function("SCIPgetSolVal", "d:ppp")
    if model.getStage() != pyscipopt.SCIP_STAGE.PROBLEM:
        return b""
    variables, lines = variables_of(scip, "OrigVars"), []
    partials = function("SCIPgetPartialSols", "p:p")(scip)  # SCIP does not tell how many follow the first.
    starts = [(solution, False) for solution in listed(scip, "Sols")]
    for solution, is_partial in starts + (
        [(ctypes.c_int64.from_address(partials).value, True)] if partials else []
    ):
        pairs = zip(names, (value_of(scip, solution, variable) for variable in variables), strict=True)
        values = {name: value for name, value in pairs if abs(value) < _UNKNOWN and (value or is_partial)}
        lines.append(
            MARK + json.dumps({"format": _FORMAT, "partial": is_partial, "values": values}).encode() + b"\n"
        )
    return b"".join(lines)


def add_starts(model: pyscipopt.Model, content: bytes) -> None:
    """To a model that was read from `content`. Raises a ValueError for a line that is damaged."""
    lines = _LINE.findall(content) if MARK in content else []
    variables = {variable.name: variable for variable in model.getVars()} if lines else {}
    for is_partial, values in map(_parsed, lines):
        if unknown := values.keys() - variables.keys():
            raise ValueError(f"it names the variable '{min(unknown)}', which the model lacks")
        solution = model.createPartialSol() if is_partial else model.createSol()
        for name, value in values.items():
            model.setSolVal(solution, variables[name], value)
        model.addSol(solution)


def _parsed(line: bytes) -> tuple[bool, dict[str, float]]:
    try:
        start = json.loads(line)
        if start["format"] != _FORMAT:
            raise ValueError(f"it has format {start['format']!r}; upgrade branchlab")
        values = {name: float(value) for name, value in start["values"].items()}
        if not all(map(math.isfinite, values.values())):
            raise ValueError("a value is not finite")
        return bool(start["partial"]), values
    except (json.JSONDecodeError, KeyError, TypeError, AttributeError):
        raise ValueError("the line is damaged") from None
