"""How each basic variable follows the activities of the tight rows: B⁻¹, and its image in the slack rows.

A tight row with one unknown basic column gives that column by substitution. SCIP is asked only
when no such row is left, as its answer takes time in proportion to the whole LP.
"""

from branchlab_rules.quick.selection import LEFT_OUT, Selection
from branchlab_rules.quick.snapshot import Snapshot, column_of
from branchlab_rules.quick.vectors import add, clear, drop_noise, line
from branchlab_rules.scip import api, lp
from branchlab_rules.scip.compiler import compiled
from branchlab_rules.scip.structs import Floats, Ints, Singles
from branchlab_rules.scip.workspace import CELLS, LINES, Workspace, per_cell, per_line, reserve

_MOST_ERROR = 30.0  # In roundings; substitution along a long chain would pile them up.


class Inverse(Workspace):
    width: int  # Tight rows, padded.
    lines: Singles = per_cell()  # By row of the core.
    asked: int  # Lines that came from SCIP.
    work: int
    # By tight row: what its unknown columns add up to, and which they are.
    remainders: Singles = per_cell()
    unknowns: Ints = per_line()
    slot_sums: Ints = per_line()  # Sums over the unknowns, which name the last one ...
    entry_sums: Floats = per_line()  # ... and its entry.
    errors: Floats = per_line()  # Squared.
    ready: Ints = per_line()  # A stack of those with one unknown.
    ready_count: int
    # By basic column.
    reach: Floats = per_line()  # How much its line would tell of others; -1 once it is known.
    answer: Floats = per_line()


@compiled
def _tight_slot(selection: Selection, snapshot: Snapshot, r: int) -> int:
    v = snapshot.columns + r
    return LEFT_OUT if snapshot.statuses[v] == api.BASIC else selection.slots[v]


@compiled
def _start(inverse: Inverse, selection: Selection, snapshot: Snapshot) -> None:
    clear(inverse.remainders[: selection.tight_rows * inverse.width])
    for k in range(selection.tight_rows):
        inverse.remainders[k * inverse.width + k] = 1.0
        inverse.unknowns[k] = inverse.slot_sums[k] = 0
        inverse.entry_sums[k] = inverse.errors[k] = 0.0
    for i in range(selection.basic_columns):
        rows, entries = column_of(snapshot, selection.basics[i])
        inverse.reach[i] = 0.0
        for n in range(len(rows)):
            k = _tight_slot(selection, snapshot, rows[n])
            if k != LEFT_OUT:
                inverse.unknowns[k] += 1
                inverse.slot_sums[k] += i
                inverse.entry_sums[k] += entries[n]
                inverse.reach[i] += 1
    inverse.ready_count = inverse.asked = inverse.work = 0
    for slot in range(selection.tight_rows):
        _note_if_ready(inverse, slot)


@compiled
def _note_if_ready(inverse: Inverse, k: int) -> None:
    if inverse.unknowns[k] == 1:
        inverse.ready[inverse.ready_count] = k
        inverse.ready_count += 1


@compiled
def _spread(inverse: Inverse, selection: Selection, snapshot: Snapshot, i: int, error: float) -> None:
    """Basic column i is known: add it into the rows that hold it."""
    (rows, entries), known = column_of(snapshot, selection.basics[i]), line(inverse.lines, i, inverse.width)
    drop_noise(known)
    inverse.reach[i] = -1.0
    inverse.work += len(rows) * inverse.width
    for n in range(len(rows)):
        k = selection.slots[snapshot.columns + rows[n]]
        if k == LEFT_OUT:
            continue
        if snapshot.statuses[snapshot.columns + rows[n]] == api.BASIC:
            add(line(inverse.lines, k, inverse.width), entries[n], known)
            continue
        add(line(inverse.remainders, k, inverse.width), -entries[n], known)
        inverse.unknowns[k] -= 1
        inverse.slot_sums[k] -= i
        inverse.entry_sums[k] -= entries[n]
        inverse.errors[k] += error * entries[n] ** 2
        _note_if_ready(inverse, k)


@compiled
def _substitute(inverse: Inverse, selection: Selection, snapshot: Snapshot) -> None:
    while inverse.ready_count:
        inverse.ready_count -= 1
        k = inverse.ready[inverse.ready_count]
        i, entry = inverse.slot_sums[k], inverse.entry_sums[k]
        error = (inverse.errors[k] + 1.0) / entry**2
        if inverse.unknowns[k] == 1 and error <= _MOST_ERROR**2:
            add(line(inverse.lines, i, inverse.width), 1 / entry, line(inverse.remainders, k, inverse.width))
            _spread(inverse, selection, snapshot, i, error)


@compiled
def _ask(
    inverse: Inverse, selection: Selection, snapshot: Snapshot, scip: int, i: int, tableau_rows: Ints
) -> None:
    tableau_row = tableau_rows[snapshot.positions[selection.basics[i]]]
    # Should the LP solver disagree on the basis, any row will do: estimates suffer, and proofs do not.
    lp.read_basis_inverse_row(scip, max(tableau_row, 0), inverse.answer)
    out, unit = line(inverse.lines, i, inverse.width), snapshot.units[selection.basics[i]]
    for k in range(selection.tight_rows):
        r = selection.nonbasics[k] - snapshot.columns
        out[k] = inverse.answer[r] / (snapshot.scales[r] * unit)
    inverse.asked += 1
    _spread(inverse, selection, snapshot, i, 1.0)


@compiled
def _most_telling(reach: Floats) -> int:
    best = 0
    for i in range(len(reach)):
        if reach[i] > reach[best]:
            best = i
    return best if reach[best] >= 0 else -1


@compiled
def invert(inverse: Inverse, selection: Selection, snapshot: Snapshot, scip: int, height: int) -> None:
    """`inverse.width` must be set."""
    reserve(inverse, LINES, snapshot.rows)
    reserve(inverse, CELLS, height * inverse.width)
    clear(inverse.lines[: height * inverse.width])
    _start(inverse, selection, snapshot)
    tableau_rows = lp.tableau_rows_of_columns(scip)
    while True:
        _substitute(inverse, selection, snapshot)
        i = _most_telling(inverse.reach[: selection.basic_columns])
        if i < 0:
            return
        _ask(inverse, selection, snapshot, scip, i, tableau_rows)
