"""CVXPY: `problem.solve(solver=BRANCHLAB("rule.json"))`."""

import inspect
from typing import Any

import pyscipopt
from cvxpy import settings
from cvxpy.reductions.flip_objective import FlipObjective
from cvxpy.reductions.solvers.conic_solvers.scip_conif import SCIP
from cvxpy.reductions.solvers.solving_chain import SolvingChain

from branchlab_rules.attachment import SolveRecord, attach_named, name_of
from branchlab_rules.loading import RuleSource, load_rule
from branchlab_rules.solvers.saving import Folder, save_model

_CONSTANT = "branchlab_constant"


class BRANCHLAB(SCIP):
    """CVXPY's `SCIP`, and all of its options, with a rule. `save_to` is a folder for the models.

    `record` is that of the last solve, or None if its model had no integers.
    """

    def __init__(
        self, rule: RuleSource = "default", *, save_to: Folder | None = None, allow_code: bool = False
    ) -> None:
        super().__init__()
        self.rule, self.save_to = load_rule(rule, allow_code=allow_code), save_to
        self._rule_name = name_of(rule)
        self.record: SolveRecord | None = None

    def name(self) -> str:
        return "BRANCHLAB"

    def apply(self, problem: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        data, inverse_data = super().apply(problem)
        data[_CONSTANT] = float(inverse_data[settings.OFFSET])
        return data, inverse_data

    def _set_params(
        self, model: pyscipopt.Model, verbose: bool, options: dict[str, Any], data: dict[str, Any], dims: Any
    ) -> None:
        passed = {*options, *options.get("scip_params", ())} - {"scip_params"}
        super()._set_params(model, verbose, options, data, dims)
        if self.save_to is not None:
            save_model(model, self.save_to, constant=data[_CONSTANT], flip=_was_maximisation())
        # Without integers there is nothing to choose, and a rule's settings could spoil the duals.
        has_integers = data[settings.BOOL_IDX] or data[settings.INT_IDX]
        self.record = attach_named(model, self.rule, self._rule_name, passed) if has_integers else None


def _was_maximisation() -> bool:
    """CVXPY hands a solver min -f for max f. Only the chain of reductions that is calling us knows."""
    frame = inspect.currentframe()
    while frame:
        if frame.f_code is SolvingChain.solve_via_data.__code__:
            return any(isinstance(step, FlipObjective) for step in frame.f_locals["self"].reductions)
        frame = frame.f_back
    return False
