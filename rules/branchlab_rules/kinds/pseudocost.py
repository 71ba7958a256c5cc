"""The `pseudocost` kind: Algorithms 2.1 and 2.2 of Achterberg, Koch and Martin, "Branching on
History Information". It keeps pseudocosts of its own, as the paper updates them otherwise than SCIP.
"""

from typing import Literal

import numpy as np
from pydantic import Field

from branchlab_rules.features.gain_score import DEFAULT_MU, ScoreName, combine_gains
from branchlab_rules.rule import Rule
from branchlab_rules.scip import api, strong
from branchlab_rules.scip.api import DOWN, UP
from branchlab_rules.scip.compiler import EntryPoint, compiled
from branchlab_rules.scip.node import CHOSEN, Child, Node, Selector
from branchlab_rules.scip.structs import Floats, Matrix, per_node, per_variable
from branchlab_rules.scoring import best_of


class PseudocostRule(Rule):
    kind: Literal["pseudocost"] = "pseudocost"
    score: ScoreName = "mu"
    mu: float = Field(default=DEFAULT_MU, ge=0, le=1)
    infeasible_factor: float = Field(default=2.0, ge=0)  # κ
    initialise: bool = False  # By strong branching: Algorithm 2.2.
    iterations: int = Field(default=25, ge=1, le=strong.NO_ITERATION_LIMIT)
    lookahead: int = Field(default=8, ge=1)  # λ
    times_distance: bool = False  # Score f·Ψ as later solvers do; the paper scores Ψ.

    def build(self) -> Selector:
        return Pseudocosts(select=_select, observe=_observe, rule=self, product=self.score == "product")


class Pseudocosts(Selector):
    rule: PseudocostRule
    product: bool
    sums: Matrix = per_variable(2)  # σ, by variable index and direction.
    counts: Matrix = per_variable(2)  # η
    total: Floats  # Of Ψ over the initialised variables, by direction ...
    initialised: Floats  # ... and their number.
    branched_distances: Matrix = per_node(2)  # Zero where another rule branched.
    scores: Floats = per_variable()

    def start_run(self, scip: int) -> None:
        self.total, self.initialised = np.zeros(2), np.zeros(2)


@compiled
def _unit_gain(state: Pseudocosts, index: int, side: int) -> float:
    """Ψ = σ/η, or Ψ_avg while uninitialised."""
    if state.counts[index, side]:
        return state.sums[index, side] / state.counts[index, side]
    return state.total[side] / max(state.initialised[side], 1.0)


@compiled
def _update(state: Pseudocosts, index: int, side: int, unit_gain: float, infeasible: float) -> None:
    if infeasible:
        unit_gain = state.rule.infeasible_factor * state.total[side] / max(state.initialised[side], 1.0)
    if state.counts[index, side]:
        state.total[side] -= _unit_gain(state, index, side)
    else:
        state.initialised[side] += 1
    state.sums[index, side] += unit_gain
    state.counts[index, side] += 1
    state.total[side] += _unit_gain(state, index, side)


@compiled
def _score(state: Pseudocosts, node: Node, i: int) -> None:
    index = int(api.index(node.variables[i]))
    down, up = _unit_gain(state, index, DOWN), _unit_gain(state, index, UP)
    node.gains[i, DOWN], node.gains[i, UP] = down * node.distances[i, DOWN], up * node.distances[i, UP]
    if state.rule.times_distance:
        down, up = node.gains[i, DOWN], node.gains[i, UP]
    state.scores[i] = combine_gains(down, up, state.product, state.rule.mu)


@compiled
def _most_fractional_uninitialised(state: Pseudocosts, node: Node) -> int:
    best, best_distance = -1, 0.0
    for i in range(node.count):
        index, distance = api.index(node.variables[i]), min(node.distances[i, DOWN], node.distances[i, UP])
        if min(state.counts[index, DOWN], state.counts[index, UP]) == 0 and distance > best_distance:
            best, best_distance = i, distance
    return best


@compiled
def _initialise(state: Pseudocosts, node: Node) -> int:
    """Step 3 of Algorithm 2.2."""
    unchanged, maximum = 0, state.scores[best_of(state.scores, node.count)]
    while unchanged < state.rule.lookahead:
        i = _most_fractional_uninitialised(state, node)
        if i < 0 or not strong.probe(node, i, state.rule.iterations, 0):
            break
        index = int(api.index(node.variables[i]))
        for side in range(2):
            _update(
                state, index, side, node.gains[i, side] / node.distances[i, side], node.infeasible[i, side]
            )
        if strong.infeasible_children(node, i):
            break
        _score(state, node, i)
        previous, maximum = maximum, state.scores[best_of(state.scores, node.count)]
        unchanged = unchanged + 1 if maximum == previous else 0
    return strong.finish(node, 1)


@EntryPoint
def _select(state: Pseudocosts, node: Node) -> int:
    for i in range(node.count):
        _score(state, node, i)
    outcome = _initialise(state, node) if state.rule.initialise and node.count > 1 else CHOSEN
    node.choice, node.predicts = best_of(state.scores, node.count), True
    if outcome == CHOSEN:
        for side in range(2):
            state.branched_distances[node.number, side] = node.distances[node.choice, side]
    return outcome


@EntryPoint
def _observe(state: Pseudocosts, child: Child) -> int:
    distance = state.branched_distances[child.parent, child.direction]
    if distance:
        _update(state, child.variable, child.direction, child.gain / distance, float(child.infeasible))
    return api.OKAY
