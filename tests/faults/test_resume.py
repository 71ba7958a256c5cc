"""Every job kind, interrupted twice and each time robbed of its state folder."""

import re
from collections import Counter

import numpy as np
import pandas as pd
import pytest

import branchlab
from branchlab.campaigns.engine.journal import Journal
from branchlab.cluster.connection import connected
from branchlab.errors import InputError
from branchlab.references import open_registry, resolve

pytestmark = pytest.mark.slow

SMALL = {"from": "mkp-train", "parameters": {"items": 18}}
TRAIN, TEST = {"train": SMALL | {"count": 6}}, {"test": SMALL | {"count": 3}}
SOLVER = {"solver": {"profile": "oracle", "parameters": {"separating/maxroundsroot": 0}}}
LEARNING = {"instances": TRAIN | TEST, "evaluation": SOLVER}
COLLECT = SOLVER | {"probability": 1, "shard_instances": 2, "features": ["fractionality", "objective"]}
EVOLVE = LEARNING | {
    "kind": "evolve",
    "training": SOLVER,
    "evolve": {"generations": 3, "population": 4, "batch": 3},
}
JOBS = {
    "evolve": EVOLVE | {"instances": TRAIN | TEST | {"validation": SMALL | {"count": 3}}},
    "sweep": EVOLVE | {"sweep": {"seed": [1, 2]}},
    "evaluate": {
        "kind": "evaluate",
        "instances": TEST,
        "evaluation": SOLVER | {"rules": ["default", "scip:pscost"], "seeds": 3},
    },
    "collect": {"kind": "collect", "instances": TRAIN, "collect": COLLECT},
    "learn": LEARNING | {"kind": "learn", "collect": COLLECT, "learn": {"rounds": 1}},
    "dash": LEARNING
    | {
        "kind": "dash",
        "training": SOLVER,
        "dash": {
            "portfolio": ["penalty", "random"],
            "least_cluster": 5,
            "most_clusters": 2,
            "tuner": {"population": 4, "generations": 2, "first_instances": 2},
        },
    },
}


@pytest.fixture(scope="module", autouse=True)
def services(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch, connected():
        patch.setenv("MLFLOW_TRACKING_URI", f"sqlite:///{tmp_path_factory.mktemp('store')}/mlflow.db")
        yield


class Attempts:
    """Runs with a new state folder each, whose journal entries are watched."""

    def __init__(self, monkeypatch, folders):
        self.monkeypatch, self.folders, self.keys = monkeypatch, folders, []
        self.stop_when, self.run_id, put = None, None, Journal.put

        def watched_put(journal, entries):
            put(journal, entries)
            self.keys += [key for key, _ in entries]
            self.run_id = journal.own("").rstrip("/")
            if entries and self.stop_when and self.stop_when(self.keys):
                raise SystemExit

        monkeypatch.setattr(Journal, "put", watched_put)

    def run(self, job=None, stop_when=None, **options):
        self.monkeypatch.setenv("BRANCHLAB_STATE_DIR", str(self.folders.mktemp("state")))
        self.stop_when = stop_when
        return branchlab.run(job, **options)

    def interrupt(self, stop_when, job=None, **options):
        with pytest.raises(SystemExit):
            self.run(job, stop_when, **options)
        assert statuses(self.run_id)[0] == "KILLED"
        assert "RUNNING" not in statuses(self.run_id)
        return self.run_id


@pytest.fixture
def attempts(monkeypatch, tmp_path_factory):
    return Attempts(monkeypatch, tmp_path_factory)


def statuses(run_id):
    """Of the run, then of its children."""
    mlflow = open_registry().connection
    info = mlflow.get_run(run_id).info
    children = mlflow.search_runs([info.experiment_id], f"tags.`mlflow.parentRunId` = '{run_id}'")
    return [info.status, *(child.info.status for child in children)]


def product(outcome, name):
    """All that a campaign made, but for times."""
    if outcome.report is None:
        return pd.read_parquet(outcome.results).to_csv()
    versions = open_registry().versions(name) if outcome.rule or name.startswith("sweep") else []
    rules = sorted(resolve(version.reference).rule.behaviour() for version in versions)
    trees = pd.read_csv(outcome.results)[["instance", "seed", "nodes", "lp_iterations"]]
    return rules, trees.to_csv(), statuses(outcome.run_id)


@pytest.mark.parametrize("kind", JOBS)
def test_a_resumed_run_ends_as_an_unbroken_one(kind, attempts):
    job = JOBS[kind] | {"cluster": {"max_workers": 1}}
    unbroken = attempts.run(job | {"name": f"{kind}-unbroken"})
    entries, attempts.keys = len(attempts.keys), []
    run_id = attempts.interrupt(lambda keys: len(keys) >= entries // 3, job | {"name": kind})
    attempts.interrupt(lambda keys: len(keys) >= entries - 1, resume=run_id)
    resumed = attempts.run(resume=run_id)
    assert (resumed.run_id, statuses(run_id)[0]) == (run_id, "FINISHED")
    assert product(resumed, kind) == product(unbroken, f"{kind}-unbroken")
    solves = Counter(
        key for key in attempts.keys if re.search(r"((?<!evolution/)[0-9a-f]{32}|\.parquet)$", key)
    )
    assert set(solves.values()) == {1}


def test_a_resumed_tuning_finishes(attempts):
    job = {
        "kind": "tune",
        "name": "tune",
        "budget": 20,
        "instances": {"train": {"from": "mkp-train", "count": 8}},
    }
    run_id = attempts.interrupt(lambda keys: keys[-1].endswith("/Racing/0"), job)
    resumed = attempts.run(resume=run_id)
    assert (resumed.run_id, resumed.rule, set(statuses(run_id))) == (run_id, "tune/1", {"FINISHED"})


@pytest.mark.slow
def test_a_resumed_tuning_of_two_groups_judges_each(attempts):
    sets = [{"from": name, "count": 6} for name in ("setcover-small", "lotsizing-small")]
    job = {
        "kind": "tune",
        "name": "mix",
        "budget": 25,
        "instances": {"train": sets},
        "solver": {"time_limit": 60},
    }
    run_id = attempts.interrupt(lambda keys: keys[-1].endswith("/Racing/1"), job)
    resumed = attempts.run(resume=run_id)
    assert (resumed.rule, list(resumed.groups)) == ("mix/1", ["group 1", "group 2"])
    results = pd.read_csv(resumed.results).pivot_table("seconds", ["instance", "seed"], "rule")
    for group in resumed.groups.values():
        family = "setcover" if "covering rows" in group["description"] else "lotsizing"
        own = results[results.index.get_level_values("instance").str.startswith(family)]
        means = np.expm1(np.log1p(own).mean())
        assert group["ratio"] == pytest.approx(means["mix/1"] / means["default"])
        assert list(group["attribution"]) == ["default", "settings alone", "rule alone", "both"]


def test_a_changed_job_is_refused_with_a_diff_but_more_workers_are_welcome(attempts):
    job = JOBS["collect"] | {"name": "changed"}
    run_id = attempts.interrupt(bool, job)
    with pytest.raises(InputError, match=r"(?s)no longer the same.*-seed: 0\n\+seed: 1"):
        attempts.run(job | {"seed": 1}, resume=run_id)
    assert statuses(run_id) == ["KILLED"]
    assert attempts.run(job | {"cluster": {"max_workers": 2}}, resume=run_id).run_id == run_id


def test_the_key_of_a_finished_run_repeats_nothing(attempts):
    job = JOBS["evolve"] | {"name": "keyed"}
    first = attempts.run(job, resume_key="keyed")
    children, attempts.keys = statuses(first.run_id), []
    again = attempts.run(job, resume_key="keyed")
    assert (again.run_id, again.rule, statuses(again.run_id)) == (first.run_id, "keyed/1", children)
    assert attempts.keys == []
