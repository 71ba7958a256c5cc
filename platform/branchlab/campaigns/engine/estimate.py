"""`run --dry-run`: how many solves a job takes, and roughly how long."""

import statistics
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from branchlab.progress import stage
from branchlab.solving.instances import Instance
from branchlab.solving.optima import known_optimum, optimum_of, solve_exactly
from branchlab.solving.solver import solve_trial
from branchlab.solving.trial import Result, Setup, Trial
from branchlab_rules.rule import Rule

_SAMPLE_SOLVES = 4
_SAMPLE_SECONDS = 20.0  # A longer solve counts as this long, which makes the estimate a lower bound.


OPTIMA = "optima"


@dataclass(frozen=True)
class Phase:
    """Part of a job's work, for `--dry-run`."""

    title: str
    solves: int
    instances: Sequence[Instance]
    rules: Sequence[Rule]  # Typical ones.
    setup: Setup
    recorder: str | None = None


def optimum_phases(instances: Sequence[Instance], rule: Rule, setup: Setup) -> list[Phase]:
    unknown = [
        instance for instance in instances if setup.profile == "oracle" and known_optimum(instance) is None
    ]
    return [Phase(OPTIMA, len(unknown), unknown, [rule], setup)] if unknown else []


def estimate_phases(phases: Sequence[Phase]) -> dict[str, Any]:
    """The sample is solved in this process."""
    solved: dict[str, Result] = {}
    totals: dict[str, dict[str, float]] = {}
    with stage("Solving a sample") as report:
        for number, phase in enumerate(phases):
            report(number / len(phases), phase.title)
            total = totals.setdefault(phase.title, {"solves": 0, "core_hours": 0.0})
            total["solves"] += phase.solves
            seconds = statistics.fmean(_sample_seconds(phase, k, solved) for k in range(_SAMPLE_SOLVES))
            total["core_hours"] += phase.solves * seconds / 3600
    return {
        "solves": sum(total["solves"] for total in totals.values()),
        "core_hours": sum(total["core_hours"] for total in totals.values()),
        "phases": totals,
        "sampled_solves": len(solved),
        "cut_short": sum(
            result.status == "timelimit" and result.seconds > 0.9 * _SAMPLE_SECONDS
            for result in solved.values()
        ),
    }


def _sample_seconds(phase: Phase, k: int, solved: dict[str, Result]) -> float:
    spent: list[float] = []

    def solve(trials: Sequence[Trial]) -> list[Result]:
        solved.update((trial.key, solve_trial(trial)) for trial in trials if trial.key not in solved)
        spent.extend(solved[trial.key].seconds for trial in trials)
        return [solved[trial.key] for trial in trials]

    setup = replace(phase.setup, time_limit=min(phase.setup.time_limit or _SAMPLE_SECONDS, _SAMPLE_SECONDS))
    instance = phase.instances[k * len(phase.instances) // _SAMPLE_SOLVES]
    optimum = known_optimum(instance) if setup.profile == "oracle" else None
    if setup.profile == "oracle" and optimum is None:
        optimum = optimum_of(solve_exactly([instance], setup, solve)[0])
    if phase.title == OPTIMA:
        return sum(spent)
    rule = phase.rules[k * len(phase.rules) // _SAMPLE_SOLVES].behaviour()
    return solve([Trial(instance, rule, setup, 0, optimum, phase.recorder)])[0].seconds
