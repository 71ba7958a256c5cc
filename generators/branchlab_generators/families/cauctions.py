"""Combinatorial auctions by the "arbitrary" scheme of Leyton-Brown, Pearson and Shoham."""

from dataclasses import dataclass
from decimal import Context, Decimal
from functools import cache
from math import fsum

import numpy as np
from numpy.random import RandomState
from numpy.typing import NDArray

from branchlab_generators.builder import ProblemBuilder, incidence_matrix
from branchlab_generators.family import Family, parameter
from branchlab_generators.problem import Problem
from branchlab_generators.randomness import weighted_index

Bundle = tuple[int, ...]


@dataclass(frozen=True, kw_only=True)
class CombinatorialAuction(Family):
    name = "cauctions"

    items: int = parameter(minimum=1)
    bids: int = parameter(minimum=1)
    min_value: float = parameter(1.0)
    max_value: float = parameter(100.0)
    value_deviation: float = parameter(0.5)
    add_item_probability: float = parameter(0.7, maximum=1)
    max_substitutes: int = parameter(5)
    additivity: float = parameter(0.2, minimum=-1, maximum=2)
    budget_factor: float = parameter(1.5)
    resale_factor: float = parameter(0.5)

    def conflict(self) -> str | None:
        if self.min_value > self.max_value:
            return f"min_value {self.min_value} is above max_value {self.max_value}"
        return None

    def build(self, random: RandomState) -> Problem:
        prices: list[float] = []
        bids_on_item: list[list[int]] = [[] for _ in range(self.items)]
        exclusive_bids: list[list[int]] = []
        resale_values = self.min_value + (self.max_value - self.min_value) * random.random_sample(self.items)
        links = np.triu(random.random_sample((self.items, self.items)), k=1)
        compatibility = links + links.T
        while len(prices) < self.bids:
            offers = _Bidder(self, resale_values, compatibility, random).offers()[: self.bids - len(prices)]
            if len(offers) > 1:
                exclusive_bids.append(list(range(len(prices), len(prices) + len(offers))))
            for bundle, price in offers:
                for item in bundle:
                    bids_on_item[item].append(len(prices))
                prices.append(price)
        return _winner_determination(prices, [bids for bids in bids_on_item if bids] + exclusive_bids)


class _Bidder:
    """Wants one bundle, and would take a substitute of the same size instead."""

    def __init__(
        self,
        auction: CombinatorialAuction,
        resale_values: NDArray[np.float64],
        compatibility: NDArray[np.float64],
        random: RandomState,
    ) -> None:
        self._auction = auction
        self._resale_values = resale_values
        self._compatibility = compatibility
        self._random = random
        self._interests = random.random_sample(auction.items)
        self._values = resale_values + auction.max_value * auction.value_deviation * (2 * self._interests - 1)

    def offers(self) -> list[tuple[Bundle, float]]:
        """Bundles with their prices: the wanted one, then the dearest acceptable substitutes."""
        wanted = self._grow(weighted_index(self._random, self._interests), self._bundle_size())
        if self._price(wanted) <= 0:
            return []
        substitutes = sorted(self._substitutes(wanted), key=lambda bundle: (-self._price(bundle), bundle))
        bundles = [wanted, *substitutes[: self._auction.max_substitutes]]
        return [(bundle, self._price(bundle)) for bundle in bundles]

    def _bundle_size(self) -> int:
        size = 1
        while (
            size < self._auction.items and self._random.random_sample() < self._auction.add_item_probability
        ):
            size += 1
        return size

    def _grow(self, first_item: int, size: int) -> Bundle:
        """Add items with odds of interest times compatibility with those already in the bundle."""
        bundle = [first_item]
        interests = self._interests.copy()
        fit = np.zeros_like(interests)
        while len(bundle) < size:
            interests[bundle[-1]] = 0
            fit += self._compatibility[bundle[-1]]
            bundle.append(weighted_index(self._random, interests * fit))
        return tuple(sorted(bundle))

    def _substitutes(self, wanted: Bundle) -> list[Bundle]:
        budget = self._auction.budget_factor * self._price(wanted)
        least_resale = self._auction.resale_factor * _total(self._resale_values, wanted)
        return [
            bundle
            for bundle in {self._grow(item, len(wanted)) for item in wanted} - {wanted}
            if 0 < self._price(bundle) <= budget and _total(self._resale_values, bundle) >= least_resale
        ]

    def _price(self, bundle: Bundle) -> float:
        return round(_total(self._values, bundle) + _synergy(len(bundle), self._auction.additivity), 4)


def _total(values: NDArray[np.float64], bundle: Bundle) -> float:
    return fsum(values[item] for item in bundle)


@cache
def _synergy(size: int, additivity: float) -> float:
    """size ** (1 + additivity), in decimal arithmetic because the C library's pow varies by platform."""
    return float(Context(prec=20).power(size, Decimal(str(1 + additivity))))


def _winner_determination(prices: list[float], rival_bids: list[list[int]]) -> Problem:
    model = ProblemBuilder()
    accept = model.add_binaries("accept", np.array(prices))
    model.add_rows((incidence_matrix(rival_bids, len(prices)), accept), upper=1)
    return model.build("maximize")
