"""The worst instance and the fallbacks, beside the mean."""

import pytest

from branchlab.evaluation import analyse, read_results
from branchlab.evaluation.csv_files import write_csv
from branchlab.evaluation.worst_case import cliffs

FELL_BACK = {"fell_back": True, "fallback_reason": "1"}
HELD = {"fell_back": False, "fallback_reason": ""}


def analysed(frame, **options):
    return analyse(frame, ["a", "b"], time_limit=60, **options)


def test_a_good_mean_is_quoted_with_the_instance_that_lost(results, table):
    analysis = analysed(results({"a": [8] * 12, "b": [1] * 11 + [24]}))
    assert analysis.summary["b"]["time_ratio"] < 0.5 and analysis.summary["b"]["time_ratio_worst"] == 3
    assert analysis.verdict("b", False).endswith("worst ratio is 3.00 on i011 (24.0 s against 8.00 s).")
    assert table(analysis, "headline")[1]["Worst"] == 3
    assert table(analysis, "significance")[0]["Worst instance"] == "i011"


def test_the_worst_case_is_an_instance_and_not_one_unlucky_seed(results):
    analysis = analysed(results({"a": [4, 4, 4, 4], "b": [1, 9, 6, 6]}, seeds=2))
    assert analysis.against_baseline("b").worst.instance == "i001"


@pytest.mark.parametrize(
    ("a", "b", "words"),
    [
        ([6, 6], [3, "timeout"], "at least 10.00 on i001"),
        ([6, "timeout"], [3, "timeout"], "is 0.50 on i000"),
        ([6, 0], [3, 0], "is 1.00 on i001"),
        ([6, 6], [3, {"seconds": 50.0, "cpu": "a slower one"}], "is 0.50 on i000"),
    ],
)
def test_unfinished_instant_and_untimed_solves(results, a, b, words):
    assert words in analysed(results({"a": a, "b": b})).verdict("b", False)


def test_the_worst_case_follows_the_goal(results):
    stopped = [{"status": "timelimit", "dual_bound": 50.0, "gap": gap} for gap in (0.2, 0.2, 0.1, 0.4)]
    summary = analysed(results({"a": stopped[:2], "b": stopped[2:]}), goal="gap").summary["b"]
    assert (summary["final_gap_ratio_worst"], summary["time_ratio_worst"]) == (2, None)


def test_a_cliff_is_over_twice_the_time_plus_a_second(results):
    grid = analysed(results({"a": [0.01, 4, 4, 1], "b": [0.9, 9, 9.1, "crash"]})).grid
    assert [case.instance for case in cliffs(grid, "b", "a")] == ["i003", "i002"]


def test_fallbacks_are_shown_only_where_there_are_any(results, table, tmp_path):
    without = analysed(results({"a": [1, 1], "b": [1, 1]}))  # As earlier releases stored it.
    assert without.summary["b"]["fallbacks"] == 0 and "Fallbacks" not in table(without, "headline")[0]
    assert "fell back" not in without.verdict("b", False)
    write_csv(results({"a": [HELD, HELD], "b": [HELD, FELL_BACK]}), tmp_path / "results.csv")
    analysis = analysed(read_results(tmp_path / "results.csv"))
    assert [row["Fallbacks"] for row in table(analysis, "headline")] == [0, 1]
    assert analysis.verdict("b", False).endswith("It fell back in 1 of 2 trials.")
    assert list(analysis.frame["fallback_reason"]) == ["", "", "", "1"]
