"""Noticing the caller's partial start, which SCIP completes in a copy of itself just before it presolves."""

from collections.abc import Callable

import pyscipopt

from branchlab_rules.scip.hooks import Hook
from branchlab_rules.scip.library import function, include_root_heuristic

_NAME = b"branchlab-starts"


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
        purpose, timing = b"watches for a partial start", pyscipopt.SCIP_HEURTIMING.BEFOREPRESOL
        include_root_heuristic(self._scip, _NAME, purpose, "-", timing, self._hook.address)
