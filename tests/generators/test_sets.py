import pickle
from collections import Counter

import numpy as np
import pytest

from branchlab_generators import SETS, GeneratorError, Recipe, draw_parameters, recipe


def text(name, seed, **overrides):
    return recipe(name, seed, overrides).build().to_lp()


@pytest.mark.parametrize("name", SETS)
def test_every_set_gives_a_recipe_that_can_travel(name):
    original = recipe(name, 3)
    assert (original.family, original.seed) == (name.split("-")[0], 3)
    assert {pickle.loads(pickle.dumps(original))} == {original}


def test_counts_are_the_papers_for_knapsacks_and_thirty_otherwise():
    assert [SETS[f"mkp-set{number}"].count for number in range(1, 6)] == [1000, 1000, 1000, 1000, 540]
    assert {each.count for each in SETS.values() if each.family != "mkp"} == {30}


def test_equal_parameters_give_the_same_model_in_any_set():
    assert text("indset-medium", 5, nodes=500) == text("indset-easy", 5)
    assert text("mkp-set2", 5, max_weight=9) == text("mkp-set1", 5)


def test_training_knapsacks_are_not_test_knapsacks():
    assert len({text(name, seed) for name in ("mkp-train", "mkp-set1") for seed in range(50)}) == 100


def test_drawing_a_value_gives_the_same_model_as_stating_it():
    drawn = recipe("gap-small", 2, {"jobs": [10, 11, 12]})
    assert drawn.build().to_lp() == text("gap-small", 2, jobs=dict(drawn.parameters)["jobs"])


def test_recipes_ignore_order_spelling_and_stated_defaults():
    plain = Recipe("facilities", (("customers", 4), ("facilities", 3)), 1)
    spelt = (("capacity_ratio", 5), ("facilities", np.int64(3)), ("customers", 4))
    assert repr(Recipe("facilities", spelt, np.int64(1))) == repr(plain)


def test_draws_are_even_and_independent_between_parameters():
    lists = {"a": [0, 1], "b": (0, 1), "fixed": "text"}
    counts = Counter(tuple(draw_parameters(lists, seed).values()) for seed in range(2000))
    assert set(counts) == {(a, b, "text") for a in (0, 1) for b in (0, 1)}
    assert all(430 < count < 570 for count in counts.values())


def test_a_draw_ignores_the_other_parameters():
    alone = draw_parameters({"size": range(1000)}, 7)
    assert draw_parameters({"other": [1, 2], "size": range(1000)}, 7)["size"] == alone["size"]


def test_seeds_beyond_32_bits_stay_distinct():
    assert text("gap-small", 1) != text("gap-small", 2**32 + 1)


@pytest.mark.parametrize(
    ("name", "overrides", "message"),
    [
        ("setcover-esy", None, "Did you mean 'setcover-easy'"),
        ("zzz", None, "Choose from: mkp-train"),
        ("setcover-easy", {"colums": 5}, "setcover parameter 'colums'. Did you mean 'columns'"),
        ("setcover-easy", ["rows"], "must map parameter names"),
        ("setcover-easy", {"rows": "9"}, "'rows' must be a whole number, not '9'"),
        ("setcover-easy", {"rows": 9.5}, "a whole number"),
        ("setcover-easy", {"rows": True}, "a whole number"),
        ("setcover-easy", {"rows": [500] * 99 + [0]}, "at least 1, not 0"),
        ("setcover-easy", {"rows": []}, "empty list"),
        ("setcover-easy", {"density": 1.5}, "at most 1"),
        ("setcover-easy", {"density": float("nan")}, "must be a number"),
        ("setcover-easy", {"density": 0.001}, "need 1000 for none to be empty"),
        ("mkp-set1", {"general_integers": 1}, "true or false"),
        ("cauctions-easy", {"min_value": 200}, "above max_value"),
        ("facilities-easy", {"capacity_ratio": 0.9}, "at least 1"),
        ("indset-easy", {"nodes": 4}, "needs more than 4 nodes"),
        ("fcnf-easy", {"nodes": 3, "arcs": 7}, "between 3 and 6 arcs"),
    ],
)
def test_bad_input_is_refused_before_anything_is_built(name, overrides, message):
    with pytest.raises(GeneratorError, match=message):
        recipe(name, 0, overrides)


@pytest.mark.parametrize("seed", [-1, 1.5, "1", True, None])
def test_bad_seeds_are_refused(seed):
    with pytest.raises(GeneratorError, match="seed must be"):
        recipe("mkp-set1", seed)


def test_a_recipe_made_directly_is_checked_too():
    with pytest.raises(GeneratorError, match="Did you mean 'setcover'"):
        Recipe("set-cover", (), 0)
    with pytest.raises(GeneratorError, match="'columns' needs a value"):
        Recipe("setcover", (("rows", 5),), 0)
