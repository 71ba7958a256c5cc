"""The node's LP without its fixed nonbasic columns, read from SCIP once.

Variables are the remaining columns, followed by the activities of all rows. Each is shifted to be 0
at the node, and each row is scaled to a largest entry of 1.
"""

import numpy as np

from branchlab_rules.scip import api, lp
from branchlab_rules.scip.compiler import compiled
from branchlab_rules.scip.structs import Floats, Ints
from branchlab_rules.scip.workspace import CELLS, LINES, Workspace, per_cell, per_line, reserve

_SCALING_ROUNDS, _LEAST_COLUMN_SCALE = 4, 2.0


class Snapshot(Workspace):
    columns: int
    rows: int
    # By variable.
    lower: Floats = per_line()  # l ≤ 0
    upper: Floats = per_line()  # u ≥ 0
    reduced_costs: Floats = per_line()  # d
    statuses: Ints = per_line()
    # By column.
    costs: Floats = per_line()  # c
    column_scales: Floats = per_line()  # SCIP's x_j over ours; 1 for an integer.
    positions: Ints = per_line()  # In SCIP's LP.
    starts: Ints = per_line()
    # By entry, column after column.
    entry_rows: Ints = per_cell()
    entries: Floats = per_cell()
    # By row.
    row_scales: Floats = per_line()
    magnitudes: Floats = per_line()  # Of its activity, for rounding errors.
    duals: Floats = per_line()  # y, of the last child solved.
    # By position in SCIP's LP.
    column_at: Ints = per_line()


@compiled
def _shifted_bound(bound: float, value: float) -> float:
    return bound - value if abs(bound) < api.INFINITY else np.sign(bound) * np.inf


@compiled
def _choose_columns(snapshot: Snapshot, scip: int) -> None:
    columns, count = lp.columns(scip), 0
    for position in range(len(columns)):
        column = columns[position]
        status = api.column_status(column)
        if status != api.BASIC and api.column_upper(column) == api.column_lower(column):
            continue
        value = api.column_value(column)
        snapshot.lower[count] = _shifted_bound(api.column_lower(column), value)
        snapshot.upper[count] = _shifted_bound(api.column_upper(column), value)
        snapshot.reduced_costs[count] = 0.0 if status == api.BASIC else api.reduced_cost(scip, column)
        snapshot.statuses[count], snapshot.costs[count] = status, api.column_objective(column)
        snapshot.column_scales[count] = 1.0
        snapshot.positions[count], snapshot.column_at[position] = position, count
        snapshot.starts[count + 1] = snapshot.starts[count] + api.column_length(column)
        count += 1
    snapshot.columns = count


@compiled
def index_of(snapshot: Snapshot, variable: int) -> int:
    """Of one of SCIP's variables that is not fixed."""
    return int(snapshot.column_at[api.column_position(api.column_of(variable))])


@compiled
def column_of(snapshot: Snapshot, j: int) -> tuple[Ints, Floats]:
    """Its rows and its entries."""
    start, stop = snapshot.starts[j], snapshot.starts[j + 1]
    return snapshot.entry_rows[start:stop], snapshot.entries[start:stop]


@compiled
def _read_entries(snapshot: Snapshot, scip: int) -> None:
    columns = lp.columns(scip)
    for j in range(snapshot.columns):
        rows, values = lp.column_entries(columns[snapshot.positions[j]])
        entry_rows, entries = column_of(snapshot, j)
        for k in range(len(rows)):
            entry_rows[k], entries[k] = api.row_position(rows[k]), values[k]


@compiled
def _scale_rows(snapshot: Snapshot) -> None:
    largest, entry_rows, entries = snapshot.magnitudes, snapshot.entry_rows, snapshot.entries
    for r in range(snapshot.rows):
        largest[r] = api.EPSILON
    for k in range(snapshot.starts[snapshot.columns]):
        largest[entry_rows[k]] = max(largest[entry_rows[k]], abs(entries[k]))
    # A_r· ← A_r· / max_j |a_rj|
    for r in range(snapshot.rows):
        largest[r] = 1.0 / largest[r] if largest[r] > api.EPSILON else 1.0
        snapshot.row_scales[r] *= largest[r]
    for k in range(snapshot.starts[snapshot.columns]):
        entries[k] *= largest[entry_rows[k]]


@compiled
def _scale_columns(snapshot: Snapshot, scip: int) -> bool:
    """Under x ≤ My, single precision would lose x beside y unless x is scaled by about M."""
    columns, scaled = lp.columns(scip), False
    for j in range(snapshot.columns):
        extent, entries = snapshot.upper[j] - snapshot.lower[j], column_of(snapshot, j)[1]
        if (
            extent < _LEAST_COLUMN_SCALE
            or not len(entries)
            or api.column_is_integral(columns[snapshot.positions[j]])
        ):
            continue
        least, most = np.inf, 0.0
        for entry in entries:
            least, most = min(least, abs(entry)), max(most, abs(entry))
        # Geometric scaling: min(1 / √(min_r |a_rj| × max_r |a_rj|), u_j - l_j)
        factor = min(1.0 / np.sqrt(least * most), extent)
        if factor >= _LEAST_COLUMN_SCALE:
            _scale_column(snapshot, j, factor)
            scaled = True
    return scaled


@compiled
def _scale_column(snapshot: Snapshot, j: int, factor: float) -> None:
    # x_j ← x_j / factor
    snapshot.column_scales[j] *= factor
    snapshot.costs[j] *= factor
    snapshot.reduced_costs[j] *= factor
    snapshot.lower[j] /= factor
    snapshot.upper[j] /= factor
    for k in range(snapshot.starts[j], snapshot.starts[j + 1]):
        snapshot.entries[k] *= factor


@compiled
def _scale(snapshot: Snapshot, scip: int) -> None:
    for r in range(snapshot.rows):
        snapshot.row_scales[r] = 1.0
    _scale_rows(snapshot)
    for _ in range(_SCALING_ROUNDS):
        if not _scale_columns(snapshot, scip):
            break
        _scale_rows(snapshot)


@compiled
def _read_rows(snapshot: Snapshot, scip: int) -> None:
    rows = lp.rows(scip)
    for r in range(len(rows)):
        row, v, scale = rows[r], snapshot.columns + r, snapshot.row_scales[r]
        activity = api.row_activity(scip, row)
        snapshot.lower[v] = scale * _shifted_bound(api.row_left(row), activity)
        snapshot.upper[v] = scale * _shifted_bound(api.row_right(row), activity)
        snapshot.reduced_costs[v], snapshot.statuses[v] = api.row_dual(row) / scale, api.row_status(row)
        snapshot.magnitudes[r] = 1.0 + scale * abs(activity)


@compiled
def take(snapshot: Snapshot, scip: int) -> None:
    snapshot.rows = api.lp_row_count(scip)
    reserve(snapshot, LINES, api.lp_column_count(scip) + snapshot.rows + 1)
    _choose_columns(snapshot, scip)
    reserve(snapshot, CELLS, snapshot.starts[snapshot.columns])
    _read_entries(snapshot, scip)
    _scale(snapshot, scip)
    _read_rows(snapshot, scip)
