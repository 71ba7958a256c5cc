"""Promotions that contend, and promotions that are cut short, for tests on any MLflow store."""

import contextlib
from concurrent.futures import ThreadPoolExecutor

from branchlab.tracking import champions
from branchlab.tracking.connection import Connection
from branchlab.tracking.registry import Registry
from branchlab.tracking.runs import Run
from branchlab_rules import load_rule

_WRITES = ("set_", "delete_", "create_", "update_")


class Killed(BaseException):
    pass


class DyingConnection(Connection):
    """After so many writes, nothing more reaches MLflow, as when its process is killed."""

    def __init__(self, writes):
        self.writes_left = writes
        super().__init__()

    def __getattr__(self, name):
        if name.startswith(_WRITES):
            self.writes_left -= 1
        if self.writes_left < 0:
            raise Killed
        return super().__getattr__(name)


def with_versions(name, count):
    registry = Registry(Connection())
    run = Run.start(registry.connection, "training", {})
    for number in range(count):
        registry.register(name, load_rule({"kind": "history", "mu": number / 10}), run, f"rule{number}")
    return registry


def champion_of(registry, name):
    return getattr(registry.champion(name), "number", None)


def force(registry, name, number, reason="a test"):
    version = registry.find(name, str(number))
    champions.crown(registry, version, champion_of(registry, name), {"forced": True, "reason": reason})


def contend(name, contenders, tries):
    """Each promotes its own version again and again. Returns the reasons of those that succeeded."""

    def keep_trying(number, registry):
        won = []
        for attempt in range(tries):
            with contextlib.suppress(champions.ChampionChanged):
                force(registry, name, number, f"{number}.{attempt}")
                won.append(f"{number}.{attempt}")
        return won

    registries = [Registry(Connection()) for _ in range(contenders)]
    with ThreadPoolExecutor(contenders) as threads:
        return sum(threads.map(keep_trying, range(1, contenders + 1), registries), [])


def assert_unbroken(registry, name):
    """Each move starts where the last one ended, and the last one ends at the champion."""
    moves = champions.moves(registry, name)
    ends = [None, *(move["to"] for move in moves)]
    assert [*(move["from"] for move in moves), champion_of(registry, name)] == ends
    return moves
