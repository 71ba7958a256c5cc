"""A dual simplex for the children of one node.

The core's tableau T never changes. Exchanging row r and step q, with column c, row w and pivot a,
subtracts (c + e_r)(w - e_q)ᵀ/a from it. These factors are kept instead, so a pivot costs the length
of a row and a column times the pivots so far.

The leaving row is chosen by steepest edge. Exact row norms would need all of T, so they are
estimated from a count sketch, which takes the same updates: the steps, added with random signs
into a few buckets.
"""

import numpy as np

from branchlab_rules.quick.basis import BUCKETS, Simplex, reset
from branchlab_rules.quick.core import read_row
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
from branchlab_rules.scip.compiler import compiled
from branchlab_rules.scip.structs import Floats, Singles

_SMALLEST_PIVOT, _SMALLEST_VIOLATION = np.float32(1e-4), np.float32(2e-5)
_OVERSHOOT = 1.1  # How far past `enough` the last step may go, for a clear proof.
_PASSES = 16  # Over a row or a column in one pivot, besides those of the factors; for the work count.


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
    simplex.work += (used + _PASSES + 2 * BUCKETS) * core.height
    drop_noise(column)
    return column


@compiled
def _entering_step(simplex: Simplex, row: Singles, sense: float) -> int:
    """The ratio test, upside down. The tolerance favours a large pivot among nearly equal ratios."""
    prices, directions = simplex.basis.prices, simplex.basis.directions
    merits, tolerance = simplex.factors.merits[: len(row)], np.float32(0.1 * simplex.tolerance)
    for k in range(len(row)):
        pivot, price = np.float32(sense) * row[k] * directions[k], prices[k] * directions[k]
        cost = (price if price > ZERO else ZERO) + tolerance
        merits[k] = pivot / cost if pivot > _SMALLEST_PIVOT else ZERO
    return largest(merits)


@compiled
def _update_sketch(simplex: Simplex, column: Singles, row: Singles) -> None:
    folded, signs, norms = simplex.folded, simplex.factors.signs, simplex.basis.norms
    clear(folded)
    for first in range(len(row) // BUCKETS):
        part, part_signs = line(row, first, BUCKETS), line(signs, first, BUCKETS)
        for bucket in range(BUCKETS):
            folded[bucket] += part_signs[bucket] * part[bucket]
    for i in range(len(column)):
        norms[i] = ONE
    for bucket in range(BUCKETS):
        sums, factor = line(simplex.basis.sketch, bucket, len(column)), folded[bucket]
        for i in range(len(column)):
            updated = sums[i] - factor * column[i]
            sums[i] = updated
            norms[i] += updated * updated


@compiled
def _exchange(simplex: Simplex, r: int, q: int, row: Singles, sense: float) -> None:
    """Row r leaves at its lower bound if `sense` is 1, at its upper if -1. `row` becomes the new factor."""
    basis, column, pivot = simplex.basis, _present_column(simplex, q), row[q]
    move = (basis.below[r] if sense > 0 else basis.above[r]) / pivot
    leaving_range, entering_range = basis.above[r] - basis.below[r], basis.ranges[q]
    add(basis.below[: len(column)], -move, column)
    add(basis.above[: len(column)], -move, column)
    basis.below[r] = (0.0 if basis.directions[q] > 0 else -entering_range) - move
    basis.above[r] = (entering_range if basis.directions[q] > 0 else 0.0) - move
    basis.directions[q] = sense if leaving_range > _SMALLEST_VIOLATION else 0.0
    basis.ranges[q] = leaving_range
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
    reset(simplex)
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
