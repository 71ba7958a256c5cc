"""Models of different formulations, found from their structure alone, and one rule for all of them.

ISAC scales each feature to its range in the training set and splits whatever is not Gaussian. That would
cut up a single family by its smallest differences. Here the scale is fixed, and only a wide gap parts groups.
"""

import statistics
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.cluster.hierarchy import fcluster, linkage

from branchlab.solving.instances import Instance
from branchlab_rules.features.region import Region
from branchlab_rules.features.structure import STRUCTURE_FEATURES, Structure, describe, distance
from branchlab_rules.kinds.per_model import ModelCluster, PerModelRule, nearest_cluster
from branchlab_rules.rule import Rule

Structures = Mapping[str, Structure]  # By a model's digest.

_GAP = 0.25  # In `distance`. The sizes of one formulation lie within 0.1 or so.
_MARGIN, _SIZE_MARGIN = 0.15, 10  # How far beyond its training models a cluster reaches.
_LEAST_MODELS, _LEAST_SHARE, _LEAST_SHARE_OF_OTHERS = 3, 0.05, 0.1
_LEAST_COVER, _MOST_GROUPS = 0.5, 6
_DIGITS = 4


@dataclass(frozen=True)
class Group:
    name: str
    models: Sequence[Instance]
    clusters: Sequence[ModelCluster] = ()  # Empty if it is the only group, which takes any model.
    formulations: int = 1

    def in_words(self) -> str:
        first, *others = self.clusters
        return f"{1 + len(others)} rarer formulations" if others else describe(first.centre)


def find_groups(models: Sequence[Instance], structures: Structures) -> list[Group]:
    """The largest first. Small clusters share the last group, or are left out if they are very few."""
    clusters = sorted(_linked(models, structures), key=len, reverse=True)
    large = [c for c in clusters if len(c) >= max(_LEAST_MODELS, _LEAST_SHARE * len(models))]
    parts = [[cluster] for cluster in large[: _MOST_GROUPS - 1]]
    others, least_others = clusters[len(parts) :], max(_LEAST_MODELS, _LEAST_SHARE_OF_OTHERS * len(models))
    if len(large) > len(parts) or sum(map(len, others)) >= least_others:
        parts.append(others)
    if len(parts) < 2 or sum(map(len, large)) < _LEAST_COVER * len(models):
        return [Group("", models, formulations=len(clusters))]
    return [_group(f"group {number}", part, structures) for number, part in enumerate(parts, start=1)]


def group_of(model: Structure, groups: Sequence[Group]) -> str | None:
    """The name, as the rule of these groups will find it."""
    cluster = nearest_cluster([cluster for group in groups for cluster in group.clusters], model)
    return cluster.rule if cluster else None


def rule_for(groups: Sequence[Group], rules: Sequence[Rule]) -> Rule:
    """Given the rule of each group. If they are all the same, that is the rule."""
    return per_model_rule(groups, rules) if len({rule.behaviour() for rule in rules}) > 1 else rules[0]


def per_model_rule(groups: Sequence[Group], rules: Sequence[Rule]) -> PerModelRule:
    """A rule that several groups have is named after the first."""
    names: dict[str, str] = {}
    portfolio, clusters = {}, []
    for group, rule in zip(groups, rules, strict=True):
        name = names.setdefault(rule.behaviour(), group.name)
        portfolio[name] = rule
        clusters += [cluster.model_copy(update={"rule": name}) for cluster in group.clusters]
    return PerModelRule(portfolio=portfolio, clusters=clusters)


def formulations_of(models: Sequence[Structure]) -> list[list[Structure]]:
    return [[models[k] for k in cluster] for cluster in _linked_positions(models)]


def region_of(members: Sequence[Structure]) -> Region:
    """Of any size."""
    means = {
        f: statistics.fmean(member.features.get(f, 0.0) for member in members) for f in STRUCTURE_FEATURES
    }
    centre = {feature: rounded for feature, mean in means.items() if (rounded := round(mean, _DIGITS))}
    radius = round(max(distance(member.features, centre) for member in members) + _MARGIN, 2)
    return Region(centre=centre, radius=radius)


def _linked(models: Sequence[Instance], structures: Structures) -> list[list[Instance]]:
    clusters = _linked_positions([structures[model.digest] for model in models])
    return [[models[k] for k in cluster] for cluster in clusters]


def _linked_positions(models: Sequence[Structure]) -> list[list[int]]:
    """Single linkage: two models are in one cluster if steps of at most `_GAP` lead from one to the other."""
    if len(models) < 2 * _LEAST_MODELS:
        return [list(range(len(models)))]
    shares = [[model.features.get(name, 0.0) for name in STRUCTURE_FEATURES] for model in models]
    points = np.sqrt(np.array(shares) / 2)  # Between these, `distance` is Euclid's.
    clusters = defaultdict(list)
    for position, label in enumerate(fcluster(linkage(points, "single"), _GAP, "distance")):
        clusters[label].append(position)
    return list(clusters.values())


def _group(name: str, clusters: Sequence[Sequence[Instance]], structures: Structures) -> Group:
    regions = [_cluster(name, [structures[model.digest] for model in cluster]) for cluster in clusters]
    return Group(name, [model for cluster in clusters for model in cluster], regions, len(clusters))


def _cluster(name: str, members: Sequence[Structure]) -> ModelCluster:
    region, sizes = region_of(members), [member.nonzeros for member in members]
    nonzeros = [min(sizes) // _SIZE_MARGIN, max(sizes) * _SIZE_MARGIN]
    return ModelCluster(rule=name, centre=region.centre, radius=region.radius, nonzeros=nonzeros)
