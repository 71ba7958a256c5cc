"""The flat figures of each rule, under names that MLflow accepts."""

import math

from branchlab.evaluation.comparison import WITH_ITSELF, Comparisons
from branchlab.evaluation.grid import Grid
from branchlab.evaluation.means import finite_or_none

Summary = dict[str, dict[str, float | int | None]]

AVERAGED_MEASURES = ("time", "nodes", "fair_nodes", "iterations", "branching_time", "time_without_branching")


def summarise(grid: Grid, comparisons: Comparisons) -> Summary:
    summary: Summary = {}
    for rule in grid.rules:
        figures = _means(grid, rule) | _against_baseline(grid, rule, comparisons)
        summary[rule] = {
            "solved": int(grid.solved[rule].sum()),
            "failed": int(grid.failed[rule].sum()),
            "fallbacks": grid.fallbacks(rule),
            "trials": len(grid),
            "instances": grid.instances,
            **{name: finite_or_none(value) for name, value in figures.items()},
        }
    return summary


def root_share(grid: Grid, rule: str) -> float:
    """The part of the measured time that was spent before the first branching."""
    total = grid["measured_time"][rule].sum()
    return float(grid["root_time"][rule].sum() / total) if total > 0 else math.nan


def _means(grid: Grid, rule: str) -> dict[str, float]:
    return {
        **{f"{measure}_sgm": grid.sgm(measure, rule) for measure in (*AVERAGED_MEASURES, grid.goal.measure)},
        **{f"{measure}_mean": grid.mean(measure, rule) for measure in AVERAGED_MEASURES},
        "time_par10": grid.mean("par10", rule),
        "primal_dual_integral_mean": grid.mean("primal_dual_integral", rule),
        "root_share": root_share(grid, rule),
    }


def _against_baseline(grid: Grid, rule: str, comparisons: Comparisons) -> dict[str, float]:
    figures = {}
    for measure in comparisons:
        comparison = WITH_ITSELF if rule == grid.rules[0] else comparisons[measure][rule]
        figures[f"{measure}_ratio"] = comparison.ratio
        figures[f"{measure}_ratio_low"] = comparison.low
        figures[f"{measure}_ratio_high"] = comparison.high
        if measure in ("time", grid.goal.measure):
            figures[f"{measure}_ratio_worst"] = comparison.worst.ratio
        figures["p_value" if measure == "time" else f"{measure}_p_value"] = comparison.p_value
    return figures
