"""Evolving the numbers of a rule."""

import statistics
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np
from pydantic import Field

from branchlab.errors import InputError
from branchlab.training.cases import Case, Solver, assess
from branchlab.training.fitness import Fitness
from branchlab.training.optimisers import Cma, OnePlusOne, Optimiser, Vector
from branchlab.training.ranges import Range
from branchlab.training.space import SearchSpace
from branchlab_rules.rule import Rule
from branchlab_rules.scoring import ScoredRule
from branchlab_rules.validation import Document

FINALISTS = 4  # At most.
_RACE = ((1 / 3, 2 / 3), (2 / 3, 1 / 2), (1.0, 1 / 2))  # After a share of the batch, a share stays in.


class Search(Document):
    parameters: dict[str, Range] | None = None  # By default `usual_ranges`.
    optimiser: Literal["cma", "one-plus-one"] = "cma"
    sigma: float = Field(default=0.5, gt=0)
    population: int | None = Field(default=None, ge=3)  # For `cma`; by default it grows with the dimension.
    batch: int | None = Field(default=10, ge=1)  # Instances a generation; none: all.
    racing: bool = False


@dataclass(frozen=True)
class Generation:
    number: int
    best: float
    median: float


class Evolution:
    """A pure function of its arguments and the solver's results, so replaying it resumes it."""

    def __init__(
        self, start: Rule, search: Search, fitness: Fitness, cases: Sequence[Case], seed: int
    ) -> None:
        self.space, self._search, self._fitness = SearchSpace(start, search.parameters), search, fitness
        self._optimiser: Optimiser = (
            Cma(len(self.space), search.sigma, search.population, seed)
            if search.optimiser == "cma"
            else OnePlusOne(len(self.space), search.sigma, seed)
        )
        self._batches = _batches(cases, search.batch, seed)
        self._incumbents: list[Vector] = [self._optimiser.incumbent()]
        self.history: list[Generation] = []

    def step(self, solve: Solver) -> Generation:
        rules, batch = [self.space.rule(point) for point in self._optimiser.ask()], next(self._batches)
        if self._search.racing and len(rules) > 2:
            values = race(rules, batch, solve, self._fitness)
        else:
            values = assess(rules, batch, solve, self._fitness)
        self._optimiser.tell(values)
        self._incumbents.append(self._optimiser.incumbent())
        self.history.append(Generation(len(self.history) + 1, min(values), statistics.median(values)))
        return self.history[-1]

    def incumbent(self) -> Rule:
        return self.space.rule(self._incumbents[-1])

    def finalists(self) -> list[Rule]:
        """For validation to choose from: the end, the mean of the last third, the middle, the start."""
        path = self._incumbents
        points = [path[-1], np.mean(path[2 * len(path) // 3 :], axis=0), path[len(path) // 2], path[0]]
        return list({rule.behaviour(): rule for rule in map(self.space.rule, points)}.values())


def with_efforts(rule: Rule, factors: Sequence[float]) -> list[Rule]:
    """The rule with so many times its quick probes."""
    if not (isinstance(rule, ScoredRule) and rule.quick_probing):
        raise InputError("evolve.efforts: the starting rule has no quick_probing")
    probing = rule.quick_probing
    scaled = (probing.model_copy(update={"candidates": factor * probing.candidates}) for factor in factors)
    return [rule.model_copy(update={"quick_probing": effort}) for effort in scaled]


def _batches(cases: Sequence[Case], size: int | None, seed: int) -> Iterator[list[Case]]:
    """Every case comes once before any comes twice."""
    random = np.random.RandomState(seed)
    size = min(size or len(cases), len(cases))
    while True:
        order = random.permutation(len(cases))
        for start in range(0, len(cases) - size + 1, size):
            yield [cases[i] for i in sorted(order[start : start + size])]


def race(rules: Sequence[Rule], batch: Sequence[Case], solve: Solver, fitness: Fitness) -> list[float]:
    """Drop the worst rules early: CMA-ES takes its direction from the better half alone."""
    values, running = [0.0] * len(rules), list(range(len(rules)))
    dropped: list[list[int]] = []
    for share, staying in _RACE:
        cases = batch[: max(round(share * len(batch)), 1)]
        for i, value in zip(running, assess([rules[i] for i in running], cases, solve, fitness), strict=True):
            values[i] = value
        running.sort(key=values.__getitem__)
        keep = max(round(staying * len(rules)), 2)
        running, dropped = running[:keep], [running[keep:], *dropped]
    worst = values[running[-1]]
    for group in filter(None, dropped):  # Whoever left earlier ranks behind all who stayed.
        lift = max(worst - values[group[0]], 0.0) + 1e-9
        for i in group:
            values[i] += lift
        worst = values[group[-1]]
    return values
