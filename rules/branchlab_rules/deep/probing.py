"""Strong branching at one of SCIP's nodes, with the results that `scip.strong.probe` would note.

Candidates are probed in the order of their pseudocosts, until several in a row bring no new best, as in
Achterberg, Koch and Martin, "Branching rules revisited". Each child starts from the node's basis.

A child has two values. Its gain is the simplex's estimate, and only steers the choice. Its entry in
`child_bounds` comes from `proofs`, and only that, or a proven closing, reaches SCIP as a fact.
"""

import numpy as np
from pydantic import Field

from branchlab_rules.deep.basis import Basis, Simplex, gather_bounds, restore
from branchlab_rules.deep.choice import Judge, merit
from branchlab_rules.deep.dual_simplex import Status, is_closed, solve_child
from branchlab_rules.deep.proofs import lagrangian_bound
from branchlab_rules.deep.propagation import tighten
from branchlab_rules.deep.solutions import gap_of, offer_if_integral
from branchlab_rules.scip import api, debug, strong
from branchlab_rules.scip.api import DOWN, UP
from branchlab_rules.scip.compiler import compiled
from branchlab_rules.scip.node import Node
from branchlab_rules.scip.structs import Floats, Struct, per_variable
from branchlab_rules.simplex.snapshot import index_of
from branchlab_rules.validation import Document

_LEAST_DISTANCE = 0.1  # As in SCIP's pseudocosts.
_LEAST_PIVOTS, _MOST_PIVOTS = 20, 1000


class Probing(Document):
    candidates: float = Field(default=24.0, ge=0, le=1e6)
    lookahead: float = Field(default=10.0, ge=1, le=1e6)  # Stop after so many probes without a new best.
    fixings: float = Field(default=6.0, ge=1, le=1e6)  # Stop after so many with a closed child.
    pivots: float = Field(default=4.0, ge=0, le=1e3)  # For a child, as a multiple of a typical node's.
    share: float = Field(default=0.15, ge=0, le=1e6)  # Of SCIP's work, which probes may always spend.
    # What probes earn on top, in the work of a node: by a better choice, and by each closed child.
    choice_reward: float = Field(default=2.0, ge=0, le=1e3)
    fixing_reward: float = Field(default=0.5, ge=0, le=1e3)
    # Candidates seen fewer than `reliability` times are probed even in debt, up to this share of SCIP's work.
    reliability: float = Field(default=4.0, ge=0, le=1e9)
    overdraft: float = Field(default=1.0, ge=0, le=1e6)

    def formula(self) -> str:
        return (
            f"probe up to {self.candidates:.3g} candidates,"
            f" with {self.pivots:.3g} times a node's pivots a child,\n"
            f"  until {self.lookahead:.3g} in a row bring no new best or {self.fixings:.3g} fix a variable;\n"
            f"  spend {self.share:.3g} × SCIP's work,"
            f" and {self.choice_reward:.3g} nodes more for a better choice"
            f" and {self.fixing_reward:.3g} for a fixing"
        )


class Prober(Struct):
    effort: Probing
    node_basis: Basis
    merits: Floats = per_variable()  # By candidate; -inf for one that is not to be probed.
    inferences: Floats  # Of the last probe, by side.
    best: float  # The merit of the choice so far.
    first: float  # That of the choice by pseudocosts.


def new_prober(effort: Probing) -> Prober:
    return Prober(effort=effort, node_basis=Basis(), inferences=np.zeros(2))


@compiled
def rank_by_pseudocosts(prober: Prober, judge: Judge, node: Node, reliability: float) -> int:
    """Makes the best the choice. Returns how many have fewer observations than `reliability`."""
    scip, gap, best, unreliable = node.scip, gap_of(node), -np.inf, 0
    prober.best = -np.inf
    for i in range(node.count):
        variable = node.variables[i]
        node.gains[i, DOWN] = api.pseudocost(scip, variable, -node.distances[i, DOWN])
        node.gains[i, UP] = api.pseudocost(scip, variable, node.distances[i, UP])
        prober.merits[i] = value = merit(judge, node, variable, node.gains[i, DOWN], node.gains[i, UP], gap)
        if value > best:
            node.choice, best = i, value
        if strong.observations(scip, variable) < reliability:
            unreliable += 1
        else:
            prober.merits[i] = -np.inf
    if prober.merits[node.choice] == -np.inf:
        prober.best = best - judge.choice.doubt
    node.predicts = True
    return unreliable


@compiled
def enter_open_children(simplex: Simplex, node: Node) -> bool:
    """Fix in the simplex what the probes have fixed. False if that proves infeasible."""
    gather_bounds(simplex)
    for i in range(node.count):
        if node.probed[i] and strong.infeasible_children(node, i):
            side = UP if node.infeasible[i, DOWN] else DOWN
            column = index_of(simplex.lp.snapshot, node.variables[i])
            if not tighten(simplex, column, side, (2 * side - 1) * node.distances[i, side]):
                return False
    return True


@compiled
def _probe(prober: Prober, simplex: Simplex, judge: Judge, node: Node, i: int, pivots: int) -> bool:
    """False, with nothing noted, if the simplex has failed."""
    column = index_of(simplex.lp.snapshot, node.variables[i])
    if simplex.lp.snapshot.statuses[column] != api.BASIC:
        return False
    for side in range(2):
        if not restore(simplex, prober.node_basis):
            return False
        gap, bound, simplex.inferences = gap_of(node), (2 * side - 1) * node.distances[i, side], 0
        status = solve_child(simplex, column, side, bound, gap, pivots)
        prober.inferences[side] = simplex.inferences
        if status == Status.FAILED:
            return False
        proven = gap if is_closed(status) else min(max(lagrangian_bound(simplex), 0.0), gap)
        node.gains[i, side], node.infeasible[i, side] = (
            min(simplex.basis.gain, gap, strong.INFEASIBLE_GAIN),
            proven >= gap,
        )
        node.child_bounds[i, side] = min(node.objective + proven, api.INFINITY)
        judge.closings[side] += proven >= gap
        if status == Status.OPTIMAL:
            offer_if_integral(simplex, node.scip)
    node.probed[i] = 1
    strong.check_probe(node, i, debug.DEEP_PROBE)
    return True


@compiled
def _unit_gain(node: Node, i: int, side: int) -> float:
    """A closed child's gain is known only from below, so it may raise a pseudocost but not lower it."""
    usual, gain = api.pseudocost(node.scip, node.variables[i], 2.0 * side - 1), node.gains[i, side]
    if gain >= strong.INFEASIBLE_GAIN:
        return usual
    return max(gain / max(node.distances[i, side], _LEAST_DISTANCE), usual * node.infeasible[i, side])


@compiled
def _learn(prober: Prober, node: Node, i: int) -> None:
    """Gains, inferences and cutoffs go into SCIP's history, as those of its own strong branching do."""
    down, up, inferences, closed = (
        _unit_gain(node, i, DOWN),
        _unit_gain(node, i, UP),
        prober.inferences,
        node.infeasible[i],
    )
    # fmt: off
    api.check(api.add_history(
        node.scip, node.variables[i], down, up, 0.0, 0.0, 0.0, 0.0,
        inferences[DOWN] + 1, inferences[UP] + 1, closed[DOWN], closed[UP]))
    # fmt: on


@compiled
def _take_next_candidate(prober: Prober, node: Node) -> int:
    i = strong.best_unprobed(node, prober.merits)
    if i >= 0:
        prober.merits[i] = -np.inf  # Its probe may fail.
    return i


@compiled
def _weigh(prober: Prober, judge: Judge, node: Node, i: int) -> bool:
    """Whether the probed candidate is the best so far, and so the choice."""
    gains = node.gains[i]
    value = merit(judge, node, node.variables[i], gains[DOWN], gains[UP], max(gap_of(node), 0.0))
    if prober.first == -np.inf:
        prober.first = value
    if value > prober.best:
        node.choice, prober.best = i, value
        return True
    return False


@compiled
def probe_best(prober: Prober, simplex: Simplex, judge: Judge, node: Node, budget: float) -> float:
    """Probe in the order of the pseudocosts, and choose the best. Returns what that earned, in nodes."""
    effort, began = prober.effort, simplex.work
    pivots = int(min(max(effort.pivots * strong.typical_iterations(node.scip), _LEAST_PIVOTS), _MOST_PIVOTS))
    prober.first, fruitless, fixings = prober.best, 0, 0
    for _ in range(int(effort.candidates + 0.5)):
        i = _take_next_candidate(prober, node)
        if i < 0 or api.is_stopped(node.scip) or simplex.work > began + budget:
            break
        if not _probe(prober, simplex, judge, node, i, pivots):
            continue
        _learn(prober, node, i)
        closed = strong.infeasible_children(node, i)
        fixings += closed
        fruitless = 0 if _weigh(prober, judge, node, i) else fruitless + 1
        if closed == 2 or fixings >= effort.fixings or fruitless >= effort.lookahead:
            break
    improvement = min(prober.best - prober.first, 1.0) if prober.first > -np.inf else 0.0
    return effort.choice_reward * improvement + effort.fixing_reward * fixings
