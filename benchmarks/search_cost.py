"""Evolution with small batches, racing, a cap and a shared root, against plain evolution.

Plain evolution solves every training instance under every candidate, each from the start. The
other gets a third of its CPU time. Target: the same validation fitness.
"""

import os
import sys
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from branchlab.solving.optima import optimum_of, solve_exactly
from branchlab.solving.shared_root import root_identity, solve_sharing_root
from branchlab.solving.solver import solve_trial
from branchlab.solving.sources import generated
from branchlab.solving.trial import Result, Setup, Trial
from branchlab.training.cases import Case, assess, screen
from branchlab.training.evolution import Evolution, Search
from branchlab.training.fitness import Fitness
from branchlab_rules import load_rule

SET, SIZE = "indset-small", {"nodes": 90}
START, FITNESS = load_rule("penalty"), Fitness(cap=2.0)
SETUP = Setup("oracle", (("separating/maxroundsroot", 0),))
TRAINING, VALIDATION, GENERATIONS = range(2_000_000, 2_000_024), range(1_000_000, 1_000_040), 6
PLAIN, THRIFTY = Search(population=8, batch=None), Search(population=8, batch=6, racing=True)


def cpu_seconds() -> float:
    return sum(os.times()[:4])  # With the forked copies.


def solve_apart(trials: Sequence[Trial]) -> list[Result]:
    return [solve_trial(trial) for trial in trials]


class SharingSolver:
    """As a campaign solves: nothing twice, and one root for many rules."""

    def __init__(self) -> None:
        self._known: dict[str, Result] = {}

    def __call__(self, trials: Sequence[Trial]) -> list[Result]:
        by_root = defaultdict(list)
        for trial in trials:
            if trial.key not in self._known:
                by_root[root_identity(trial)].append(trial)
        for group in by_root.values():
            self._known |= zip((trial.key for trial in group), solve_sharing_root(group), strict=True)
        return [self._known[trial.key] for trial in trials]


def cases_of(seeds: range) -> list[Case]:
    instances = list(generated(SET, seeds, SIZE))
    optima = map(optimum_of, solve_exactly(instances, SETUP, solve_apart))
    trials = [Trial(i, START.behaviour(), SETUP, 0, best) for i, best in zip(instances, optima, strict=True)]
    return screen(trials, solve_apart, FITNESS, min_nodes=10)


def main(seeds: Sequence[int]) -> None:
    training, validation = cases_of(TRAINING), cases_of(VALIDATION)
    uncapped = [replace(case, trial=replace(case.trial, setup=SETUP)) for case in training]
    print(f"{len(training)} training and {len(validation)} validation instances; the start's fitness is 1")
    for seed in seeds:
        plain, began = Evolution(START, PLAIN, FITNESS, uncapped, seed), cpu_seconds()
        for _ in range(GENERATIONS):
            plain.step(solve_apart)
        plain_seconds = cpu_seconds() - began
        thrifty, solver, began = (
            Evolution(START, THRIFTY, FITNESS, training, seed),
            SharingSolver(),
            cpu_seconds(),
        )
        while cpu_seconds() - began <= plain_seconds / 3:
            reached = thrifty.incumbent(), len(thrifty.history), cpu_seconds() - began
            thrifty.step(solver)
        theirs, ours = assess([plain.incumbent(), reached[0]], validation, solve_apart, FITNESS)
        print(
            f"seed {seed}: plain {theirs:.3f} in {plain_seconds:.0f} s ({GENERATIONS} generations), "
            f"thrifty {ours:.3f} in {reached[2]:.0f} s ({reached[1]} generations)",
            flush=True,
        )


if __name__ == "__main__":
    main([int(seed) for seed in sys.argv[1:]] or [0, 1, 2])
