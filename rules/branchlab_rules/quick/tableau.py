"""The dense tableau T = -B⁻¹N of a selection."""

import numpy as np

from branchlab_rules.quick.basis_inverse import BasisInverse, invert
from branchlab_rules.quick.selection import LEFT_OUT, Selection
from branchlab_rules.quick.vectors import add, clear
from branchlab_rules.scip import api
from branchlab_rules.scip.compiler import compiled
from branchlab_rules.scip.structs import Singles
from branchlab_rules.scip.workspace import CELLS, Workspace, per_cell, reserve
from branchlab_rules.simplex.snapshot import Snapshot, column_of
from branchlab_rules.simplex.vectors import copy, line

_LANES = 8  # Lines are padded with zeros to whole vector registers.


class Tableau(Workspace):
    height: int  # Basic and ...
    width: int  # ... nonbasic variables, with their padding.
    by_column: Singles = per_cell()
    inverse: BasisInverse  # The columns of the tight rows once more, row after row.


@compiled
def _padded(length: int) -> int:
    return (length + _LANES - 1) // _LANES * _LANES


@compiled
def _transpose(tableau: Tableau) -> None:
    """In tiles, which stay in the cache."""
    by_row, by_column = tableau.inverse.by_row, tableau.by_column
    height, width, lanes = np.uint64(tableau.height), np.uint64(tableau.inverse.width), np.uint64(_LANES)
    for first in range(np.uint64(0), height, lanes):
        for k in range(width):
            for lane in range(lanes):
                by_column[k * height + first + lane] = by_row[(first + lane) * width + k]


@compiled
def _compute_structural_columns(tableau: Tableau, selection: Selection, snapshot: Snapshot) -> int:
    """T_·k for the nonbasic columns of A, from those of the tight rows. Returns the multiplications."""
    added = 0
    for k in range(selection.tight_rows, selection.nonbasic_count):
        out = line(tableau.by_column, k, tableau.height)
        rows, entries = column_of(snapshot, selection.nonbasics[k])
        clear(out)
        # For column j at position k: T_·k = Σ_slack r a_rj e_r - Σ_tight r a_rj T_·r
        for n in range(len(rows)):
            v = snapshot.columns + rows[n]
            if selection.slots[v] == LEFT_OUT:
                continue
            if snapshot.statuses[v] == api.BASIC:
                out[selection.slots[v]] += entries[n]
            else:
                add(out, -entries[n], line(tableau.by_column, selection.slots[v], tableau.height))
                added += 1
    return added * tableau.height


@compiled
def build(tableau: Tableau, selection: Selection, snapshot: Snapshot, scip: int) -> int:
    """Returns the multiplications that it took."""
    tableau.height, tableau.width = _padded(selection.basic_count), _padded(selection.nonbasic_count)
    tableau.inverse.width = _padded(selection.tight_rows)
    reserve(tableau, CELLS, tableau.height * tableau.width)
    invert(tableau.inverse, selection, snapshot, scip, tableau.height)
    if not tableau.inverse.complete:
        return tableau.inverse.work
    _transpose(tableau)
    return tableau.inverse.work + _compute_structural_columns(tableau, selection, snapshot)


@compiled
def read_row(tableau: Tableau, selection: Selection, i: int, out: Singles) -> None:
    clear(out)
    copy(out[: tableau.inverse.width], line(tableau.inverse.by_row, i, tableau.inverse.width))
    by_column, height = tableau.by_column, np.uint64(tableau.height)
    for k in range(np.uint64(selection.tight_rows), np.uint64(selection.nonbasic_count)):
        out[k] = by_column[k * height + np.uint64(i)]
