"""Completing values of the integer variables to a solution, by one LP."""

import ctypes
from collections.abc import Callable, Sequence

import numpy as np
import pyscipopt
from numpy.typing import NDArray

from branchlab_rules.scip import api
from branchlab_rules.scip.hooks import Hook
from branchlab_rules.scip.library import (
    function,
    function_with_gil,
    include_root_heuristic,
    succeed,
    try_solution,
)
from branchlab_rules.scip.names import variables_of

_NAME = b"branchlab-hints"
_LEAST_ITERATIONS = 1000


class RootHeuristic:
    """Calls `run` before SCIP's own heuristics, each time that the cut rounds of a root are over."""

    def __init__(self, scip: int, run: Callable[[], None]) -> None:
        self._scip, self._run = scip, run
        self._hook = Hook(self._execute)

    def include(self) -> None:
        purpose, timing = b"completes past solutions", pyscipopt.SCIP_HEURTIMING.AFTERLPLOOP
        include_root_heuristic(self._scip, _NAME, purpose, "h", timing, self._hook.address)

    def _execute(self) -> None:
        scip = self._scip
        is_solved = function("SCIPhasCurrentNodeLP", "i:p")(scip) and _lp_is_optimal(scip)
        if is_solved and not function("SCIPisExact", "i:p")(scip):
            self._run()

    def offer(self, variables: Sequence[int], values: NDArray[np.float64]) -> bool:
        """Whether SCIP, which checks the solution against the whole model, has kept it."""
        scip, has_failed = self._scip, ctypes.c_uint()
        if function("SCIPisStopped", "i:p")(scip):
            return False
        iterations = min(max(function("SCIPgetNRootLPIterations", "l:p")(scip), _LEAST_ITERATIONS), 2**30)
        succeed(function_with_gil("SCIPstartDive", "i:p")(scip))
        try:
            _fix_in_dive(scip, variables, values)
            solve = function_with_gil("SCIPsolveDiveLP", "i:pipp")
            succeed(solve(scip, iterations, ctypes.addressof(has_failed), 0))
            return not has_failed.value and _lp_is_optimal(scip) and self._try_lp_solution()
        finally:
            succeed(function_with_gil("SCIPendDive", "i:p")(scip))

    def _try_lp_solution(self) -> bool:
        scip, solution = self._scip, ctypes.c_int64()
        heuristic = function("SCIPfindHeur", "p:ps")(scip, _NAME)
        succeed(function("SCIPcreateLPSol", "i:ppp")(scip, ctypes.addressof(solution), heuristic))
        return try_solution(scip, solution)


def integer_columns(scip: int) -> list[int]:
    """The integer variables of the LP."""
    is_integral, is_in_lp = function("SCIPvarIsIntegral", "i:p"), function("SCIPvarIsInLP", "i:p")
    return [v for v in variables_of(scip, "Vars") if is_integral(v) and is_in_lp(v)]


def lp_values(variables: Sequence[int]) -> NDArray[np.float64]:
    return np.array(list(map(function("SCIPvarGetLPSol", "d:p"), variables)))


def _lp_is_optimal(scip: int) -> bool:
    return bool(function("SCIPgetLPSolstat", "i:p")(scip) == api.LP_OPTIMAL)


def _fix_in_dive(scip: int, variables: Sequence[int], values: NDArray[np.float64]) -> None:
    """Each at the nearest value that its bounds allow. The dive forgets this when it ends."""
    lower, upper = (list(map(function(f"SCIPvarGet{end}Local", "d:p"), variables)) for end in ("Lb", "Ub"))
    raise_lower, drop_upper = (function(f"SCIPchgVar{end}Dive", "i:ppd") for end in ("Lb", "Ub"))
    for variable, value in zip(variables, np.clip(values.round(), lower, upper).tolist(), strict=True):
        succeed(raise_lower(scip, variable, value))
        succeed(drop_upper(scip, variable, value))
