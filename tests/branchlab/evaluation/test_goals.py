import numpy as np
import pandas as pd
import pytest

from branchlab.errors import InputError
from branchlab.evaluation import analyse, gate
from branchlab.solving.trial import Result

GAPS = np.linspace(0.05, 0.2, 10)


def frame(**results_of_gap):
    rows = [
        {"instance": f"m{k}", "rule": rule, "seed": 0}
        | result_of(gap).figures()
        | {"primal_integral": 100 * gap}
        for rule, result_of in results_of_gap.items()
        for k, gap in enumerate(GAPS)
    ]
    return pd.DataFrame(rows).astype({"objective": float, "dual_bound": float, "gap": float})


def stopped(factor):
    return lambda gap: Result("timelimit", gap=factor * gap, seconds=10.0)


def test_a_smaller_gap_wins_by_the_gap_and_not_by_time():
    results = frame(default=stopped(1), ours=stopped(0.5))
    assert not gate(results, "ours", "default", time_limit=10).passed
    decision = gate(results, "ours", "default", time_limit=10, goal="gap")
    expected = [np.exp(np.log(factor * GAPS + 0.001).mean()) - 0.001 for factor in (0.5, 1)]
    assert decision.passed and decision.evidence["final_gap_ratio"] == pytest.approx(
        expected[0] / expected[1]
    )
    assert "significant loss" in gate(results, "default", "ours", time_limit=10, goal="gap").reasons[0]
    verdict = analyse(results, ["default", "ours"], time_limit=10, goal="gap").verdict("ours", True)
    assert verdict.startswith("ours closes more of the gap: it has 0.50 of the final gap of default")


def test_closing_every_gap_is_a_win_and_finding_no_solution_is_the_worst():
    results = frame(
        default=stopped(1), ours=lambda _: Result("optimal", seconds=9.0), blind=lambda _: Result("timelimit")
    )
    assert gate(results, "ours", "default", time_limit=10, goal="gap").passed
    summary = analyse(results, ["default", "blind"], time_limit=10, goal="gap").summary
    assert summary["blind"]["final_gap_sgm"] == pytest.approx(1.0)


def test_the_primal_integral_is_judged_from_its_column():
    results = frame(default=stopped(1), ours=stopped(2))
    results.loc[results["rule"] == "ours", "primal_integral"] /= 4
    decision = gate(results, "ours", "default", time_limit=10, goal="primal-integral")
    assert decision.passed and decision.evidence["primal_integral_ratio"] == pytest.approx(0.25, abs=1e-3)
    with pytest.raises(InputError, match="lack the column primal_integral"):
        gate(
            results.drop(columns="primal_integral"), "ours", "default", time_limit=10, goal="primal-integral"
        )


def test_a_solve_that_stopped_at_the_wanted_gap_keeps_that_gap():
    results = frame(default=stopped(1), ours=lambda gap: Result("gaplimit", gap=gap, seconds=5.0))
    summary = analyse(results, ["default", "ours"], time_limit=10, goal="gap").summary
    assert summary["ours"]["final_gap_ratio"] == pytest.approx(1.0)
