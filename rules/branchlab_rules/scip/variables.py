"""The transformed problem's integer variables, for Python code that runs once a run."""

import ctypes
from typing import NamedTuple

from branchlab_rules.scip.library import function


class Variable(NamedTuple):
    position: int
    name: str
    objective: float
    bounds: tuple[float, float]
    locks: tuple[int, int]  # Constraints that a step down, or up, may violate.


def integer_variables(scip: int) -> list[Variable]:
    count = function("SCIPgetNVars", "i:p")(scip) - function("SCIPgetNContVars", "i:p")(scip)
    pointers = (ctypes.c_int64 * count).from_address(function("SCIPgetVars", "p:p")(scip))
    name = function("SCIPvarGetName", "s:p")
    objective, lower, upper = (
        function(f"SCIPvarGet{part}", "d:p") for part in ("Obj", "LbGlobal", "UbGlobal")
    )
    down, up = (function(f"SCIPvarGetNLocks{side}", "i:p") for side in ("Down", "Up"))
    return [
        Variable(
            position,
            name(pointer).decode(errors="replace").removeprefix("t_"),
            objective(pointer),
            (lower(pointer), upper(pointer)),
            (down(pointer), up(pointer)),
        )
        for position, pointer in enumerate(pointers)
    ]
