"""Our own pruning and solutions, on models at the edge of SCIP's tolerances."""

import itertools

import numpy as np
import pytest
from pyscipopt import quicksum

from branchlab_rules import attach, load_rule
from branchlab_rules.attachment import install
from branchlab_rules.debugging import debug_solution
from rule_models import FIRST_SEED, bare, knapsack, quiet_model, tree
from rule_watching import Watch

WHOLE_SUBTREES = {"size": 1e6, "head_start": 1e6, "share": 1e6, "patience": 1e9, "dive": 0}
SEARCHES = {"kind": "deep", "probing": {"candidates": 0}, "subtrees": WHOLE_SUBTREES}
PROBES = {"kind": "deep", "probing": {"share": 1e6}, "subtrees": {"size": 0}}
ITEMS = 12
CHOICES = np.array(list(itertools.product((0, 1), repeat=ITEMS)))


@pytest.fixture
def searching_anyway(monkeypatch):
    """As on rounded fractions that go unnoticed."""
    monkeypatch.setattr("branchlab_rules.kinds.deep.has_rounded_fractions", lambda model: False)


def dot(coefficients, variables):
    return quicksum(float(a) * x for a, x in zip(coefficients, variables, strict=True))


def blend(seed):
    """Two recipes in rounded fractions, which no choice meets exactly; and the best that SCIP accepts."""
    random, model = np.random.default_rng(FIRST_SEED + seed), bare(quiet_model())
    parts, profits = random.integers(1, 7, (2, ITEMS)), random.integers(10, 99, ITEMS)
    shares, targets = np.round(parts / 291, 7), np.round(parts @ random.integers(0, 2, ITEMS) / 291, 7)
    x = [model.addVar(f"x{j}", "B", obj=-int(profit)) for j, profit in enumerate(profits)]
    for row, target in zip(shares, targets, strict=True):
        model.addCons(dot(row, x) == target)
    accepted = CHOICES[np.all(np.abs(CHOICES @ shares.T - targets) < 9e-7, axis=1)]
    return model, {f"x{j}": value for j, value in enumerate(accepted[np.argmax(accepted @ profits)])}


@pytest.mark.parametrize("rule", [SEARCHES, PROBES, "quick-strong"], ids=["searches", "probes", "quick"])
@pytest.mark.usefixtures("searching_anyway")
def test_a_point_within_the_tolerance_of_rounded_rows_is_not_cut_off(rule):
    checked = unproven = 0
    for seed in range(20):
        model, best = blend(seed)
        plugin = install(model, load_rule(rule))
        watch = debug_solution(model, best)
        model.optimize()
        assert watch.first_cut is None, seed
        checked, unproven = checked + watch.checked, unproven + plugin.node.unproven_solves
    assert checked > 50 and unproven


def test_beside_rounded_fractions_a_deep_rule_builds_scips_own_tree():
    for seed in range(5):
        plain, model = blend(seed)[0], blend(seed)[0]
        attach(model, SEARCHES)
        assert tree(model) == tree(plain), seed


@pytest.mark.parametrize("rule", [SEARCHES, PROBES], ids=["searches", "probes"])
def test_a_limit_just_beyond_the_optimum_is_met_beside_a_huge_constant(rule):
    """SCIP's own objective is near 5e9, as it is once presolving has substituted a penalised slack."""
    for number in range(4):
        plain, model = knapsack(number, items=14), knapsack(number, items=14)
        plain.optimize()
        model.addVar(lb=50_000, ub=50_001, obj=-1e5)
        model.addObjoffset(5e9)
        model.setObjlimit(plain.getObjVal() - 1e-3)
        attach(model, rule)
        model.optimize()
        assert model.getStatus() == "optimal", number
        assert model.getObjVal() == pytest.approx(plain.getObjVal(), abs=1e-4), number


def savings_of_offers(seed):
    """What each of the search's solutions saves in penalties, by falling short of its row."""
    random, model = np.random.default_rng(FIRST_SEED + seed), bare(quiet_model())
    yields = np.floor(1e7 * random.integers(1, 20, ITEMS) / 3) / 1e7
    x = [model.addVar(vtype="B", obj=cost) for cost in yields * random.uniform(1, 1.2, ITEMS)]
    shortage, counts, savings = model.addVar(obj=1e6), [], []
    model.addCons(dot(yields, x) + shortage >= 17)

    def note_incumbent(_):
        if model.getNSols() > counts[-1]:
            best = model.getBestSol()
            savings.append(1e6 * (17 - yields @ [best[item] for item in x] - best[shortage]))

    Watch(model, SEARCHES).solve(lambda _: counts.append(model.getNSols()), note_incumbent)
    return savings


@pytest.mark.usefixtures("searching_anyway")
def test_no_offered_solution_saves_a_penalty_by_violating_a_row():
    savings = [saving for seed in range(6) for saving in savings_of_offers(seed)]
    assert savings and max(savings) < 1e-4


@pytest.mark.parametrize("most", [None, 1e9, 1e4])
def test_a_search_does_not_chase_integers_with_wide_domains(most):
    """Over and under can rise together for ever, with one of them fractional at each step."""
    for seed in range(4):
        random, model = np.random.default_rng(FIRST_SEED + seed), bare(quiet_model())
        sizes, costs = random.integers(1, 70, (2, ITEMS)), random.integers(1, 99, ITEMS)
        x = [model.addVar(vtype="B", obj=int(cost)) for cost in costs]
        targets = sizes @ random.integers(0, 2, ITEMS)
        for row, target in zip(sizes, targets, strict=True):
            over, under = (model.addVar(vtype="I", ub=most, obj=1e5) for _ in range(2))
            model.addCons(dot(row / 10, x) + under - over == target / 10)
        plugin = install(
            model,
            load_rule(SEARCHES | {"subtrees": {"size": 20, "head_start": 20, "dive": 20, "share": 1e6}}),
        )
        model.setParam("limits/totalnodes", 300)
        model.optimize()
        misses = np.abs(CHOICES @ sizes.T - targets)
        values = CHOICES @ costs + 1e4 * misses.sum(axis=1)
        assert model.getObjVal() == pytest.approx(values[np.all(misses % 10 == 0, axis=1)].min()), seed
        assert model.getStatus() == "optimal" and plugin.node.subtree_nodes < 10_000, seed


@pytest.mark.parametrize("rule", [PROBES, "quick-strong"], ids=["probes", "quick"])
def test_fixings_at_one_node_come_to_an_end(rule):
    """Each fixing leaves one of the two fractional, one step further on."""
    model = bare(quiet_model(), propagate=False)
    x, y = (model.addVar(vtype="I", ub=None, obj=1) for _ in range(2))
    model.addCons(2 * x - 2 * y == 1)
    model.addCons(model.addVar(vtype="B", obj=-1) <= 0.5 + 1e-6 * x)  # A choice is probed only among several.
    Watch(model, rule).solve(after=lambda w: w.calls > 500 and model.interruptSolve(), nodes=2)
    assert model.getStatus() == "totalnodelimit"
