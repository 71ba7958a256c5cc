"""The searches of several groups take turns on the workers."""

import math
import statistics
from collections.abc import Callable, Sequence
from functools import partial

from branchlab.solving.trial import Result
from branchlab.training.tuning.incumbent import Incumbent
from branchlab.training.tuning.race import Attempt, Race

Ask = Callable[[], Attempt | None]
_SECONDS_A_SOLVE = 0.05  # For reading the model and sending the result.


def mean_seconds(incumbent: Incumbent, unknown: float) -> float:
    return (
        statistics.fmean([case.result.seconds for case in incumbent.solves()] or [unknown]) + _SECONDS_A_SOLVE
    )


def time_shares(races: Sequence[Race], sizes: Sequence[int]) -> list[float]:
    """In proportion to √(models × seconds a solve).

    If the gain that a search misses falls as one over its solves, this misses the least over all models.
    """
    seconds = [mean_seconds(race.incumbent, race.scoring.time_limit) for race in races]
    weights = [math.sqrt(size * each) for size, each in zip(sizes, seconds, strict=True)]
    return [weight / sum(weights) for weight in weights]


class Turns:
    """The search that has used the least of its share asks next; one without a question passes.

    Time is that of the results, so turns can be replayed as a race can.
    """

    def __init__(self, asks: Sequence[Ask], races: Sequence[Race], sizes: Sequence[int]) -> None:
        self._asks, self._races, self._sizes = asks, races, sizes
        self._used = [0.0] * len(asks)  # Seconds, each over the share at its time.
        self.answers = [0] * len(asks)

    def ask(self) -> Attempt | None:
        for turn in sorted(range(len(self._asks)), key=self._used.__getitem__):
            if attempt := self._asks[turn]():
                race, share = self._races[turn], time_shares(self._races, self._sizes)[turn]
                expected = mean_seconds(race.incumbent, race.scoring.time_limit)
                self._used[turn] += expected / share
                return Attempt(attempt.trial, partial(self._tell, attempt, turn, expected, share))
        return None

    def _tell(self, attempt: Attempt, turn: int, expected: float, share: float, result: Result) -> None:
        self._used[turn] += (result.seconds + _SECONDS_A_SOLVE - expected) / share
        self.answers[turn] += 1
        attempt.tell(result)
