"""The 72 features of Khalil et al. with quadratic scoring, for 10 candidates, on setcover-easy.

Targets: under 10% of the solve time, and at least 20 times as fast as NumPy.
"""

import sys
import time
from pathlib import Path

import numpy as np
import pyscipopt

from branchlab_rules import attach
from branchlab_rules.features.catalogue import KHALIL_FEATURES
from branchlab_rules.features.table import EVERYTHING, update_table
from branchlab_rules.kinds.ranker import RankerRule
from branchlab_rules.scip.statistics import branching_statistics

sys.path.insert(0, str(Path(__file__).parent.parent / "tests"))
import reference_features as reference
from rule_models import FIRST_SEED, ROOT_CUTS, bare, generated
from rule_watching import Lp, Watch, read_lp

INSTANCES = 3
NODES_AGAINST_NUMPY = 30
SIZE = len(KHALIL_FEATURES)
# Pseudocosts lead, so that the tree is like a learned rule's; every other term is computed all the same.
WEIGHTS = np.array([1.0 if name == "gain_product" else 1e-3 for name in KHALIL_FEATURES])
INTERACTIONS = np.random.default_rng(FIRST_SEED).normal(0, 1e-3, SIZE * (SIZE + 1) // 2)
RULE = RankerRule(
    features=list(KHALIL_FEATURES), weights=WEIGHTS.tolist(), interactions=INTERACTIONS.tolist(), shortlist=10
)


def share_of_solve(model: pyscipopt.Model) -> float:
    """Of the whole branching call, which also makes the shortlist and the children."""
    model.setParams(ROOT_CUTS)
    attach(model, RULE)
    model.optimize()
    return branching_statistics(model).seconds / model.getSolvingTime()


class Race:
    """Both versions at the same nodes. NumPy gets its matrix and its static features for free."""

    def __init__(self) -> None:
        self.root: Lp | None = None
        self.seconds: list[tuple[float, float]] = []

    def __call__(self, watch: Watch) -> None:
        lp, columns = read_lp(watch.model), watch.columns()
        self.root = self.root or lp
        static = [reference.khalil_static(self.root, j) for j in columns]
        scorer, count = watch.state.scorer, watch.node.count
        start = time.perf_counter()
        update_table(scorer.table, watch.node, 0, count, EVERYTHING)
        scorer.score(scorer, 0, count)
        middle = time.perf_counter()
        rows = [
            own | reference.khalil_search(lp.x[j], 1, 1, []) | reference.khalil_dynamic(lp, j, columns, own)
            for j, own in zip(columns, static, strict=True)
        ]
        scaled = reference.scaled_to_unit_range(np.array([list(row.values()) for row in rows]))
        reference.quadratic_scores(scaled, WEIGHTS, INTERACTIONS)
        self.seconds.append((middle - start, time.perf_counter() - middle))


def main() -> None:
    print(f"{'instance':10}{'share of solve':>15}{'compiled µs':>13}{'NumPy µs':>10}{'speed-up':>10}")
    for number in range(INSTANCES):
        share, race = share_of_solve(generated("setcover-easy", number)), Race()
        Watch(bare(generated("setcover-easy", number)), RULE).solve(after=race, nodes=NODES_AGAINST_NUMPY)
        compiled, plain = 1e6 * np.median(race.seconds, axis=0)
        print(f"{number:<10}{share:15.1%}{compiled:13.0f}{plain:10.0f}{plain / compiled:10.1f}")


if __name__ == "__main__":
    main()
