"""Moving the `champion` alias: one mover at a time, and every move on record."""

import contextlib
from collections.abc import Mapping
from datetime import UTC, datetime
from typing import Any

from branchlab.errors import CampaignError, InputError
from branchlab.tracking.connection import Forbidden, Rejected
from branchlab.tracking.history import History, Move
from branchlab.tracking.location import user_name
from branchlab.tracking.lock import Lock
from branchlab.tracking.registry import CHAMPION, Registry, Version


class ChampionChanged(Exception):
    """The evidence was against a champion that is one no longer."""


def moves(registry: Registry, name: str) -> list[Move]:
    return History(registry, name).moves()


def crown(registry: Registry, version: Version, beaten: int | None, record: Mapping[str, Any]) -> None:
    """Make `version` the champion, provided that version number `beaten` (or none) still is."""
    name = version.name
    with Lock(registry.connection, name) as lock:
        history = History(registry, name)
        if history.champion != beaten:
            raise ChampionChanged(f"{name}/{history.champion}" if history.champion else "default")
        move = {"action": "promote", "from": beaten, "to": version.number, **record}
        _move(registry, name, lock, history, move)


def roll_back(registry: Registry, name: str, reason: str) -> Move:
    """Undo the latest promotion that still stands, or a change of the alias that has no record."""
    registry.find(name, CHAMPION)
    with Lock(registry.connection, name) as lock:
        history = History(registry, name)
        if history.champion is None:
            raise InputError(f"'{name}' has no champion any more, so there is nothing to undo")
        former = _predecessor(history.moves(), history.champion)
        if former is not None:
            registry.find(name, str(former))  # It may have been deleted since.
        move = {"action": "rollback", "from": history.champion, "to": former, "reason": reason}
        return _move(registry, name, lock, history, move)


def _predecessor(past: list[Move], champion: int) -> int | None:
    standing: list[Move] = []
    for move in past:
        if move["action"] == "promote":
            standing.append(move)
        elif standing and standing[-1]["to"] == move["from"]:
            standing.pop()
    if not standing:
        return None
    return standing[-1]["from"] if standing[-1]["to"] == champion else standing[-1]["to"]


def _move(registry: Registry, name: str, lock: Lock, history: History, move: Move) -> Move:
    move |= {"at": datetime.now(UTC).isoformat(timespec="seconds"), "by": user_name()}
    entry = history.announce(move)
    lock.require_held()
    try:
        _set_alias(registry, name, move["to"])
    except (InputError, Rejected):
        history.withdraw(entry)
        raise
    # The move has happened and its intent is its record, which the next mover confirms if we cannot.
    with registry.connection.without_waiting(), contextlib.suppress(CampaignError):
        history.confirm(entry)
    return move


def _set_alias(registry: Registry, name: str, number: int | None) -> None:
    if number is not None:
        registry.connection.set_registered_model_alias(name, CHAMPION, str(number))
        return
    try:
        registry.connection.delete_registered_model_alias(name, CHAMPION)
    except Forbidden:
        raise InputError(
            f"this would leave '{name}' without a champion, which MLflow allows only the account that "
            "created the name, and the admin"
        ) from None
