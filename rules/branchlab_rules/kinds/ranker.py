"""The `ranker` kind: a linear or quadratic function of features scaled to [0, 1] at each node."""

from collections.abc import Sequence
from typing import Literal, Self

import numpy as np
from pydantic import Field, model_validator

from branchlab_rules.features.catalogue import FeatureName
from branchlab_rules.features.scorer import Scorer
from branchlab_rules.features.table import new_table
from branchlab_rules.scip import api
from branchlab_rules.scip.compiler import EntryPoint
from branchlab_rules.scip.structs import Floats
from branchlab_rules.scoring import ScoredRule
from branchlab_rules.validation import key_error

_FEATURES_SHOWN = 12


class QuadraticForm(Scorer):
    weights: Floats
    interactions: Floats  # The upper triangle with its diagonal, row by row; or empty.


def quadratic_form(
    features: Sequence[str], weights: Sequence[float], interactions: Sequence[float]
) -> QuadraticForm:
    table = new_table(features, ["range"] * len(features))
    return QuadraticForm(score=_score, table=table, weights=weights, interactions=interactions)


class RankerRule(ScoredRule):
    kind: Literal["ranker"] = "ranker"
    features: list[FeatureName] = Field(min_length=1)
    weights: list[float]
    interactions: list[float] = []

    @model_validator(mode="after")
    def _sizes_agree(self) -> Self:
        size = len(self.features)
        if len(self.weights) != size:
            raise key_error("weights", f"{size} features need {size} weights, not {len(self.weights)}")
        if len(self.interactions) not in (0, pairs := size * (size + 1) // 2):
            raise key_error(
                "interactions", f"{size} features need none or {pairs}, not {len(self.interactions)}"
            )
        return self

    def scorer(self) -> Scorer:
        return quadratic_form(self.features, self.weights, self.interactions)

    def score_formula(self) -> str:
        order = np.argsort(-np.abs(self.weights), kind="stable")
        lines = [f"  {self.weights[k]:+10.4g} × {self.features[k]}" for k in order[:_FEATURES_SHOWN]]
        if others := len(order[_FEATURES_SHOWN:]) + len(self.interactions):
            lines.append(f"  and {others} further terms and interactions")
        return "\n".join([*lines, "  with each feature scaled to [0, 1] at the node"])


@EntryPoint
def _score(form: QuadraticForm, first: int, stop: int) -> int:
    values, weights, interactions = form.table.values, form.weights, form.interactions
    size = len(weights)
    for i in range(first, stop):
        # Σ_j x_j (w_j + Σ_{k ≥ j} q_jk x_k)
        total, start = 0.0, 0
        for j in range(size):
            factor = weights[j]
            if len(interactions) and values[i, j] != 0:
                for k in range(size - j):
                    factor += interactions[start + k] * values[i, j + k]
            total += values[i, j] * factor
            start += size - j
        form.scores[i] = total
    return api.OKAY
