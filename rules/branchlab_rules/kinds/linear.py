"""The `linear` kind: a weighted sum of transformed features.

With the `mean` transform it is equation 9 of Pétursson and Runarsson, "An Evolutionary Approach to
the Discovery of Hybrid Branching Rules for Mixed Integer Solvers". With `log` it is a product of powers.
"""

from typing import Literal

from pydantic import Field

from branchlab_rules.features.catalogue import FeatureName
from branchlab_rules.features.scorer import Scorer
from branchlab_rules.features.table import Transform, new_table
from branchlab_rules.scip import api
from branchlab_rules.scip.compiler import EntryPoint
from branchlab_rules.scip.structs import Floats
from branchlab_rules.scoring import ScoredRule
from branchlab_rules.validation import Document


class Term(Document):
    weight: float
    transform: Transform = "raw"


class WeightedSum(Scorer):
    weights: Floats


class LinearRule(ScoredRule):
    kind: Literal["linear"] = "linear"
    terms: dict[FeatureName, Term] = Field(min_length=1)

    def _terms_in_use(self) -> dict[str, Term]:
        # By name, so that the rounding of the sum does not depend on the order in the file.
        return {name: term for name, term in sorted(self.terms.items()) if term.weight}

    def scorer(self) -> Scorer:
        terms = self._terms_in_use()
        table = new_table(list(terms), [term.transform for term in terms.values()])
        return WeightedSum(score=_score, table=table, weights=[term.weight for term in terms.values()])

    def score_formula(self) -> str:
        shapes = {
            "raw": "{}",
            "log": "log|{}|",
            "mean": "{0} / (|{0}| + mean)",
            "range": "{} scaled to [0, 1]",
        }
        terms = sorted(self._terms_in_use().items(), key=lambda item: -abs(item[1].weight))
        lines = [f"  {term.weight:+10.4g} × {shapes[term.transform].format(name)}" for name, term in terms]
        return "\n".join(lines) or "  0"


@EntryPoint
def _score(scorer: WeightedSum, first: int, stop: int) -> int:
    values, weights = scorer.table.values, scorer.weights
    for i in range(first, stop):
        total = 0.0
        for k in range(len(weights)):
            total += weights[k] * values[i, k]
        scorer.scores[i] = total
    return api.OKAY
