"""Lot sizing of several products on one machine, with setup costs, setup times and overtime."""

from dataclasses import dataclass

import numpy as np
from numpy.random import RandomState

from branchlab_generators.builder import ProblemBuilder
from branchlab_generators.family import Family, parameter
from branchlab_generators.problem import Problem
from branchlab_generators.randomness import integers

_DEMAND = (20, 180)
_HOLDING_COST = (1, 5)
_SETUP_TIME = (10, 50)


@dataclass(frozen=True, kw_only=True)
class LotSizing(Family):
    name = "lotsizing"

    products: int = parameter(minimum=1)
    periods: int = parameter(minimum=1)
    capacity_ratio: float = parameter(1.2)
    max_setup_cost: int = parameter(1000, minimum=1)
    overtime_cost: float = parameter(20.0)

    def build(self, random: RandomState) -> Problem:
        demands = integers(random, *_DEMAND, (self.products, self.periods))
        holding_costs = integers(random, *_HOLDING_COST, demands.shape)
        setup_costs = integers(random, self.max_setup_cost // 5, self.max_setup_cost, demands.shape)
        setup_times = integers(random, *_SETUP_TIME, self.products)
        capacity = np.ceil(self.capacity_ratio * demands.sum() / self.periods)
        # A lot fills the machine at most, unless the period's own demand is larger still. So making
        # each demand in its period, with overtime, is always feasible.
        demand_to_come = demands[:, ::-1].cumsum(axis=1)[:, ::-1]
        largest_lots = np.clip(capacity - setup_times[:, np.newaxis], demands, demand_to_come)

        model = ProblemBuilder()
        setup = model.add_binaries("setup", setup_costs)
        make = model.add_variables("make", np.zeros(demands.shape))
        stock = model.add_variables("stock", holding_costs)
        overtime = model.add_variables("overtime", np.full(self.periods, self.overtime_cost))
        # Nothing is carried into the first period.
        carried = np.tile(np.arange(self.periods) > 0, self.products), np.roll(stock, 1, axis=1).ravel()
        model.add_rows(
            carried, (1, make.ravel()), (-1, stock.ravel()), lower=demands.ravel(), upper=demands.ravel()
        )
        model.add_rows((1, make.ravel()), (-largest_lots.ravel(), setup.ravel()), upper=0)
        model.add_rows((1, make.T), (setup_times, setup.T), (-1, overtime), upper=capacity)
        return model.build("minimize")
