"""Ending a solve by its counters, and so at the same point on any machine, as a time limit would not."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import pyscipopt

_OVERSHOOT = 1 / 16  # The share of its nodes so far that a solve may add before the next look.

Prices = tuple[tuple[str, float], ...]  # By the name of a counter in a result.


def priced(prices: Prices, counters: Mapping[str, Any]) -> float:
    return sum(price * counters[name] for name, price in prices)


@dataclass(frozen=True)
class CostLimit:
    prices: Prices
    most: float


class CostWatcher(pyscipopt.Eventhdlr):
    """Once the cost is reached, the present node is the last; the status is then `totalnodelimit`."""

    def __init__(self, limit: CostLimit, counters: Callable[[], Mapping[str, float]]) -> None:
        self.limit, self.counters = limit, counters
        self.events, self.next_look = 0, 1.0

    def eventinit(self) -> None:
        self.model.catchEvent(pyscipopt.SCIP_EVENTTYPE.NODEFOCUSED, self)

    def eventexec(self, event: Any) -> None:
        self.events += 1
        if self.events >= self.next_look:
            self.next_look = self.events * (1 + _OVERSHOOT)
            if priced(self.limit.prices, self.counters()) >= self.limit.most:
                self.model.setParam("limits/totalnodes", self.model.getNTotalNodes())
