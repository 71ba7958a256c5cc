"""The incumbent's solves, which challengers are compared with, and which of them are worth their time."""

import copy
import math
import statistics
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from branchlab.solving.instances import Instance
from branchlab.solving.trial import FAILED, Result
from branchlab.training.tuning.configuration import Move
from branchlab.training.tuning.memory import Memory

_USES = 5  # Challengers on a case of typical length. More would save solves, but share its luck too widely.
_MOST_USES = 2 * _USES
_POWER_OF_LENGTH = 0.7  # Uses fall more slowly than the length rises, or long cases would never be met.
_ENOUGH_TO_CALL_ALL_HARD, _SOLVED_IF_ALL_ARE_HARD = 2, 0.25  # A count, and the largest share.
_LEAST_SHARE_IN_USE, _LEAST_IN_USE = 0.4, 4  # Of the models; fewer would be fitted too closely.
_TOO_LONG, _TOO_LONG_FOR_A_LONG_SHOT = 2.0, 1.3  # Times the affordable seconds.
_UNFINISHED = 2.0  # What an unfinished solve is taken to need, as a multiple of its limit.
_SLOW_SECONDS = 2.0  # Below this, a solve is over before its bounds could tell much.


@dataclass
class Case:
    model: Instance
    seed: int
    result: Result
    memory: Memory = field(default_factory=Memory)  # What the search had learned when it was solved.
    tried: set[Move] = field(default_factory=set)

    @property
    def is_slow(self) -> bool:
        return self.result.seconds >= _SLOW_SECONDS


def typical_seconds(cases: Sequence[Case]) -> float:
    return statistics.fmean(case.result.seconds for case in cases)


class InstanceStream:
    """Goes round the models, and keeps a few hard ones from eating a budget that many solves must share."""

    def __init__(self, models: Sequence[Instance], affordable_seconds: float, formulations: int = 1) -> None:
        self._models, self._affordable, self._turn = models, affordable_seconds, 0
        self.formulations = formulations
        self._easy: set[str] = set()  # Some configuration solves them in an affordable time.
        self._seconds: dict[str, float] = {}  # What the incumbent is expected to take, by digest.

    def copy(self) -> "InstanceStream":
        other = copy.copy(self)
        other._easy, other._seconds = set(self._easy), dict(self._seconds)
        return other

    def next_model_and_seed(self) -> tuple[Instance, int]:
        """Seeds other than 0 also permute the model."""
        too_long = self._too_long()
        while True:
            seed, position = divmod(self._turn, len(self._models))
            self._turn += 1
            if self._models[position].digest not in too_long:
                return self._models[position], seed

    def leave_out(self, model: Instance) -> None:
        """Unless it is the last."""
        self._models = [other for other in self._models if other.digest != model.digest] or self._models
        self._seconds.pop(model.digest, None)

    def note(self, case: Case) -> None:
        self._seconds[case.model.digest] = case.result.seconds * (1 if case.result.solved else _UNFINISHED)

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
        are_all_hard = len(
            all_solves
        ) >= _ENOUGH_TO_CALL_ALL_HARD and solved <= _SOLVED_IF_ALL_ARE_HARD * len(all_solves)
        counted = [case for case in all_solves if case.result.solved or are_all_hard or not solved]
        median = statistics.median(case.result.seconds for case in counted)
        usual = min(typical_seconds(counted), max(self._affordable, median))
        has_short_ones = any(c.result.solved and c.result.seconds <= self._affordable for c in all_solves)
        waits = for_a_long_shot and has_short_ones and not are_all_hard
        longest = _TOO_LONG_FOR_A_LONG_SHOT * self._affordable if waits else math.inf

        def uses(result: Result) -> float:
            if result.status in FAILED or result.seconds > longest or not (result.solved or are_all_hard):
                return 0
            return min(_USES * (usual / max(result.seconds, 1e-6)) ** _POWER_OF_LENGTH, _MOST_USES)

        return [case for case in reversed(cases) if len(case.tried) < uses(case.result)]

    def _too_long(self) -> set[str]:
        in_use = max(math.ceil(_LEAST_SHARE_IN_USE * len(self._models)), _LEAST_IN_USE)
        longest = sorted((d for d in self._seconds if d not in self._easy), key=lambda d: -self._seconds[d])
        spare = longest[: max(len(self._models) - in_use, 0)]
        return {digest for digest in spare if self._seconds[digest] > _TOO_LONG * self._affordable}
