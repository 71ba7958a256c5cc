"""The durable store of results and of a run's decisions."""

import contextlib
import sqlite3
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from filelock import FileLock

from branchlab.disk import DiskFull, naming_a_full_disk, require_room
from branchlab.errors import CampaignError, InputError

FORMAT = 1
_KEYS_A_QUERY = 500
# Only `entries` holds data. The other tables are notes on it, which the first release does without.
_TABLES = """
CREATE TABLE IF NOT EXISTS entries (key TEXT PRIMARY KEY, value TEXT NOT NULL);
CREATE TABLE IF NOT EXISTS runs (run TEXT PRIMARY KEY, tracking_uri TEXT, pruned INTEGER NOT NULL);
CREATE TABLE IF NOT EXISTS uses (key TEXT, run TEXT, PRIMARY KEY (key, run)) WITHOUT ROWID;
CREATE TABLE IF NOT EXISTS unsent (run TEXT NOT NULL, key TEXT NOT NULL);
CREATE TABLE IF NOT EXISTS shards (run TEXT, name TEXT, bytes INTEGER, PRIMARY KEY (run, name));
"""

Entry = tuple[str, str]


class Store:
    """Text by key, in SQLite. Campaigns on one machine may share it.

    A key is one run's own, `RUN/...`, or else shared: then `uses` lists the runs that rely on it.
    """

    def __init__(self, path: Path) -> None:
        self._path = path
        try:
            with naming_a_full_disk(path.parent):
                path.parent.mkdir(parents=True, exist_ok=True)
                self._database = sqlite3.connect(path, timeout=120)
                with FileLock(f"{path}.lock"):
                    self._prepare(path)
        except (OSError, sqlite3.OperationalError) as error:
            self._raise_if_full(error)
            raise InputError(
                f"cannot open {path} ({error}); set BRANCHLAB_STATE_DIR to a folder on a local disk"
            ) from None
        except sqlite3.DatabaseError as error:
            raise InputError(
                f"{path} is damaged ({error}); move it away, and results are solved anew"
            ) from None

    def _prepare(self, path: Path) -> None:
        (version,) = self._database.execute("PRAGMA user_version").fetchone()
        if version > FORMAT:
            raise InputError(f"{path} has format {version}, from a newer branchlab; upgrade branchlab")
        self._database.executescript(
            f"""
            PRAGMA auto_vacuum = INCREMENTAL;
            PRAGMA journal_mode = WAL;
            PRAGMA synchronous = NORMAL;
            PRAGMA user_version = {FORMAT};
            {_TABLES}
            """
        )

    def _raise_if_full(self, error: Exception) -> None:
        if getattr(error, "sqlite_errorcode", None) == sqlite3.SQLITE_FULL:
            raise DiskFull(self._path) from None
        require_room(self._path)  # SQLite reports some failures to grow a file as I/O errors.

    @contextlib.contextmanager
    def transaction(self) -> Iterator[sqlite3.Connection]:
        try:
            with self._database:
                yield self._database
        except sqlite3.DatabaseError as error:
            self._raise_if_full(error)
            raise CampaignError(f"cannot write to {self._path}: {error}") from None

    def get(self, keys: Sequence[str], run: str | None = None) -> dict[str, str]:
        """What is found for a `run` is kept for as long as that run may be resumed."""
        found: dict[str, str] = {}
        for start in range(0, len(keys), _KEYS_A_QUERY):
            some = keys[start : start + _KEYS_A_QUERY]
            marks = ",".join("?" * len(some))
            found.update(
                self._database.execute(f"SELECT key, value FROM entries WHERE key IN ({marks})", some)
            )
        if run and found:
            with self.transaction():
                self._note_uses(found, run)
        return found

    def put(self, entries: Sequence[Entry], run: str | None = None, to_send: bool = False) -> None:
        with self.transaction() as database:
            database.executemany("INSERT OR REPLACE INTO entries VALUES (?, ?)", entries)
            if run:
                self._note_uses((key for key, _ in entries), run)
            if to_send:
                database.executemany("INSERT INTO unsent VALUES (?, ?)", ((run, key) for key, _ in entries))

    def _note_uses(self, keys: Iterable[str], run: str) -> None:
        shared = [(key, run) for key in keys if "/" not in key]
        self._database.executemany("INSERT OR IGNORE INTO uses VALUES (?, ?)", shared)

    def enrol(self, run: str, tracking_uri: str) -> None:
        with self.transaction() as database:
            database.execute("INSERT OR REPLACE INTO runs VALUES (?, ?, 0)", (run, tracking_uri))

    def was_pruned(self, run: str) -> bool:
        return bool(self._database.execute("SELECT 1 FROM runs WHERE run = ? AND pruned", (run,)).fetchall())

    def unsent(self, run: str, most: int) -> list[tuple[int, str, str]]:
        """The oldest entries that were put `to_send`, each after its place in the queue."""
        query = """SELECT unsent.rowid, key, value FROM unsent CROSS JOIN entries USING (key)
                   WHERE run = ? ORDER BY unsent.rowid LIMIT ?"""
        return self._database.execute(query, (run, most)).fetchall()

    def shards(self, run: str) -> dict[str, int]:
        """The names and sizes of the run's journal shards whose entries are all here."""
        return dict(self._database.execute("SELECT name, bytes FROM shards WHERE run = ?", (run,)))

    def note_shard(self, run: str, name: str, size: int, sent_up_to: int = 0) -> None:
        with self.transaction() as database:
            database.execute("INSERT OR REPLACE INTO shards VALUES (?, ?, ?)", (run, name, size))
            database.execute("DELETE FROM unsent WHERE run = ? AND rowid <= ?", (run, sent_up_to))

    def close(self) -> None:
        self._database.close()
