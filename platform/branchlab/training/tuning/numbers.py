"""CMA-ES on the numbers of the incumbent's rule and settings, beside the race and on its cases."""

import statistics
from collections import deque
from collections.abc import Callable
from functools import partial

import numpy as np

from branchlab.solving.trial import Result
from branchlab.training.optimisers import Cma, Vector
from branchlab.training.space import Range, SearchSpace, usual_ranges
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
_MAIN_DEEP_NUMBERS = (
    *("choice.balance", "choice.blend", "choice.asymmetry", "probing.lookahead"),
    *("subtrees.size", "subtrees.head_start", "subtrees.share", "subtrees.root"),
)
_SETTINGS = "settings."
_SETTING_NUMBERS = (
    "separating/maxroundsroot",
    "separating/maxcutsroot",
    "separating/maxstallroundsroot",
    "nodeselection/estimate/maxplungequot",
)
_RELPSCOST_STEPS = {"maxreliable": 1.5, "maxlookahead": 1.5, "initcand": 1.5}
_RELPSCOST_STEPS |= dict.fromkeys(("conflictweight", "inferenceweight", "cutoffweight"), 4.0)


def search_space(incumbent: Configuration, solves: float) -> SearchSpace:
    rule, ranges = incumbent.rule, dict[str, Range]()
    if is_relpscost(rule):
        names = {f"branching/relpscost/{name}": step for name, step in _RELPSCOST_STEPS.items()}
        free = {name: default_value(name) for name in names if name not in incumbent.fixed}
        rule = rule.with_settings(free | rule.settings)
        ranges = {_SETTINGS + name: Range(step=names[name], log=True) for name in free}
    elif isinstance(rule, ScoredRule):
        ranges = usual_ranges(rule)
        if rule.quick_probing:
            ranges["quick_probing.columns"] = Range(step=0.7, log=True, max=10_000)
            if rule.quick_probing.reliability < 100:
                ranges["quick_probing.reliability"] = Range(step=1.0, log=True)
            if solves < _SOLVES_FOR_WEIGHTS:
                del ranges["terms.*.weight"]
    elif isinstance(rule, DeepRule):
        ranges = usual_ranges(rule)
        if solves < _SOLVES_FOR_WEIGHTS:
            ranges = {name: span for name, span in ranges.items() if name in _MAIN_DEEP_NUMBERS}
    chosen = (name for name in _SETTING_NUMBERS if rule.settings.get(name, 0) > 0)
    return SearchSpace(
        rule, ranges | {_SETTINGS + name: Range(step=0.8, log=True, min=1e-3) for name in chosen}
    )


class NumberSearch:
    """A worker that a generation cannot use goes to the race, which also supplies the cases."""

    def __init__(self, race: Race, solves: float, workers: int, seed: int) -> None:
        self._race, self._rule = race, race.incumbent.option(BRANCHING)
        self._space = search_space(race.incumbent, solves)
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
        if self.means and self._rule == self._race.incumbent.option(BRANCHING):
            self._race.propose(self._option(np.mean(self.means[len(self.means) // 2 :], axis=0)))

    def _is_alive(self) -> bool:
        same_rule = self._rule == self._race.incumbent.option(BRANCHING)
        return same_rule and len(self._space) > 0 and len(self.means) < _MOST_GENERATIONS

    def _option(self, point: Vector) -> Option:
        values = self._space.values(self._space.rule(point))
        settings = {name: values[_SETTINGS + name] for name in _SETTING_NUMBERS if _SETTINGS + name in values}
        numbers = {key: value for key, value in values.items() if key.removeprefix(_SETTINGS) not in settings}
        return Option("numbers", f"{len(values)} numbers from CMA-ES", -0.03, 0.12, settings, numbers)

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
            challenger = self._race.incumbent.after(Move.of(self._option(point)))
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
