"""How a challenger's solve is capped, and how it compares with the incumbent's."""

import math
from dataclasses import dataclass

from branchlab.solving.goals import Goal, best_objective, primal_integral
from branchlab.solving.trial import FAILED, Result
from branchlab.training.tuning.cases import Case

_GAP_SCALES = {"time": (0.5, 0.01), "gap": (1.0, 0.001)}  # The weight and the shift of an unsolved gap.
_UNSOLVED_PENALTY, _CAPPED_PENALTY = 0.4, 0.4
_CAPPED_PENALTY_IF_UNRELATED = 1.2  # There a capped solve is seldom bad luck, and may never end.
_LEAST_SECONDS = 0.02  # Differences below this are of no use to anybody.


@dataclass(frozen=True)
class Scoring:
    goal: Goal
    time_limit: float
    unrelated_models: bool = False

    def limit(self, case: Case, cap: float) -> float:
        """A challenger that takes `cap` times as long as the incumbent has lost this case."""
        if self.goal == "primal-integral" or not case.result.solved:
            return self.time_limit
        return min(round(cap * case.result.seconds + 5 * _LEAST_SECONDS, 3), self.time_limit)

    def effect(self, case: Case, result: Result, cap: float) -> float:
        """Cut off alike on both sides, so that a noisy move is not flattered by its cap."""
        worst = math.log(cap) + (_CAPPED_PENALTY_IF_UNRELATED if self.unrelated_models else _CAPPED_PENALTY)
        if result.status in FAILED or (
            result.status == "timelimit" and self.limit(case, cap) < self.time_limit
        ):
            return worst
        best = best_objective(case.model, [case.result, result])
        return min(max(self._log_cost(result, best) - self._log_cost(case.result, best), -worst), worst)

    def weight(self, case: Case, typical_seconds: float) -> float:
        """The verdict's mean has a shift of one second, and so sees little of a short solve."""
        seconds, typical = (max(each, _LEAST_SECONDS) for each in (case.result.seconds, typical_seconds))
        return min(seconds / (seconds + 1) * (typical + 1) / typical, 1.0)

    def log_ratio(self, case: Case, result: Result) -> float:
        """Of what the verdict will measure."""
        best = best_objective(case.model, [case.result, result])
        return math.log(self._measure(result, best) / self._measure(case.result, best))

    def _measure(self, result: Result, best: float | None) -> float:
        if self.goal == "primal-integral":
            return primal_integral(result, best, self.time_limit) + 0.01
        if self.goal == "gap":
            return _open_gap(result) + _GAP_SCALES["gap"][1]
        return max(result.seconds, 1e-3)

    def _log_cost(self, result: Result, best: float | None) -> float:
        if self.goal == "primal-integral":
            return math.log(self._measure(result, best))
        if result.solved:
            return math.log(result.seconds + _LEAST_SECONDS)
        weight, gap_shift = _GAP_SCALES[
            self.goal
        ]  # Of two unfinished solves, the smaller gap is nearer the end.
        return (
            math.log(self.time_limit + _LEAST_SECONDS)
            + _UNSOLVED_PENALTY
            + weight * math.log1p(_open_gap(result) / gap_shift)
        )


def _open_gap(result: Result) -> float:
    return float(not result.solved) if result.gap is None else min(result.gap, 1.0)
