"""Why each move of a race was taken or dropped, in words."""

import math
from collections import Counter
from dataclasses import dataclass

from branchlab.evaluation.formatting import counted, format_ratio
from branchlab.training.tuning.belief import Evidence

TAKEN, DROPPED, BARRED, UNDECIDED, NOT_TRIED = "taken", "dropped", "barred", "undecided", "not tried"


@dataclass(frozen=True)
class Decision:
    move: str
    verdict: str
    reason: str
    effect: float = 0.0  # As the race believes it to be.
    promise: float = 0.0  # The expected gain of racing it further.

    def __str__(self) -> str:
        return f"{self.verdict.capitalize()}: {self.move} ({self.reason})"


def what_was_seen(evidence: Evidence) -> str:
    seen = evidence.observations
    cut_off = Counter(observation.cut_off for observation in seen if observation.cut_off)
    ratio = f"{format_ratio(math.exp(evidence.mean()))} of the incumbent on {counted(len(seen), 'solve')}"
    return ", ".join([ratio, *(f"{count} {words}" for words, count in cut_off.items())])
