"""Tables of what each rule achieves on its own."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from branchlab.evaluation.comparison import Comparison, Comparisons
from branchlab.evaluation.content import Table
from branchlab.evaluation.formatting import format_interval, format_number
from branchlab.evaluation.grid import Grid
from branchlab.evaluation.means import shifted_geometric_mean
from branchlab.evaluation.subsets import subsets
from branchlab.evaluation.summary import root_share

LABELS = {
    "time": "Time (s)",
    "nodes": "Nodes",
    "fair_nodes": "Fair nodes",
    "iterations": "Iterations",
    "branching_time": "Branching (s)",
    "time_without_branching": "Without branching (s)",
}


def headline_table(grid: Grid, comparisons: Comparisons) -> Table:
    rows, any_fell_back = [], any(map(grid.fallbacks, grid.rules))
    for rule in grid.rules:
        against = comparisons[grid.goal.measure].get(rule, Comparison(ratio=1.0))
        rows.append(
            {
                "Rule": rule,
                "Solved": f"{grid.solved[rule].sum()}/{len(grid)}",
                **({"Fallbacks": grid.fallbacks(rule)} if any_fell_back else {}),
                "Time (s)": grid.sgm("time", rule),
                "Nodes": grid.sgm("nodes", rule),
                grid.goal.heading: grid.sgm(grid.goal.measure, rule),
                "Ratio": against.ratio,
                "95% interval": format_interval(against.low, against.high, format_number),
                "Worst": against.worst.ratio,
                "p": against.p_value,
            }
        )
    note = (
        "Shifted geometric means over all trials. Ratio, interval and p (Wilcoxon by instance, "
        f"Holm-corrected) compare {grid.goal.noun} with {grid.rules[0]}; below 1 is better. "
        "Worst: the highest ratio on any one instance."
    )
    return Table("headline", "Summary", pd.DataFrame(rows), note)


def subset_table(grid: Grid) -> Table:
    parts = {name: grid.where(blocks) for name, blocks in subsets(grid).items()}
    rows = [
        {"Subset": name, "Rule": rule, "Trials": len(part), "Solved": part.solved[rule].sum()}
        | {label: part.sgm(measure, rule) for measure, label in LABELS.items()}
        for name, part in parts.items()
        for rule in grid.rules
    ]
    shifts = grid.shifts
    note = (
        f"Shifts: time {shifts.time:g} s, nodes {shifts.nodes:g}, iterations {shifts.iterations:g}, "
        f"branching {shifts.branching_time:g} s. Iterations include strong branching. Affected: the rules "
        "took different paths. At least t s: some rule solved it, and the slowest needed t seconds or more."
    )
    return Table("subsets", "Shifted geometric means by subset", pd.DataFrame(rows), note)


def mean_table(grid: Grid) -> Table:
    ranks = grid["par10"].groupby(level="instance").mean().rank(axis=1).mean()
    rows = [
        {"Rule": rule, "PAR10 (s)": grid.mean("par10", rule)}
        | {label: grid.mean(measure, rule) for measure, label in LABELS.items()}
        | {"Root (%)": 100 * root_share(grid, rule), "Rank": ranks[rule]}
        for rule in grid.rules
    ]
    note = (
        "PAR10 counts an unsolved trial ten times. Root: the share of time before the first branching. "
        "Rank: the mean place by PAR10 over the instances."
    )
    return Table("means", "Arithmetic means", pd.DataFrame(rows), note)


def unsolved_table(grid: Grid) -> Table:
    hard = grid.where(~grid.solved.all(axis=1))
    finite = np.isfinite(hard["gap"])
    # Averaging each rule over its own finite gaps would reward finding no solution.
    common_gaps = hard["gap"][finite.all(axis=1)]
    rows = [
        {
            "Rule": rule,
            "Trials": len(hard),
            "Unsolved": (~hard.solved[rule]).sum(),
            "Failed": hard.failed[rule].sum(),
            "Infinite gap": (~finite[rule]).sum(),
            "Mean gap (%)": 100 * common_gaps[rule].mean(),
            "Mean primal-dual integral": hard.mean("primal_dual_integral", rule),
        }
        for rule in grid.rules
    ]
    note = (
        "Over the instance-seed pairs that some rule left unsolved. The mean gap is over those where "
        f"every rule has a finite gap ({len(common_gaps)}). Failed: crashed, hung or raised an error."
    )
    return Table("unsolved", "Progress where unsolved", pd.DataFrame(rows), note)


def portfolio_table(grid: Grid, portfolio: Sequence[str]) -> Table:
    timed = grid.where(grid["par10"].notna().all(axis=1))
    best_single = min(portfolio, key=lambda rule: timed.mean("par10", rule))
    choices = {f"best single: {best_single}": [best_single], "virtual best": list(portfolio)}
    if outsiders := [rule for rule in grid.rules if rule not in portfolio]:
        choices |= {f"outside the portfolio: {rule}": [rule] for rule in outsiders}
        choices["virtual best of all rules"] = list(grid.rules)
    rows = [{"Choice": name} | _best_of(timed, rules) for name, rules in choices.items()]
    note = (
        f"Portfolio: {', '.join(portfolio)}. The best single rule has the lowest PAR10. The virtual best "
        "takes the rule with the lowest PAR10 on each instance; hindsight makes it optimistic."
    )
    return Table("portfolio", "Best single and virtual best", pd.DataFrame(rows), note)


def _best_of(grid: Grid, rules: list[str]) -> dict[str, float]:
    # One choice for all seeds of an instance: no selector could foresee a lucky seed.
    choice = grid["par10"][rules].groupby(level="instance").transform("mean").to_numpy().argmin(axis=1)

    def chosen(values: pd.DataFrame) -> pd.Series:
        return pd.Series(values[rules].to_numpy()[np.arange(len(grid)), choice])

    return {
        "Trials": len(grid),
        "Solved": chosen(grid.solved).sum(),
        "Mean time (s)": chosen(grid["time"]).mean(),
        "Shifted geometric mean (s)": shifted_geometric_mean(chosen(grid["time"]), grid.shifts.time),
        "PAR10 (s)": chosen(grid["par10"]).mean(),
    }


def instance_table(grid: Grid) -> Table:
    solved = grid.solved.groupby(level="instance").all()
    means = {measure: grid[measure].groupby(level="instance").mean() for measure in ("nodes", "time")}
    columns: dict[str, Sequence[object]] = {"Instance": [*solved.index, f"Total ({len(solved)})"]}
    for rule in grid.rules:
        exact = [*solved[rule], solved[rule].all()]
        for measure, values in means.items():
            cells = [*values[rule], values[rule].sum(min_count=1)]
            columns[f"{rule} {LABELS[measure].lower()}"] = [
                value if is_exact or np.isnan(value) else f"> {format_number(value)}"
                for value, is_exact in zip(cells, exact, strict=True)
            ]
    note = "Arithmetic means over the seeds. The sign > marks a figure that includes an unsolved trial."
    return Table("instances", "Results by instance", pd.DataFrame(columns), note)
