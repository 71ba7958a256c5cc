"""Scored rules: their choice, and what the strong-branching settings do."""

from collections import Counter

import numpy as np
import pytest

from branchlab_rules import attach
from branchlab_rules.scip.node import CHOSEN, CUT_OFF, REDUCED
from branchlab_rules.scip.statistics import branching_statistics
from branchlab_rules.scoring import UNLIMITED
from reference_rules import include_pseudocost_product
from rule_examples import EXAMPLES, linear
from rule_models import generated, knapsack, mixed, tree
from rule_watching import Watch, read_lp


def probing(**settings):
    every = dict.fromkeys(("reliability", "candidates", "lookahead", "iterations"), UNLIMITED)
    return linear({"gain_score": 1.0}, **(every | settings))


def observe(rule, look, model=None, nodes=60):
    seen = []
    Watch(model or mixed(), rule).solve(after=lambda watch: seen.append(look(watch)), nodes=nodes)
    return seen


@pytest.mark.parametrize("build", [mixed, knapsack, lambda: generated("mkp-train", 3)])
def test_compiled_pseudocost_rule_builds_the_tree_of_a_plain_one(build):
    compiled = build()
    attach(compiled, "pseudocost-product")
    assert tree(compiled) == tree(include_pseudocost_product(build()))
    assert compiled.getNTotalNodes() > 10


def test_probes_measure_the_true_gains_and_the_best_is_chosen():
    def check(watch):
        lp, node = read_lp(watch.model), watch.node
        if node.count > 1:
            gains = np.array([lp.child_gains(column) for column in watch.columns()]).clip(max=1e10)
            assert node.gains[: node.count] == pytest.approx(gains, abs=1e-6)
            scores = gains.clip(min=1e-6).prod(axis=1)
            assert scores[node.choice] == pytest.approx(scores.max())

    Watch(mixed(), probing(fix_variables=False)).solve(after=check, nodes=5)


@pytest.mark.parametrize(
    "settings", [{"reliability": 0}, {"candidates": 0}], ids=["reliability", "candidates"]
)
def test_zero_turns_strong_branching_off(settings):
    model = mixed()
    attach(model, probing(**settings))
    model.optimize()
    assert branching_statistics(model).strong_calls == 0


def test_candidate_limit():
    assert max(observe(probing(candidates=3), lambda watch: len(watch.probed()))) == 3


def test_depth_limit():
    depths = observe(probing(max_depth=2), lambda watch: watch.node.depth if len(watch.probed()) else 0)
    assert max(depths) == 2


def test_iteration_limit():
    def iterations_per_child(limit):
        model = mixed()
        attach(model, probing(iterations=limit, fix_variables=False))
        model.setParam("limits/nodes", 20)
        return tree(model)[3] / (2 * branching_statistics(model).strong_calls)

    assert iterations_per_child(1) <= 1 < iterations_per_child(UNLIMITED)


def test_iteration_budget():
    model = mixed()
    attach(model, probing(iteration_share=0.25, iteration_allowance=50))
    _, _, node_iterations, strong_iterations = tree(model)
    one_probe = 40
    assert 0.15 * node_iterations < strong_iterations <= 0.25 * node_iterations + 50 + one_probe


def test_lookahead_counts_probes_without_a_new_best():
    # Probes go in the order of a score that they cannot change, so the first stays the best.
    rule = linear({"fractionality": 1.0}, reliability=UNLIMITED, lookahead=2, fix_variables=False)
    seen = observe(rule, lambda watch: (watch.node.count, len(watch.probed())))
    assert all(probed == min(count, 3) for count, probed in seen if count > 1)
    assert max(seen)[0] > 3


@pytest.mark.parametrize(("rule", "most"), [("pc", 1), (probing(reliability=3, fix_variables=False), 3)])
def test_a_variable_is_probed_only_until_it_is_reliable(rule, most):
    probes = observe(rule, lambda watch: [watch.indices()[i] for i in watch.probed()], nodes=300)
    assert max(Counter(index for node in probes for index in node).values()) == most


@pytest.mark.parametrize("propagate", [False, True])
def test_infeasible_children_fix_variables_only_on_request(propagate):
    def outcomes(fix):
        rule = probing(fix_variables=fix, propagate=propagate)
        return set(observe(rule, lambda watch: watch.outcome, nodes=150))

    assert {CHOSEN, REDUCED} <= outcomes(True) <= {CHOSEN, REDUCED, CUT_OFF}
    assert REDUCED not in outcomes(False)


def test_propagation_finds_more_than_the_lp_alone():
    excess = []

    def compare(watch):
        lp = read_lp(watch.model)
        for i in watch.probed():
            excess.extend(watch.node.gains[i] - lp.child_gains(watch.columns()[i]).clip(max=1e10))

    Watch(mixed(), probing(propagate=True, fix_variables=False)).solve(after=compare, nodes=10)
    assert max(excess) > 0.01


def test_shortlist_holds_the_best_by_pseudocost():
    def rank(watch):
        scores = (watch.model.getVarPseudocostScore(v, v.getLPSol()) for v in watch.candidates())
        ranked.append(sorted(scores, reverse=True))

    ranked = []
    Watch(mixed(), linear({"fractionality": 1.0}, shortlist=3)).solve(before=rank, after=rank, nodes=60)
    assert [scores[:3] for scores in ranked[::2]] == ranked[1::2]
    assert max(map(len, ranked)) > 3


def test_only_features_in_use_are_computed():
    def tableau_rows(weight):
        rule = linear({"fractionality": 1.0, "gmi_efficacy": weight})
        return Watch(mixed(), rule).solve(nodes=5).node.tableau_rows

    assert tableau_rows(0.0) == 0 < tableau_rows(1.0)


def test_trees_add_up_their_leaves():
    rule = EXAMPLES["trees"]

    def leaf(tree, row, at=0):
        if tree.feature[at] < 0:
            return tree.value[at]
        return leaf(tree, row, (tree.left if row[tree.feature[at]] <= tree.value[at] else tree.right)[at])

    def check(watch):
        if watch.node.count > 1:
            rows = np.column_stack(list(watch.features().values()))
            expected = [rule.base + sum(leaf(tree, row) for tree in rule.trees) for row in rows]
            assert watch.state.scorer.scores[: len(rows)] == pytest.approx(expected)

    Watch(mixed(), rule, rule.features, "range").solve(after=check, nodes=30)
