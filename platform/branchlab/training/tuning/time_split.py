"""Where the time of some solves went."""

import statistics
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from branchlab.solving.trial import Result
from branchlab.training.tuning.configuration import is_about_cuts

CUTS, HEURISTICS, PRESOLVING, PROPAGATION = "cuts", "heuristics", "presolving", "propagation"
_LARGE_GAP = 0.03
GROUPS = (PRESOLVING, CUTS, HEURISTICS, PROPAGATION)


def group_of(switch: str) -> str:
    """Of a plugin, given the parameter that switches it off."""
    if is_about_cuts(switch):
        return CUTS
    if switch.startswith("heuristics/"):
        return HEURISTICS
    return PRESOLVING if switch.endswith("rounds") else PROPAGATION


def plugin_words(switch: str) -> str:
    sort, name, _ = switch.split("/")
    group = group_of(switch)
    if sort == "constraints":
        return f"{group} of {name} constraints"
    nouns = {CUTS: "separator", HEURISTICS: "heuristic", PRESOLVING: "presolver", PROPAGATION: "propagator"}
    return f"{nouns[group]} {name}"


def _is_far(result: Result) -> bool:
    return not result.solved and result.gap is not None and result.gap > _LARGE_GAP


def _share_before_best(result: Result) -> float:
    times = result.improvements()[:, 0]
    return min(times[-1] / result.seconds, 1.0) if result.solved and len(times) else float(not result.solved)


@dataclass(frozen=True)
class TimeSplit:
    """Mean shares of a solve's time. Every solve counts alike, as it does in a geometric mean."""

    plugins: dict[str, float]  # By the parameter that switches the plugin off.
    branching: float
    tree: float  # After the first branching.
    successful_heuristics: frozenset[str]
    variable_bounds: float = 0.0  # Their share of the constraints, which suggests what they cost the LPs.
    before_best: float = 0.0  # Until the last solution was found; all of an unfinished solve.
    # The share of the solves that ended far from their optimum. Speed helps those little, and solutions much.
    far: float = 0.0

    @classmethod
    def of(cls, results: Sequence[Result]) -> "TimeSplit":
        timed = [result for result in results if result.seconds > 0]
        plugins = Counter[str]()
        for result in timed:
            plugins.update({s: t / result.seconds / len(timed) for s, t in result.plugin_seconds.items()})
        return cls(
            dict(plugins),
            statistics.fmean([r.branching_seconds / r.seconds for r in timed] or [0.0]),
            statistics.fmean([1 - r.root_seconds / r.seconds for r in timed] or [0.0]),
            frozenset(name for result in timed for name in result.successful_heuristics),
            statistics.fmean([result.variable_bound_share for result in timed] or [0.0]),
            statistics.fmean([_share_before_best(result) for result in timed] or [0.0]),
            statistics.fmean([_is_far(result) for result in timed] or [0.0]),
        )

    def largest_with(self, other: "TimeSplit") -> "TimeSplit":
        plugins = Counter(self.plugins) | Counter(other.plugins)
        successful = self.successful_heuristics | other.successful_heuristics
        return TimeSplit(
            dict(plugins),
            other.branching,
            other.tree,
            successful,
            max(self.variable_bounds, other.variable_bounds),
            other.before_best,
            other.far,
        )

    def shares(self) -> dict[str, float]:
        """They add up to 1."""
        shares = {group: self.share(group) for group in GROUPS} | {"branching": self.branching}
        shares["LPs and the rest"] = max(1 - sum(shares.values()), 0.0)
        return {where: share / sum(shares.values()) for where, share in shares.items()}

    def share(self, group: str) -> float:
        return min(sum(share for switch, share in self.plugins.items() if group_of(switch) == group), 1.0)
