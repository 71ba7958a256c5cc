"""Checking a rule's reductions against a known solution. `scip.debug` says when a check applies."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import pyscipopt

from branchlab_rules.attachment import plugin_of
from branchlab_rules.errors import RuleError
from branchlab_rules.scip.debug import STEPS, DebugSolution
from branchlab_rules.simplex.tolerances import OBJECTIVE_ROUNDING, TIE


@dataclass(frozen=True)
class Cut:
    step: str
    node: int  # SCIP's number, within its run.

    def __str__(self) -> str:
        return f"{self.step} at node {self.node}"


class DebugWatch:
    """What the checks have found so far. It stays readable after the model is freed."""

    def __init__(self, state: DebugSolution) -> None:
        self._state = state

    @property
    def first_cut(self) -> Cut | None:
        """The first step that wrongly cut the point off."""
        state = self._state
        return Cut(STEPS[state.first_step], state.first_node) if state.is_cut else None

    @property
    def checked(self) -> int:
        """The steps that were taken while the point was at stake. With 0, the solve has shown nothing."""
        return int(self._state.checks.sum())

    @property
    def checked_by_step(self) -> dict[str, int]:
        return dict(zip(STEPS, self._state.checks.tolist(), strict=True))

    @property
    def nodes(self) -> int:
        """The calls of the rule at which SCIP's LP still held the point."""
        return self._state.nodes


def debug_solution(model: pyscipopt.Model, values: Mapping[str, float]) -> DebugWatch:
    """Check every closing, fixing and bound of the attached rule against a feasible point.

    Call it after `attach` and before `optimize`. `values` is by the name of a variable, and a variable
    that it leaves out is 0. The checks do not change the solve.
    """
    if model.getStage() != pyscipopt.SCIP_STAGE.PROBLEM:
        raise RuleError("give the debug solution before the solve starts, or after model.freeTransform()")
    state = DebugSolution(
        original=_by_index(model, values),
        tie_tolerance=TIE,
        rounding=OBJECTIVE_ROUNDING,
        checks=np.zeros(len(STEPS)),
    )
    if plugin := plugin_of(model):  # Without one, SCIP's own rule branches, and no step is ours.
        plugin.node.debug_solution = state
    return DebugWatch(state)


def _by_index(model: pyscipopt.Model, values: Mapping[str, float]) -> np.ndarray:
    variables = model.getVars()
    counts = Counter(variable.name for variable in variables)
    for name, value in values.items():
        if counts[name] != 1:
            raise RuleError(f"debug solution: the model has {counts[name]} variables named '{name}'")
        if not np.isfinite(value):
            raise RuleError(f"debug solution: '{name}' is {value}")
    original = np.full(max((variable.getIndex() for variable in variables), default=0) + 1, np.nan)
    for variable in variables:
        original[variable.getIndex()] = values.get(variable.name, 0.0)
    return original
