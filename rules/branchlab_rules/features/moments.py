"""Running statistics, one row of a matrix each. Those of no values are all zero."""

import numpy as np

from branchlab_rules.scip.compiler import compiled
from branchlab_rules.scip.structs import Matrix

COUNT, MEAN, _SQUARES, MIN, MAX = range(5)


@compiled
def new_moments(rows: int) -> Matrix:
    return np.zeros((rows, 5))


@compiled
def clear(moments: Matrix) -> None:
    for row in range(len(moments)):
        for column in range(5):
            moments[row, column] = 0.0


@compiled
def add(moments: Matrix, row: int, value: float) -> None:
    # Welford's update: equal values give a deviation of exactly 0, not noise for scaling to blow up.
    first = moments[row, COUNT] == 0
    moments[row, COUNT] += 1
    step = value - moments[row, MEAN]
    moments[row, MEAN] += step / moments[row, COUNT]
    moments[row, _SQUARES] += step * (value - moments[row, MEAN])
    moments[row, MIN] = value if first else min(moments[row, MIN], value)
    moments[row, MAX] = value if first else max(moments[row, MAX], value)


SUMMARY = ("mean", "std", "min", "max")


@compiled
def summarise(moments: Matrix, row: int, out: Matrix, i: int, column: int) -> None:
    """Write the four values of SUMMARY to `out[i, column:]`; the deviation is the population's."""
    out[i, column] = moments[row, MEAN]
    out[i, column + 1] = np.sqrt(moments[row, _SQUARES] / max(moments[row, COUNT], 1.0))
    out[i, column + 2] = moments[row, MIN]
    out[i, column + 3] = moments[row, MAX]
