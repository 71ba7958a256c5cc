"""How far each number of a rule or of SCIP moves in a search. Evolution and `tune` both read it here.

What a number may be at all is part of the rule's schema, or of SCIP's parameter, and is not repeated.
"""

from pydantic import Field

from branchlab_rules.validation import Document

SETTINGS = "settings."


class Range(Document):
    step: float = Field(default=1.0, gt=0)  # How far one unit of the optimiser moves the value ...
    log: bool = False  # ... or its logarithm.
    min: float | None = None
    max: float | None = None


def _factors(step: float, prefix: str, *names: str) -> dict[str, Range]:
    return {prefix + name: Range(step=step, log=True) for name in names}


WEIGHTS = {"terms.*.weight": Range()}
QUICK_PROBING = {
    "quick_probing.candidates": Range(step=1.5, log=True, max=100),
    "quick_probing.depth_factor": Range(step=0.08, max=1.2),
    "quick_probing.growth": Range(step=0.5),
    "quick_probing.lookahead": Range(step=0.7, log=True, max=100),
    "quick_probing.fixings": Range(step=0.7, log=True, max=100),
    "quick_probing.iterations": Range(step=0.5, log=True, max=500),
    "quick_probing.balance": Range(step=0.15),
    "quick_probing.blend": Range(step=1.2, log=True),
}
DEEP_PROBING = {
    "choice.balance": Range(step=0.15),
    "choice.gap_shift": Range(step=0.2),
    "choice.blend": Range(step=1.0, log=True),
    "choice.floor": Range(step=1.2, log=True),
    "choice.asymmetry": Range(step=0.25),
    **_factors(1.5, "choice.", "conflict", "inference", "cutoff", "gmi"),
    "choice.degeneracy": Range(step=2.0),
    "probing.lookahead": Range(step=0.6, log=True, max=100),
    "probing.pivots": Range(step=0.6, log=True),
    **_factors(1.0, "probing.", "choice_reward", "fixing_reward", "reliability"),
    **_factors(1.0, "subtrees.", "size", "head_start", "share", "dive", "root"),
    "subtrees.reward": Range(step=0.5, log=True),
}
# Those that a search with few solves is confined to.
MAIN_DEEP_NUMBERS = (
    *("choice.balance", "choice.blend", "choice.asymmetry", "probing.lookahead"),
    *("subtrees.size", "subtrees.head_start", "subtrees.share", "subtrees.root"),
)

# Only a search by time moves the rest, as counters do not see what they cost.
PROBED_COLUMNS = {"quick_probing.columns": Range(step=0.7, log=True, max=10_000)}
QUICK_RELIABILITY = _factors(1.0, "quick_probing.", "reliability")
RELPSCOST = {
    **_factors(1.5, f"{SETTINGS}branching/relpscost/", "maxreliable", "maxlookahead", "initcand"),
    **_factors(4.0, f"{SETTINGS}branching/relpscost/", "conflictweight", "inferenceweight", "cutoffweight"),
}
CUTS_AND_DIVES = {
    SETTINGS + name: Range(step=0.8, log=True, min=1e-3)
    for name in (
        "separating/maxroundsroot",
        "separating/maxcutsroot",
        "separating/maxstallroundsroot",
        "nodeselection/estimate/maxplungequot",
    )
}
