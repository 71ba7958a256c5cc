"""A dual simplex for the children of one node.

The core's tableau T never changes. Exchanging row r and step q, with column c, row w and pivot a,
subtracts (c + e_r)(w - e_q)ᵀ/a from it. These factors are kept instead, so a pivot costs the length
of a row and a column times the pivots so far.

The leaving row is chosen by steepest edge. Exact row norms would need all of T, so they are
estimated from a count sketch, the steps added with random signs into a few buckets (Charikar,
Chen and Farach-Colton, "Finding Frequent Items in Data Streams"), which takes the same updates.
"""

import numpy as np

from branchlab_rules.quick.core import Core, read_row
from branchlab_rules.quick.inverse import Inverse
from branchlab_rules.quick.selection import Selection
from branchlab_rules.quick.snapshot import Snapshot
from branchlab_rules.quick.vectors import (
    ONE,
    ZERO,
    add,
    clear,
    copy,
    drop_noise,
    largest,
    line,
    subtract_lines,
)
from branchlab_rules.scip import api
from branchlab_rules.scip.compiler import compiled
from branchlab_rules.scip.structs import Floats, Ints, Singles, Struct
from branchlab_rules.scip.workspace import CELLS, LINES, Workspace, per_cell, per_line, reserve

_BUCKETS = 8
_PERTURBATION = 1e-4  # Of the mean price: breaks the ties on which a degenerate LP would stall.
_SMALLEST_PIVOT, _SMALLEST_VIOLATION = np.float32(1e-4), np.float32(2e-5)
_OVERSHOOT = 1.1  # How far past `enough` the last step may go, for a clear proof.
_PASSES = 16  # Over a row or a column in one pivot, besides those of the factors; for the work count.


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
    return Simplex(origin=Basis(), basis=Basis(), folded=np.zeros(_BUCKETS), **parts)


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
    clear(origin.sketch[: _BUCKETS * height])
    clear(signs[: simplex.core.width])
    for k in range(simplex.selection.steps):
        if origin.directions[k]:
            signs[k] = 1.0 if _scrambled(-k) < 0.5 else -1.0
            add(line(origin.sketch, k % _BUCKETS, height), signs[k], line(simplex.core.by_step, k, height))


@compiled
def start_node(simplex: Simplex, most_pivots: int) -> None:
    """After the core was built."""
    longest = max(simplex.core.height, simplex.core.width)
    for basis in (simplex.origin, simplex.basis):
        reserve(basis, LINES, longest)
        reserve(basis, CELLS, _BUCKETS * longest)
    reserve(simplex.factors, LINES, longest)
    reserve(simplex.factors, CELLS, most_pivots * longest)
    _start_rows(simplex)
    _start_steps(simplex)
    _start_sketch(simplex)


@compiled
def _reset(simplex: Simplex) -> None:
    basis, origin, height, width = simplex.basis, simplex.origin, simplex.core.height, simplex.core.width
    basics, nonbasics, first_basics, first_nonbasics = (
        basis.basics,
        basis.nonbasics,
        origin.basics,
        origin.nonbasics,
    )
    for i in range(simplex.selection.rows):
        basics[i] = first_basics[i]
    for k in range(simplex.selection.steps):
        nonbasics[k] = first_nonbasics[k]
    copy(basis.below[:height], origin.below)
    copy(basis.above[:height], origin.above)
    copy(basis.sketch[: _BUCKETS * height], origin.sketch)
    copy(basis.prices[:width], origin.prices)
    copy(basis.true_prices[:width], origin.true_prices)
    copy(basis.directions[:width], origin.directions)
    copy(basis.ranges[:width], origin.ranges)
    simplex.pivots = 0


@compiled
def _leaving_row(simplex: Simplex) -> int:
    basis, merits = simplex.basis, simplex.factors.merits[: simplex.core.height]
    below, above, norms = basis.below, basis.above, basis.norms
    for i in range(len(merits)):
        violation = below[i] if below[i] > -above[i] else -above[i]
        merits[i] = violation * violation / norms[i] if violation > _SMALLEST_VIOLATION else ZERO
    return largest(merits)


@compiled
def _present_row(simplex: Simplex, r: int) -> Singles:
    core, factors = simplex.core, simplex.factors
    row = line(factors.rows, simplex.pivots, core.width)
    read_row(core, simplex.selection, r, row)
    used = subtract_lines(row, factors.rows, factors.columns, r, core.height, simplex.pivots)
    simplex.work += (used + _PASSES) * core.width
    drop_noise(row)
    return row


@compiled
def _present_column(simplex: Simplex, q: int) -> Singles:
    core, factors = simplex.core, simplex.factors
    column = line(factors.columns, simplex.pivots, core.height)
    copy(column, line(core.by_step, q, core.height))
    used = subtract_lines(column, factors.columns, factors.rows, q, core.width, simplex.pivots)
    simplex.work += (used + _PASSES + 2 * _BUCKETS) * core.height
    drop_noise(column)
    return column


@compiled
def _entering_step(simplex: Simplex, row: Singles, sense: float) -> int:
    """The ratio test, upside down. The tolerance favours a large pivot among nearly equal ratios."""
    merits, prices, directions = (
        simplex.factors.merits[: len(row)],
        simplex.basis.prices,
        simplex.basis.directions,
    )
    tolerance, sign = np.float32(0.1 * simplex.tolerance), np.float32(sense)
    for k in range(len(row)):
        help_, price = sign * row[k] * directions[k], prices[k] * directions[k]
        merits[k] = (
            help_ / ((price if price > ZERO else ZERO) + tolerance) if help_ > _SMALLEST_PIVOT else ZERO
        )
    return largest(merits)


@compiled
def _update_sketch(simplex: Simplex, column: Singles, row: Singles) -> None:
    folded, signs, norms = simplex.folded, simplex.factors.signs, simplex.basis.norms
    clear(folded)
    for first in range(len(row) // _BUCKETS):
        part, part_signs = line(row, first, _BUCKETS), line(signs, first, _BUCKETS)
        for bucket in range(_BUCKETS):
            folded[bucket] += part_signs[bucket] * part[bucket]
    for i in range(len(column)):
        norms[i] = ONE
    for bucket in range(_BUCKETS):
        sums, factor = line(simplex.basis.sketch, bucket, len(column)), folded[bucket]
        for i in range(len(column)):
            updated = sums[i] - factor * column[i]
            sums[i] = updated
            norms[i] += updated * updated


@compiled
def _exchange(simplex: Simplex, r: int, q: int, row: Singles, sense: float) -> None:
    basis, column, pivot = simplex.basis, _present_column(simplex, q), row[q]
    move = (basis.below[r] if sense > 0 else basis.above[r]) / pivot
    leaving_range, entering_range = basis.above[r] - basis.below[r], basis.ranges[q]
    add(basis.below[: len(column)], -move, column)
    add(basis.above[: len(column)], -move, column)
    basis.below[r] = (0.0 if basis.directions[q] > 0 else -entering_range) - move
    basis.above[r] = (entering_range if basis.directions[q] > 0 else 0.0) - move
    basis.directions[q], basis.ranges[q] = (
        sense if leaving_range > _SMALLEST_VIOLATION else 0.0,
        leaving_range,
    )
    basis.basics[r], basis.nonbasics[q] = basis.nonbasics[q], basis.basics[r]
    column[r], row[q] = pivot + ONE, pivot - ONE
    reciprocal = ONE / pivot
    for k in range(len(row)):
        row[k] *= reciprocal
    _update_sketch(simplex, column, row)
    simplex.pivots += 1


@compiled
def _reprice(prices: Singles, row: Singles, q: int, leaving_price: float) -> None:
    add(prices[: len(row)], -leaving_price, row)
    prices[q] = leaving_price


@compiled
def _write_duals(simplex: Simplex, duals: Floats) -> None:
    snapshot, selection, basis = simplex.snapshot, simplex.selection, simplex.basis
    for r in range(snapshot.rows):
        duals[r] = snapshot.prices[snapshot.columns + r]
    for k in range(selection.tight_rows):
        duals[selection.nonbasics[k] - snapshot.columns] = 0.0
    for k in range(selection.steps):
        if basis.nonbasics[k] >= snapshot.columns:
            duals[basis.nonbasics[k] - snapshot.columns] = basis.true_prices[k]


@compiled
def solve_child(
    simplex: Simplex, j: int, move: float, most_pivots: int, enough: float, duals: Floats
) -> float:
    """The objective's rise when basic column j has to move so far, and the rows' duals that show it.

    It stops once the rise is `enough`. If that is infinite, so is the rise of an infeasible child.
    """
    basis, r, gain = simplex.basis, simplex.selection.slots[j], 0.0
    _reset(simplex)
    (basis.below if move > 0 else basis.above)[r] = move
    while r >= 0 and simplex.pivots < most_pivots:
        sense = 1.0 if basis.below[r] > 0 else -1.0
        violation, row = max(basis.below[r], -basis.above[r]), _present_row(simplex, r)
        q = _entering_step(simplex, row, sense)
        ratio = max(basis.prices[q] * basis.directions[q], 0.0) / abs(row[q]) if q >= 0 else np.inf
        if gain + ratio * violation >= enough:
            ratio = min(ratio, (_OVERSHOOT * enough - gain) / violation)
            add(basis.true_prices[: len(row)], -sense * ratio, row)
            _write_duals(simplex, duals)
            if basis.basics[r] >= simplex.snapshot.columns:
                duals[basis.basics[r] - simplex.snapshot.columns] = sense * ratio
            return gain + ratio * violation
        gain += ratio * violation
        _reprice(basis.prices, row, q, sense * ratio)
        _reprice(basis.true_prices, row, q, basis.true_prices[q] / row[q])
        _exchange(simplex, r, q, row, sense)
        r = _leaving_row(simplex)
    _write_duals(simplex, duals)
    return gain
