"""How long it takes to restore the journal of a day's run from an MLflow server.

Usage: python benchmarks/resume.py [RESULTS_A_SENDING] [FILES_OF_THE_FIRST_RELEASE]

A day is 17,280 sendings, one every 5 s; ten results in each are two cores of 1 s solves. The real
journal writes them, straight to the server's artifact folder, and is then restored over HTTP. The
first release wrote a file for each sending, and a second run has so many of those.
"""

import contextlib
import gzip
import json
import random
import shutil
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from unittest import mock

from branchlab.campaigns.engine.journal import Journal
from branchlab.solving.machine import describe_machine
from branchlab.solving.store import Entry, Store
from branchlab.solving.trial import Result
from branchlab.tracking.connection import Connection
from branchlab.tracking.location import Location
from branchlab.tracking.runs import Run

sys.path.append(str(Path(__file__).parent.parent / "tests"))
from services import MlflowServer

SENDINGS = 17_280
AT_ONCE = 20  # Sendings written together. They leave the same few files, and spare minutes of set-up.


def results(count: int, numbers: random.Random) -> list[Entry]:
    def result() -> Result:
        floats = ("objective", "dual_bound", "primal_dual_integral", "seconds", "root_seconds")
        counts = ("nodes", "fair_nodes", "lp_iterations", "strong_iterations", "branching_calls")
        figures = {name: numbers.random() for name in floats} | {n: numbers.randrange(9999) for n in counts}
        return Result("optimal", **figures, **machine)

    machine = describe_machine()
    return [(f"{numbers.getrandbits(128):032x}", result().to_json()) for _ in range(count)]


@contextlib.contextmanager
def journal_on(disk: Path, run: Run) -> Iterator[Journal]:
    with contextlib.closing(Store(disk / "results.db")) as store:
        yield Journal(store, run, mirrored=True)


def artifact_folder(server: MlflowServer, run: Run) -> Path:
    run.log_text("", "started")
    (started,) = server.folder.glob(f"artifacts/*/{run.id}/artifacts/started")
    started.with_name("journal").mkdir()
    return started.with_name("journal")


def write_day(disk: Path, run: Run, artifacts: Path, each: int) -> list[str]:
    keys, numbers = [], random.Random(0)
    with (
        journal_on(disk, run) as journal,
        mock.patch.object(run, "log_file", lambda path, _: shutil.copy(path, artifacts)),
    ):
        for _ in range(SENDINGS // AT_ONCE):
            entries = results(each * AT_ONCE, numbers)
            journal.put(entries)
            journal.mirror()
            keys += [key for key, _ in entries]
    return keys


def write_as_first_release(artifacts: Path, files: int, each: int) -> list[str]:
    keys, numbers = [], random.Random(1)
    for number in range(files):
        entries = results(each, numbers)
        content = gzip.compress(json.dumps({"format": 1, "entries": entries}).encode(), 1)
        (artifacts / f"{number:08}-000000.json.gz").write_bytes(content)
        keys += [key for key, _ in entries]
    return keys


def time_restore(title: str, disk: Path, run: Run, keys: list[str]) -> None:
    wall, cpu = time.perf_counter(), time.process_time()
    with journal_on(disk, run) as journal:
        journal.restore()
        wall, cpu = time.perf_counter() - wall, time.process_time() - cpu
        assert len(journal.get(keys)) == len(keys)
    files = len(run.artifacts("journal"))
    print(f"{title}: {len(keys):,} results, {files:,} files, {wall:.2f} s ({cpu:.2f} s of driver CPU)")


def main(each: int = 10, old_files: int = 1000) -> None:
    with tempfile.TemporaryDirectory() as name, MlflowServer(Path(name) / "server") as server:
        folder, connection = Path(name), Connection(Location(server.uri, None))
        run = Run.start(connection, "a day", {})
        keys = write_day(folder / "head", run, artifact_folder(server, run), each)
        time_restore("store intact", folder / "head", run, keys)
        time_restore("store lost", folder / "new", run, keys)
        if old_files:
            run = Run.start(connection, "first release", {})
            keys = write_as_first_release(artifact_folder(server, run), old_files, each)
            time_restore("first release's files", folder / "old", run, keys)
            time_restore("the same again", folder / "old", run, keys)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
