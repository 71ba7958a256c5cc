"""Quick probes against SCIP's strong branching: the same candidates at the root of one instance a family."""

import sys
import time
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).parent.parent / "tests"))
from rule_models import ROOT_CUTS, generated
from rule_watching import Watch

SETS = ("setcover-easy", "cauctions-easy", "indset-easy", "facilities-easy", "mkp-set4")
EFFORT = {"candidates": 8, "lookahead": 8, "iterations": 400}
MOST_FRACTIONAL = {"kind": "linear", "terms": {"fractionality": {"weight": 1.0}}}
QUICK = MOST_FRACTIONAL | {"quick_probing": EFFORT | {"fixings": 16}}
SCIPS = MOST_FRACTIONAL | {"strong_branching": EFFORT | {"reliability": 1000, "fix_variables": False}}


def first_probes(set_name: str, rule: dict[str, object]) -> tuple[float, np.ndarray]:
    """Milliseconds, and the children's gains up to the cutoff."""
    model, seen = generated(set_name), {}
    model.setParams(ROOT_CUTS)

    def before(watch: Watch) -> None:
        seen.setdefault("gap", model.getCutoffbound() - watch.node.objective)
        seen.setdefault("began", time.process_time())

    def after(watch: Watch) -> None:
        seen.setdefault("seconds", time.process_time() - seen["began"])
        seen.setdefault("gains", watch.node.gains[watch.probed()].clip(max=seen["gap"]).ravel())
        model.interruptSolve()

    Watch(model, rule).solve(before, after)
    return 1e3 * seen["seconds"], seen["gains"]


def main() -> None:
    print(f"{'':18}{'SCIP ms':>9}{'quick ms':>10}{'times':>7}  error of the gains")
    for set_name in SETS:
        (theirs, true_gains), (ours, gains) = first_probes(set_name, SCIPS), first_probes(set_name, QUICK)
        error = np.abs(gains - true_gains).sum() / true_gains.sum()
        print(f"{set_name:18}{theirs:9.1f}{ours:10.1f}{theirs / ours:7.1f}  {error:.1%}")


if __name__ == "__main__":
    main()
