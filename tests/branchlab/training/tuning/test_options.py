"""Everything that the search may try, in real solves."""

import pytest

from awkward.contenders import plugin_switches, single_moves
from awkward.models import awkward_model
from awkward.referees import Referee
from awkward.solving import Task, solve_by_highs, solve_by_scip
from branchlab.solving import sources
from branchlab.solving.solver import solve_trial
from branchlab.solving.trial import Trial
from branchlab.training.tuning.configuration import Configuration, Move, Option
from branchlab.training.tuning.moves import _of_group, open_options
from branchlab.training.tuning.time_split import HEURISTICS, TimeSplit
from branchlab_rules import load_rule
from branchlab_rules.scip.parameters import defaults
from planted_times import EVERYTHING
from shared_data import data_path


@pytest.mark.parametrize("rule", ["default", "quick-strong", "deep-strong"])
def test_no_option_changes_the_published_optimum(rule):
    (model,) = sources.from_files([data_path("miplib3/flugpl.mps.gz")], "").instances
    start = Configuration((Option("branching", rule, rule=load_rule(rule)),))
    result = solve_trial(Trial(model, start.behaviour))
    split = TimeSplit.of([result])
    options = open_options(start, EVERYTHING, split, split)
    options = [option for option in options if rule == "default" or option.numbers]
    assert len(options) > 10
    for option in options:
        result = solve_trial(Trial(model, start.after(Move.of(option)).behaviour))
        assert (result.status, result.objective) == ("optimal", pytest.approx(1201500)), option.words


# By seed. No solution of these models needs SCIP's tolerances, so there is one right answer.
AWKWARD = {5: "fixed_charge_flow", 22: "integer_fit", 32: "unbounded_cover", 248: "mixed_scales"}


def moves_that_miss_the_exact_optimum(seed, contenders):
    model = awkward_model(seed)
    assert model.shape == AWKWARD[seed] and len(contenders) > 50
    references = solve_by_scip(Task(model.problem, {})), solve_by_highs(model.problem, {})
    optimum = pytest.approx(float(Referee(model.problem).best(references).objective), rel=1e-5)
    answers = {each.moves: solve_by_scip(Task(model.problem, {}, rule=each.rule)) for each in contenders}
    return [moves for moves, answer in answers.items() if answer.objective != optimum]


@pytest.mark.parametrize("seed", AWKWARD, ids=AWKWARD.get)
def test_no_option_changes_the_optimum_of_an_awkward_model(seed):
    assert moves_that_miss_the_exact_optimum(seed, single_moves()) == []


def test_no_plugin_that_is_switched_off_lets_a_big_m_leak():
    assert moves_that_miss_the_exact_optimum(5, plugin_switches()) == []


def test_every_plugin_that_takes_time_has_the_parameter_that_it_is_named_after():
    (model,) = sources.generated("mkp-set1", range(1), {})
    switches = solve_trial(Trial(model, load_rule("default").behaviour())).plugin_seconds
    assert len(switches) > 3 and set(switches) <= set(defaults())


def test_no_leap_switches_off_what_a_guard_could_not_give_back():
    switches = ["heuristics/branchlab-starts/freq", "heuristics/completesol/freq", "heuristics/rins/freq"]
    split = TimeSplit(dict.fromkeys(switches, 0.2), 0.5, 0.5, frozenset(), variable_bounds=0.0)
    assert _of_group(split, HEURISTICS) == ["heuristics/rins/freq"]
