"""Weighted set cover in the style of Balas and Ho, as used by Gasse et al."""

from dataclasses import dataclass

import numpy as np
from numpy.random import RandomState
from numpy.typing import NDArray

from branchlab_generators.family import Family, parameter
from branchlab_generators.problem import Problem
from branchlab_generators.randomness import integers


@dataclass(frozen=True, kw_only=True)
class SetCover(Family):
    name = "setcover"

    rows: int = parameter(minimum=1)
    columns: int = parameter(minimum=1)
    density: float = parameter(0.05, maximum=1)
    max_cost: int = parameter(100, minimum=1)

    @property
    def nonzeros(self) -> int:
        return round(self.rows * self.columns * self.density)

    def conflict(self) -> str | None:
        needed = max(self.rows, self.columns)
        if self.nonzeros < needed:
            return (
                f"density {self.density} gives {self.nonzeros} non-zeros, but {self.rows} rows and "
                f"{self.columns} columns need {needed} for none to be empty"
            )
        return None

    def build(self, random: RandomState) -> Problem:
        covers = self._skeleton(random)
        vacant = np.flatnonzero(~covers)
        covers.flat[random.permutation(vacant)[: self.nonzeros - covers.sum()]] = True
        return Problem(
            integers(random, 1, self.max_cost, self.columns),
            covers,
            row_lower=1,
            upper=1,
            integer=True,
            names=(f"pick_{column}" for column in range(self.columns)),
        )

    def _skeleton(self, random: RandomState) -> NDArray[np.bool_]:
        """The fewest entries that leave no row or column empty."""
        length = max(self.rows, self.columns)
        covers = np.zeros((self.rows, self.columns), dtype=bool)
        covers[random.permutation(length) % self.rows, random.permutation(length) % self.columns] = True
        return covers
