"""Hard models are left out of the race. An audit first sees whether the incumbent has made them hard."""

from collections.abc import Mapping, Sequence

from branchlab.training.tuning.belief import Prior
from branchlab.training.tuning.cases import Case, InstanceStream
from branchlab.training.tuning.configuration import Move
from branchlab.training.tuning.time_split import CUTS, HEURISTICS

_MOST_IN_VAIN = 3


class Audits:
    def __init__(self, stream: InstanceStream) -> None:
        self._stream, self._audited = stream, list[Case]()

    def take_next(self, cases: Sequence[Case], moves: Mapping[Move, Prior]) -> tuple[Move, Case] | None:
        """An untried hard case, and the undoing that brings back the most cuts, or else heuristics."""
        undoing = [move for move, prior in moves.items() if move.undone and prior.restores()]
        in_vain = sum(not self._stream.is_made_hard(case) for case in self._audited)
        case = next((case for case in cases if self._stream.is_hard(case) and not case.tried), None)
        if not (case and undoing) or in_vain >= _MOST_IN_VAIN:
            return None
        self._audited.append(case)
        return min(undoing, key=lambda m: (moves[m].sacrifice[CUTS], moves[m].sacrifice[HEURISTICS])), case
