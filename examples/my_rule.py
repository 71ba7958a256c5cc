"""A branching rule of your own: `branchlab solve MODEL --rule my_rule.py:score`."""

import math

from branchlab_rules import scoring_rule


@scoring_rule
def score(gain_down, gain_up, dual_norm, balance=0.5, duals=1.0):
    """Parameters without a default are features; those with one are weights that evolution may tune."""
    weaker, stronger = min(gain_down, gain_up), max(gain_down, gain_up)
    gains = math.log(weaker + 1e-6) + balance * math.log(stronger + 1e-6)
    return gains + duals * math.log(dual_norm + 1e-6)
