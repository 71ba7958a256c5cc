"""The means of ξ and ρ in a report."""

import pandas as pd
import pytest

from branchlab.campaigns.verdict.decision_quality import quality_tables


def test_rules_are_averaged_over_the_instances_measured_under_all_of_them():
    decisions = pd.DataFrame(
        [
            ("both", "first", 0, 1, 1.0),
            ("both", "first", 12, 3, 0.2),
            ("both", "second", 0, 1, 0.6),
            ("one", "second", 0, 1, 0.0),
        ],
        columns=["instance", "rule", "depth", "weight", "score_quotient"],
    ).assign(position_quotient=1.0)
    overall, each = quality_tables(decisions)
    assert overall.frame["ξ"].tolist() == pytest.approx([0.4, 0.6])
    assert overall.frame["ξ, depth < 10"].tolist() == pytest.approx([1.0, 0.6])
    assert overall.note.endswith("1 of 2.") and len(each.frame) == 3
