"""The node's LP without its fixed nonbasic columns, read from SCIP once.

Variables are the remaining columns, followed by the activities of all rows. Each is shifted to be 0 at the
node's solution x̂. Each row is scaled to a largest entry of 1, and continuous columns are scaled
geometrically.

Invariant: Ax = s holds at z = 0 up to `errors`, and cᵀx is the objective less SCIP's value of the node, up to
`objective_error`. For that the activities and the objective are summed afresh from x̂, as those of the LP
solver match x̂ only within its tolerances.
"""

import numpy as np

from branchlab_rules.scip import api, lp
from branchlab_rules.scip.compiler import compiled
from branchlab_rules.scip.structs import Floats, Ints
from branchlab_rules.scip.workspace import CELLS, LINES, Workspace, per_cell, per_line, reserve
from branchlab_rules.simplex.tolerances import ACTIVITY_ROUNDING

_SCALING_ROUNDS, _LEAST_COLUMN_SCALE = 4, 2.0


class Snapshot(Workspace):
    columns: int
    rows: int
    model_objective: float  # SCIP's value of the node, with the constant that presolving has moved out.
    objective_error: float  # The objective at x̂, less SCIP's value of the node.
    # By variable.
    lower: Floats = per_line()  # l ≤ 0
    upper: Floats = per_line()  # u ≥ 0
    reduced_costs: Floats = per_line()  # d
    statuses: Ints = per_line()
    # By column.
    costs: Floats = per_line()  # c
    column_scales: Floats = per_line()  # SCIP's x_j over ours; 1 for an integer.
    values: Floats = per_line()  # x̂
    integers: Ints = per_line()  # SCIP's variable if it has to be whole, else 0.
    is_integral: Ints = per_line()  # Also if the rows make it whole.
    positions: Ints = per_line()  # In SCIP's LP.
    starts: Ints = per_line()
    # By entry, column after column.
    entry_rows: Ints = per_cell()
    entries: Floats = per_cell()
    # By row.
    row_scales: Floats = per_line()
    activities: Floats = per_line()  # At x̂.
    errors: Floats = per_line()  # What rounding may have done to those.
    largest: Floats = per_line()  # Scratch space.
    duals: Floats = per_line()  # y, of the last child solved.
    # By position in SCIP's LP.
    column_at: Ints = per_line()


@compiled
def _shifted_bound(bound: float, value: float) -> float:
    return bound - value if abs(bound) < api.INFINITY else np.sign(bound) * np.inf


@compiled
def _add_term(snapshot: Snapshot, r: int, term: float) -> None:
    snapshot.activities[r] += term
    snapshot.errors[r] += ACTIVITY_ROUNDING * abs(term)


@compiled
def _add_to_sums(snapshot: Snapshot, column: int, value: float) -> None:
    rows, entries = lp.column_entries(column)
    for k in range(len(rows)):
        _add_term(snapshot, api.row_position(rows[k]), entries[k] * value)
    snapshot.objective_error += api.column_objective(column) * value


@compiled
def _read_column(snapshot: Snapshot, scip: int, column: int, j: int) -> None:
    value, status, variable = api.column_value(column), api.column_status(column), api.column_variable(column)
    snapshot.lower[j] = _shifted_bound(api.column_lower(column), value)
    snapshot.upper[j] = _shifted_bound(api.column_upper(column), value)
    snapshot.reduced_costs[j] = 0.0 if status == api.BASIC else api.reduced_cost(scip, column)
    snapshot.statuses[j], snapshot.costs[j], snapshot.values[j] = status, api.column_objective(column), value
    snapshot.integers[j] = variable if api.variable_type(variable) != api.CONTINUOUS else 0
    snapshot.is_integral[j] = api.column_is_integral(column)
    snapshot.starts[j + 1] = snapshot.starts[j] + api.column_length(column)


@compiled
def _read_columns(snapshot: Snapshot, scip: int) -> None:
    columns, count = lp.columns(scip), 0
    for position in range(len(columns)):
        column, value = columns[position], api.column_lower(columns[position])
        if api.column_status(column) == api.BASIC or api.column_upper(column) != value:
            _read_column(snapshot, scip, column, count)
            snapshot.positions[count], snapshot.column_at[position] = position, count
            value = snapshot.values[count]
            count += 1
        if value:
            _add_to_sums(snapshot, column, value)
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
    largest, entry_rows, entries = snapshot.largest, snapshot.entry_rows, snapshot.entries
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
def _scale_columns(snapshot: Snapshot) -> bool:
    """Under x ≤ My, single precision would lose x beside y unless x is scaled by about M."""
    scaled = False
    for j in range(snapshot.columns):
        extent, entries = snapshot.upper[j] - snapshot.lower[j], column_of(snapshot, j)[1]
        if extent < _LEAST_COLUMN_SCALE or not len(entries) or snapshot.is_integral[j]:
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
def _scale_activities(snapshot: Snapshot) -> None:
    for r in range(snapshot.rows):
        v, factor = snapshot.columns + r, snapshot.row_scales[r]
        snapshot.lower[v] *= factor
        snapshot.upper[v] *= factor
        snapshot.reduced_costs[v] /= factor
        snapshot.activities[r] *= factor
        snapshot.errors[r] = ACTIVITY_ROUNDING + factor * snapshot.errors[r]


@compiled
def scale(snapshot: Snapshot) -> None:
    """Of a snapshot that has been filled in SCIP's units."""
    for j in range(snapshot.columns):
        snapshot.column_scales[j] = 1.0
    for r in range(snapshot.rows):
        snapshot.row_scales[r] = 1.0
    _scale_rows(snapshot)
    for _ in range(_SCALING_ROUNDS):
        if not _scale_columns(snapshot):
            break
        _scale_rows(snapshot)
    _scale_activities(snapshot)


@compiled
def _read_rows(snapshot: Snapshot, scip: int) -> None:
    rows = lp.rows(scip)
    for r in range(len(rows)):
        row, v = rows[r], snapshot.columns + r
        _add_term(snapshot, r, api.row_constant(row))
        snapshot.lower[v] = _shifted_bound(api.row_left(row), snapshot.activities[r])
        snapshot.upper[v] = _shifted_bound(api.row_right(row), snapshot.activities[r])
        snapshot.reduced_costs[v], snapshot.statuses[v] = api.row_dual(row), api.row_status(row)


@compiled
def take(snapshot: Snapshot, scip: int) -> None:
    snapshot.rows, snapshot.objective_error = api.lp_row_count(scip), 0.0
    reserve(snapshot, LINES, api.lp_column_count(scip) + snapshot.rows + 1)
    for r in range(snapshot.rows):
        snapshot.activities[r] = snapshot.errors[r] = 0.0
    _read_columns(snapshot, scip)
    snapshot.objective_error -= api.lp_column_objective(scip)
    snapshot.model_objective = api.lp_objective(scip) - api.transformed_objective(scip, 0.0)
    reserve(snapshot, CELLS, snapshot.starts[snapshot.columns])
    _read_entries(snapshot, scip)
    _read_rows(snapshot, scip)
    scale(snapshot)
