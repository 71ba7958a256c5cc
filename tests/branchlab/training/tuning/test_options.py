"""Everything that the search may try, in real solves."""

import pytest

from branchlab.solving import sources
from branchlab.solving.solver import solve_trial
from branchlab.solving.trial import Trial
from branchlab.training.tuning.configuration import Configuration, Move, Option
from branchlab.training.tuning.moves import open_options
from branchlab.training.tuning.time_split import TimeSplit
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


def test_every_plugin_that_takes_time_has_the_parameter_that_it_is_named_after():
    (model,) = sources.generated("mkp-set1", range(1), {})
    switches = solve_trial(Trial(model, load_rule("default").behaviour())).plugin_seconds
    assert len(switches) > 3 and set(switches) <= set(defaults())
