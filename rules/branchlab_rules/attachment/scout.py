"""Trying a stage on a copy of the model, for a limited amount of work. `guard.py` says why.

A scout only advises. Nothing that it proves is used, and SCIP checks the solution that it leaves behind.
"""

import contextlib
import functools
from collections.abc import Callable, Collection, Iterator

import numpy as np
import pyscipopt

from branchlab_rules.attachment.guard import Budget, Report
from branchlab_rules.attachment.work import BETWEEN_NODES, IN_CUT_ROUNDS, WorkAlarm, work_done
from branchlab_rules.scip.copying import copy_original, offer_best_solution
from branchlab_rules.scip.hooks import raising_hook_errors
from branchlab_rules.scip.library import function, scip_pointer, succeed
from branchlab_rules.scip.parameters import defaults
from branchlab_rules.scip.plugin import Plugin
from branchlab_rules.scip.progress import bounds_of
from branchlab_rules.settings import is_steering

Equip = Callable[[pyscipopt.Model], Plugin | None]  # Puts the stage into a model.

_FINISHED = ("optimal", "infeasible", "unbounded", "inforunbd", "gaplimit")
_INHERITED = ("numerics/", "randomization/", "misc/allow", "limits/gap", "limits/absgap", "limits/memory")
_STEP = 0.01  # Of work, between two looks at the scout's bounds.


def send_scout(
    model: pyscipopt.Model, of_rule: Collection[str], equip: Equip, budget: Budget
) -> Report | None:
    """`of_rule` names the parameters of `model` that the present stage has set."""
    with _new_model() as copy:
        if (copies := copy_original(scip_pointer(model), copy)) is None:
            return None
        _inherit(copy, model, of_rule)
        plugin = equip(copy)
        # Heuristics that solve a sub-problem do work that is not counted.
        succeed(function("SCIPsetSubscipsOff", "i:pi")(scip_pointer(copy), True))
        must_stop = functools.partial(function("SCIPisStopped", "i:p"), scip_pointer(model))
        with raising_hook_errors():  # Such as that of a signal handler, which is the caller's to see.
            try:
                report = _solve(copy, plugin, budget, must_stop)
            except Exception:  # SCIP's errors have no class. One in a copy must not end the real solve.
                return None
        if report.bounds.primal < bounds_of(model).primal:
            offer_best_solution(copy, scip_pointer(model), copies)
        return report


@contextlib.contextmanager
def _new_model() -> Iterator[pyscipopt.Model]:
    model = pyscipopt.Model()
    try:
        model.hideOutput()
        model.freeProb()
        yield model
    finally:
        model.free()


def _inherit(copy: pyscipopt.Model, model: pyscipopt.Model, of_rule: Collection[str]) -> None:
    """What the next stage would start from: the caller's settings, the time left and the incumbent."""
    for name, value in model.getParams().items():
        is_callers = name not in of_rule and value != defaults().get(name, value)
        if is_callers and (is_steering(name) or name.startswith(_INHERITED)):
            copy.setParam(name, value)
    seconds = max(model.getParam("limits/time") - model.getSolvingTime(), 0.0)
    copy.setParams({"limits/time": seconds, "misc/catchctrlc": False})
    if bounds_of(model).primal < np.inf:
        copy.setObjlimit(model.getPrimalbound())


def _solve(
    copy: pyscipopt.Model, plugin: Plugin | None, budget: Budget, must_stop: Callable[[], bool]
) -> Report:
    scip, node = scip_pointer(copy), plugin.node if plugin else None

    def ring(work: float, _: float | None) -> float:
        if work >= budget(bounds_of(copy)) or must_stop():
            copy.interruptSolve()
        return work + _STEP

    alarm = WorkAlarm(scip, ring, BETWEEN_NODES | IN_CUT_ROUNDS)
    alarm.include()
    alarm.set(node, _STEP)
    copy.optimize()  # With the lock: after any `redirectOutput`, SCIP's errors go through Python.
    has_searched = copy.getStage() >= pyscipopt.SCIP_STAGE.SOLVING
    return Report(
        bounds_of(copy), work_done(scip, node) if has_searched else 0.0, copy.getStatus() in _FINISHED
    )
