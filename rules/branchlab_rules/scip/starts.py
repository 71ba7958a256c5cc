"""Noticing the caller's partial start, which SCIP completes in a copy of itself just before it presolves."""

import ctypes
from collections.abc import Callable

import pyscipopt

from branchlab_rules.scip.hooks import Hook
from branchlab_rules.scip.library import function, succeed

_NAME, _FIRST = b"branchlab-starts", 100_000_000


def is_partial_start_waiting(scip: int) -> bool:
    """SCIP has a list of them once it was given one."""
    is_presolving = function("SCIPgetStage", "i:p")(scip) == pyscipopt.SCIP_STAGE.PRESOLVING
    return is_presolving and bool(function("SCIPgetPartialSols", "p:p")(scip))


class StartWatch:
    """A heuristic that finds nothing. No other plugin runs before the completion and may ask for the list."""

    def __init__(self, scip: int, on_partial_start: Callable[[], None]) -> None:
        self._scip, self._on_partial_start = scip, on_partial_start
        self._hook = Hook(self._run)

    def _run(self) -> None:
        if is_partial_start_waiting(self._scip):
            self._on_partial_start()

    def include(self) -> None:
        if not function("SCIPfindHeur", "p:ps")(self._scip, _NAME):
            heuristic, include = ctypes.c_int64(), function("SCIPincludeHeurBasic", "i:ppssiiiiiiipp")
            identity = ctypes.addressof(heuristic), _NAME, b"watches for a partial start", ord("-")
            schedule = _FIRST, 0, 0, 0, pyscipopt.SCIP_HEURTIMING.BEFOREPRESOL
            succeed(include(self._scip, *identity, *schedule, False, self._hook.address, 0))
