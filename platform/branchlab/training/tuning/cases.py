"""The incumbent's solves, which challengers are compared with, and which of them are worth their time."""

import math
import statistics
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from branchlab.solving.instances import Instance
from branchlab.solving.trial import FAILED, Result
from branchlab.training.tuning.configuration import Move

_USES = 5  # Challengers on a case of typical length. More would save solves, but share its luck too widely.
_ENOUGH_TO_CALL_ALL_HARD = 3
_LEAST_SHARE_IN_USE, _LEAST_IN_USE = 0.4, 4  # Of the models; fewer would be fitted too closely.
_TOO_LONG, _TOO_LONG_FOR_A_LONG_SHOT = 2.0, 1.3  # Times the affordable seconds.


@dataclass
class Case:
    model: Instance
    seed: int
    result: Result
    tried: set[Move] = field(default_factory=set)


def typical_seconds(cases: Sequence[Case]) -> float:
    return statistics.fmean(case.result.seconds for case in cases)


class Rota:
    """Goes round the models, and keeps a few hard ones from eating a budget that many solves must share."""

    def __init__(self, models: Sequence[Instance], affordable_seconds: float, formulations: int = 1) -> None:
        self._models, self._affordable, self._turn = models, affordable_seconds, 0
        self.formulations = formulations
        self._easy: set[str] = set()  # Some configuration solves them in an affordable time.
        self._seconds: dict[str, float] = {}  # What the incumbent is expected to take, by digest.

    def next_model_and_seed(self) -> tuple[Instance, int]:
        """Seeds other than 0 also permute the model."""
        too_long = self._too_long()
        while True:
            seed, position = divmod(self._turn, len(self._models))
            self._turn += 1
            if self._models[position].digest not in too_long:
                return self._models[position], seed

    def note(self, case: Case) -> None:
        self._seconds[case.model.digest] = case.result.seconds * (1 if case.result.solved else 2)

    def note_any_solve(self, model: Instance, result: Result) -> None:
        if result.solved and result.seconds <= self._affordable:
            self._easy.add(model.digest)

    def expected_seconds(self) -> Mapping[str, float]:
        """Of the incumbent, by digest; also for the models that it has been spared."""
        return self._seconds

    def is_hard(self, case: Case) -> bool:
        result = case.result
        return result.status not in FAILED and (
            not result.solved or result.seconds > _TOO_LONG * self._affordable
        )

    def is_made_hard(self, case: Case) -> bool:
        """By the incumbent, as another configuration solves its model easily."""
        return self.is_hard(case) and case.model.digest in self._easy

    def speed_up(self, effect: float) -> None:
        self._seconds = {digest: seconds * math.exp(effect) for digest, seconds in self._seconds.items()}

    def usable(self, cases: Sequence[Case], all_solves: Sequence[Case], for_a_long_shot: bool) -> list[Case]:
        """The newest first. A long case serves fewer challengers, and an unsolved one is a last resort.

        A move that has shown nothing yet, a long shot, waits for a short case if there are such.
        """
        solved = sum(case.result.solved for case in all_solves)
        are_all_hard = len(all_solves) >= _ENOUGH_TO_CALL_ALL_HARD and solved <= len(all_solves) / 4
        typical = typical_seconds(
            [case for case in all_solves if case.result.solved or are_all_hard or not solved]
        )

        has_short_ones = any(c.result.solved and c.result.seconds <= self._affordable for c in all_solves)
        longest = (
            _TOO_LONG_FOR_A_LONG_SHOT * self._affordable if for_a_long_shot and has_short_ones else math.inf
        )

        def uses(result: Result) -> float:
            if result.status in FAILED or result.seconds > longest or not (result.solved or are_all_hard):
                return 0
            return min(_USES * (min(typical, self._affordable) / max(result.seconds, 1e-6)) ** 0.7, 2 * _USES)

        return [case for case in reversed(cases) if len(case.tried) < uses(case.result)]

    def _too_long(self) -> set[str]:
        in_use = max(math.ceil(_LEAST_SHARE_IN_USE * len(self._models)), _LEAST_IN_USE)
        longest = sorted((d for d in self._seconds if d not in self._easy), key=lambda d: -self._seconds[d])
        spare = longest[: max(len(self._models) - in_use, 0)]
        return {digest for digest in spare if self._seconds[digest] > _TOO_LONG * self._affordable}
