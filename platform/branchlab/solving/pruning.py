"""Deleting from the result store, in steps so small that campaigns go on and a full disk suffices."""

import sqlite3
from collections.abc import Collection, Iterator

from branchlab.disk import DiskFull
from branchlab.solving.store import Store

_ROWS_A_STEP = 400
_PAGES_A_STEP = 200
_QUICK_TO_REWRITE = 256 << 20  # Rewriting blocks the campaigns that share the store.
_INCREMENTAL = 2  # Of SQLite's `auto_vacuum`.


def known_runs(store: Store) -> dict[str, str | None]:
    """With the MLflow store of each; None for a run of the first release, which noted no uses."""
    with store.transaction() as database:
        owners = "SELECT DISTINCT substr(key, 1, instr(key, '/') - 1) FROM entries WHERE instr(key, '/')"
        found: dict[str, str | None] = {run: None for (run,) in database.execute(owners)}
        # An interrupted pruning leaves uses of a run that is marked as pruned.
        noted = "SELECT run, tracking_uri FROM runs WHERE NOT pruned OR run IN (SELECT run FROM uses)"
        return found | dict(database.execute(noted))


def delete_entries(store: Store, runs: Collection[str], unclaimed: bool, dry_run: bool) -> int:
    """Those that only these runs need, and with `unclaimed` those that no run is noted to need."""
    if not dry_run:
        _mark_pruned(store, runs)
    deleted = 0
    for keys in _keys(store):
        with store.transaction() as database:
            if not dry_run:
                database.execute("BEGIN IMMEDIATE")  # No campaign may claim a key between look and deletion.
            uses = database.execute(
                "SELECT key, run FROM uses WHERE key BETWEEN ? AND ?", (keys[0], keys[-1])
            ).fetchall()
            claimed, needed = {key for key, _ in uses}, {key for key, run in uses if run not in runs}
            own = [key for key in keys if "/" in key and key.partition("/")[0] in runs]
            shared = [key for key in keys if "/" not in key and (unclaimed or key in claimed)]
            needless = [(key,) for key in (*own, *shared) if key not in needed]
            deleted += len(needless)
            if not dry_run:
                database.executemany("DELETE FROM entries WHERE key = ?", needless)
                ended = [use for use in uses if use[1] in runs]
                database.executemany("DELETE FROM uses WHERE key = ? AND run = ?", ended)
    return deleted


def _mark_pruned(store: Store, runs: Collection[str]) -> None:
    """First, so that no resume takes a journal that is partly deleted for whole."""
    for run in runs:
        with store.transaction() as database:
            database.execute(
                "INSERT INTO runs VALUES (?, NULL, 1) ON CONFLICT (run) DO UPDATE SET pruned = 1", (run,)
            )
            database.execute("DELETE FROM shards WHERE run = ?", (run,))
            database.execute("DELETE FROM unsent WHERE run = ?", (run,))


def _keys(store: Store) -> Iterator[list[str]]:
    query, keys = "SELECT key FROM entries WHERE key > ? ORDER BY key LIMIT ?", [""]
    while True:
        with store.transaction() as database:
            keys = [key for (key,) in database.execute(query, (keys[-1], _ROWS_A_STEP))]
        if not keys:
            return
        yield keys


def shrink(store: Store) -> None:
    """Give freed pages back to the disk. Where that cannot be done, later results fill them."""
    try:
        with store.transaction() as database:
            if _pragma(database, "auto_vacuum") == _INCREMENTAL:
                for _ in range(0, _pragma(database, "freelist_count"), _PAGES_A_STEP):
                    database.executescript(f"PRAGMA incremental_vacuum({_PAGES_A_STEP})")
            elif _bytes_in_use(database) < _QUICK_TO_REWRITE:
                database.execute("VACUUM")
            database.execute("PRAGMA wal_checkpoint(TRUNCATE)").fetchall()
    except DiskFull:
        return


def _bytes_in_use(database: sqlite3.Connection) -> int:
    pages = _pragma(database, "page_count") - _pragma(database, "freelist_count")
    return pages * _pragma(database, "page_size")


def _pragma(database: sqlite3.Connection, name: str) -> int:
    return int(database.execute(f"PRAGMA {name}").fetchone()[0])
