"""All that a run must remember in order to resume: results, and decisions that were not deterministic.

Trainers are pure functions of these, so a run resumes by replaying, and no optimiser's state is
ever serialised. With a tracking server the journal is mirrored to the run's artifacts, as the
driver's disk may not outlive the driver.
"""

import json
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any, TypeVar

from branchlab.campaigns.engine.shards import Shard, read_shard
from branchlab.progress import say, stage
from branchlab.solving.store import Entry, Store
from branchlab.tracking.connection import Outage, ServerFault
from branchlab.tracking.runs import Run

_FOLDER = "journal"
_MIRROR_SECONDS = 5.0
_ENTRIES_A_SENDING = 20_000  # Bounds the memory after a long outage.
_DOWNLOADS_AHEAD = 32
Value = TypeVar("Value")


class Journal:
    def __init__(self, store: Store, run: Run, mirrored: bool) -> None:
        self._store, self._run, self._mirrored = store, run, mirrored
        self._shard, self._sent_at, self._is_behind = Shard(0), time.monotonic(), False

    def of_another(self, run: Run) -> "Journal":
        """To read from. What this disk lacks of it is fetched."""
        journal = Journal(self._store, run, mirrored=False)
        journal.restore()
        return journal

    def own(self, key: str) -> str:
        """A key that no other run shares."""
        return f"{self._run.id}/{key}"

    def get(self, keys: Sequence[str]) -> dict[str, str]:
        return self._store.get(keys, self._run.id)

    def put(self, entries: Sequence[Entry]) -> None:
        if entries:
            self._store.put(entries, self._run.id, to_send=self._mirrored)
        if time.monotonic() - self._sent_at > _MIRROR_SECONDS:
            self.mirror(wait=False)

    def recall(self, name: str, default: Any = None) -> Any:
        found = self._store.get([self.own(name)])
        return json.loads(found[self.own(name)]) if found else default

    def note(self, name: str, value: Any) -> None:
        self.put([(self.own(name), json.dumps(value))])

    def once(self, name: str, action: Callable[[], Value]) -> Value:
        """Do it now, or return what it gave before the run was interrupted. The value must be JSON."""
        if (earlier := self.recall(name)) is None:
            earlier = [action()]
            self.note(name, earlier)
            self.mirror()
        return earlier[0]

    def mirror(self, wait: bool = True) -> None:
        """Without `wait`, an outage leaves the entries for the next time, and solving goes on."""
        try:
            while self._mirrored and (queue := self._store.unsent(self._run.id, _ENTRIES_A_SENDING)):
                self._send([(key, value) for _, key, value in queue], queue[-1][0], wait)
            self._is_behind = False
        except Outage as outage:
            if wait:
                raise
            if not self._is_behind:
                cause = outage if isinstance(outage, ServerFault) else "MLflow does not answer"
                say(f"{cause}; solving goes on, and results are kept on this disk meanwhile")
            self._is_behind = True
        self._sent_at = time.monotonic()

    def _send(self, entries: list[Entry], last_in_queue: int, wait: bool) -> None:
        shard, content = self._shard, self._shard.content_with(entries)
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / shard.name
            path.write_bytes(content)
            (self._run.log_file if wait else self._run.log_file_now)(path, _FOLDER)
        shard.add(entries)
        self._store.note_shard(self._run.id, f"{_FOLDER}/{shard.name}", len(content), last_in_queue)
        if shard.is_full:
            self._shard = Shard(shard.number + 1)

    def restore(self) -> None:
        """Fetch the shards that this disk's store lacks, later ones overriding earlier ones."""
        sizes, present = self._run.artifact_sizes(_FOLDER), self._store.shards(self._run.id)
        names = sorted(sizes)
        self._shard = Shard(len(names))
        first = next((k for k, name in enumerate(names) if present.get(name, -1) != sizes[name]), len(names))
        if missing := names[first:]:
            say(f"Fetching {len(missing)} of the journal's {len(names)} files")
            with stage("Restoring the journal") as report:
                for done, (name, content) in enumerate(self._downloads(missing), 1):
                    self._apply(name, content)
                    report(done / len(missing), f"{done} of {len(missing)} files")

    def _downloads(self, names: Sequence[str]) -> Iterator[tuple[str, bytes]]:
        with tempfile.TemporaryDirectory() as folder:
            for start in range(0, len(names), _DOWNLOADS_AHEAD):
                some = names[start : start + _DOWNLOADS_AHEAD]
                paths = self._run.download_all(some, Path(folder))
                for name, path in zip(some, paths, strict=True):
                    yield name, path.read_bytes()
                    path.unlink()

    def _apply(self, name: str, content: bytes) -> None:
        entries, is_whole = read_shard(content)
        if not is_whole:
            say(f"{name} was not written to its end; what it lacks is done again")
        self._store.put(entries, self._run.id)
        self._store.note_shard(self._run.id, name, len(content))
