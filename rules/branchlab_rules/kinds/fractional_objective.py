"""The `fractional-objective` kind: LFHO and MFHO of Di Liberto et al., "DASH"."""

from typing import Literal

from branchlab_rules.rule import Rule
from branchlab_rules.scip import api
from branchlab_rules.scip.compiler import EntryPoint
from branchlab_rules.scip.node import CHOSEN, Node, Selector


class FractionalObjectiveRule(Rule):
    """Scan for the least or most fractional candidate, never moving to one of lower |objective|."""

    kind: Literal["fractional-objective"] = "fractional-objective"
    prefer: Literal["least", "most"]

    def build(self) -> Selector:
        return Scan(select=_select, sign=1.0 if self.prefer == "most" else -1.0)


class Scan(Selector):
    sign: float


@EntryPoint
def _select(scan: Scan, node: Node) -> int:
    best_fractionality, best_cost = -1.0, 0.0
    for i in range(node.count):
        fractionality = scan.sign * min(node.distances[i, api.DOWN], node.distances[i, api.UP])
        cost = abs(api.objective(node.variables[i]))
        if fractionality > best_fractionality and cost >= best_cost:
            node.choice, best_fractionality, best_cost = i, fractionality, cost
    return CHOSEN
