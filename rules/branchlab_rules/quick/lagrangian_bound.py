"""A bound on a child that holds whatever the duals are, so that no error of the simplex can reach SCIP.

As Ax = s, any duals y give  cᵀx = Σ_j d_j x_j + Σ_r y_r s_r.  Minimising each term within its
variable's bounds gives the Lagrangian bound, which `simplex.margins` then weakens.
"""

import numpy as np

from branchlab_rules.quick.selection import LEFT_OUT, Selection
from branchlab_rules.scip import api
from branchlab_rules.scip.compiler import compiled
from branchlab_rules.scip.structs import Floats
from branchlab_rules.simplex.margins import safe_gain, side_tolerance
from branchlab_rules.simplex.snapshot import Snapshot, column_of


@compiled
def _box_minimum(reduced_cost: float, lower: float, upper: float) -> float:
    # min d z over l ≤ z ≤ u
    return reduced_cost * lower if reduced_cost > 0 else reduced_cost * upper if reduced_cost < 0 else 0.0


@compiled
def _reduced_cost(snapshot: Snapshot, j: int, duals: Floats) -> float:
    # d_j = c_j - yᵀA_j
    (rows, entries), reduced_cost = column_of(snapshot, j), snapshot.costs[j]
    for k in range(len(rows)):
        reduced_cost -= duals[np.uint64(rows[k])] * entries[k]
    return float(reduced_cost)


@compiled
def repair_duals(snapshot: Snapshot, selection: Selection, duals: Floats) -> None:
    """Make left-out columns dual feasible where a tight variable bound, like x_1 ≤ x_2, holds them."""
    for j in range(snapshot.columns):
        if selection.slots[j] != LEFT_OUT:
            continue
        (rows, entries), reduced_cost = column_of(snapshot, j), _reduced_cost(snapshot, j, duals)
        if _box_minimum(reduced_cost, snapshot.lower[j], snapshot.upper[j]) >= 0:
            continue
        for k in range(len(rows)):
            # y_r ← y_r + d_j / a_rj makes d_j = 0
            r, v, dual = rows[k], snapshot.columns + rows[k], duals[rows[k]] + reduced_cost / entries[k]
            is_tight = (
                _box_minimum(np.sign(dual), snapshot.lower[v], snapshot.upper[v]) > -api.FEASIBILITY_TOLERANCE
            )
            if selection.row_lengths[r] <= 2 and is_tight:
                duals[r] = dual
                break


@compiled
def lagrangian_bound(snapshot: Snapshot, branched: int, bound: float, duals: Floats) -> float:
    """For the child that gives column `branched` this lower (> 0) or upper (< 0) bound; may be -inf."""
    # L(y) = Σ_r min y_r s_r + Σ_j min d_j x_j, less the rounding in each activity
    gain = margin = 0.0
    for r in range(snapshot.rows):
        side = snapshot.lower[snapshot.columns + r] if duals[r] > 0 else snapshot.upper[snapshot.columns + r]
        duals[r] = duals[r] if abs(side) < np.inf else 0.0
        if duals[r]:
            gain += duals[r] * side - abs(duals[r]) * snapshot.errors[r]
            margin += abs(duals[r]) * side_tolerance(snapshot, r, side)
    for j in range(snapshot.columns):
        lower = bound if j == branched and bound > 0 else snapshot.lower[j]
        upper = bound if j == branched and bound < 0 else snapshot.upper[j]
        gain += _box_minimum(_reduced_cost(snapshot, j, duals), lower, upper)
    return safe_gain(snapshot, gain, margin) if gain < np.inf else -np.inf
