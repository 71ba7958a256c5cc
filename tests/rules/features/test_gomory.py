"""GMI cuts from the tableau, by enumeration and against SCIP's own rule."""

import ctypes
import itertools

import numpy as np
import pytest

from branchlab_rules.features.gomory import integer_steps, write_cut
from branchlab_rules.features.tableau import load_tableau, read_row
from branchlab_rules.scip.compiler import EntryPoint
from branchlab_rules.scip.library import function
from branchlab_rules.scip.node import Node
from branchlab_rules.scip.structs import Floats, Struct
from rule_models import bare, knapsack, mixed, mixed_problem, to_model
from rule_watching import Watch, read_lp


class Cuts(Struct):
    strong: Floats
    weak: Floats


def _write_cuts(cuts: Cuts, node: Node, i: int) -> int:
    tableau = load_tableau(node.scip, False)
    if not read_row(tableau, node, i):
        return 0
    write_cut(tableau, node.distances[i, 0], integer_steps(tableau, node.scip), cuts.strong)
    write_cut(tableau, node.distances[i, 0], np.zeros(len(tableau.signs)), cuts.weak)
    return 1


write_cuts = EntryPoint(_write_cuts, cache=False)


def extreme_points(lp):
    """Every integer point, with the one continuous variable at either end of what the rows allow."""
    (last,) = np.flatnonzero(lp.types == "continuous")
    ranges = [np.arange(low, high + 1) for low, high in zip(lp.lower, lp.upper, strict=True)]
    ranges[last] = [0.0]
    points = np.array(list(itertools.product(*ranges)))
    column, activity = lp.matrix[:, last], points @ lp.matrix.T
    ends = np.stack([lp.left - activity, lp.right - activity])[:, :, column != 0] / column[column != 0]
    low, high = points.copy(), points.copy()
    low[:, last] = ends.min(axis=0).max(axis=1).clip(min=lp.lower[last])
    high[:, last] = ends.max(axis=0).min(axis=1).clip(max=lp.upper[last])
    both = np.vstack([low, high])
    activity = both @ lp.matrix.T
    feasible = ((activity >= lp.left - 1e-9) & (activity <= lp.right + 1e-9)).all(axis=1)
    return both[feasible & np.tile(low[:, last] <= high[:, last] + 1e-9, 2)]


def test_cuts_separate_the_lp_point_and_keep_every_integer_point():
    met, least, strengthened = set(), [], []

    def check(watch):
        lp, efficacies = read_lp(watch.model), watch.features().values()
        steps = extreme_points(lp) - lp.x
        met.update(("column", column.getBasisStatus()) for column in watch.model.getLPColsData())
        met.update(("row", row.getBasisStatus()) for row in watch.model.getLPRowsData())
        for i in range(watch.node.count):
            cuts = Cuts(strong=np.zeros(len(lp.x)), weak=np.zeros(len(lp.x)))
            assert write_cuts(cuts, watch.node, i)
            strengthened.append(not np.allclose(cuts.strong, cuts.weak))
            # A cut is α·(x - x̄) ≥ 1, which x̄ misses by a distance of 1/‖α‖.
            for cut, efficacy in zip((cuts.strong, cuts.weak), efficacies, strict=True):
                assert efficacy[i] == pytest.approx(1 / max(np.linalg.norm(cut), 1e-9))
                least.append((steps @ cut).min(initial=np.inf))

    for number in range(8):
        problem = mixed_problem(number, binaries=5, integers=4, continuous=1, rows=5)
        model = bare(to_model(problem), propagate=False)
        Watch(model, "gmi", ["gmi_efficacy", "weak_gmi_efficacy"]).solve(check, nodes=6)
    assert min(least) == pytest.approx(1) and np.isfinite(least).sum() > 100
    assert met >= set(itertools.product(("column", "row"), ("lower", "upper"))) and any(strengthened)


@pytest.mark.parametrize("build", [mixed, knapsack])
@pytest.mark.parametrize(("rule", "weak"), [("weak-gmi", True), ("gmi", False)])
def test_choices_are_mostly_those_of_scips_gomory_rule(build, rule, weak):
    def compare(watch):
        (efficacies,) = watch.features().values()
        branched = watch.model.getChildren()[0].getParentBranchings()[0][0]
        chosen = watch.node.variables.tolist().index(branched.ptr())
        agreed.append(efficacies[chosen] == pytest.approx(efficacies.max()))

    agreed = []
    theirs = {"kind": "scip", "name": "gomory", "parameters": {"branching/gomory/useweakercuts": weak}}
    Watch(build(), theirs, [f"{rule.replace('-', '_')}_efficacy"]).solve(after=compare, nodes=100)
    assert len(agreed) > 30 and np.mean(agreed) > 0.9


def weak_efficacies_with_leftovers(model, scip, columns):
    """As SCIP's `gomory` reads the rows of B⁻¹: sparsely, into one array that it does not clear."""
    lp, basis, found = read_lp(model), model.getLPBasisInd(), []
    items = [*model.getLPColsData(), *model.getLPRowsData()]
    signs = np.array([{"lower": 1, "upper": -1, "basic": 0}[item.getBasisStatus()] for item in items])
    signs[len(lp.x) :] *= lp.left < lp.right
    steps = signs[:, None] * np.vstack([np.eye(len(lp.x)), lp.matrix])
    row, positions, count = np.zeros(len(basis)), np.zeros(len(basis), np.int32), ctypes.c_int()
    for j in columns:
        outputs = row.ctypes.data, positions.ctypes.data, ctypes.addressof(count)
        function("SCIPgetLPBInvRow", "i:pippp")(scip, basis.index(j), *outputs)
        entries, f0 = signs * np.r_[row @ lp.matrix, -row], lp.x[j] % 1
        found.append(1 / np.linalg.norm(np.maximum(entries / f0, -entries / (1 - f0)) @ steps))
    return np.array(found)


def test_scips_rule_differs_only_by_what_earlier_candidates_left_in_its_row():
    def score(watch):
        leftovers = weak_efficacies_with_leftovers(watch.model, watch.node.scip, watch.columns())
        scores[:] = watch.features()["weak_gmi_efficacy"], leftovers

    def compare(watch):
        branched = watch.model.getChildren()[0].getParentBranchings()[0][0]
        chosen = watch.node.variables.tolist().index(branched.ptr())
        agreed.append([np.isclose(values[chosen], values.max()) for values in scores])

    scores, agreed = [], []
    for number in range(4):
        Watch(mixed(number), "scip:gomory", ["weak_gmi_efficacy"]).solve(score, compare, nodes=150)
    with_ours, with_leftovers = np.transpose(agreed)
    assert with_leftovers.all() and not with_ours.all()


def efficacies_from_the_basis(model, lp, j):
    """Inequalities 5 and 11 of Turner et al., from a dense inverse. Returns GMI, then weak GMI."""
    items = [*model.getLPColsData(), *model.getLPRowsData()]
    signs = np.array([{"lower": 1, "upper": -1, "basic": 0}[item.getBasisStatus()] for item in items])
    tight = signs != 0
    steps = (signs[:, None] * np.vstack([np.eye(len(lp.x)), lp.matrix]))[tight]  # t = steps · (x - x̄)
    entries, f0 = -np.linalg.inv(steps)[j], lp.x[j] % 1
    moves = np.r_[np.ones(len(lp.x), bool), lp.left < lp.right][tight]
    whole = np.array([item.isIntegral() for item in items])[tight]
    weak = np.where(entries >= 0, entries / f0, -entries / (1 - f0))
    f = entries % 1
    strong = np.where(whole, np.where(f <= f0, f / f0, (1 - f) / (1 - f0)), weak)
    return [1 / np.linalg.norm((moves * coefficients) @ steps) for coefficients in (strong, weak)]


@pytest.mark.parametrize("build", [mixed, knapsack])
def test_efficacies_against_a_dense_inverse(build):
    def compare(watch):
        lp = read_lp(watch.model)
        expected = np.array([efficacies_from_the_basis(watch.model, lp, j) for j in watch.columns()])
        assert np.column_stack(list(watch.features().values())) == pytest.approx(expected, rel=1e-5)

    Watch(build(), "scip:gomory", ["gmi_efficacy", "weak_gmi_efficacy"]).solve(compare, nodes=100)
