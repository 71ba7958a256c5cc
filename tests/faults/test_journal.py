import contextlib
import gzip
import json
from pathlib import Path

import pytest

from branchlab.campaigns.engine import journal as journals
from branchlab.campaigns.engine import shards
from branchlab.campaigns.engine.journal import Journal
from branchlab.errors import InputError
from branchlab.solving.store import Store
from branchlab.tracking.connection import Connection, Outage
from branchlab.tracking.location import Location
from branchlab.tracking.runs import Run


class WatchedRun(Run):
    """A real run whose downloads are counted, and whose server can be said to be down."""

    is_down, downloads = False, 0

    def log_file(self, path, folder=None):
        if self.is_down:
            raise Outage
        super().log_file(path, folder)

    def download(self, name, folder):
        self.downloads += 1
        return super().download(name, folder)

    @property
    def journal_folder(self):
        return Path(self._info.artifact_uri.removeprefix("file://")) / "journal"


@pytest.fixture(scope="module")
def connection(tmp_path_factory):
    database = tmp_path_factory.mktemp("mlruns") / "mlflow.db"
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("MLFLOW_TRACKING_URI", f"sqlite:///{database}")
        yield Connection(Location(f"sqlite:///{database}", database))


@pytest.fixture
def run(connection):
    return WatchedRun.start(connection, "journalled", {})


@pytest.fixture
def driver(run, tmp_path, tmp_path_factory, monkeypatch):
    """The restored journal of a driver on the named disk, or on a new one. It mirrors at every write."""
    monkeypatch.setattr(journals, "_MIRROR_SECONDS", -1)
    with contextlib.ExitStack() as stack:

        def driver(disk=None):
            folder = tmp_path / disk if disk else tmp_path_factory.mktemp("pod")
            journal = Journal(stack.enter_context(contextlib.closing(Store(folder / "db"))), run, True)
            journal.restore()
            return journal

        yield driver


def test_what_arrives_during_an_outage_is_sent_after_it(run, driver):
    journal, run.is_down = driver(), True
    journal.note("during", 1)
    assert not run.artifacts("journal")
    run.is_down = False
    journal.note("after", 2)
    assert [driver().recall(name) for name in ("during", "after")] == [1, 2]


def test_what_a_driver_could_not_send_is_kept_and_sent_by_the_next(run, driver):
    journal = driver("head")
    journal.note("spent", 1)
    run.is_down = True
    journal.note("spent", 2)
    run.is_down = False
    driver("head").mirror()
    assert driver().recall("spent") == 2


def test_the_latest_drivers_value_counts(driver):
    for generation in range(12):
        driver("ab"[generation % 2]).note("generation", generation)
    assert [driver(disk).recall("generation") for disk in ("a", "b", None)] == [11, 11, 11]


def test_many_sendings_make_few_files_and_only_a_disk_that_lacks_them_fetches_them(
    run, driver, monkeypatch, capsys
):
    monkeypatch.setattr(shards, "_FULL_BYTES", 20_000)
    journal, entries = driver("head"), {f"trial{number}": "x" * 1000 for number in range(100)}
    for entry in entries.items():
        journal.put([entry])
    assert len(run.artifacts("journal")) == 5
    assert driver("head").get(list(entries)) == entries and run.downloads == 0
    assert driver("other").get(list(entries)) == entries and run.downloads == 5
    assert "Fetching 5 of the journal's 5 files" in capsys.readouterr().err
    driver("other").note("later", 1)
    assert driver("head").recall("later") == 1 and run.downloads == 6


def test_a_shard_that_was_cut_off_gives_what_came_before_the_cut(run, driver, capsys):
    journal, entries = driver(), [(f"trial{number}", json.dumps([number**9])) for number in range(200)]
    journal.put(entries)
    (path,) = run.journal_folder.iterdir()
    path.write_bytes(path.read_bytes()[:-100])
    found = driver().get([key for key, _ in entries])
    assert 150 < len(found) < 200 and found == dict(entries[: len(found)])
    assert "was not written to its end" in capsys.readouterr().err
    path.write_bytes(b"")
    assert driver().get(["trial0"]) == {}


def test_the_first_releases_shards_are_read_in_order_and_a_later_format_is_refused(run, driver):
    def write(number, version):
        shard = {"format": version, "entries": [["last", str(number)], [f"trial{number}", "result"]]}
        path = run.journal_folder / f"{number:08}-abcdef.json.gz"
        path.write_bytes(gzip.compress(json.dumps(shard).encode()))

    run.journal_folder.mkdir(parents=True)
    for number in range(70):
        write(number, 1)
    journal = driver()
    assert journal.get(["last"]) == {"last": "69"}
    assert len(journal.get([f"trial{number}" for number in range(70)])) == 70
    write(70, 2)
    with pytest.raises(InputError, match="format 2; upgrade"):
        driver()
