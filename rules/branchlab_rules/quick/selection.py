"""Which of a snapshot's variables the core holds.

Leaving out a row relaxes the children, and only rows that cannot bind are left out. Leaving out a
column restricts them, so that gains come out too high; the dearest columns go first.
"""

import numpy as np

from branchlab_rules.quick.snapshot import Snapshot, column_of
from branchlab_rules.scip import api
from branchlab_rules.scip.compiler import compiled
from branchlab_rules.scip.structs import Floats, Ints
from branchlab_rules.scip.workspace import LINES, Workspace, per_line, reserve

LEFT_OUT = -1


class Selection(Workspace):
    """The core's rows are basic variables, columns first. Its steps are nonbasic ones, rows first."""

    rows: int
    basic_columns: int
    steps: int
    tight_rows: int
    basics: Ints = per_line()
    nonbasics: Ints = per_line()
    slots: Ints = per_line()  # By variable: its place in one of the two, or LEFT_OUT.
    members: Ints = per_line()  # By row: how many of the snapshot's columns it holds.
    # Scratch space.
    keys: Floats = per_line()
    lowest: Floats = per_line()
    highest: Floats = per_line()


@compiled
def _dearness(snapshot: Snapshot, j: int) -> float:
    """A long column does more for its price. One without bounds has no side to step away from."""
    if snapshot.statuses[j] == api.BASIC or snapshot.statuses[j] == api.FREE:
        return np.inf
    return abs(snapshot.prices[j]) / max(snapshot.starts[j + 1] - snapshot.starts[j], 1)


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
    keys, members, slots = selection.keys[: snapshot.columns], selection.members, selection.slots
    for j in range(snapshot.columns):
        keys[j] = _dearness(snapshot, j)
    threshold = _threshold(keys, most)
    for r in range(snapshot.rows):
        members[r] = 0
    for j in range(snapshot.columns):
        slots[j] = 0 if snapshot.statuses[j] == api.BASIC or keys[j] <= threshold else LEFT_OUT
        for r in column_of(snapshot, j)[0]:
            members[r] += 1


@compiled
def _mark_tight_rows(selection: Selection, snapshot: Snapshot) -> None:
    """A fixed basic column that has a tight row to itself can never move, and neither can that row."""
    slots, first = selection.slots, snapshot.columns
    for r in range(snapshot.rows):
        slots[first + r] = LEFT_OUT if snapshot.statuses[first + r] == api.BASIC else 0
    for j in range(snapshot.columns):
        if snapshot.below[j] == snapshot.above[j]:
            for r in column_of(snapshot, j)[0]:
                if selection.members[r] == 1 and slots[first + r] != LEFT_OUT:
                    slots[j] = slots[first + r] = LEFT_OUT


@compiled
def _mark_slack_rows(selection: Selection, snapshot: Snapshot) -> None:
    lowest, highest = selection.lowest, selection.highest
    for r in range(snapshot.rows):
        lowest[r] = highest[r] = 0.0
    for j in range(snapshot.columns):
        if selection.slots[j] != LEFT_OUT:
            (rows, entries), below, above = column_of(snapshot, j), snapshot.below[j], snapshot.above[j]
            for k in range(len(rows)):
                lowest[rows[k]] += min(entries[k] * below, entries[k] * above)
                highest[rows[k]] += max(entries[k] * below, entries[k] * above)
    for r in range(snapshot.rows):
        v = snapshot.columns + r
        excess = max(snapshot.below[v] - lowest[r], 0.0) if snapshot.below[v] > -np.inf else 0.0
        excess += max(highest[r] - snapshot.above[v], 0.0) if snapshot.above[v] < np.inf else 0.0
        if snapshot.statuses[v] == api.BASIC and excess > api.FEASIBILITY_TOLERANCE:
            selection.slots[v] = 0


@compiled
def _number(selection: Selection, snapshot: Snapshot, first: int, stop: int, basic: int, count: int) -> int:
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
    selection.basic_columns = _number(selection, snapshot, 0, columns, 1, 0)
    selection.rows = _number(selection, snapshot, columns, variables, 1, selection.basic_columns)
    selection.tight_rows = _number(selection, snapshot, columns, variables, 0, 0)
    selection.steps = _number(selection, snapshot, 0, columns, 0, selection.tight_rows)
