"""The benchmark on awkward models tells right from wrong, and outlives its solvers."""

import os
import signal
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest
from scipy.optimize import Bounds, LinearConstraint, milp

from awkward import contenders, rates
from awkward.judging import CONTROL, PLAIN
from awkward.referees import FALSE_INFEASIBLE, LEAK, LOST, Referee
from awkward.solving import CRASH, ERROR, HANG, Answer, Sandbox
from branchlab_generators import Problem

# Ship 5 units through a depot that costs 100 to open, or pay 30 a unit: flow, opened, bought.
DEPOT = Problem(
    [1, 100, 30],
    [[1, 0, 1], [1, -1e7, 0]],
    row_lower=[5, -np.inf],
    row_upper=[5, 0],
    upper=[np.inf, 1, np.inf],
    integer=[False, True, False],
)


def test_exact_completions_are_the_optima_of_highs():
    statuses = set()
    for random in map(np.random.default_rng, range(60)):
        matrix, costs = random.integers(-4, 5, (4, 6)), random.integers(-5, 6, 6)
        sides = random.integers(-9, 10, 4)
        left, right = sides - random.choice([0, 3, np.inf], 4), sides
        lower, upper = random.choice([-3, 0, 1], 6), random.choice([1, 4], 6)
        problem = Problem(costs, matrix, row_lower=left, row_upper=right, lower=lower, upper=upper)
        expected = milp(costs, bounds=Bounds(lower, upper), constraints=LinearConstraint(matrix, left, right))
        found = Referee(problem).completion(np.zeros(6))
        assert (found and float(found.objective)) == pytest.approx(expected.fun)
        statuses.add(expected.success)
    assert statuses == {True, False}


@pytest.mark.parametrize(
    ("answer", "fault"),
    [
        (Answer("optimal", 105.0, [5, 1, 0]), None),
        (Answer("optimal", 150.0, [0, 0, 5]), LOST),
        (Answer("optimal", 5.00005, [5, 5e-7, 0]), LEAK),
        (Answer("infeasible"), FALSE_INFEASIBLE),
    ],
)
def test_the_referee_names_each_fault(answer, fault):
    referee = Referee(DEPOT)
    best = referee.best([answer, Answer("optimal", 104.9, [4.9, 1, 0])])
    assert (best.objective, referee.fault(answer, best)) == (Fraction(105), fault)


def test_a_solution_within_scips_tolerance_is_no_fault_and_proves_none():
    referee = Referee(Problem([-1], [[0.6666667]], row_upper=2, integer=True))
    tolerated, exact = Answer("optimal", -3.0, [3]), Answer("optimal", -2.0, [2])
    best = referee.best([tolerated, exact])
    assert (best.objective, referee.fault(tolerated, best), referee.fault(exact, best)) == (-2, None, None)


def crash():
    os.kill(os.getpid(), signal.SIGKILL)


@pytest.mark.parametrize(
    ("solver", "status", "patience"), [(crash, CRASH, 60), (signal.pause, HANG, 0.1), (os.fstat, ERROR, 60)]
)
def test_a_failed_solve_is_an_answer_and_the_next_one_runs(solver, status, patience):
    sandbox = Sandbox()
    assert sandbox.solve(patience, solver).status == status
    assert sandbox.solve(60, Answer, "optimal").status == "optimal"
    sandbox.close()


def records(**disagreeing):
    """Of 100 models. Each solver disagrees on the seeds that it is given."""
    usual = {"status": "optimal", "fault": "", "branched": True}
    return pd.DataFrame(
        usual | {"seed": seed, "solver": name, "moves": [f"move of {name}"], "disagrees": seed in seeds}
        for name, seeds in {PLAIN: (), CONTROL: range(10), **disagreeing}.items()
        for seed in range(100)
    )


def test_only_an_excess_over_the_control_is_significant():
    tables = rates.rate_tables(records(worse=range(22), elsewhere=range(50, 62), better=()))
    assert rates.significantly_worse(*tables) == ["worse", "move of worse"]
    assert tables[0].loc["worse", "p"] == pytest.approx(0.5**12)


def test_a_pool_takes_one_solve_of_each_model():
    by_rule, _ = rates.rate_tables(records(**dict.fromkeys(contenders.TUNED, range(13))))
    assert by_rule.loc["pooled: tuned rules", ["models", "disagrees", "control"]].tolist() == [100, 13, 10]


def test_the_shipped_rules_and_the_single_moves_all_get_their_turn():
    seeds = range(3 * len(contenders.single_moves()))
    drawn = [contender for seed in seeds for contender in contenders.contenders_for(seed)]
    assert {contender.name for contender in drawn} >= set(contenders.SHIPPED)
    moves = {contender.moves[-1] for contender in drawn if contender.name == contenders.ONE_MOVE}
    assert moves >= {"no presolving", "branch by deep-strong", "search no subtrees (subtrees)"}
    assert any(contenders.NUMBERS in contender.moves for contender in drawn)
