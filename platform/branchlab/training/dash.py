"""ISAC, DASH and DASH+ of Di Liberto, Kadioglu, Leo and Malitsky."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from pydantic import Field, NonNegativeInt, PositiveInt

from branchlab.training import gga
from branchlab.training.clustering import Array, g_means, information_gain, nearest
from branchlab.training.descent import Descent
from branchlab.training.gga import Genome
from branchlab.training.survey import Survey
from branchlab.training.switch_costs import SwitchCosts
from branchlab_rules.features.subproblem import SUBPROBLEM_FEATURES
from branchlab_rules.kinds.switch import Cluster, RootCluster, SwitchRule, switch_at_depth
from branchlab_rules.rule import Rule
from branchlab_rules.validation import Document

_PAPERS_INTERVAL, _PAPERS_DEPTH = 3, 10
_SWITCH_DEPTHS = (2, 4, 6, 9, 13)
_DIGITS = 6


class Switching(Document):
    vectors: int = Field(default=10_000, ge=10)
    least_cluster: int = Field(default=50, ge=1)  # Sub-problems.
    least_root_cluster: int = Field(default=50, ge=1)  # Instances, for ISAC.
    most_clusters: int = Field(default=10, ge=1)
    filtered_features: int = Field(default=10, ge=1)
    intervals: list[PositiveInt] = Field(default=[1, 2, 3, 4, 5, 6, 7], min_length=1)
    depths: list[NonNegativeInt] = Field(default=[0, 2, 4, 6, 8, 10, 12, 14, 20], min_length=1)
    tuner: gga.Tuner = gga.Tuner()
    descent_solves: int = Field(default=400, ge=0)  # For DASH, and as many for the control.


@dataclass(frozen=True)
class Scaling:
    """Maps the features in use to [-1, 1]."""

    ranges: dict[str, list[float]]

    @classmethod
    def of(cls, vectors: pd.DataFrame, features: Sequence[str]) -> "Scaling":
        ends = {name: [float(vectors[name].min()), float(vectors[name].max())] for name in features}
        return cls({name: [low, high] for name, (low, high) in ends.items() if high - low > 1e-9})

    def __call__(self, vectors: pd.DataFrame) -> Array:
        low, high = np.array(list(self.ranges.values())).reshape(-1, 2).T
        return 2 * (vectors[list(self.ranges)].to_numpy(float) - low) / (high - low) - 1


def informative_features(found: Survey, count: int) -> list[str]:
    """Those whose root values say most about which heuristic is best for an instance."""
    best = found.costs.argmin(axis=1)[found.roots["case"]]
    gains = information_gain(found.roots[list(SUBPROBLEM_FEATURES)].to_numpy(float), best)
    return [SUBPROBLEM_FEATURES[k] for k in sorted(np.argsort(-gains, kind="stable")[:count])]


def best_single(costs: Array) -> int:
    return int(np.log(costs).mean(axis=0).argmin())


@dataclass(frozen=True)
class DashTrainer:
    """Trains on one choice of features; each variant when it is first asked for."""

    portfolio: Mapping[str, Rule]
    found: Survey
    costs: SwitchCosts
    settings: Switching
    features: Sequence[str]
    seed: int
    report: Callable[[int, float], None] = lambda generation, cost: None

    def variant(self, name: str) -> SwitchRule:
        rule: SwitchRule = getattr(self, name.replace("-", "_"))
        return rule

    @cached_property
    def isac(self) -> SwitchRule:
        return self._rule(self._root_centres, [self.found.heuristics[h] for h in self._isac_heuristics], 1, 0)

    @cached_property
    def by_depth(self) -> SwitchRule:
        """The control: ISAC's clusters, each with one switch at a fixed depth, blind to the sub-problem."""
        members: dict[str, Rule] = {}
        labels = []
        for above, below, depth in self._depth_switches:
            top, bottom = self.found.heuristics[above], self.found.heuristics[below]
            labels.append(top if top == bottom else f"{top}, from depth {_SWITCH_DEPTHS[depth]} {bottom}")
            members[labels[-1]] = (
                self.portfolio[top] if top == bottom else self._depth_rule((above, below, depth))
            )
        return self._rule(self._root_centres, labels, 1, 0, members)

    @cached_property
    def dash(self) -> SwitchRule:
        """A genome has a heuristic for each cluster, then the interval and the depth."""
        settings, count, cases = self.settings, len(self._centres), range(len(self.found.cases))
        choices = [len(self.portfolio)] * count + [len(settings.intervals), len(settings.depths)]

        def costs(genomes: Sequence[Genome], numbers: Sequence[int]) -> list[list[float]]:
            return self.costs([self._dash_rule(genome) for genome in genomes], numbers)

        def affected(genome: Genome, gene: int) -> Sequence[int]:
            (results,) = self.costs.results([self._dash_rule(genome)], cases)
            return [case for case in cases if gene >= count or gene in results[case].visited]

        _, best = gga.tune(choices, self._starts(), len(cases), costs, settings.tuner, self.seed, self.report)
        # From the root downwards, as a cluster's heuristic decides what lies below it.
        genes = [
            *self.found.vectors["depth"].groupby(self._members).mean().sort_values().index,
            count,
            count + 1,
        ]
        descent = Descent(choices, costs, affected, self._budget(settings.descent_solves))
        return self._dash_rule(descent.run(best, genes, self.seed))

    @cached_property
    def dash_plus(self) -> SwitchRule:
        """Each of ISAC's clusters switches only if that is cheaper on its own training instances."""
        isac, dash = self.isac, self.dash
        switching, roots = np.log(self.costs([dash], range(len(self.found.cases)))[0]), []
        for cluster, cases in zip(isac.clusters, self._root_members, strict=True):
            staying = np.log(self.found.costs[cases, self.found.heuristics.index(cluster.heuristic)])
            switches = switching[cases].sum() < staying.sum()
            roots.append(
                RootCluster(centre=cluster.centre, heuristic=None if switches else cluster.heuristic)
            )
        return dash.model_copy(update={"portfolio": dash.portfolio | isac.portfolio, "root_clusters": roots})

    @cached_property
    def _scaling(self) -> Scaling:
        return Scaling.of(self.found.vectors, self.features)

    def _cluster(self, vectors: pd.DataFrame, least_size: int) -> Array:
        return g_means(self._scaling(vectors), least_size, self.settings.most_clusters, self.seed).round(
            _DIGITS
        )

    @cached_property
    def _root_centres(self) -> Array:
        return self._cluster(self.found.roots, self.settings.least_root_cluster)

    @cached_property
    def _root_members(self) -> list[list[int]]:
        """The cases whose roots lie in each of ISAC's clusters."""
        members = nearest(self._scaling(self.found.roots), self._root_centres)
        return [self.found.roots["case"][members == k].tolist() for k in range(len(self._root_centres))]

    @cached_property
    def _isac_heuristics(self) -> list[int]:
        return [best_single(self.found.costs[cases or slice(None)]) for cases in self._root_members]

    @cached_property
    def _centres(self) -> Array:
        return self._cluster(self.found.vectors, self.settings.least_cluster)

    @cached_property
    def _members(self) -> NDArray[np.intp]:
        """The cluster of each sub-problem."""
        return nearest(self._scaling(self.found.vectors), self._centres)

    @cached_property
    def _depth_switches(self) -> list[Genome]:
        """For each of ISAC's clusters: the heuristic above, the one below, and the depth between them."""
        share = self.settings.descent_solves / len(self._root_members)
        return [
            self._depth_switch(heuristic, cases, self._budget(share))
            for heuristic, cases in zip(self._isac_heuristics, self._root_members, strict=True)
        ]

    def _depth_switch(self, start: int, cases: list[int], exhausted: Callable[[], bool]) -> Genome:
        def costs(genomes: Sequence[Genome], numbers: Sequence[int]) -> list[list[float]]:
            return self.costs([self._depth_rule(genome) for genome in genomes], numbers)

        choices = [len(self.portfolio), len(self.portfolio), len(_SWITCH_DEPTHS)]
        descent = Descent(choices, costs, lambda genome, gene: cases, exhausted)
        return descent.run((start, start, len(_SWITCH_DEPTHS) // 2), range(3), self.seed)

    def _starts(self) -> list[Genome]:
        """The best single heuristic, and the nearest that the clusters come to ISAC and to the control."""
        vectors, settings = self.found.vectors, self.settings
        home = nearest(self._scaling(self.found.roots.loc[vectors["case"]]), self._root_centres)
        above, below, depth = np.array(self._depth_switches)[home].T
        votes = (
            np.full(len(vectors), best_single(self.found.costs)),
            np.array(self._isac_heuristics)[home],
            np.where(vectors["depth"] < np.array(_SWITCH_DEPTHS)[depth], above, below),
        )
        schedule = [
            int(np.abs(np.array(values) - papers).argmin())
            for values, papers in ((settings.intervals, _PAPERS_INTERVAL), (settings.depths, _PAPERS_DEPTH))
        ]
        clusters = [self._members == cluster for cluster in range(len(self._centres))]
        return [
            (*(int(np.bincount(vote[inside], minlength=1).argmax()) for inside in clusters), *schedule)
            for vote in votes
        ]

    def _budget(self, solves: float) -> Callable[[], bool]:
        end = self.costs.solves + solves
        return lambda: self.costs.solves >= end

    def _depth_rule(self, genome: Genome) -> SwitchRule:
        names, (above, below, depth) = self.found.heuristics, genome
        return switch_at_depth(self.portfolio, names[above], _SWITCH_DEPTHS[depth], names[below])

    def _dash_rule(self, genome: Genome) -> SwitchRule:
        *heuristics, interval, depth = genome
        names = [self.found.heuristics[number] for number in heuristics]
        return self._rule(
            self._centres, names, self.settings.intervals[interval], self.settings.depths[depth]
        )

    def _rule(
        self,
        centres: Array,
        names: list[str],
        interval: int,
        depth: int,
        members: Mapping[str, Rule] | None = None,
    ) -> SwitchRule:
        return SwitchRule(
            portfolio={name: rule for name, rule in (members or self.portfolio).items() if name in names},
            interval=interval,
            max_depth=depth,
            ranges=self._scaling.ranges,
            clusters=[
                Cluster(centre=c.tolist(), heuristic=name) for c, name in zip(centres, names, strict=True)
            ],
        )


def centres_of(rule: SwitchRule) -> Array:
    return np.array([cluster.centre for cluster in rule.clusters]).reshape(
        len(rule.clusters), len(rule.ranges)
    )
