"""The simplex on an LP given as arrays, without a SCIP solve, so that it can be held to another solver.

It starts from the basis of all activities, with each column at the bound that its cost prefers. That basis is
dual feasible, as y = 0 and d = c. It stands in for a node's optimum: z = 0 there.
"""

import numpy as np

from branchlab_rules.deep.basis import Simplex, new_simplex, start, write_point
from branchlab_rules.deep.dual_simplex import Status, solve, solve_child
from branchlab_rules.deep.proofs import lagrangian_bound
from branchlab_rules.scip import api
from branchlab_rules.scip.compiler import EntryPoint
from branchlab_rules.scip.structs import Floats, Struct
from branchlab_rules.simplex.snapshot import Snapshot, scale
from branchlab_rules.simplex.tolerances import ACTIVITY_ROUNDING

_MOST_PIVOTS = 100_000
_NO_BRANCHING = -1


class _Request(Struct):
    simplex: Simplex
    column: int
    side: int
    bound: float
    gap: float
    proven: float  # The answer.


@EntryPoint
def _solve(request: _Request) -> int:
    simplex = request.simplex
    if request.column == _NO_BRANCHING:
        scale(simplex.lp.snapshot)
        status = solve(simplex, request.gap, _MOST_PIVOTS) if start(simplex) else Status.FAILED
    else:
        status = solve_child(simplex, request.column, request.side, request.bound, request.gap, _MOST_PIVOTS)
    if status == Status.OPTIMAL:
        request.proven = lagrangian_bound(simplex)
        write_point(simplex)
    return status.value


class StandaloneSimplex:
    """For  min costsᵀx  subject to  sides[0] ≤ matrix x ≤ sides[1]  and  bounds[0] ≤ x ≤ bounds[1].

    Propagation may narrow the columns that `integers` marks, whose bounds must be whole.
    """

    def __init__(
        self, costs: Floats, matrix: Floats, sides: Floats, bounds: Floats, integers: Floats
    ) -> None:
        at_upper = (costs < 0) | ((costs == 0) & np.isinf(bounds[0]))
        self._origin = np.where(at_upper, bounds[1], bounds[0])
        if not np.isfinite(self._origin).all():
            raise ValueError("each column needs the bound that its cost prefers")
        self._offset = float(costs @ self._origin)
        self._request = _Request(simplex=new_simplex())
        self._snapshot: Snapshot = self._request.simplex.lp.snapshot
        (columns, rows), activities = np.nonzero(matrix.T), matrix @ self._origin
        shifted = np.c_[bounds - self._origin, sides - activities]
        self._snapshot.rows, self._snapshot.columns = matrix.shape
        self._snapshot.model_objective = self._offset
        self._fill(
            lower=shifted[0],
            upper=shifted[1],
            statuses=np.r_[np.where(at_upper, api.AT_UPPER, api.AT_LOWER), [api.BASIC] * len(activities)],
            reduced_costs=costs,
            costs=costs,
            values=self._origin,
            integers=integers,
            is_integral=integers,
            starts=np.searchsorted(columns, np.arange(len(costs) + 1)),
            entry_rows=rows,
            entries=matrix[rows, columns],
            activities=activities,
            errors=ACTIVITY_ROUNDING * (abs(matrix) @ abs(self._origin)),
        )

    def solve(self, cutoff: float = np.inf) -> Status:
        """Call it once, before any `branch`."""
        self._request.column = _NO_BRANCHING
        return self._run(cutoff)

    def branch(self, column: int, side: int, bound: float, cutoff: float = np.inf) -> Status:
        """After an optimal solve, give an integer column an upper (DOWN) or a lower (UP) bound, and solve."""
        request = self._request
        request.column, request.side, request.bound = column, side, bound - self._origin[column]
        return self._run(cutoff)

    @property
    def proven_bound(self) -> float:
        """After an optimal solve, as is `solution`."""
        return self._offset + self._request.proven

    @property
    def solution(self) -> Floats:
        count = len(self._origin)
        return self._origin + self._snapshot.column_scales[:count] * self._request.simplex.point[:count]

    def _fill(self, **fields: np.ndarray) -> None:
        self._snapshot.make_room(max(map(len, fields.values())) + 1)
        for name, values in fields.items():
            getattr(self._snapshot, name)[: len(values)] = values

    def _run(self, cutoff: float) -> Status:
        self._request.gap = cutoff - self._offset
        return Status(_solve(self._request))
