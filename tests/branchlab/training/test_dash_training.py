"""The survey, the cap and the search for switches: on planted costs, and on real SCIP."""

import json
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from branchlab.solving.instances import Instance
from branchlab.solving.solver import solve_trial
from branchlab.solving.sources import generated
from branchlab.solving.trial import Result, Setup, Trial, pack
from branchlab.training.cases import screen
from branchlab.training.dash import DashTrainer, Switching
from branchlab.training.fitness import Fitness
from branchlab.training.survey import solve_portfolio, survey
from branchlab.training.switch_costs import SwitchCosts
from branchlab_rules import load_rule
from branchlab_rules.features.subproblem import SUBPROBLEM_FEATURES
from branchlab_rules.kinds.switch import Cluster, SwitchRule
from branchlab_rules.recorders import SubproblemRecorder

LEAN = Setup("oracle", (("separating/maxroundsroot", 0),))
NAMES = ["scip:fullstrong", "scip:mostinf", "scip:leastinf", "scip:inference", "scip:pscost"]
PORTFOLIO = {name: load_rule(name) for name in NAMES}


def knapsacks(count, **size):
    instances = generated("mkp-set2", range(count), {"items": 20, "resources": 4} | size)
    return [Trial(instance, PORTFOLIO[NAMES[0]].behaviour(), LEAN) for instance in instances]


def solve(trials):
    return [solve_trial(trial) for trial in trials]


def under(trial, name):
    return solve_trial(replace(trial, rule=load_rule(name).behaviour()))


def test_a_reference_with_small_trees_does_not_stop_a_rule_with_cheap_nodes():
    fitness = Fitness(cap=1.5)
    (auction,) = generated("cauctions-small", range(2, 3), {})
    trial = Trial(auction, load_rule("scip:allfullstrong").behaviour(), LEAN)
    (case,) = screen([trial], solve, fitness, min_nodes=1)
    free, limited = under(trial, "scip:mostinf"), under(case.trial, "scip:mostinf")
    assert free.nodes > 2 * fitness.cap * case.reference.fair_nodes
    assert fitness.penalised(limited, case.reference) == fitness.cost(free)


@pytest.mark.parametrize(
    ("measure", "name"),
    [("work", "scip:allfullstrong"), ("iterations", "scip:leastinf"), ("nodes", "scip:random")],
)
def test_a_solve_stops_soon_after_its_cost_reaches_the_cap(measure, name):
    fitness = Fitness(measure, cap=1.1)
    (lots,) = generated("lotsizing-small", range(1), {})
    trial = Trial(lots, load_rule("default").behaviour(), LEAN)
    (case,) = screen([trial], solve, fitness, min_nodes=1)
    stopped, most = under(case.trial, name), case.trial.setup.cost_limit.most
    assert stopped.status == "totalnodelimit" and most <= fitness.cost(stopped) < 1.3 * most
    assert fitness.penalised(stopped, case.reference) == most
    assert fitness.penalised(under(trial, name), case.reference) == most


def surveyed(names, trials, solver, fitness):
    solved = solve_portfolio([PORTFOLIO[name] for name in names], trials, solver, fitness, min_nodes=5)
    return survey(names, solved, fitness, 10_000, seed=0)


def test_the_order_of_the_portfolio_does_not_change_the_costs():
    trials, fitness = knapsacks(3), Fitness(cap=1.5)
    work = np.array([[fitness.cost(under(trial, name)) for name in NAMES] for trial in trials])
    cheapest = work.min(axis=1, keepdims=True) + 100
    expected = (np.minimum(work, 1.5 * cheapest) + 100) / cheapest
    assert (work > 1.5 * cheapest).any()
    assert surveyed(NAMES, trials, solve, fitness).costs == pytest.approx(expected)
    assert surveyed(NAMES[::-1], trials, solve, fitness).costs == pytest.approx(expected[:, ::-1])


def test_an_instance_counts_if_any_heuristic_solves_it():
    (trial,) = knapsacks(1)
    limited = replace(trial, setup=replace(LEAN, node_limit=under(trial, "scip:fullstrong").nodes + 5))
    assert not under(limited, "scip:leastinf").solved
    (case,) = surveyed(["scip:leastinf", "scip:fullstrong"], [limited], solve, Fitness()).cases
    assert case.reference.solved


def test_only_the_instances_that_visit_a_changed_cluster_are_solved_again():
    def rule(*heuristics):
        centres = ([1, -1], [0.5, -1], [1, 1], [0.5, 1])  # Two sizes of knapsack, at two stages.
        return SwitchRule(
            portfolio=PORTFOLIO,
            interval=1,
            ranges={"unset_binary": [0, 1], "rows_per_binary_max": [2, 8]},
            clusters=[
                Cluster(centre=c, heuristic=NAMES[h]) for c, h in zip(centres, heuristics, strict=True)
            ],
        )

    fitness = Fitness()
    found = surveyed(NAMES[3:], knapsacks(2, resources=3) + knapsacks(2, resources=8), solve, fitness)
    costs, rules = SwitchCosts(found, solve, fitness), [rule(3, 4, 3, 4), rule(3, 4, 3, 1), rule(1, 4, 3, 1)]
    rows = [costs([one], range(4))[0] for one in rules]
    assert costs.solves == 4 + 2 + 2 and rows[0] != rows[1] != rows[2]
    for one, row in zip(rules, rows, strict=True):
        afresh = solve([replace(case.trial, rule=one.behaviour()) for case in found.cases])
        assert row == [fitness.relative([r], [c.reference]) for r, c in zip(afresh, found.cases, strict=True)]


class Planted:
    """Three families whose trees are one path through three stages, each with its own best heuristic.

    An instance reaches the stages at its own depths, so that no fixed depth can find them.
    """

    BEST = ((0, 3, 3), (4, 0, 1), (2, 2, 2))  # By family, then stage.
    LEVELS = 12

    def __init__(self, penalty):
        self.penalty, self.solves = penalty, 0

    def path(self, number):
        ends = np.sort(np.random.RandomState(number).choice(range(1, self.LEVELS), 2, replace=False))
        stages = np.searchsorted(ends, range(self.LEVELS), side="right")
        return [
            {"depth": depth, "stage": stage, "unset_binary": 1 - stage / 4, "active_equalities": number % 3}
            for depth, stage in enumerate(stages)
        ]

    def heuristics(self, rule, path, visited):
        if rule["kind"] == "scip":
            return [NAMES.index(f"scip:{rule['name']}")] * len(path)
        members = {label: self.heuristics(member, path, set()) for label, member in rule["portfolio"].items()}
        centres, used = np.array([cluster["centre"] for cluster in rule["clusters"]]), []
        for depth, node in enumerate(path):
            if depth <= rule["max_depth"] and depth % rule["interval"] == 0:
                point = [2 * (node[f] - low) / (high - low) - 1 for f, (low, high) in rule["ranges"].items()]
                cluster = int(np.square(centres - point).sum(axis=1).argmin())
                visited.add(cluster)
            used.append(members[rule["clusters"][cluster]["heuristic"]][depth])
        return used

    def result(self, trial):
        number, visited = int(trial.instance.name), set()
        path = self.path(number)
        used = self.heuristics(json.loads(trial.rule), path, visited)
        wrong = np.mean(
            [h != self.BEST[number % 3][node["stage"]] for h, node in zip(used, path, strict=True)]
        )
        noise = np.random.RandomState([number, *used]).normal(0, 0.1)  # Any other tree is another draw.
        notes = trial.recorder and pack(
            pd.DataFrame(path).reindex(columns=SubproblemRecorder().columns()).fillna(0)
        )
        nodes = round(10_000 * np.exp(self.penalty * wrong + noise))
        return Result(
            "optimal", nodes=nodes, fair_nodes=nodes, branching_calls=1, visited=sorted(visited), notes=notes
        )

    def __call__(self, trials):
        self.solves += len(trials)
        return [self.result(trial) for trial in trials]

    def trials(self, numbers):
        return [Trial(Instance(str(k), str(k), None), "") for k in numbers]

    def unseen_cost(self, rule):
        trials = [replace(trial, rule=rule.behaviour()) for trial in self.trials(range(300, 390))]
        return np.exp(np.mean([np.log(self.result(trial).nodes / 10_000) for trial in trials]))


def trained(world, seed):
    fitness = Fitness("nodes")
    found = surveyed(NAMES, world.trials(range(30 * seed, 30 * seed + 30)), world, fitness)
    settings = Switching.model_validate(
        {"least_cluster": 10, "least_root_cluster": 5, "most_clusters": 12, "intervals": [1], "depths": [20]}
        | {"tuner": {"generations": 0}}
    )
    costs = SwitchCosts(found, world, fitness)
    return DashTrainer(PORTFOLIO, found, costs, settings, SUBPROBLEM_FEATURES, seed)


@pytest.mark.parametrize("seed", range(2))
def test_the_tuner_finds_planted_switches_that_isac_and_a_fixed_depth_cannot(seed):
    world = Planted(penalty=1.2)
    trainer = trained(world, seed)
    dash, by_depth, isac = map(world.unseen_cost, (trainer.dash, trainer.by_depth, trainer.isac))
    assert dash == pytest.approx(1, abs=0.03)
    assert 1.1 < by_depth < isac
    for number in range(3):
        path = world.path(number)
        planted = [Planted.BEST[number][node["stage"]] for node in path]
        assert world.heuristics(json.loads(trainer.dash.behaviour()), path, set()) == planted
    assert world.solves < 1200  # The 45 choices of one sweep, on every instance, would take more alone.
