"""The `switch` kind: take the heuristic of the cluster that the sub-problem is nearest to.

Algorithm 2 of Di Liberto, Kadioglu, Leo and Malitsky, "DASH: Dynamic Approach for Switching Heuristics".
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import Literal, Self

import numpy as np
from pydantic import Field, field_validator, model_validator

from branchlab_rules.errors import suggestion
from branchlab_rules.features.subproblem import SUBPROBLEM_FEATURES, Subproblem, new_subproblem
from branchlab_rules.kinds.per_model import PerModelRule
from branchlab_rules.rule import AnyRule, Rule
from branchlab_rules.scip import api
from branchlab_rules.scip.compiler import EntryPoint, compiled
from branchlab_rules.scip.node import Node, Selector, random_fraction
from branchlab_rules.scip.pointers import call
from branchlab_rules.scip.structs import Floats, Ints, Matrix, Struct, per_node
from branchlab_rules.settings import ScipParameters
from branchlab_rules.validation import Document, key_error

_NONE = -1
_FEATURES = (*SUBPROBLEM_FEATURES, "depth")
_DEPTH = _FEATURES.index("depth")


class Cluster(Document):
    centre: list[float]  # In the scaled features.
    heuristic: str


class RootCluster(Document):
    """DASH+: the cluster of the root decides whether to switch at all."""

    centre: list[float]
    heuristic: str | None  # Kept for the whole tree; none to switch.


class SwitchRule(Rule):
    kind: Literal["switch"] = "switch"
    portfolio: dict[str, AnyRule] = Field(min_length=1)
    interval: int = Field(default=3, ge=1)
    max_depth: int = Field(default=10, ge=0)  # 0 decides at the root alone, as ISAC does.
    ranges: dict[str, list[float]] = {}  # For each feature in use, the values that scale to -1 and 1.
    clusters: list[Cluster] = []  # Without any, a heuristic is drawn at random.
    root_clusters: list[RootCluster] = []

    @field_validator("ranges")
    @classmethod
    def _known_features(cls, ranges: dict[str, list[float]]) -> dict[str, list[float]]:
        for name, ends in ranges.items():
            if name not in _FEATURES:
                raise key_error(name, f"there is no such feature{suggestion(name, _FEATURES)}")
            if len(ends) != 2 or ends[0] >= ends[1]:
                raise key_error(name, "must be [low, high] with low below high")
        return ranges

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        for key in ("clusters", "root_clusters"):
            for cluster in getattr(self, key):
                if len(cluster.centre) != len(self.ranges):
                    raise key_error(key, f"a centre needs a value for each of the {len(self.ranges)} ranges")
                if (name := cluster.heuristic) is not None and name not in self.portfolio:
                    raise key_error(
                        key, f"'{name}' is not in the portfolio{suggestion(name, self.portfolio)}"
                    )
        for label, member in self.portfolio.items():
            if isinstance(member, PerModelRule):
                raise key_error("portfolio", f"'{label}' chooses before presolving; put the switch inside it")
            if whole := next((key for key in ("settings", "guards", "hints") if getattr(member, key)), ""):
                raise key_error(
                    "portfolio", f"'{label}' has {whole}, which cannot switch; put them on this rule"
                )
        merged = self.scip_parameters()
        for member in self.portfolio.values():
            for name, value in member.scip_parameters().items():
                if merged[name] != value:
                    raise key_error("portfolio", f"two of its rules want different values of {name}")
        return self

    def needs_format_2(self) -> bool:
        return super().needs_format_2() or "depth" in self.ranges

    def scip_parameters(self) -> ScipParameters:
        return {
            name: value for rule in self.portfolio.values() for name, value in rule.scip_parameters().items()
        }

    def members(self) -> Iterable[Rule]:
        return self.portfolio.values()

    def _clustering(self, clusters: Sequence[Cluster | RootCluster]) -> "Clustering":
        names = list(self.portfolio)
        centres = np.array([cluster.centre for cluster in clusters]).reshape(len(clusters), len(self.ranges))
        members = [_NONE if c.heuristic is None else names.index(c.heuristic) for c in clusters]
        return Clustering(centres=centres, members=members, visited=[0] * len(clusters))

    def build(self) -> Selector:
        return Switch(
            select=_select,
            members=[rule.build() for rule in self.portfolio.values()],
            rule=self,
            subproblem=new_subproblem(),
            features=[_FEATURES.index(name) for name in self.ranges],
            measures=bool(self.ranges.keys() - {"depth"}),
            lows=[low for low, _ in self.ranges.values()],
            highs=[high for _, high in self.ranges.values()],
            clusters=self._clustering(self.clusters),
            root_clusters=self._clustering(self.root_clusters),
        )

    def branching_formula(self) -> str:
        when = (
            f"every {self.interval} levels down to depth {self.max_depth}"
            if self.max_depth
            else "at the root"
        )
        if not self.clusters:
            return f"{when}, draw one of {', '.join(self.portfolio)}"
        space = "depth" if list(self.ranges) == ["depth"] else f"{len(self.ranges)} features"
        lines = [f"{when}, take the heuristic of the nearest cluster in {space}:"]
        lines += [f"  {number}: {cluster.heuristic}" for number, cluster in enumerate(self.clusters)]
        for number, root in enumerate(self.root_clusters):
            lines.append(f"  a root in root cluster {number} keeps {root.heuristic or 'switching'}")
        return "\n".join(lines)


def switch_at_depth(portfolio: Mapping[str, Rule], above: str, depth: int, below: str) -> SwitchRule:
    """One heuristic for the first `depth` levels, and another from there on."""
    return SwitchRule(
        portfolio={name: portfolio[name] for name in (above, below)},
        interval=depth,
        max_depth=depth,
        ranges={"depth": [0, depth]},
        clusters=[Cluster(centre=[-1], heuristic=above), Cluster(centre=[1], heuristic=below)],
    )


class Clustering(Struct):
    centres: Matrix
    members: Ints
    visited: Ints  # 1 for each cluster that has decided a node; the others had no effect on the tree.


class Switch(Selector):
    members: list[Selector]
    rule: SwitchRule
    subproblem: Subproblem
    features: Ints
    measures: bool  # Whether any feature is one of the sub-problem's.
    lows: Floats
    highs: Floats
    clusters: Clustering
    root_clusters: Clustering
    used_at: Ints = per_node()  # The member's number plus one; 0 at nodes that we did not branch.
    committed: bool
    decisions: int  # Below the root.
    switches: int  # Decisions for another heuristic than the parent's.


@compiled
def _inherited(switch: Switch, node: Node) -> int:
    """The parent's heuristic, which under best-first search is not that of the node solved last."""
    ancestor = api.node_parent(api.focus_node(node.scip))
    while ancestor and not switch.used_at[api.node_number(ancestor)]:
        ancestor = api.node_parent(ancestor)
    return switch.used_at[api.node_number(ancestor)] - 1 if ancestor else _NONE


@compiled
def _member_of_nearest(clustering: Clustering, switch: Switch, node: Node) -> int:
    if len(clustering.centres) > 1 and switch.measures:
        api.check(call(switch.subproblem.measure, switch.subproblem, node.scip))
    nearest, least = _NONE, np.inf
    for cluster in range(len(clustering.centres)):
        distance = 0.0
        for k in range(len(switch.features)):
            feature = switch.features[k]
            value = node.depth if feature == _DEPTH else switch.subproblem.values[0, feature]
            scaled = 2 * (value - switch.lows[k]) / (switch.highs[k] - switch.lows[k]) - 1
            distance += (scaled - clustering.centres[cluster, k]) ** 2
        if distance < least or cluster == 0:
            nearest, least = cluster, distance
    if nearest == _NONE:
        return _NONE
    clustering.visited[nearest] = 1
    return clustering.members[nearest]


@compiled
def _decide(switch: Switch, node: Node, is_first: bool) -> int:
    if is_first:
        kept = _member_of_nearest(switch.root_clusters, switch, node)
        switch.committed = kept != _NONE
        if switch.committed:
            return kept
    if len(switch.clusters.members):
        return _member_of_nearest(switch.clusters, switch, node)
    return int(random_fraction(node) * len(switch.members))


@EntryPoint
def _select(switch: Switch, node: Node) -> int:
    # A node comes again after strong branching has fixed variables; it keeps its heuristic.
    if not switch.used_at[node.number]:
        member = parent = _inherited(switch, node)
        due = node.depth <= switch.rule.max_depth and node.depth % switch.rule.interval == 0
        if parent == _NONE:
            member = _decide(switch, node, True)
        elif due and not switch.committed:
            member = _decide(switch, node, False)
            switch.decisions += 1
            switch.switches += member != parent
        switch.used_at[node.number] = member + 1
    chosen = switch.members[switch.used_at[node.number] - 1]
    return call(chosen.select, chosen, node)
