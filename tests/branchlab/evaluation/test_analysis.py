import json
import re

import numpy as np
import pandas as pd
import pytest
from pytest import approx

from branchlab.errors import InputError
from branchlab.evaluation import Shifts, analyse

RULES = ["a", "b"]


def trial(seconds, nodes, **columns):
    return {"seconds": seconds, "nodes": nodes, **columns}


def timeout(nodes, **columns):
    return trial(63.4, nodes, status="timelimit", **({"dual_bound": 80.0, "gap": 0.25} | columns))


@pytest.fixture(scope="module")
def mixed(results):
    """A win, a tie, a loss, an absolute win, an absolute loss and a shared timeout for b."""
    a = [trial(15, 90), trial(0, 0), trial(3, 30), timeout(990), trial(7, 150), timeout(70)]
    b = [
        trial(3, 15),
        trial(0, 0),
        trial(8, 80),
        trial(31, 390),
        timeout(5),
        timeout(70, dual_bound=90.0, gap=0.1),
    ]
    return analyse(results({"a": a, "b": b}), RULES, time_limit=63)


def test_means_count_a_timeout_at_the_limit(mixed):
    a, b = mixed.summary["a"], mixed.summary["b"]
    assert (a["solved"], a["trials"]) == (4, 6)
    assert a["time_mean"] == approx(151 / 6)
    assert a["time_par10"] == approx((25 + 1260) / 6)
    assert a["time_sgm"] == approx((16 * 1 * 4 * 64 * 8 * 64) ** (1 / 6) - 1)
    assert a["nodes_sgm"] == approx((100 * 10 * 40 * 1000 * 160 * 80) ** (1 / 6) - 10)
    assert a["nodes_mean"] == approx(1330 / 6)
    assert b["time_ratio"] == approx(((4 * 9 * 32 * 64 * 64) ** (1 / 6) - 1) / a["time_sgm"])
    assert b["nodes_ratio"] == approx((22500 ** (1 / 3) - 10) / (40000 ** (1 / 3) - 10))


def test_each_measure_has_its_own_shift(results):
    first = trial(
        4, 1, fair_nodes=4, lp_iterations=1, strong_iterations=3, branching_seconds=1, root_seconds=2
    )
    second = trial(
        14, 6, fair_nodes=13, lp_iterations=9, strong_iterations=11, branching_seconds=13, root_seconds=7
    )
    shifts = Shifts(time=2, nodes=3, iterations=5, branching_time=3)
    analysis = analyse(results({"a": [first, second]}), ["a"], time_limit=None, shifts=shifts)
    summary = analysis.summary["a"]
    assert analysis.grid.sgm("root_time", "a") == approx(4)
    expected = {
        "time_sgm": 96**0.5 - 2,
        "nodes_sgm": 3,
        "fair_nodes_sgm": 112**0.5 - 3,
        "iterations_sgm": 10,
        "iterations_mean": 12,
        "branching_time_sgm": 5,
        "time_without_branching_sgm": 15**0.5 - 2,
        "root_share": 0.5,
    }
    assert {name: summary[name] for name in expected} == approx(expected)


def test_subsets(mixed, table):
    sizes = {row["Subset"]: row["Trials"] for row in table(mixed, "subsets")}
    brackets = {"at least 1 s": 4, "at least 10 s": 3}
    assert sizes == {"all": 6, "solved by all": 3, "solved by one": 5, "affected": 4} | brackets
    by_all = [row["Time (s)"] for row in table(mixed, "subsets") if row["Subset"] == "solved by all"]
    assert by_all == approx([3, 36 ** (1 / 3) - 1])


def test_pairwise_matrices(mixed, table):
    assert table(mixed, "wins_nodes")[1] == {"Rule": "b", "a": "1/1/1/1/1", "b": ""}
    assert table(mixed, "ratios_nodes")[1]["a"] == "0.75 (3)"
    assert table(mixed, "ratios_time")[0]["b"] == "1.30 (3)"


def test_the_win_matrix_reads_row_against_column(results, table):
    frame = results({"a": [10, 10, 10, 10, "timeout"], "b": [5, 9, 10.2, 9.8, 1]})
    rows = table(analyse(frame, RULES, time_limit=60), "wins_time")
    assert (rows[1]["a"], rows[0]["b"]) == ("1/2/2/0/0", "0/0/2/2/1")


def test_affected_ratios(mixed, table):
    (row,) = table(mixed, "affected")
    assert (row["Affected"], row["Net solved"], row["Net dual"], row["Net primal"]) == (2, 0, 1, 0)
    assert row["Affected (%)"] == approx(200 / 3)
    assert row["Time ratio"] == approx(5 / 7)
    assert row["Nodes ratio"] == approx((2250**0.5 - 10) / (4000**0.5 - 10))


def test_bounds_are_compared_in_the_direction_of_the_objective(results, table):
    a, b = timeout(1, dual_bound=120.0, objective=np.nan), timeout(1, dual_bound=130.0)
    frame = results({"a": [a], "b": [b]}).assign(sense="maximize")
    (row,) = table(analyse(frame, RULES, time_limit=60), "affected")
    assert (row["Net dual"], row["Net primal"]) == (-1, 1)


def test_gaps_are_averaged_over_the_same_trials_for_every_rule(results, table):
    a = [timeout(1, gap=0.2, primal_dual_integral=10), timeout(1, gap=3.0, primal_dual_integral=30), 1]
    frame = results({"a": a, "b": [timeout(1, gap=0.4), timeout(1, gap=np.nan), 1]})
    rows = table(analyse(frame, RULES, time_limit=60), "unsolved")
    found = [(row["Mean gap (%)"], row["Infinite gap"], row["Mean primal-dual integral"]) for row in rows]
    assert found == [(20, 0, 20), (40, 1, 5)]


def test_instance_table(mixed, table):
    rows = [list(row.values()) for row in table(mixed, "instances")]
    assert rows[3] == ["i003", "> 990", "> 63.0", 390, 31]
    assert rows[-1] == ["Total (6)", "> 1,330", "> 151", "> 560", "> 168"]


def test_best_single_and_virtual_best(results, table):
    frame = results({"a": [1, 5, 9, 9], "b": [4, 4, 2, 2], "c": [3.5, 3.5, 1, 1]}, seeds=2)
    analysis = analyse(frame, [*RULES, "c"], time_limit=60, portfolio=RULES)
    assert {row["Choice"]: row["Mean time (s)"] for row in table(analysis, "portfolio")} == {
        "best single: b": 3,
        "virtual best": 2.5,
        "outside the portfolio: c": 2.25,
        "virtual best of all rules": 2,
    }
    assert [row["Rank"] for row in table(analysis, "means")] == [2, 2.5, 1.5]


def test_p_values_are_by_instance_and_holm_corrected(results):
    times = np.arange(10.0, 17).repeat(3)
    frame = results({"a": times, "b": times - 5, "c": times + 1}, seeds=3)
    summary = analyse(frame, [*RULES, "c"], time_limit=60).summary
    assert [figures["p_value"] for figures in summary.values()] == [None, 2 * 2 / 2**7, 2 * 2 / 2**7]


def test_neither_repeated_seeds_nor_row_order_change_the_inference(results):
    a, b = np.random.default_rng(4).lognormal(2, 0.5, (2, 15))
    once = analyse(results({"a": a, "b": b}), RULES, time_limit=None).summary["b"]
    repeated = results({"a": a.repeat(4), "b": b.repeat(4)}, seeds=4).sample(frac=1, random_state=5)
    again = analyse(repeated, RULES, time_limit=None).summary["b"]
    for name in ("time_ratio", "time_ratio_low", "time_ratio_high", "p_value"):
        assert again[name] == approx(once[name])


@pytest.mark.parametrize("time_limit", [60, None])
@pytest.mark.parametrize("status", ["crashed", "error", "hung"])
def test_a_failure_never_improves_a_figure(results, status, time_limit):
    a, b = [trial(5, 100), trial(9, 300)], [trial(4, 80), trial(7, 200)]
    sound = analyse(results({"a": a, "b": b}), RULES, time_limit=time_limit).summary["b"]
    frame = results({"a": a, "b": ["crash", b[1]]}).replace("crashed", status)
    failed = analyse(frame, RULES, time_limit=time_limit).summary["b"]
    assert (failed["solved"], failed["failed"]) == (1, 1)
    assert failed["time_mean"] == ((time_limit or 9) + 7) / 2
    assert [name for name in sound if name.endswith(("sgm", "mean")) and failed[name] < sound[name]] == []


@pytest.mark.parametrize(("time_limit", "charged"), [(60, 60), (None, 9)])
def test_running_out_of_memory_early_is_not_fast(results, time_limit, charged):
    frame = results({"a": [9], "b": [trial(1, 5, status="memlimit")]})
    assert analyse(frame, RULES, time_limit=time_limit).summary["b"]["time_mean"] == charged


def test_exclusions_are_counted(results, table):
    a = [trial(1, 3), trial(50, 500), trial(4, 3), trial(4, 3)]
    b = [trial(1, 9), trial(1, 100, cpu="cpu B"), trial(2, 10), timeout(3)]
    analysis = analyse(
        results({"a": a, "b": b}), RULES, time_limit=60, min_nodes=10, excluded={"x": "broken"}
    )
    assert [row["Instance"] for row in table(analysis, "excluded")] == ["i000", "x"]
    assert [row["Count"] for row in table(analysis, "accounting")] == [3, 1, 1, 1, 1, 0]
    assert analysis.summary["a"]["time_mean"] == 4
    assert analysis.summary["a"]["nodes_mean"] == approx(506 / 3)
    assert len(analysis.frame) == 8


@pytest.mark.parametrize("trials", [[0, 0], ["timeout"], ["crash"], [trial(1, 0)]])
def test_the_summary_is_fit_for_json_and_mlflow(results, trials):
    summary = analyse(results({"a": trials, "b": trials}), RULES, time_limit=None, min_nodes=1).summary
    assert json.loads(json.dumps(summary, allow_nan=False)) == summary
    assert summary["a"].keys() == summary["b"].keys()
    assert all(re.fullmatch(r"\w+", name) for name in summary["a"])


@pytest.mark.parametrize(
    ("a", "b", "words"),
    [
        ([8] * 8, [4] * 8, "is faster: it takes 0.50 of the time of a, 95% interval 0.50–0.50, on 8 unseen"),
        ([4] * 8, [8] * 8, "significant loss: it takes 2.00 times the time of a"),
        ([4, 8] * 4, [8, 4] * 4, "no significant difference"),
        ([8] * 30, [7.5] * 27 + [50] * 3, "; p is below 0.05, but the interval includes 1."),
        ([8] * 40, [8.1] * 24 + [2] * 16, "; the interval excludes 1, but p is not below 0.05."),
        ([8] * 90, [8.1] * 75 + [2] * 15, "; the ranks of the instances and their mean point opposite ways."),
        ([8] * 5, [4] * 5, "too few instances"),
        ([8] * 8, [4] * 7 + ["timeout"], "solves fewer trials, 7 against 8"),
        (["timeout"] * 8, ["timeout"] * 8, "neither b nor a solved any"),
        ([8] * 8, [4] * 7 + [{"objective": 101.0}], "wrong answers on 1 instance (i007"),
    ],
)
def test_verdict(results, a, b, words):
    assert words in analyse(results({"a": a, "b": b}), RULES, time_limit=60).verdict("b", unseen=True)


@pytest.mark.parametrize(
    ("damage", "words"),
    [
        (lambda frame: frame.iloc[1:], "lack the trial of a on i000 with seed 0"),
        (lambda frame: pd.concat([frame, frame.iloc[:1]]), "repeat the trial of a on i000"),
        (lambda frame: frame.iloc[:2], "no trial of b"),
        (lambda frame: frame.drop(columns="nodes"), "lack the columns nodes"),
    ],
)
def test_an_incomplete_grid_is_refused(results, damage, words):
    with pytest.raises(InputError, match=words):
        analyse(damage(results({"a": [1, 2], "b": [1, 2]})), RULES, time_limit=60)
