"""A group's figures in a tuning's report, on made-up times."""

import pandas as pd

from branchlab.campaigns.kinds.tune.group_report import GroupResult, group_notes, groups_section
from branchlab.evaluation import analyse
from branchlab.solving.trial import Result

SECONDS = {"default": (8, 8), "plant/1": (1, 12), "settings alone": (4, 16), "rule alone": (6, 6)}


def test_each_ratio_of_a_group_comes_with_its_worst_case():
    rows = [
        {"instance": f"m{k}", "rule": rule, "seed": 0} | Result("optimal", seconds=seconds).figures()
        for rule, times in SECONDS.items()
        for k, seconds in enumerate(times)
    ]
    analysis = analyse(pd.DataFrame(rows), list(SECONDS), time_limit=60)
    groups = [GroupResult("group 1", "knapsacks", "group 1", 4, analysis, analysis)]
    note = group_notes(groups, "plant/1")[1]
    assert "and at worst 1.50;" in note and "(at worst 2.00), the rule alone 0.75 (at worst 0.75)" in note
    whole, parts = (list(table.frame["Worst"]) for table in groups_section(groups, "plant/1").tables)
    assert (whole, parts) == ([1.5], [1, 2, 0.75, 1.5])
