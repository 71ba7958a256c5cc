import json
import math
import statistics
from dataclasses import replace
from functools import partial

import pytest

from branchlab.errors import CampaignError
from branchlab.solving.trial import Result
from branchlab.training.tuning.belief import Belief
from branchlab.training.tuning.configuration import NO_CUTS, Configuration, Option
from branchlab.training.tuning.moves import Scope, leaps
from branchlab.training.tuning.numbers import NumberSearch
from branchlab.training.tuning.race import UNDOING
from branchlab.training.tuning.time_split import TimeSplit
from branchlab_rules import load_rule
from branchlab_rules.settings import LAZY_BOUNDS
from planted_times import EVERYTHING, GOMORY, new_race, run, solve, true_seconds


def true_ratio(race):
    return sum(true_seconds(json.loads(race.configuration.behaviour))) / sum(true_seconds({}))


def test_it_finds_the_costly_separator_the_rule_and_the_pricing():
    """A race on noisy times is sometimes unlucky, so this asks for most of several."""

    def finds_all(race):
        settings = race.configuration.settings
        found = race.configuration.rule.kind, settings.get(GOMORY), settings.get("lp/pricing")
        return found == ("deep", -1, "d") and true_ratio(race) < 0.17

    races = [new_race() for _ in range(5)]
    for draw, race in enumerate(races):
        run(race.ask, 250, partial(solve, draw=draw))
    assert sum(map(finds_all, races)) >= 3 and max(map(true_ratio, races)) < 0.3


def test_the_estimate_is_not_flattered_by_lucky_wins():
    """Nothing matters here but luck, so every accepted move has won by it."""
    estimates, products = [], []
    for draw in range(8):
        race = new_race()
        run(race.ask, 250, partial(solve, noise=0.5, seconds_of=lambda rule: (2.0, 3.0), draw=draw))
        estimates.append(next(filter(None, race.estimates("time")[::-1])).ratio)
        products.append(math.exp(sum(incumbent.gain for incumbent in race.trajectory)))
    assert statistics.geometric_mean(products) < 0.6
    assert statistics.geometric_mean(estimates) == pytest.approx(1, rel=0.25)


def test_the_log_names_each_move_that_was_taken_or_dropped():
    race = new_race()
    run(race.ask, 120, needing_cuts([f"m{k}" for k in range(12)]))
    taken = [decision for decision in race.decisions if decision.verdict == "taken"]
    assert [decision.move for decision in taken] == [incumbent.change for incumbent in race.trajectory[1:]]
    dropped = [decision for decision in race.decisions if decision.verdict == "dropped"]
    assert any("stopped at its cap" in decision.reason for decision in dropped)
    assert all(decision.effect > 0 for decision in dropped) and all(d.effect < 0 for d in taken)
    assert {question.verdict for question in race.open_questions()} == {"undecided", "not tried"}


def test_a_search_from_a_start_begins_with_all_of_it_and_can_undo_its_parts():
    settings = {
        GOMORY: -1,
        "conflict/enable": False,
        "separating/maxrounds": 0,
        "separating/maxroundsroot": 0,
    }
    start = load_rule("deep-strong").with_settings(settings | {"lp/colagelimit": 3})
    race = new_race(rule=start)
    first, second = run(race.ask, 2)
    assert json.loads(first.rule)["kind"] == "scip"
    assert json.loads(second.rule)["subtrees"] == json.loads(start.behaviour())["subtrees"]
    assert race.configuration.settings.keys() == {*settings, "lp/colagelimit"} - {GOMORY}  # No cuts at all.
    run(race.ask, 150)
    assert race.configuration.settings.get("separating/maxroundsroot") != 0


def test_a_start_keeps_the_settings_that_no_option_holds():
    settings = load_rule("tuned-general").settings | {"heuristics/rins/freq": -1}
    race = new_race(rule=load_rule("deep-strong").with_settings(settings))
    run(race.ask, 1)
    assert race.configuration.settings == settings


def test_two_witnesses_of_one_wrong_answer_take_back_one_move():
    race = new_race()
    while len(race.trajectory) < 3:
        run(race.ask, 1)
    first, second = (each.configuration.behaviour for each in race.trajectory[1:])
    wrong = lying(lambda trial: trial.rule == second)
    while not race.suspects:
        attempts = [race.ask() for _ in range(6)]
        for attempt in attempts:
            attempt.tell(wrong(attempt.trial))
    run(race.ask_referee, 10, wrong)
    assert first not in [suspect.outcome.behaviour for suspect in race.suspects]


def test_a_challenger_that_finds_an_optimum_of_an_unbounded_model_is_the_one_to_blame():
    race = new_race()
    run(race.ask, 1, lambda trial: replace(solve(trial), status="unbounded", objective=None))
    run(race.ask, 1, lambda trial: replace(solve(trial), status="optimal"))
    assert len(race.suspects) == 1 and not race.faults_of_scip


def lying(is_wrong):
    """Claims an optimum of 2 where a solution of value 1 exists."""
    return lambda trial: replace(solve(trial), objective=2.0 if is_wrong(trial) else 1.0)


def test_a_model_on_which_the_default_is_wrong_is_left_out_and_costs_no_move():
    default = load_rule("default").behaviour()
    race = new_race()
    trials = run(race.ask, 80, lying(lambda trial: trial.instance.name == "m0" and trial.rule == default))
    assert race.faults_of_scip == ["m0"] and not race.suspects and true_ratio(race) < 0.3
    assert "m0" not in {trial.instance.name for trial in trials[10:]}


def test_an_incumbent_that_a_challenger_proves_wrong_is_taken_back():
    race = new_race()
    while len(race.trajectory) == 1:
        run(race.ask, 1)
    winner = race.configuration.behaviour
    run(race.ask, 40, lying(lambda trial: trial.rule == winner))
    assert [suspect.outcome.behaviour for suspect in race.suspects][:1] == [winner]
    assert race.configuration.behaviour != winner and not race.faults_of_scip


def test_the_large_moves_come_first():
    race = new_race()
    run(race.ask, 15)
    assert true_ratio(race) < 0.3


def test_the_general_tuning_is_a_starting_point_whose_parts_can_be_undone():
    race = new_race()
    run(race.ask, 1)
    start = race.configuration.after(race.incumbent.leaps[0])
    assert start.settings == load_rule("tuned-general").settings
    assert start.branching == load_rule("evolved-general")
    assert sum(bool(option.settings) for option in start.options) > 1


def test_a_challenger_is_capped_by_the_incumbents_time():
    race = new_race()
    first, second = run(race.ask, 2)
    assert (second.instance, second.seed, first.setup.time_limit) == (first.instance, first.seed, 100.0)
    assert 1.5 < second.setup.time_limit / solve(first).seconds < 2.5


def test_it_searches_on_when_the_default_finishes_nothing():
    race = new_race(time_limit=3.0)
    trials = run(race.ask, 60)
    assert solve(trials[0]).status == "timelimit" and true_ratio(race) < 0.3


@pytest.mark.parametrize(
    ("scope", "is_allowed"),
    [
        (
            Scope.SCIPS_RULES | Scope.OUR_RULES,
            lambda rule: all(name.startswith("branching/") for name in rule.get("settings", ())),
        ),
        (Scope.SCIPS_RULES | Scope.SETTINGS, lambda rule: rule["kind"] == "scip"),
    ],
    ids=["branching only", "portable"],
)
def test_no_trial_leaves_the_scope(scope, is_allowed):
    race = new_race(scope)
    rules = {trial.rule for trial in run(race.ask, 80)}
    assert len(rules) > 5 and all(is_allowed(json.loads(rule)) for rule in rules)
    assert true_ratio(race) < 0.9


@pytest.mark.parametrize(
    ("share", "scope", "is_tried"),
    [(0.9, EVERYTHING, True), (0.1, EVERYTHING, False), (0.9, Scope.SCIPS_RULES | Scope.SETTINGS, False)],
)
def test_many_variable_bounds_are_soon_tried_lazily_but_not_for_plain_scip(share, scope, is_tried):
    trials = run(new_race(scope).ask, 15, lambda trial: replace(solve(trial), variable_bound_share=share))
    assert any(LAZY_BOUNDS in trial.rule for trial in trials) == is_tried


def test_what_the_user_fixed_is_never_tried():
    fixed = [GOMORY, "lp/pricing", "branching/relpscost/maxreliable"]
    trials = run(new_race(fixed=fixed).ask, 100)
    assert len(trials) == 100 and not any(name in trial.rule for trial in trials for name in fixed)


def test_undoing_keeps_only_what_pays():
    useful = Option("LP pricing", "devex", settings={"lp/pricing": "d"}, spread=0.2)
    useless = Option("conflicts", "no conflicts", settings={"conflict/enable": False}, spread=0.2)
    race = new_race(start=(useful, useless))
    race.standard = UNDOING
    run(race.ask, 100, partial(solve, noise=0.02))
    assert race.configuration.options == (useful,)


def test_a_move_that_changes_the_answer_is_barred_however_fast():
    def wrong_with_devex(trial):
        return replace(solve(trial), objective=2.0 if '"lp/pricing":"d"' in trial.rule else 1.0)

    race = new_race()
    run(race.ask, 250, wrong_with_devex)
    assert race.configuration.settings.get("lp/pricing") != "d"
    assert any("devex" in suspect.story for suspect in race.suspects)


def test_it_ends_by_itself_when_nothing_matters():
    def instantly(trial):
        return replace(solve(trial, 0.0, lambda rule: (0.0, 1e-3)), nodes=1)

    race = new_race()
    assert len(run(race.ask, 2000, instantly)) < 2000 and race.configuration.options == ()


def test_cma_es_finds_a_planted_number():
    def best_at_forty_probes(rule):
        return 0.0, 1 + math.log(rule["quick_probing"]["candidates"] / 40) ** 2 / 2

    quick = Option("branching", "quick", rule=load_rule("quick-strong"))
    race = new_race(start=(quick,))
    planted = partial(solve, noise=0.03, seconds_of=best_at_forty_probes)
    run(race.ask, 1, planted)
    numbers = NumberSearch(race, solves=300, workers=2, seed=0)
    run(numbers.ask, 300, planted)
    numbers.finish()
    assert race.configuration.options == (quick,)
    (proposal,) = (o for move in race.beliefs() for o in move.options if o.knob == "numbers")
    assert proposal.numbers["quick_probing.candidates"] == pytest.approx(40, rel=0.25)


def test_a_few_models_that_nothing_finishes_get_no_challengers():
    def with_hopeless_models(trial):
        is_hopeless = trial.instance.name in ("m0", "m5")
        return solve(trial, seconds_of=(lambda rule: (0.0, 1e6)) if is_hopeless else true_seconds)

    trials = run(new_race(affordable=20.0).ask, 150, with_hopeless_models)
    assert max(trial.seed for trial in trials) > 0
    hopeless = [(t.instance.name, t.seed) for t in trials if t.instance.name in ("m0", "m5")]
    assert 2 <= len(set(hopeless)) <= 4 and len(hopeless) <= len(set(hopeless)) + 3  # Three audits at most.


def needing_cuts(names):
    """Cuts only waste time on most models, but these never end without them."""

    def planted(trial):
        def seconds_of(rule):
            if rule.get("settings", {}).get("separating/maxroundsroot") != 0:
                return 2.0, 1.0
            return 0.0, 1e6 if trial.instance.name in names else 1.0

        return solve(trial, seconds_of=seconds_of)

    return planted


def test_cuts_come_back_when_later_models_never_end_without_them():
    no_cuts = Option("cuts", "no cuts", -0.6, 0.7, NO_CUTS, sacrifice={"cuts": 1.0})
    race = new_race(start=(no_cuts,), affordable=10.0)
    run(race.ask, 80, needing_cuts([f"m{k}" for k in range(5, 12)]))
    assert race.configuration.settings.get("separating/maxroundsroot") != 0


@pytest.mark.parametrize(("formulations", "cases"), [(1, range(2, 5)), (12, range(10, 16))])
def test_unrelated_models_need_a_longer_proof(formulations, cases):
    race = new_race(formulations=formulations)
    while len(race.trajectory) == 1:
        run(race.ask, 1, needing_cuts([]))
    assert len(race.trajectory[0].evidence[race.trajectory[0].ended_by].observations) in cases


def test_a_move_that_has_won_is_taken_back_when_a_late_answer_differs():
    race = new_race()
    attempts = [race.ask() for _ in range(3)]
    for attempt in attempts:
        attempt.tell(solve(attempt.trial))
    late, solves = race.ask(), 0
    while not race.configuration.options:  # Only the late one's move is any good.
        attempt, solves = race.ask(), solves + 1
        seconds = 1.0 if attempt.trial.rule == late.trial.rule else 10.0
        attempt.tell(solve(attempt.trial, 0.0, lambda rule, seconds=seconds: (0.0, seconds)))
        assert solves < 100
    assert race.configuration.behaviour == late.trial.rule
    late.tell(Result("infeasible", seconds=0.1))
    assert race.configuration.options == ()
    assert late.trial.rule not in {trial.rule for trial in run(race.ask, 30)}


def test_a_leap_to_another_rule_leaves_the_old_rules_numbers_behind():
    options = [
        Option("branching", "quick", rule=load_rule("scip:pscost")),
        Option("probes", "few", numbers={"quick_probing.candidates": 2.0}),
    ]
    split = TimeSplit.of([])
    for move in leaps(dict.fromkeys(options, Belief(-0.2, 0.1)), Scope.SCIPS_RULES, split, split):
        assert Configuration().after(move).rule.name == "pscost"


def test_one_crash_does_not_keep_challengers_waiting_and_nothing_but_crashes_end_the_search():
    race = new_race(affordable=1.0)
    run(race.ask, 1, lambda trial: Result("crashed"))
    assert len({trial.rule for trial in run(race.ask, 10)}) > 2
    with pytest.raises(CampaignError, match="every solve fails"):
        run(new_race().ask, 50, lambda trial: Result("error", error="no licence"))


def test_a_challenger_that_lost_is_remembered_under_the_next_incumbent():
    """The leap that also drops the cuts is another move once the rule is part of the incumbent."""

    def only_the_rule_pays(rule):
        settings = rule.get("settings", {})
        gomory = 3.0 * (settings.get("separating/maxroundsroot") != 0)
        return gomory, (8.0 if rule.get("kind") == "deep" else 20.0) * (1 + len(settings))

    race = new_race()
    while not race.configuration.options:
        run(race.ask, 1, partial(solve, noise=0.0, seconds_of=only_the_rule_pays))
    before = race.trajectory[0]
    lost = [before.configuration.after(move) for move, seen in before.evidence.items() if seen.mean() > 0]
    again = [move for move in race.beliefs() if any(map(race.configuration.after(move).acts_like, lost))]
    leaps_again = [move for move in again if len(move.options) > 1]
    assert leaps_again and all(race.incumbent.evidence[move].mean() > 0.5 for move in leaps_again)
