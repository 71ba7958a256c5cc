"""Table 1 of Achterberg, Koch and Martin, row by row, for hybrid pseudocosts and for history.

A diary of children and probes, kept through PySCIPOpt, gives the expected values.
"""

from types import SimpleNamespace

import numpy as np
import pytest

from branchlab_rules import attach
from branchlab_rules.features.variable_classes import classify
from branchlab_rules.scip.node import CHOSEN
from branchlab_rules.scip.statistics import branching_statistics
from branchlab_rules.scip.variables import Variable
from rule_models import mixed, mixed_problem, to_model, tree
from rule_watching import Children, Watch


def mu_score(gains):
    return 5 / 6 * np.min(gains, axis=-1) + 1 / 6 * np.max(gains, axis=-1)


def probed_gains(node, i):
    return node.child_bounds[i] - node.objective


def with_local_cuts():
    model = to_model(mixed_problem())
    model.setParams({"presolving/maxrestarts": 0, "separating/maxroundsroot": 1, "separating/gomory/freq": 2})
    return model


class HistoryDiary:
    def __init__(self, model, **settings):
        self.children, self.probes, self.levels = Children(model), [], set()
        self.skip_tightened = settings.get("skip_tightened", True)
        self.tau_max = settings.get("tau_max", 0.995)
        self.watch = Watch(model, {"kind": "history", "iteration_factor": 1000.0, **settings})

    def counted(self):
        solved = self.children.solved()
        return [c for c in solved if not c.infeasible and not (c.tightened and self.skip_tightened)]

    def unit_gain(self, index, side):
        """Equation 7 on three levels: Ψ and its source."""
        classes = self.watch.state.class_of
        sources = {
            "solved": [(c.parent.index, c.gain / c.distance) for c in self.counted() if c.side == side],
            "strong": [(variable, unit_gains[side]) for variable, unit_gains in self.probes],
        }
        levels = {"variable": lambda j: j == index, "class": lambda j: classes[j] == classes[index]}
        for level, belongs in (levels | {"global": lambda j: True}).items():
            for source, entries in sources.items():
                if values := [value for variable, value in entries if belongs(variable)]:
                    self.levels.add((level, source))
                    return np.mean(values), source
        return 1.0, None

    def factor(self, source, side):
        """Footnote 1."""
        gain = prediction = 0.0
        children = [c for c in self.counted() if c.side == side and c.parent.sources[side] == source]
        for n, child in enumerate(children):
            tau = min(n / (n + 1), self.tau_max)
            gain = tau * gain + (1 - tau) * child.gain
            prediction = tau * prediction + (1 - tau) * child.parent.predictions[side]
        return gain / prediction if source and min(gain, prediction) > 1e-9 else 1.0

    def check_decision(self, watch):
        node, indices = watch.node, watch.indices()
        for i in watch.probed():
            if not node.infeasible[i].any():
                self.probes.append((indices[i], probed_gains(node, i) / node.distances[i]))
        if watch.outcome != CHOSEN:
            return
        expected = [self.expectation(i, index) for i, index in enumerate(indices)]
        factors = {(s, side): self.factor(s, side) for s in ("solved", "strong", None) for side in range(2)}
        gains = np.array([e.predictions * [factors[e.sources[k], k] for k in range(2)] for e in expected])
        assert node.gains[: node.count] == pytest.approx(gains, rel=1e-6, abs=1e-8)
        assert mu_score(gains[node.choice]) == pytest.approx(mu_score(gains).max())
        chosen = node.choice
        self.children.note_parent(watch.candidates()[chosen], indices[chosen], **vars(expected[chosen]))

    def expectation(self, i, index):
        node = self.watch.node
        if node.probed[i]:
            return SimpleNamespace(predictions=probed_gains(node, i), sources=("strong", "strong"))
        units, sources = zip(*(self.unit_gain(index, side) for side in range(2)), strict=True)
        return SimpleNamespace(predictions=node.distances[i] * units, sources=sources)

    def solve(self, nodes=120):
        self.watch.solve(after=self.check_decision, nodes=nodes)
        return self


def test_history_has_three_levels_and_keeps_strong_branching_apart():
    diary = HistoryDiary(mixed(), candidates=0, min_candidates=1, reliability=0.3, tau_max=0.9).solve()
    assert {level for level, _ in diary.levels} == {"variable", "class", "global"}
    assert {("variable", "solved"), ("variable", "strong")} <= diary.levels
    assert np.all(diary.watch.state.factors != 1)


@pytest.mark.parametrize("skip", [True, False])
def test_history_ignores_infeasible_and_tightened_children(skip):
    diary = HistoryDiary(with_local_cuts(), skip_tightened=skip, reliability=0.5).solve()
    solved = diary.children.solved()
    assert any(child.infeasible for child in solved) and any(child.tightened for child in solved)
    assert diary.watch.state.overall[0, 4:6].sum() == len(diary.counted()) > 5


def test_history_probes_uninitialised_then_unreliable_candidates_by_score():
    def expect(watch):
        tables = watch.state.by_variable[watch.indices()]
        seen = (tables[:, 4:6] + tables[:, 6:8]).min(axis=1)
        waiting = [i for i in range(len(seen)) if seen[i] < 3 and len(seen) > 1]
        scores = [
            mu_score(e.predictions * [diary.factor(e.sources[side], side) for side in range(2)])
            for e in (diary.expectation(i, index) for i, index in enumerate(watch.indices()))
        ]
        ranks.append({i: (seen[i] == 0, round(scores[i], 9)) for i in waiting})

    def check(watch):
        assert [ranks[-1][i] for i in watch.probed()] == sorted(ranks[-1].values())[-1:]
        diary.check_decision(watch)

    ranks = []
    diary = HistoryDiary(mixed(), candidates=0, min_candidates=1, reliability=3.0, top_effort=0.0)
    diary.watch.solve(expect, check, nodes=100)
    assert {max(rank.values())[0] if rank else None for rank in ranks} == {True, False, None}


def test_history_spends_more_near_the_root():
    def note(watch):
        probes.setdefault(watch.node.depth, []).append(len(watch.probed()))

    probes = {}
    settings = {"candidates": 1, "min_candidates": 0, "reliability": 1000.0, "depth_decay": 0.5}
    Watch(mixed(), {"kind": "history", **settings}).solve(after=note, nodes=60)
    assert [max(probes[depth]) for depth in range(4)] == [4, 2, 1, 1]  # 1 + 3 × 0.5^depth


def strong_branching_work(rule, nodes=25):
    model = mixed(binaries=60, integers=30, rows=60)
    attach(model, rule)
    model.setParam("limits/nodes", nodes)
    *_, node_iterations, iterations = tree(model)
    children = 2 * branching_statistics(model).strong_calls
    return SimpleNamespace(share=iterations / node_iterations, per_child=iterations / children)


def test_history_spends_less_once_branching_has_had_its_share():
    def share(allowed):
        budget = {"iteration_share": allowed, "iteration_allowance": 0}
        return strong_branching_work({"kind": "history", "min_candidates": 0, **budget}).share

    assert share(0.2) < share(100.0) / 3


def test_iterations_are_fixed_for_pseudocosts_and_adapt_for_history():
    assert (
        strong_branching_work({"kind": "pseudocost", "initialise": True, "iterations": 3}, 5).per_child <= 3
    )
    few, many = (strong_branching_work({"kind": "history", "iteration_factor": f}, 5) for f in (0.0, 2.0))
    assert few.per_child <= 10 < many.per_child


class PseudocostDiary:
    def __init__(self, model, **settings):
        self.children, self.values, self.taken, self.probes = Children(model), ({}, {}), 0, 0
        self.times_distance = settings.get("times_distance", False)
        self.watch = Watch(model, {"kind": "pseudocost", "iterations": 10_000, **settings})

    def average(self, side):
        return np.mean([np.mean(values) for values in self.values[side].values()] or [0])

    def unit_gain(self, index, side):
        return np.mean(self.values[side].get(index, self.average(side)))

    def update(self, index, side, unit_gain, infeasible):
        value = 2 * self.average(side) if infeasible else unit_gain
        self.values[side].setdefault(index, []).append(value)

    def score(self, i, index):
        weights = self.watch.node.distances[i] if self.times_distance else np.ones(2)
        return mu_score(weights * [self.unit_gain(index, side) for side in range(2)])

    def check_decision(self, watch):
        for child in self.children.solved()[self.taken :]:
            unit_gain = 0 if child.infeasible else child.gain / child.distance
            self.update(child.parent.index, child.side, unit_gain, child.infeasible)
            self.taken += 1
        node, indices = watch.node, watch.indices()
        scores = [self.score(i, index) for i, index in enumerate(indices)]
        new = [i for i, index in enumerate(indices) if not all(index in side for side in self.values)]
        order = sorted(new, key=lambda i: -node.distances[i].min())[: len(watch.probed())]
        assert sorted(order) == watch.probed().tolist()
        for i in order:
            for side, unit_gain in enumerate(probed_gains(node, i) / node.distances[i]):
                self.update(indices[i], side, unit_gain, node.infeasible[i, side])
            scores[i], self.probes = self.score(i, indices[i]), self.probes + 1
        if watch.outcome == CHOSEN:
            assert watch.state.scores[: node.count] == pytest.approx(scores, abs=1e-8)
            assert scores[node.choice] == pytest.approx(max(scores))
            self.children.note_parent(watch.candidates()[node.choice], indices[node.choice])


@pytest.mark.parametrize("build", [mixed, with_local_cuts])
@pytest.mark.parametrize("settings", [{}, {"times_distance": True}, {"initialise": True, "lookahead": 2}])
def test_pseudocosts_follow_algorithms_2_1_and_2_2(build, settings):
    diary = PseudocostDiary(build(), **settings)
    diary.watch.solve(after=diary.check_decision, nodes=120)
    solved = diary.children.solved()
    assert any(child.infeasible for child in solved) and any(child.tightened for child in solved)
    assert bool(diary.probes) == ("initialise" in settings)


def variables(names, objectives):
    pairs = enumerate(zip(names, objectives, strict=True))
    return [Variable(position, name, objective, (0, 1), (1, 1)) for position, (name, objective) in pairs]


def test_classes_come_from_names():
    assert classify(variables(["x_1_2", "open7", "x_10_3", "open12"], [1, 1, 0, 0])) == [0, 1, 0, 1]


@pytest.mark.parametrize("names", [["x1", "x2", "x3", "x4"], ["ab", "cd", "ef", "gh"]])
def test_classes_come_from_structure_where_names_tell_nothing(names):
    assert classify(variables(names, [1, 2, 0, -1])) == [0, 0, 1, 2]
