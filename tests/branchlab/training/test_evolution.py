import json
import math

import numpy as np
import pytest

from branchlab.errors import InputError
from branchlab.solving.instances import Instance
from branchlab.solving.trial import Result, Trial
from branchlab.training.cases import Case, screen
from branchlab.training.evolution import Evolution, Search, race
from branchlab.training.fitness import Fitness, WorkWeights
from branchlab.training.ranges import Range
from branchlab.training.space import SearchSpace
from branchlab_rules import load_rule
from branchlab_rules.builtin import builtin_rules

REFERENCE = Result("optimal", nodes=90, fair_nodes=90, branching_calls=45)
CASES = [Case(Trial(Instance(str(k), str(k), None), ""), REFERENCE) for k in range(9)]


def test_work_weighs_each_counter():
    result = Result(
        "optimal", nodes=2, lp_iterations=100, strong_iterations=40, strong_calls=3, tableau_rows=10
    )
    weights = WorkWeights(node=7, strong_iteration=0.5, strong_call=11, tableau_row=0.1)
    assert Fitness("work", weights=weights).cost(result) == 100 + 14 + 20 + 33 + 1
    assert Fitness("iterations").cost(result) == 140


@pytest.mark.parametrize(
    "failed",
    [Result("crashed"), Result("totalnodelimit", nodes=5), Result("optimal", nodes=1, solution_valid=False)],
)
def test_a_solve_that_broke_off_costs_more_than_any_that_reached_the_cap(failed):
    fitness = Fitness("nodes", cap=4)
    assert fitness.penalised(Result("optimal", nodes=10**9), REFERENCE) == 400
    assert fitness.penalised(Result("totalnodelimit", nodes=400), REFERENCE) == 400
    assert fitness.penalised(failed, REFERENCE) == 800


def test_aggregates():
    results = [Result("optimal", nodes=40), Result("optimal", nodes=190)]
    assert Fitness("nodes").relative(results, [REFERENCE] * 2) == pytest.approx(math.sqrt(0.5 * 2))
    assert Fitness("nodes", "sum").relative(results, [REFERENCE] * 2) == pytest.approx(240 / 190)


def test_gap_fitness():
    results = [
        Result("optimal"),
        Result("totalnodelimit", gap=0.25),
        Result("totalnodelimit"),
        Result("crashed"),
    ]
    assert [Fitness("gap").penalised(result, REFERENCE) for result in results] == [0, 0.25, 1, 2]


def test_screening_drops_trivial_and_unsolved_instances_and_caps_the_rest():
    results = [
        Result("optimal", fair_nodes=3, branching_calls=1),
        Result("timelimit", fair_nodes=99, branching_calls=9),
        REFERENCE,
    ]
    (case,) = screen([case.trial for case in CASES[:3]], lambda _: results, Fitness(cap=4), min_nodes=5)
    assert (case.trial.instance.name, case.trial.setup.cost_limit.most) == ("2", 4 * (8 * 90 + 100))


def test_space_moves_clips_and_keeps_whole_numbers():
    ranges = {"mu": Range(step=2), "lookahead": Range(step=3), "reliability": Range(log=True, max=20)}
    space = SearchSpace(load_rule("history"), ranges)
    assert space.values(space.rule([1, -1.1, 0.5])) == {"mu": 1.0, "lookahead": 5, "reliability": 13.1898}
    assert space.values(space.rule([-1, -9, 9])) == {"mu": 0.0, "lookahead": 1, "reliability": 20.0}


@pytest.mark.parametrize(
    "name",
    ["penalty", "quick-strong", "deep-strong", "history", "hybrid-pseudocost", "sb-ml", "hybrid-gmi-last"],
)
def test_every_number_of_a_rule_can_be_evolved_to_a_valid_rule(name):
    start = builtin_rules()[name]
    space, random = SearchSpace(start, {"*": Range(step=5)}), np.random.RandomState(0)
    assert space.values(space.rule(np.zeros(len(space)))) == pytest.approx(space.values(start), rel=1e-5)
    rules = {space.rule(random.randn(len(space)) * 10).behaviour() for _ in range(20)}
    assert len(rules) == 20


def test_by_default_the_weights_move_and_the_effort_of_quick_probing():
    def moved(rule):
        return SearchSpace(rule, None).values(rule).keys()

    penalty, quick = load_rule("penalty"), load_rule("quick-strong")
    assert moved(penalty) == {f"terms.{name}.weight" for name in penalty.terms}
    assert {"terms.objective.weight", "quick_probing.candidates", "quick_probing.growth"} < moved(quick)
    unblended = load_rule(quick.model_dump() | {"quick_probing": {"blend": 0.0}})
    assert moved(quick) - moved(unblended) == {"quick_probing.blend"}  # 0 has no logarithm.


def test_by_default_a_deep_rule_moves_its_choice_and_its_effort():
    start = load_rule("deep-strong")
    moved = SearchSpace(start, None).values(start)
    assert {"choice.asymmetry", "choice.conflict", "probing.lookahead", "subtrees.size"} < moved.keys()


def test_an_unknown_parameter_gets_a_suggestion():
    with pytest.raises(InputError, match="did you mean 'lookahead'"):
        SearchSpace(load_rule("history"), {"lokahead": Range()})


class Bowl:
    """A cost that is least where μ is 0.7, to test the loop apart from SCIP."""

    solves = 0

    def __call__(self, trials):
        self.solves += len(trials)
        return [
            Result("optimal", nodes=round(20 + 300 * abs(json.loads(t.rule)["mu"] - 0.7))) for t in trials
        ]


@pytest.mark.parametrize(("optimiser", "racing"), [("cma", False), ("cma", True), ("one-plus-one", False)])
def test_evolution_finds_the_minimum(optimiser, racing):
    search = Search(parameters={"mu": Range(step=0.5)}, optimiser=optimiser, racing=racing, batch=3)
    evolution = Evolution(load_rule("history"), search, Fitness("nodes"), CASES, seed=1)
    for _ in range(40):
        evolution.step(Bowl())
    assert evolution.incumbent().mu == pytest.approx(0.7, abs=0.02)
    assert evolution.finalists()[-1].mu == pytest.approx(1 / 6, rel=1e-5)


def test_racing_keeps_the_order_and_asks_less_of_the_losers():
    mus = [0.1, 0.7, 0.3, 0.6, 0.2, 0.5]
    rules, asked = [load_rule({"kind": "history", "mu": mu}) for mu in mus], set()

    def solve(trials):
        asked.update(trial.key for trial in trials)
        return Bowl()(trials)

    values = race(rules, CASES, solve, Fitness("nodes"))
    assert [mus[k] for k in np.argsort(values)] == sorted(mus, reverse=True)
    assert len(asked) == 6 * 3 + 4 * 3 + 3 * 3
