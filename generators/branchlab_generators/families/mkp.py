"""Multidimensional knapsack, by Pétursson and Runarsson's equation 19."""

from dataclasses import dataclass
from fractions import Fraction
from math import floor

import numpy as np
from numpy.random import RandomState

from branchlab_generators.family import Family, parameter
from branchlab_generators.problem import Problem
from branchlab_generators.randomness import integers


@dataclass(frozen=True, kw_only=True)
class MultidimensionalKnapsack(Family):
    name = "mkp"

    items: int = parameter(minimum=1)  # n
    resources: int = parameter(minimum=1)  # m
    tightness: float = parameter(0.75, maximum=1)  # τ
    profit_noise: float = parameter(0.5)  # ρ
    max_weight: int = parameter(9, minimum=1)  # a_max
    general_integers: bool = parameter(False)

    def build(self, random: RandomState) -> Problem:
        # (19a) a_ij ~ U{0, a_max}
        weights = integers(random, 0, self.max_weight, (self.resources, self.items))
        # (19b) b_i = floor(τ Σ_j a_ij), in exact arithmetic: with doubles, 0.7 * 90 is below 63.
        tightness = Fraction(str(self.tightness))
        capacities = [floor(tightness * total) for total in weights.sum(axis=1).tolist()]
        # (19c) c_j = Σ_i a_ij / m + ρ u_j a_max
        noise = self.profit_noise * random.random_sample(self.items) * self.max_weight
        profits = weights.sum(axis=0) / self.resources + noise
        # An item that weighs nothing stays binary, or the model would be unbounded.
        repeatable = weights.any(axis=0) & self.general_integers
        return Problem(
            profits.round(6),
            weights,
            row_upper=capacities,
            upper=np.where(repeatable, np.inf, 1),
            integer=True,
            sense="maximize",
            names=(f"take_{item}" for item in range(self.items)),
        )
