"""Whether groups want the same: each group's incumbent is tried as a *guest* on the others' models."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial

from branchlab.evaluation.correctness import is_to_blame
from branchlab.solving.trial import Result
from branchlab.training.tuning.belief import Belief, Evidence, Observation, pooled_noise
from branchlab.training.tuning.cases import Case, typical_seconds
from branchlab.training.tuning.race import Attempt, Race

_TOLERANCE = math.log(1.08)  # What one rule fewer may cost.
_PRIOR = Belief(0.1, 0.5)
_TO_SETTLE, _TO_ACCEPT = 1.5, 0.5  # Standard deviations.
_LEAST_WEIGHT, _MOST_SOLVES = 2.5, 16


@dataclass
class _Visit:
    host: Race
    guest: Race
    evidence: Evidence = field(default_factory=Evidence)
    tried: set[tuple[str, int]] = field(default_factory=set)
    is_wrong: bool = False

    def belief(self) -> Belief:
        return self.evidence.belief(_PRIOR, pooled_noise(self.host.incumbent.evidence.values()))

    def is_same(self) -> bool:
        mine, theirs = self.host.configuration, self.guest.configuration
        return (mine.behaviour, mine.hints) == (theirs.behaviour, theirs.hints)

    def is_barred(self) -> bool:
        """SCIP as shipped has lost on the host already, and so has a move that changed an answer."""
        options = set(self.guest.configuration.options)
        is_suspect = any(suspect.is_among(options) for suspect in self.host.suspects)
        return self.is_wrong or is_suspect or not options

    def suits(self, deviations: float = _TO_ACCEPT) -> bool:
        is_shown = self.evidence.weight() > _LEAST_WEIGHT and self.belief().is_below(_TOLERANCE, deviations)
        return self.is_same() or (is_shown and not self.is_barred())

    def is_open(self) -> bool:
        has_lost = self.is_barred() or not self.belief().is_below(_TOLERANCE, -_TO_SETTLE)
        return not has_lost and not self.suits(_TO_SETTLE) and len(self.tried) < _MOST_SOLVES

    def attempt(self) -> Attempt:
        for case in self.host.usable_cases(for_a_long_shot=False):
            if (case.model.digest, case.seed) not in self.tried:
                self.tried.add((case.model.digest, case.seed))
                trial, effect = self.host.capped(self.guest.configuration, case)
                return Attempt(trial, partial(self._take, case, effect))
        return self.host.new_case()

    def _take(self, case: Case, effect: Callable[[Result], float], result: Result) -> None:
        self.is_wrong |= is_to_blame(result.figures(), case.result.figures())
        weight = self.host.scoring.weight(case, typical_seconds(self.host.incumbent.solves()), result)
        self.evidence.observations.append(Observation(effect(result), same_tree=False, weight=weight))


class Merger:
    """The incumbents must not change while it runs."""

    def __init__(self, races: Sequence[Race]) -> None:
        self._numbers = range(len(races))
        pairs = [(host, guest) for host in self._numbers for guest in self._numbers if host != guest]
        self._visits = {(host, guest): _Visit(races[host], races[guest]) for host, guest in pairs}

    def ask(self, host: int) -> Attempt | None:
        visits = [visit for (at, _), visit in self._visits.items() if at == host and visit.is_open()]
        return min(visits, key=lambda visit: len(visit.tried)).attempt() if visits else None

    def donors(self) -> list[int]:
        """For each group, the one whose incumbent it gets. The incumbent that suits the most goes first."""
        donors: dict[int, int] = {}
        while left := [number for number in self._numbers if number not in donors]:
            hosts = {g: [h for h in left if h != g and self._visits[h, g].suits()] for g in left}
            losses = {g: sum(self._visits[h, g].belief().mean for h in hosts[g]) for g in left}
            _, _, donor = min((-len(hosts[guest]), losses[guest], guest) for guest in left)
            donors |= dict.fromkeys([donor, *hosts[donor]], donor)
        return [donors[number] for number in self._numbers]
