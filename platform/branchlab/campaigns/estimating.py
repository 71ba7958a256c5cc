"""`run --dry-run`: how many solves a job takes, and roughly how long."""

import statistics
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from branchlab.campaigns.pipeline import OPTIMA, Phase
from branchlab.progress import stage
from branchlab.solving.profiles import known_optimum, oracle_trial
from branchlab.solving.solver import solve_trial
from branchlab.solving.trial import Result, Trial

_SAMPLE_SOLVES = 4
_SAMPLE_SECONDS = 20.0  # A longer solve counts as this long, which makes the estimate a lower bound.


def estimate_phases(phases: Sequence[Phase]) -> dict[str, Any]:
    """The sample is solved in this process."""
    solved: dict[str, Result] = {}
    totals: dict[str, dict[str, float]] = {}
    with stage("Solving a sample") as report:
        for number, phase in enumerate(phases):
            report(number / len(phases), phase.title)
            total = totals.setdefault(phase.title, {"solves": 0, "core_hours": 0.0})
            total["solves"] += phase.solves
            total["core_hours"] += phase.solves * _mean_seconds(phase, solved) / 3600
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


def _mean_seconds(phase: Phase, solved: dict[str, Result]) -> float:
    def solve(trial: Trial) -> Result:
        if trial.key not in solved:
            solved[trial.key] = solve_trial(trial)
        return solved[trial.key]

    setup, seconds = (
        replace(phase.setup, time_limit=min(phase.setup.time_limit or _SAMPLE_SECONDS, _SAMPLE_SECONDS)),
        [],
    )
    for k in range(_SAMPLE_SOLVES):
        instance = phase.instances[k * len(phase.instances) // _SAMPLE_SOLVES]
        optimum = known_optimum(instance) if setup.profile == "oracle" else None
        if setup.profile == "oracle" and optimum is None:
            found = solve(oracle_trial(instance, setup))
            optimum = found.objective if found.status == "optimal" else None
        rule = phase.rules[k * len(phase.rules) // _SAMPLE_SOLVES].behaviour()
        trial = (
            oracle_trial(instance, setup)
            if phase.title == OPTIMA
            else Trial(instance, rule, setup, 0, optimum, phase.recorder)
        )
        seconds.append(solve(trial).seconds)
    return statistics.fmean(seconds)
