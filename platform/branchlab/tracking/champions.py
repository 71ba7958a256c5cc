"""Moving the `champion` alias: one mover at a time, and every move on record."""

import contextlib
import json
import time
from collections.abc import Iterator, Mapping
from datetime import UTC, datetime
from typing import Any

from mlflow.exceptions import MlflowException

from branchlab.errors import CampaignError, InputError
from branchlab.tracking.connection import is_taken
from branchlab.tracking.location import user_name
from branchlab.tracking.registry import CHAMPION, Registry, Version

_MOVE_TAG = "move."
_ABANDONED_SECONDS = 120.0  # A move takes well under a second.


class ChampionChanged(Exception):
    """The evidence was against a champion that is one no longer."""


def moves(registry: Registry, name: str) -> list[dict[str, Any]]:
    model = registry.model(name)
    tags = sorted(model.tags.items()) if model else []
    return [json.loads(value) for key, value in tags if key.startswith(_MOVE_TAG)]


def crown(registry: Registry, version: Version, beaten: int | None, record: Mapping[str, Any]) -> None:
    """Make `version` the champion, provided that version number `beaten` (or none) still is."""
    with _lock(registry, version.name):
        present = registry.champion(version.name)
        if (present.number if present else None) != beaten:
            raise ChampionChanged(present.reference if present else "default")
        _move(registry, version.name, {"action": "promote", "from": beaten, "to": version.number, **record})


def roll_back(registry: Registry, name: str, reason: str) -> dict[str, Any]:
    """Undo the latest promotion that still stands."""
    registry.find(name, CHAMPION)
    with _lock(registry, name):
        standing: list[dict[str, Any]] = []
        for move in moves(registry, name):
            standing = [*standing, move] if move["action"] == "promote" else standing[:-1]
        present = registry.champion(name)
        if not standing or present is None or standing[-1]["to"] != present.number:
            raise InputError(f"the champion of '{name}' was not set by a promotion, so there is none to undo")
        return _move(
            registry,
            name,
            {"action": "rollback", "from": present.number, "to": standing[-1]["from"], "reason": reason},
        )


def _move(registry: Registry, name: str, move: dict[str, Any]) -> dict[str, Any]:
    connection = registry.connection
    move |= {"at": datetime.now(UTC).isoformat(timespec="seconds"), "by": user_name()}
    if move["to"] is None:
        connection.delete_registered_model_alias(name, CHAMPION)
    else:
        connection.set_registered_model_alias(name, CHAMPION, str(move["to"]))
    connection.set_registered_model_tag(
        name, f"{_MOVE_TAG}{len(moves(registry, name)) + 1:05}", json.dumps(move)
    )
    return move


@contextlib.contextmanager
def _lock(registry: Registry, name: str) -> Iterator[None]:
    """MLflow cannot compare and swap an alias, but only one client can create a given model name."""
    connection, lock = registry.connection, f"{name} (being promoted)"
    watched, since = None, time.monotonic()
    while True:
        try:
            connection.create_registered_model(lock)
            break
        except MlflowException as error:
            if not is_taken(error):
                raise
        holder = getattr(registry.model(lock), "creation_timestamp", None)
        if holder != watched:
            watched, since = holder, time.monotonic()
        elif time.monotonic() - since > _ABANDONED_SECONDS:
            raise CampaignError(
                f"a promotion was cut short; delete the model '{lock}' in the MLflow UI and try again"
            )
        time.sleep(0.2)
    try:
        yield
    finally:
        connection.delete_registered_model(lock)
