"""The node's LP without its fixed columns and the rows that the other columns cannot violate."""

import numpy as np

from branchlab_rules.deep.sparse import Sparse, fill, make_room, transpose
from branchlab_rules.scip import api, lp
from branchlab_rules.scip.compiler import compiled
from branchlab_rules.scip.structs import Floats, Ints
from branchlab_rules.scip.workspace import LINES, Workspace, per_line, reserve
from branchlab_rules.simplex.snapshot import Snapshot, take

_LEFT_OUT = -1
_WORK_AN_ENTRY, _WORK_A_LINE = 12, 40


class Relaxation(Workspace):
    snapshot: Snapshot
    columns: int
    rows: int
    by_column: Sparse  # -A
    by_row: Sparse
    # By variable.
    origins: Ints = per_line()  # Its number in the snapshot.
    ranges: Floats = per_line()  # How far it can move at the node.
    integers: Ints = per_line()  # SCIP's variable if it has to be whole, else 0.
    shifts: Floats = per_line()  # For a column, SCIP's value at the node.
    # By row.
    reaches: Floats = per_line()  # The most that one integer can change its activity.
    tolerances: Floats = per_line()
    # By row of the snapshot.
    places: Ints = per_line()
    least: Floats = per_line()  # Activity.
    most: Floats = per_line()


def new_relaxation() -> Relaxation:
    return Relaxation(snapshot=Snapshot(), by_column=Sparse(), by_row=Sparse())


@compiled
def _bound_activities(relaxation: Relaxation) -> None:
    snapshot, least, most = relaxation.snapshot, relaxation.least, relaxation.most
    rows, entries = snapshot.entry_rows, snapshot.entries
    fill(least, snapshot.rows, 0.0)
    fill(most, snapshot.rows, 0.0)
    # Σ_j min(a_rj l_j, a_rj u_j), and the same with max
    for j in range(snapshot.columns):
        lower, upper = snapshot.lower[j], snapshot.upper[j]
        for k in range(np.uint64(snapshot.starts[j]), np.uint64(snapshot.starts[j + 1])):
            least[np.uint64(rows[k])] += min(entries[k] * lower, entries[k] * upper)
            most[np.uint64(rows[k])] += max(entries[k] * lower, entries[k] * upper)


@compiled
def _choose_rows(relaxation: Relaxation) -> None:
    snapshot, count = relaxation.snapshot, 0
    for r in range(snapshot.rows):
        v, least, most = snapshot.columns + r, relaxation.least[r], relaxation.most[r]
        is_redundant = least >= snapshot.lower[v] - api.EPSILON and most <= snapshot.upper[v] + api.EPSILON
        relaxation.places[r] = _LEFT_OUT
        if snapshot.statuses[v] != api.BASIC or not is_redundant:
            relaxation.places[r], kept = count, snapshot.columns + count
            relaxation.origins[kept], relaxation.ranges[kept], relaxation.integers[kept] = v, most - least, 0
            # SCIP's tolerance, and what rounding may do to sums of large bounds.
            magnitude = max(snapshot.magnitudes[r], snapshot.row_scales[r])
            extent = (most if most < np.inf else 0.0) - (least if least > -np.inf else 0.0)
            relaxation.tolerances[count] = api.FEASIBILITY_TOLERANCE * magnitude + 1e-11 * extent
            count += 1
    relaxation.rows = count


@compiled
def _copy_columns(relaxation: Relaxation, scip: int) -> None:
    snapshot, matrix, places, count = relaxation.snapshot, relaxation.by_column, relaxation.places, 0
    make_room(matrix, snapshot.columns, snapshot.starts[snapshot.columns])
    rows, entries, indices, values = snapshot.entry_rows, snapshot.entries, matrix.indices, matrix.values
    columns = lp.columns(scip)
    for j in range(snapshot.columns):
        for k in range(np.uint64(snapshot.starts[j]), np.uint64(snapshot.starts[j + 1])):
            place = places[np.uint64(rows[k])]
            indices[count], values[count] = place, -entries[k]
            count += place != _LEFT_OUT
        matrix.starts[j + 1] = count
        column = columns[snapshot.positions[j]]
        variable = api.column_variable(column)
        relaxation.origins[j], relaxation.ranges[j] = j, snapshot.upper[j] - snapshot.lower[j]
        relaxation.integers[j] = variable if api.variable_type(variable) != api.CONTINUOUS else 0
        relaxation.shifts[j] = api.column_value(column)


@compiled
def _measure_reaches(relaxation: Relaxation) -> None:
    matrix, reaches = relaxation.by_column, relaxation.reaches
    fill(reaches, relaxation.rows, 0.0)
    for j in range(relaxation.columns):
        extent = relaxation.ranges[j] if relaxation.integers[j] else 0.0
        for k in range(matrix.starts[j], matrix.starts[j + 1]):
            reaches[matrix.indices[k]] = max(reaches[matrix.indices[k]], abs(matrix.values[k]) * extent)


@compiled
def read(relaxation: Relaxation, scip: int) -> int:
    """Returns the work."""
    snapshot = relaxation.snapshot
    take(snapshot, scip)
    relaxation.columns = snapshot.columns
    reserve(relaxation, LINES, snapshot.columns + snapshot.rows)
    _bound_activities(relaxation)
    _choose_rows(relaxation)
    _copy_columns(relaxation, scip)
    _measure_reaches(relaxation)
    transpose(relaxation.by_column, relaxation.columns, relaxation.by_row, relaxation.rows)
    lines = snapshot.columns + snapshot.rows
    return _WORK_AN_ENTRY * snapshot.starts[snapshot.columns] + _WORK_A_LINE * lines
