"""The durable store of results and of a run's decisions."""

import sqlite3
from collections.abc import Iterable, Sequence
from pathlib import Path

from filelock import FileLock

from branchlab.errors import CampaignError, InputError

FORMAT = 1
_KEYS_A_QUERY = 500


class Store:
    """Text by key, in SQLite. Campaigns on one machine may share it."""

    def __init__(self, path: Path) -> None:
        self._path = path
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            self._database = sqlite3.connect(path, timeout=120)
            with FileLock(f"{path}.lock"):
                self._prepare(path)
        except (OSError, sqlite3.OperationalError) as error:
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
            PRAGMA journal_mode = WAL;
            PRAGMA synchronous = NORMAL;
            PRAGMA user_version = {FORMAT};
            CREATE TABLE IF NOT EXISTS entries (key TEXT PRIMARY KEY, value TEXT NOT NULL);
            """
        )

    def get(self, keys: Sequence[str]) -> dict[str, str]:
        found: dict[str, str] = {}
        for start in range(0, len(keys), _KEYS_A_QUERY):
            some = keys[start : start + _KEYS_A_QUERY]
            marks = ",".join("?" * len(some))
            found.update(
                self._database.execute(f"SELECT key, value FROM entries WHERE key IN ({marks})", some)
            )
        return found

    def put(self, entries: Iterable[tuple[str, str]]) -> None:
        try:
            with self._database:
                self._database.executemany("INSERT OR REPLACE INTO entries VALUES (?, ?)", entries)
        except sqlite3.DatabaseError as error:
            raise CampaignError(f"cannot write to {self._path}: {error}") from None

    def close(self) -> None:
        self._database.close()
