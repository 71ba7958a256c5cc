"""Time and memory of branching on lot-sizing models of 1,000 to 100,000 rows. About six minutes.

There is no presolving, and there are no cuts or heuristics. The first LP takes most of the time, so it is
solved once, and each rule goes on from there in a fork of the process.
"""

import os
import sys
import time
from pathlib import Path

import psutil
import pyscipopt

from branchlab_generators import recipe
from branchlab_rules import load_rule
from branchlab_rules.attachment import install
from branchlab_rules.scip.plugin import PRIORITY
from branchlab_rules.scip.statistics import branching_statistics

sys.path.insert(0, str(Path(__file__).parent.parent / "tests"))
from rule_models import bare, to_model

ROWS, RULES = (1_000, 10_000, 100_000), ("scip:pscost", "default", "quick-strong", "deep-strong")
PERIODS, NODES, MOST_SECONDS = 20, 100, 60.0


def megabytes() -> float:
    return psutil.Process().memory_info().rss / 2**20


class Fork(pyscipopt.Branchrule):
    """At the first branching, each rule gets a child process. The parent then stops."""

    def __init__(self, plugin) -> None:
        self.plugin, self.rule, self.megabytes = plugin, None, 0.0

    def branchexeclp(self, allowaddcons: bool) -> dict:
        for name in () if self.rule else RULES:
            if os.fork() == 0:
                self.rule, self.megabytes = name, megabytes()
                self.plugin.use(load_rule(name).build)
                self.model.setParam("limits/time", self.model.getSolvingTime() + MOST_SECONDS)
                break
            if os.wait()[1]:
                print(f"{'':7} {name:14} failed", flush=True)
        if not self.rule:
            self.model.interruptSolve()
        return {"result": pyscipopt.SCIP_RESULT.DIDNOTRUN}


def measure(rows: int) -> None:
    problem = recipe("lotsizing-easy", 0, {"products": rows // (2 * PERIODS), "periods": PERIODS}).build()
    model = bare(to_model(problem))
    fork = Fork(install(model, load_rule("deep-strong")))
    model.includeBranchrule(fork, "fork", "", 3 * PRIORITY, 0, 1.0)
    model.setParam("limits/nodes", NODES)
    model.optimize()
    if fork.rule:
        nodes, selector = model.getNNodes(), fork.plugin.selector
        branching = branching_statistics(model, ignored="fork").seconds
        pivots = selector.simplex.pivots if fork.rule == "deep-strong" else "-"
        print(
            f"{rows:7} {fork.rule:14}{nodes:6}{1e3 * time.process_time() / nodes:10.1f}"
            f"{1e3 * branching / nodes:12.1f}{megabytes() - fork.megabytes:10.0f}"
            f"{model.getNStrongbranchLPIterations():14}{pivots:>12}",
            flush=True,
        )
        os._exit(0)
    model.free()


def main() -> None:
    for name in RULES:
        load_rule(name).build()
    print(f"{'rows':>7} {'':14} nodes   ms/node in the rule   more MB SCIP's pivots deep pivots", flush=True)
    for rows in map(int, sys.argv[1:] or ROWS):
        measure(rows)


if __name__ == "__main__":
    main()
