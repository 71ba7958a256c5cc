"""Look-ahead without solving: what a candidate's tableau row and the reduced costs say of its children."""

import numpy as np

from branchlab_rules.features.group import Block, Group
from branchlab_rules.features.tableau import Tableau, load_tableau, read_row
from branchlab_rules.scip import api, lp
from branchlab_rules.scip.api import DOWN, UP
from branchlab_rules.scip.compiler import EntryPoint, compiled
from branchlab_rules.scip.node import Node
from branchlab_rules.scip.structs import Floats, Matrix

_NO_PIVOT = 1e9  # The unit gain of a child that no step leads to: it is infeasible.
_SMALLEST_PIVOT = 1e-7
_SOFTENING = 0.2  # Of the mean dual value; keeps one degenerate step from deciding a soft penalty.


@compiled
def _step_costs(tableau: Tableau, scip: int) -> tuple[Floats, Floats]:
    """The objective's rise per unit of each step, and the softened reciprocal of that."""
    columns, costs, duals = lp.columns(scip), np.zeros(len(tableau.signs)), 0.0
    for j in range(len(columns)):
        if tableau.signs[j] != 0:
            costs[j] = abs(api.reduced_cost(scip, columns[j]))
    for r in range(len(tableau.rows)):
        costs[len(columns) + r] = abs(api.row_dual(tableau.rows[r]))
        duals += costs[len(columns) + r]
    softening = max(_SOFTENING * duals / max(len(tableau.rows), 1), api.FEASIBILITY_TOLERANCE)
    ease = np.empty(len(costs))
    for k in range(len(costs)):
        ease[k] = 1.0 / (costs[k] + softening)
    return costs, ease


@compiled
def _write_penalties(entries: Floats, costs: Floats, ease: Floats, node: Node, i: int, out: Matrix) -> None:
    cheapest_down = cheapest_up = _NO_PIVOT
    ease_down = ease_up = squares = 0.0
    for k in range(len(entries)):
        entry = entries[k]
        # A step with ā > 0 lowers the candidate, and one with ā < 0 raises it.
        lowers, raises = max(entry, 0.0), max(-entry, 0.0)
        if costs[k] < cheapest_down * lowers and lowers > _SMALLEST_PIVOT:
            cheapest_down = costs[k] / lowers
        if costs[k] < cheapest_up * raises and raises > _SMALLEST_PIVOT:
            cheapest_up = costs[k] / raises
        ease_down += (lowers * ease[k]) ** 2
        ease_up += (raises * ease[k]) ** 2
        squares += entry * entry
    down, up = node.distances[i, DOWN], node.distances[i, UP]
    # Driebeek's bound, the gain of the first dual pivot: distance × min cost/|ā|
    out[i, 0], out[i, 1] = down * cheapest_down, up * cheapest_up
    # The same with a soft minimum, as a child takes many pivots: distance / ‖ā / cost‖
    out[i, 2] = down / max(np.sqrt(ease_down), 1 / _NO_PIVOT)
    out[i, 3] = up / max(np.sqrt(ease_up), 1 / _NO_PIVOT)
    out[i, 4], out[i, 5] = min(out[i, 2], out[i, 3]), np.sqrt(squares)


@EntryPoint
def _penalties(block: Block, node: Node, first: int, stop: int) -> int:
    for i in range(first, stop):
        for k in range(len(block.wanted)):
            block.values[i, k] = 0.0
    if not api.lp_is_basic(node.scip):
        return api.OKAY
    tableau = load_tableau(node.scip, True)
    costs, ease = _step_costs(tableau, node.scip)
    for i in range(first, stop):
        if read_row(tableau, node, i):
            _write_penalties(tableau.entries, costs, ease, node, i, block.values)
    return api.OKAY


PENALTIES = Group(
    (
        "penalty_down",
        "penalty_up",
        "soft_penalty_down",
        "soft_penalty_up",
        "soft_penalty_min",
        "tableau_norm",
    ),
    _penalties,
)
