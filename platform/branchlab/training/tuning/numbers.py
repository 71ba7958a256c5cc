"""CMA-ES on the numbers of the incumbent's rule and settings, beside the race and on its cases."""

import statistics
from collections import deque
from collections.abc import Callable
from functools import partial

import numpy as np

from branchlab.solving.trial import Result
from branchlab.training.optimisers import Cma, Vector
from branchlab.training.ranges import (
    CUTS_AND_DIVES,
    MAIN_DEEP_NUMBERS,
    PROBED_COLUMNS,
    QUICK_RELIABILITY,
    RELPSCOST,
    SETTINGS,
    WEIGHTS,
    Range,
)
from branchlab.training.space import SearchSpace, usual_ranges
from branchlab.training.tuning.branching_options import is_relpscost
from branchlab.training.tuning.cases import Case
from branchlab.training.tuning.configuration import BRANCHING, Configuration, Move, Option
from branchlab.training.tuning.race import Attempt, Race
from branchlab_rules.kinds.deep import DeepRule
from branchlab_rules.scip.parameters import default_value
from branchlab_rules.scoring import ScoredRule

_POPULATION, _SIGMA, _LEAST_BATCH = 8, 0.6, 2
LEAST_SOLVES = 5 * _POPULATION * _LEAST_BATCH
_MOST_GENERATIONS = 200
_SOLVES_FOR_WEIGHTS = 400  # With fewer, the many weights would only add noise to the few efforts.
_NEVER_RELIABLE = 100  # Observations. From here on, the number has no effect to follow.
_EFFECT, _SPREAD = -0.03, 0.12  # What the race expects of the result.


def search_space(incumbent: Configuration, solves: float) -> SearchSpace:
    rule, ranges, has_few_solves = incumbent.rule, dict[str, Range](), solves < _SOLVES_FOR_WEIGHTS
    if is_relpscost(rule):
        ranges = {key: span for key, span in RELPSCOST.items() if _parameter(key) not in incumbent.fixed}
        rule = rule.with_settings(
            {name: default_value(name) for name in map(_parameter, ranges)} | rule.settings
        )
    elif isinstance(rule, ScoredRule):
        ranges = usual_ranges(rule)
        if rule.quick_probing:
            ranges |= PROBED_COLUMNS | (
                QUICK_RELIABILITY if rule.quick_probing.reliability < _NEVER_RELIABLE else {}
            )
            ranges = {key: span for key, span in ranges.items() if not (has_few_solves and key in WEIGHTS)}
    elif isinstance(rule, DeepRule):
        ranges = {
            key: span
            for key, span in usual_ranges(rule).items()
            if key in MAIN_DEEP_NUMBERS or not has_few_solves
        }
    chosen = {key: span for key, span in CUTS_AND_DIVES.items() if rule.settings.get(_parameter(key), 0) > 0}
    return SearchSpace(rule, ranges | chosen)


def _parameter(key: str) -> str:
    return key.removeprefix(SETTINGS)


class NumberSearch:
    """A worker that a generation cannot use goes to the race, which also supplies the cases."""

    def __init__(self, race: Race, solves: float, workers: int, seed: int) -> None:
        self._race, self._rule = race, race.configuration.option(BRANCHING)
        self._space = search_space(race.configuration, solves)
        self._optimiser = Cma(len(self._space), _SIGMA, _POPULATION, seed)
        self._batch = max(_LEAST_BATCH, workers // _POPULATION)
        self._waiting: deque[Attempt] = deque()
        self._effects: list[list[float]] = []
        self._used: set[tuple[str, int]] = set()
        self.means: list[Vector] = []

    def ask(self) -> Attempt | None:
        if not self._is_alive():
            return self._race.ask()
        if not self._effects:
            self._start_generation()
        if self._waiting:
            return self._waiting.popleft()
        return self._race.new_case() if not self._effects else self._race.ask()

    def finish(self) -> None:
        """The mean of the last half of the path, which is less noisy than its end, joins the race."""
        if self.means and self._rule == self._race.configuration.option(BRANCHING):
            self._race.propose(self._option(np.mean(self.means[len(self.means) // 2 :], axis=0)))

    def _is_alive(self) -> bool:
        same_rule = self._rule == self._race.configuration.option(BRANCHING)
        return same_rule and len(self._space) > 0 and len(self.means) < _MOST_GENERATIONS

    def _option(self, point: Vector) -> Option:
        values = self._space.values(self._space.rule(point))
        settings = {_parameter(key): value for key, value in values.items() if key in CUTS_AND_DIVES}
        numbers = {key: value for key, value in values.items() if key not in CUTS_AND_DIVES}
        return Option("numbers", f"{len(values)} numbers from CMA-ES", _EFFECT, _SPREAD, settings, numbers)

    def _fresh_cases(self) -> list[Case]:
        unused = [
            c
            for c in self._race.usable_cases(for_a_long_shot=True)
            if (c.model.digest, c.seed) not in self._used
        ]
        return unused[: self._batch]

    def _start_generation(self) -> None:
        if len(cases := self._fresh_cases()) < self._batch:
            return
        self._used |= {(case.model.digest, case.seed) for case in cases}
        for point in self._optimiser.ask():
            challenger = self._race.configuration.after(Move.of(self._option(point)))
            self._effects.append([])
            for case in cases:
                trial, effect = self._race.capped(challenger, case)
                self._waiting.append(Attempt(trial, partial(self._take, self._effects[-1], effect)))

    def _take(self, effects: list[float], effect: Callable[[Result], float], result: Result) -> None:
        effects.append(effect(result))
        if all(len(each) == self._batch for each in self._effects):
            self._optimiser.tell([statistics.fmean(each) for each in self._effects])
            self.means.append(self._optimiser.incumbent())
            self._effects = []
