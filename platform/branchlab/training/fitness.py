"""Deterministic costs of solves, so that a busy cluster cannot bend what is learned."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np
from pydantic import Field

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


@dataclass(frozen=True)
class Fitness:
    measure: Measure = "work"
    aggregate: Literal["geometric", "sum"] = "geometric"
    cap: float = 4.0  # A solve counts as at most this multiple of the reference's cost.
    weights: WorkWeights = WorkWeights()

    def cost(self, result: Result) -> float:
        if self.measure == "gap":
            return 0.0 if result.solved else 1.0 if result.gap is None else min(result.gap, 1.0)
        if self.measure == "nodes":
            return result.nodes
        if self.measure == "iterations":
            return result.lp_iterations + result.strong_iterations
        weights = self.weights
        strong = (
            weights.strong_iteration * result.strong_iterations + weights.strong_call * result.strong_calls
        )
        return (
            result.lp_iterations
            + weights.node * result.nodes
            + weights.tableau_row * result.tableau_rows
            + weights.quick_iteration * result.quick_iterations
            + strong
        )

    def penalised(self, result: Result, reference: Result) -> float:
        """A failed or capped solve costs the same however far it got, and more than any finished one."""
        failed = result.status in FAILED or not result.solution_valid
        if self.measure == "gap":
            return _UNSOLVED_PENALTY if failed else self.cost(result)
        ceiling = self.cap * (self.cost(reference) + _SHIFTS[self.measure])
        return (
            min(self.cost(result), ceiling) if result.solved and not failed else _UNSOLVED_PENALTY * ceiling
        )

    def relative(self, results: Sequence[Result], references: Sequence[Result]) -> float:
        """Over some instances; 1 is the cost of the reference solves."""
        shift = _SHIFTS[self.measure]
        costs = np.array([self.penalised(*pair) for pair in zip(results, references, strict=True)])
        usual = np.array([self.cost(reference) for reference in references])
        if self.aggregate == "sum":
            return float((costs.sum() + shift) / (usual.sum() + shift))
        return float(np.exp(np.mean(np.log((costs + shift) / (usual + shift)))))
