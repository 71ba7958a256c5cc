"""Features from what the search has seen so far."""

from branchlab_rules.features.group import Block, Group
from branchlab_rules.scip import api
from branchlab_rules.scip.api import DOWN, UP
from branchlab_rules.scip.compiler import EntryPoint, compiled
from branchlab_rules.scip.node import Node

_LEAST_MEAN = 0.1  # As in SCIP's default rule.
_LEAST_GAIN = 1e-6
_GAIN_PARTS = ("down", "up", "min", "max", "score")
_SCORE = _GAIN_PARTS.index("score")


@compiled
def _write_gains(block: Block, node: Node, i: int, down: float, up: float) -> None:
    values = block.values
    values[i, 0], values[i, 1], values[i, 2], values[i, 3] = down, up, min(down, up), max(down, up)
    values[i, _SCORE] = api.branch_score(node.scip, node.variables[i], down, up)


@EntryPoint
def _gains(block: Block, node: Node, first: int, stop: int) -> int:
    """Reliability values: strong branching's gains where the node has them, else the pseudocosts'."""
    scip, values, gains = node.scip, block.values, node.gains
    for i in range(first, stop):
        if not node.probed[i]:
            gains[i, DOWN] = api.pseudocost(scip, node.variables[i], -node.distances[i, DOWN])
            gains[i, UP] = api.pseudocost(scip, node.variables[i], node.distances[i, UP])
        down, up = gains[i, DOWN], gains[i, UP]
        _write_gains(block, node, i, down, up)
        values[i, 5], values[i, 6], values[i, 7] = up / max(down, _LEAST_GAIN), down + up, down * up
        values[i, 8], values[i, 9] = down / node.distances[i, DOWN], up / node.distances[i, UP]
    if block.wants_means:
        block.means[_SCORE] = max(api.mean_pseudocost_score(scip), _LEAST_MEAN)
    node.predicts = True
    return api.OKAY


@compiled
def _pure_pseudocost(node: Node, variable: int, side: int) -> float:
    """SCIP's pseudocost with the share of our strong branching taken out again."""
    scip, step, index = node.scip, 2.0 * side - 1.0, api.index(variable)
    count = api.run_pseudocost_count(scip, variable, side)
    if count - node.probe_updates[index, 2 + side] > 0.01:
        total = api.run_pseudocost(scip, variable, step) * count - node.probe_updates[index, side]
        return max(total, 0.0) / (count - node.probe_updates[index, 2 + side])
    count = api.total_pseudocost_count(scip, side, 1)
    if count - node.probe_update_totals[2 + side] > 0.01:
        total = api.run_mean_pseudocost(scip, step) * count - node.probe_update_totals[side]
        return max(total, 0.0) / (count - node.probe_update_totals[2 + side])
    return 1.0


@EntryPoint
def _pure_gains(block: Block, node: Node, first: int, stop: int) -> int:
    for i in range(first, stop):
        down = node.distances[i, DOWN] * _pure_pseudocost(node, node.variables[i], DOWN)
        up = node.distances[i, UP] * _pure_pseudocost(node, node.variables[i], UP)
        _write_gains(block, node, i, down, up)
    return api.OKAY


@EntryPoint
def _scip_scores(block: Block, node: Node, first: int, stop: int) -> int:
    scip, values, wanted = node.scip, block.values, block.wanted
    for i in range(first, stop):
        variable = node.variables[i]
        values[i, 0] = api.conflict_score(scip, variable) if wanted[0] else 0.0
        values[i, 1] = api.conflict_length_score(scip, variable) if wanted[1] else 0.0
        values[i, 2] = api.inference_score(scip, variable) if wanted[2] else 0.0
        values[i, 3] = api.cutoff_score(scip, variable) if wanted[3] else 0.0
        values[i, 4] = api.last_gmi_score(scip, variable) if wanted[4] else 0.0
        values[i, 5] = api.average_gmi_score(scip, variable) if wanted[5] else 0.0
    block.means[0] = max(api.mean_conflict_score(scip), _LEAST_MEAN)
    block.means[1] = max(api.mean_conflict_length_score(scip), _LEAST_MEAN)
    block.means[2] = max(api.mean_inference_score(scip), _LEAST_MEAN)
    block.means[3] = max(api.mean_cutoff_score(scip), _LEAST_MEAN)
    return api.OKAY


@EntryPoint
def _weighted_inference(block: Block, node: Node, first: int, stop: int) -> int:
    """score(f⁻Φ⁻, f⁺Φ⁺), equation 8 of Pétursson and Runarsson. SCIP's own score has no f."""
    for i in range(first, stop):
        variable = node.variables[i]
        down = node.distances[i, DOWN] * api.inferences(node.scip, variable, DOWN)
        up = node.distances[i, UP] * api.inferences(node.scip, variable, UP)
        block.values[i, 0] = api.branch_score(node.scip, variable, down, up)
    return api.OKAY


@EntryPoint
def _infeasibility(block: Block, node: Node, first: int, stop: int) -> int:
    values, outcomes = block.values, node.probe_outcomes
    for i in range(first, stop):
        index = api.index(node.variables[i])
        one, both = outcomes[index, 1], outcomes[index, 2]
        probes = max(outcomes[index, 0] + one + both, 1.0)
        values[i, 0], values[i, 1], values[i, 2], values[i, 3] = one, one / probes, both, both / probes
    return api.OKAY


GAINS = Group(
    (
        *(f"gain_{part}" for part in (*_GAIN_PARTS, "ratio", "sum", "product")),
        "pseudocost_down",
        "pseudocost_up",
    ),
    _gains,
    follows_probes=True,
)
PURE_GAINS = Group(tuple(f"pure_gain_{part}" for part in _GAIN_PARTS), _pure_gains)
SCIP_SCORES = Group(
    ("conflict", "conflict_length", "inference", "cutoff", "gmi_last", "gmi_average"), _scip_scores
)
WEIGHTED_INFERENCE = Group(("weighted_inference",), _weighted_inference)
INFEASIBILITY = Group(
    ("one_infeasible_count", "one_infeasible_share", "both_infeasible_count", "both_infeasible_share"),
    _infeasibility,
)
