import contextlib
import sqlite3

import pytest

import branchlab
from branchlab.campaigns.engine.campaign import KIND_TAG
from branchlab.campaigns.engine.journal import Journal
from branchlab.errors import InputError
from branchlab.solving.store import Store
from branchlab.tracking.connection import Connection
from branchlab.tracking.runs import Run
from tiny_jobs import evolve_job


class State:
    """A state folder, and the runs that leave things in it."""

    def __init__(self, store, connection):
        self.store, self.connection, self.location = store, connection, connection.location

    def run(self, status, writes=(), reads=(), kind="evolve"):
        run = Run.start(self.connection, "a run", {KIND_TAG: kind})
        self.store.enrol(run.id, self.location.uri)
        journal = Journal(self.store, run, mirrored=False)
        journal.put([(key, "x" * 700) for key in writes])
        journal.get(reads)
        journal.note("decision", 1)
        (self.location.run_folders / run.id).mkdir(parents=True)
        run.set_status(status)
        return run.id

    def keys(self):
        with self.store.transaction() as database:
            return {key for (key,) in database.execute("SELECT key FROM entries")}

    def folders(self):
        return {path.name for path in self.location.run_folders.iterdir()}


@pytest.fixture
def state(workspace):
    connection = Connection()
    with contextlib.closing(Store(connection.location.result_store)) as store:
        yield State(store, connection)


def test_only_what_no_unfinished_run_wrote_or_reused_is_deleted(state):
    finished = state.run("FINISHED", ["reused", *(f"old{number}" for number in range(3000))])
    unfinished = [state.run(status, [status], ["reused"]) for status in ("RUNNING", "KILLED", "FAILED")]
    deleted = state.run("KILLED", ["given up"])
    state.connection.delete_run(deleted)
    state.store.enrol("f" * 32, "http://another-lab:5000")
    state.store.put([("foreign", "x")], "f" * 32)
    everything = state.keys()
    planned = branchlab.prune(keep_days=0, dry_run=True)
    assert state.keys() == everything and len(state.folders()) == 5

    first = branchlab.prune()
    assert (first["pruned"], first["recent"], first["foreign"]) == ([deleted], [finished], ["f" * 32])
    second = branchlab.prune(keep_days=0)
    assert (second["pruned"], second["unfinished"]) == ([finished], sorted(unfinished))
    assert planned["entries"] == first["entries"] + second["entries"] == 3003
    own = {f"{run_id}/decision" for run_id in unfinished}
    assert state.keys() == {"reused", "RUNNING", "KILLED", "FAILED", "foreign", *own}
    assert state.folders() == set(unfinished)
    assert planned["megabytes_before"] > 2 and second["megabytes_after"] < 0.2


def test_a_store_of_the_first_release_is_pruned_once_its_runs_have_ended(workspace):
    connection = Connection()
    run, path = Run.start(connection, "old", {}), connection.location.result_store
    path.parent.mkdir()
    with contextlib.closing(sqlite3.connect(path)) as database, database:
        database.execute("CREATE TABLE entries (key TEXT PRIMARY KEY, value TEXT NOT NULL)")
        keys = [f"{run.id}/decision", *(f"trial{number}" for number in range(2000))]
        database.executemany("INSERT INTO entries VALUES (?, ?)", [(key, "x" * 700) for key in keys])
    assert branchlab.prune(keep_days=0)["entries"] == 0
    run.set_status("FINISHED")
    done = branchlab.prune(keep_days=0)
    assert done["entries"] == 2001 and done["megabytes_after"] < 0.2


def test_samples_stay_while_a_learn_job_may_read_them(state):
    collect, learn = state.run("FINISHED", kind="collect"), state.run("KILLED", kind="learn")
    (state.location.run_folders / collect / "round0-00000.parquet").touch()
    branchlab.prune(keep_days=0)
    assert state.folders() == {collect, learn}
    Run(state.connection, learn).set_status("FINISHED")
    branchlab.prune(keep_days=0)
    assert state.folders() == set()


@pytest.mark.usefixtures("workspace")
def test_bad_input_is_named():
    with pytest.raises(InputError, match="no result store"):
        branchlab.prune()
    with pytest.raises(InputError, match="--keep-days"):
        branchlab.prune(keep_days=float("nan"))


@pytest.mark.slow
@pytest.mark.usefixtures("workspace", "shared_ray")
def test_an_interrupted_campaign_resumes_after_pruning_without_solving_anything_again(monkeypatch):
    job = evolve_job(description="描述 *" * 3000, promote=False)
    first, written, put = branchlab.run(job), [], Journal.put

    def stop_at_the_evaluation(journal, entries):
        written.extend(key for key, _ in entries)
        if any(key.count("/") == 2 and '"status"' in value for key, value in entries):
            raise SystemExit
        put(journal, entries)

    monkeypatch.setattr(Journal, "put", stop_at_the_evaluation)
    with pytest.raises(SystemExit):
        branchlab.run(job, resume_key="second")  # It reuses the training results of the first.
    assert branchlab.prune(keep_days=0)["pruned"] == [first.run_id]
    with pytest.raises(SystemExit):
        branchlab.run(job, resume_key="second")
    assert not [key for key in written if "/" not in key]
    monkeypatch.setattr(Journal, "put", put)
    assert branchlab.run(job, resume_key="second").rule == "tiny/2"
    assert branchlab.show_rule("tiny/2")["rule"]["provenance"]["description"] == job["description"]
    with pytest.raises(InputError, match="its journal was pruned"):
        branchlab.run(resume=first.run_id)
