"""Random draws that are the same on every machine and NumPy version.

NumPy freezes the streams of ``RandomState`` but not those of ``Generator``. Families combine the draws
with correctly rounded operations only (+, -, *, /, sqrt) and sum floats in a fixed order.
"""

import hashlib
from collections.abc import Mapping
from numbers import Integral
from typing import Any

import numpy as np
from numpy.random import RandomState
from numpy.typing import NDArray

from branchlab_generators.errors import GeneratorError

Shape = int | tuple[int, ...]


def checked_seed(seed: object) -> int:
    if isinstance(seed, bool) or not isinstance(seed, Integral) or int(seed) < 0:
        raise GeneratorError(f"The seed must be a whole number, 0 or more, not {seed!r}.")
    return int(seed)


def model_stream(family: str, stream: int, seed: int) -> RandomState:
    return RandomState(np.frombuffer(_digest(f"model/{family}/{stream}/{seed}"), dtype="<u4"))


def draw_parameters(parameters: Mapping[str, Any], seed: int) -> dict[str, Any]:
    """Replace each list, tuple or range by one of its values, all equally likely; keep the rest.

    A draw depends on the seed, the parameter's name and its list alone, so changing one parameter
    leaves the others as they were.
    """
    seed = checked_seed(seed)
    drawn = {}
    for name, value in parameters.items():
        options = choices(name, value)
        drawn[name] = options[int.from_bytes(_digest(f"parameter/{name}/{seed}"), "big") % len(options)]
    return drawn


def choices(name: str, value: Any) -> list[Any] | tuple[Any, ...] | range:
    """The values that a parameter may take."""
    if not isinstance(value, list | tuple | range):
        return [value]
    if not value:
        raise GeneratorError(f"Parameter {name!r} is an empty list: there is nothing to draw from.")
    return value


def integers(random: RandomState, low: int, high: int, shape: Shape) -> NDArray[np.int64]:
    """Uniform on low..high, both included. The type is explicit because the default varies by platform."""
    return random.randint(low, high + 1, size=shape, dtype=np.int64)


def weighted_index(random: RandomState, weights: NDArray[Any]) -> int:
    """An index drawn with probability proportional to its weight."""
    totals = weights.cumsum()
    return int(totals.searchsorted(random.random_sample() * totals[-1], side="right"))


def distances(origins: NDArray[np.float64], targets: NDArray[np.float64]) -> NDArray[np.float64]:
    """Euclidean distances between points in the plane, without the platform's own ``hypot``."""
    offset = origins - targets
    squares = offset * offset
    return np.sqrt(squares[..., 0] + squares[..., 1])


def _digest(label: str) -> bytes:
    return hashlib.sha256(label.encode()).digest()
