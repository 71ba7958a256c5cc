"""The state of the dual simplex: its start at the node's optimal basis, and going back to an earlier one."""

import numpy as np

from branchlab_rules.deep.factor import Factor, ftran, new_factor
from branchlab_rules.deep.markowitz import Elimination, factorise, new_elimination
from branchlab_rules.deep.relaxation import Relaxation, new_relaxation, read
from branchlab_rules.deep.sparse import add, fill
from branchlab_rules.scip import api
from branchlab_rules.scip.compiler import compiled
from branchlab_rules.scip.structs import Floats, Ints, Singles
from branchlab_rules.scip.workspace import CELLS, LINES, Workspace, per_cell, per_line, reserve
from branchlab_rules.simplex.vectors import copy, line, scrambled

SKETCHES = 6  # Random vectors g, for which the mean of (B⁻¹g)_i² estimates the steepest-edge weight of row i.
_PERTURBATION = 1e-6  # Of the mean |d_v|: breaks the ties on which a degenerate LP would stall.
_WORK_BETWEEN_POLLS = 1_000_000
_MOST_UPDATES, _LEAST_UPDATES, _MOST_ETA_CELLS = 200, 20, 4_000_000


class Basis(Workspace):
    """What pivots and branchings change."""

    factorisation: int  # The one that its positions and etas refer to.
    updates: int
    eta_work: int
    free_entries: int  # At least those of the columns that are not fixed.
    gain: float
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
    scip: int
    next_poll: int  # The work at which to look at SCIP's limits again.
    most_work: float  # That at which to stop.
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
    # Scratch space.
    row: Floats = per_line()
    column: Floats = per_line()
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
        most_work=np.inf,
        factor=new_factor(),
        elimination=new_elimination(),
    )


@compiled
def must_stop(simplex: Simplex) -> bool:
    if simplex.work > simplex.most_work:
        return True
    if simplex.work < simplex.next_poll:
        return False
    if api.is_stopped(simplex.scip):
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
    fill(weights, rows, 1e-3)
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
def write_point(simplex: Simplex, out: Floats) -> None:
    """z, by variable."""
    basis = simplex.basis
    for v in range(simplex.lp.columns + simplex.lp.rows):
        out[v] = resting_value(basis, v)
    for i in range(simplex.lp.rows):
        out[basis.basics[i]] = basis.values[i]


@compiled
def _compute_values(simplex: Simplex) -> None:
    # z_B ← z_B - B⁻¹Mz, which also clears the errors of the updates
    lp, basis, point, residual = simplex.lp, simplex.basis, simplex.row, simplex.column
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
    write_point(simplex, simplex.row)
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
    simplex.perturbation = _PERTURBATION * max(total / max(lp.columns, 1), 1.0)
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
    basis.gain, basis.free_entries = 0.0, lp.by_column.starts[lp.columns]
    return basics == lp.rows


@compiled
def start(simplex: Simplex, scip: int) -> bool:
    """At the node's optimum. False if its LP is not one that this simplex can take."""
    lp, simplex.scip = simplex.lp, scip
    simplex.work += read(lp, scip)
    simplex.most_updates = max(min(_MOST_ETA_CELLS // max(lp.rows, 1), _MOST_UPDATES), _LEAST_UPDATES)
    _make_room(simplex.basis, lp)
    reserve(simplex, LINES, lp.columns + lp.rows)
    reserve(simplex.factor, LINES, lp.rows + _MOST_UPDATES)
    reserve(simplex.factor, CELLS, simplex.most_updates * lp.rows)
    if not _load_basis(simplex):
        return False
    _perturb(simplex)
    return refactorise(simplex)
