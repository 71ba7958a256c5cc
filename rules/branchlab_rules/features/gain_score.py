"""One number from the two gains of a branching (Achterberg, Koch and Martin, equation 3)."""

from typing import Literal

from branchlab_rules.scip.compiler import compiled

ScoreName = Literal["mu", "product"]
DEFAULT_MU = 1 / 6
_LEAST_GAIN = 1e-6


@compiled
def combine_gains(down: float, up: float, product: int, mu: float) -> float:
    if product:
        return max(down, _LEAST_GAIN) * max(up, _LEAST_GAIN)
    return (1 - mu) * min(down, up) + mu * max(down, up)
