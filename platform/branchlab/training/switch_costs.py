"""The costs of switch rules on the training cases, without solving any tree twice.

A solve depends only on the clusters that it visits. So a rule that differs from an earlier one in
other clusters alone has the same result.
"""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from branchlab.solving.trial import FAILED, Result
from branchlab.training.cases import Solver
from branchlab.training.fitness import Fitness
from branchlab.training.survey import Survey
from branchlab_rules.kinds.switch import SwitchRule


class SwitchCosts:
    """For rules over the survey's portfolio."""

    def __init__(self, found: Survey, solve: Solver, fitness: Fitness) -> None:
        self._found, self._solve, self._fitness = found, solve, fitness
        self._known: dict[tuple[str, int], list[tuple[list[str], Result]]] = defaultdict(list)
        self.solves = 0  # Asked for so far, whether or not a store had them.

    def __call__(self, rules: Sequence[SwitchRule], numbers: Sequence[int]) -> list[list[float]]:
        """By rule, then by case; 1 is the cost of the case's cheapest heuristic."""
        switching = [rule for rule in rules if len(set(_heuristics(rule))) > 1]
        results = dict(zip(map(id, switching), self.results(switching, numbers), strict=True))
        found = self._found
        return [
            [
                self._fitness.relative([result], [found.cases[number].reference])
                for result, number in zip(results[id(rule)], numbers, strict=True)
            ]
            if id(rule) in results
            else found.costs[list(numbers), found.heuristics.index(rule.clusters[0].heuristic)].tolist()
            for rule in rules
        ]

    def results(self, rules: Sequence[SwitchRule], numbers: Sequence[int]) -> list[list[Result]]:
        asked = [(rule, _frame(rule), _heuristics(rule)) for rule in rules]
        missing = {
            (frame, number, tuple(heuristics)): rule
            for number in numbers
            for rule, frame, heuristics in asked
            if self._recall(frame, number, heuristics) is None
        }
        trials = [
            replace(self._found.cases[number].trial, rule=rule.behaviour())
            for (_, number, _), rule in missing.items()
        ]
        for (frame, number, genes), result in zip(
            missing, self._solve(trials) if trials else [], strict=True
        ):
            self._known[frame, number].append((list(genes), result))
        self.solves += len(trials)
        return [
            [known for number in numbers if (known := self._recall(frame, number, heuristics))]
            for _, frame, heuristics in asked
        ]

    def _recall(self, frame: str, number: int, heuristics: list[str]) -> Result | None:
        for earlier, result in self._known[frame, number]:
            # A failed solve does not tell where it had been.
            relevant = range(len(heuristics)) if result.status in FAILED else result.visited
            if all(heuristics[cluster] == earlier[cluster] for cluster in relevant):
                return result
        return None


def _heuristics(rule: SwitchRule) -> list[str]:
    return [cluster.heuristic for cluster in rule.clusters]


def _frame(rule: SwitchRule) -> str:
    """All that decides a tree but the clusters' heuristics."""
    centres, parameters = (
        [cluster.centre for cluster in rule.clusters],
        sorted(rule.scip_parameters().items()),
    )
    return repr((rule.interval, rule.max_depth, rule.ranges, centres, rule.root_clusters, parameters))
