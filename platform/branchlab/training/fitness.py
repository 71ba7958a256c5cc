"""Deterministic costs of solves, so that a busy cluster cannot bend what is learned."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np
from pydantic import Field

from branchlab.solving.cost_limit import CostLimit, Prices, priced
from branchlab.solving.trial import FAILED, Result
from branchlab_rules.validation import Document

Measure = Literal["work", "nodes", "iterations", "gap"]
_SHIFTS = {"work": 100.0, "nodes": 10.0, "iterations": 100.0, "gap": 1e-4}
_UNSOLVED_PENALTY = 2.0


class WorkWeights(Document):
    """What each counter costs, in simplex iterations."""

    node: float = Field(default=8.0, ge=0)
    strong_iteration: float = Field(default=0.5, ge=0)
    strong_call: float = Field(default=20.0, ge=0)
    tableau_row: float = Field(default=0.15, ge=0)
    quick_iteration: float = Field(default=1.0, ge=0)
    cut: float = Field(default=0.0, ge=0)


@dataclass(frozen=True)
class Fitness:
    measure: Measure = "work"
    aggregate: Literal["geometric", "sum"] = "geometric"
    cap: float = 4.0  # A solve counts as at most this multiple of the reference's cost.
    weights: WorkWeights = WorkWeights()

    def _prices(self) -> Prices:
        if self.measure == "nodes":
            return (("nodes", 1),)
        if self.measure == "iterations":
            return ("lp_iterations", 1), ("strong_iterations", 1)
        return ("lp_iterations", 1), *((f"{name}s", weight) for name, weight in self.weights)

    def cost(self, result: Result) -> float:
        if self.measure == "gap":
            return 0.0 if result.solved else 1.0 if result.gap is None else min(result.gap, 1.0)
        return priced(self._prices(), vars(result))

    def limit(self, reference: Result) -> CostLimit | None:
        """Beyond it, a solve's rating no longer changes. It counts cost, as nodes differ widely in theirs."""
        if self.measure == "gap":
            return None
        return CostLimit(self._prices(), self.cap * (self.cost(reference) + _SHIFTS[self.measure]))

    def penalised(self, result: Result, reference: Result) -> float:
        """A solve that reached the limit costs that, finished or not. One that broke off costs more."""
        failed, cost = result.status in FAILED or not result.solution_valid, self.cost(result)
        if (limit := self.limit(reference)) is None:
            return _UNSOLVED_PENALTY if failed else cost
        if failed or not (result.solved or cost >= limit.most):
            return _UNSOLVED_PENALTY * limit.most
        return min(cost, limit.most)

    def relative(self, results: Sequence[Result], references: Sequence[Result]) -> float:
        """Over some instances; 1 is the cost of the reference solves."""
        shift = _SHIFTS[self.measure]
        costs = np.array([self.penalised(*pair) for pair in zip(results, references, strict=True)])
        usual = np.array([self.cost(reference) for reference in references])
        if self.aggregate == "sum":
            return float((costs.sum() + shift) / (usual.sum() + shift))
        return float(np.exp(np.mean(np.log((costs + shift) / (usual + shift)))))
