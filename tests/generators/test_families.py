from collections import Counter
from itertools import combinations

import numpy as np
import pytest

from branchlab_generators import SETS, recipe
from branchlab_generators.randomness import model_stream


def build(name, seed=0, **overrides):
    return recipe(name, seed, overrides).build()


def classes(problem):
    """For each name prefix, whether its variables are integer, with their number."""
    return Counter(zip((name.split("_")[0] for name in problem.names), problem.integer.tolist(), strict=True))


@pytest.mark.parametrize("name", ["mkp-set1", "mkp-set2", "mkp-set3", "mkp-set4", "mkp-set5"])
@pytest.mark.parametrize("seed", range(3))
def test_knapsacks_follow_equation_19(name, seed):
    parameters = dict(recipe(name, seed).parameters)
    n, m, a_max, rho = (parameters[key] for key in ("items", "resources", "max_weight", "profit_noise"))
    percent = round(100 * parameters["tightness"])
    random = model_stream("mkp", 0, seed)
    a = [[random.randint(a_max + 1) for _ in range(n)] for _ in range(m)]
    c = [sum(row[j] for row in a) / m + rho * random.random_sample() * a_max for j in range(n)]

    problem = build(name, seed)
    assert problem.matrix.toarray().tolist() == a
    assert problem.row_upper.tolist() == [percent * sum(row) // 100 for row in a]
    assert problem.objective == pytest.approx(c, abs=1e-6)
    assert problem.sense == "maximize" and problem.integer.all()
    assert set(problem.upper) == {np.inf if name == "mkp-set3" else 1}


def test_knapsack_capacities_are_not_hurt_by_floating_point():
    problem = build("mkp-set1", items=20, resources=200, tightness=0.7)
    assert set(problem.row_upper[problem.matrix.sum(axis=1) == 90]) == {63}


def test_weightless_general_integer_items_are_bounded():
    problem = build("mkp-set3", resources=1, max_weight=1)
    weightless = problem.matrix.toarray()[0] == 0
    assert set(problem.upper[weightless]) == {1}


@pytest.mark.parametrize(("rows", "columns", "density"), [(500, 1000, 0.05), (50, 20, 0.05), (7, 7, 1)])
def test_set_cover_has_its_density_and_nothing_empty(rows, columns, density):
    problem = build("setcover-easy", rows=rows, columns=columns, density=density)
    covers = problem.matrix.toarray()
    assert covers.shape == (rows, columns) and covers.max() == 1
    assert covers.sum() == round(rows * columns * density)
    assert covers.any(axis=0).all() and covers.any(axis=1).all()
    assert set(problem.objective) <= set(range(1, 101)) and set(problem.row_lower) == {1}


def test_a_bidder_wins_at_most_one_of_its_distinct_equal_sized_bundles():
    problem = build("cauctions-easy")
    items, bidders = np.split(problem.matrix.toarray(), [100])
    assert classes(problem) == {("accept", True): 500} and problem.objective.min() > 0
    assert set(bidders.sum(axis=1)) == {2, 3, 4, 5, 6} and bidders.sum(axis=0).max() == 1
    for bids in map(np.flatnonzero, bidders):
        bundles, prices = items.T[bids], problem.objective[bids]
        assert len(np.unique(bundles, axis=0)) == len(bids) and len(set(bundles.sum(axis=1))) == 1
        assert (bundles @ bundles[0]).min() >= 1
        assert prices.max() <= 1.5 * prices[0] and (np.diff(prices[1:]) <= 0).all()


def test_auction_prices_are_superadditive_and_bundle_sizes_geometric():
    problem = build(
        "cauctions-easy", bids=2000, min_value=10, max_value=10, value_deviation=0, max_substitutes=0
    )
    sizes = problem.matrix.sum(axis=0)
    assert problem.objective == pytest.approx(10 * sizes + sizes**1.2, abs=1e-4)
    assert sizes.mean() == pytest.approx(1 / (1 - 0.7), rel=0.06)


def test_facility_location_follows_its_scheme():
    problem = build("facilities-easy", customers=30, facilities=20)
    matrix = problem.matrix.toarray()
    demands, capacities = matrix[30, 20::20], matrix[50, :20]
    assert classes(problem) == {("open", True): 20, ("assign", False): 600}
    assert set(demands) <= set(range(5, 36))
    assert 0 <= 5 * demands.sum() - capacities.sum() < 20
    assert (matrix[30:50, :20] == -np.diag(capacities)).all()
    assert (problem.objective[20:].reshape(30, 20) <= 10 * 2**0.5 * demands[:, None]).all()
    links = [[problem.names[column] for column in np.flatnonzero(row)] for row in matrix[51:]]
    assert links == [[f"open_{site}", f"assign_{home}_{site}"] for home in range(30) for site in range(20)]


def test_independent_set_cliques_hold_each_edge_of_a_scale_free_graph_once():
    cliques = [np.flatnonzero(row).tolist() for row in build("indset-easy").matrix.toarray()]
    edges = [edge for clique in cliques for edge in combinations(clique, 2)]
    assert len(edges) == len(set(edges))
    assert Counter(newer for _, newer in edges) == dict.fromkeys(range(4, 500), 4)
    assert max(map(len, cliques)) > 2
    assert np.bincount(np.ravel(edges)).max() > 45  # uniform attachment gives about 30


def test_assignment_costs_fall_with_weight():
    problem = build("gap-small", agents=4, jobs=30)
    jobs, agents = np.split(problem.matrix.toarray(), [30])
    assert (jobs == np.tile(np.eye(30), 4)).all()
    assert set(problem.objective + agents.sum(axis=0)) <= set(range(101, 122))
    assert (problem.row_upper[30:] == agents.sum(axis=1) // 5).all()


def test_lot_sizing_carries_stock_forward_within_a_product():
    problem = build("lotsizing-small", products=2, periods=2)
    balances = [
        {name: value for name, value in zip(problem.names, row, strict=True) if value}
        for row in problem.matrix.toarray()[2:4]
    ]
    assert balances == [{"make_1_0": 1, "stock_1_0": -1}, {"make_1_1": 1, "stock_1_0": 1, "stock_1_1": -1}]
    assert classes(problem) == {
        ("setup", True): 4,
        ("make", False): 4,
        ("stock", False): 4,
        ("overtime", False): 2,
    }


def test_network_has_distinct_arcs_and_one_origin_and_destination_a_commodity():
    problem = build("fcnf-small", nodes=5, arcs=20, commodities=3)
    incidence = problem.matrix.toarray()[:5, 20:40]
    arcs = set(zip(incidence.argmax(axis=0), incidence.argmin(axis=0), strict=True))
    assert arcs == {(tail, head) for tail in range(5) for head in range(5) if tail != head}
    supplies = problem.row_upper[:15].reshape(3, 5)
    assert (supplies.sum(axis=1) == 0).all() and (np.count_nonzero(supplies, axis=1) == 2).all()


@pytest.mark.parametrize("name", ["mkp-train", "mkp-set3", *(name for name in SETS if "small" in name)])
@pytest.mark.parametrize("seed", range(2))
def test_small_instances_are_feasible(read_with_scip, name, seed):
    model = read_with_scip(build(name, seed))
    model.setParams({"limits/solutions": 1, "separating/maxroundsroot": 0})
    model.optimize()
    assert model.getNSols() > 0


@pytest.mark.parametrize(
    ("name", "overrides"),
    [
        ("mkp-set3", {"items": 1, "resources": 1, "tightness": 0}),
        ("setcover-small", {"rows": 1, "columns": 1, "density": 1}),
        ("cauctions-small", {"items": 1, "bids": 3}),
        ("cauctions-small", {"items": 4, "bids": 5, "add_item_probability": 1}),
        ("facilities-small", {"customers": 2, "facilities": 9, "capacity_ratio": 1}),
        ("indset-small", {"nodes": 2, "affinity": 1}),
        ("gap-small", {"jobs": 5, "tightness": 0}),
        ("lotsizing-small", {"periods": 1, "capacity_ratio": 0}),
        ("fcnf-small", {"nodes": 2, "arcs": 2, "max_capacity": 1}),
    ],
)
def test_extreme_parameters_still_have_an_optimum(read_with_scip, name, overrides):
    model = read_with_scip(build(name, **overrides))
    model.optimize()
    assert model.getStatus() == "optimal"
