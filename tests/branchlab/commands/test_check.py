"""`check`, and `rules promote --on` for a tuned rule, on real Ray, MLflow and SCIP."""

import json
import random
import sys
from pathlib import Path

import pandas as pd
import pytest
from pyscipopt import Model, quicksum

import branchlab
from branchlab.cli import main
from branchlab.references import open_registry, resolve
from branchlab.solving import sources
from branchlab.tracking.connection import Connection
from branchlab.tracking.registry import Registry
from branchlab.tracking.runs import Run
from branchlab_rules import load_rule
from tiny_jobs import evolve_job

pytestmark = pytest.mark.usefixtures("shared_ray", "workspace")

SET_COVERS_ONLY = {"models": [{"centre": {"covering": 1.0}, "radius": 0.1}]}
NO_CUTS = {"separating/maxroundsroot": 0, "separating/maxrounds": 0}
RECORD = {"gap": 0.05, "profile": "root-cuts", "time_limit": 9.0, "parameters": {"lp/pricing": "d"}}


@pytest.fixture
def command(monkeypatch, capfd):
    def call(line):
        monkeypatch.setattr(sys, "argv", ["branchlab", *line.split(), "--json"])
        with pytest.raises(SystemExit) as ended:
            main()
        return ended.value.code, json.loads(capfd.readouterr().out)

    return call


def knapsacks(count, items=12):
    branchlab.generate("mkp-set2", "models", count=count, parameters={"items": items})
    return sources.from_files(sources.model_files("models"), "").instances


def write_lot_sizing(path):
    """Solved at the root with cuts, and hopeless without them."""
    draw, model = random.Random(0), Model()
    for _ in range(8):
        demands, setup_cost, stock = [draw.randint(30, 150) for _ in range(10)], draw.randint(200, 900), 0
        for period, demand in enumerate(demands):
            made, runs, left = model.addVar(), model.addVar(vtype="B", obj=setup_cost), model.addVar(obj=2)
            model.addCons(stock + made == demand + left)
            model.addCons(made <= sum(demands[period:]) * runs)
            stock = left
    model.addCons(quicksum(v for v in model.getVars() if v.vtype() == "BINARY") <= 60)
    model.writeProblem(path, verbose=False)


def register(*documents):
    registry = Registry(Connection())
    run = Run.start(registry.connection, "training", {})
    for number, document in enumerate(documents):
        registry.register("plant", load_rule({"kind": "scip", **document}), run, f"rule{number}")
    return registry


def curve(answer, metric):
    points = open_registry().connection.get_metric_history(answer["curve_run_id"], metric)
    return sorted((point.step, point.value) for point in points)


def test_a_rule_that_always_falls_back_does_not_pay_and_is_measured_as_it_was_tuned(command):
    trained, *_ = knapsacks(3)
    provenance = {"tuned_for": RECORD, "seen_instances": [trained.digest]}
    rule = {"kind": "scip", "name": "pscost", "guards": SET_COVERS_ONLY, "provenance": provenance}
    Path("it's<b>.json").write_text(json.dumps(rule))
    code, answer = command("check models --rule it's<b>.json --time-limit 20")
    assert (code, answer["pays"], answer["fallbacks"], answer["fallback_share"]) == (3, False, 2, 1)
    assert "it fell back in every solve" in answer["reasons"]
    assert answer["fallback_reasons"] == {"the model is unlike the training models": 2}
    assert answer["conditions"] == RECORD | {"goal": "time", "time_limit": 20}
    assert list(answer["left_out"]) == [trained.name]
    assert trained.name not in set(pd.read_csv(answer["results"])["instance"])
    notes = " ".join(answer["notes"])
    assert "evidence is thin" in notes and "tuned for, apart from --time-limit" in notes
    assert "<b>" not in Path(answer["report"]).read_text()
    assert curve(answer, "time_ratio") == [(0, answer["time_ratio"])]


def test_models_that_are_all_old_are_refused():
    seen = [model.digest for model in knapsacks(2)]
    with pytest.raises(branchlab.InputError, match="every one of these models"):
        branchlab.check("models", {"kind": "scip", "provenance": {"seen_instances": seen}})
    assert not Path("mlruns").exists()


@pytest.mark.slow
def test_drift_and_a_new_champion_show_on_one_curve_and_no_alias_moves(command):
    knapsacks(2, items=25)
    write_lot_sizing("plan.lp")
    lean = {"name": "pscost", "settings": NO_CUTS | {"presolving/maxrestarts": 0}}
    registry = register(lean, lean | {"name": "mostinf"})
    branchlab.promote("plant/1", force=True, reason="to have one")
    code, good = command("check models --rule plant@champion")
    assert (code, good["pays"], good["cliffs"]) == (0, True, [])
    assert any("does not record what it was tuned for" in note for note in good["notes"])
    branchlab.promote("plant/2", force=True, reason="to have another")
    code, bad = command("check plan.lp --rule plant@champion --time-limit 6")
    assert (code, bad["cliffs"], bad["worst_instance"], bad["version"]) == (3, ["plan"], "plan", "plant/2")
    assert curve(bad, "pays") == [(0, 1), (1, 0)] and curve(bad, "version") == [(0, 1), (1, 2)]
    first = Run(registry.connection, good["run_id"])
    assert json.loads(first.read("check.json")) == good
    assert first.tags["mlflow.parentRunId"] == bad["curve_run_id"]
    assert registry.champion("plant").number == 2 and "time_ratio" not in registry.champion("plant").tags


@pytest.mark.slow
def test_a_wrong_answer_is_a_step_that_does_not_pay_and_a_name_starts_another_curve():
    (model,) = knapsacks(1)
    Path("wrong.solu").write_text(f"=opt= {model.name} 1\n")
    wrong = branchlab.check("models", "scip:pscost", solu="wrong.solu")
    assert not wrong["pays"] and "wrong answers" in wrong["reasons"][0] and curve(wrong, "pays") == [(0, 0)]
    same = branchlab.check("models", "default", name="line ' or 1=1")
    assert (same["pays"], same["time_ratio"], same["step"]) == (False, 1, 0)


@pytest.mark.slow
def test_promote_measures_what_the_rule_was_tuned_for_unless_flags_say_otherwise(command):
    knapsacks(1)
    registry = register({"name": "pscost", "provenance": {"tuned_for": RECORD}})

    def solver(flags):
        _, decision = command(f"rules promote plant/1 --on models {flags}")
        parameters = registry.connection.get_run(decision["run_id"]).data.params
        return [parameters[f"evaluation.solver.{key}"] for key in ("profile", "gap", "time_limit")]

    assert solver("") == ["root-cuts", "5%", "9.0"]
    assert solver("--profile default --gap 0") == ["default", "0%", "9.0"]


@pytest.mark.slow
def test_a_rule_that_evolves_from_a_tuned_one_does_not_inherit_its_record():
    start = load_rule("penalty").model_dump() | {"provenance": {"tuned_for": RECORD}}
    outcome = branchlab.run(
        evolve_job(evolve={"start": start, "generations": 1, "population": 4, "batch": 2})
    )
    assert resolve(outcome.rule).rule.provenance.tuned_for is None
