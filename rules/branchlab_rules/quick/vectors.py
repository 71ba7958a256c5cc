"""Loops that the compiler turns into vector instructions.

None of them sums floats along a vector, so their results do not depend on the CPU's vector width.
"""

from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from branchlab_rules.scip.compiler import compiled
from branchlab_rules.scip.structs import Singles

Array = TypeVar("Array", bound=NDArray[Any])

ZERO, ONE = np.float32(0.0), np.float32(1.0)
_NOISE = np.float32(2e-6)  # What rounding leaves of an entry that is really zero.


@compiled
def line(matrix: Array, number: int, length: int) -> Array:
    """Of a matrix that is stored line after line."""
    return matrix[number * length : (number + 1) * length]  # type: ignore[return-value]


@compiled
def clear(out: Singles) -> None:
    for k in range(len(out)):
        out[k] = ZERO


@compiled
def copy(out: Array, source: Array) -> None:
    for k in range(len(out)):
        out[k] = source[k]


@compiled
def add(out: Singles, factor: float, source: Singles) -> None:
    single = np.float32(factor)
    for k in range(len(out)):
        out[k] += single * source[k]


@compiled
def drop_noise(out: Singles) -> None:
    for k in range(len(out)):
        out[k] = out[k] if abs(out[k]) > _NOISE else ZERO


@compiled
def largest(merits: Singles) -> int:
    """The first of the largest, or -1 if that is 0. Floats without a sign order as their bits do."""
    bits, most = merits.view(np.int32), np.int32(0)
    for k in range(len(bits)):
        most = max(most, bits[k])
    if most > 0:
        for k in range(len(bits)):
            if bits[k] == most:
                return k
    return -1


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


@compiled
def scrambled(number: int) -> float:
    """Looks uniform in [0, 1)."""
    mixed = (number + 1) * 0x2545F4914F6CDD1D
    return (((mixed ^ (mixed >> 29)) * 6364136223846793005 >> 40) & 0xFFFF) / 65536.0
