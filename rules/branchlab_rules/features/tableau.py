"""Rows of the simplex tableau, in the form x + Σ ā_k t_k = x̄ with every t_k ≥ 0.

A step t_k is the distance of a nonbasic column, or of a nonbasic row's activity, from the bound
it sits at. That covers variables at upper bounds and slacks of either side alike.
"""

from typing import NamedTuple

import numpy as np

from branchlab_rules.scip import api, lp
from branchlab_rules.scip.compiler import compiled
from branchlab_rules.scip.node import Node
from branchlab_rules.scip.structs import Floats, Ints


class Tableau(NamedTuple):
    """Steps are numbered columns first, by LP position, and then the nonbasic rows."""

    columns: int
    signs: Floats  # +1 at a lower bound or left side, -1 at an upper one, 0 if it cannot move.
    free: Ints  # Nonbasic columns without bounds: they move both ways, so the form does not hold.
    rows: Ints  # The nonbasic rows, and below their entries in compressed form.
    starts: Ints
    positions: Ints
    coefficients: Floats
    tableau_rows: Ints
    inverse_row: Floats
    entries: Floats  # ā, after `read_row`.


@compiled
def _nonbasic_rows(scip: int) -> tuple[Ints, int]:
    rows, count, size = np.empty(api.lp_row_count(scip), np.int64), 0, 0
    for row in lp.rows(scip):
        if api.row_status(row) != api.BASIC:
            rows[count] = row
            count, size = count + 1, size + api.row_length(row)
    return rows[:count], size


@compiled
def load_tableau(scip: int, only_movable: bool) -> Tableau:
    """Gather the nonbasic rows once a node: multiplying with them is much cheaper than asking SCIP.

    `only_movable` leaves out the columns that cannot enter the basis: basic and fixed ones.
    """
    columns, (rows, size) = lp.columns(scip), _nonbasic_rows(scip)
    signs, free, free_count = np.zeros(len(columns) + len(rows)), np.empty(len(columns), np.int64), 0
    for j in range(len(columns)):
        status = api.column_status(columns[j])
        if status == api.FREE:
            free[free_count], signs[j] = j, 1.0
            free_count += 1
        elif status != api.BASIC and not (only_movable and lp.is_fixed(columns[j])):
            signs[j] = 1.0 if status == api.AT_LOWER else -1.0
    starts, positions, coefficients = (
        np.empty(len(rows) + 1, np.int64),
        np.empty(size, np.int64),
        np.empty(size),
    )
    filled = starts[0] = 0
    for r in range(len(rows)):
        if api.row_right(rows[r]) - api.row_left(rows[r]) > api.EPSILON:
            signs[len(columns) + r] = 1.0 if api.row_status(rows[r]) == api.AT_LOWER else -1.0
        members, values = lp.row_entries(rows[r])
        for k in range(len(members)):
            position = api.column_position(members[k])
            if signs[position] != 0 or not only_movable:
                positions[filled], coefficients[filled] = position, values[k]
                filled += 1
        starts[r + 1] = filled
    return Tableau(
        len(columns), signs, free[:free_count], rows, starts, positions, coefficients,
        lp.tableau_rows_of_columns(scip), np.empty(api.lp_row_count(scip)), np.empty(len(signs)),
    )  # fmt: skip


@compiled
def add_row(tableau: Tableau, r: int, factor: float, out: Floats) -> None:
    """Add a multiple of nonbasic row r to a vector over the columns."""
    positions, coefficients = tableau.positions, tableau.coefficients
    for k in range(np.uint64(tableau.starts[r]), np.uint64(tableau.starts[r + 1])):
        out[np.uint64(positions[k])] += factor * coefficients[k]  # Unsigned: no check for wrapping.


@compiled
def read_row(tableau: Tableau, node: Node, i: int) -> bool:
    """Put candidate i's ā in `tableau.entries`. False without a row in that form, or time for it."""
    tableau_row = tableau.tableau_rows[api.column_position(api.column_of(node.variables[i]))]
    if tableau_row < 0 or api.is_stopped(node.scip):
        return False
    lp.read_basis_inverse_row(node.scip, tableau_row, tableau.inverse_row)
    node.tableau_rows += 1
    entries = tableau.entries
    for k in range(len(entries)):
        entries[k] = 0.0
    for r in range(len(tableau.rows)):
        multiplier = tableau.inverse_row[api.row_position(tableau.rows[r])]
        if abs(multiplier) > api.EPSILON:
            add_row(tableau, r, multiplier, entries)
            entries[tableau.columns + r] = -multiplier  # SCIP's slack is minus the activity.
    for k in range(len(entries)):
        entries[k] *= tableau.signs[k]
    for j in tableau.free:  # noqa: SIM110
        if abs(entries[j]) > api.EPSILON:
            return False
    return True
