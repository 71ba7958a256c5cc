"""The gap to the incumbent, and the better solutions that probes come upon.

An LP solution is feasible only within tolerances, and more so once its integers are rounded. SCIP checks that
much. But a row that is violated by 1e-6 saves a whole unit of the objective if its slack has a penalty of
1e6, and such an incumbent would cut off the true optimum. So a point is moved into its bounds, and is offered
only if

    Σ_r violation_r / (least |a_rj| of a continuous column) × (largest |c_j| of a continuous column),

an estimate of what it would cost to mend the rows, is negligible. Otherwise the leaf is left to SCIP.
"""

import numpy as np

from branchlab_rules.deep.basis import Simplex, write_point
from branchlab_rules.scip import api, lp
from branchlab_rules.scip.compiler import compiled
from branchlab_rules.scip.node import Node
from branchlab_rules.scip.pointers import SLOT, out_slots, read_pointer
from branchlab_rules.simplex.margins import objective_size
from branchlab_rules.simplex.tolerances import OBJECTIVE_ROUNDING, SOLUTION_NOISE

_CHECK_WORK_A_LINE = 200


@compiled
def gap_of(node: Node) -> float:
    """Less SCIP's tolerance and what rounding may do, so that a tie with the incumbent closes a child."""
    cutoff = api.cutoff_bound(node.scip)
    if cutoff >= api.INFINITY:
        return np.inf
    if api.is_objective_integral(node.scip):  # No ties: the cutoff lies just above the next better value.
        return cutoff - api.EPSILON + min(OBJECTIVE_ROUNDING * abs(cutoff), 0.5) - node.objective
    # Presolving can move a huge constant into SCIP's objective, or out of it.
    size = min(abs(cutoff), abs(cutoff - api.transformed_objective(node.scip, 0.0)))
    return cutoff - api.EPSILON - OBJECTIVE_ROUNDING * size - node.objective


@compiled
def fraction_at(simplex: Simplex, i: int) -> float:
    """Of the basic variable at position i; 0 if it is whole, or need not be."""
    v = simplex.basis.basics[i]
    if not simplex.lp.integers[v]:
        return 0.0
    value = simplex.lp.snapshot.values[v] + min(
        max(simplex.basis.values[i], simplex.floors[i]), simplex.ceilings[i]
    )
    fraction = value - np.floor(value)
    return fraction if api.FEASIBILITY_TOLERANCE < fraction < 1 - api.FEASIBILITY_TOLERANCE else 0.0


@compiled
def _round_point(simplex: Simplex) -> None:
    basis, point, shifts = simplex.basis, simplex.point, simplex.lp.snapshot.values
    for j in range(simplex.lp.columns):
        value = np.floor(shifts[j] + point[j] + 0.5) - shifts[j] if simplex.lp.integers[j] else point[j]
        point[j] = min(max(value, basis.lower[j]), basis.upper[j])


@compiled
def _move_to_mend(simplex: Simplex, r: int) -> float:
    """How far a continuous column may have to move for the point to meet row r; 0 if it has none."""
    relaxation, matrix, activity, least = simplex.lp, simplex.lp.by_row, 0.0, np.inf
    for k in range(matrix.starts[r], matrix.starts[r + 1]):
        activity -= matrix.values[k] * simplex.point[matrix.indices[k]]
        least = least if relaxation.integers[matrix.indices[k]] else min(least, abs(matrix.values[k]))
    v = relaxation.columns + r
    violation = max(simplex.basis.lower[v] - activity, activity - simplex.basis.upper[v])
    return float(
        max(violation - relaxation.snapshot.errors[relaxation.origins[v] - relaxation.columns], 0.0) / least
    )


@compiled
def _is_noisy(simplex: Simplex) -> bool:
    relaxation, penalty, moves = simplex.lp, 0.0, 0.0
    for j in range(relaxation.columns):
        penalty = penalty if relaxation.integers[j] else max(penalty, abs(relaxation.snapshot.costs[j]))
    for r in range(relaxation.rows if penalty else 0):
        moves += _move_to_mend(simplex, r)
    return penalty * moves > SOLUTION_NOISE * objective_size(relaxation.snapshot, simplex.basis.gain)


@compiled
def _scips_value(simplex: Simplex, j: int, column: int) -> float:
    """Shifting and scaling back must not move a column off its bound."""
    snapshot, value = simplex.lp.snapshot, simplex.point[j]
    if value <= snapshot.lower[j] or value >= snapshot.upper[j]:
        return api.column_lower(column) if value <= snapshot.lower[j] else api.column_upper(column)
    value = snapshot.values[j] + snapshot.column_scales[j] * value
    return float(np.floor(value + 0.5) if snapshot.integers[j] else value)


@compiled
def _offer(simplex: Simplex, scip: int) -> None:
    """SCIP checks it against all constraints, also those that the LP does not hold."""
    snapshot, out, columns, j = simplex.lp.snapshot, out_slots(), lp.columns(scip), 0
    api.check(api.create_solution(scip, out, 0))
    for position in range(len(columns)):
        column, value = columns[position], api.column_lower(columns[position])
        if j < snapshot.columns and snapshot.positions[j] == position:
            value = _scips_value(simplex, j, column)
            j += 1
        api.check(api.set_solution_value(scip, read_pointer(out), api.column_variable(column), value))
    api.check(api.offer_solution(scip, out, 0, 0, 1, 1, 1, out + SLOT))


@compiled
def offer_if_integral(simplex: Simplex, scip: int) -> None:
    for i in range(simplex.lp.rows):
        if fraction_at(simplex, i):
            return
    write_point(simplex)
    _round_point(simplex)
    if not _is_noisy(simplex) and not api.is_stopped(scip):  # The last one may have met a limit on solutions.
        _offer(simplex, scip)
        simplex.next_poll = 0
    simplex.work += _CHECK_WORK_A_LINE * (api.lp_column_count(scip) + simplex.lp.snapshot.rows)
