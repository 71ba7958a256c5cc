"""Variable bounds such as x <= 10 y. They are often most of a model's rows, and few of them are tight."""

import ctypes

import pyscipopt

from branchlab_rules.scip.hooks import Hook
from branchlab_rules.scip.library import event_handler, function, succeed
from branchlab_rules.scip.plugin_times import plugins

_HANDLER = "varbound"  # Presolving hands such linear constraints to it.
_FEW_VALUES, _HUGE_BOUND = 100, 1e6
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
        self._scip, self._is_active = scip, False
        self._hooks = Hook(self._start_run, 2), Hook(self._root_is_focused, 2)
        self._flags_before: dict[int, tuple[bool, bool]] = {}  # Initial and removable, by constraint.

    def include(self) -> None:
        start, focused = self._hooks
        handler = event_handler(self._scip, _NAME, focused.address)
        succeed(function("SCIPsetEventhdlrInitsol", "i:ppp")(self._scip, handler, start.address))

    def activate(self, is_active: bool, in_mid_solve: bool) -> None:
        """Switched off in mid-solve, it gives the rows back to the LP."""
        self._is_active = is_active
        if in_mid_solve and not is_active:
            for constraint in _variable_bounds(self._scip) if self._flags_before else []:
                if constraint in self._flags_before:
                    _set_flags(self._scip, constraint, *self._flags_before[constraint])
        if not (in_mid_solve and is_active):
            self._flags_before = {}

    def _start_run(self, scip: int, handler: int) -> None:
        """SCIP refuses the change from the end of presolving until it turns to the root."""
        if self._is_active:
            succeed(function("SCIPcatchEvent", "i:plppp")(scip, _NODE_FOCUSED, handler, 0, 0))

    def _root_is_focused(self, scip: int, handler: int) -> None:
        succeed(function("SCIPdropEvent", "i:plppi")(scip, _NODE_FOCUSED, handler, 0, -1))
        is_initial, is_removable = (function(f"SCIPconsIs{flag}", "i:p") for flag in ("Initial", "Removable"))
        for constraint in _variable_bounds(scip) if self._is_active else []:
            if _comes_back_when_violated(constraint) and _has_bounded_variables(scip, constraint):
                self._flags_before.setdefault(constraint, (is_initial(constraint), is_removable(constraint)))
                _set_flags(scip, constraint, initial=False, removable=True)


def _variable_bounds(scip: int) -> list[int]:
    handler = function("SCIPfindConshdlr", "p:ps")(scip, _HANDLER.encode())
    if not handler or not (count := function("SCIPconshdlrGetNActiveConss", "i:p")(handler)):
        return []
    return list((ctypes.c_int64 * count).from_address(function("SCIPconshdlrGetConss", "p:p")(handler)))


def _set_flags(scip: int, constraint: int, initial: bool, removable: bool) -> None:
    succeed(function("SCIPsetConsInitial", "i:ppi")(scip, constraint, initial))
    succeed(function("SCIPsetConsRemovable", "i:ppi")(scip, constraint, removable))


def _comes_back_when_violated(constraint: int) -> bool:
    flags = ("Separated", "Enforced", "Checked")
    return all(function(f"SCIPconsIs{flag}", "i:p")(constraint) for flag in flags)


def _has_bounded_variables(scip: int, constraint: int) -> bool:
    """Whether the LP is still of use without the row. SCIP may branch before it adds the row back.

    Huge bounds are as bad as none. So is a bounding variable with many values, as branching on it never ends
    in the few cases that the row stands for.
    """
    bounded, bounding = (
        function(f"SCIPget{role}Varbound", "p:pp")(scip, constraint) for role in ("Var", "Vbdvar")
    )
    lower, upper = (function(f"SCIPvarGet{end}Global", "d:p") for end in ("Lb", "Ub"))
    has_few_values = (
        function("SCIPvarIsIntegral", "i:p")(bounding) and upper(bounding) - lower(bounding) < _FEW_VALUES
    )
    return bool(has_few_values) and max(-lower(bounded), upper(bounded)) < _HUGE_BOUND
