"""Features of a candidate's LP value, bounds and type, in the presolved problem."""

from branchlab_rules.features.group import Block, Group
from branchlab_rules.scip import api
from branchlab_rules.scip.compiler import EntryPoint
from branchlab_rules.scip.library import bind
from branchlab_rules.scip.node import Node

_global_lower_bound = bind("SCIPvarGetLbGlobal", "d:p")
_global_upper_bound = bind("SCIPvarGetUbGlobal", "d:p")


@EntryPoint
def _domain(block: Block, node: Node, first: int, stop: int) -> int:
    values = block.values
    for i in range(first, stop):
        variable = node.variables[i]
        values[i, 0] = node.values[i]
        values[i, 1], values[i, 2] = api.lower_bound(variable), api.upper_bound(variable)
        values[i, 3], values[i, 4] = _global_lower_bound(variable), _global_upper_bound(variable)
        values[i, 5] = 1.0 if api.is_binary(variable) else 0.0
    return api.OKAY


DOMAIN = Group(
    ("lp_value", "lower_bound", "upper_bound", "global_lower_bound", "global_upper_bound", "is_binary"),
    _domain,
)
