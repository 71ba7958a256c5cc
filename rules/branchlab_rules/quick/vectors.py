"""Loops in single precision. As in `simplex.vectors`, none sums floats along a vector."""

import numpy as np

from branchlab_rules.scip.compiler import compiled
from branchlab_rules.scip.structs import Singles
from branchlab_rules.simplex.tolerances import SINGLE_NOISE
from branchlab_rules.simplex.vectors import line

ZERO, ONE = np.float32(0.0), np.float32(1.0)


@compiled
def clear(out: Singles) -> None:
    for k in range(len(out)):
        out[k] = ZERO


@compiled
def add(out: Singles, factor: float, source: Singles) -> None:
    single = np.float32(factor)
    for k in range(len(out)):
        out[k] += single * source[k]


@compiled
def drop_noise(out: Singles) -> None:
    for k in range(len(out)):
        out[k] = out[k] if abs(out[k]) > SINGLE_NOISE else ZERO


@compiled
def subtract_lines(
    out: Singles, lines: Singles, factors: Singles, first: int, stride: int, count: int
) -> int:
    """Subtract factors[first + n × stride] times line n, for n < count. Returns how many were not zero."""
    length, used = len(out), 0
    a = b = c = 0  # Four lines go at a time, so that `out` is read and written a quarter as often.
    for n in range(count):
        if factors[first + n * stride] == ZERO:
            continue
        used += 1
        if used % 4:
            a, b, c = n, a, b
            continue
        fa, fb = factors[first + a * stride], factors[first + b * stride]
        fc, fn = factors[first + c * stride], factors[first + n * stride]
        la, lb = line(lines, a, length), line(lines, b, length)
        lc, ln = line(lines, c, length), line(lines, n, length)
        for k in range(length):
            out[k] -= (fa * la[k] + fb * lb[k]) + (fc * lc[k] + fn * ln[k])
    for _ in range(used % 4):
        add(out, -factors[first + a * stride], line(lines, a, length))
        a, b = b, c
    return used
