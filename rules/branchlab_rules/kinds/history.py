"""The `history` kind: Algorithm 3.1 of Achterberg, Koch and Martin, "Branching on History Information".

The paper names τ_max alone. The other constants are ours, and can be evolved.
"""

from typing import Literal

import numpy as np
from pydantic import Field

from branchlab_rules.features.gain_score import DEFAULT_MU, ScoreName, combine_gains
from branchlab_rules.features.variable_classes import classify
from branchlab_rules.rule import Rule
from branchlab_rules.scip import api, strong
from branchlab_rules.scip.api import DOWN, UP
from branchlab_rules.scip.compiler import EntryPoint, compiled
from branchlab_rules.scip.node import CHOSEN, Child, Node, Selector
from branchlab_rules.scip.structs import Floats, Ints, Matrix, per_node, per_variable
from branchlab_rules.scip.variables import integer_variables
from branchlab_rules.scoring import best_of

# Values come from solved children or from strong branching. Tables have a column for each source
# and direction, `source + direction`, and the count of that column `COUNTS` further on.
SOLVED, STRONG, UNKNOWN, COUNTS = 0, 2, -1, 4
_DISTANCE, _PREDICTION, _SOURCE = 0, 2, 4  # Columns of `branchings`, plus the direction.
_GAINS, _PREDICTIONS, _UPDATES = range(3)  # Rows of `averages`: g, p and n.
_REFERENCE_SIZE = 100  # Integer variables up to which `reliability` holds as given.
_LEAST_ITERATIONS = 10


class HistoryRule(Rule):
    kind: Literal["history"] = "history"
    score: ScoreName = "mu"
    mu: float = Field(default=DEFAULT_MU, ge=0, le=1)
    tau_max: float = Field(default=0.995, ge=0, le=1)
    skip_tightened: bool = True
    # Strong branching at an effort of 1.
    reliability: float = Field(default=8.0, ge=0)  # η_rel ...
    size_exponent: float = Field(default=0.25, ge=0)  # ... which shrinks with this power of |I|/100.
    candidates: int = Field(default=20, ge=0)
    min_candidates: int = Field(default=4, ge=0)  # Tried at any effort, before λ counts.
    lookahead: int = Field(default=8, ge=1)  # λ
    iteration_factor: float = Field(default=2.0, ge=0, le=1000)  # Times a typical node's iterations.
    # The effort is (1 + top_effort × depth_decay^depth), and less once the iteration budget is spent.
    top_effort: float = Field(default=3.0, ge=0, le=1000)
    depth_decay: float = Field(default=0.8, ge=0, le=1)
    iteration_share: float = Field(default=0.5, ge=0)
    iteration_allowance: int = Field(default=100_000, ge=0)

    def build(self) -> Selector:
        return History(select=_select, observe=_observe, rule=self, product=self.score == "product")


class History(Selector):
    rule: HistoryRule
    product: bool
    by_variable: Matrix = per_variable(8)
    by_class: Matrix = per_variable(8)
    overall: Matrix
    class_of: Ints = per_variable()
    size_factor: float
    averages: Matrix
    factors: Floats  # α and α̃, by column.
    branchings: Matrix = per_node(6)
    scores: Floats = per_variable()
    sources: Matrix = per_variable(2)

    def start_run(self, scip: int) -> None:
        variables = integer_variables(scip)
        self.class_of[: len(variables)] = classify(variables)
        self.size_factor = min(_REFERENCE_SIZE / max(len(variables), 1), 1.0) ** self.rule.size_exponent
        self.overall, self.averages, self.factors = np.zeros((1, 8)), np.zeros((3, 4)), np.ones(4)


@compiled
def _observations(table: Matrix, row: int, side: int) -> float:
    return table[row, COUNTS + SOLVED + side] + table[row, COUNTS + STRONG + side]


@compiled
def _level_value(table: Matrix, row: int, side: int) -> tuple[float, int]:
    """Ψ if η > 0, else Ψ̃ if η̃ > 0, with its source (equation 7)."""
    source = SOLVED if table[row, COUNTS + SOLVED + side] else STRONG
    return table[row, source + side] / table[row, COUNTS + source + side], source


@compiled
def _unit_gain(state: History, index: int, side: int) -> tuple[float, int]:
    """The variable's value, else its class's, else the global one."""
    if _observations(state.by_variable, index, side):
        return _level_value(state.by_variable, index, side)
    if _observations(state.by_class, state.class_of[index], side):
        return _level_value(state.by_class, state.class_of[index], side)
    if _observations(state.overall, 0, side):
        return _level_value(state.overall, 0, side)
    return 1.0, UNKNOWN


@compiled
def _record(state: History, index: int, column: int, unit_gain: float) -> None:
    for table, row in (
        (state.by_variable, index),
        (state.by_class, state.class_of[index]),
        (state.overall, 0),
    ):
        table[row, column] += unit_gain
        table[row, COUNTS + column] += 1


@compiled
def _factor(state: History, source: int, side: int) -> float:
    return 1.0 if source == UNKNOWN else state.factors[source + side]


@compiled
def _score_all(state: History, node: Node) -> None:
    """ω = f α Ψ from history, or α̃ Δ̃ from a probe at this node."""
    gains, sources = node.gains, state.sources
    for i in range(node.count):
        if not node.probed[i]:
            index = int(api.index(node.variables[i]))
            for side in range(2):
                unit_gain, source = _unit_gain(state, index, side)
                gains[i, side] = node.distances[i, side] * _factor(state, source, side) * unit_gain
                sources[i, side] = source
        state.scores[i] = combine_gains(gains[i, DOWN], gains[i, UP], state.product, state.rule.mu)


@compiled
def _effort(rule: HistoryRule, node: Node) -> float:
    # Work is measured in iterations where the paper uses time, so that runs repeat.
    budget = rule.iteration_share * api.node_iterations(node.scip) + rule.iteration_allowance
    within_budget = min(budget / (api.strong_iterations(node.scip) + 1), 1.0)
    return (1 + rule.top_effort * rule.depth_decay**node.depth) * within_budget**2


@compiled
def _next_to_probe(state: History, node: Node, threshold: float) -> int:
    """The best-scored uninitialised candidate, else the best-scored unreliable one, else -1."""
    best, best_is_new = -1, False
    for i in range(node.count):
        index = int(api.index(node.variables[i]))
        seen = min(_observations(state.by_variable, index, DOWN), _observations(state.by_variable, index, UP))
        if seen < threshold and not node.probed[i]:
            is_new = seen == 0
            if (
                best < 0
                or is_new > best_is_new
                or (is_new == best_is_new and state.scores[i] > state.scores[best])
            ):
                best, best_is_new = i, is_new
    return best


@compiled
def _take_probe(state: History, node: Node, i: int) -> None:
    """Steps 3b and 3c."""
    index = int(api.index(node.variables[i]))
    for side in range(2):
        _record(state, index, STRONG + side, node.gains[i, side] / node.distances[i, side])
        node.gains[i, side] *= state.factors[STRONG + side]
        state.sources[i, side] = STRONG
    state.scores[i] = combine_gains(node.gains[i, DOWN], node.gains[i, UP], state.product, state.rule.mu)


@compiled
def _probe_unreliable(state: History, node: Node) -> int:
    """Step 3."""
    rule, effort = state.rule, _effort(state.rule, node)
    threshold = rule.reliability * state.size_factor * effort
    iterations = max(
        int(rule.iteration_factor * effort * strong.typical_iterations(node.scip)), _LEAST_ITERATIONS
    )
    maximum, unchanged = state.scores[best_of(state.scores, node.count)], 0
    for tried in range(1, max(int(rule.candidates * effort), rule.min_candidates) + 1):
        i = _next_to_probe(state, node, threshold)
        if i < 0 or not strong.probe(node, i, iterations, 0) or strong.infeasible_children(node, i):
            break
        _take_probe(state, node, i)
        previous, maximum = maximum, state.scores[best_of(state.scores, node.count)]
        unchanged = unchanged + 1 if maximum == previous else 0
        if tried >= rule.min_candidates and unchanged >= rule.lookahead:
            break
    if not node.probing:
        return CHOSEN
    outcome = strong.finish(node, 1)
    if outcome == CHOSEN:
        _score_all(state, node)  # The probes have moved the class and global values.
    return outcome


@EntryPoint
def _select(state: History, node: Node) -> int:
    _score_all(state, node)
    outcome = _probe_unreliable(state, node) if node.count > 1 else CHOSEN
    if outcome == CHOSEN:
        i = node.choice = best_of(state.scores, node.count)
        node.predicts = True
        for side in range(2):
            source = int(state.sources[i, side])
            state.branchings[node.number, _DISTANCE + side] = node.distances[i, side]
            state.branchings[node.number, _PREDICTION + side] = node.gains[i, side] / _factor(
                state, source, side
            )
            state.branchings[node.number, _SOURCE + side] = source
    return outcome


@compiled
def _update_factor(state: History, column: int, gain: float, prediction: float) -> None:
    """α = g/p, the quotient of two fading averages with τ = min(n/(n + 1), τ_max) (footnote 1)."""
    averages = state.averages
    tau = min(averages[_UPDATES, column] / (averages[_UPDATES, column] + 1), state.rule.tau_max)
    averages[_GAINS, column] = tau * averages[_GAINS, column] + (1 - tau) * gain
    averages[_PREDICTIONS, column] = tau * averages[_PREDICTIONS, column] + (1 - tau) * prediction
    averages[_UPDATES, column] += 1
    if min(averages[_GAINS, column], averages[_PREDICTIONS, column]) > api.EPSILON:
        state.factors[column] = averages[_GAINS, column] / averages[_PREDICTIONS, column]


@EntryPoint
def _observe(state: History, child: Child) -> int:
    branching, side = state.branchings[child.parent], child.direction
    ignored = child.infeasible or (child.tightened and state.rule.skip_tightened)
    if branching[_DISTANCE + side] and not ignored:
        _record(state, child.variable, SOLVED + side, child.gain / branching[_DISTANCE + side])
        if branching[_SOURCE + side] != UNKNOWN:
            _update_factor(
                state, int(branching[_SOURCE + side]) + side, child.gain, branching[_PREDICTION + side]
            )
    return api.OKAY
