"""Promotions and users' text on PostgreSQL, under accounts that may not delete each other's things."""

import pytest

import branchlab
from branchlab.errors import InputError
from branchlab.tracking import lock
from branchlab.tracking.connection import Connection
from branchlab.tracking.registry import Registry
from branchlab.tracking.runs import Run
from branchlab_rules import load_rule
from promotions import DyingConnection, Killed, assert_unbroken, contend, force, with_versions

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def accounts(lab):
    return {name: lab.add_user(name) for name in ("grace", "edsger")}


@pytest.fixture
def log_in(accounts, monkeypatch):
    def log_in(name):
        for variable, value in accounts[name].items():
            monkeypatch.setenv(variable, value)

    log_in("grace")
    return log_in


def test_contenders_never_fail_and_every_win_is_on_record(log_in):
    registry = with_versions("contended", 3)
    won = contend("contended", contenders=3, tries=4)
    assert won and sorted(move["reason"] for move in assert_unbroken(registry, "contended")) == sorted(won)


def test_another_account_takes_over_from_a_promoter_killed_just_after_the_move(log_in, monkeypatch):
    registry = with_versions("abandoned", 2)
    with pytest.raises(Killed):
        force(Registry(DyingConnection(writes=3)), "abandoned", 1)
    log_in("edsger")
    monkeypatch.setattr(lock, "_ABANDONED_SECONDS", 0.5)
    force(registry, "abandoned", 2)
    assert branchlab.rollback("abandoned")["to"] == 1
    with pytest.raises(InputError, match="only the account that created"):
        branchlab.rollback("abandoned")
    assert [move["by"] for move in assert_unbroken(registry, "abandoned")] == ["grace", "edsger", "edsger"]


def test_long_reasons_are_stored_whole(log_in):
    registry, reason = with_versions("reasoned", 1), "因为\0🌳" * 900
    assert branchlab.promote("reasoned/1", force=True, reason=reason)["promoted"]
    branchlab.rollback("reasoned", reason=reason)
    assert [move["reason"] for move in assert_unbroken(registry, "reasoned")] == [reason, reason]


def test_long_descriptions_and_labels_are_stored(log_in):
    text, label, registry = "描述 *\0" * 3000, "标签" * 300, Registry(Connection())
    rule = load_rule({"kind": "history", "provenance": {"description": text, "family": text}})
    run = Run.start(registry.connection, "training", {})
    run.log_parameters({"description": text})
    run.describe(text)
    version = registry.register("described", rule, run, label)
    registry.annotate(version, f"{text} It won.", {"baseline": text}, run.child(label, {}))
    assert "It won." in registry.connection.get_model_version("described", "1").description
    assert branchlab.show_rule("described/1")["rule"]["provenance"]["description"] == text
