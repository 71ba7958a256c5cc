"""A release's job files still run. That their values and defaults stand is in test_stored_data.py."""

import json
import shutil
from pathlib import Path

import pytest
import yaml

import branchlab
from release import answers
from release.campaigns import knapsacks

pytestmark = pytest.mark.usefixtures("released_workspace")


def on_tiny_models(job):
    """Some jobs name models that are not shipped, or thousands of them."""
    tiny = knapsacks(1, parameters={"items": 5, "resources": 2})
    changes = {
        "instances": {role: tiny for role in ("train", "validation", "test") if job["instances"].get(role)}
    }
    if sweep := job.get("sweep"):
        changes["sweep"] = {key: values for key, values in sweep.items() if key.startswith("evolve.")}
    return changes


def in_its_folder(path):
    """The relative paths of a recorded job start where the original file lay."""
    inputs = path.with_name("inputs.json")
    return shutil.copy(path, json.loads(inputs.read_text())["job_folder"] or ".") if inputs.exists() else path


def test_every_job_passes_a_dry_run(recorded):
    jobs = {path: job for path, job in recorded("jobs_with_defaults").items() if job["kind"] != "tune"}
    assert {job["kind"] for job in jobs.values()} >= {"evolve", "evaluate", "collect", "learn", "dash"}
    for path, job in jobs.items():
        assert branchlab.estimate(in_its_folder(Path(path)), on_tiny_models(job))["solves"] > 0, path


@pytest.mark.usefixtures("shared_ray")
def test_the_job_that_tune_recorded_runs_again():
    """It has no dry run."""
    recorded_jobs = answers.artifacts("job.yaml").values()
    (path,) = [path for path in recorded_jobs if yaml.safe_load(path.read_text())["kind"] == "tune"]
    outcome = branchlab.run(path, {"budget": "3s", "solver.time_limit": 30, "cluster.max_workers": 1})
    assert outcome.rule == "tuned/2" and Path(outcome.report).exists()
    assert branchlab.show_rule(outcome.rule)["rule"]["kind"] == "scip"  # The job asked for a portable one.
