"""Variable bounds such as x <= 10 y. They are often most of a model's rows, and few of them are tight."""

import ctypes

import pyscipopt

from branchlab_rules.scip.hooks import Hook
from branchlab_rules.scip.library import function, include_event_handler, succeed
from branchlab_rules.scip.plugin_times import plugins

_HANDLER = "varbound"  # Presolving hands such linear constraints to it.
_NAME, _NODE_FOCUSED = b"branchlab-lazy-bounds", pyscipopt.SCIP_EVENTTYPE.NODEFOCUSED


def variable_bound_share(scip: int) -> float:
    """Of the constraints that presolving left."""
    count = function("SCIPconshdlrGetStartNActiveConss", "i:p")
    counts = {name: count(handler) for name, handler in plugins(scip, "Conshdlr")}
    return counts.get(_HANDLER, 0) / max(sum(counts.values()), 1)


class LazyBounds:
    """Keeps them out of the first LP. SCIP then adds a row when it is violated, and drops it when slack.

    Only SCIP's transformed copy changes, and it still checks every solution against all constraints.
    """

    def __init__(self, scip: int) -> None:
        self.is_active = False
        self._hooks = start, focused = Hook(self._start_run, 2), Hook(_root_is_focused, 2)
        handler = include_event_handler(scip, _NAME, focused.address)
        succeed(function("SCIPsetEventhdlrInitsol", "i:ppp")(scip, handler, start.address))

    def _start_run(self, scip: int, handler: int) -> None:
        """SCIP refuses the change from the end of presolving until it turns to the root."""
        if self.is_active:
            succeed(function("SCIPcatchEvent", "i:plppp")(scip, _NODE_FOCUSED, handler, 0, 0))


def _root_is_focused(scip: int, handler: int) -> None:
    succeed(function("SCIPdropEvent", "i:plppi")(scip, _NODE_FOCUSED, handler, 0, -1))
    _make_lazy(scip)


def _make_lazy(scip: int) -> None:
    handler = function("SCIPfindConshdlr", "p:ps")(scip, _HANDLER.encode())
    if not handler or not (count := function("SCIPconshdlrGetNActiveConss", "i:p")(handler)):
        return
    active = (ctypes.c_int64 * count).from_address(function("SCIPconshdlrGetConss", "p:p")(handler))
    for constraint in list(active):
        if _comes_back_when_violated(constraint) and _has_bounded_variables(scip, constraint):
            succeed(function("SCIPsetConsInitial", "i:ppi")(scip, constraint, False))
            succeed(function("SCIPsetConsRemovable", "i:ppi")(scip, constraint, True))


def _comes_back_when_violated(constraint: int) -> bool:
    flags = ("Separated", "Enforced", "Checked")
    return all(function(f"SCIPconsIs{flag}", "i:p")(constraint) for flag in flags)


def _has_bounded_variables(scip: int, constraint: int) -> bool:
    """Or the LP could be unbounded without the row."""
    infinity = function("SCIPinfinity", "d:p")(scip)
    variables = (function(f"SCIPget{role}Varbound", "p:pp")(scip, constraint) for role in ("Var", "Vbdvar"))
    return all(
        abs(function(f"SCIPvarGet{end}Global", "d:p")(variable)) < infinity
        for variable in variables
        for end in ("Lb", "Ub")
    )
