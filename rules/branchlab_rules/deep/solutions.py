"""The gap to the incumbent, and the better solutions that probes come upon."""

import numpy as np

from branchlab_rules.deep.basis import Simplex, write_point
from branchlab_rules.scip import api, lp
from branchlab_rules.scip.compiler import compiled
from branchlab_rules.scip.node import Node
from branchlab_rules.scip.pointers import SLOT, out_slots, read_pointer

_CHECK_WORK_A_LINE = 200
_ROUNDING = 1e-12


@compiled
def gap_of(node: Node) -> float:
    """Less SCIP's tolerance and what rounding may do, so that a tie with the incumbent closes a child."""
    cutoff = api.cutoff_bound(node.scip)
    # With an integral objective there are no ties, and the cutoff lies just above the next better value.
    rounding = _ROUNDING * abs(cutoff)
    rounding = -min(rounding, 0.5) if api.is_objective_integral(node.scip) else rounding
    return cutoff - api.EPSILON - rounding - node.objective if cutoff < api.INFINITY else np.inf


@compiled
def fraction_at(simplex: Simplex, i: int) -> float:
    """Of the basic variable at position i; 0 if it is whole, or need not be."""
    v = simplex.basis.basics[i]
    if not simplex.lp.integers[v]:
        return 0.0
    value = simplex.lp.shifts[v] + min(max(simplex.basis.values[i], simplex.floors[i]), simplex.ceilings[i])
    fraction = value - np.floor(value)
    return fraction if api.FEASIBILITY_TOLERANCE < fraction < 1 - api.FEASIBILITY_TOLERANCE else 0.0


@compiled
def offer_if_integral(simplex: Simplex, scip: int) -> None:
    """SCIP checks it against all constraints, also those that the LP does not hold."""
    for i in range(simplex.lp.rows):
        if fraction_at(simplex, i):
            return
    relaxation, snapshot, out, columns = simplex.lp, simplex.lp.snapshot, out_slots(), lp.columns(scip)
    write_point(simplex, simplex.row)
    api.check(api.create_solution(scip, out, 0))
    j = 0
    for position in range(len(columns)):
        value = api.column_value(columns[position])
        if j < relaxation.columns and snapshot.positions[j] == position:
            value += snapshot.column_scales[j] * simplex.row[j]
            value = np.floor(value + 0.5) if relaxation.integers[j] else value
            j += 1
        api.check(
            api.set_solution_value(scip, read_pointer(out), api.column_variable(columns[position]), value)
        )
    api.check(api.offer_solution(scip, out, 0, 0, 1, 1, 1, out + SLOT))
    simplex.work += _CHECK_WORK_A_LINE * (len(columns) + snapshot.rows)
