"""Sparse matrices, and the dense vectors that they act on.

Line t of a matrix holds the entries `starts[t]` to `starts[t + 1]`, with no index twice. `starts[0]` is 0.
"""

import numpy as np

from branchlab_rules.scip.compiler import compiled
from branchlab_rules.scip.structs import Floats, Indices
from branchlab_rules.scip.workspace import CELLS, LINES, Workspace, per_cell, per_line, reserve
from branchlab_rules.simplex.tolerances import TINY

NOT_QUITE_ZERO = 1e-100  # Stands for an entry that has cancelled, so that it is not listed a second time.


class Sparse(Workspace):
    """Line after line, where the lines are either its columns or its rows."""

    starts: Indices = per_line()
    indices: Indices = per_cell()
    values: Floats = per_cell()


@compiled
def make_room(matrix: Sparse, lines: int, entries: int) -> None:
    reserve(matrix, LINES, lines + 2)
    reserve(matrix, CELLS, entries)


@compiled
def length(matrix: Sparse, line: int) -> int:
    return int(np.int64(matrix.starts[line + 1] - matrix.starts[line]))


@compiled
def append(matrix: Sparse, line: int, index: int, value: float) -> None:
    """To the last line, whose end has been set to its start."""
    k = matrix.starts[line + 1]
    matrix.indices[k], matrix.values[k], matrix.starts[line + 1] = index, value, k + 1


@compiled
def transpose(matrix: Sparse, lines: int, out: Sparse, out_lines: int) -> None:
    make_room(out, out_lines, matrix.starts[lines])
    starts, indices, values = matrix.starts, matrix.indices, matrix.values
    ends, out_indices, out_values = out.starts, out.indices, out.values
    for index in range(out_lines + 2):
        ends[index] = 0
    for k in range(starts[lines]):
        ends[indices[k] + 2] += 1
    for index in range(out_lines):
        ends[index + 2] += ends[index + 1]
    for line in range(lines):
        for k in range(starts[line], starts[line + 1]):
            place = ends[indices[k] + 1]
            out_indices[place], out_values[place], ends[indices[k] + 1] = line, values[k], place + 1


@compiled
def add_lines(matrix: Sparse, factors: Floats, out: Floats, first: int, stop: int, step: int) -> int:
    """out += Σ_t factors_t × line t, in the order given. Returns the work.

    If `factors` is `out`, this solves a unit triangular system, whose other entries `matrix` holds negated.
    """
    starts, indices, values, entries = matrix.starts, matrix.indices, matrix.values, 0
    for line in range(first, stop, step):
        factor = factors[np.uint64(line)]
        if abs(factor) > TINY:
            begin, end = np.uint64(starts[np.uint64(line)]), np.uint64(starts[np.uint64(line + 1)])
            for k in range(begin, end):
                out[indices[k]] += factor * values[k]
            entries += int(np.int64(end - begin)) + 12
    return (entries + abs(stop - first)) // 2


@compiled
def fill(out: Floats, count: int, value: float) -> None:
    for k in range(count):
        out[k] = value


@compiled
def add(out: Floats, count: int, factor: float, source: Floats) -> None:
    for k in range(count):
        out[k] += factor * source[k]
