"""The verdict on the claim that a job declared."""

from dataclasses import replace

import pandas as pd

from branchlab.campaigns.kinds.dash.schema import Claim
from branchlab.evaluation import Section, Table
from branchlab.evaluation.comparison import Comparison, compare
from branchlab.evaluation.formatting import counted, format_interval
from branchlab.evaluation.grid import Grid
from branchlab.evaluation.inference import holm, instances_needed
from branchlab.evaluation.subsets import affected
from branchlab.evaluation.verdict import describe_doubt, describe_p, describe_ratio, describe_worst


def claim_section(grid: Grid, claim: Claim) -> Section:
    """Its text is the verdict."""
    measure = grid.goal.measure
    main = compare(grid, measure, claim.rule, claim.against)
    comparisons = {(claim.rule, claim.against): main}
    text = (
        f"The job claimed that {claim.rule} needs at most {claim.ratio:g} of the {grid.goal.noun} of "
        f"{claim.against}. {_finding(main, claim.ratio)}: on {counted(main.instances, 'instance')} it "
        f"{describe_ratio(main, claim.against, grid.goal)} ({describe_p(main)}){describe_doubt(main)}."
        f"{describe_worst(main, grid.goal)}"
    )
    if control := claim.control:
        pairs = [(control, claim.against), (claim.rule, control)]
        raw = [compare(grid, measure, *pair) for pair in pairs]
        for pair, one, p_value in zip(pairs, raw, holm([one.p_value for one in raw]), strict=True):
            comparisons[pair] = replace(one, p_value=p_value)
        beyond = comparisons[claim.rule, control]
        outcome = (
            "beats" if beyond.is_win else "loses to" if beyond.is_loss else "is not shown to differ from"
        )
        text += (
            f" It {outcome} the control: it {describe_ratio(beyond, control, grid.goal)} "
            f"({describe_p(beyond)}){describe_doubt(beyond)}."
        )
    rows = [
        {
            "Rule": rule,
            "Against": other,
            "Ratio": comparison.ratio,
            "95% interval": format_interval(comparison.low, comparison.high),
            "Worst": comparison.worst.ratio,
            "p": comparison.p_value,
            "Different trees": f"{affected(grid, rule, other).sum()}/{len(grid)}",
        }
        for (rule, other), comparison in comparisons.items()
    ]
    note = (
        "The first row is the one declared test, so its p is uncorrected. Holm's correction covers the rest."
    )
    return Section("The claim", text, [Table("claim", "Declared comparisons", pd.DataFrame(rows), note)])


def _finding(main: Comparison, ratio: float) -> str:
    if main.instances < instances_needed():
        return "There are too few instances to judge that"
    if main.is_win:
        return "The claim holds" if main.ratio <= ratio else "The gain is significant, but smaller than that"
    return "The claim is refuted" if main.low > ratio else "The claim is neither shown nor refuted"
