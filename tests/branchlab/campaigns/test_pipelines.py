"""Every job kind from end to end, on real Ray, MLflow and SCIP."""

import json
import shutil
from pathlib import Path

import pandas as pd
import pytest

import branchlab
from branchlab.campaigns.kinds.tune import split_models
from branchlab.errors import CampaignError, InputError
from branchlab.references import open_registry, resolve
from branchlab.solving import sources
from branchlab_rules import RuleError
from shared_data import CHECKOUT, data_path
from tiny_jobs import SOLVER, evolve_job, job, knapsacks

pytestmark = pytest.mark.usefixtures("shared_ray", "workspace")


def table(outcome, key):
    return pd.read_csv(Path(outcome.report).parent / "tables" / f"{key}.csv")


def children(outcome, kind):
    mlflow = open_registry().connection
    query = f"tags.`mlflow.parentRunId` = '{outcome.run_id}' and tags.`branchlab.kind` = '{kind}'"
    return mlflow.search_runs([mlflow.get_run(outcome.run_id).info.experiment_id], query)


def test_evolution_is_tracked_and_does_not_depend_on_the_number_of_workers(workspace, monkeypatch):
    outcome = branchlab.run(evolve_job(), {"instances.validation": knapsacks(2)})
    mlflow, rule = open_registry().connection, resolve(outcome.rule).rule
    run = mlflow.get_run(outcome.run_id)
    assert (run.info.status, run.data.params["evolve.generations"], run.data.params["seed"]) == (
        "FINISHED",
        "3",
        "0",
    )
    assert run.data.params["version.scip"] == rule.provenance.scip_version
    assert [point.step for point in mlflow.get_metric_history(outcome.run_id, "fitness_best")] == [1, 2, 3]
    artifacts = {entry.path for entry in mlflow.list_artifacts(outcome.run_id)}
    assert {"rule.json", "results.csv", "training-trials.csv", "report.html", "job.yaml"} <= artifacts
    assert len(rule.provenance.seen_instances) == 8
    assert not outcome.promoted and "too few instances" in outcome.notes[0]
    metrics = {child.info.run_name: set(child.data.metrics) for child in children(outcome, "rule")}
    assert {"time_sgm", "nodes_sgm", "time_ratio"} <= metrics["default"] <= metrics["tiny/1"]

    monkeypatch.setenv("BRANCHLAB_STATE_DIR", str(workspace / "no stored results"))
    again = branchlab.run(evolve_job(), {"instances.validation": knapsacks(2), "cluster.max_workers": 1})
    assert again.rule == "tiny/2"
    assert resolve(again.rule).rule.behaviour() == rule.behaviour()
    curves = [
        [p.value for p in mlflow.get_metric_history(o.run_id, "fitness_median")] for o in (outcome, again)
    ]
    assert curves[0] == curves[1]


def test_a_sweep_has_child_runs_and_a_weight_plot():
    search = {"reference": "hib", "optimiser": "one-plus-one", "generations": 3, "batch": None}
    sweep = {"evolve.start": ["eb1", "eb4"], "training.fitness": ["nodes", "iterations"]}
    outcome = branchlab.run(evolve_job(evolve=search, sweep=sweep))
    labels = {"eb1-nodes", "eb1-iterations", "eb4-nodes", "eb4-iterations"}
    assert {
        run.info.run_name for run in children(outcome, "sweep") if run.info.status == "FINISHED"
    } == labels
    assert set(outcome.rules) == labels | {"default"}
    norms = table(outcome, "normalised_weights").groupby("Rule")["Weight"].apply(lambda w: w.abs().sum())
    assert set(norms.round(6)) <= {0.0, 5.0} and norms.max() > 0
    assert not outcome.promoted and len(branchlab.list_rules()["registered"]) == 4


def test_validation_chooses_the_effort_under_its_own_settings():
    def probes_chosen(work):
        solver = SOLVER | {"profile": "root-cuts"}
        changes = {
            "evolve.start": "quick-strong",
            "evolve.efforts": [0],
            "instances.validation": knapsacks(3),
            "validation": {"solver": solver, "work": work, "min_nodes": 0, "cap": 1e6},
        }
        return resolve(branchlab.run(evolve_job(), changes).rule).rule.quick_probing.candidates

    assert probes_chosen({"quick_iteration": 1e4}) == 0 < probes_chosen({"quick_iteration": 0, "node": 1e4})


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"evolve.efforts": [0], "instances.validation": knapsacks(2)}, "has no quick_probing"),
        ({"evolve.efforts": [0], "evolve.start": "quick-strong"}, "need instances.validation"),
        ({"validation.min_nodes": 3}, "need instances.validation"),
    ],
)
def test_validation_settings_that_would_do_nothing_are_refused(changes, message):
    with pytest.raises(InputError, match=message):
        branchlab.run(evolve_job(), changes)


def test_evolution_on_the_gap_at_a_node_limit():
    training = {
        "fitness": "gap",
        "solver": {"profile": "root-cuts", "node_limit": 6, "parameters": SOLVER["parameters"]},
    }
    outcome = branchlab.run(evolve_job(training=training))
    assert table(outcome, "training_curve")["median"].nunique() > 1


def test_collect_then_learn_with_a_second_round():
    collect = {"solver": SOLVER, "shard_instances": 4, "probability": 0.5, "nodes": 10}
    collected = branchlab.run(job("collect", "samples", collect=collect, instances={"train": knapsacks(6)}))
    samples = pd.read_parquet(collected.results)
    assert len(list(Path(collected.results).iterdir())) == 2
    assert samples.groupby("instance")["sample"].nunique().between(1, 10).all()
    gains = samples[["strong_gain_down", "strong_gain_up"]].clip(lower=1e-6)
    assert samples["strong_score"].tolist() == pytest.approx(gains.prod(axis=1).tolist())

    learning = {"samples": "samples", "keep": 5, "rounds": 1}
    outcome = branchlab.run(job("learn", collect=collect, learn=learning))
    rule, nodes = resolve(outcome.rule).rule, table(outcome, "accuracy")["Training nodes"]
    assert (rule.kind, len(rule.features)) == ("ranker", 5)
    assert nodes[1] > nodes[0]
    assert outcome.rules[outcome.rule]["solved"] == 4

    leaky = job(
        "learn", learn={"samples": collected.results}, instances={"test": knapsacks(2, seed=2_000_000)}
    )
    with pytest.raises(InputError, match="of the test instances"):
        branchlab.run(leaky)


def test_dash_trains_every_variant():
    dash = {
        "portfolio": ["scip:mostinf", "pseudocost-product", "lfho"],
        "least_cluster": 10,
        "least_root_cluster": 2,
    }
    dash |= {"most_clusters": 3, "tuner": {"population": 6, "generations": 2, "first_instances": 2}}
    outcome = branchlab.run(job("dash", dash=dash, training={"solver": SOLVER}))
    variants = {name + suffix for name in ("isac", "dash", "dash-plus") for suffix in ("", "-filtered")}
    assert set(outcome.rules) == variants | {"default", "random-switching", *dash["portfolio"]}
    switching = table(outcome, "switching").set_index("Rule")
    assert switching.loc["random-switching", "Switches"] > 0 == switching.loc["isac", "Decisions"]
    assert len(table(outcome, "clusters")) == switching.loc["dash", "Clusters"] > 1
    assert resolve(outcome.rule).rule.kind == "switch"


def test_decision_quality_and_learning_on_the_fly_reach_the_report():
    rules = ["full-strong", "random", {"label": "early", "use": "sb-ml", "set": {"nodes": 3}}]
    evaluation = {
        "rules": rules,
        "solver": SOLVER,
        "quality": {"rules": ["full-strong", "random"], "nodes": 10},
    }
    outcome = branchlab.run(job("evaluate", evaluation=evaluation, instances={"test": knapsacks(4)}))
    quotients = table(outcome, "quality").set_index("Rule")["ξ"]
    assert quotients["full-strong"] == pytest.approx(1) and quotients["random"] < 0.95
    assert -1 < table(outcome, "weight_correlation")["Mean rank correlation"][0] < 1


def test_a_wrong_answer_fails_the_evaluation(workspace):
    shutil.copy(data_path("miplib3/p0033.mps.gz"), workspace)
    (workspace / "wrong.solu").write_text("=opt= p0033 3000\n")
    with pytest.raises(CampaignError, match="wrong answers(.|\n)*p0033"):
        branchlab.compare("p0033.mps.gz", ["default", "random"])
    assert open_registry().connection.search_runs(["1"])[0].info.status == "FAILED"


def test_own_rule_and_generator_reach_the_workers_and_stored_code_needs_consent():
    outcome = branchlab.run(
        CHECKOUT / "examples/my_job.yaml", {"instances.test.count": 2, "instances.train.count": 4}
    )
    assert set(json.loads(branchlab.export_rule(outcome.rule))["weights"]) == {"balance", "duals"}
    with pytest.raises(RuleError, match="--allow-code"):
        resolve(outcome.rule)
    assert resolve(outcome.rule, allow_code=True).rule.weights != {"balance": 0.5, "duals": 1.0}


def test_an_own_rules_exception_comes_back_with_its_traceback(workspace):
    source = (
        "from branchlab_rules import scoring_rule\n@scoring_rule()\ndef score(depth):\n    return 1 / "
        "(depth - depth)\n"
    )
    (workspace / "broken.py").write_text(source)
    with pytest.raises(CampaignError, match=r'broken\.py", line 4(.|\n)*ZeroDivisionError'):
        branchlab.compare("mkp-set2", ["broken.py:score"], count=3)


@pytest.mark.parametrize(("count", "sizes"), [(3, (1, 1, 1)), (15, (6, 3, 6)), (100, (40, 20, 40))])
def test_tune_splits_by_content(count, sizes):
    models = list(sources.generated("mkp-set1", range(count), {}))
    parts = split_models(models, seed=0)
    assert tuple(map(len, parts)) == sizes
    assert len({model.digest for part in parts for model in part}) == count
    assert split_models(models[::-1], seed=0) == parts


def test_tune_judges_on_untouched_models_and_portable_rules_export_as_settings(workspace):
    branchlab.generate("mkp-set2", "models", count=15, parameters={"items": 25})
    (workspace / "my.set").write_text("separating/maxroundsroot = 0\n")
    outcome = branchlab.tune("models", "plant", budget="25s", portable=True, settings="my.set")
    tested = set(pd.read_csv(outcome.results)["instance"])
    digests = {i.name: i.digest for i in sources.from_files(sources.model_files("models"), "").instances}
    assert 0 < len(tested) <= 6
    assert not {digests[name] for name in tested} & set(resolve(outcome.rule).rule.provenance.seen_instances)
    assert any("evidence is thin" in note for note in outcome.notes)
    assert "branching/" in branchlab.export_rule(outcome.rule, "plant.set")


def test_tune_says_when_there_is_no_branching():
    branchlab.generate("mkp-set1", "models", count=8, parameters={"items": 3})
    outcome = branchlab.tune("models", "easy", budget="10m")
    assert (outcome.rule, outcome.promoted) == (None, False)
    assert "Keep SCIP's default" in outcome.verdict and "100% of it is spent at the root" in outcome.notes[0]


def test_tune_turns_to_the_gap_for_models_that_it_cannot_finish(workspace):
    branchlab.generate(
        "mkp-set5", "models", count=6, parameters={"items": 100, "resources": 15, "tightness": 0.5}
    )
    (workspace / "my.set").write_text("separating/maxroundsroot = 0\nlimits/nodes = 30\n")
    outcome = branchlab.tune("models", "hard", budget="20s", time_limit=30, settings="my.set")
    assert any("trained and chosen on the gap" in note for note in outcome.notes)
    assert (outcome.rule, outcome.promoted) == ("hard/1", False)
