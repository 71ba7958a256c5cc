"""A solver of its own for the original model of a solve that is under way."""

import contextlib
import ctypes
from collections.abc import Iterator

import pyscipopt

from branchlab_rules.scip.library import function, function_with_gil, scip_pointer, succeed


def copy_original(scip: int, target: pyscipopt.Model) -> dict[int, int] | None:
    """Returns the copy of each variable, or None if only the caller's own plugins know the whole model."""
    if function("SCIPgetNActivePricers", "i:p")(scip) or function("SCIPgetNActiveBenders", "i:p")(scip):
        return None
    copy, is_whole, originals = scip_pointer(target), ctypes.c_uint(), _original_variables(scip)
    with _hash_map(scip, len(originals)) as variables, _hash_map(scip, len(originals)) as constraints:
        maps = scip, copy, variables, constraints
        succeed(function_with_gil("SCIPcopyOrigProb", "i:pppps")(*maps, b"copy"))
        succeed(function_with_gil("SCIPcopyOrigVars", "i:ppppppi")(*maps, 0, 0, 0))
        succeed(function_with_gil("SCIPcopyOrigConss", "i:ppppip")(*maps, False, ctypes.addressof(is_whole)))
        copies = {v: function("SCIPhashmapGetImage", "p:pp")(variables, v) for v in originals}
    function("SCIPsetSubscipDepth", "v:pi")(copy, 0)  # Some plugins do less in a sub-problem.
    return copies if is_whole else None


def offer_best_solution(source: pyscipopt.Model, scip: int, copies: dict[int, int]) -> None:
    """From the copy to the original solver, which checks it."""
    copy, solution, is_stored = scip_pointer(source), ctypes.c_int64(), ctypes.c_uint()
    if not (best := function("SCIPgetBestSol", "p:p")(copy)):
        return
    value_of, set_value = function("SCIPgetSolVal", "d:ppp"), function("SCIPsetSolVal", "i:pppd")
    succeed(function("SCIPcreateOrigSol", "i:ppp")(scip, ctypes.addressof(solution), 0))
    for variable, its_copy in copies.items():
        succeed(set_value(scip, solution.value, variable, value_of(copy, best, its_copy)))
    every_check = False, False, True, True, True
    offer = function_with_gil("SCIPtrySolFree", "i:ppiiiiip")
    succeed(offer(scip, ctypes.addressof(solution), *every_check, ctypes.addressof(is_stored)))


def _original_variables(scip: int) -> list[int]:
    count = function("SCIPgetNOrigVars", "i:p")(scip)
    return list((ctypes.c_int64 * count).from_address(function("SCIPgetOrigVars", "p:p")(scip)))


@contextlib.contextmanager
def _hash_map(scip: int, size: int) -> Iterator[int]:
    table, memory = ctypes.c_int64(), function("SCIPblkmem", "p:p")(scip)
    succeed(function("SCIPhashmapCreate", "i:ppi")(ctypes.addressof(table), memory, size))
    try:
        yield table.value
    finally:
        function("SCIPhashmapFree", "v:p")(ctypes.addressof(table))
