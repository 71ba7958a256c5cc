"""The campaigns that fill a release's store: every job kind, and a champion with a past."""

import os
from pathlib import Path
from unittest import mock

import yaml

import branchlab

NO_CUTS = {"separating/maxroundsroot": 0}
SOLVER = {"profile": "oracle", "parameters": NO_CUTS, "time_limit": 60}
_KNAPSACK = {"items": 20, "resources": 4}
_FEATURES = ["fractionality", "objective", "pseudocost_down", "pseudocost_up", "gain_min", "dual_norm"]


def knapsacks(count, **more):
    return {"from": "mkp-set2", "count": count, "parameters": _KNAPSACK, **more}


def fill_workspace():
    """In the current folder, which already holds the release's `examples`."""
    branchlab.generate("mkp-set2", "models", count=6, seed=500, parameters=_KNAPSACK)
    Path("no-cuts.set").write_text("separating/maxroundsroot = 0\n")
    _champion_with_a_past()
    _evolve_a_winner("waiting", promote=False)  # For later code to promote.
    _dash()
    branchlab.tune("models", "tuned", budget="12s", max_workers=1, portable=True, settings="no-cuts.set")
    branchlab.run("examples/my_job.yaml", {"instances.train.count": 4, "instances.test.count": 2})
    _comparison_with_a_mirrored_journal()
    later = _job("learn", "relearned", learn={"samples": "samples"}, cluster={"max_workers": 1})
    Path("learn-from-shards.yaml").write_text(yaml.safe_dump(later))


def _job(kind, name, **sections):
    job = {"kind": kind, "name": name, "instances": {"train": knapsacks(6), "test": knapsacks(2)}}
    return job | {"evaluation": {"solver": SOLVER}} | sections


def _run(kind, name, **sections):
    return branchlab.run(_job(kind, name, **sections))


def _evolve_a_winner(name, promote):
    # Enough models, and large enough, for a win over SCIP's strong branching to be significant.
    test = knapsacks(14, parameters={"items": 50, "resources": 6})
    outcome = _run(
        "evolve",
        name,
        instances={"train": knapsacks(6), "test": test},
        training={"solver": SOLVER},
        evolve={"start": "quick-strong", "generations": 2, "population": 4},
        promote=promote,
    )
    figures = outcome.rules[outcome.rule]
    assert figures["time_ratio"] < 1 and figures["p_value"] < 0.05, "no win; use a quieter machine"


def _champion_with_a_past():
    """Under the name that jobs/evaluate-champion.yaml refers to."""
    _evolve_a_winner("demo", promote=True)
    collect = {"solver": SOLVER, "features": _FEATURES, "shard_instances": 3, "probability": 0.5, "nodes": 10}
    branchlab.run(
        {"kind": "collect", "name": "samples", "instances": {"train": knapsacks(6)}, "collect": collect}
    )
    for learner in ({"model": "svm"}, {"model": "trees", "trees": 3, "depth": 2}):
        learned = _run("learn", "demo", learn={"samples": "samples", **learner}, promote=False)
        branchlab.promote(learned.rule, force=True, reason=f"trying {learner['model']}")
    branchlab.rollback("demo", reason="slower in production")


def _dash():
    dash = {
        "portfolio": ["scip:mostinf", "lfho"],
        "least_cluster": 10,
        "least_root_cluster": 2,
        "most_clusters": 2,
        "tuner": {"population": 6, "generations": 2, "first_instances": 2},
    }
    _run("dash", "switching", dash=dash, training={"solver": SOLVER})


def _comparison_with_a_mirrored_journal():
    """A journal goes into the artifacts only when the state folder lies apart from MLflow's store."""
    with mock.patch.dict(os.environ, BRANCHLAB_STATE_DIR="state"):
        branchlab.compare("models", ["default", "demo@champion"], settings="no-cuts.set", count=3)
