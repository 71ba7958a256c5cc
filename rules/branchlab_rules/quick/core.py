"""The dense tableau of a selection: each basic variable moves by Σ T[row, step] × the step's move."""

import numpy as np

from branchlab_rules.quick.inverse import Inverse, invert
from branchlab_rules.quick.selection import LEFT_OUT, Selection
from branchlab_rules.quick.snapshot import Snapshot, column_of
from branchlab_rules.quick.vectors import add, clear, copy, line
from branchlab_rules.scip import api
from branchlab_rules.scip.compiler import compiled
from branchlab_rules.scip.structs import Singles
from branchlab_rules.scip.workspace import CELLS, Workspace, per_cell, reserve

_LANES = 8  # Lines are padded with zeros to whole vector registers.


class Core(Workspace):
    height: int  # Rows and ...
    width: int  # ... steps, with their padding.
    by_step: Singles = per_cell()
    inverse: Inverse  # The steps of tight rows once more, row after row.


@compiled
def _padded(length: int) -> int:
    return (length + _LANES - 1) // _LANES * _LANES


@compiled
def _transpose(core: Core) -> None:
    """In tiles, which stay in the cache."""
    by_row, by_step = core.inverse.lines, core.by_step
    height, width, lanes = np.uint64(core.height), np.uint64(core.inverse.width), np.uint64(_LANES)
    for first in range(np.uint64(0), height, lanes):
        for k in range(width):
            for lane in range(lanes):
                by_step[k * height + first + lane] = by_row[(first + lane) * width + k]


@compiled
def _derive_column_steps(core: Core, selection: Selection, snapshot: Snapshot) -> int:
    """A column moves the slack rows directly; the basic columns make up for it in the tight ones."""
    added = 0
    for step in range(selection.tight_rows, selection.steps):
        out, (rows, entries) = (
            line(core.by_step, step, core.height),
            column_of(snapshot, selection.nonbasics[step]),
        )
        clear(out)
        for k in range(len(rows)):
            v = snapshot.columns + rows[k]
            if selection.slots[v] == LEFT_OUT:
                continue
            if snapshot.statuses[v] == api.BASIC:
                out[selection.slots[v]] += entries[k]
            else:
                add(out, -entries[k], line(core.by_step, selection.slots[v], core.height))
                added += 1
    return added * core.height


@compiled
def build(core: Core, selection: Selection, snapshot: Snapshot, scip: int) -> int:
    """Returns the multiplications that it took."""
    core.height, core.width = _padded(selection.rows), _padded(selection.steps)
    core.inverse.width = _padded(selection.tight_rows)
    reserve(core, CELLS, core.height * core.width)
    invert(core.inverse, selection, snapshot, scip, core.height)
    _transpose(core)
    return core.inverse.work + _derive_column_steps(core, selection, snapshot)


@compiled
def read_row(core: Core, selection: Selection, i: int, out: Singles) -> None:
    clear(out)
    copy(out[: core.inverse.width], line(core.inverse.lines, i, core.inverse.width))
    by_step, height = core.by_step, np.uint64(core.height)
    for k in range(np.uint64(selection.tight_rows), np.uint64(selection.steps)):
        out[k] = by_step[k * height + np.uint64(i)]
