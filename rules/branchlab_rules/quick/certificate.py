"""A bound on a child that holds whatever the duals are, so that no error of the simplex can reach SCIP.

For any duals y, the objective rises by Σ (c_j - yᵀA_j) × the move of column j + Σ y_r × the move
of row r. Taking each term at its least within its bounds gives the Lagrangian bound.
"""

import numpy as np

from branchlab_rules.quick.selection import LEFT_OUT, Selection
from branchlab_rules.quick.snapshot import Snapshot, column_of
from branchlab_rules.scip import api
from branchlab_rules.scip.compiler import compiled
from branchlab_rules.scip.structs import Floats


@compiled
def _least(price: float, below: float, above: float) -> float:
    return price * below if price > 0 else price * above if price < 0 else 0.0


@compiled
def _price(snapshot: Snapshot, j: int, duals: Floats) -> float:
    (rows, entries), price = column_of(snapshot, j), snapshot.costs[j]
    for k in range(len(rows)):
        price -= duals[np.uint64(rows[k])] * entries[k]
    return float(price)


@compiled
def charge_variable_bounds(snapshot: Snapshot, selection: Selection, duals: Floats) -> None:
    """Better duals: a left-out column that looks too cheap may be held by a tight row like x ≤ y."""
    for j in range(snapshot.columns):
        if selection.slots[j] != LEFT_OUT:
            continue
        (rows, entries), price = column_of(snapshot, j), _price(snapshot, j, duals)
        if _least(price, snapshot.below[j], snapshot.above[j]) >= 0:
            continue
        for k in range(len(rows)):
            r, v, dual = rows[k], snapshot.columns + rows[k], duals[rows[k]] + price / entries[k]
            is_tight = (
                _least(np.sign(dual), snapshot.below[v], snapshot.above[v]) > -api.FEASIBILITY_TOLERANCE
            )
            if selection.members[r] <= 2 and is_tight:
                duals[r] = dual
                break


@compiled
def proven_gain(snapshot: Snapshot, branched: int, move: float, duals: Floats) -> float:
    """For the child in which column `branched` moves that far or further; -inf if nothing follows."""
    gain = 0.0
    for r in range(snapshot.rows):
        if duals[r]:
            term = _least(
                duals[r], snapshot.below[snapshot.columns + r], snapshot.above[snapshot.columns + r]
            )
            if term == -np.inf:
                duals[r] = term = 0.0
            gain += term - api.EPSILON * abs(duals[r]) * snapshot.magnitudes[r]
    for j in range(snapshot.columns):
        below = move if j == branched and move > 0 else snapshot.below[j]
        above = move if j == branched and move < 0 else snapshot.above[j]
        gain += _least(_price(snapshot, j, duals), below, above)
    return gain if gain < np.inf else -np.inf
