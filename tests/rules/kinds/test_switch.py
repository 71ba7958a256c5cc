"""DASH: sub-problem features, inheritance, and the heuristics of its portfolio."""

import numpy as np
import pytest

from branchlab_rules import attach, load_rule
from branchlab_rules.attachment import install
from branchlab_rules.features.subproblem import SUBPROBLEM_FEATURES, new_subproblem
from branchlab_rules.kinds.switch import switch_at_depth
from branchlab_rules.recorders import SubproblemRecorder
from reference_features import dash_features
from rule_models import knapsack, mixed, mixed_problem, to_model, tree
from rule_watching import Watch, read_lp

MEMBERS = ("scip:pscost", "most-infeasible", "lfho")
RANGES = {"unset_binary": [0.0, 0.6], "variables_per_row_mean": [5.0, 15.0]}
CENTRES = np.array([[0.8, 0.9], [0.3, 0.5], [-0.2, 0.0]])


def switch(members=MEMBERS, centres=CENTRES, **settings):
    return {
        "kind": "switch",
        "portfolio": {name: load_rule(name) for name in members},
        "ranges": RANGES,
        "clusters": [{"centre": c.tolist(), "heuristic": m} for c, m in zip(centres, members, strict=False)],
        **settings,
    }


def nearest_cluster(model):
    features = dash_features(read_lp(model))
    scaled = [2 * (features[name] - low) / (high - low) - 1 for name, (low, high) in RANGES.items()]
    return np.linalg.norm(CENTRES - scaled, axis=1).argmin()


def tree_under(rule, model):
    attach(model, rule)
    return tree(model)


def with_everything_on():
    return to_model(mixed_problem())


def test_the_40_features():
    def compare(watch):
        assert subproblem.measure(subproblem, watch.node.scip)
        expected = dash_features(read_lp(watch.model))
        assert dict(zip(SUBPROBLEM_FEATURES, subproblem.values[0], strict=True)) == pytest.approx(expected)
        seen.append(list(expected.values()))

    subproblem, seen = new_subproblem(), []
    for model in (mixed(), mixed(1, binaries=6, integers=4, rows=7), with_everything_on(), knapsack()):
        Watch(model, "random").solve(compare, nodes=60)
    assert np.count_nonzero(np.ptp(seen, axis=0)) == 40


def test_recorder_notes_each_branched_node_with_its_parent():
    recorder, model = SubproblemRecorder(nodes=20), mixed()
    plugin = install(model, load_rule("rb"), recorder.wrap)
    assert tree(model) == tree_under("rb", mixed())
    notes = dict(zip(recorder.columns(), plugin.selector.notes().T, strict=True))
    depths = dict(zip(notes["node"], notes["depth"], strict=True)) | {0: -1}
    assert len(depths) == 21 and [depths[parent] + 1 for parent in notes["parent"]] == notes["depth"].tolist()


def test_nodes_take_the_nearest_cluster_or_their_parents_heuristic():
    def expect(watch):
        node, run = watch.model.getCurrentNode(), watch.model.getNRuns()
        if node.getDepth() in (0, 2, 4):
            member = nearest_cluster(watch.model)
        else:
            member = used[run, node.getParent().getNumber()]
            unlike_the_last.append(member != list(used.values())[-1])
        used.setdefault((run, node.getNumber()), member)

    def check(watch):
        number = watch.node.number
        assert watch.state.used_at[number] - 1 == used[watch.model.getNRuns(), number]

    used, unlike_the_last, model = {}, [], mixed()
    best_first = {"stdpriority": 10**6, "maxplungedepth": 0, "minplungedepth": 0}
    model.setParams({f"nodeselection/bfs/{name}": value for name, value in best_first.items()})
    model.setParams({"limits/autorestartnodes": 50, "presolving/maxrestarts": -1})
    watch = Watch(model, switch(interval=2, max_depth=5)).solve(expect, check, nodes=200)
    assert {run for run, _ in used} == {1, 2} and len(set(used.values())) > 1
    assert any(unlike_the_last) and 0 < watch.state.switches <= watch.state.decisions


SCIPS_OWN = (
    "random",
    "mostinf",
    "leastinf",
    "relpscost",
    "inference",
    "pscost",
    "fullstrong",
    "allfullstrong",
)


@pytest.mark.parametrize("name", [*(f"scip:{name}" for name in SCIPS_OWN), "history", "rb", "random", "mfho"])
@pytest.mark.parametrize("build", [mixed, with_everything_on])
def test_one_cluster_builds_exactly_the_tree_of_its_heuristic(name, build):
    def limited():
        model = build()
        model.setParams({"limits/totalnodes": 60, "separating/maxroundsroot": 1})
        return model

    rule = switch((name, "lfho"), CENTRES[:1], interval=1)
    assert tree_under(rule, limited()) == tree_under(name, limited())


def test_the_roots_cluster_decides_whether_to_switch():
    def rule(near, far):
        centres = ([0.8, 0.9], [-9.0, -9.0])
        pairs = zip(centres, (near, far), strict=True)
        return switch(root_clusters=[{"centre": centre, "heuristic": name} for centre, name in pairs])

    kept, switching = tree_under("lfho", mixed()), tree_under(switch(), mixed())
    assert tree_under(rule("lfho", None), mixed()) == kept != switching
    assert tree_under(rule(None, "lfho"), mixed()) == switching


def test_depth_zero_keeps_the_roots_heuristic():
    assert tree_under(switch(max_depth=0), mixed()) == tree_under(MEMBERS[0], mixed())


def test_a_switch_by_depth_and_the_clusters_that_it_visits():
    def check(watch):
        assert watch.state.used_at[watch.node.number] - 1 == (watch.node.depth >= 3)

    rule = switch_at_depth({name: load_rule(name) for name in MEMBERS}, "lfho", 3, "most-infeasible")
    watch = Watch(mixed(), rule).solve(after=check, nodes=60)
    assert watch.state.clusters.visited.tolist() == [1, 1] and rule.format == 2
    assert Watch(mixed(), rule).solve(nodes=2).state.clusters.visited.tolist() == [1, 0]
    assert tree_under({"kind": "switch", "portfolio": {"inner": rule}}, mixed()) == tree_under(rule, mixed())


def test_without_clusters_every_heuristic_is_drawn():
    watch = Watch(mixed(), switch(centres=[], interval=1)).solve(nodes=60)
    assert set(watch.state.used_at) == {0, 1, 2, 3}


@pytest.mark.parametrize(("rule", "sign"), [("lfho", -1), ("mfho", 1)])
def test_no_candidate_beats_the_choice_in_both_fractionality_and_objective(rule, sign):
    def check(watch):
        values = np.array([variable.getLPSol() for variable in watch.candidates()])
        merit, k = sign * np.abs(values - values.round()), watch.node.choice
        cost = np.abs([variable.getObj() for variable in watch.candidates()])
        assert np.all((merit[k] >= merit - 1e-12) | (cost[k] >= cost))
        traded.append(merit[k] < merit.max() - 1e-9)

    traded = []
    Watch(mixed(), rule).solve(after=check, nodes=80)
    assert any(traded) and not all(traded)
