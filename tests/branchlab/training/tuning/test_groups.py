"""Finding groups, sharing the workers between their races, and merging those that want the same."""

from functools import partial

import pytest

from branchlab.reading import ModelText
from branchlab.solving.instances import Instance
from branchlab.training.tuning.configuration import Option
from branchlab.training.tuning.groups import find_groups, group_of, rule_for
from branchlab.training.tuning.merging import Merger
from branchlab.training.tuning.race import Attempt
from branchlab.training.tuning.turns import Turns
from branchlab_rules import load_rule
from branchlab_rules.features.structure import ROW_CLASSES, Structure
from planted_times import new_race, run, solve, true_seconds

CLASSES = list(ROW_CLASSES)


def groups_of(features):
    models = [Instance(f"m{k}", str(k), ModelText(f"m{k}", "lp", b"")) for k in range(len(features))]
    return find_groups(models, {str(k): Structure(f, 1000 + k) for k, f in enumerate(features)})


def formulations(*counts):
    return groups_of([{CLASSES[k]: 1.0} for k, count in enumerate(counts) for _ in range(count)])


@pytest.mark.parametrize(
    ("counts", "sizes"),
    [
        ((5, 9), [9, 5]),
        ((3, 3), [3, 3]),
        ((20, 2), [22]),  # Too few for a search of their own.
        ((20, 20, 1), [20, 20]),
        ((12, 2, 1, 1), [12, 4]),
        ((3, 3, *[1] * 10), [16]),  # A library of unrelated models.
        ((4,) * 8, [4, 4, 4, 4, 4, 12]),
    ],
)
def test_which_formulations_get_a_group(counts, sizes):
    assert [len(group.models) for group in formulations(*counts)] == sizes


def test_a_family_that_drifts_is_one_group_however_far():
    assert len(groups_of([{"flow": k / 20, "packing": 1 - k / 20} for k in range(21)])) == 1


def test_a_group_reaches_a_little_beyond_its_models():
    groups = formulations(4, 3)
    assert group_of(Structure({CLASSES[1]: 0.98, "mixed": 0.02}, 9000), groups) == "group 2"
    assert group_of(Structure({CLASSES[1]: 0.9, "mixed": 0.1}, 1000), groups) is None
    assert group_of(Structure({CLASSES[1]: 1.0}, 11_000), groups) is None


def test_groups_with_the_same_rule_share_it():
    groups, (a, b) = formulations(5, 4, 3), map(load_rule, ("history", "scip:pscost"))
    assert rule_for(groups, [a, a, a]) == a
    rule = rule_for(groups, [a, b, a])
    assert rule.portfolio == {"group 1": a, "group 2": b} and rule.fallback.name == "relpscost"
    assert [cluster.rule for cluster in rule.clusters] == ["group 1", "group 2", "group 1"]


def converse(races, asks, formulas, solves):
    """The seconds that each race used."""
    used = [0.0] * len(races)

    def ask_of(number):
        def tell(attempt, result):
            used[number] += result.seconds
            attempt.tell(result)

        attempt = asks[number]()
        asked.append(number)
        return attempt and Attempt(attempt.trial, partial(tell, attempt))

    asked, turns = [], Turns([partial(ask_of, k) for k in range(len(races))], races, [10] * len(races))
    run(turns.ask, solves, lambda trial: solve(trial, seconds_of=formulas[asked[-1]]))
    return used


def test_a_group_with_sixteen_times_the_solve_time_gets_four_times_the_time():
    races = [new_race(), new_race()]
    formulas = [lambda rule: (0.0, 1.0), lambda rule: (0.0, 16.0)]
    quick, slow = converse(races, [race.new_case for race in races], formulas, 150)
    assert slow / quick == pytest.approx(4, rel=0.15)


def test_a_group_without_a_question_leaves_its_time_to_the_others():
    races = [new_race(), new_race()]
    used = converse(races, [lambda: None, races[1].ask], [true_seconds] * 2, 10)
    assert used[0] == 0 < used[1]


def wanting(pricing):
    return lambda rule: (0.0, 2.0 if rule.get("settings", {}).get("lp/pricing") == pricing else 4.0)


def incumbent(pricing, age):
    return (Option("pricing", pricing, settings={"lp/pricing": pricing, "lp/rowagelimit": age}),)


@pytest.mark.parametrize(
    ("found", "wanted", "shared"),
    [
        ("ds", "ds", [{0}, {1}]),
        ("dd", "dd", [{0, 1}]),
        ("sd", "dd", [{0, 1}]),
        ("dsd", "dsd", [{0, 2}, {1}]),
    ],
)
def test_groups_that_want_the_same_get_one_rule(found, wanted, shared):
    races = [new_race(start=incumbent(pricing, 5 + k)) for k, pricing in enumerate(found)]
    merger = Merger(races)
    converse(races, [partial(merger.ask, k) for k in range(len(races))], list(map(wanting, wanted)), 500)
    donors = merger.donors()
    assert [{k for k, d in enumerate(donors) if d == donor} for donor in dict.fromkeys(donors)] == shared
    assert "".join(found[donor] for donor in donors) == wanted
    assert not any(merger.ask(k) for k in range(len(races)))


def test_without_evidence_each_group_keeps_its_own():
    assert Merger([new_race(start=incumbent("d", age)) for age in (5, 6)]).donors() == [0, 1]
