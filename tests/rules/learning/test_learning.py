"""The ranking of Khalil et al.: labels, pairs, the kernel, and the rule that learns as it goes."""

import numpy as np
import pytest
from scipy import optimize

from branchlab_rules import attach, load_rule
from branchlab_rules.attachment import install
from branchlab_rules.features.catalogue import KHALIL_FEATURES
from branchlab_rules.learning import pairwise
from branchlab_rules.learning.sampling import SAMPLE_COLUMNS
from branchlab_rules.recorders import SampleRecorder
from reference_features import scaled_to_unit_range
from rule_models import FIRST_SEED, mixed, tree
from rule_watching import Watch


def online(**settings):
    return {"kind": "online", "nodes": 15, **settings}


def optimum():
    model = mixed()
    model.optimize()
    return pytest.approx(model.getObjVal())


def test_labels_mark_scores_within_alpha_of_the_nodes_best():
    scores, groups = np.array([10, 8, 7.9, 1, 0.5]), np.array([0, 0, 0, 1, 1])
    assert pairwise.label(scores, groups, 0.2).tolist() == [True, True, False, True, False]


def test_pairs_stay_within_a_node_and_weigh_one_in_all():
    good, groups = np.array([1, 1, 0, 0, 1, 1, 0, 1], bool), np.array([0, 0, 0, 0, 1, 1, 2, 2])
    pairs = sorted(zip(*pairwise.ordered_pairs(good, groups), strict=True))
    assert pairs == [(0, 2, 0.25), (0, 3, 0.25), (1, 2, 0.25), (1, 3, 0.25), (7, 6, 1.0)]


def test_explicit_map_is_that_of_the_kernel():
    points = np.random.default_rng(FIRST_SEED).random((6, 5))
    mapped = pairwise.with_interactions(points)
    assert mapped @ mapped.T + 1 == pytest.approx((points @ points.T + 1) ** 2)


def test_scaling_is_by_node():
    values = np.random.default_rng(FIRST_SEED).normal(size=(7, 3)) * [1, 0, 5]
    expected = np.vstack([scaled_to_unit_range(values[:3]), scaled_to_unit_range(values[3:])])
    assert pairwise.scale_by_node(values, np.repeat([4, 9], [3, 4])) == pytest.approx(expected)


def test_a_single_pair_is_enough_and_none_is_not():
    scaled, groups = np.array([[1.0, 0.0], [0.0, 1.0]]), np.zeros(2)
    weights = pairwise.fit_ranking(scaled, np.array([True, False]), groups, 0.1, False).weights
    assert weights[0] > 0 > weights[1]
    assert pairwise.fit_ranking(scaled, np.array([True, True]), groups, 0.1, True) is None


def svm_rank(features, good, groups, c):
    """The program that SVM^rank solves with `-l 2`: ½‖w‖² + C/n Σ_queries Σ_pairs ξ/|P|."""
    differences, costs = [], []
    for query in (queries := np.unique(groups)):
        rows = np.flatnonzero(groups == query)
        pairs = [features[j] - features[k] for j in rows for k in rows if good[j] > good[k]]
        differences += pairs
        costs += [c / len(queries) / len(pairs) for _ in pairs]
    differences = np.array(differences)

    def dual(multipliers):
        weights = multipliers @ differences
        return weights @ weights / 2 - multipliers.sum(), differences @ weights - 1

    bounds = [(0, cost) for cost in costs]
    found = optimize.minimize(dual, np.zeros(len(costs)), jac=True, bounds=bounds, tol=1e-12)
    return found.x @ differences


def test_sb_ml_fits_what_svm_rank_fits_with_the_papers_c():
    rule, random = load_rule("sb-ml"), np.random.default_rng(FIRST_SEED)
    groups = np.repeat(np.arange(rule.nodes), random.integers(2, 7, rule.nodes))
    features = random.random((len(groups), 3))
    good = pairwise.label(features @ [3, 1, 0] + random.random(len(groups)), groups, rule.alpha)
    fitted = pairwise.fit_ranking(features, good, groups, rule.c, False).weights
    assert fitted == pytest.approx(svm_rank(features, good, groups, 0.1), rel=1e-3)
    # At that C no pair reaches the margin. At this one many do.
    fitted = pairwise.fit_ranking(features, good, groups, 50 / rule.nodes, False).weights
    assert fitted == pytest.approx(svm_rank(features, good, groups, 50), abs=0.02)


def test_compiled_scores_are_the_svms_on_the_explicit_map(monkeypatch):
    from sklearn.svm import LinearSVC

    fitted, fit, compared = [], LinearSVC.fit, []
    monkeypatch.setattr(LinearSVC, "fit", lambda *values, **named: fitted.append(fit(*values, **named)))

    def compare(watch):
        if fitted and watch.node.count > 1:
            rows = watch.state.sampler.samples()
            used = pairwise.scale_by_node(rows[:, len(SAMPLE_COLUMNS) :], rows[:, 0]).any(axis=0)
            scaled = scaled_to_unit_range(np.column_stack(list(watch.features().values())))
            expected = fitted[0].decision_function(pairwise.with_interactions(scaled[:, used]))
            assert watch.state.ranked.scorer.scores[: len(scaled)] == pytest.approx(expected, abs=1e-9)
            compared.append(expected[watch.node.choice] == pytest.approx(expected.max()))

    watch = Watch(mixed(), online(), KHALIL_FEATURES)
    watch.solve(lambda watch: watch.features(), compare, nodes=60)
    assert len(fitted) == 1 and len(compared) > 10 and all(compared)


def test_learning_and_its_baseline_agree_up_to_theta():
    def choices(rule):
        def note(watch):
            chosen.append((watch.node.number, watch.indices()[watch.node.choice]))
            sampled.append(watch.state.sampler.nodes)

        chosen, sampled = [], []
        Watch(mixed(), rule).solve(after=note, nodes=100)
        return chosen, sampled.index(15) + 1

    (learned, theta), (baseline, _) = choices(online()), choices(online(learn=False))
    assert learned[:theta] == baseline[:theta] and learned != baseline


def test_a_tree_that_ends_early_is_that_of_strong_branching():
    models = {name: mixed(binaries=8) for name in ("sb", "sb-pc", "sb-ml")}
    for name, model in models.items():
        attach(model, name)
    assert len({tree(model)[:2] for model in models.values()}) == 1


def test_samples_outlast_a_restart():
    model = mixed()
    model.setParams({"limits/autorestartnodes": 8, "presolving/maxrestarts": -1})
    watch = Watch(model, online()).solve()
    assert watch.node.run == 2 and watch.state.sampler.nodes == 15 and any(watch.state.learned_weights())
    assert model.getObjVal() == optimum()


def test_pseudocosts_take_over_without_a_usable_pair():
    model, baseline = mixed(), mixed()
    plugin = install(model, load_rule(online(alpha=1.0)))
    attach(baseline, online(learn=False))
    assert tree(model) == tree(baseline)
    assert plugin.selector.learned_weights() == []


def test_recorded_samples_hold_product_scores_and_stop_the_solve():
    recorder, model = SampleRecorder(features=["fractionality"], nodes=12, shortlist=4), mixed()
    plugin = install(model, load_rule("pseudocost"), recorder.wrap)
    assert tree(model)[0] == "userinterrupt"
    notes = dict(zip(recorder.columns(), plugin.selector.notes().T, strict=True))
    samples, sizes = np.unique(notes["sample"], return_counts=True)
    assert samples.tolist() == list(range(12)) and 2 <= sizes.min() <= sizes.max() == 4
    down, up = (notes[f"strong_gain_{side}"].clip(min=1e-6) for side in ("down", "up"))
    assert notes["strong_score"] == pytest.approx(down * up)
