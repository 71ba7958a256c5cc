"""Capacitated fixed-charge network flow with several commodities, on points in the unit square."""

from dataclasses import dataclass

import numpy as np
from numpy.random import RandomState
from numpy.typing import NDArray
from scipy import sparse

from branchlab_generators.builder import ProblemBuilder
from branchlab_generators.family import Family, parameter
from branchlab_generators.problem import Problem
from branchlab_generators.randomness import distances, integers

_DEMAND = (5, 25)
_UNIT_COST_PER_LENGTH = 20


@dataclass(frozen=True, kw_only=True)
class FixedChargeNetworkFlow(Family):
    name = "fcnf"

    nodes: int = parameter(minimum=2)
    arcs: int = parameter(minimum=2)
    commodities: int = parameter(minimum=1)
    max_capacity: int = parameter(50, minimum=1)
    fixed_cost_ratio: int = parameter(50)

    def conflict(self) -> str | None:
        most = self.nodes * (self.nodes - 1)
        if not self.nodes <= self.arcs <= most:
            return f"{self.nodes} nodes need between {self.nodes} and {most} arcs, not {self.arcs}"
        return None

    def build(self, random: RandomState) -> Problem:
        tails, heads = self._arcs(random)
        points = random.random_sample((self.nodes, 2))
        unit_costs = 1 + np.floor(_UNIT_COST_PER_LENGTH * distances(points[tails], points[heads]))
        fixed_costs = np.floor(self.fixed_cost_ratio * unit_costs * (0.5 + random.random_sample(self.arcs)))
        demands = integers(random, *_DEMAND, self.commodities)
        capacities = integers(random, (self.max_capacity + 1) // 2, self.max_capacity, self.arcs)
        # The ring can carry everything, which makes every instance feasible.
        capacities[: self.nodes] = demands.sum()

        model = ProblemBuilder()
        is_open = model.add_binaries("open", fixed_costs)
        flow = model.add_variables(
            "flow", np.tile(unit_costs, (self.commodities, 1)), upper=demands[:, np.newaxis]
        )
        net_outflow = self._touches(tails) - self._touches(heads)
        for commodity_flow, supply in zip(flow, self._supplies(random, demands), strict=True):
            model.add_rows((net_outflow, commodity_flow), lower=supply, upper=supply)
        model.add_rows((1, flow.T), (-capacities, is_open), upper=0)
        return model.build("minimize")

    def _arcs(self, random: RandomState) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
        """A ring through all nodes, then distinct random arcs. Arc k leads k // nodes + 1 nodes onward."""
        chords = self.nodes + random.permutation(self.nodes * (self.nodes - 2))[: self.arcs - self.nodes]
        skipped, tails = np.divmod(np.concatenate([np.arange(self.nodes), chords]), self.nodes)
        return tails, (tails + skipped + 1) % self.nodes

    def _touches(self, ends: NDArray[np.int64]) -> sparse.csr_array:
        return sparse.csr_array((np.ones(self.arcs), (ends, np.arange(self.arcs))), (self.nodes, self.arcs))

    def _supplies(self, random: RandomState, demands: NDArray[np.int64]) -> NDArray[np.int64]:
        """Each commodity's supply at each node: its demand at its origin, minus that at its destination."""
        origins = integers(random, 0, self.nodes - 1, self.commodities)
        destinations = (origins + integers(random, 1, self.nodes - 1, self.commodities)) % self.nodes
        supplies = np.zeros((self.commodities, self.nodes), dtype=np.int64)
        supplies[np.arange(self.commodities), origins] = demands
        supplies[np.arange(self.commodities), destinations] = -demands
        return supplies
