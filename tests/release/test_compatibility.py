"""The check itself: it passes additions, and fails on each kind of break."""

import inspect

import pytest

from release.compatibility import breaks
from release.interface import describe_export


def released(model, rule="default", *, seed=0):
    pass


@pytest.mark.parametrize(
    "later",
    [
        lambda model, rule="default", *, seed=0, threads=1: None,
        lambda model=None, rule="default", *, seed=0: None,
        lambda model, rule="default", seed=0: None,
    ],
    ids=lambda function: str(inspect.signature(function)),
)
def test_a_signature_may_grow(later):
    assert breaks(describe_export(released), describe_export(later)) == []


@pytest.mark.parametrize(
    ("later", "message"),
    [
        (lambda path, rule="default", *, seed=0: None, "model is gone"),
        (lambda model, rule="history", *, seed=0: None, "rule/default was 'default' and is 'history'"),
        (lambda model, rule, *, seed=0: None, "rule/required was False and is True"),
        (lambda model, *, rule="default", seed=0: None, "rule/position is gone"),
        (lambda model, /, rule="default", *, seed=0: None, "model/by_name is gone"),
        (lambda model, threads=1, rule="default", *, seed=0: None, "rule/position was 1 and is 2"),
        (lambda model, rule="default", *, seed=0, threads: None, "threads is new and required"),
        (lambda model, rule="default", *, seed=False: None, "seed/default was 0 and is False"),
    ],
)
def test_a_signature_may_not_break(later, message):
    assert f"/parameters/{message}" in breaks(describe_export(released), describe_export(later))


def test_the_items_of_a_list_may_grow_but_not_the_list():
    assert breaks([{"to": 1}], [{"to": 1, "by": "someone"}]) == []
    assert breaks([{"to": 1}], [{"to": 2}]) == ["/0/to was 1 and is 2"]
    assert breaks([1], [1, 2]) == [" was [1] and is [1, 2]"]
