"""A bounded dual simplex for the children of one node.

An iteration chooses the leaving row p, computes the pivot row, finds the entering column q by the
ratio test, and updates. The node's tableau never changes: each pivot adds a rank-one eta factor
instead, so it costs the length of a row and a column times the pivots so far.

Pricing is by dual steepest edge. Exact weights would need all of T, so they are estimated from a
count sketch TS, which takes the same updates: T's columns, added with random signs into a few buckets.
"""

import numpy as np

from branchlab_rules.quick.basis import BUCKETS, Simplex, reset
from branchlab_rules.quick.tableau import read_row
from branchlab_rules.quick.vectors import ONE, ZERO, add, clear, drop_noise, subtract_lines
from branchlab_rules.scip.compiler import compiled
from branchlab_rules.scip.structs import Floats, Singles
from branchlab_rules.simplex.tolerances import SINGLE_PIVOT, SINGLE_PRIMAL
from branchlab_rules.simplex.vectors import copy, largest, line

_OVERSHOOT = 1.1  # How far past the objective limit the last dual step may go, for a clear proof.
_PASSES = 16  # Over a row or a column in one pivot, besides those of the factors; for the work count.


@compiled
def _choose_row(simplex: Simplex) -> int:
    basis, merits = simplex.basis, simplex.etas.merits[: simplex.tableau.height]
    to_lower, to_upper, edge_weights = basis.to_lower, basis.to_upper, basis.edge_weights
    # p = argmax_i infeasibility_i² / w_i, where infeasibility_i = max(l_i - z_i, z_i - u_i)
    for i in range(len(merits)):
        infeasibility = to_lower[i] if to_lower[i] > -to_upper[i] else -to_upper[i]
        merits[i] = infeasibility * infeasibility / edge_weights[i] if infeasibility > SINGLE_PRIMAL else ZERO
    return largest(merits)


@compiled
def _pivot_row(simplex: Simplex, p: int) -> Singles:
    tableau, etas = simplex.tableau, simplex.etas
    row = line(etas.rows, simplex.pivots, tableau.width)
    # T_p· - Σ_t (η_t)_p ρ_t
    read_row(tableau, simplex.selection, p, row)
    used = subtract_lines(row, etas.rows, etas.columns, p, tableau.height, simplex.pivots)
    simplex.work += (used + _PASSES) * tableau.width
    drop_noise(row)
    return row


@compiled
def _pivot_column(simplex: Simplex, q: int) -> Singles:
    tableau, etas = simplex.tableau, simplex.etas
    column = line(etas.columns, simplex.pivots, tableau.height)
    # T_·q - Σ_t (ρ_t)_q η_t
    copy(column, line(tableau.by_column, q, tableau.height))
    used = subtract_lines(column, etas.columns, etas.rows, q, tableau.width, simplex.pivots)
    simplex.work += (used + _PASSES + 2 * BUCKETS) * tableau.height
    drop_noise(column)
    return column


@compiled
def _ratio_test(simplex: Simplex, row: Singles, sense: float) -> int:
    """The entering position q, or -1 if the dual is unbounded."""
    reduced_costs, directions = simplex.basis.reduced_costs, simplex.basis.directions
    merits, tolerance = simplex.etas.merits[: len(row)], np.float32(0.1 * simplex.perturbation)
    # q = argmin_k |d_k| / |T_pk| over σ δ_k T_pk > 0, found as the largest reciprocal.
    # The tolerance on |d_k| favours a large pivot among nearly equal ratios.
    for k in range(len(row)):
        pivot, reduced_cost = np.float32(sense) * row[k] * directions[k], reduced_costs[k] * directions[k]
        dual_slack = (reduced_cost if reduced_cost > ZERO else ZERO) + tolerance
        merits[k] = pivot / dual_slack if pivot > SINGLE_PIVOT else ZERO
    return largest(merits)


@compiled
def _update_edge_weights(simplex: Simplex, column: Singles, row: Singles) -> None:
    sketched_row, signs, edge_weights = simplex.sketched_row, simplex.etas.signs, simplex.basis.edge_weights
    # ρᵀS
    clear(sketched_row)
    for first in range(len(row) // BUCKETS):
        part, part_signs = line(row, first, BUCKETS), line(signs, first, BUCKETS)
        for bucket in range(BUCKETS):
            sketched_row[bucket] += part_signs[bucket] * part[bucket]
    # TS ← TS - η (ρᵀS), and w_i = 1 + ‖(TS)_i·‖²
    for i in range(len(column)):
        edge_weights[i] = ONE
    for bucket in range(BUCKETS):
        sums, factor = line(simplex.basis.sketch, bucket, len(column)), sketched_row[bucket]
        for i in range(len(column)):
            updated = sums[i] - factor * column[i]
            sums[i] = updated
            edge_weights[i] += updated * updated


@compiled
def _pivot(simplex: Simplex, p: int, q: int, row: Singles, sense: float) -> None:
    """Exchange p and q; `sense` is σ. The pivot row `row` is overwritten with ρ."""
    basis, column, pivot = simplex.basis, _pivot_column(simplex, q), row[q]
    # θ_P = (violated bound - z_p) / T_pq, and z_B ← z_B + θ_P T_·q
    primal_step = (basis.to_lower[p] if sense > 0 else basis.to_upper[p]) / pivot
    leaving_range, entering_range = basis.to_upper[p] - basis.to_lower[p], basis.ranges[q]
    add(basis.to_lower[: len(column)], -primal_step, column)
    add(basis.to_upper[: len(column)], -primal_step, column)
    # The entering variable takes position p, at θ_P from the bound where it was.
    basis.to_lower[p] = (0.0 if basis.directions[q] > 0 else -entering_range) - primal_step
    basis.to_upper[p] = (entering_range if basis.directions[q] > 0 else 0.0) - primal_step
    basis.directions[q] = sense if leaving_range > SINGLE_PRIMAL else 0.0
    basis.ranges[q] = leaving_range
    basis.basics[p], basis.nonbasics[q] = basis.nonbasics[q], basis.basics[p]
    # T ← T - η ρᵀ, with η = T_·q + e_p and ρ = (T_p· - e_q) / T_pq
    column[p], row[q] = pivot + ONE, pivot - ONE
    reciprocal = ONE / pivot
    for k in range(len(row)):
        row[k] *= reciprocal
    _update_edge_weights(simplex, column, row)
    simplex.pivots += 1


@compiled
def _update_reduced_costs(reduced_costs: Singles, row: Singles, q: int, dual_step: float) -> None:
    # d ← d - θ_D T_p·, and the leaving variable gets θ_D = d_q / T_pq
    add(reduced_costs[: len(row)], -dual_step, row)
    reduced_costs[q] = dual_step


@compiled
def _write_duals(simplex: Simplex, duals: Floats) -> None:
    snapshot, selection, basis = simplex.snapshot, simplex.selection, simplex.basis
    # y_r is the reduced cost of a nonbasic activity and 0 for a basic one. A left-out row keeps the node's.
    for r in range(snapshot.rows):
        duals[r] = snapshot.reduced_costs[snapshot.columns + r]
    for k in range(selection.tight_rows):
        duals[selection.nonbasics[k] - snapshot.columns] = 0.0
    for k in range(selection.nonbasic_count):
        if basis.nonbasics[k] >= snapshot.columns:
            duals[basis.nonbasics[k] - snapshot.columns] = basis.true_reduced_costs[k]


@compiled
def solve_child(
    simplex: Simplex, j: int, bound: float, most_pivots: int, objective_limit: float, duals: Floats
) -> float:
    """The gain and the duals of the child with x_j ≥ `bound` if that is positive, else x_j ≤ `bound`.

    Column j is basic. It stops at `objective_limit`; if that is infinite, so is an infeasible child's gain.
    """
    basis, p, gain = simplex.basis, simplex.selection.slots[j], 0.0
    reset(simplex)
    (basis.to_lower if bound > 0 else basis.to_upper)[p] = bound
    while p >= 0 and simplex.pivots < most_pivots:
        sense = 1.0 if basis.to_lower[p] > 0 else -1.0
        infeasibility, row = max(basis.to_lower[p], -basis.to_upper[p]), _pivot_row(simplex, p)
        q = _ratio_test(simplex, row, sense)
        # |θ_D| = |d_q| / |T_pq|, and the objective rises by |θ_D| × infeasibility_p
        ratio = max(basis.reduced_costs[q] * basis.directions[q], 0.0) / abs(row[q]) if q >= 0 else np.inf
        if gain + ratio * infeasibility >= objective_limit:
            # A last, partial dual step, which needs no pivot.
            ratio = min(ratio, (_OVERSHOOT * objective_limit - gain) / infeasibility)
            add(basis.true_reduced_costs[: len(row)], -sense * ratio, row)
            _write_duals(simplex, duals)
            if basis.basics[p] >= simplex.snapshot.columns:
                duals[basis.basics[p] - simplex.snapshot.columns] = sense * ratio
            return gain + ratio * infeasibility
        gain += ratio * infeasibility
        _update_reduced_costs(basis.reduced_costs, row, q, sense * ratio)
        _update_reduced_costs(basis.true_reduced_costs, row, q, basis.true_reduced_costs[q] / row[q])
        _pivot(simplex, p, q, row, sense)
        p = _choose_row(simplex)
    _write_duals(simplex, duals)
    return gain
