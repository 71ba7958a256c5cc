"""How much quick probing a node gets, and the choice that follows from it."""

import numpy as np
from pydantic import Field

from branchlab_rules.features.scorer import Scorer
from branchlab_rules.quick.basis import Simplex, new_simplex
from branchlab_rules.quick.probe import prepare, probe
from branchlab_rules.scip import api, strong
from branchlab_rules.scip.api import DOWN, UP
from branchlab_rules.scip.compiler import EntryPoint, compiled
from branchlab_rules.scip.node import CHOSEN, Node
from branchlab_rules.scip.structs import Callback, Floats, Struct
from branchlab_rules.validation import Document

_UNLIMITED = 1_000_000_000
_TYPICAL_TREE = 100.0  # Nodes.


class QuickProbing(Document):
    # At most so many probes at the root, times `depth_factor` a level, times (1 + nodes/100)^`growth`.
    candidates: float = Field(default=12.0, ge=0, le=1e6)
    depth_factor: float = Field(default=1.0, ge=0, le=2)
    growth: float = Field(default=0.0, ge=-4, le=4)
    lookahead: int = Field(default=8, ge=1, le=_UNLIMITED)  # Stop after so many probes without a new best.
    fixings: int = Field(default=6, ge=1, le=_UNLIMITED)  # Stop after so many with an infeasible child.
    reliability: int = Field(default=_UNLIMITED, ge=1, le=_UNLIMITED)  # Trust a pseudocost seen so often.
    iterations: int = Field(default=120, ge=1, le=1000)  # For each child.
    columns: int = Field(default=500, ge=1, le=_UNLIMITED)  # Nonbasic ones that a child may use.
    balance: float = Field(default=0.5, ge=0, le=1)  # The smaller gain's share in the choice.
    blend: float = Field(default=0.02, ge=0, le=1)  # Of the larger gain, added to the smaller.

    def formula(self) -> str:
        probes = f"{self.candidates:.3g} × {self.depth_factor:.3g}^depth × (1 + nodes/100)^{self.growth:.3g}"
        trusted = f", but for those seen {self.reliability} times" if self.reliability < _UNLIMITED else ""
        smaller = f"(min gain + {self.blend:.3g} × max gain)^{self.balance:.3g}"
        return (
            f"quick probes of the best {probes}{trusted},\n"
            f"  each with {self.iterations} pivots a child on {self.columns} columns,\n"
            f"  until {self.lookahead} in a row bring no new best or {self.fixings} fix a variable;\n"
            f"after a probe, branch instead on the largest {smaller} × (max gain)^{1 - self.balance:.3g}"
        )


class Prober(Struct):
    choose: Callback  # Entry point (prober, scorer, node) -> outcome.
    effort: QuickProbing
    simplex: Simplex


def new_prober(effort: QuickProbing) -> Prober:
    return Prober(choose=_choose, effort=effort, simplex=new_simplex())


@compiled
def _merit(effort: QuickProbing, node: Node, i: int) -> float:
    down, up = node.gains[i, DOWN] + api.FEASIBILITY_TOLERANCE, node.gains[i, UP] + api.FEASIBILITY_TOLERANCE
    # log of (min gain + blend × max gain)^balance × (max gain)^(1 - balance)
    smaller = min(down, up) + effort.blend * max(down, up)
    return float(effort.balance * np.log(smaller) + (1 - effort.balance) * np.log(max(down, up)))


@compiled
def _is_reliable(effort: QuickProbing, node: Node, i: int) -> bool:
    wanted = effort.reliability
    return wanted < _UNLIMITED and wanted <= strong.observations(node.scip, node.variables[i])


@compiled
def _best_reliable(effort: QuickProbing, node: Node, scores: Floats) -> float:
    """Makes it the choice and returns its merit. No reliable candidate keeps a score."""
    best = -np.inf
    for i in range(node.count):
        if _is_reliable(effort, node, i):
            for side in range(2):
                change = (2 * side - 1) * node.distances[i, side]
                node.gains[i, side] = api.pseudocost(node.scip, node.variables[i], change)
            scores[i] = -np.inf
            if _merit(effort, node, i) > best:
                node.choice, best = i, _merit(effort, node, i)
    return best


@compiled
def _allowed_probes(effort: QuickProbing, node: Node) -> int:
    # candidates × depth_factor^depth × (1 + nodes/100)^growth
    size = 1.0 + api.node_count(node.scip) / _TYPICAL_TREE
    probes = effort.candidates * effort.depth_factor ** float(node.depth) * size**effort.growth
    return int(min(probes + 0.5, node.count))


@compiled
def _probe_either_way(simplex: Simplex, node: Node, i: int, iterations: int) -> bool:
    return probe(simplex, node, i, iterations) or strong.probe(node, i, iterations, 0)


@compiled
def _probe_best(effort: QuickProbing, simplex: Simplex, node: Node, scores: Floats, probes: int) -> None:
    best, fruitless, fixings = _best_reliable(effort, node, scores), 0, 0
    if strong.best_unprobed(node, scores) < 0 or not prepare(
        simplex, node, effort.columns, effort.iterations
    ):
        return
    for _ in range(probes):
        i = strong.best_unprobed(node, scores)
        if i < 0 or api.is_stopped(node.scip) or not _probe_either_way(simplex, node, i, effort.iterations):
            return
        strong.update_pseudocosts(node, i)
        merit, infeasible = _merit(effort, node, i), strong.infeasible_children(node, i)
        fixings, fruitless = fixings + infeasible, 0 if merit > best else fruitless + 1
        if merit > best:
            node.choice, best = i, merit
        if infeasible == 2 or fixings >= effort.fixings or fruitless >= effort.lookahead:
            return


@compiled
def _any_probed(node: Node) -> bool:
    probed = 0
    for i in range(node.count):
        probed |= node.probed[i]
    return probed != 0


@EntryPoint
def _choose(prober: Prober, scorer: Scorer, node: Node) -> int:
    """`node.choice` stays as it is if there is no probe."""
    effort, probes = prober.effort, _allowed_probes(prober.effort, node)
    if probes == 0:
        return CHOSEN
    _probe_best(effort, prober.simplex, node, scorer.scores, probes)
    node.predicts = node.predicts or node.probed[node.choice]
    if node.probing:
        return strong.finish(node, 1)
    return strong.apply_proofs(node) if _any_probed(node) else CHOSEN
