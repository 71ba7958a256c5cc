"""Quick probing: its gains against HiGHS, the soundness of its proofs, and its settings."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import optimize

from branchlab_rules import RuleError, attach, load_rule
from branchlab_rules.attachment import install
from branchlab_rules.quick.selection import LEFT_OUT
from branchlab_rules.scip import lifetime
from branchlab_rules.scip.statistics import branching_statistics
from branchlab_rules.scip.workspace import Workspace
from rule_examples import linear
from rule_models import (
    PROBED_MODELS,
    bare,
    generated,
    knapsack,
    mixed_problem,
    to_model,
    tree,
)
from rule_watching import Watch, read_lp

EVERY_CANDIDATE = {"candidates": 1000, "lookahead": 1000, "fixings": 1000, "iterations": 500}


def quick(**settings):
    return linear({"gain_score": 1.0}) | {"quick_probing": EVERY_CANDIDATE | settings}


every_model = pytest.mark.parametrize("build", PROBED_MODELS.values(), ids=PROBED_MODELS)


def probes_and_truths(model, rule, nodes=12, most=4):
    """By child: the gain, the proven gain, whether it is called infeasible, HiGHS's gain, and the gap."""
    rows, before = [], {}

    def compare(watch):
        node, lp, gap = watch.node, before["lp"], before["gap"]
        for i in watch.probed()[:most]:
            truths = lp.child_gains(before["columns"][i])
            proven = node.child_bounds[i] - node.objective
            rows.extend(zip(node.gains[i], proven, node.infeasible[i], truths, [gap] * 2, strict=True))

    def look(watch):
        gap = watch.model.getCutoffbound() - watch.node.objective
        before.update(lp=read_lp(watch.model), gap=gap, columns=watch.columns())

    Watch(model, rule).solve(before=look, after=compare, nodes=nodes)
    assert len(rows) >= 8
    return np.array(rows).T


@every_model
def test_gains_are_those_of_highs(build):
    gains, _, _, truths, gaps = probes_and_truths(build(), quick(columns=10_000))
    open_ = truths < np.minimum(gaps, 1e9)
    assert gains[open_] == pytest.approx(truths[open_], rel=0.01, abs=0.01 * truths[open_].max())
    assert np.all(gains[~open_] >= 0.99 * np.minimum(gaps[~open_], 1e9))


@every_model
@pytest.mark.parametrize(
    "settings", [{}, {"columns": 2}, {"iterations": 2}], ids=["in full", "few columns", "few pivots"]
)
def test_nothing_false_is_proven(build, settings):
    _, proven, infeasible, truths, gaps = probes_and_truths(build(), quick(**settings), nodes=25)
    finite = np.isfinite(truths)
    assert np.all(proven[finite] <= truths[finite] + 1e-6)
    assert np.all(truths[infeasible == 1] >= np.minimum(gaps[infeasible == 1], 1e9) - 1e-6)


@pytest.mark.parametrize("name", ["knapsack", "indset", "setcover with cuts"])
def test_proofs_are_nearly_as_strong_as_the_gains(name):
    gains, proven, *_ = probes_and_truths(PROBED_MODELS[name](), quick())
    assert proven.sum() > 0.97 * gains.sum() > 0


def test_left_out_columns_overstate_gains_and_few_pivots_understate_them():
    gains, *_, truths, _ = probes_and_truths(knapsack(), quick(columns=2), nodes=1)
    assert np.all(gains >= truths - 1e-2) and np.any(gains > 1.1 * truths)
    gains, *_, truths, _ = probes_and_truths(knapsack(), quick(iterations=1), nodes=1)
    assert np.all(gains <= truths + 1e-2) and np.any(gains < 0.9 * truths)


@every_model
def test_the_tableau_is_that_of_the_basis(build):
    """Against -B⁻¹N by NumPy, for the variables of [A, -I] in the snapshot's scaling."""

    def look(watch):
        lps.append(read_lp(watch.model))

    def check(watch):
        simplex = watch.state.probers[0].simplex
        snapshot, chosen, tableau = simplex.snapshot, simplex.selection, simplex.tableau
        scaled = (
            lps[-1].matrix[:, snapshot.positions[: snapshot.columns]]
            * snapshot.row_scales[: snapshot.rows, None]
        )
        system = np.c_[scaled * snapshot.column_scales[: snapshot.columns], -np.eye(snapshot.rows)]
        basics = np.flatnonzero(snapshot.statuses[: system.shape[1]] == 1)
        exact = -np.linalg.solve(system[:, basics], system[:, chosen.nonbasics[: chosen.nonbasic_count]])
        expected = exact[np.searchsorted(basics, chosen.basics[: chosen.basic_count])]
        columns = tableau.by_column[: chosen.nonbasic_count * tableau.height]
        found = columns.reshape(chosen.nonbasic_count, -1)[:, : chosen.basic_count].T
        assert found == pytest.approx(expected, abs=2e-4 * np.abs(expected).max())
        assert np.all(chosen.slots[chosen.basics[: chosen.basic_count]] != LEFT_OUT)

    lps = []
    Watch(build(), quick()).solve(before=look, after=lambda w: len(w.probed()) and check(w), nodes=6)


@pytest.mark.parametrize("number", range(12))
@pytest.mark.parametrize("bounded", [True, False], ids=["bounded", "unbounded"])
def test_optimum_of_random_models(number, bounded):
    problem = mixed_problem(number, binaries=8, integers=8, rows=9)
    if not bounded:
        problem = replace(problem, upper=np.where(problem.objective > 0, np.inf, problem.upper))
    rows = optimize.LinearConstraint(problem.matrix, problem.row_lower, problem.row_upper)
    settings = {"integrality": problem.integer, "options": {"mip_rel_gap": 0}}
    truth = optimize.milp(
        problem.objective, constraints=rows, bounds=(problem.lower, problem.upper), **settings
    )
    model = bare(to_model(problem), propagate=False)
    attach(model, quick(columns=[3, 500][number % 2]))
    model.optimize()
    assert model.getObjVal() == pytest.approx(truth.fun, abs=1e-5)


def test_it_shrinks_the_tree_without_scips_strong_branching():
    plain, probed = knapsack(items=30), knapsack(items=30)
    attach(plain, "pseudocost-product")
    plugin = install(probed, load_rule(quick()))
    assert tree(probed)[1] < 0.6 * tree(plain)[1]
    assert probed.getObjVal() == pytest.approx(plain.getObjVal())
    assert plugin.node.quick_iterations > 0 and branching_statistics(probed).reductions > 0


def probes_by_node(rule, nodes=30):
    seen = []

    def note(watch):
        if watch.node.count > 1:
            seen.append((watch.node.depth, watch.model.getNNodes(), watch.node.count, len(watch.probed())))

    Watch(bare(generated("indset-small")), rule).solve(after=note, nodes=nodes)
    return seen


def test_effort_follows_depth_and_tree_size():
    seen = probes_by_node(quick(candidates=6, depth_factor=0.7, growth=-2, iterations=1))
    expected = [
        min(int(6 * 0.7**depth * (1 + nodes / 100) ** -2 + 0.5), count) for depth, nodes, count, _ in seen
    ]
    assert [probes for *_, probes in seen] == expected
    assert expected[0] == 6 and 0 in expected


def test_reliable_variables_are_not_probed_again():
    def note(watch):
        indices = np.array(watch.indices())[watch.probed()]
        probed.extend(indices[~watch.node.infeasible[watch.probed()].any(axis=1)])

    probed = []
    Watch(knapsack(), quick(reliability=1)).solve(after=note, nodes=40)
    assert len(probed) == len(set(probed)) > 4


def test_the_choice_has_the_best_measured_gains():
    def check(watch):
        gains = watch.node.gains[watch.probed()] + 1e-6
        merits = (gains.min(axis=1) + 0.1 * gains.max(axis=1)) ** 0.8 * gains.max(axis=1) ** 0.2
        if len(merits):
            choices.append(watch.probed()[merits.argmax()] == watch.node.choice)

    choices = []
    Watch(knapsack(), quick(balance=0.8, blend=0.1)).solve(after=check, nodes=20)
    assert len(choices) > 5 and all(choices)


def test_workspaces_are_released_with_the_solve():
    def cells():
        return sum(s.capacities.sum() for s in plugin.selector.walk() if isinstance(s, Workspace))

    model = knapsack()
    plugin = install(model, load_rule(quick()))
    first = tree(model)
    lifetime.sweep()
    assert cells() > 0
    model.freeTransform()
    lifetime.sweep()
    assert cells() == 0
    assert tree(model)[0] == first[0] == "optimal"


def test_it_excludes_strong_branching():
    with pytest.raises(RuleError, match="quick_probing.*not both"):
        load_rule(quick() | {"strong_branching": {"reliability": 4}})


def test_a_rule_without_it_keeps_its_document():
    """Stored evaluations name a rule by the hash of its document."""
    assert "quick_probing" not in load_rule("penalty").behaviour()
