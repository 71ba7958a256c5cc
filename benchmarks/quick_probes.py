"""Quick and deep probes against SCIP's strong branching: the same candidates, at the root of an instance."""

import sys
import time
from pathlib import Path

import numpy as np

from branchlab_rules.scip.node import Node

sys.path.insert(0, str(Path(__file__).parent.parent / "tests"))
from rule_models import ROOT_CUTS, generated
from rule_watching import Watch

SETS = ("setcover-easy", "cauctions-easy", "indset-easy", "facilities-easy", "mkp-set4")
EFFORT = {"candidates": 8, "lookahead": 8, "iterations": 400}
MOST_FRACTIONAL = {"kind": "linear", "terms": {"fractionality": {"weight": 1.0}}}
QUICK = MOST_FRACTIONAL | {"quick_probing": EFFORT | {"fixings": 16}}
SCIPS = MOST_FRACTIONAL | {"strong_branching": EFFORT | {"reliability": 1000, "fix_variables": False}}
DEEP = {
    "kind": "deep",
    "probing": {"candidates": 8, "lookahead": 8, "fixings": 16, "pivots": 1000, "share": 1e6},
    "subtrees": {"size": 0},
}


def keep_most_fractional(node: Node) -> None:
    """So that every rule has the same eight to probe."""
    order = np.argsort(-node.distances[: node.count].min(axis=1), kind="stable")[: EFFORT["candidates"]]
    node.count = len(order)
    for column in (node.variables, node.values, node.distances):
        column[: node.count] = column[order]


def first_probes(set_name: str, rule: dict[str, object]) -> tuple[float, np.ndarray]:
    """Milliseconds, and the children's gains up to the cutoff."""
    model, seen = generated(set_name), {}
    model.setParams(ROOT_CUTS)

    def before(watch: Watch) -> None:
        if "gap" not in seen:
            keep_most_fractional(watch.node)
        seen.setdefault("gap", model.getCutoffbound() - watch.node.objective)
        seen.setdefault("began", time.process_time())

    def after(watch: Watch) -> None:
        seen.setdefault("seconds", time.process_time() - seen["began"])
        seen.setdefault("gains", watch.node.gains[watch.probed()].clip(max=seen["gap"]).ravel())
        model.interruptSolve()

    Watch(model, rule).solve(before, after)
    return 1e3 * seen["seconds"], seen["gains"]


def main() -> None:
    print(f"{'':18}{'SCIP ms':>9}{'quick ms':>10}{'error':>7}{'deep ms':>10}{'error':>7}")
    for set_name in SETS:
        theirs, true_gains = first_probes(set_name, SCIPS)
        row = f"{set_name:18}{theirs:9.1f}"
        for ours, gains in (first_probes(set_name, rule) for rule in (QUICK, DEEP)):
            row += f"{ours:10.1f}{np.abs(gains - true_gains).sum() / true_gains.sum():7.1%}"
        print(row)


if __name__ == "__main__":
    main()
