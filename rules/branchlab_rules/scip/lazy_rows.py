"""Keeping constraints out of the first LP. SCIP adds a row when it is violated, and drops it when slack.

Only SCIP's transformed copy changes, and it still checks every solution against all constraints.
"""

import ctypes
from collections.abc import Callable

import pyscipopt

from branchlab_rules.scip.hooks import Hook
from branchlab_rules.scip.library import event_handler, function, succeed

_NODE_FOCUSED = pyscipopt.SCIP_EVENTTYPE.NODEFOCUSED

Choose = Callable[[list[int]], list[int]]  # Of the constraints that presolving left, those to keep out.


class LazyRows:
    """For the constraints of one handler."""

    def __init__(self, scip: int, handler: str, choose: Choose) -> None:
        self._scip, self._handler, self._choose, self._is_active = scip, handler, choose, False
        self._hooks = Hook(self._start_run, 2), Hook(self._root_is_focused, 2)
        self._flags_before: dict[int, tuple[bool, bool]] = {}  # Initial and removable, by constraint.

    def include(self) -> None:
        start, focused = self._hooks
        handler = event_handler(self._scip, f"branchlab-lazy-{self._handler}".encode(), focused.address)
        succeed(function("SCIPsetEventhdlrInitsol", "i:ppp")(self._scip, handler, start.address))

    def activate(self, is_active: bool, in_mid_solve: bool) -> None:
        """Switched off in mid-solve, it gives the rows back to the LP."""
        self._is_active = is_active
        if in_mid_solve and not is_active:
            for constraint in self._constraints() if self._flags_before else []:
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
        for constraint in self._choose(self._constraints()) if self._is_active else []:
            if _comes_back_when_violated(constraint):
                self._flags_before.setdefault(constraint, (is_initial(constraint), is_removable(constraint)))
                _set_flags(scip, constraint, initial=False, removable=True)

    def _constraints(self) -> list[int]:
        handler = function("SCIPfindConshdlr", "p:ps")(self._scip, self._handler.encode())
        if not handler or not (count := function("SCIPconshdlrGetNActiveConss", "i:p")(handler)):
            return []
        return list((ctypes.c_int64 * count).from_address(function("SCIPconshdlrGetConss", "p:p")(handler)))


def is_bounded_without_rows(scip: int) -> bool:
    """Whether the variables' bounds alone keep the objective finite, so that any row can be left out."""
    return not function("SCIPisHugeValue", "i:pd")(scip, -function("SCIPgetGlobalPseudoObjval", "d:p")(scip))


def _set_flags(scip: int, constraint: int, initial: bool, removable: bool) -> None:
    succeed(function("SCIPsetConsInitial", "i:ppi")(scip, constraint, initial))
    succeed(function("SCIPsetConsRemovable", "i:ppi")(scip, constraint, removable))


def _comes_back_when_violated(constraint: int) -> bool:
    flags = ("Separated", "Enforced", "Checked")
    return all(function(f"SCIPconsIs{flag}", "i:p")(constraint) for flag in flags)
