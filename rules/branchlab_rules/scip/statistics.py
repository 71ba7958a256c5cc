"""Counters of a solve that PySCIPOpt does not wrap."""

from dataclasses import dataclass

import pyscipopt

from branchlab_rules.scip import plugin
from branchlab_rules.scip.library import function, scip_pointer
from branchlab_rules.scip.plugin_times import plugins


@dataclass(frozen=True)
class BranchingStatistics:
    seconds: float
    calls: int
    reductions: int  # Domain reductions and cutoffs that took the place of a branching.
    strong_calls: int


def branching_rule_names(model: pyscipopt.Model) -> list[str]:
    return sorted(name for name, _ in plugins(scip_pointer(model), "Branchrule"))


def branching_statistics(model: pyscipopt.Model, ignored: str = "") -> BranchingStatistics:
    """Totals over all branching rules but `ignored`, for a model that has been presolved."""
    scip = scip_pointer(model)
    rules = {name: rule for name, rule in plugins(scip, "Branchrule") if name != ignored}
    if plugin.NAME in rules:  # Its counters include those of SCIP's rules that it delegated to.
        rules = {plugin.NAME: rules[plugin.NAME]}

    def total(counter: str, kind: str = "l") -> float:
        return sum(map(function(f"SCIPbranchruleGet{counter}", f"{kind}:p"), rules.values()))

    return BranchingStatistics(
        seconds=total("Time", "d"),
        calls=int(total("NLPCalls") + total("NPseudoCalls") + total("NExternCalls")),
        reductions=int(total("NDomredsFound") + total("NCutoffs")),
        strong_calls=strong_calls(model),
    )


def strong_calls(model: pyscipopt.Model) -> int:
    return function("SCIPgetNStrongbranchs", "l:p")(scip_pointer(model))


def cuts_found(model: pyscipopt.Model) -> int:
    """By all separators; SCIP's own total forgets them at a restart."""
    count = function("SCIPsepaGetNCutsFound", "l:p")
    return sum(count(separator) for _, separator in plugins(scip_pointer(model), "Sepa"))
