"""The state of the dual simplex: its start at the node's optimal basis, and going back to an earlier one.

Invariants between pivots, up to rounding:

    Mz = 0, where a nonbasic variable rests at the bound that δ_v names, and `values` holds z_B;
    δ_v d_v ≥ 0 for the perturbed reduced costs, so the basis is dual feasible;
    `gain` is the perturbed objective at z, and so an estimate of the LP's bound;
    `least` and `most` enclose each activity that the present bounds allow;
    `floors` and `ceilings` are the bounds of z_B, once `gather_bounds` has run.

Only bounds change below a node, and only inwards, so a parent's basis is dual feasible for its children.

Dual steepest edge needs the weights ‖e_iᵀB⁻¹‖²; see Forrest and Goldfarb, "Steepest-edge simplex algorithms
for linear programming". For a vector g of random signs, that is the expected value of (B⁻¹g)_i². So a few
vectors B⁻¹g, the sketch, are updated with the basis and stand in for the exact weights.
"""

import numpy as np

from branchlab_rules.deep.factor import Factor, ftran, new_factor
from branchlab_rules.deep.markowitz import Elimination, factorise, new_elimination
from branchlab_rules.deep.relaxation import Relaxation, new_relaxation, relax
from branchlab_rules.deep.sparse import add, fill
from branchlab_rules.scip import api
from branchlab_rules.scip.compiler import compiled
from branchlab_rules.scip.structs import Floats, Ints, Singles
from branchlab_rules.scip.workspace import CELLS, LINES, Workspace, per_cell, per_line, reserve
from branchlab_rules.simplex.tolerances import PERTURBATION
from branchlab_rules.simplex.vectors import copy, line, scrambled

SKETCHES = 6
_LEAST_WEIGHT = 1e-3  # A sketch can cancel by chance.
_WORK_BETWEEN_POLLS = 1_000_000
_MOST_UPDATES, _LEAST_UPDATES, _MOST_ETA_CELLS = 200, 20, 4_000_000


class Basis(Workspace):
    """What pivots and branchings change."""

    factorisation: int  # The one that its positions and etas refer to.
    updates: int
    eta_work: int
    free_entries: int  # At least those of the columns that are not fixed.
    gain: float
    wide_children: int  # On the path to it; see `subtree`.
    # By variable.
    lower: Floats = per_line()
    upper: Floats = per_line()
    reduced_costs: Floats = per_line()  # d, perturbed.
    directions: Floats = per_line()  # δ
    # By position.
    basics: Ints = per_line()
    values: Floats = per_line()
    sketch: Floats = per_cell()  # B⁻¹g, vector after vector.
    # By row: the activities that the bounds allow.
    least: Floats = per_line()
    most: Floats = per_line()


class Simplex(Workspace):
    scip: int  # 0 outside a solve.
    next_poll: int  # The work at which to look at SCIP's limits again.
    reported_work: int  # That which is in `Node.own_work`.
    watched: int  # As in `Node`.
    lp: Relaxation
    basis: Basis
    factor: Factor
    elimination: Elimination
    factorisations: int
    factorisation_work: int
    most_updates: int
    perturbation: float
    pivots: int  # So far in the solve, as is the work.
    work: int
    failures: int  # In this call of the rule, as are the unproven solves.
    unproven: int
    # By position; these follow from the basis.
    floors: Floats = per_line()
    ceilings: Floats = per_line()
    weights: Floats = per_line()
    # By variable.
    pivot_row: Floats = per_line()  # α
    point: Floats = per_line()  # z, after `write_point`.
    proven_costs: Floats = per_line()  # The reduced costs of the last proof.
    # By row.
    residual: Floats = per_line()  # Mz after nonbasic variables have moved, in the order that `ftran` wants.
    dual_correction: Floats = per_line()
    # Scratch space.
    merits: Singles = per_line()
    flips: Ints = per_line()
    # Propagation.
    queue: Ints = per_line()
    queued: Ints = per_line()
    queue_length: int
    has_moved: bool
    inferences: int


def new_simplex() -> Simplex:
    return Simplex(
        lp=new_relaxation(),
        basis=Basis(),
        factor=new_factor(),
        elimination=new_elimination(),
    )


@compiled
def must_stop(simplex: Simplex) -> bool:
    if simplex.work < simplex.next_poll:
        return False
    if simplex.scip and api.is_stopped(simplex.scip):
        return True
    simplex.next_poll = simplex.work + _WORK_BETWEEN_POLLS
    return False


@compiled
def resting_value(basis: Basis, v: int) -> float:
    """Of a nonbasic variable. A free one rests where it was at the node."""
    bound = basis.lower[v] if basis.directions[v] >= 0 else basis.upper[v]
    return bound if abs(bound) < np.inf else 0.0


@compiled
def add_column(simplex: Simplex, v: int, multiple: float, out: Floats) -> None:
    """out += multiple × M_v, as `ftran` wants it."""
    matrix, ranks = simplex.lp.by_column, simplex.factor.ranks
    if v >= simplex.lp.columns:
        out[ranks[v - simplex.lp.columns]] += multiple
        return
    indices, values = matrix.indices, matrix.values
    for k in range(matrix.starts[v], matrix.starts[v + 1]):
        out[ranks[indices[k]]] += multiple * values[k]


@compiled
def weigh_rows(simplex: Simplex) -> None:
    rows, weights = simplex.lp.rows, simplex.weights
    fill(weights, rows, _LEAST_WEIGHT)
    for number in range(SKETCHES):
        sketch = line(simplex.basis.sketch, number, rows)
        for i in range(rows):
            weights[i] += sketch[i] * sketch[i]


@compiled
def gather_bounds(simplex: Simplex) -> None:
    basis, floors, ceilings = simplex.basis, simplex.floors, simplex.ceilings
    basics, lower, upper = basis.basics, basis.lower, basis.upper
    for i in range(simplex.lp.rows):
        floors[i], ceilings[i] = lower[np.uint64(basics[i])], upper[np.uint64(basics[i])]
    simplex.work += simplex.lp.rows


@compiled
def is_stale(simplex: Simplex, factorisations: float) -> bool:
    """Whether the etas have cost as much as so many factorisations, or fill their room."""
    factor = simplex.factor
    return (
        factor.eta_work > factorisations * simplex.factorisation_work
        or factor.updates == simplex.most_updates
    )


@compiled
def write_point(simplex: Simplex) -> None:
    basis, point = simplex.basis, simplex.point
    for v in range(simplex.lp.columns + simplex.lp.rows):
        point[v] = resting_value(basis, v)
    for i in range(simplex.lp.rows):
        point[basis.basics[i]] = basis.values[i]


@compiled
def _compute_values(simplex: Simplex) -> None:
    # z_B ← z_B - B⁻¹Mz, which also clears the errors of the updates
    lp, basis, point, residual = simplex.lp, simplex.basis, simplex.point, simplex.residual
    fill(residual, lp.rows, 0.0)
    for v in range(lp.columns + lp.rows):
        if point[v]:
            add_column(simplex, v, point[v], residual)
    simplex.work += ftran(simplex.factor, residual)
    for i in range(lp.rows):
        basis.values[i] = point[basis.basics[i]]
    add(basis.values, lp.rows, -1.0, residual)


@compiled
def refactorise(simplex: Simplex) -> bool:
    """This reorders the basis. After False, the simplex is of no more use at this node."""
    lp, basis, began = simplex.lp, simplex.basis, simplex.work
    write_point(simplex)
    is_regular = factorise(simplex.elimination, lp, basis.basics, simplex.factor)
    simplex.work += simplex.elimination.work + 4 * SKETCHES * lp.rows
    simplex.factorisations += 1
    if not is_regular:
        simplex.failures += 1
        return False
    basis.factorisation = simplex.factorisations
    _compute_values(simplex)
    for number in range(SKETCHES):
        sketch = line(basis.sketch, number, lp.rows)
        for i in range(lp.rows):
            sketch[i] = 1.0 if scrambled(SKETCHES * i + number) < 0.5 else -1.0
        simplex.work += ftran(simplex.factor, sketch)
    gather_bounds(simplex)
    weigh_rows(simplex)
    simplex.factorisation_work = simplex.work - began
    return True


@compiled
def _make_room(basis: Basis, lp: Relaxation) -> None:
    reserve(basis, LINES, lp.columns + lp.rows)
    reserve(basis, CELLS, SKETCHES * lp.rows)


@compiled
def _copy(simplex: Simplex, out: Basis, source: Basis) -> None:
    rows, variables = simplex.lp.rows, simplex.lp.columns + simplex.lp.rows
    out.factorisation, out.updates, out.gain = source.factorisation, source.updates, source.gain
    out.eta_work, out.free_entries = source.eta_work, source.free_entries
    out.wide_children = source.wide_children
    copy(out.least[:rows], source.least)
    copy(out.most[:rows], source.most)
    copy(out.lower[:variables], source.lower)
    copy(out.upper[:variables], source.upper)
    copy(out.reduced_costs[:variables], source.reduced_costs)
    copy(out.directions[:variables], source.directions)
    copy(out.basics[:rows], source.basics)
    copy(out.values[:rows], source.values)
    copy(out.sketch[: SKETCHES * rows], source.sketch)
    simplex.work += variables + 3 * rows + 50


@compiled
def save(simplex: Simplex, out: Basis) -> None:
    _make_room(out, simplex.lp)
    simplex.basis.updates, simplex.basis.eta_work = simplex.factor.updates, simplex.factor.eta_work
    _copy(simplex, out, simplex.basis)


@compiled
def restore(simplex: Simplex, saved: Basis) -> bool:
    """Only to an ancestor of the present basis, whose etas are in place. `gather_bounds` must follow."""
    _copy(simplex, simplex.basis, saved)
    if saved.factorisation != simplex.factorisations:
        if not refactorise(simplex):
            return False
        save(simplex, saved)
        return True
    simplex.factor.updates, simplex.factor.eta_work = saved.updates, saved.eta_work
    weigh_rows(simplex)
    return True


@compiled
def _perturb(simplex: Simplex) -> None:
    """A proof loses the perturbation times the range, so variables without bounds get none."""
    lp, reduced_costs, total = simplex.lp, simplex.basis.reduced_costs, 0.0
    for j in range(lp.columns):
        total += abs(reduced_costs[j])
    simplex.perturbation = PERTURBATION * max(total / max(lp.columns, 1), 1.0)
    # d_v ← d_v + δ_v ε (1 + uniform[0, 1)) / max(range, 1)
    for v in range(lp.columns + lp.rows):
        size = simplex.perturbation * (1 + scrambled(v)) / max(lp.ranges[v], 1.0)
        reduced_costs[v] += simplex.basis.directions[v] * size


@compiled
def _load_basis(simplex: Simplex) -> bool:
    lp, basis, snapshot, basics = simplex.lp, simplex.basis, simplex.lp.snapshot, 0
    for v in range(lp.columns + lp.rows):
        origin = lp.origins[v]
        basis.lower[v], basis.upper[v] = snapshot.lower[origin], snapshot.upper[origin]
        basis.reduced_costs[v], basis.directions[v] = snapshot.reduced_costs[origin], 0.0
        if snapshot.statuses[origin] == api.BASIC:
            basis.basics[basics], basis.values[basics] = v, 0.0
            basics += 1
        elif basis.upper[v] - basis.lower[v] > api.EPSILON:
            basis.directions[v] = -1.0 if snapshot.statuses[origin] == api.AT_UPPER else 1.0
    for r in range(lp.rows):
        origin = lp.origins[lp.columns + r] - lp.columns
        basis.least[r], basis.most[r] = lp.least[origin], lp.most[origin]
    basis.gain, basis.wide_children, basis.free_entries = 0.0, 0, lp.by_column.starts[lp.columns]
    return basics == lp.rows


@compiled
def start(simplex: Simplex) -> bool:
    """At the snapshot's basis, which must be dual feasible. False if that cannot be factorised."""
    lp = simplex.lp
    simplex.work += relax(lp)
    simplex.most_updates = max(min(_MOST_ETA_CELLS // max(lp.rows, 1), _MOST_UPDATES), _LEAST_UPDATES)
    _make_room(simplex.basis, lp)
    reserve(simplex, LINES, lp.columns + lp.rows)
    reserve(simplex.factor, LINES, lp.rows + _MOST_UPDATES)
    reserve(simplex.factor, CELLS, simplex.most_updates * lp.rows)
    if not _load_basis(simplex):
        return False
    _perturb(simplex)
    return refactorise(simplex)
