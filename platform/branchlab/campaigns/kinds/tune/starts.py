"""The rules that `tune` races, and the numbers that it may then evolve in each."""

from dataclasses import dataclass

from branchlab.training.space import Range, usual_ranges
from branchlab_rules import load_rule
from branchlab_rules.kinds.scip import ScipRule
from branchlab_rules.rule import Rule

_RELPSCOST = "branching/relpscost/"


@dataclass(frozen=True)
class Start:
    rule: Rule
    weights: dict[str, Range]
    effort: dict[str, Range]  # Strong branching; a gap at a node limit would not see its price.


def _relpscost(**changes: float) -> Start:
    """Only SCIP's parameters, so that plain SCIP can run the result."""
    weights = {
        "conflictweight": 0.01,
        "inferenceweight": 1e-4,
        "cutoffweight": 1e-4,
        "gmilasteffweight": 1e-5,
    }
    effort = {"maxreliable": 5.0, "maxlookahead": 9, "initcand": 100} | changes
    rule = ScipRule(parameters={_RELPSCOST + name: value for name, value in (weights | effort).items()})

    def ranges(names: dict[str, float], step: float) -> dict[str, Range]:
        return {f"parameters.{_RELPSCOST}{name}": Range(step=step, log=True) for name in names}

    return Start(rule, ranges(weights, 4.0), ranges(effort, 1.5))


def _compiled(name: str) -> Start:
    rule = load_rule(name)
    ranges = usual_ranges(rule)
    weights = {pattern: span for pattern, span in ranges.items() if pattern.startswith("terms.")}
    return Start(rule, weights, {pattern: span for pattern, span in ranges.items() if pattern not in weights})


def starts(portable: bool) -> dict[str, Start]:
    own = {
        "default": _relpscost(),
        "relpscost-light": _relpscost(maxreliable=1.0, maxlookahead=3, initcand=8, inititer=25),
    }
    return own if portable else own | {name: _compiled(name) for name in ("penalty", "quick-strong")}
