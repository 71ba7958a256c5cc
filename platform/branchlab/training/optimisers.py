"""Evolution strategies behind one ask-and-tell interface. They minimise, starting from the origin."""

from collections.abc import Sequence
from typing import Protocol

import cma
import numpy as np
from numpy.typing import NDArray

Vector = NDArray[np.float64]


class Optimiser(Protocol):
    def ask(self) -> list[Vector]: ...

    def tell(self, fitness: Sequence[float]) -> None:
        """For the points of the last `ask`, all measured on the same instances."""

    def incumbent(self) -> Vector: ...


class Cma:
    def __init__(self, dimension: int, sigma: float, population: int | None, seed: int) -> None:
        random = np.random.RandomState(seed)
        # Its own seeding would touch NumPy's global state, and its files would litter the folder.
        options = {
            "seed": np.nan,
            "randn": random.randn,
            "verbose": -9,
            "verb_log": 0,
            "signals_filename": "",
        }
        sized = options | ({"popsize": population} if population else {})
        self._dimension = dimension
        self._strategy = cma.CMAEvolutionStrategy(np.zeros(max(dimension, 2)), sigma, sized)  # It refuses 1.
        self._points: list[Vector] = []

    def ask(self) -> list[Vector]:
        self._points = self._strategy.ask()
        return [point[: self._dimension] for point in self._points]

    def tell(self, fitness: Sequence[float]) -> None:
        self._strategy.tell(self._points, list(fitness))

    def incumbent(self) -> Vector:
        """The mean: under noise, the best point ever seen was mostly lucky."""
        return np.array(self._strategy.mean[: self._dimension])


class OnePlusOne:
    """The (1+1)-CMA-ES with Cholesky update, equations 10-17 of Pétursson and Runarsson.

    Equations 13 and 14 are taken as Suttorp, Hansen and Igel give them.
    """

    TARGET_SUCCESS, LEARNING_RATE, STALLING_SUCCESS = 2 / 11, 1 / 12, 0.44

    def __init__(self, dimension: int, sigma: float, seed: int) -> None:
        self._random = np.random.RandomState(seed)
        self.parent, self.sigma, self.success = np.zeros(dimension), sigma, self.TARGET_SUCCESS
        self.factor, self.inverse = np.eye(dimension), np.eye(dimension)  # D and D⁻¹
        self._path, self._step = np.zeros(dimension), np.zeros(dimension)

    def ask(self) -> list[Vector]:
        """Parent and child. The parent's solves come from the store unless the instances changed."""
        self._step = self.factor @ self._random.randn(len(self.parent))
        return [self.parent, self.parent + self.sigma * self._step]

    def tell(self, fitness: Sequence[float]) -> None:
        succeeded, damping = fitness[1] <= fitness[0], 1 + len(self.parent) / 2
        if succeeded:
            self.parent = self.parent + self.sigma * self._step
        self.success += self.LEARNING_RATE * (succeeded - self.success)
        self.sigma *= np.exp((self.success - self.TARGET_SUCCESS) / (damping * (1 - self.TARGET_SUCCESS)))
        if succeeded:
            self._update_factor()

    def _update_factor(self) -> None:
        size = len(self.parent)
        c, c_cov = 2 / (size + 2), 2 / (size**2 + 6)
        self._path = (1 - c) * self._path
        if self.success < self.STALLING_SUCCESS:
            self._path += np.sqrt(c * (2 - c)) * self._step
            alpha = 1 - c_cov
        else:
            alpha = 1 - c_cov + c_cov * c * (2 - c)
        gamma = self.inverse @ self._path
        squares, root = gamma @ gamma, np.sqrt(alpha)
        beta = np.sqrt(1 + c_cov * squares / alpha)
        unit = gamma / squares if squares else gamma
        self.factor = root * (self.factor + (beta - 1) * np.outer(self._path, unit))
        self.inverse = (self.inverse - (1 - 1 / beta) * np.outer(unit, gamma @ self.inverse)) / root

    def incumbent(self) -> Vector:
        return self.parent
