"""Where the time of some solves went."""

import statistics
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from branchlab.solving.trial import Result
from branchlab.training.tuning.configuration import is_about_cuts

CUTS, HEURISTICS, PRESOLVING, PROPAGATION = "cuts", "heuristics", "presolving", "propagation"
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


@dataclass(frozen=True)
class TimeSplit:
    """Mean shares of a solve's time. Every solve counts alike, as it does in a geometric mean."""

    plugins: dict[str, float]  # By the parameter that switches the plugin off.
    branching: float
    tree: float  # After the first branching.
    successful_heuristics: frozenset[str]
    variable_bounds: float = 0.0  # Their share of the constraints, which suggests what they cost the LPs.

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
        )

    def share(self, group: str) -> float:
        return min(sum(share for switch, share in self.plugins.items() if group_of(switch) == group), 1.0)
