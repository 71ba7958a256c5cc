"""All that a run must remember in order to resume: results, and decisions that were not deterministic.

Trainers are pure functions of these, so a run resumes by replaying, and no optimiser's state is
ever serialised. With a tracking server the journal is mirrored to the run's artifacts, as the
driver's disk may not outlive the driver.
"""

import gzip
import json
import tempfile
import time
import uuid
import zlib
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, TypeVar

from branchlab.errors import InputError
from branchlab.progress import say
from branchlab.solving.store import Store
from branchlab.tracking.runs import Run

FORMAT = 1
_FOLDER = "journal"
_MIRROR_SECONDS = 5.0
Value = TypeVar("Value")


class Journal:
    def __init__(self, store: Store, run: Run, mirrored: bool) -> None:
        self._store, self._run, self._mirrored = store, run, mirrored
        self._unsent: list[tuple[str, str]] = []
        self._sent_at, self._shards, self._is_behind = time.monotonic(), 0, False

    def own(self, key: str) -> str:
        """A key that no other run shares."""
        return f"{self._run.id}/{key}"

    def get(self, keys: Sequence[str]) -> dict[str, str]:
        return self._store.get(keys)

    def put(self, entries: Sequence[tuple[str, str]]) -> None:
        if entries:
            self._store.put(entries)
            self._unsent += entries if self._mirrored else []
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
        if self._unsent:
            with tempfile.TemporaryDirectory() as folder:
                self._send(self._write_shard(Path(folder)), wait)
        self._sent_at = time.monotonic()

    def _write_shard(self, folder: Path) -> Path:
        # Numbered, not dated: the driver that resumes may have another clock.
        shard = folder / f"{self._shards:08}-{uuid.uuid4().hex[:6]}.json.gz"
        shard.write_bytes(gzip.compress(json.dumps({"format": FORMAT, "entries": self._unsent}).encode(), 1))
        return shard

    def _send(self, shard: Path, wait: bool) -> None:
        if wait:
            self._run.log_file(shard, _FOLDER)
        elif not self._run.try_log_file(shard, _FOLDER):
            if not self._is_behind:
                say("MLflow does not answer; solving goes on, and results are kept on this disk meanwhile")
            self._is_behind = True
            return
        self._unsent, self._shards, self._is_behind = [], self._shards + 1, False

    def restore(self) -> None:
        names = self._run.artifacts(_FOLDER)
        self._shards = len(names)
        for name in names:
            with tempfile.TemporaryDirectory() as folder:
                entries = _read_shard(self._run.download(name, Path(folder)))
            if entries is None:
                say(f"{name} was not written to its end; what it held is done again")
            self._store.put(entries or [])


def _read_shard(path: Path) -> list[tuple[str, str]] | None:
    try:
        shard = json.loads(gzip.decompress(path.read_bytes()))
    except (EOFError, gzip.BadGzipFile, zlib.error, ValueError):
        return None
    if shard["format"] != FORMAT:
        raise InputError(f"the run's journal has format {shard['format']}; upgrade branchlab")
    return [(key, value) for key, value in shard["entries"]]
