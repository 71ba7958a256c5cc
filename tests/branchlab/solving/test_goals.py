from dataclasses import replace

import pytest

from branchlab.reading import KnownValue
from branchlab.solving.goals import best_objective, primal_integral
from branchlab.solving.trial import Result, pack
from planted_times import MODELS

FOUND = Result("optimal", objective=100.0, seconds=10.0, incumbents=pack([(1, 200), (3, 125), (7, 100)]))


@pytest.mark.parametrize(
    ("result", "best", "integral"),
    [
        (FOUND, 100.0, 1 * 1 + 2 * 0.5 + 4 * 0.2),
        (replace(FOUND, status="nodelimit"), 80.0, 1 * 1 + 2 * 0.6 + 4 * 0.36 + 13 * 0.2),
        (replace(FOUND, incumbents=pack([(2, 50), (5, -100)])), -100.0, 5.0),
        (replace(FOUND, incumbents=pack([(4, 0)])), 0.0, 4.0),
        (Result("timelimit", seconds=20.1), 100.0, 20.0),
        (Result("infeasible", seconds=3.0), None, 3.0),
    ],
    ids=["solved", "stopped early", "other sign", "zero", "no solution", "infeasible"],
)
def test_the_primal_integral(result, best, integral):
    assert primal_integral(result, best, time_limit=20.0) == pytest.approx(integral)


def test_the_best_objective_follows_the_sense_and_ignores_invalid_solutions():
    results = [replace(FOUND, sense="maximize", objective=value) for value in (3.0, 5.0)]
    results.append(replace(results[0], objective=9.0, solution_valid=False))
    assert best_objective(MODELS[0], results) == 5.0
    assert best_objective(replace(MODELS[0], known=KnownValue("best", 6.0)), results) == 6.0
