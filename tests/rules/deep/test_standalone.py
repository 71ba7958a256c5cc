"""The dual simplex on seeded random LPs, held to HiGHS."""

from typing import NamedTuple

import numpy as np
import pytest
from scipy import optimize

from branchlab_rules.deep.dual_simplex import Status
from branchlab_rules.deep.standalone import StandaloneSimplex
from branchlab_rules.scip.api import DOWN, UP

SHAPES = ("plain", "degenerate", "unbounded columns", "badly scaled", "often infeasible")
every_shape = pytest.mark.parametrize("shape", SHAPES)


class Lp(NamedTuple):
    costs: np.ndarray
    matrix: np.ndarray
    sides: np.ndarray
    bounds: np.ndarray
    integers: np.ndarray


def random_lp(shape, seed):
    """With ≤, ≥, = and ranged rows around a point whose integers are whole."""
    random = np.random.default_rng([SHAPES.index(shape), seed])
    rows, columns = random.integers(4, 25), random.integers(10, 40)
    matrix = random.integers(-9, 10, (rows, columns)) * (random.random((rows, columns)) < 0.4) * 1.0
    bounds = np.array([random.integers(-2, 1, columns), random.integers(1, 5, columns)], float)
    costs, integers = random.normal(0, 10, columns), np.arange(columns) % 3 == 0
    activities, kinds = matrix @ random.integers(bounds[0], bounds[1] + 1), np.arange(rows) % 4
    sides = activities + random.integers(0, 4, (2, rows)) * [[-1], [1]] * (kinds != 2)
    sides[0, kinds == 0], sides[1, kinds == 1] = -np.inf, np.inf
    if shape == "degenerate":
        costs = np.sign(costs) * (random.random(columns) < 0.5)
    elif shape == "unbounded columns":
        bounds[1, costs > 0], bounds[0, costs < 0] = np.inf, -np.inf
    elif shape == "badly scaled":
        by_row, by_column = 10.0 ** random.integers(-1, 5, rows), 10.0 ** random.integers(0, 4, columns)
        by_column[integers] = 1
        matrix, sides = by_row[:, None] * matrix / by_column, sides * by_row
        costs, bounds = costs / by_column, bounds * by_column
    elif shape == "often infeasible":
        sides += random.integers(-25, 26, rows)
    return Lp(costs, matrix, sides, bounds, integers)


def optimum(lp, whole=False):
    """Infinite if there is none."""
    inequalities, limits = np.r_[lp.matrix, -lp.matrix], np.r_[lp.sides[1], -lp.sides[0]]
    finite = np.isfinite(limits)
    settings = {"bounds": lp.bounds.T, "integrality": lp.integers * whole, "options": {"mip_rel_gap": 0}}
    result = optimize.linprog(lp.costs, inequalities[finite], limits[finite], **settings)
    assert result.status in (0, 2)
    return result.fun if result.success else np.inf


def assert_feasible(lp, x):
    slack = 2e-6 * np.maximum(np.abs(lp.matrix * np.maximum(np.abs(x), 1)).max(axis=1), 1)
    assert np.all(lp.sides[0] - slack <= lp.matrix @ x) and np.all(lp.matrix @ x <= lp.sides[1] + slack)
    assert x == pytest.approx(np.clip(x, *lp.bounds), abs=1e-5)


@every_shape
def test_it_finds_the_optimum_or_proves_that_there_is_none(shape):
    statuses = set()
    for seed in range(30):
        lp = random_lp(shape, seed)
        simplex, best = StandaloneSimplex(*lp), optimum(lp)
        statuses.add(status := simplex.solve())
        assert status == (Status.OPTIMAL if best < np.inf else Status.INFEASIBLE), seed
        if status == Status.OPTIMAL:
            assert_feasible(lp, simplex.solution)
            assert lp.costs @ simplex.solution == pytest.approx(best, abs=1e-4), seed
            assert best - 0.01 <= simplex.proven_bound <= best + 1e-8, seed
    assert len(statuses) == 1 + (shape == "often infeasible")


@every_shape
def test_it_closes_an_lp_below_its_optimum_and_never_above(shape):
    for seed in range(15):
        lp = random_lp(shape, seed)
        if (best := optimum(lp)) < np.inf:
            assert StandaloneSimplex(*lp).solve(cutoff=best - 0.1) == Status.BEYOND_CUTOFF, seed
            assert StandaloneSimplex(*lp).solve(cutoff=best + 1e-6) == Status.OPTIMAL, seed


@pytest.mark.parametrize("shape", SHAPES[:4])
def test_a_dive_stays_between_the_lp_and_the_integer_optimum(shape):
    """Propagation may lift a child above its LP, but not above its best integer point."""
    children = 0
    for seed in range(5):
        lp = random_lp(shape, seed)
        simplex = StandaloneSimplex(*lp)
        status = simplex.solve()
        for side in (DOWN, UP, DOWN):
            fractions = np.abs(simplex.solution - np.round(simplex.solution)) * lp.integers
            if status != Status.OPTIMAL or fractions.max() < 1e-4:
                break
            column = fractions.argmax()
            lp.bounds[1 - side, column] = bound = np.floor(simplex.solution[column]) + side
            status, children = simplex.branch(column, side, bound), children + 1
            assert status in (Status.OPTIMAL, Status.INFEASIBLE), seed
            proven = simplex.proven_bound if status == Status.OPTIMAL else np.inf
            assert optimum(lp) - 0.01 <= proven <= optimum(lp, whole=True) + 1e-6, seed
    assert children >= 5


@pytest.mark.parametrize("cutoff", [np.inf, 100.0])
@pytest.mark.parametrize(("miss", "is_closed"), [(5e-7, False), (1e-4, True)])
def test_an_lp_is_closed_only_if_scip_would_accept_none_of_its_points(miss, is_closed, cutoff):
    """The row's small entries make a miss within SCIP's tolerance look large once it is scaled."""
    sides, bounds = np.array([[0.003 + miss], [np.inf]]), np.array([[0.0, 0.0], [1.0, 1.0]])
    simplex = StandaloneSimplex(np.ones(2), np.array([[0.001, 0.002]]), sides, bounds, np.ones(2))
    closings = (Status.INFEASIBLE, Status.BEYOND_CUTOFF)
    assert simplex.solve(cutoff) in (closings if is_closed else [Status.UNPROVEN])


def test_a_column_without_the_bound_that_its_cost_prefers_is_refused():
    lp = random_lp("plain", 0)
    lp.bounds[0, lp.costs.argmax()] = -np.inf
    with pytest.raises(ValueError, match="the bound that its cost prefers"):
        StandaloneSimplex(*lp)
