"""Instances made ready for training: screened, capped, and with a cost to compare with."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from branchlab.solving.trial import FAILED, Result, Trial
from branchlab.training.fitness import Fitness
from branchlab_rules.rule import Rule

Solver = Callable[[Sequence[Trial]], list[Result]]
_LEAST_NODE_CAP = 200
_NODE_SLACK = 2.0  # A rule with cheaper nodes may need more of them for the same cost.


@dataclass(frozen=True)
class Case:
    trial: Trial  # Of the reference rule.
    reference: Result


def screen(trials: Sequence[Trial], solve: Solver, fitness: Fitness, min_nodes: int) -> list[Case]:
    """Keep the instances on which the branching rule matters, and that can be solved at all."""
    cases = []
    for trial, result in zip(trials, solve(trials), strict=True):
        usable = result.status not in FAILED if fitness.measure == "gap" else result.solved
        if usable and result.branching_calls and result.fair_nodes >= min_nodes:
            cases.append(Case(trial if fitness.measure == "gap" else _capped(trial, result, fitness), result))
    return cases


def _capped(trial: Trial, reference: Result, fitness: Fitness) -> Trial:
    """A node limit ends a hopeless solve at the same point on any machine, as a time limit would not."""
    limit = max(math.ceil(_NODE_SLACK * fitness.cap * reference.fair_nodes), _LEAST_NODE_CAP)
    return replace(trial, setup=replace(trial.setup, node_limit=min(limit, trial.setup.node_limit or limit)))


def solve_all(rules: Sequence[Rule], cases: Sequence[Case], solve: Solver) -> list[list[Result]]:
    """By rule, then by case."""
    behaviours = [rule.behaviour() for rule in rules]
    results = solve([replace(case.trial, rule=rule) for case in cases for rule in behaviours])
    return [results[number :: len(rules)] for number in range(len(rules))]


def assess(rules: Sequence[Rule], cases: Sequence[Case], solve: Solver, fitness: Fitness) -> list[float]:
    references = [case.reference for case in cases]
    return [fitness.relative(results, references) for results in solve_all(rules, cases, solve)]
