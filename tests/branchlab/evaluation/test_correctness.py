import math

import pytest

from branchlab.evaluation.correctness import faults_of_one_rule, find_wrong_answers


def optimal(value):
    return {"objective": value, "dual_bound": value}


def stopped(objective, dual_bound, status="timelimit"):
    return {"status": status, "objective": objective, "dual_bound": dual_bound}


def without_optimum(status):
    return stopped(math.nan, math.nan, status)


def accused(results, a, b, known, sign):
    frame = results({"a": [a], "b": [b]}).assign(sense="minimize" if sign > 0 else "maximize")
    frame[["objective", "dual_bound"]] *= sign
    references = {"i000": (known[0], known[1] and sign * known[1])} if known else {}
    return "".join(rule for wrong in find_wrong_answers(frame, references) for rule in wrong.rules)


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(
    ("a", "b", "known", "expected"),
    [
        (optimal(100), optimal(100.0005), ("opt", 100.0002), ""),
        (optimal(0), optimal(3e-6), None, ""),
        (optimal(100), optimal(100.01), None, "ab"),
        (optimal(100), optimal(101), ("opt", 100), "b"),
        (optimal(100), optimal(100), ("opt", 101), "ab"),
        (optimal(100), optimal(100), ("best", 105), ""),
        (optimal(100), stopped(120, 90), ("best", 95), "a"),
        (optimal(100), optimal(100), ("unknown", None), ""),
        (optimal(100), stopped(101, 99.5, "gaplimit"), None, ""),
        (stopped(110, 105), stopped(100, 90), None, "ab"),
        (optimal(100), stopped(99, 90), None, "ab"),
        (optimal(100), "crash", ("opt", 100), ""),
        (optimal(100), optimal(90) | {"solution_valid": False}, None, "b"),
        (stopped(100, 90), without_optimum("infeasible"), None, "ab"),
        (stopped(math.nan, 90), without_optimum("infeasible"), ("inf", None), ""),
        (optimal(100), without_optimum("infeasible"), ("inf", None), "a"),
        (optimal(100), without_optimum("infeasible"), ("best", 100), "b"),
        (optimal(100), without_optimum("inforunbd"), None, "ab"),
        (optimal(100), without_optimum("unbounded"), ("unbounded", None), "a"),
        (without_optimum("infeasible"), without_optimum("unbounded"), None, "ab"),
        (without_optimum("inforunbd"), without_optimum("unbounded"), None, ""),
    ],
)
def test_who_is_named(results, a, b, known, expected, sign):
    assert accused(results, a, b, known, sign) == expected


@pytest.mark.parametrize(
    ("a", "b", "known", "is_alone"),
    [
        (optimal(101), optimal(100), {}, True),
        (without_optimum("infeasible"), optimal(100), {}, True),
        (optimal(99) | {"solution_valid": False}, optimal(100), {}, True),
        (optimal(100), optimal(101), {}, False),
        (optimal(100), optimal(99) | {"solution_valid": False}, {}, False),
        (optimal(100), without_optimum("unbounded"), {}, False),
        (without_optimum("unbounded"), optimal(100), {}, False),
        (without_optimum("infeasible"), without_optimum("unbounded"), {}, False),
        (optimal(102), optimal(101), {"i000": ("opt", 100)}, False),
    ],
)
def test_a_checked_solution_shows_who_alone_is_wrong(results, a, b, known, is_alone):
    faults = faults_of_one_rule(results({"a": [a, 1], "b": [b, 1]}), known, "a")
    assert [fault.instance for fault in faults] == ["i000"] * is_alone


def test_the_seeds_of_one_rule_must_agree(results):
    (wrong,) = find_wrong_answers(results({"a": [optimal(7), optimal(8)]}, seeds=2), {})
    assert (wrong.instance, wrong.rules) == ("i000", ("a",))
    assert wrong.message == "a reports the optimum 7; a reports the optimum 8"
