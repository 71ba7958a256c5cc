"""When to stop chasing an integer whose domain is wide, or unbounded.

Once such an integer is branched on or fixed away from a value, what is left can be as wide as before, with an
LP solution that is fractional one step further on. Until an incumbent bounds it, that may never end.
"""

from branchlab_rules.scip import api
from branchlab_rules.scip.compiler import compiled

WIDE = 200  # Values. A chase through so many is soon over.
MOST_STEPS = 30


@compiled
def is_wide(variable: int) -> bool:
    return bool(api.upper_bound(variable) - api.lower_bound(variable) > WIDE)
