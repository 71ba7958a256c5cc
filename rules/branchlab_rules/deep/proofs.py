"""Bounds that hold whatever the duals are, so that no error of the simplex can reach SCIP.

As Mz = 0, any duals y give  cᵀz = dᵀz  with  d = c + Mᵀy.  Minimising each term within its variable's bounds
gives the Lagrangian bound

    L = Σ_r min y_r s_r + Σ_j min d_j x_j,

which `simplex.margins` weakens for SCIP's tolerances. With c = 0 and a ray for y, L > 0 is Farkas's proof
that there is no z. It has to hold with every row widened by its whole tolerance.

Only y is taken from the simplex: d is computed afresh, and a dual that leans on a missing side is set to 0.
One step is not rigorous. A column that lacks the bound which its d_j needs is skipped if d_j is mere noise.
"""

import numpy as np

from branchlab_rules.deep.basis import Simplex
from branchlab_rules.deep.factor import btran
from branchlab_rules.deep.sparse import add, add_lines
from branchlab_rules.scip import api
from branchlab_rules.scip.compiler import compiled
from branchlab_rules.scip.structs import Floats
from branchlab_rules.simplex.margins import safe_gain, side_tolerance
from branchlab_rules.simplex.tolerances import (
    ACTIVITY_ROUNDING,
    LEAST_DUAL,
    UNBOUNDED_RAY_ENTRY,
    UNBOUNDED_REDUCED_COST,
)


@compiled
def _is_noise(simplex: Simplex, j: int, tolerance: float) -> bool:
    """Whether d_j counts as 0. Beside a big M, a small entry makes d_j small without that."""
    matrix, d, smallest, magnitude = simplex.lp.by_column, simplex.proven_costs, 1.0, 0.0
    for k in range(matrix.starts[j], matrix.starts[j + 1]):
        term = abs(d[simplex.lp.columns + matrix.indices[k]] * matrix.values[k])
        smallest, magnitude = min(smallest, abs(matrix.values[k])) if term else smallest, magnitude + term
    return abs(d[j]) <= min(tolerance * smallest + ACTIVITY_ROUNDING * magnitude, tolerance)


@compiled
def _row_terms(simplex: Simplex, duals: Floats, widths: Floats) -> tuple[float, float]:
    """Σ_r min y_r s_r with each row widened so much, and Σ_r |y_r| t_r. `duals` is by variable."""
    lp, lower, upper, d = simplex.lp, simplex.basis.lower, simplex.basis.upper, simplex.proven_costs
    total = margin = 0.0
    for v in range(lp.columns, lp.columns + lp.rows):
        side = lower[v] if duals[v] > 0 else upper[v]
        d[v] = duals[v] if abs(side) < np.inf and abs(duals[v]) > LEAST_DUAL else 0.0
        if d[v]:
            total += d[v] * side - abs(d[v]) * widths[v - lp.columns]
            margin += abs(d[v]) * side_tolerance(lp.snapshot, lp.origins[v] - lp.columns, side)
    return total, margin


@compiled
def _column_terms(simplex: Simplex, cost_weight: float, noise: float) -> float:
    """Σ_j min d_j x_j, for the duals that `_row_terms` has kept; may be -inf."""
    lp, lower, upper, d = simplex.lp, simplex.basis.lower, simplex.basis.upper, simplex.proven_costs
    costs, total = lp.snapshot.costs, 0.0
    for j in range(lp.columns):
        d[j] = cost_weight * costs[j]
    simplex.work += add_lines(lp.by_row, d[lp.columns :], d, 0, lp.rows, 1) + 2 * (lp.columns + lp.rows)
    for j in range(lp.columns):
        bound = lower[j] if d[j] > 0 else upper[j]
        if abs(bound) < np.inf:
            total += d[j] * bound
        elif d[j] and not _is_noise(simplex, j, noise):
            total = -np.inf
    return total


@compiled
def _bound_by(simplex: Simplex, duals: Floats) -> float:
    rows, margin = _row_terms(simplex, duals, simplex.lp.errors)
    exact = rows + _column_terms(simplex, 1.0, UNBOUNDED_REDUCED_COST)
    return safe_gain(simplex.lp.snapshot, exact, margin) if exact < np.inf else -np.inf


@compiled
def lagrangian_bound(simplex: Simplex) -> float:
    """On the gain under the present bounds; may be -inf. Leaves d in `simplex.proven_costs`."""
    return _bound_by(simplex, simplex.basis.reduced_costs)


@compiled
def proves_optimum(simplex: Simplex, gap: float) -> bool:
    """Whether an optimal basis gains `gap`. A tie with the incumbent takes duals without the perturbation."""
    if lagrangian_bound(simplex) >= gap:
        return True
    # y ← y - d_BᵀB⁻¹
    lp, factor, d, count = simplex.lp, simplex.factor, simplex.proven_costs, 0
    for i in range(lp.rows):
        factor.vector[i], factor.support[count] = d[simplex.basis.basics[i]], i
        count += factor.vector[i] != 0
    simplex.work += btran(factor, count, simplex.dual_correction)
    add(d[lp.columns :], lp.rows, -1.0, simplex.dual_correction)
    return _bound_by(simplex, d) >= gap


@compiled
def proves_infeasibility(simplex: Simplex, ray: Floats) -> bool:
    """Even if every row, and the column that the ray starts from, is violated as much as SCIP allows."""
    rows = _row_terms(simplex, ray, simplex.lp.tolerances)[0]
    return api.FEASIBILITY_TOLERANCE < rows + _column_terms(simplex, 0.0, UNBOUNDED_RAY_ENTRY) < np.inf
