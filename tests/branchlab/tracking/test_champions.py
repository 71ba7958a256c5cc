"""The lock and the record of moves, on a real MLflow store. tests/deployment repeats some on PostgreSQL."""

import itertools
import json
import uuid

import pytest

import branchlab
from branchlab.errors import CampaignError, InputError
from branchlab.tracking import champions, lock
from branchlab.tracking.registry import Registry
from promotions import DyingConnection, Killed, assert_unbroken, champion_of, contend, force, with_versions

LONG_REASON = "因为" * 450 + '\0"\\\udce9'


@pytest.fixture(scope="module", autouse=True)
def store(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("MLFLOW_TRACKING_URI", f"sqlite:///{tmp_path_factory.mktemp('store')}/mlflow.db")
        yield


@pytest.fixture
def name():
    return f"plant-{uuid.uuid4().hex[:6]}"


@pytest.fixture
def registry(name):
    return with_versions(name, 3)


@pytest.fixture
def short_locks(monkeypatch):
    monkeypatch.setattr(lock, "_PAUSE_SECONDS", (0.001, 0.002))
    monkeypatch.setattr(lock, "_ABANDONED_SECONDS", 0.0)


def test_contenders_never_fail_and_every_win_is_on_record(registry, name):
    won = contend(name, contenders=3, tries=5)
    assert won and sorted(move["reason"] for move in assert_unbroken(registry, name)) == sorted(won)
    assert not [tag for tag in registry.model(name).tags if tag.startswith(("lock.", "intent."))]


@pytest.mark.usefixtures("short_locks")
@pytest.mark.parametrize("action", ["promote", pytest.param("rollback", marks=pytest.mark.slow)])
def test_a_kill_after_any_write_leaves_a_recorded_champion_and_a_lock_that_expires(registry, name, action):
    outcomes = set()
    for writes in itertools.count():
        force(registry, name, 1)
        force(registry, name, 2)
        dying = Registry(DyingConnection(writes))
        try:
            if action == "promote":
                force(dying, name, 3, LONG_REASON)
            else:
                champions.roll_back(dying, name, LONG_REASON)
            break
        except Killed:
            has_moved = champion_of(registry, name) != 2
            outcomes.add(has_moved)
            assert (assert_unbroken(registry, name)[-1]["reason"] == LONG_REASON) == has_moved
        if action == "promote":
            assert champions.roll_back(registry, name, "")["to"] == (2 if has_moved else 1)
        force(registry, name, 3)
        assert_unbroken(registry, name)
    assert outcomes == {False, True}


@pytest.mark.usefixtures("short_locks")
@pytest.mark.parametrize("stalls_after_its_check", [False, True])
def test_a_mover_that_stalls_until_its_lock_expires(registry, name, monkeypatch, stalls_after_its_check):
    require_held = lock.Lock.require_held

    def stall(held):
        monkeypatch.setattr(lock.Lock, "require_held", require_held)
        force(registry, name, 2)
        if not stalls_after_its_check:
            require_held(held)

    monkeypatch.setattr(lock.Lock, "require_held", stall)
    if stalls_after_its_check:
        force(registry, name, 1)
    else:
        with pytest.raises(CampaignError, match="expired"):
            force(registry, name, 1)
    ends = [move["to"] for move in champions.moves(registry, name)]
    assert ends == ([2, 1] if stalls_after_its_check else [2]) and champion_of(registry, name) == ends[-1]


def test_evidence_of_any_size_and_shape_comes_back_whole(registry, name):
    evidence = {"goal": "gap", "ratios": {f"规则{number}": number / 7 for number in range(500)}}
    champions.crown(registry, registry.find(name, "1"), None, {"evidence": evidence})
    assert champions.moves(registry, name)[0]["evidence"] == evidence
    assert max(map(len, registry.model(name).tags.values())) <= 5000


def test_an_endless_reason_is_refused_before_anything_moves(registry, name):
    with pytest.raises(InputError, match="10,001 characters"):
        branchlab.promote(f"{name}/1", force=True, reason="x" * 10_001)
    force(registry, name, 1)
    with pytest.raises(InputError, match="10,001 characters"):
        branchlab.rollback(name, reason="x" * 10_001)
    assert len(assert_unbroken(registry, name)) == 1


def test_a_history_of_the_first_release_rolls_back_with_its_lock_and_its_unrecorded_champion(registry, name):
    mlflow = registry.connection
    stamp = {"forced": True, "reason": "r", "at": "2026-01-01T00:00:00+00:00", "by": "ada"}
    written = [{"action": "promote", "from": start, "to": end, **stamp} for start, end in ((None, 1), (1, 2))]
    for number, move in enumerate(written, 1):
        mlflow.set_registered_model_tag(name, f"move.{number:05}", json.dumps(move))
    mlflow.set_registered_model_alias(name, "champion", "3")
    mlflow.create_registered_model(f"{name} (being promoted)")
    assert champions.moves(registry, name) == written
    assert [branchlab.rollback(name)["to"] for _ in range(3)] == [2, 1, None]


def test_a_rollback_to_a_deleted_version_changes_nothing(registry, name):
    force(registry, name, 1)
    force(registry, name, 2)
    registry.connection.delete_model_version(name, "1")
    with pytest.raises(InputError, match="no version 1"):
        branchlab.rollback(name)
    assert len(assert_unbroken(registry, name)) == 2
