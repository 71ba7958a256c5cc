"""Stored results are keyed by a model's bytes: a change here orphans them, so it must be deliberate."""

import hashlib

import pytest

from branchlab_generators import recipe

DIGESTS_OF_SEED_ZERO = {
    "mkp-train": "77150752fd4319ab",
    "mkp-set1": "018e9a8d24171e44",
    "mkp-set2": "be601936422c7d21",
    "mkp-set3": "001d70579cf59b12",
    "mkp-set4": "06ce8f00a6b81c3d",
    "mkp-set5": "60486782ad2c9f61",
    "setcover-small": "12581a2dd9314f82",
    "setcover-easy": "556e84ee54ca81d8",
    "cauctions-small": "278087585b7a4c2b",
    "cauctions-easy": "b911644165bcc4b7",
    "facilities-small": "5822ca6009642b12",
    "facilities-easy": "3e7187e08f0da354",
    "indset-small": "559896d7163f91c2",
    "indset-easy": "420d40a05be8752e",
    "gap-small": "e389fd967adbd028",
    "gap-easy": "e9f322b8c7702a0d",
    "lotsizing-small": "a3e1cdee0adc6be7",
    "lotsizing-easy": "5d70c26442860bd9",
    "fcnf-small": "66c4c576b228bbc9",
    "fcnf-easy": "141df2787c7b6109",
}


@pytest.mark.parametrize(("name", "digest"), DIGESTS_OF_SEED_ZERO.items())
def test_a_seed_gives_the_same_bytes_everywhere(name, digest):
    assert hashlib.sha256(recipe(name, 0).build().to_lp()).hexdigest()[:16] == digest


def test_exact_drawn_parameters():
    assert dict(recipe("mkp-set1", 0).parameters) == {
        "general_integers": False,
        "items": 36,
        "max_weight": 9,
        "profit_noise": 0.6,
        "resources": 5,
        "stream": 0,
        "tightness": 0.8,
    }


def test_exact_tiny_knapsack():
    problem = recipe("mkp-set1", 0, {"items": 3, "resources": 2}).build()
    assert problem.to_lp().decode().splitlines() == [
        "Maximize",
        " obj: +13.267613 take_0 +7.103521 take_1 +7.093015 take_2",
        "Subject To",
        " c0: +9 take_0 +4 take_1 +5 take_2 <= 14",
        " c1: +8 take_0 +6 take_1 +6 take_2 <= 16",
        "Binaries",
        " take_0 take_1 take_2",
        "End",
    ]
