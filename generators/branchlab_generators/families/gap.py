"""Generalised assignment in which the jobs that are light for an agent are dear for it."""

from dataclasses import dataclass

import numpy as np
from numpy.random import RandomState
from numpy.typing import NDArray

from branchlab_generators.builder import ProblemBuilder
from branchlab_generators.family import Family, parameter
from branchlab_generators.problem import Problem
from branchlab_generators.randomness import integers


@dataclass(frozen=True, kw_only=True)
class GeneralisedAssignment(Family):
    name = "gap"

    agents: int = parameter(minimum=1)
    jobs: int = parameter(minimum=1)
    max_weight: int = parameter(100, minimum=1)
    cost_noise: int = parameter(10)
    tightness: float = parameter(0.8)

    def build(self, random: RandomState) -> Problem:
        weights = integers(random, 1, self.max_weight, (self.agents, self.jobs))
        costs = self.max_weight + 1 - weights + integers(random, 0, 2 * self.cost_noise, weights.shape)

        model = ProblemBuilder()
        assign = model.add_binaries("assign", costs)
        model.add_rows((1, assign.T), lower=1, upper=1)
        model.add_rows((weights, assign), upper=self._capacities(weights))
        return model.build("minimize")

    def _capacities(self, weights: NDArray[np.int64]) -> NDArray[np.float64]:
        shares = np.floor(self.tightness * weights.sum(axis=1) / self.agents)
        # Room for each job at the agent it is lightest for makes every instance feasible.
        is_lightest = weights.argmin(axis=0) == np.arange(self.agents)[:, np.newaxis]
        return np.maximum(shares, (weights * is_lightest).sum(axis=1))
