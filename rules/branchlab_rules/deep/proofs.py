"""Bounds that hold whatever the duals are, so that no error of the simplex can reach SCIP.

As Mz = 0, any duals y give  cᵀz = dᵀz  with  d = c + Mᵀy.  Minimising each term within its variable's
bounds gives the Lagrangian bound. With c = 0, a bound above 0 is Farkas's proof that there is no z.
"""

import numpy as np

from branchlab_rules.deep.basis import Simplex
from branchlab_rules.deep.factor import btran
from branchlab_rules.deep.sparse import add, add_lines
from branchlab_rules.scip import api
from branchlab_rules.scip.compiler import compiled
from branchlab_rules.scip.structs import Floats

# A column without a bound needs d_j = 0, which no floating-point duals give. SCIP's LPs allow as much.
_DUAL_TOLERANCE = 1e-7
_RAY_TOLERANCE = 1e-11
_ROUNDING = 1e-7  # As a share of a row's tolerance.


@compiled
def _is_noise(simplex: Simplex, j: int, tolerance: float) -> bool:
    """Whether d_j counts as 0. Beside a big M, a small entry makes d_j small without that."""
    matrix, d, smallest, magnitude = simplex.lp.by_column, simplex.row, 1.0, 0.0
    for k in range(matrix.starts[j], matrix.starts[j + 1]):
        term = abs(d[simplex.lp.columns + matrix.indices[k]] * matrix.values[k])
        smallest, magnitude = min(smallest, abs(matrix.values[k])) if term else smallest, magnitude + term
    return abs(d[j]) <= min(tolerance * smallest + 1e-14 * magnitude, tolerance)


@compiled
def _bound(simplex: Simplex, duals: Floats, cost_weight: float, margin: float, tolerance: float) -> float:
    """`duals` is by variable. Leaves d in `simplex.row`."""
    lp, lower, upper, d, total = simplex.lp, simplex.basis.lower, simplex.basis.upper, simplex.row, 0.0
    # Σ_r min y_r s_r, less a margin for the error of each activity
    for v in range(lp.columns, lp.columns + lp.rows):
        bound = lower[v] if duals[v] > 0 else upper[v]
        d[v] = duals[v] if abs(bound) < np.inf and abs(duals[v]) > 1e-12 else 0.0
        if d[v]:
            total += d[v] * bound - margin * abs(d[v]) * lp.tolerances[v - lp.columns]
    costs = lp.snapshot.costs
    for j in range(lp.columns):
        d[j] = cost_weight * costs[j]
    simplex.work += add_lines(lp.by_row, d[lp.columns :], d, 0, lp.rows, 1) + 2 * (lp.columns + lp.rows)
    # Σ_j min d_j x_j
    for j in range(lp.columns):
        bound = lower[j] if d[j] > 0 else upper[j]
        if abs(bound) < np.inf:
            total += d[j] * bound
        elif d[j] and not _is_noise(simplex, j, tolerance):
            total = -np.inf
    return total if total < np.inf else -np.inf


@compiled
def lagrangian_bound(simplex: Simplex) -> float:
    """On the gain under the present bounds; may be -inf. Leaves the reduced costs in `simplex.row`."""
    return _bound(simplex, simplex.basis.reduced_costs, 1.0, _ROUNDING, _DUAL_TOLERANCE)


@compiled
def proves_optimum(simplex: Simplex, gap: float) -> bool:
    """Whether an optimal basis gains `gap`. A tie with the incumbent takes duals without the perturbation."""
    if lagrangian_bound(simplex) >= gap:
        return True
    # y ← y - d_BᵀB⁻¹
    lp, factor, d, count = simplex.lp, simplex.factor, simplex.row, 0
    for i in range(lp.rows):
        factor.vector[i], factor.support[count] = d[simplex.basis.basics[i]], i
        count += factor.vector[i] != 0
    simplex.work += btran(factor, count, simplex.column)
    add(d[lp.columns :], lp.rows, -1.0, simplex.column)
    return _bound(simplex, d, 1.0, _ROUNDING, _DUAL_TOLERANCE) >= gap


@compiled
def proves_infeasibility(simplex: Simplex) -> bool:
    """By the ray in `simplex.row`, even if every row may be violated as much as SCIP allows."""
    return _bound(simplex, simplex.row, 0.0, 1.0, _RAY_TOLERANCE) > api.FEASIBILITY_TOLERANCE
