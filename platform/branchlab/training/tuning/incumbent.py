"""One incumbent of a race, and what its successor inherits of the evidence against it."""

import math
import statistics
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field

from branchlab.training.tuning.belief import BEYOND_DOUBT, Belief, Evidence
from branchlab.training.tuning.cases import Case
from branchlab.training.tuning.configuration import Configuration, Move

# The weight that an observation keeps under the next incumbent. For a move on other knobs it falls with
# the size of the step, as a solve that has changed much spends its time elsewhere.
_KEPT_ON_OTHER_KNOBS, _FADING = 0.95, 2.0
_KEPT_OF_A_RIVAL = 0.5  # A move that the accepted one has beaten, or that comes back in another guise.
_KEPT_IN_REVERSE = 0.6  # The win itself, as evidence against undoing it. Luck has flattered it.
_NO_LUCK = BEYOND_DOUBT + 1  # Standard deviations. A win so clear would have come without luck.


@dataclass
class Incumbent:
    configuration: Configuration
    change: str  # What brought it about.
    gain: float = 0.0  # The logarithm of its ratio to the one before, on the solves by which it won.
    cases: list[Case] = field(default_factory=list)  # The oldest first.
    won: list[Case] = field(default_factory=list)  # Its solves as a challenger, which luck may flatter.
    fresh: list[Case] = field(default_factory=list)  # The cases that it solved after it was chosen.
    cases_asked: int = 0
    evidence: dict[Move, Evidence] = field(default_factory=lambda: defaultdict(Evidence))
    solves_of: dict[Move, list[Case]] = field(default_factory=lambda: defaultdict(list))
    log_ratios: dict[Move, list[float]] = field(default_factory=lambda: defaultdict(list))
    leaps: list[Move] | None = None
    ended_by: Move | None = None

    def solves(self) -> list[Case]:
        return [*self.won, *self.cases]

    def forget(self, digest: str) -> None:
        """All its solves of one model."""
        for cases in (self.cases, self.won, self.fresh, *self.solves_of.values()):
            cases[:] = [case for case in cases if case.model.digest != digest]

    def successor(self, move: Move, belief: Belief) -> "Incumbent":
        self.ended_by = move
        after = Incumbent(
            self.configuration.after(move), self.configuration.describe(move), self._gain(move, belief)
        )
        # Luck helped it to win, and would handicap the next challengers on the same cases.
        (after.cases if belief.is_below(0.0, _NO_LUCK) else after.won).extend(self.solves_of[move])
        after.evidence.update(self._carried_over(move, belief.mean))
        return after

    def remember_challengers(self, before: "Incumbent", moves: Iterable[Move], effect: float) -> None:
        """A challenger of the last incumbent may come back as another move, and is no stranger then."""
        tried = [
            (before.configuration.after(m), seen) for m, seen in before.evidence.items() if seen.observations
        ]
        ends = {move: self.configuration.after(move) for move in moves}
        self.evidence.update(
            (move, evidence.carried_over(_KEPT_OF_A_RIVAL, shift=-effect))
            for move, end in ends.items()
            for challenger, evidence in tried
            if challenger.acts_like(end)
        )

    def _gain(self, move: Move, belief: Belief) -> float:
        """The measured ratio; after a close win, less the share that the belief puts down to luck."""
        measured, seen = statistics.fmean(self.log_ratios[move]), self.evidence[move].mean()
        if belief.is_below(0.0, BEYOND_DOUBT) or not seen:
            return measured
        return measured * min(max(belief.mean / seen, 0.0), 1.0)

    def _carried_over(self, accepted: Move, effect: float) -> dict[Move, Evidence]:
        weight, carried = _KEPT_ON_OTHER_KNOBS * math.exp(-_FADING * abs(effect)), {}
        for move, evidence in self.evidence.items():
            if not move.knobs & accepted.knobs:
                carried[move] = evidence.carried_over(weight)
            elif move.knobs == accepted.knobs and move != accepted:
                carried[move] = evidence.carried_over(_KEPT_OF_A_RIVAL, shift=-effect)
        if len(accepted.knobs) == 1:
            (knob,) = accepted.knobs
            former = self.configuration.option(knob)
            back = Move.of(former) if former else Move(undone=knob)
            carried[back] = self.evidence[accepted].carried_over(_KEPT_IN_REVERSE, sign=-1)
        return carried
