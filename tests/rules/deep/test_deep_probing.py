"""Deep probing against HiGHS and NumPy: its gains, its factors, and that what it proves is true."""

from dataclasses import replace

import numpy as np
import pytest
from pyscipopt import SCIP_PARAMSETTING
from scipy import optimize, sparse

from branchlab_rules import RuleError, load_rule
from branchlab_rules.attachment import install
from branchlab_rules.deep.markowitz import MOST_NUCLEUS
from branchlab_rules.scip.hooks import Hook
from branchlab_rules.scip.library import function, scip_pointer
from branchlab_rules.scip.node import CUT_OFF
from branchlab_rules.scip.statistics import branching_statistics
from rule_models import (
    PROBED_MODELS,
    bare,
    knapsack,
    knapsack_problem,
    mixed,
    mixed_problem,
    quiet_model,
    to_model,
    tree,
)
from rule_watching import Watch, read_lp

EVERY_CANDIDATE = {"candidates": 1000, "lookahead": 1000, "fixings": 1000, "pivots": 1000, "share": 1e6}
NO_PROBES, NO_SUBTREES = {"candidates": 0}, {"size": 0}
WHOLE_SUBTREES = {"size": 1e6, "head_start": 1e6, "share": 1e6, "patience": 1e9, "dive": 0}
# So little that searches give up all the time, and leave their bounds.
SHORT_SUBTREES = {"size": 0.05, "head_start": 0.02, "root": 0, "share": 1e6, "patience": 1e9, "dive": 0}


def deep(probing=EVERY_CANDIDATE, subtrees=NO_SUBTREES, **choice):
    return {"kind": "deep", "probing": probing, "subtrees": subtrees, "choice": choice}


def solved(model, rule):
    plugin = install(model, load_rule(rule))
    model.optimize()
    return plugin


every_model = pytest.mark.parametrize("build", PROBED_MODELS.values(), ids=PROBED_MODELS)


def best_integer_gain(lp, lower, upper):
    """By HiGHS; infinite if there is no solution within these bounds."""
    rows = optimize.LinearConstraint(lp.matrix, lp.left, lp.right)
    settings = {"integrality": lp.types != "continuous", "options": {"mip_rel_gap": 0}}
    best = optimize.milp(lp.cost, constraints=rows, bounds=optimize.Bounds(lower, upper), **settings)
    return best.fun - lp.cost @ lp.x if best.success else np.inf


def watch_probes(model, rule, note, nodes):
    """Calls `note(lp, column, gains, proven, closed, gap)` for the first probes of each node."""
    before = {}

    def look(watch):
        before.update(lp=read_lp(watch.model), columns=watch.columns())

    def compare(watch):
        node = watch.node
        gap = watch.model.getCutoffbound() - node.objective
        for i in watch.probed()[:3]:
            proven = node.child_bounds[i] - node.objective
            note(
                before["lp"], before["columns"][i], node.gains[i].copy(), proven, node.infeasible[i] == 1, gap
            )

    Watch(model, rule).solve(before=look, after=compare, nodes=nodes)


@every_model
def test_gains_are_those_of_highs_or_raised_by_propagation(build):
    rows = []

    def note(lp, column, gains, proven, closed, gap):
        rows.extend(zip(np.minimum(gains, gap), proven, np.minimum(lp.child_gains(column), gap), strict=True))

    watch_probes(build(), deep(), note, nodes=6)
    gains, proven, truths = np.array(rows).T
    open_ = gains < 1e9
    tolerance = 1e-3 * (1 + truths[open_].max())
    assert np.all(gains[open_] >= truths[open_] - tolerance) and np.all(
        proven[open_] >= gains[open_] - tolerance
    )
    assert np.sum(np.abs(gains - truths) <= tolerance) >= max(4, len(rows) / 4)


@pytest.mark.parametrize("build", [mixed, knapsack])
@pytest.mark.parametrize("pivots", [0, 1000])
def test_no_solution_lies_below_a_proven_bound(build, pivots):
    checked = []

    def note(lp, column, gains, proven, closed, gap):
        for side in range(2):
            lower, upper = lp.lower.copy(), lp.upper.copy()
            (upper, lower)[side][column] = np.floor(lp.x[column]) + side
            checked.append(best_integer_gain(lp, lower, upper) - min(proven[side], 1e9))

    watch_probes(build(), deep(EVERY_CANDIDATE | {"pivots": pivots}), note, nodes=4)
    assert len(checked) >= 8 and min(checked) >= -1e-6


def dense(matrix, size, lines):
    count = matrix.starts[lines]
    parts = matrix.values[:count], matrix.indices[:count], matrix.starts[: lines + 1]
    return sparse.csc_array(parts, shape=(size, lines)).toarray()


@every_model
def test_the_factors_multiply_to_the_basis(build):
    def check(watch):
        simplex, rows = watch.state.simplex, watch.state.simplex.lp.rows
        factor, unit = simplex.factor, np.eye(rows)
        system = np.c_[dense(simplex.lp.by_column, rows, simplex.lp.columns), unit]
        basis = system[np.argsort(factor.ranks[:rows])][:, simplex.elimination.columns.order[:rows]]
        lower, upper = dense(factor.lower_columns, rows, rows), dense(factor.upper_columns, rows, rows)
        assert not np.triu(lower).any() and not np.tril(upper).any()
        assert (unit - lower) @ (unit - upper) / factor.reciprocals[:rows] == pytest.approx(basis, abs=1e-9)
        assert np.array_equal(dense(factor.upper_rows, rows, rows).T, upper)
        nuclei.append(simplex.elimination.nucleus.size)

    nuclei = []
    Watch(build(), deep()).solve(after=lambda watch: len(watch.probed()) and check(watch), nodes=4)
    assert max(nuclei) > 1


def optimum_by_highs(problem):
    sign = -1 if problem.sense == "maximize" else 1
    rows = optimize.LinearConstraint(problem.matrix, problem.row_lower, problem.row_upper)
    settings = {"integrality": problem.integer, "bounds": (problem.lower, problem.upper)}
    best = optimize.milp(sign * problem.objective, constraints=rows, **settings, options={"mip_rel_gap": 0})
    return sign * best.fun if best.success else None


def random_problem(number):
    """In turn: as it is, with unbounded variables, badly scaled, with ties, and perhaps infeasible."""
    problem = mixed_problem(number, binaries=9, integers=8, rows=9)
    scales = 10.0 ** np.random.default_rng(number).integers(-2, 5, 9)
    changes = [
        {},
        {"upper": np.where(problem.objective > 0, np.inf, problem.upper)},
        {
            "matrix": sparse.diags_array(scales) @ problem.matrix,
            **{side: scales * getattr(problem, side) for side in ("row_lower", "row_upper")},
        },
        {"objective": np.sign(problem.objective) * (np.arange(len(problem.objective)) % 2) / 3},
        {"row_lower": problem.row_lower + 2.5 * (problem.row_upper > problem.row_lower + 2.5)},
    ]
    return replace(problem, **changes[number % len(changes)])


@pytest.mark.parametrize(
    "rule",
    [deep(), deep(NO_PROBES, WHOLE_SUBTREES), deep(NO_PROBES, SHORT_SUBTREES), "deep-strong"],
    ids=["probes", "whole subtrees", "short subtrees", "both"],
)
def test_optima_of_random_models(rule):
    for number in range(15):
        problem = random_problem(number)
        model, optimum = bare(to_model(problem), propagate=number % 2), optimum_by_highs(problem)
        solved(model, rule)
        assert model.getStatus() == ("infeasible" if optimum is None else "optimal"), number
        assert optimum is None or model.getObjVal() == pytest.approx(optimum, abs=1e-5), number


@pytest.mark.parametrize("unit", [1, 0.37])
def test_a_large_objective_does_not_hide_a_slightly_better_solution(unit):
    for number in range(8):
        problem = knapsack_problem(number, items=16)
        problem = replace(problem, objective=unit * np.round(problem.objective / 10))
        model = bare(to_model(problem))
        model.addVar(vtype="I", lb=10**7, ub=10**7 + 1, obj=-10)
        solved(model, deep(subtrees=WHOLE_SUBTREES))
        assert model.getObjVal() + 1e8 == pytest.approx(optimum_by_highs(problem), abs=1e-4), number


def test_a_small_entry_beside_a_big_m_is_not_taken_for_noise():
    """Opening is free, if the unbounded count follows; its entry is 1e-8 once the row is scaled."""
    model = bare(quiet_model(), propagate=False)
    opened, count = model.addVar(vtype="B"), model.addVar(vtype="I", ub=None)
    reward, other = model.addVar(ub=1, obj=-1), model.addVar(vtype="B", obj=-0.5)
    model.addCons(1e8 * opened <= count)
    model.addCons(reward <= 2 * opened)
    model.addCons(other + opened <= 1.5)
    model.chgVarLb(count, 5e7)
    incumbent = model.createSol()
    for variable, value in ((other, 1), (count, 5e7)):
        incumbent[variable] = value
    model.addSol(incumbent)
    assert solved(model, deep(NO_PROBES, WHOLE_SUBTREES)).selector.simplex.pivots
    assert model.getObjVal() == pytest.approx(-1)


def test_a_looser_tolerance_gives_the_answer_of_plain_scip():
    model = knapsack(items=14)
    x = [model.addVar(vtype="I", ub=2) for _ in range(3)]
    model.addCons(0.3333 * (x[0] + x[1] + x[2]) == 1)  # Without the tolerance it has no solution.
    model.setParam("numerics/feastol", 1e-3)
    assert solved(model, deep(NO_PROBES, WHOLE_SUBTREES)).node.total
    assert model.getObjVal() == pytest.approx(optimum_by_highs(knapsack_problem(items=14)), rel=1e-3)


def test_an_endless_chain_of_fixings_ends():
    model = bare(quiet_model(), propagate=False)
    x, y = (model.addVar(vtype="I", ub=None, obj=1) for _ in range(2))
    model.addCons(2 * x - 2 * y == 1)
    rule = deep(NO_PROBES, {"size": 0.1, "root": 0, "share": 10, "dive": 0})
    watch = Watch(model, rule).solve(after=lambda _: model.interruptSolve())
    assert 30 < watch.node.subtree_nodes < 200


def test_one_search_can_find_the_optimum_and_close_the_root():
    model, outcomes = knapsack(), []
    watch = Watch(model, deep(NO_PROBES, WHOLE_SUBTREES)).solve(after=lambda w: outcomes.append(w.outcome))
    assert outcomes == [CUT_OFF] and watch.node.subtree_nodes > 50
    assert model.getObjVal() == pytest.approx(optimum_by_highs(knapsack_problem()))


def test_a_search_that_gives_up_leaves_scip_its_bounds():
    model = knapsack()
    plugin = solved(model, deep(NO_PROBES, SHORT_SUBTREES))
    assert plugin.node.subtree_nodes and model.getNNodes() > 3 and branching_statistics(model).reductions > 3
    assert model.getObjVal() == pytest.approx(optimum_by_highs(knapsack_problem()))


def test_a_wrong_simplex_costs_nodes_but_not_the_optimum():
    """A large perturbation makes it solve another LP, so only the proofs stand between it and SCIP."""
    problem = knapsack_problem(items=14)
    tiny = replace(problem, objective=problem.objective * 1e-6)  # Beside this, the perturbation is large.
    model = bare(to_model(tiny))
    model.setParams({"misc/scaleobj": False})
    assert solved(model, deep(subtrees=WHOLE_SUBTREES)).node.subtree_nodes
    assert 1e6 * model.getObjVal() == pytest.approx(optimum_by_highs(problem), abs=0.02)


def test_a_dive_deeper_than_the_stack_finds_a_solution_and_proves_nothing():
    model = bare(quiet_model())
    for number in range(40):  # Each odd cycle takes a branching of its own.
        x = [model.addVar(vtype="B", obj=-1 - 0.01 * k - 1e-4 * number) for k in range(3)]
        for k in range(3):
            model.addCons(x[k] + x[k - 1] <= 1)
    rule = deep(NO_PROBES, WHOLE_SUBTREES | {"size": 20, "head_start": 20, "dive": 20, "far": 0, "root": 0})
    watch = Watch(model, rule).solve(nodes=1)
    assert not watch.state.subtree.is_complete and model.getNSols() > 0
    assert model.getStatus() == "totalnodelimit" and model.getDualbound() < model.getPrimalbound() - 1


@pytest.mark.parametrize("limit", [{"limits/gap": 0.05}, {"limits/absgap": 50.0}])
def test_a_gap_limit_is_not_met_by_proving_the_optimum(limit):
    counts = []
    for parameters in ({}, limit):
        model = knapsack(items=30)
        model.setHeuristics(SCIP_PARAMSETTING.FAST)
        model.setParams(parameters)
        counts.append(solved(model, deep(NO_PROBES, WHOLE_SUBTREES)).node.subtree_nodes)
    assert counts[0] > 100 and counts[1] == 0


def test_what_earns_nothing_gets_only_its_share():
    probing = {"share": 0.02, "choice_reward": 0, "fixing_reward": 0, "overdraft": 0}
    model = knapsack(items=40, rows=8)
    ledger = solved(model, deep(probing)).selector.ledger
    assert 0.015 * ledger.scips_work < ledger.probes.spent < 0.025 * ledger.scips_work
    rewarded = solved(knapsack(items=40, rows=8), deep(probing | {"choice_reward": 2})).selector.ledger
    assert rewarded.probes.spent / rewarded.scips_work > 0.04


def test_the_choice_follows_its_formula():
    choice = {"balance": 0.3, "gap_shift": 0.2, "blend": 0.1, "floor": 0, "asymmetry": 0.4}
    history = dict.fromkeys(("conflict", "inference", "cutoff", "gmi"), 0)

    def check(watch):
        node, lean = watch.node, watch.state.judge.lean
        gap = watch.model.getCutoffbound() - node.objective
        if node.count > 1 and gap == pytest.approx(gaps[-1]) and len(watch.probed()) == node.count:
            down, up = np.minimum(node.gains[: node.count], gap).T + 1e-4
            larger = np.maximum(down, up)
            smaller, balance = np.minimum(down, up) + 0.1 * larger, 0.3 + 0.2 * larger / gap
            tilt = 0.4 * lean * np.sign(up - down) * np.log(larger / smaller)
            merits = balance * np.log(smaller) + (1 - balance) * np.log(larger) + tilt
            checked.append((merits[node.choice], merits.max(), watch.state.prober.best, lean))

    gaps, checked = [], []
    model = knapsack(items=30)
    model.setHeuristics(SCIP_PARAMSETTING.FAST)  # For an incumbent, and so a gap.
    watch = Watch(model, deep(**choice, **history))
    watch.solve(lambda w: gaps.append(w.model.getCutoffbound() - w.node.objective), check, nodes=60)
    chosen, best, noted, leans = np.array(checked).T
    assert chosen == pytest.approx(best, abs=1e-3) and noted == pytest.approx(best, abs=1e-3)
    assert len(checked) > 10 and np.abs(leans).max() > 0.1


@pytest.mark.parametrize(("inference", "cycle"), [(1.0, "9"), (-1.0, "3")])
def test_history_decides_where_all_gains_are_zero(inference, cycle):
    model, chosen = bare(quiet_model()), []
    for length in (3, 9):  # Odd cycles, so that every variable is at one half.
        x = [model.addVar(f"{length}-{k}", vtype="B") for k in range(length)]
        for k in range(length):
            model.addCons(x[k] + x[k - 1] == 1)

    def note_inferences(watch):
        for variable in watch.candidates():
            count, add = int(variable.name[2]), function("SCIPinitVarBranchStats", "i:ppdddddddddd")
            add(scip_pointer(model), variable.ptr(), 0, 0, 0, 0, 0, 0, count, count, 0, 0)

    watch = Watch(model, deep(NO_PROBES, conflict=0, cutoff=0, gmi=0, inference=inference))
    watch.solve(note_inferences, lambda w: chosen.append(w.candidates()[w.node.choice].name[2]), nodes=1)
    assert chosen == [cycle]


def test_an_lp_too_large_for_the_factorisation_goes_to_scips_rule():
    def odd_cycle():
        model = bare(quiet_model())
        x = [model.addVar(vtype="B", obj=-1) for _ in range(MOST_NUCLEUS // 2 * 2 + 1)]
        for k in range(len(x)):
            model.addCons(x[k] + x[k - 1] <= 1)
        model.setParam("branching/relpscost/initcand", 2)
        return model

    model = odd_cycle()
    plugin = install(model, load_rule("deep-strong"))
    assert tree(model) == tree(odd_cycle()) and plugin.selector.refused and plugin.node.failed_solves
    assert model.getNStrongbranchLPIterations() > 0


def test_a_solve_repeats():
    first, second = (solved(mixed(3), "deep-strong") for _ in range(2))
    assert first.selector.simplex.work == second.selector.simplex.work > 0


def test_a_bad_number_is_named():
    with pytest.raises(RuleError, match=r"subtrees\.patience"):
        load_rule(deep(subtrees={"patience": 0}))


def test_a_search_calls_its_guard_at_each_checkpoint_and_stops_if_that_stays():
    model, calls = knapsack(), []
    watch = Watch(model, deep(subtrees=WHOLE_SUBTREES))
    node = watch.node

    def guard():
        calls.append((node.number, node.own_work, node.searched_share))
        node.checkpoint += 50_000 * (len(calls) < 3)

    node.at_checkpoint, node.checkpoint = Hook(guard), 100_000
    watch.solve()
    numbers, works, shares = np.array(calls[:3]).T
    assert set(numbers) == {1} and works == pytest.approx([100_000, 150_000, 200_000], rel=0.2)
    assert 0 <= shares[0] < shares[2] < 1 and model.getNNodes() > 1
    assert node.own_work == watch.state.simplex.work
    assert model.getObjVal() == pytest.approx(optimum_by_highs(knapsack_problem()))
