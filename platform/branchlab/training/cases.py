"""Instances made ready for training: screened, capped, and with a cost to compare with."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from branchlab.solving.trial import FAILED, Result, Trial
from branchlab.training.fitness import Fitness
from branchlab_rules.rule import Rule

Solver = Callable[[Sequence[Trial]], list[Result]]


@dataclass(frozen=True)
class Case:
    trial: Trial  # Of the reference rule.
    reference: Result


def is_usable(result: Result, fitness: Fitness) -> bool:
    """Whether other solves can be rated against it."""
    return result.status not in FAILED if fitness.measure == "gap" else result.solved


def has_tree(result: Result, min_nodes: int) -> bool:
    return result.branching_calls > 0 and result.fair_nodes >= min_nodes


def capped(trial: Trial, reference: Result, fitness: Fitness) -> Case:
    return Case(replace(trial, setup=replace(trial.setup, cost_limit=fitness.limit(reference))), reference)


def screen(trials: Sequence[Trial], solve: Solver, fitness: Fitness, min_nodes: int) -> list[Case]:
    """Keep the instances on which the branching rule matters, and that can be solved at all."""
    return [
        capped(trial, result, fitness)
        for trial, result in zip(trials, solve(trials), strict=True)
        if is_usable(result, fitness) and has_tree(result, min_nodes)
    ]


def solve_all(rules: Sequence[Rule], cases: Sequence[Case], solve: Solver) -> list[list[Result]]:
    """By rule, then by case."""
    behaviours = [rule.behaviour() for rule in rules]
    results = solve([replace(case.trial, rule=rule) for case in cases for rule in behaviours])
    return [results[number :: len(rules)] for number in range(len(rules))]


def assess(rules: Sequence[Rule], cases: Sequence[Case], solve: Solver, fitness: Fitness) -> list[float]:
    references = [case.reference for case in cases]
    return [fitness.relative(results, references) for results in solve_all(rules, cases, solve)]
