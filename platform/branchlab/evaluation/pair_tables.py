"""Tables that set one rule against another."""

from collections.abc import Callable

import pandas as pd

from branchlab.evaluation.comparison import Comparison, Comparisons, sgm_ratio
from branchlab.evaluation.content import Table
from branchlab.evaluation.correctness import exceeds
from branchlab.evaluation.formatting import format_ratio
from branchlab.evaluation.grid import Grid
from branchlab.evaluation.means import quotient
from branchlab.evaluation.subsets import affected

# Times this close are a tie: CPU clocks do not repeat exactly.
TIE_MARGINS = {"nodes": 0.0, "time": 0.05}


def significance_table(grid: Grid, comparisons: Comparisons) -> Table:
    rows = [
        {
            "Measure": measure,
            "Rule": rule,
            "Instances": comparison.instances,
            "Ratio": comparison.ratio,
            "95% low": comparison.low,
            "95% high": comparison.high,
            "Worst": comparison.worst.ratio,
            "p": comparison.p_value,
            "Outcome": _outcome(comparison),
            "Worst instance": comparison.worst.instance,
        }
        for measure, by_rule in comparisons.items()
        for rule, comparison in by_rule.items()
    ]
    note = (
        "Ratios of shifted geometric means, with bootstrap intervals and two-sided Wilcoxon tests by "
        "instance, Holm-corrected within each measure. Nodes and iterations count where both rules solved. "
        "A win or loss needs p < 0.05 and an interval that excludes 1."
    )
    return Table("significance", f"Tests against {grid.rules[0]}", pd.DataFrame(rows), note)


def _outcome(comparison: Comparison) -> str:
    if comparison.is_win:
        return "win"
    if comparison.is_loss:
        return "loss"
    return f"not significant: {comparison.doubt}" if comparison.doubt else "not significant"


def ratio_matrix(grid: Grid, measure: str) -> Table:
    def cell(rule: str, other: str) -> str:
        both = grid.solved_by_both(rule, other) & grid[measure][rule].notna()
        mine, theirs = grid[measure][rule][both], grid[measure][other][both]
        return f"{format_ratio(sgm_ratio(mine, theirs, grid.shifts.of(measure)))} ({len(mine)})"

    note = (
        "The row's shifted geometric mean over the column's, on the instance-seed pairs that both solved "
        "(their number in brackets)."
    )
    return Table(f"ratios_{measure}", f"Pairwise ratios of {measure}", _matrix(grid, cell), note)


def win_matrix(grid: Grid, measure: str) -> Table:
    """The five-way count of Khalil et al., "Learning to Branch in Mixed Integer Programming"."""
    margin, values, solved = TIE_MARGINS[measure], grid[measure], grid.solved

    def cell(rule: str, other: str) -> str:
        both = grid.solved_by_both(rule, other) & values[rule].notna()
        wins = both & (values[rule] * (1 + margin) < values[other])
        losses = both & (values[other] * (1 + margin) < values[rule])
        only_mine, only_theirs = solved[rule] & ~solved[other], solved[other] & ~solved[rule]
        return "/".join(str(n.sum()) for n in (only_mine, wins, both & ~wins & ~losses, losses, only_theirs))

    note = (
        "Row against column, in instance-seed pairs: absolute wins / wins / ties / losses / absolute losses. "
        "Absolute: only one of the two solved it."
    )
    note += f" Within {margin:.0%} is a tie." if margin else ""
    return Table(f"wins_{measure}", f"Wins, ties and losses in {measure}", _matrix(grid, cell), note)


def _matrix(grid: Grid, cell: Callable[[str, str], str]) -> pd.DataFrame:
    rows = [[a, *("" if a == b else cell(a, b) for b in grid.rules)] for a in grid.rules]
    return pd.DataFrame(rows, columns=["Rule", *grid.rules])


def affected_table(grid: Grid) -> Table:
    """After Turner et al., "Branching via Cutting Plane Selection: Improving Hybrid Branching"."""
    baseline, *others = grid.rules
    rows = [_affected_row(grid, rule, baseline) for rule in others]
    note = (
        "Of the instance-seed pairs that both rules solved, those solved by different paths, and the ratios "
        "on them. Net figures are wins minus losses: in pairs solved, and in bounds where neither solved."
    )
    return Table("affected", f"Affected instances against {baseline}", pd.DataFrame(rows), note)


def _affected_row(grid: Grid, rule: str, baseline: str) -> dict[str, object]:
    both = grid.solved_by_both(rule, baseline)
    changed = grid.where(both & affected(grid, rule, baseline))
    neither = grid.where(~grid.solved[rule] & ~grid.solved[baseline])
    return {
        "Rule": rule,
        "Affected": len(changed),
        "Affected (%)": 100 * len(changed) / both.sum() if both.any() else float("nan"),
        "Time ratio": quotient(changed.sgm("time", rule), changed.sgm("time", baseline)),
        "Nodes ratio": quotient(changed.sgm("nodes", rule), changed.sgm("nodes", baseline)),
        "Net solved": grid.solved[rule].sum() - grid.solved[baseline].sum(),
        "Neither solved": len(neither),
        "Net dual": _net_higher(neither["dual"][rule], neither["dual"][baseline]),
        "Net primal": _net_higher(neither["primal"][baseline], neither["primal"][rule]),
    }


def _net_higher(these: pd.Series, those: pd.Series) -> int:
    return sum(exceeds(this, that) - exceeds(that, this) for this, that in zip(these, those, strict=True))
