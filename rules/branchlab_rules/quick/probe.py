"""Quick probes of a node's candidates, with the results that `scip.strong.probe` would note."""

import numpy as np

from branchlab_rules.quick import selection, tableau
from branchlab_rules.quick.basis import Simplex, start_node
from branchlab_rules.quick.dual_simplex import solve_child
from branchlab_rules.quick.lagrangian_bound import lagrangian_bound, repair_duals
from branchlab_rules.scip import api, strong
from branchlab_rules.scip.api import DOWN
from branchlab_rules.scip.compiler import compiled
from branchlab_rules.scip.debug import QUICK_PROBE
from branchlab_rules.scip.node import Node
from branchlab_rules.scip.strong import INFEASIBLE_GAIN
from branchlab_rules.simplex import snapshot
from branchlab_rules.simplex.snapshot import index_of

MOST_CELLS = 8_000_000  # Of a tableau: 32 MB, and some tens of milliseconds.
_MARGIN = 1.02  # The Lagrangian bound is a little weaker than the estimate.
# Multiplications in vector instructions that take as long as one cell to transpose, one entry of
# the LP to check, and one to read.
_CELL_WORK, _CHECK_WORK, _READ_WORK = 8, 12, 100
# The same for one of SCIP's simplex iterations: so many, and so many for each row and column.
_ITERATION_WORK, _ITERATION_WORK_A_LINE = 250_000, 200


@compiled
def _charge(node: Node, work: int) -> None:
    lines = api.lp_row_count(node.scip) + api.lp_column_count(node.scip)
    node.quick_iterations += work / (_ITERATION_WORK + _ITERATION_WORK_A_LINE * lines)


@compiled
def prepare(simplex: Simplex, node: Node, most_columns: int, most_pivots: int) -> bool:
    """False if this node's LP does not allow quick probes, or the solve is to stop."""
    scip, lp, chosen = node.scip, simplex.snapshot, simplex.selection
    if not (api.lp_is_basic(scip) and api.all_columns_in_lp(scip)) or api.is_stopped(scip):
        return False
    snapshot.take(lp, scip)
    selection.select(chosen, lp, most_columns)
    _charge(node, _READ_WORK * (lp.starts[lp.columns] + lp.rows))
    cells = max(chosen.basic_count, most_pivots) * max(chosen.nonbasic_count, most_pivots)
    if cells > MOST_CELLS or chosen.basic_columns != chosen.tight_rows:
        return False
    multiplications = tableau.build(simplex.tableau, chosen, lp, scip)
    _charge(node, multiplications + _CELL_WORK * chosen.basic_count * chosen.nonbasic_count)
    node.tableau_rows += simplex.tableau.inverse.rows_from_scip
    if not simplex.tableau.inverse.complete:
        node.failed_solves += 1
        return False
    start_node(simplex, most_pivots)
    return True


@compiled
def probe(simplex: Simplex, node: Node, i: int, most_pivots: int) -> bool:
    """False, with nothing noted, if a child looks infeasible and no proof can be had: that takes
    an incumbent, and finite bounds on the columns.
    """
    lp, duals, cutoff = simplex.snapshot, simplex.snapshot.duals, api.cutoff_bound(node.scip)
    j = index_of(lp, node.variables[i])
    if lp.statuses[j] != api.BASIC:
        return False
    gap = cutoff - node.objective if cutoff < api.INFINITY else np.inf
    for side in range(2):
        bound = -node.distances[i, side] if side == DOWN else node.distances[i, side]
        simplex.work = 0
        objective_limit = _MARGIN * gap + 10 * simplex.perturbation
        estimate = solve_child(simplex, j, bound, most_pivots, objective_limit, duals)
        repair_duals(lp, simplex.selection, duals)
        proven = lagrangian_bound(lp, j, bound, duals)
        _charge(node, simplex.work + _CHECK_WORK * (lp.starts[lp.columns] + lp.columns + lp.rows))
        if not estimate < INFEASIBLE_GAIN or (estimate >= gap and proven == -np.inf):
            node.unproven_solves += 1
            return False
        node.unproven_solves += proven < gap <= estimate
        node.gains[i, side], node.infeasible[i, side] = min(estimate, gap), proven >= gap
        node.child_bounds[i, side] = node.objective + min(max(proven, 0.0), gap)
    node.probed[i] = 1
    strong.check_probe(node, i, QUICK_PROBE)
    return True
