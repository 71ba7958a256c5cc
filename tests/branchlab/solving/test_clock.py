"""Limits and times are CPU time, however little of the processor a solve gets."""

import time

import pyscipopt
import pytest

from branchlab.solving import solver, sources
from branchlab.solving.solver import Solve, solve_trial
from branchlab.solving.trial import Setup, Trial
from branchlab_rules import load_rule
from branchlab_rules.recorders import QualityRecorder

PSCOST = load_rule("scip:pscost")
LEAN = (("separating/maxrounds", 0), ("separating/maxroundsroot", 0))


def knapsack(items, resources):
    return next(sources.generated("mkp-set2", range(1), {"items": items, "resources": resources}))


class Starving(pyscipopt.Branchrule):
    """Takes wall-clock time and no CPU time, as a busy machine does."""

    def __init__(self, pauses):
        self.pauses = list(pauses)

    def branchexeclp(self, allowaddcons):
        time.sleep(self.pauses.pop() if self.pauses else 0)
        return {"result": pyscipopt.SCIP_RESULT.DIDNOTRUN}


def starved(trial, pauses):
    with Solve(trial) as solve:
        solve.model.includeBranchrule(Starving(pauses), "starving", "", 10**7, -1, 1.0)
        return solve.run()


def test_a_starved_solve_gets_its_whole_limit_and_builds_the_same_tree():
    trial = Trial(knapsack(20, 4), PSCOST.behaviour(), Setup("oracle", LEAN, time_limit=1.0))
    result, undisturbed = starved(trial, [0.3] * 5), solve_trial(trial)
    assert (result.status, result.nodes) == ("optimal", undisturbed.nodes)
    assert result.wall_seconds > 1.5 and result.branching_seconds <= result.seconds < 1.0


def test_a_solve_stops_no_sooner_than_its_cpu_time_is_up():
    trial = Trial(knapsack(250, 30), PSCOST.behaviour(), Setup("oracle", LEAN, time_limit=0.5))
    result = starved(trial, [0.3] * 3)
    assert result.status == "timelimit" and result.seconds >= 0.45


@pytest.mark.parametrize(("pauses", "status"), [([1.2], "optimal"), ([1.2, 1.2], "timelimit")])
def test_a_solve_that_scip_stopped_early_is_repeated_once_from_the_start(monkeypatch, pauses, status):
    def starving_model(self, trial):
        plain_model(self, trial)
        self.model.includeBranchrule(Starving([next(pause, 0)]), "starving", "", 10**7, -1, 1.0)
        models.append(self.model)

    trial = Trial(knapsack(20, 4), PSCOST.behaviour(), Setup("oracle", LEAN, time_limit=1.0))
    undisturbed, plain_model, pause, models = solve_trial(trial), Solve.__init__, iter(pauses), []
    monkeypatch.setattr(solver.SolveClock, "_watch", lambda self, stopped: None)
    monkeypatch.setattr(Solve, "__init__", starving_model)
    result = solve_trial(trial)
    assert (result.status, result.cut_short, len(models)) == (status, status == "timelimit", 2)
    assert (result.nodes == undisturbed.nodes) == (status == "optimal")


def test_measuring_decisions_in_copies_counts_towards_the_limit():
    recorder, setup = QualityRecorder(nodes=1000), Setup("oracle", LEAN, time_limit=1.0)
    rule = load_rule("most-infeasible").behaviour()
    result = solve_trial(Trial(knapsack(250, 30), rule, setup, recorder=recorder.model_dump_json()))
    assert (result.status, result.cut_short) == ("timelimit", False)
    assert result.seconds == pytest.approx(result.wall_seconds, rel=0.05)
    assert len(result.noted(len(recorder.columns()))) > 0


def test_a_result_has_its_incumbents_and_where_the_time_went():
    result = solve_trial(Trial(knapsack(20, 4), load_rule("default").behaviour()))
    seconds, objectives = result.improvements().T
    assert list(seconds) == sorted(seconds) and seconds[-1] <= result.seconds
    assert list(objectives) == sorted(objectives) and objectives[-1] == pytest.approx(result.objective)
    assert result.plugin_seconds["separating/aggregation/freq"] > 0 and result.successful_heuristics
    assert sum(result.plugin_seconds.values()) <= 1.05 * result.seconds


def test_a_jobs_parameter_beats_the_rules_setting_even_at_scips_default():
    rule = PSCOST.with_settings({"conflict/enable": False, "lp/pricing": "d"})
    with Solve(Trial(knapsack(10, 2), rule.behaviour(), Setup(parameters=(("conflict/enable", True),)))) as s:
        s.run()
        assert (s.model.getParam("conflict/enable"), s.model.getParam("lp/pricing")) == (True, "d")
