"""A bounded dual simplex, with steepest-edge pricing and a ratio test that flips bounds.

It keeps the invariants of `basis`, and repeats these steps until no basic variable violates a bound.

    Choose row     p, with the largest infeasibility² / ‖e_pᵀB⁻¹‖².
    Pivot row      α = σ e_pᵀB⁻¹M.
    Ratio test     Along d + θα the gain is concave and piecewise linear in θ. Go to its top, flip the
                   variables that were passed to their other bounds, and let the one at the top enter as q.
    Update         z_B, d, the factors and the weights.

If the gain rises for ever, α is a ray that shows the LP infeasible. If it passes the gap, the solve ends
without a pivot. Both are only claims until `proofs` has confirmed them.

The steps are those of Koberstein, "The dual simplex method, techniques for a fast and stable implementation".
"""

from enum import IntEnum

import numpy as np

from branchlab_rules.deep.basis import (
    SKETCHES,
    Simplex,
    add_column,
    is_stale,
    must_stop,
    refactorise,
    resting_value,
    weigh_rows,
)
from branchlab_rules.deep.checks import check_closing
from branchlab_rules.deep.factor import btran, ftran, next_eta, update
from branchlab_rules.deep.proofs import lagrangian_bound, proves_infeasibility, proves_optimum
from branchlab_rules.deep.propagation import tighten
from branchlab_rules.deep.sparse import add, add_lines, fill, length
from branchlab_rules.scip import api, debug
from branchlab_rules.scip.compiler import compiled
from branchlab_rules.simplex import tolerances
from branchlab_rules.simplex.vectors import largest, line


class Status(IntEnum):
    """How the solve of an LP ends."""

    OPTIMAL = 1
    INFEASIBLE = 2  # Proven, by a ray or by propagation.
    BEYOND_CUTOFF = 3  # Proven.
    UNPROVEN = 4  # It only looks like one of those two.
    UNFINISHED = 5  # At a limit on pivots, work or time.
    FAILED = 6  # The basis is singular or unstable.


_PERTURBATION_ALLOWANCE = 1000  # Perturbations by which the gain must pass the gap, as it includes them.
_OVERSHOOT = 2.0  # How far past the objective limit the last dual step may go, for a clear proof.
_MOST_FLIPS = 1000  # In a pivot; each takes a pass over all variables.
_PAST_THE_LIMIT, _UNBOUNDED = -1, -2


@compiled
def _choose_row(simplex: Simplex) -> int:
    values, floors, ceilings, weights = (
        simplex.basis.values,
        simplex.floors,
        simplex.ceilings,
        simplex.weights,
    )
    merits = simplex.merits[: simplex.lp.rows]
    # p = argmax_i infeasibility_i² / ‖e_iᵀB⁻¹‖²
    for i in range(len(merits)):
        below, above = floors[i] - values[i], values[i] - ceilings[i]
        infeasibility = below if below > above else above
        merits[i] = infeasibility * infeasibility / weights[i] if infeasibility > tolerances.PRIMAL else 0.0
    return largest(merits)


@compiled
def _multiply_free_columns(simplex: Simplex) -> None:
    """Quicker than going by rows once most columns are fixed, whose reduced costs no longer matter."""
    matrix, directions, row = simplex.lp.by_column, simplex.basis.directions, simplex.pivot_row
    starts, indices, values, duals = matrix.starts, matrix.indices, matrix.values, row[simplex.lp.columns :]
    for j in range(simplex.lp.columns):
        if directions[j]:
            product = 0.0
            for k in range(starts[j], starts[j + 1]):
                product += duals[indices[k]] * values[k]
            row[j] = product
    simplex.work += simplex.basis.free_entries + simplex.lp.columns // 2


@compiled
def _compute_pivot_row(simplex: Simplex, p: int, sense: float) -> None:
    # α = σ e_pᵀB⁻¹M
    lp, row = simplex.lp, simplex.pivot_row
    fill(row, lp.columns, 0.0)
    fill(simplex.factor.vector, lp.rows, 0.0)
    simplex.factor.vector[p], simplex.factor.support[0] = sense, p
    simplex.work += btran(simplex.factor, 1, row[lp.columns :])
    entries = 0
    for r in range(lp.rows):
        entries += length(lp.by_row, r) if abs(row[lp.columns + r]) > tolerances.TINY else 0
    if entries < 2 * simplex.basis.free_entries + lp.columns:
        simplex.work += add_lines(lp.by_row, row[lp.columns :], row, 0, lp.rows, 1)
    else:
        _multiply_free_columns(simplex)
        row[simplex.basis.basics[p]] = sense


@compiled
def _ratio_test(simplex: Simplex, slope: float, objective_limit: float) -> tuple[int, float, int]:
    """The entering variable, the dual step θ, and how many variables it has listed for a flip.

    The gain rises with θ at a slope that starts as the infeasibility. At θ = |d_v / α_v| a variable either
    enters, or flips to its other bound, which lowers the slope by |α_v| (u_v - l_v).
    """
    basis, row, merits = (
        simplex.basis,
        simplex.pivot_row,
        simplex.merits[: simplex.lp.columns + simplex.lp.rows],
    )
    reduced_costs, directions, step, flips = basis.reduced_costs, basis.directions, 0.0, 0
    # The least ratio is found as the largest reciprocal. The tolerance favours a large pivot in a near tie.
    for v in range(len(merits)):
        pivot, dual_slack = -row[v] * directions[v], reduced_costs[v] * directions[v]
        ratio = np.float32(pivot) / np.float32((dual_slack if dual_slack > 0 else 0.0) + tolerances.DUAL)
        merits[v] = ratio if pivot > tolerances.PIVOT else np.float32(0.0)
    while True:
        q = largest(merits)
        simplex.work += len(merits) // 8
        if q < 0 and objective_limit == np.inf:
            return _UNBOUNDED, step, flips
        turn = max(-reduced_costs[q] / row[q], step) if q >= 0 else np.inf
        if not basis.gain + slope * (turn - step) < objective_limit:  # Also if it is not a number.
            turn = min(turn, step + max(_OVERSHOOT * objective_limit - basis.gain, 0.0) / slope)
            basis.gain += slope * (turn - step)
            return _PAST_THE_LIMIT, turn, flips
        basis.gain, step = basis.gain + slope * (turn - step), turn
        slope -= abs(row[q]) * (basis.upper[q] - basis.lower[q])
        if slope <= tolerances.PRIMAL or flips == _MOST_FLIPS:
            return q, step, flips
        merits[q], simplex.flips[flips] = 0.0, q
        flips += 1


@compiled
def _flip_bounds(simplex: Simplex, flips: int) -> None:
    # z_B ← z_B - B⁻¹ Σ_v δ_v (u_v - l_v) M_v
    basis, change = simplex.basis, simplex.residual
    fill(change, simplex.lp.rows, 0.0)
    for v in simplex.flips[:flips]:
        add_column(simplex, v, basis.directions[v] * (basis.upper[v] - basis.lower[v]), change)
        basis.directions[v] = -basis.directions[v]
    simplex.work += ftran(simplex.factor, change)
    add(basis.values, simplex.lp.rows, -1.0, change)


@compiled
def _pivot(simplex: Simplex, p: int, q: int, sense: float) -> bool:
    basis, rows, column, leaving = (
        simplex.basis,
        simplex.lp.rows,
        next_eta(simplex.factor),
        simplex.basis.basics[p],
    )
    fill(column, rows, 0.0)
    add_column(simplex, q, 1.0, column)
    simplex.work += ftran(simplex.factor, column)
    if not abs(sense * column[p] - simplex.pivot_row[q]) <= tolerances.PIVOT_DISAGREEMENT * abs(column[p]):
        simplex.failures += 1
        return False
    # θ_P = (z_p - violated bound) / (B⁻¹M_q)_p, and z_B ← z_B - θ_P B⁻¹M_q
    step = (basis.values[p] - (simplex.floors[p] if sense > 0 else simplex.ceilings[p])) / column[p]
    add(basis.values, rows, -step, column)
    basis.basics[p], basis.values[p] = q, resting_value(basis, q) + step
    basis.directions[leaving] = sense if simplex.ceilings[p] - simplex.floors[p] > api.EPSILON else 0.0
    basis.directions[q] = basis.reduced_costs[q] = 0.0
    simplex.floors[p], simplex.ceilings[p] = basis.lower[q], basis.upper[q]
    update(simplex.factor, p)
    for number in range(SKETCHES):
        sketch = line(basis.sketch, number, rows)
        add(sketch, rows, -sketch[p], column)
    weigh_rows(simplex)
    return True


@compiled
def is_closed(status: Status) -> bool:
    return status == Status.INFEASIBLE or status == Status.BEYOND_CUTOFF


@compiled
def confirmed(simplex: Simplex, claim: Status, is_proven: int) -> Status:
    if not is_proven:
        simplex.unproven += 1
        return Status.UNPROVEN
    check_closing(
        simplex, debug.INFEASIBILITY_PROOF if claim == Status.INFEASIBLE else debug.CLOSING_BY_BOUND
    )
    return claim


@compiled
def _iterate(simplex: Simplex, p: int, gap: float) -> Status:
    """UNFINISHED after an ordinary pivot."""
    basis, variables = simplex.basis, simplex.lp.columns + simplex.lp.rows
    below, above = simplex.floors[p] - basis.values[p], basis.values[p] - simplex.ceilings[p]
    sense, objective_limit = 1.0 if below > 0 else -1.0, gap + _PERTURBATION_ALLOWANCE * simplex.perturbation
    _compute_pivot_row(simplex, p, sense)
    q, step, flips = _ratio_test(simplex, max(below, above), objective_limit)
    simplex.pivots += 1
    simplex.work += variables // 2 + 2 * simplex.lp.rows + 200
    if q == _UNBOUNDED:
        basis.gain = np.inf
        return confirmed(simplex, Status.INFEASIBLE, proves_infeasibility(simplex, simplex.pivot_row))
    add(basis.reduced_costs, variables, step, simplex.pivot_row)
    if q == _PAST_THE_LIMIT:
        return confirmed(simplex, Status.BEYOND_CUTOFF, lagrangian_bound(simplex) >= gap)
    if flips:
        _flip_bounds(simplex, flips)
    return Status.UNFINISHED if _pivot(simplex, p, q, sense) else Status.FAILED


@compiled
def solve(simplex: Simplex, gap: float, most_pivots: int) -> Status:
    """From the present basis, after bounds of basic variables were tightened."""
    for _ in range(most_pivots):
        if must_stop(simplex):
            break
        if is_stale(simplex, 2.0) and not refactorise(simplex):
            return Status.FAILED
        p = _choose_row(simplex)
        if p < 0:
            reaches_cutoff = simplex.basis.gain >= gap and proves_optimum(simplex, gap)
            return confirmed(simplex, Status.BEYOND_CUTOFF, True) if reaches_cutoff else Status.OPTIMAL
        status = _iterate(simplex, p, gap)
        if status != Status.UNFINISHED:
            return status
    return Status.UNFINISHED


@compiled
def solve_child(simplex: Simplex, j: int, up: int, bound: float, gap: float, most_pivots: int) -> Status:
    if tighten(simplex, j, up, bound):
        return solve(simplex, gap, most_pivots)
    simplex.basis.gain = np.inf
    return Status.INFEASIBLE
