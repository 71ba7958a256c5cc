"""Narrowing the bounds of integers: by a branching, by what the rows then imply, and by reduced costs.

Rows. If the least activity of row r is `slack` below its upper side, then a column with a_rj > 0 can rise at
most slack / a_rj above its lower bound, and likewise for the other sign and side. The slack includes the
row's tolerance, so this keeps every point that SCIP accepts. See Savelsbergh, "Preprocessing and probing
techniques for mixed integer programming problems".

Reduced costs. A move of t away from the bound that `proofs` took for column j raises the Lagrangian bound by
|d_j| t. So t ≤ (gap - bound) / |d_j| for every point that is better than the cutoff. See Crowder, Johnson and
Padberg, "Solving large-scale zero-one linear programming problems".

Invariants: only the bounds of integers change, and they stay whole in SCIP's terms. `least` and `most` may
lag behind the bounds, which only weakens what follows from them. The queue is empty between calls.
"""

import numpy as np

from branchlab_rules.deep.basis import Simplex, add_column, gather_bounds, resting_value
from branchlab_rules.deep.checks import check_closing, check_narrowing
from branchlab_rules.deep.factor import ftran
from branchlab_rules.deep.proofs import lagrangian_bound
from branchlab_rules.deep.sparse import add, fill, length
from branchlab_rules.scip import api, debug
from branchlab_rules.scip.compiler import compiled

_MOST_STEPS = 1e6  # A wider bound comes from a slope that is mostly noise, and would only trouble the LP.
_MOST_ROUNDS = 4  # Two rows can chase a general integer through its whole range.


@compiled
def _update_activities(simplex: Simplex, j: int, lower_change: float, upper_change: float) -> None:
    """Queues the rows that may now imply something."""
    lp, basis, queued = simplex.lp, simplex.basis, simplex.queued
    least, most, indices, values = basis.least, basis.most, lp.by_column.indices, lp.by_column.values
    lower, upper, reaches = basis.lower[lp.columns :], basis.upper[lp.columns :], lp.reaches
    for k in range(lp.by_column.starts[j], lp.by_column.starts[j + 1]):
        r, entry = indices[k], -values[k]
        least[r] += entry * (lower_change if entry > 0 else upper_change)
        most[r] += entry * (upper_change if entry > 0 else lower_change)
        if min(upper[r] - least[r], most[r] - lower[r]) < reaches[r] and not queued[r]:
            simplex.queue[simplex.queue_length], queued[r] = r, 1
            simplex.queue_length += 1
    simplex.work += 2 * length(lp.by_column, j) + 20


@compiled
def _narrow(simplex: Simplex, j: int, lower: float, upper: float) -> None:
    """If that moves a nonbasic column, `simplex.residual` collects the change of Mz."""
    basis, before = simplex.basis, resting_value(simplex.basis, j)
    lower_change, upper_change = lower - basis.lower[j], upper - basis.upper[j]
    basis.lower[j], basis.upper[j] = lower, upper
    # An activity that an infinite bound has made infinite stays so.
    _update_activities(
        simplex,
        j,
        lower_change if lower_change < np.inf else 0.0,
        upper_change if upper_change > -np.inf else 0.0,
    )
    if basis.directions[j]:
        move = resting_value(basis, j) - before
        if move:
            add_column(simplex, j, move, simplex.residual)
            basis.gain += basis.reduced_costs[j] * move
            simplex.has_moved = True
        if upper - lower < 0.5:
            basis.directions[j] = 0.0
            basis.free_entries -= length(simplex.lp.by_column, j)


@compiled
def _limit_move(simplex: Simplex, j: int, from_lower: bool, room: float, step: int) -> None:
    """The integer can go at most `room` from one of its bounds."""
    lower, upper = simplex.basis.lower[j], simplex.basis.upper[j]
    steps = np.floor(room + api.FEASIBILITY_TOLERANCE)
    if steps + 0.5 < min(upper - lower, _MOST_STEPS) and abs(lower if from_lower else upper) < np.inf:
        lower, upper = (lower, lower + steps) if from_lower else (upper - steps, upper)
        check_narrowing(simplex, step, j, lower, upper)
        _narrow(simplex, j, lower, upper)
        simplex.inferences += 1


@compiled
def _propagate_row(simplex: Simplex, r: int) -> bool:
    """False if no point within the bounds meets the row, even with SCIP's tolerance."""
    lp, basis = simplex.lp, simplex.basis
    lower, upper, indices, values = basis.lower, basis.upper, lp.by_row.indices, lp.by_row.values
    to_upper = upper[lp.columns + r] - basis.least[r] + lp.tolerances[r]
    to_lower = basis.most[r] - lower[lp.columns + r] + lp.tolerances[r]
    slack = min(to_upper, to_lower)
    if slack < 0:
        check_closing(simplex, debug.PROPAGATION)
        return False
    # a_rj (x_j - l_j) ≤ u_r - least activity for a_rj > 0, and likewise for the other sign and side
    for k in range(lp.by_row.starts[r], lp.by_row.starts[r + 1]):
        j, size = indices[k], abs(values[k])
        if size * (upper[j] - lower[j]) > slack and lp.integers[j]:
            _limit_move(
                simplex, j, (values[k] < 0) == (to_upper <= to_lower), slack / size, debug.PROPAGATION
            )
    simplex.work += length(lp.by_row, r) + 10
    return True


@compiled
def _propagate(simplex: Simplex, most_rows: int) -> bool:
    """Leaves the queue empty."""
    is_feasible = True
    while simplex.queue_length:
        simplex.queue_length -= 1
        r, most_rows = simplex.queue[simplex.queue_length], most_rows - 1
        simplex.queued[r] = 0
        is_feasible = is_feasible and (most_rows < 0 or _propagate_row(simplex, r))
    return is_feasible


@compiled
def tighten(simplex: Simplex, j: int, up: int, bound: float) -> bool:
    """A lower bound for integer column j if `up`, else an upper one. False if that proves infeasible."""
    basis, rows = simplex.basis, simplex.lp.rows
    lower = max(basis.lower[j], bound) if up else basis.lower[j]
    upper = basis.upper[j] if up else min(basis.upper[j], bound)
    if lower > upper + 0.5:
        return False
    fill(simplex.residual, rows, 0.0)
    simplex.has_moved = False
    _narrow(simplex, j, lower, upper)
    if not _propagate(simplex, _MOST_ROUNDS * rows):
        return False
    if simplex.has_moved:
        simplex.work += ftran(simplex.factor, simplex.residual)
        add(basis.values, rows, -1.0, simplex.residual)
    gather_bounds(simplex)
    return True


@compiled
def fix_by_reduced_costs(simplex: Simplex, gap: float) -> None:
    """Narrow the nonbasic integers that cannot move far without raising the bound to the cutoff."""
    lp, basis, room = simplex.lp, simplex.basis, gap - lagrangian_bound(simplex)
    lower, upper, directions, d = basis.lower, basis.upper, basis.directions, simplex.proven_costs
    # |d_j| |x_j - its bound| ≤ room
    for j in range(lp.columns if 0 < room < np.inf else 0):
        slope = d[j] * directions[j]
        if slope * (upper[j] - lower[j]) > room and lp.integers[j]:
            _limit_move(simplex, j, directions[j] > 0, room / slope, debug.REDUCED_COST_FIXING)
    _propagate(simplex, 0)
    simplex.work += lp.columns
