"""Time per branching call: compiled rules against SCIP's C code and a PySCIPOpt callback."""

import sys
from collections.abc import Callable
from pathlib import Path

import pyscipopt

from branchlab_rules import attach, load_rule
from branchlab_rules.loading import RuleSource
from branchlab_rules.scip.statistics import branching_statistics

sys.path.insert(0, str(Path(__file__).parent.parent / "tests"))
from reference_rules import include_pseudocost_product
from rule_models import bare, generated

# A rule's set-up, once a run, counts as branching time; the small tree shows what that adds.
NODES = {"mkp-set4": 5000, "setcover-easy": 600, "mkp-set1": 3000}
REPEATS = 2
OWN_RULE = {
    "kind": "python",
    "file": "own.py",
    "source": "def score(gain_down, gain_up):\n    return max(gain_down, 1e-6) * max(gain_up, 1e-6)\n",
    "function": "score",
    "features": ["gain_down", "gain_up"],
}
Setup = Callable[[pyscipopt.Model], object]


def attaching(rule: RuleSource) -> Setup:
    return lambda model: attach(model, load_rule(rule, allow_code=True))


# Name: how to set it up, its baseline, and the target for their ratio.
CONTENDERS: dict[str, tuple[Setup, str, str]] = {
    "scip:pscost": (attaching("scip:pscost"), "scip:pscost", ""),
    "compiled pseudocosts": (attaching("pseudocost-product"), "scip:pscost", "2"),
    "own function, compiled": (attaching(OWN_RULE), "scip:pscost", "2"),
    "PySCIPOpt callback": (include_pseudocost_product, "scip:pscost", ""),
    "history, no probes": (
        attaching({"kind": "history", "candidates": 0, "min_candidates": 0}),
        "scip:pscost",
        "3",
    ),
    "scip:gomory": (attaching("scip:gomory"), "scip:gomory", ""),
    "weak-gmi": (attaching("weak-gmi"), "scip:gomory", "1"),
}


def microseconds_per_call(set_name: str, set_up: Setup) -> float:
    model = bare(generated(set_name))
    model.setParam("limits/nodes", NODES[set_name])
    set_up(model)
    model.optimize()
    statistics = branching_statistics(model)
    model.free()
    return 1e6 * statistics.seconds / statistics.calls


def main() -> None:
    print(f"{'model':15}{'rule':25}{'µs a call':>10}{'ratio':>8}  {'to':13}target")
    for set_name in NODES:
        rounds = [
            {name: microseconds_per_call(set_name, set_up) for name, (set_up, _, _) in CONTENDERS.items()}
            for _ in range(REPEATS)
        ]
        best = {name: min(times[name] for times in rounds) for name in CONTENDERS}
        for name, (_, baseline, target) in CONTENDERS.items():
            ratio = best[name] / best[baseline]
            print(f"{set_name:15}{name:25}{best[name]:10.1f}{ratio:8.2f}  {baseline:13}{target}")


if __name__ == "__main__":
    main()
