"""Time and memory of branching on lot-sizing models of 1,000 to 100,000 rows. About five minutes.

Each rule solves the first nodes in a process of its own, without presolving, cuts or heuristics.
"""

import multiprocessing
import resource
import sys
import time
from pathlib import Path

from branchlab_generators import recipe
from branchlab_rules import load_rule
from branchlab_rules.attachment import install
from branchlab_rules.scip.statistics import branching_statistics

sys.path.insert(0, str(Path(__file__).parent.parent / "tests"))
from rule_models import bare, to_model

ROWS, RULES = (1_000, 10_000, 100_000), ("scip:pscost", "default", "quick-strong", "deep-strong")
PERIODS, NODES = 20, 12


def megabytes() -> float:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


def measure(rows: int, name: str) -> str:
    problem = recipe("lotsizing-easy", 0, {"products": rows // (2 * PERIODS), "periods": PERIODS}).build()
    model = bare(to_model(problem))
    load_rule("deep-strong").build()  # In every process, so that memory differs by the solve alone.
    plugin = install(model, load_rule(name))
    model.setParam("limits/nodes", NODES)
    began = time.process_time()
    model.optimize()
    seconds, branching = time.process_time() - began, branching_statistics(model)
    pivots = plugin.selector.simplex.pivots if name == "deep-strong" else model.getNStrongbranchLPIterations()
    probed = "no" if name == "quick-strong" and not plugin.node.probed.any() else "yes"
    return (
        f"{model.getNLPRows():7} {name:16}{seconds:8.1f}{1e3 * branching.seconds / model.getNNodes():14.1f}"
        f"{pivots:9}{probed if name != 'scip:pscost' else 'no':>8}{megabytes():9.0f}"
    )


def main() -> None:
    print(f"{'rows':>7} {'':16}{'seconds':>8}{'rule, ms/node':>14}{'pivots':>9}{'probes':>8}{'peak MB':>9}")
    with multiprocessing.get_context("spawn").Pool(1, maxtasksperchild=1) as pool:
        for rows in ROWS:
            for name in RULES:
                print(pool.apply(measure, (rows, name)), flush=True)


if __name__ == "__main__":
    main()
