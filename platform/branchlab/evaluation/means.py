"""Shifted geometric means. Throughout the package NaN stands for "no data"."""

import math
from dataclasses import asdict, dataclass

import numpy as np
from numpy.typing import ArrayLike

from branchlab.errors import InputError


@dataclass(frozen=True)
class Shifts:
    """What is added before taking logarithms, so that trivial solves do not dominate a mean."""

    time: float = 1
    nodes: float = 10
    iterations: float = 100
    branching_time: float = 1
    final_gap: float = 0.001
    primal_integral: float = 0.01

    def __post_init__(self) -> None:
        for name, shift in asdict(self).items():
            if not 0 < shift < math.inf:
                raise InputError(f"The shift for {name} must be a positive number, not {shift}.")

    def of(self, measure: str) -> float:
        shared = {"fair_nodes": "nodes", "time_without_branching": "time", "root_time": "time"}
        return getattr(self, shared.get(measure, measure))


DEFAULT_SHIFTS = Shifts()


def shifted_geometric_mean(values: ArrayLike, shift: float) -> float:
    """(∏ (value + shift)) ^ (1/n) − shift, or NaN if there are no values."""
    numbers = np.asarray(values, dtype=float)
    if numbers.size == 0:
        return math.nan
    if shift == 0:
        return float(np.exp(np.log(numbers).mean())) if numbers.all() else 0.0
    # This form stays exact at zero and accurate far below the shift.
    return float(shift * np.expm1(np.log1p(numbers / shift).mean()))


def quotient(numerator: float, denominator: float) -> float:
    """A ratio in which two zeros are equal and any other division by zero has no value."""
    if denominator == 0:
        return 1.0 if numerator == 0 else math.nan
    return float(numerator / denominator)


def finite_or_none(value: float) -> float | None:
    """JSON and MLflow have no use for NaN or infinity."""
    return float(value) if math.isfinite(value) else None
