"""A snapshot by rows and by columns, without the rows that its columns cannot violate.

Within the columns' bounds, an activity lies between  Σ_j min(a_rj l_j, a_rj u_j)  and the same sum with max.
A row whose sides include that range is left out, unless it is tight in the basis. Leaving out a row only
relaxes the LP, so every bound stays valid. Columns keep the snapshot's numbers, and rows are numbered anew.
"""

import numpy as np

from branchlab_rules.deep.sparse import Sparse, fill, make_room, transpose
from branchlab_rules.scip import api
from branchlab_rules.scip.compiler import compiled
from branchlab_rules.scip.structs import Floats, Ints
from branchlab_rules.scip.workspace import LINES, Workspace, per_line, reserve
from branchlab_rules.simplex.margins import side_tolerance
from branchlab_rules.simplex.snapshot import Snapshot
from branchlab_rules.simplex.tolerances import RANGE_DRIFT, RANGE_ROUNDING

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
    # By row.
    reaches: Floats = per_line()  # The most that one integer can change its activity.
    errors: Floats = per_line()  # What rounding may do to its term in a bound.
    tolerances: Floats = per_line()  # The violation that a claim of infeasibility must allow for.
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
def _set_tolerances(relaxation: Relaxation, r: int, place: int) -> None:
    """Infeasibility also allows for an integer that is not quite whole, whose entry is at most 1."""
    snapshot, least, most = relaxation.snapshot, relaxation.least[r], relaxation.most[r]
    width = (most if most < np.inf else 0.0) - (least if least > -np.inf else 0.0)
    tolerance = 0.0
    for side in (snapshot.lower[snapshot.columns + r], snapshot.upper[snapshot.columns + r]):
        tolerance = max(tolerance, side_tolerance(snapshot, r, side) if abs(side) < np.inf else 0.0)
    relaxation.errors[place] = snapshot.errors[r] + RANGE_ROUNDING * width
    relaxation.tolerances[place] = (
        tolerance + api.FEASIBILITY_TOLERANCE + snapshot.errors[r] + RANGE_DRIFT * width
    )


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
            _set_tolerances(relaxation, r, count)
            count += 1
    relaxation.rows = count


@compiled
def _copy_columns(relaxation: Relaxation) -> None:
    snapshot, matrix, places, count = relaxation.snapshot, relaxation.by_column, relaxation.places, 0
    make_room(matrix, snapshot.columns, snapshot.starts[snapshot.columns])
    rows, entries, indices, values = snapshot.entry_rows, snapshot.entries, matrix.indices, matrix.values
    for j in range(snapshot.columns):
        for k in range(np.uint64(snapshot.starts[j]), np.uint64(snapshot.starts[j + 1])):
            place = places[np.uint64(rows[k])]
            indices[count], values[count] = place, -entries[k]
            count += place != _LEFT_OUT
        matrix.starts[j + 1] = count
        relaxation.origins[j], relaxation.ranges[j] = j, snapshot.upper[j] - snapshot.lower[j]
        relaxation.integers[j] = snapshot.integers[j]


@compiled
def _measure_reaches(relaxation: Relaxation) -> None:
    matrix, reaches = relaxation.by_column, relaxation.reaches
    fill(reaches, relaxation.rows, 0.0)
    for j in range(relaxation.columns):
        extent = relaxation.ranges[j] if relaxation.integers[j] else 0.0
        for k in range(matrix.starts[j], matrix.starts[j + 1]):
            reaches[matrix.indices[k]] = max(reaches[matrix.indices[k]], abs(matrix.values[k]) * extent)


@compiled
def relax(relaxation: Relaxation) -> int:
    """From its snapshot. Returns the work, with that of taking the snapshot."""
    snapshot = relaxation.snapshot
    relaxation.columns = snapshot.columns
    reserve(relaxation, LINES, snapshot.columns + snapshot.rows)
    _bound_activities(relaxation)
    _choose_rows(relaxation)
    _copy_columns(relaxation)
    _measure_reaches(relaxation)
    transpose(relaxation.by_column, relaxation.columns, relaxation.by_row, relaxation.rows)
    lines = snapshot.columns + snapshot.rows
    return _WORK_AN_ENTRY * snapshot.starts[snapshot.columns] + _WORK_A_LINE * lines
