"""Which of a snapshot's variables the tableau holds.

Leaving out a row relaxes the children, and only redundant rows are left out. Leaving out a nonbasic
column restricts them, so that gains come out too high; those of largest reduced cost per nonzero go first.
"""

import numpy as np

from branchlab_rules.scip import api
from branchlab_rules.scip.compiler import compiled
from branchlab_rules.scip.structs import Floats, Ints
from branchlab_rules.scip.workspace import LINES, Workspace, per_line, reserve
from branchlab_rules.simplex.snapshot import Snapshot, column_of

LEFT_OUT = -1


class Selection(Workspace):
    """Basic variables are ordered columns first, nonbasic ones tight rows first."""

    basic_count: int
    basic_columns: int
    nonbasic_count: int
    tight_rows: int
    basics: Ints = per_line()
    nonbasics: Ints = per_line()
    slots: Ints = per_line()  # By variable: its position in one of the two, or LEFT_OUT.
    row_lengths: Ints = per_line()  # By row: how many of the snapshot's columns it holds.
    # Scratch space.
    keys: Floats = per_line()
    min_activity: Floats = per_line()
    max_activity: Floats = per_line()


@compiled
def _cost_per_nonzero(snapshot: Snapshot, j: int) -> float:
    """A long column does more for its reduced cost. A free one has no bound to be nonbasic at."""
    if snapshot.statuses[j] == api.BASIC or snapshot.statuses[j] == api.FREE:
        return np.inf
    # |d_j| / nonzeros of A_j
    return abs(snapshot.reduced_costs[j]) / max(snapshot.starts[j + 1] - snapshot.starts[j], 1)


@compiled
def _threshold(keys: Floats, most: int) -> float:
    """By bisection, a value that about `most` of the finite keys are below or at."""
    low, high, finite = 0.0, 0.0, 0
    for key in keys:
        if key < np.inf:
            high, finite = max(high, key), finite + 1
    for _ in range(24 if finite > most else 0):
        middle, count = (low + high) / 2, 0
        for k in range(len(keys)):
            count += keys[k] <= middle
        low, high = (middle, high) if count < most else (low, middle)
    return high


@compiled
def _mark_columns(selection: Selection, snapshot: Snapshot, most: int) -> None:
    keys, row_lengths, slots = selection.keys[: snapshot.columns], selection.row_lengths, selection.slots
    for j in range(snapshot.columns):
        keys[j] = _cost_per_nonzero(snapshot, j)
    threshold = _threshold(keys, most)
    for r in range(snapshot.rows):
        row_lengths[r] = 0
    for j in range(snapshot.columns):
        slots[j] = 0 if snapshot.statuses[j] == api.BASIC or keys[j] <= threshold else LEFT_OUT
        for r in column_of(snapshot, j)[0]:
            row_lengths[r] += 1


@compiled
def _mark_tight_rows(selection: Selection, snapshot: Snapshot) -> None:
    """A fixed basic column and a tight singleton row on it can never take part in a pivot."""
    slots, first = selection.slots, snapshot.columns
    for r in range(snapshot.rows):
        slots[first + r] = LEFT_OUT if snapshot.statuses[first + r] == api.BASIC else 0
    for j in range(snapshot.columns):
        if snapshot.lower[j] == snapshot.upper[j]:
            for r in column_of(snapshot, j)[0]:
                if selection.row_lengths[r] == 1 and slots[first + r] != LEFT_OUT:
                    slots[j] = slots[first + r] = LEFT_OUT


@compiled
def _mark_slack_rows(selection: Selection, snapshot: Snapshot) -> None:
    min_activity, max_activity = selection.min_activity, selection.max_activity
    for r in range(snapshot.rows):
        min_activity[r] = max_activity[r] = 0.0
    # Activity bounds over the selected columns: Σ_j min(a_rj l_j, a_rj u_j), and the same with max.
    for j in range(snapshot.columns):
        if selection.slots[j] != LEFT_OUT:
            (rows, entries), lower, upper = column_of(snapshot, j), snapshot.lower[j], snapshot.upper[j]
            for k in range(len(rows)):
                min_activity[rows[k]] += min(entries[k] * lower, entries[k] * upper)
                max_activity[rows[k]] += max(entries[k] * lower, entries[k] * upper)
    # A row is redundant if these lie within its own bounds.
    for r in range(snapshot.rows):
        v = snapshot.columns + r
        violation = max(snapshot.lower[v] - min_activity[r], 0.0) if snapshot.lower[v] > -np.inf else 0.0
        violation += max(max_activity[r] - snapshot.upper[v], 0.0) if snapshot.upper[v] < np.inf else 0.0
        if snapshot.statuses[v] == api.BASIC and violation > api.FEASIBILITY_TOLERANCE:
            selection.slots[v] = 0


@compiled
def _assign_slots(
    selection: Selection, snapshot: Snapshot, first: int, stop: int, basic: int, count: int
) -> int:
    out = selection.basics if basic else selection.nonbasics
    for v in range(first, stop):
        if selection.slots[v] != LEFT_OUT and (snapshot.statuses[v] == api.BASIC) == basic:
            out[count], selection.slots[v] = v, count
            count += 1
    return count


@compiled
def select(selection: Selection, snapshot: Snapshot, most_columns: int) -> None:
    columns, variables = snapshot.columns, snapshot.columns + snapshot.rows
    reserve(selection, LINES, variables)
    _mark_columns(selection, snapshot, most_columns)
    _mark_tight_rows(selection, snapshot)
    _mark_slack_rows(selection, snapshot)
    selection.basic_columns = _assign_slots(selection, snapshot, 0, columns, 1, 0)
    selection.basic_count = _assign_slots(selection, snapshot, columns, variables, 1, selection.basic_columns)
    selection.tight_rows = _assign_slots(selection, snapshot, columns, variables, 0, 0)
    selection.nonbasic_count = _assign_slots(selection, snapshot, 0, columns, 0, selection.tight_rows)
