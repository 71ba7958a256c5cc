"""ISAC, DASH and DASH+ of Di Liberto, Kadioglu, Leo and Malitsky."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd
from pydantic import Field

from branchlab.training import gga
from branchlab.training.cases import Case, Solver, solve_all
from branchlab.training.clustering import Array, g_means, information_gain, nearest
from branchlab.training.fitness import Fitness
from branchlab.training.survey import Survey
from branchlab_rules.features.subproblem import SUBPROBLEM_FEATURES
from branchlab_rules.kinds.switch import Cluster, RootCluster, SwitchRule
from branchlab_rules.rule import Rule
from branchlab_rules.validation import Document

_INTERVALS = (1, 2, 3, 4, 5, 6, 7)
_DEPTHS = (0, 2, 4, 6, 8, 10, 12, 14, 20)
_PAPERS_SCHEDULE = (_INTERVALS.index(3), _DEPTHS.index(10))
_DIGITS = 6


class Switching(Document):
    vectors: int = Field(default=10_000, ge=10)
    least_cluster: int = Field(default=50, ge=1)  # Sub-problems.
    least_root_cluster: int = Field(default=50, ge=1)  # Instances, for ISAC.
    most_clusters: int = Field(default=10, ge=1)
    filtered_features: int = Field(default=10, ge=1)
    tuner: gga.Tuner = gga.Tuner()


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
    portfolio: Mapping[str, Rule]
    cases: Sequence[Case]
    found: Survey
    settings: Switching
    solve: Solver
    fitness: Fitness
    seed: int

    def variants(
        self, features: Sequence[str], report: Callable[[int, float], None]
    ) -> dict[str, SwitchRule]:
        scaling = Scaling.of(self.found.vectors, features)
        isac = self._isac(scaling)
        dash = self._dash(scaling, isac, report)
        return {"isac": isac, "dash": dash, "dash-plus": self._dash_plus(scaling, isac, dash)}

    def costs(self, rules: Sequence[Rule], numbers: Sequence[int]) -> list[list[float]]:
        cases = [self.cases[number] for number in numbers]
        return [
            [
                self.fitness.relative([result], [case.reference])
                for result, case in zip(results, cases, strict=True)
            ]
            for results in solve_all(rules, cases, self.solve)
        ]

    def _centres(self, points: Array, least_size: int) -> Array:
        return g_means(points, least_size, self.settings.most_clusters, self.seed).round(_DIGITS)

    def _rule(
        self, scaling: Scaling, centres: Array, heuristics: Sequence[int], interval: int, depth: int
    ) -> SwitchRule:
        names = [self.found.heuristics[number] for number in heuristics]
        return SwitchRule(
            portfolio={name: rule for name, rule in self.portfolio.items() if name in names},
            interval=interval,
            max_depth=depth,
            ranges=scaling.ranges,
            clusters=[
                Cluster(centre=c.tolist(), heuristic=name) for c, name in zip(centres, names, strict=True)
            ],
        )

    def _root_members(self, scaling: Scaling, centres: Array) -> list[list[int]]:
        """The cases whose roots lie in each cluster."""
        members = nearest(scaling(self.found.roots), centres)
        return [self.found.roots["case"][members == cluster].tolist() for cluster in range(len(centres))]

    def _isac(self, scaling: Scaling) -> SwitchRule:
        centres = self._centres(scaling(self.found.roots), self.settings.least_root_cluster)
        best = [
            best_single(self.found.costs[cases or slice(None)])
            for cases in self._root_members(scaling, centres)
        ]
        return self._rule(scaling, centres, best, 1, 0)

    def _dash(self, scaling: Scaling, isac: SwitchRule, report: Callable[[int, float], None]) -> SwitchRule:
        centres, names = (
            self._centres(scaling(self.found.vectors), self.settings.least_cluster),
            self.found.heuristics,
        )

        def rule(genome: gga.Genome) -> SwitchRule:
            # With one heuristic the schedule has no effect, and equal rules share their stored results.
            interval, depth = genome[-2:] if len(set(genome[:-2])) > 1 else _PAPERS_SCHEDULE
            return self._rule(scaling, centres, genome[:-2], _INTERVALS[interval], _DEPTHS[depth])

        as_isac = [names.index(isac.clusters[k].heuristic) for k in nearest(centres, centres_of(isac))]
        starts = [
            (*genes, *_PAPERS_SCHEDULE) for genes in ([best_single(self.found.costs)] * len(centres), as_isac)
        ]
        choices = [len(names)] * len(centres) + [len(_INTERVALS), len(_DEPTHS)]

        def costs(genomes: Sequence[gga.Genome], numbers: Sequence[int]) -> list[list[float]]:
            return self.costs([rule(genome) for genome in genomes], numbers)

        return rule(
            gga.tune(choices, starts, len(self.cases), costs, self.settings.tuner, self.seed, report)[1]
        )

    def _dash_plus(self, scaling: Scaling, isac: SwitchRule, dash: SwitchRule) -> SwitchRule:
        """Each of ISAC's clusters switches only if that is cheaper on its own training instances."""
        switching, roots = np.log(self.costs([dash], range(len(self.cases)))[0]), []
        for cluster, cases in zip(isac.clusters, self._root_members(scaling, centres_of(isac)), strict=True):
            staying = np.log(self.found.costs[cases, self.found.heuristics.index(cluster.heuristic)])
            switches = switching[cases].sum() < staying.sum()
            roots.append(
                RootCluster(centre=cluster.centre, heuristic=None if switches else cluster.heuristic)
            )
        return dash.model_copy(update={"portfolio": dash.portfolio | isac.portfolio, "root_clusters": roots})


def centres_of(rule: SwitchRule) -> Array:
    return np.array([cluster.centre for cluster in rule.clusters]).reshape(
        len(rule.clusters), len(rule.ranges)
    )
