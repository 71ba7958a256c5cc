"""Candidate features and transforms against independent computations."""

from collections import defaultdict

import numpy as np
import pytest

from branchlab_rules import load_rule
from branchlab_rules.features.catalogue import KHALIL_FEATURES
from branchlab_rules.features.domain import DOMAIN
from branchlab_rules.scip.library import function
from branchlab_rules.scip.node import CHOSEN
from branchlab_rules.scoring import UNLIMITED
from reference_features import khalil_dynamic, khalil_search, khalil_static, scaled_to_unit_range
from rule_examples import linear
from rule_models import bare, knapsack_problem, mixed, mixed_problem, to_model
from rule_watching import Children, Watch, read_lp


def with_root_cuts(number):
    model = to_model(mixed_problem(number))
    model.setParams({"presolving/maxrestarts": 0, "separating/maxroundsroot": 2})
    return model


@pytest.fixture(scope="module")
def khalil_values():
    """For each feature, pairs of the compiled and the NumPy value."""
    pairs, fixed_columns = defaultdict(list), []
    for model in (mixed(0), mixed(1), with_root_cuts(0)):
        roots, probes = [], defaultdict(list)

        def compare(watch, roots=roots, probes=probes):
            lp, columns, compiled = read_lp(watch.model), watch.columns(), watch.features()
            roots.append(roots[0] if roots else lp)
            fixed_columns.append(np.count_nonzero(lp.lower == lp.upper))
            for i, (j, variable) in enumerate(zip(columns, watch.candidates(), strict=True)):
                units = (watch.model.getVarPseudocost(variable, side) for side in range(2))
                static = khalil_static(roots[0], j)
                expected = static | khalil_search(lp.x[j], *units, probes[j])
                expected |= khalil_dynamic(lp, j, columns, static)
                for name, value in expected.items():
                    pairs[name].append((compiled[name][i], value))

        def note_probes(watch, probes=probes):
            for i in watch.probed():
                probes[watch.columns()[i]].append(int(watch.node.infeasible[i].sum()))

        Watch(model, "sb", KHALIL_FEATURES).solve(compare, note_probes, nodes=70)
    assert max(fixed_columns) >= 10
    return pairs


def test_table_1_has_72_features(khalil_values):
    assert sorted(khalil_values) == sorted(KHALIL_FEATURES) and len(khalil_values) == 72


@pytest.mark.parametrize("name", KHALIL_FEATURES)
def test_khalil_feature(name, khalil_values):
    compiled, expected = np.array(khalil_values[name]).T
    np.testing.assert_allclose(compiled, expected, rtol=1e-7, atol=1e-9)
    assert np.ptp(expected) > 0


def test_pure_pseudocosts_hold_nothing_of_strong_branching():
    model = bare(to_model(knapsack_problem(items=30)), propagate=False)
    model.setParam("lp/disablecutoff", 1)  # Each child reports its whole gain.
    children, compared = Children(model), []

    def compare(watch):
        features = watch.features()
        for side, name in enumerate(("pure_gain_down", "pure_gain_up")):
            solved = [c for c in children.solved() if c.side == side and not c.infeasible]
            for i, index in enumerate(watch.indices()):
                own = [child for child in solved if child.parent.index == index] or solved
                unit_gain = np.mean([child.gain / child.distance for child in own]) if own else 1.0
                compared.append((features[name][i], watch.node.distances[i, side] * unit_gain))
                mixed_in.append(features[name.removeprefix("pure_")][i])

    def note(watch):
        assert watch.outcome == CHOSEN
        children.note_parent(watch.candidates()[watch.node.choice], watch.indices()[watch.node.choice])

    mixed_in, rule = [], linear({"gain_score": 1.0}, reliability=UNLIMITED, fix_variables=False)
    names = ("pure_gain_down", "pure_gain_up", "gain_down", "gain_up")
    Watch(model, rule, names).solve(compare, note, nodes=25)
    compiled, expected = np.array(compared).T
    np.testing.assert_allclose(compiled, expected, rtol=1e-3)  # SCIP adds 1e-4 to every gain.
    assert not np.allclose(mixed_in, expected, rtol=0.01)


def test_share_of_rows_and_item_efficiency():
    problem = knapsack_problem()
    weights = problem.matrix.toarray()
    scarcity = 1 - problem.row_upper / weights.sum(axis=1)
    shares, efficiencies = (weights > 0).mean(axis=0), problem.objective / (scarcity @ weights)

    def compare(watch):
        items = [problem.names.index(variable.name.removeprefix("t_")) for variable in watch.candidates()]
        assert watch.features()["row_share"] == pytest.approx(shares[items])
        assert watch.features()["efficiency"] == pytest.approx(efficiencies[items])

    Watch(bare(to_model(problem)), "random", ["row_share", "efficiency"]).solve(compare, nodes=30)


def test_dual_weighted_rows_and_column_counts():
    def compare(watch):
        lp, features = read_lp(watch.model), watch.features()
        columns = lp.matrix[:, watch.columns()]
        weighted = np.abs(lp.duals[:, None] * columns)
        has_left, has_right = np.isfinite(lp.left)[:, None], np.isfinite(lp.right)[:, None]
        expected = {
            "dual_rows": (weighted > 1e-9).sum(axis=0),
            "dual_sum": weighted.sum(axis=0),
            "dual_norm": np.linalg.norm(weighted, axis=0),
            "column_length": (columns != 0).sum(axis=0),
            "locks_down": ((columns > 0) & has_left | (columns < 0) & has_right).sum(axis=0),
            "locks_up": ((columns < 0) & has_left | (columns > 0) & has_right).sum(axis=0),
        }
        for name in names:
            assert features[name] == pytest.approx(expected[name], abs=1e-8), name

    names = ("dual_rows", "dual_sum", "dual_norm", "column_length", "locks_down", "locks_up")
    model = mixed()
    model.setParam("constraints/linear/rangedrowpropagation", False)  # Its extra rows lock nothing.
    Watch(model, "random", names).solve(compare, nodes=12)


def test_penalties_are_lower_bounds_on_the_gains_and_often_reach_them():
    def compare(watch):
        lp, features = read_lp(watch.model), watch.features()
        penalties.extend(np.column_stack([features["penalty_down"], features["penalty_up"]]))
        gains.extend(lp.child_gains(column) for column in watch.columns())

    penalties, gains = [], []
    Watch(mixed(), "random", ["penalty_down", "penalty_up"]).solve(compare, nodes=20)
    assert np.all(np.array(penalties) <= np.array(gains) + 1e-6)
    assert np.isclose(penalties, gains).mean() > 0.1


TRANSFORMS = {
    "raw": lambda values: values,
    "log": lambda values: np.log(np.abs(values) + 1e-6),
    "mean": lambda values: np.sign(values) * (1 - 1 / (1 + np.abs(values) / (np.abs(values).mean() or 1))),
    "range": lambda values: scaled_to_unit_range(values[:, None])[:, 0],
}


@pytest.mark.parametrize("transform", TRANSFORMS)
def test_linear_score_under_each_transform(transform):
    weights = {"objective": 2.0, "fractionality": -0.5, "depth": 1.0}

    def compare(watch):
        if watch.node.count > 1:
            raw = watch.features()
            scores = sum(weight * TRANSFORMS[transform](raw[name]) for name, weight in weights.items())
            assert watch.state.scorer.scores[: len(scores)] == pytest.approx(scores)
            assert scores[watch.node.choice] == pytest.approx(scores.max())

    Watch(mixed(), linear(weights, transform), weights).solve(after=compare, nodes=30)


def test_history_scores_are_scips_own():
    def compare(watch):
        for name, values in watch.features().items():
            score = function(f"SCIPgetVar{getters[name]}Score", "d:pp")
            assert values.tolist() == [score(watch.node.scip, v.ptr()) for v in watch.candidates()]
            seen[name].update(values)

    getters = {"conflict": "Conflict", "conflict_length": "Conflictlength", "inference": "AvgInference"}
    getters |= {"cutoff": "AvgCutoff", "gmi_last": "LastGMI", "gmi_average": "AvgGMI"}
    seen, pure_integer = defaultdict(set), to_model(knapsack_problem())
    pure_integer.setParams(
        {"conflict/useboundlp": "c", "conflict/useinflp": "c", "separating/maxroundsroot": 1}
    )
    for model in (with_root_cuts(0), pure_integer):
        Watch(model, "pseudocost-product", getters).solve(compare, nodes=200)
    assert {name for name in getters if len(seen[name]) > 1} >= set(getters) - {"conflict_length"}


def test_inferences_are_weighted_by_the_distances_as_in_equation_8():
    def compare(watch):
        mean, features = function("SCIPgetVarAvgInferences", "d:ppi"), watch.features()
        for i, variable in enumerate(watch.candidates()):
            f = variable.getLPSol() % 1
            down, up = (mean(watch.node.scip, variable.ptr(), side) for side in range(2))
            if min(down, up) > 0:
                pairs.append((features["weighted_inference"][i], f * down * (1 - f) * up))
                assert features["inference"][i] == pytest.approx(down * up, rel=1e-3)

    pairs = []
    Watch(mixed(), "hib", ["weighted_inference", "inference"]).solve(compare, nodes=60)
    compiled, expected = np.array(pairs).T
    assert compiled == pytest.approx(expected, rel=1e-3) and len(set(expected)) > 20


def test_value_bounds_and_type_are_those_of_pyscipopt():
    rows = []

    def compare(watch):
        features = watch.features()
        for i, v in enumerate(watch.candidates()):
            bounds = v.getLbLocal(), v.getUbLocal(), v.getLbGlobal(), v.getUbGlobal()
            rows.append([features[name][i] for name in DOMAIN.names])
            assert rows[-1] == [v.getLPSol(), *bounds, bounds[2:] == (0, 1)]

    Watch(mixed(), "random", DOMAIN.names).solve(compare, nodes=100)
    assert len({tuple(column) for column in np.transpose(rows)}) == len(DOMAIN.names)


def test_only_a_rule_with_a_newer_feature_needs_format_2():
    ranker = {"kind": "ranker", "features": ["is_binary"], "weights": [1.0]}
    rules = linear({"depth": 1.0}), linear({"lp_value": 1.0}), ranker, linear({"weighted_inference": 1.0})
    assert [load_rule(rule).format for rule in rules] == [1, 2, 2, 2]
