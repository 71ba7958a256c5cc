"""What the solves so far say about the effect of a move: a normal distribution."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from statistics import NormalDist
from typing import TypeVar

_USUAL_NOISE, _TIMER_NOISE = 0.3, 0.06  # Standard deviations of one observation.
_PSEUDO_OBSERVATIONS = 4.0  # The weight of the usual noise against a move's own scatter.
_SPREAD_OF_BENEFITS = 0.5  # Between families, of the effect of giving up all cuts or all heuristics.
BEYOND_DOUBT = 2.5  # Standard deviations.

Key = TypeVar("Key")


@dataclass(frozen=True)
class Belief:
    mean: float
    deviation: float

    def expected_gain(self, bar: float) -> float:
        """E[max(bar − effect, 0)], the expected improvement of Jones, Schonlau and Welch."""
        deviation, normal = max(self.deviation, 1e-9), NormalDist()
        z = (bar - self.mean) / deviation
        return deviation * (z * normal.cdf(z) + normal.pdf(z))

    def is_below(self, bar: float, deviations: float) -> bool:
        return self.mean + deviations * self.deviation < bar


@dataclass(frozen=True)
class Prior:
    belief: Belief
    sacrifice: Mapping[str, float]  # By group: how much more of its benefit the move gives up.

    def restores(self) -> bool:
        return any(share < 0 for share in self.sacrifice.values())


@dataclass(frozen=True)
class Observation:
    effect: float
    same_tree: bool  # Then only the timer is noisy, not the luck of the search.
    weight: float = 1.0  # Less on a short case, or if it was made against an earlier incumbent.
    cut_off: str = ""  # In words, if the solve did not have all its time.


@dataclass
class Evidence:
    observations: list[Observation] = field(default_factory=list)
    fresh: float = 0.0  # The weight of those against the present incumbent.
    under_way: int = 0

    def weight(self) -> float:
        return sum(seen.weight for seen in self.observations)

    def mean(self) -> float:
        return sum(seen.weight * seen.effect for seen in self.observations) / max(self.weight(), 1e-9)

    def scatter(self) -> tuple[float, float]:
        """The weighted sum of squares about the mean, and its degrees of freedom."""
        mean = self.mean()
        return sum(o.weight * (o.effect - mean) ** 2 for o in self.observations), max(self.weight() - 1, 0.0)

    def keeps_the_tree(self) -> bool:
        return len(self.observations) > 1 and all(seen.same_tree for seen in self.observations)

    def belief(self, prior: Belief, noise: float, with_those_under_way: bool = False) -> Belief:
        """The noise of one observation is this move's own, shrunk towards that of all moves."""
        squares, freedom = self.scatter()
        usual = _TIMER_NOISE if self.keeps_the_tree() else noise
        variance = (squares + _PSEUDO_OBSERVATIONS * usual**2) / (freedom + _PSEUDO_OBSERVATIONS)
        known, measured = max(prior.deviation, 1e-6) ** -2, self.weight() / variance
        mean = (known * prior.mean + measured * self.mean()) / (known + measured)
        awaited = self.under_way / variance if with_those_under_way else 0.0
        return Belief(mean, (known + measured + awaited) ** -0.5)

    def carried_over(self, weight: float, shift: float = 0.0, sign: int = 1) -> "Evidence":
        """For the next incumbent."""
        return Evidence(
            [replace(o, effect=sign * o.effect + shift, weight=weight * o.weight) for o in self.observations]
        )


def pooled_noise(evidence: Iterable[Evidence]) -> float:
    scatters = [each.scatter() for each in evidence if not each.keeps_the_tree()]
    squares, freedom = sum(s for s, _ in scatters), sum(f for _, f in scatters)
    pooled = (squares + _PSEUDO_OBSERVATIONS * _USUAL_NOISE**2) / (freedom + _PSEUDO_OBSERVATIONS)
    return max(math.sqrt(pooled), _TIMER_NOISE)


def priors_after_surprises(
    priors: Mapping[Key, Prior], evidence: Mapping[Key, Evidence]
) -> dict[Key, Belief]:
    """If one way to save cuts did worse than expected, so will the others; the same goes for heuristics.

    For each group, surprise = sacrifice × unexpected benefit + noise is fitted to all other moves.
    """
    noise, means = pooled_noise(evidence.values()), {key: prior.belief.mean for key, prior in priors.items()}
    for group in sorted({group for prior in priors.values() for group in prior.sacrifice}):
        shares = {key: prior.sacrifice[group] for key, prior in priors.items() if prior.sacrifice.get(group)}
        terms = {}  # What each move adds to the fit's numerator and denominator.
        for key in (key for key in shares if evidence[key].observations):
            before, seen = priors[key].belief, evidence[key]
            variance = before.deviation**2 / 2 + noise**2 / max(seen.weight(), 1e-9)
            terms[key] = (shares[key] * (seen.mean() - before.mean) / variance, shares[key] ** 2 / variance)
        numerator, denominator = (sum(term[k] for term in terms.values()) for k in (0, 1))
        for key, share in shares.items():
            own = terms.get(key, (0.0, 0.0))
            means[key] += share * (numerator - own[0]) / (denominator - own[1] + _SPREAD_OF_BENEFITS**-2)
    return {key: Belief(means[key], prior.belief.deviation) for key, prior in priors.items()}
