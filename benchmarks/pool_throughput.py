"""Two actors against a bare pool of two processes, on the same real solves of about 0.1 s.

Usage: python benchmarks/pool_throughput.py [ROUNDS]

The two take turns, so that a change in the machine's load meets both. The actors' side also
stores each result; the bare pool stores nothing.
"""

import multiprocessing
import statistics
import sys
import time
from collections.abc import Callable, Sequence
from dataclasses import replace

from branchlab.solving.solver import solve_trial
from branchlab.solving.sources import generated
from branchlab.solving.trial import Result, Setup, Trial
from branchlab_rules import load_rule

WANTED_SECONDS = 0.1
SOLVES_A_ROUND = 100


def calibrated_trial() -> Trial:
    """A hard knapsack, cut off at the number of nodes that takes this machine 0.1 s."""
    instance = next(generated("mkp-set4", range(1), {"items": 200, "max_weight": 999}))
    setup = Setup("oracle", (("separating/maxroundsroot", 0),), node_limit=500)
    trial = Trial(instance, load_rule("scip:pscost").behaviour(), setup)
    for _ in range(5):
        began = time.process_time()
        nodes = solve_trial(trial).nodes * WANTED_SECONDS / (time.process_time() - began)
        trial = replace(trial, setup=replace(setup, node_limit=round(nodes)))
    return trial


def solves_a_second(solve: Callable[[Sequence[Trial]], list[Result]], trials: Sequence[Trial]) -> float:
    began = time.perf_counter()
    results = solve(trials)
    assert all(result.repeatable for result in results), results[0]
    return len(trials) / (time.perf_counter() - began)


def main(rounds: int) -> None:
    from dispatch import ACTORS, campaign_runner  # Not at the top: the bare processes import this file.

    trial, ratios = calibrated_trial(), []
    with multiprocessing.get_context("spawn").Pool(ACTORS) as bare, campaign_runner() as runner:
        for number in range(rounds + 1):
            trials = [replace(trial, seed=number * SOLVES_A_ROUND + k) for k in range(SOLVES_A_ROUND)]
            theirs = solves_a_second(lambda trials: bare.map(solve_trial, trials, chunksize=1), trials)
            ours = solves_a_second(runner.solve, trials)
            if number:  # The first round starts the processes.
                ratios.append(ours / theirs)
                print(f"bare pool {theirs:.1f}, actors {ours:.1f} solves a second: {ours / theirs:.1%}")
    print(f"median: {statistics.median(ratios):.1%}")


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 5)
