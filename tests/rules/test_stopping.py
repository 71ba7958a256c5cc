"""A rule stops when SCIP is told to, and never keeps SCIP at one node."""

import threading
import time

import numpy as np
import pytest

from branchlab_rules import load_rule
from branchlab_rules.attachment import install
from branchlab_rules.learning import background, pairwise
from branchlab_rules.scip import api, strong
from branchlab_rules.scip.compiler import EntryPoint
from branchlab_rules.scip.node import CHOSEN, CUT_OFF, Node
from rule_examples import linear
from rule_models import knapsack, mixed, tree
from rule_watching import Watch

STOPS = {
    "timelimit": lambda model: model.setParam("limits/time", 0),
    "userinterrupt": lambda model: model.interruptSolve(),
}
ONLINE = {"kind": "online", "nodes": 15}


@pytest.mark.parametrize("status", STOPS)
@pytest.mark.parametrize("rule", ["quick-strong", "deep-strong", "gmi", "rb"])
def test_no_costly_step_starts_after_a_stop(rule, status):
    def work(before, nodes=-1):
        watch = Watch(knapsack(), rule).solve(before, nodes=nodes)
        return watch.model.getStatus(), len(watch.probed()) + watch.node.tableau_rows

    assert work(None, nodes=1)[1] > 0
    assert work(lambda watch: STOPS[status](watch.model)) == (status, 0)


@pytest.mark.parametrize("status", STOPS)
def test_a_solve_stops_during_the_fit_and_takes_it_up_again(status, monkeypatch):
    model, fit, released = mixed(), pairwise.fit_ranking, threading.Event()

    def held_fit(*arguments):
        STOPS[status](model)
        assert released.wait(60), "the solve waited for the fit"
        return fit(*arguments)

    monkeypatch.setattr(pairwise, "fit_ranking", held_fit)
    plugin = install(model, load_rule(ONLINE))
    assert tree(model)[0] == status and not plugin.selector.learned_weights()
    released.set()
    model.setParam("limits/time", 1e20)
    assert tree(model)[0] == "optimal" and any(plugin.selector.learned_weights())


def test_the_fit_is_charged_to_the_thread_that_solves(monkeypatch):
    def costly_fit(*_):
        while time.thread_time() < 0.3:
            np.ones(10_000).sum()

    monkeypatch.setattr(pairwise, "fit_ranking", costly_fit)
    model, before = mixed(), background.delegated_seconds(threading.get_ident())
    install(model, load_rule(ONLINE))
    model.optimize()
    assert background.delegated_seconds(threading.get_ident()) - before > 0.2


def test_a_value_just_beyond_its_bound_is_branched_on():
    def overshoot(watch):
        nodes.append(watch.node.number)
        assert nodes.count(nodes[-1]) < 20, "SCIP is kept at one node"
        if watch.node.depth < 3:
            watch.node.values[watch.node.choice] = watch.candidates()[watch.node.choice].getUbLocal() + 2e-6

    nodes, plain = [], mixed()
    watch = Watch(mixed(), linear({"fractionality": 1.0})).solve(after=overshoot)
    plain.optimize()
    assert watch.model.getObjVal() == pytest.approx(plain.getObjVal())


def _apply_proofs(node: Node) -> int:
    return strong.apply_proofs(node)


apply_proofs = EntryPoint(_apply_proofs, cache=False)


def outcome_of_proofs(prove):
    def after(watch):
        watch.node.probed[0] = 1
        prove(watch)
        outcomes.append(apply_proofs(watch.node))
        watch.node.probed[0] = 0

    model, outcomes = knapsack(), []
    model.setObjlimit(1.0)
    Watch(model, linear({"fractionality": 1.0})).solve(after=after, nodes=1)
    return outcomes[0]


@pytest.mark.parametrize(("below", "outcome"), [(1e-10, CUT_OFF), (1e-3, CHOSEN)])
def test_a_bound_meets_the_cutoff_with_scips_tolerance(below, outcome):
    def prove(watch):
        watch.node.child_bounds[0] = watch.model.getCutoffbound() - below

    assert outcome_of_proofs(prove) == outcome


def test_a_proof_that_changes_no_bound_is_no_reduction():
    def prove(watch):
        watch.node.child_bounds[0], watch.node.infeasible[0, api.UP] = watch.node.objective, 1
        watch.node.values[0] = 1 + 2e-6
        watch.node.choice = 1

    assert outcome_of_proofs(prove) == CHOSEN
