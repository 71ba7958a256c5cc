"""How far a search has come, and sending it back to the root."""

import ctypes
from dataclasses import dataclass

import numpy as np
import pyscipopt

from branchlab_rules.scip.library import function, scip_pointer, succeed


@dataclass(frozen=True)
class Bounds:
    """On the objective as if it were minimised; infinite where there is none yet."""

    primal: float
    dual: float


def bounds_of(model: pyscipopt.Model) -> Bounds:
    """An objective limit counts as a primal bound."""
    sign = 1 if model.getObjectiveSense() == "minimize" else -1
    values = sign * model.getPrimalbound(), sign * model.getDualbound()
    return Bounds(*(np.sign(value) * np.inf if model.isInfinity(abs(value)) else value for value in values))


def closed_weight(scip: int, share_of_focus: float = 0.0) -> float:
    """The share of the tree that is closed, if a node at depth d stands for 2^-d of it.

    Kilby, Slaney, Thiébaux and Walsh, "Estimating Search Tree Size".
    """
    lists, counts = (ctypes.c_int64 * 3)(), (ctypes.c_int64 * 3)()
    outputs = [ctypes.addressof(array) + 8 * k for array in (lists, counts) for k in range(3)]
    succeed(function("SCIPgetOpenNodesData", "i:ppppppp")(scip, *outputs))
    nodes = [
        node
        for at, n in zip(lists, counts, strict=True)
        if n
        for node in (ctypes.c_int64 * n).from_address(at)
    ]
    depth = function("SCIPnodeGetDepth", "i:p")
    focus = (1 - share_of_focus) * 0.5 ** function("SCIPgetDepth", "i:p")(scip)
    return max(1 - focus - sum(0.5 ** depth(node) for node in nodes), 0.0)


def restart(model: pyscipopt.Model) -> bool:
    """Ask for a restart after the present node, if SCIP would make one and then go on."""
    scip = scip_pointer(model)
    restarts = function("SCIPgetNRuns", "i:p")(scip) - 1
    is_allowed = all(
        not 0 <= model.getParam(n) <= restarts for n in ("presolving/maxrestarts", "limits/restarts")
    )
    obstacles = ("SCIPgetNActivePricers", "SCIPgetNActiveBenders", "SCIPisReoptEnabled", "SCIPisExact")
    if not is_allowed or any(function(name, "i:p")(scip) for name in obstacles):
        return False
    model.restartSolve()
    return True
