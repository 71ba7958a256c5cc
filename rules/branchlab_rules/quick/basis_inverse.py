"""The tableau's columns for the tight rows: B⁻¹, and its image in the slack rows.

Each tight row r, at nonbasic position k, gives an equation  Σ_i a_ri T_i· = e_k  over the basic columns i.
A row singleton, an equation with one unknown T_i· left, is solved by substitution. SCIP is asked for
a row of B⁻¹ only when there is no singleton, as its answer takes time in proportion to the whole LP.
"""

from branchlab_rules.quick.selection import LEFT_OUT, Selection
from branchlab_rules.quick.vectors import add, clear, drop_noise
from branchlab_rules.scip import api, lp
from branchlab_rules.scip.compiler import compiled
from branchlab_rules.scip.structs import Floats, Ints, Singles
from branchlab_rules.scip.workspace import CELLS, LINES, Workspace, per_cell, per_line, reserve
from branchlab_rules.simplex.snapshot import Snapshot, column_of
from branchlab_rules.simplex.vectors import line

_MOST_ERROR = 30.0  # In roundings; substitution along a long chain would pile them up.


class BasisInverse(Workspace):
    width: int  # Tight rows, padded.
    by_row: Singles = per_cell()  # T_i·, for every basic variable.
    complete: bool  # False if the solve was stopped on the way.
    rows_from_scip: int
    work: int
    # By tight row: the right side of its equation, and the unknowns on the left.
    right_sides: Singles = per_cell()
    unknowns: Ints = per_line()
    slot_sums: Ints = per_line()  # Sums over the unknowns, which name the last one ...
    entry_sums: Floats = per_line()  # ... and its entry.
    errors: Floats = per_line()  # Squared.
    singletons: Ints = per_line()  # A stack of those with one unknown.
    singleton_count: int
    # By basic column.
    column_counts: Floats = per_line()  # Its nonzeros in tight rows; -1 once T_i· is known.
    scip_row: Floats = per_line()  # Of B⁻¹, by row of the LP.
    tableau_rows: Ints = per_line()  # By column of the LP: its row in SCIP's B⁻¹.


@compiled
def _tight_slot(selection: Selection, snapshot: Snapshot, r: int) -> int:
    v = snapshot.columns + r
    return LEFT_OUT if snapshot.statuses[v] == api.BASIC else selection.slots[v]


@compiled
def _start(inverse: BasisInverse, selection: Selection, snapshot: Snapshot) -> None:
    clear(inverse.right_sides[: selection.tight_rows * inverse.width])
    for k in range(selection.tight_rows):
        inverse.right_sides[k * inverse.width + k] = 1.0
        inverse.unknowns[k] = inverse.slot_sums[k] = 0
        inverse.entry_sums[k] = inverse.errors[k] = 0.0
    for i in range(selection.basic_columns):
        rows, entries = column_of(snapshot, selection.basics[i])
        inverse.column_counts[i] = 0.0
        for n in range(len(rows)):
            k = _tight_slot(selection, snapshot, rows[n])
            if k != LEFT_OUT:
                inverse.unknowns[k] += 1
                inverse.slot_sums[k] += i
                inverse.entry_sums[k] += entries[n]
                inverse.column_counts[i] += 1
    inverse.singleton_count = inverse.rows_from_scip = inverse.work = 0
    for slot in range(selection.tight_rows):
        _push_if_singleton(inverse, slot)


@compiled
def _push_if_singleton(inverse: BasisInverse, k: int) -> None:
    if inverse.unknowns[k] == 1:
        inverse.singletons[inverse.singleton_count] = k
        inverse.singleton_count += 1


@compiled
def _eliminate(inverse: BasisInverse, selection: Selection, snapshot: Snapshot, i: int, error: float) -> None:
    """T_i· is known: substitute it into the rows in which basic column i has an entry."""
    (rows, entries), known = column_of(snapshot, selection.basics[i]), line(inverse.by_row, i, inverse.width)
    drop_noise(known)
    inverse.column_counts[i] = -1.0
    inverse.work += len(rows) * inverse.width
    for n in range(len(rows)):
        k = selection.slots[snapshot.columns + rows[n]]
        if k == LEFT_OUT:
            continue
        if snapshot.statuses[snapshot.columns + rows[n]] == api.BASIC:
            # Slack row: T_r· = Σ_i a_ri T_i·
            add(line(inverse.by_row, k, inverse.width), entries[n], known)
            continue
        # Tight row: right side ← right side - a_ri T_i·
        add(line(inverse.right_sides, k, inverse.width), -entries[n], known)
        inverse.unknowns[k] -= 1
        inverse.slot_sums[k] -= i
        inverse.entry_sums[k] -= entries[n]
        inverse.errors[k] += error * entries[n] ** 2
        _push_if_singleton(inverse, k)


@compiled
def _substitute(inverse: BasisInverse, selection: Selection, snapshot: Snapshot) -> None:
    while inverse.singleton_count:
        inverse.singleton_count -= 1
        k = inverse.singletons[inverse.singleton_count]
        i, entry = inverse.slot_sums[k], inverse.entry_sums[k]
        # error_i² = (1 + Σ_known a_rj² error_j²) / a_ri²
        error = (inverse.errors[k] + 1.0) / entry**2
        if inverse.unknowns[k] == 1 and error <= _MOST_ERROR**2:
            # T_i· = right side / a_ri
            add(
                line(inverse.by_row, i, inverse.width), 1 / entry, line(inverse.right_sides, k, inverse.width)
            )
            _eliminate(inverse, selection, snapshot, i, error)


@compiled
def _read_from_scip(
    inverse: BasisInverse, selection: Selection, snapshot: Snapshot, scip: int, i: int
) -> None:
    tableau_row = inverse.tableau_rows[snapshot.positions[selection.basics[i]]]
    # Should the LP solver disagree on the basis, any row will do: estimates suffer, and proofs do not.
    lp.read_basis_inverse_row(scip, max(tableau_row, 0), inverse.scip_row)
    out, column_scale = line(inverse.by_row, i, inverse.width), snapshot.column_scales[selection.basics[i]]
    for k in range(selection.tight_rows):
        r = selection.nonbasics[k] - snapshot.columns
        # T_ik = (B⁻¹)_ir, taken from SCIP's scaling to ours
        out[k] = inverse.scip_row[r] / (snapshot.row_scales[r] * column_scale)
    inverse.rows_from_scip += 1
    _eliminate(inverse, selection, snapshot, i, 1.0)


@compiled
def _longest_unknown_column(column_counts: Floats) -> int:
    best = 0
    for i in range(len(column_counts)):
        if column_counts[i] > column_counts[best]:
            best = i
    return best if column_counts[best] >= 0 else -1


@compiled
def invert(inverse: BasisInverse, selection: Selection, snapshot: Snapshot, scip: int, height: int) -> None:
    """`inverse.width` must be set."""
    reserve(inverse, LINES, max(snapshot.rows, api.lp_column_count(scip)))
    reserve(inverse, CELLS, height * inverse.width)
    clear(inverse.by_row[: height * inverse.width])
    lp.read_tableau_rows(scip, inverse.singletons, inverse.tableau_rows)
    _start(inverse, selection, snapshot)
    while True:
        _substitute(inverse, selection, snapshot)
        i = _longest_unknown_column(inverse.column_counts[: selection.basic_columns])
        inverse.complete = i < 0
        if inverse.complete or api.is_stopped(scip):
            return
        _read_from_scip(inverse, selection, snapshot, scip, i)
