import contextlib

import pytest

from branchlab.campaigns.engine import journal as journals
from branchlab.campaigns.engine.journal import Journal
from branchlab.solving.store import Store


class FlakyRun:
    """Keeps its artifacts in memory."""

    id, is_down = "run", False

    def __init__(self):
        self.files = {}

    def try_log_file(self, path, folder):
        if not self.is_down:
            self.files[path.name] = path.read_bytes()
        return not self.is_down

    def artifacts(self, folder):
        return sorted(self.files)

    def download(self, name, folder):
        (folder / name).write_bytes(self.files[name])
        return folder / name


@pytest.fixture
def restored(tmp_path_factory, monkeypatch):
    """A journal on a new disk, which mirrors at every write."""
    monkeypatch.setattr(journals, "_MIRROR_SECONDS", -1)
    with contextlib.ExitStack() as stack:

        def restored(run):
            store = stack.enter_context(contextlib.closing(Store(tmp_path_factory.mktemp("pod") / "db")))
            journal = Journal(store, run, mirrored=True)
            journal.restore()
            return journal

        yield restored


def test_what_arrives_during_an_outage_is_sent_after_it(restored):
    run = FlakyRun()
    journal, run.is_down = restored(run), True
    journal.note("during", 1)
    assert not run.files
    run.is_down = False
    journal.note("after", 2)
    assert [restored(run).recall(name) for name in ("during", "after")] == [1, 2]


def test_the_latest_drivers_value_counts(restored):
    run = FlakyRun()
    for generation in range(12):
        restored(run).note("generation", generation)
    assert restored(run).recall("generation") == 11
