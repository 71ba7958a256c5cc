"""What DASH's decisions cost, as a share of the solve time. Target: under 2%.

Both clusters hold `scip:pscost`, so the tree is that rule's, and all further branching time is switching.
"""

import sys
from pathlib import Path

from branchlab_rules import attach
from branchlab_rules.features.subproblem import SUBPROBLEM_FEATURES
from branchlab_rules.loading import RuleSource
from branchlab_rules.scip.statistics import branching_statistics

sys.path.insert(0, str(Path(__file__).parent.parent / "tests"))
from rule_models import ROOT_CUTS, generated

SETS = ("setcover-easy", "cauctions-easy", "mkp-set1", "gap-easy")
NODE_LIMIT = 3000
SWITCH = {
    "kind": "switch",
    "portfolio": {"pscost": {"kind": "scip", "name": "pscost"}},
    "ranges": {name: [0.0, 1.0] for name in SUBPROBLEM_FEATURES},
    "clusters": [{"centre": [end] * len(SUBPROBLEM_FEATURES), "heuristic": "pscost"} for end in (-1.0, 1.0)],
}


def solve(set_name: str, rule: RuleSource) -> tuple[int, float, float]:
    """Nodes, seconds of branching, and seconds in all."""
    model = generated(set_name)
    model.setParams({**ROOT_CUTS, "limits/nodes": NODE_LIMIT})
    attach(model, rule)
    model.optimize()
    return model.getNTotalNodes(), branching_statistics(model).seconds, model.getSolvingTime()


def main() -> None:
    print(f"{'model':16}{'nodes':>7}{'plain':>7}{'solve s':>9}{'switching ms':>14}{'share':>8}")
    for set_name in SETS:
        plain_nodes, plain, _ = solve(set_name, "scip:pscost")
        nodes, branching, total = solve(set_name, SWITCH)
        extra = branching - plain
        print(f"{set_name:16}{nodes:7}{plain_nodes:7}{total:9.2f}{1e3 * extra:14.1f}{extra / total:8.2%}")


if __name__ == "__main__":
    main()
