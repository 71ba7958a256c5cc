"""The state of the dual simplex, and its start at the node's optimal basis."""

import numpy as np

from branchlab_rules.quick.basis_inverse import BasisInverse
from branchlab_rules.quick.selection import Selection
from branchlab_rules.quick.tableau import Tableau
from branchlab_rules.quick.vectors import add, clear
from branchlab_rules.scip import api
from branchlab_rules.scip.compiler import compiled
from branchlab_rules.scip.structs import Ints, Singles, Struct
from branchlab_rules.scip.workspace import CELLS, LINES, Workspace, per_cell, per_line, reserve
from branchlab_rules.simplex.snapshot import Snapshot
from branchlab_rules.simplex.tolerances import SINGLE_PERTURBATION
from branchlab_rules.simplex.vectors import copy, line, scrambled

BUCKETS = 8  # Of the sketch that estimates the steepest-edge weights.


class Basis(Workspace):
    """What a pivot changes."""

    # By basic position i.
    basics: Ints = per_line()
    to_lower: Singles = per_line()  # l_i - z_i: positive where the lower bound is violated.
    to_upper: Singles = per_line()  # u_i - z_i: negative where the upper bound is.
    edge_weights: Singles = per_line()  # w_i ≈ 1 + ‖T_i·‖²
    sketch: Singles = per_cell()  # TS, bucket after bucket.
    # By nonbasic position k.
    nonbasics: Ints = per_line()
    reduced_costs: Singles = per_line()  # d_k, perturbed.
    true_reduced_costs: Singles = per_line()
    directions: Singles = per_line()  # δ_k
    ranges: Singles = per_line()  # u_k - l_k


class EtaFactors(Workspace):
    """After t pivots the tableau is T - η_1 ρ_1ᵀ - … - η_t ρ_tᵀ."""

    columns: Singles = per_cell()  # η
    rows: Singles = per_cell()  # ρ
    merits: Singles = per_line()  # Scratch space for choosing a row or a column.
    signs: Singles = per_line()  # By nonbasic position: the nonzeros of S.


class Simplex(Struct):
    snapshot: Snapshot
    selection: Selection
    tableau: Tableau
    node_basis: Basis
    basis: Basis
    etas: EtaFactors
    sketched_row: Singles  # ρᵀS
    perturbation: float  # ε, of the reduced costs.
    pivots: int  # Of the last child.
    work: int


def new_simplex() -> Simplex:
    parts = {
        "snapshot": Snapshot(),
        "selection": Selection(),
        "tableau": Tableau(inverse=BasisInverse()),
        "etas": EtaFactors(),
    }
    return Simplex(node_basis=Basis(), basis=Basis(), sketched_row=np.zeros(BUCKETS), **parts)


@compiled
def _start_basics(simplex: Simplex) -> None:
    node_basis, selection, snapshot = simplex.node_basis, simplex.selection, simplex.snapshot
    for i in range(simplex.tableau.height):
        node_basis.to_lower[i] = node_basis.to_upper[i] = 0.0
    for i in range(selection.basic_count):
        v = node_basis.basics[i] = selection.basics[i]
        node_basis.to_lower[i], node_basis.to_upper[i] = (
            min(snapshot.lower[v], 0.0),
            max(snapshot.upper[v], 0.0),
        )


@compiled
def _start_nonbasics(simplex: Simplex) -> None:
    node_basis, selection, snapshot = simplex.node_basis, simplex.selection, simplex.snapshot
    total = 0.0
    for k in range(simplex.tableau.width):
        node_basis.reduced_costs[k] = node_basis.true_reduced_costs[k] = node_basis.directions[k] = 0.0
    for k in range(selection.nonbasic_count):
        total += abs(snapshot.reduced_costs[selection.nonbasics[k]])
    # ε = SINGLE_PERTURBATION × mean |d_k|
    simplex.perturbation = SINGLE_PERTURBATION * max(
        total / max(selection.nonbasic_count, 1), api.FEASIBILITY_TOLERANCE
    )
    for k in range(selection.nonbasic_count):
        v = node_basis.nonbasics[k] = selection.nonbasics[k]
        node_basis.ranges[k] = snapshot.upper[v] - snapshot.lower[v]
        if node_basis.ranges[k] > api.EPSILON:
            node_basis.directions[k] = 1.0 if snapshot.statuses[v] == api.AT_LOWER else -1.0
        node_basis.true_reduced_costs[k] = snapshot.reduced_costs[v]
        # d_k ← d_k + δ_k ε (1 + uniform[0, 1))
        shift = node_basis.directions[k] * simplex.perturbation * (1 + scrambled(v))
        node_basis.reduced_costs[k] = snapshot.reduced_costs[v] + shift


@compiled
def _start_sketch(simplex: Simplex) -> None:
    node_basis, signs, height = simplex.node_basis, simplex.etas.signs, simplex.tableau.height
    clear(node_basis.sketch[: BUCKETS * height])
    clear(signs[: simplex.tableau.width])
    # The count sketch TS, where row k of S has one entry, ±1, in column k mod BUCKETS (none if δ_k = 0).
    for k in range(simplex.selection.nonbasic_count):
        if node_basis.directions[k]:
            signs[k] = 1.0 if scrambled(-k) < 0.5 else -1.0
            add(
                line(node_basis.sketch, k % BUCKETS, height),
                signs[k],
                line(simplex.tableau.by_column, k, height),
            )


@compiled
def start_node(simplex: Simplex, most_pivots: int) -> None:
    """After the tableau was built."""
    longest = max(simplex.tableau.height, simplex.tableau.width)
    for basis in (simplex.node_basis, simplex.basis):
        reserve(basis, LINES, longest)
        reserve(basis, CELLS, BUCKETS * longest)
    reserve(simplex.etas, LINES, longest)
    reserve(simplex.etas, CELLS, most_pivots * longest)
    _start_basics(simplex)
    _start_nonbasics(simplex)
    _start_sketch(simplex)


@compiled
def reset(simplex: Simplex) -> None:
    """Back to the node's own basis, for the next child."""
    basis, node_basis = simplex.basis, simplex.node_basis
    height, width = simplex.tableau.height, simplex.tableau.width
    copy(basis.basics[: simplex.selection.basic_count], node_basis.basics)
    copy(basis.nonbasics[: simplex.selection.nonbasic_count], node_basis.nonbasics)
    copy(basis.to_lower[:height], node_basis.to_lower)
    copy(basis.to_upper[:height], node_basis.to_upper)
    copy(basis.sketch[: BUCKETS * height], node_basis.sketch)
    copy(basis.reduced_costs[:width], node_basis.reduced_costs)
    copy(basis.true_reduced_costs[:width], node_basis.true_reduced_costs)
    copy(basis.directions[:width], node_basis.directions)
    copy(basis.ranges[:width], node_basis.ranges)
    simplex.pivots = 0
