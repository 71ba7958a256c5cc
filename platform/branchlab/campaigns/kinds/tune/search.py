"""An evolution that is sized to what the budget affords."""

import itertools
import statistics
from functools import partial

from branchlab.campaigns.engine.trials import trials_for
from branchlab.campaigns.kinds.tune.budget import EVOLVE, MOST_SEEDS, SCREEN, Budget
from branchlab.campaigns.kinds.tune.probing import Probe
from branchlab.campaigns.kinds.tune.starts import Start
from branchlab.solving.trial import Setup
from branchlab.training.cases import Case, screen
from branchlab.training.evolution import Evolution, Search
from branchlab.training.fitness import Fitness, WorkWeights

_POPULATION, _WANTED_GENERATIONS = 10, 20
_SMALLEST_BATCH, _RACING_BATCH, _LARGEST_BATCH = 2, 6, 30
_LEAST_NODES, _LEAST_NODE_LIMIT = 5, 20
_WORK = WorkWeights(node=20, quick_iteration=0.7)  # In real solves, heuristics make nodes dearer.


def plan_evolution(budget: Budget, start: Start, found: Probe, seed: int) -> tuple[Evolution, float] | None:
    """With the seconds that it may take. None if there is no time, or nothing to learn from."""
    if found.too_hard:
        changes = {"profile": "root-cuts", "node_limit": max(found.nodes // 10, _LEAST_NODE_LIMIT)}
        fitness, parameters = Fitness("gap"), start.weights
    else:
        changes, fitness, parameters = (
            {"profile": "oracle"},
            Fitness("work", cap=3.0, weights=_WORK),
            start.weights | start.effort,
        )
    cases = _cases(budget, start, found, budget.solver.model_copy(update=changes).setup(), fitness)
    journal = budget.campaign.journal
    seconds = journal.once("evolution budget", lambda: budget.left(EVOLVE))
    if not cases or seconds <= 0:
        return None
    solve_seconds = max(statistics.fmean(case.reference.seconds for case in cases), 1e-3)
    affordable = round(seconds * budget.workers / (_WANTED_GENERATIONS * _POPULATION * solve_seconds))
    batch = journal.once("batch", lambda: min(max(affordable, _SMALLEST_BATCH), _LARGEST_BATCH))
    search = Search(parameters=parameters, population=_POPULATION, batch=batch, racing=batch >= _RACING_BATCH)
    return Evolution(start.rule, search, fitness, cases, seed), seconds


def _cases(budget: Budget, start: Start, found: Probe, setup: Setup, fitness: Fitness) -> list[Case]:
    """Wave by wave, for as long as the budget allows; further seeds stretch a small set."""
    campaign, cases, size = budget.campaign, list[Case](), 2 * budget.workers
    for seed, first in itertools.product(range(MOST_SEEDS), range(0, len(found.models), size)):
        # Without any case yet, the search for one may eat into the evolution's time.
        if (
            campaign.journal.once(f"wave/{seed}/{first}", partial(budget.left, SCREEN if cases else EVOLVE))
            <= 0
        ):
            break
        trials, _ = trials_for(
            campaign.runner, found.models[first : first + size], start.rule, setup, seed + 1, quiet=True
        )
        cases += screen(
            [trial for trial in trials if trial.seed == seed], campaign.runner.solve, fitness, _LEAST_NODES
        )
    return cases
