"""The state of the quick simplex, and its start at the node's optimal basis."""

import numpy as np

from branchlab_rules.quick.core import Core
from branchlab_rules.quick.inverse import Inverse
from branchlab_rules.quick.selection import Selection
from branchlab_rules.quick.snapshot import Snapshot
from branchlab_rules.quick.vectors import (
    add,
    clear,
    copy,
    line,
)
from branchlab_rules.scip import api
from branchlab_rules.scip.compiler import compiled
from branchlab_rules.scip.structs import Ints, Singles, Struct
from branchlab_rules.scip.workspace import CELLS, LINES, Workspace, per_cell, per_line, reserve

BUCKETS = 8  # Of the sketch that estimates the rows' norms.
_PERTURBATION = 1e-4  # Of the mean price: breaks the ties on which a degenerate LP would stall.


class Basis(Workspace):
    """What a pivot changes."""

    # By row.
    basics: Ints = per_line()
    below: Singles = per_line()  # Positive where the variable is under its lower bound.
    above: Singles = per_line()  # Negative where it is over its upper bound.
    norms: Singles = per_line()  # Squared.
    sketch: Singles = per_cell()  # Bucket after bucket.
    # By step.
    nonbasics: Ints = per_line()
    prices: Singles = per_line()  # Perturbed.
    true_prices: Singles = per_line()
    directions: Singles = per_line()  # +1 at a lower bound, -1 at an upper one, 0 if it is fixed.
    ranges: Singles = per_line()


class Factors(Workspace):
    """One line of each for every pivot so far."""

    columns: Singles = per_cell()
    rows: Singles = per_cell()
    merits: Singles = per_line()
    signs: Singles = per_line()  # By step, for the sketch.


class Simplex(Struct):
    snapshot: Snapshot
    selection: Selection
    core: Core
    origin: Basis
    basis: Basis
    factors: Factors
    folded: Singles  # A row, sketched.
    tolerance: float  # For prices.
    pivots: int  # Of the last child.
    work: int


def new_simplex() -> Simplex:
    parts = {
        "snapshot": Snapshot(),
        "selection": Selection(),
        "core": Core(inverse=Inverse()),
        "factors": Factors(),
    }
    return Simplex(origin=Basis(), basis=Basis(), folded=np.zeros(BUCKETS), **parts)


@compiled
def _scrambled(number: int) -> float:
    """Looks uniform in [0, 1)."""
    mixed = (number + 1) * 0x2545F4914F6CDD1D
    return (((mixed ^ (mixed >> 29)) * 6364136223846793005 >> 40) & 0xFFFF) / 65536.0


@compiled
def _start_rows(simplex: Simplex) -> None:
    origin, selection, snapshot = simplex.origin, simplex.selection, simplex.snapshot
    for i in range(simplex.core.height):
        origin.below[i] = origin.above[i] = 0.0
    for i in range(selection.rows):
        v = origin.basics[i] = selection.basics[i]
        origin.below[i], origin.above[i] = min(snapshot.below[v], 0.0), max(snapshot.above[v], 0.0)


@compiled
def _start_steps(simplex: Simplex) -> None:
    origin, selection, snapshot = simplex.origin, simplex.selection, simplex.snapshot
    total = 0.0
    for k in range(simplex.core.width):
        origin.prices[k] = origin.true_prices[k] = origin.directions[k] = 0.0
    for k in range(selection.steps):
        total += abs(snapshot.prices[selection.nonbasics[k]])
    simplex.tolerance = _PERTURBATION * max(total / max(selection.steps, 1), api.FEASIBILITY_TOLERANCE)
    for k in range(selection.steps):
        v = origin.nonbasics[k] = selection.nonbasics[k]
        origin.ranges[k] = snapshot.above[v] - snapshot.below[v]
        if origin.ranges[k] > api.EPSILON:
            origin.directions[k] = 1.0 if snapshot.statuses[v] == api.AT_LOWER else -1.0
        origin.true_prices[k] = snapshot.prices[v]
        origin.prices[k] = snapshot.prices[v] + origin.directions[k] * simplex.tolerance * (1 + _scrambled(v))


@compiled
def _start_sketch(simplex: Simplex) -> None:
    origin, signs, height = simplex.origin, simplex.factors.signs, simplex.core.height
    clear(origin.sketch[: BUCKETS * height])
    clear(signs[: simplex.core.width])
    for k in range(simplex.selection.steps):
        if origin.directions[k]:
            signs[k] = 1.0 if _scrambled(-k) < 0.5 else -1.0
            add(line(origin.sketch, k % BUCKETS, height), signs[k], line(simplex.core.by_step, k, height))


@compiled
def start_node(simplex: Simplex, most_pivots: int) -> None:
    """After the core was built."""
    longest = max(simplex.core.height, simplex.core.width)
    for basis in (simplex.origin, simplex.basis):
        reserve(basis, LINES, longest)
        reserve(basis, CELLS, BUCKETS * longest)
    reserve(simplex.factors, LINES, longest)
    reserve(simplex.factors, CELLS, most_pivots * longest)
    _start_rows(simplex)
    _start_steps(simplex)
    _start_sketch(simplex)


@compiled
def reset(simplex: Simplex) -> None:
    """Back to the node's own basis, for the next child."""
    basis, origin, height, width = simplex.basis, simplex.origin, simplex.core.height, simplex.core.width
    copy(basis.basics[: simplex.selection.rows], origin.basics)
    copy(basis.nonbasics[: simplex.selection.steps], origin.nonbasics)
    copy(basis.below[:height], origin.below)
    copy(basis.above[:height], origin.above)
    copy(basis.sketch[: BUCKETS * height], origin.sketch)
    copy(basis.prices[:width], origin.prices)
    copy(basis.true_prices[:width], origin.true_prices)
    copy(basis.directions[:width], origin.directions)
    copy(basis.ranges[:width], origin.ranges)
    simplex.pivots = 0
