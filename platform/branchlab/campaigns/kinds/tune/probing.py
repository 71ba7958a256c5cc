"""A first look at the models under SCIP's default, and races between rules."""

import math
import statistics
from collections.abc import Sequence
from dataclasses import dataclass

from branchlab.campaigns.kinds.tune.budget import PROBE, Budget
from branchlab.errors import InputError
from branchlab.progress import say
from branchlab.references import Entrant, resolve
from branchlab.solving.instances import Instance
from branchlab.solving.sources import Collection
from branchlab.training.fitness import Fitness

_ROOT_BOUND = 0.7  # The share of time from which the user is told.
_ENOUGH_TO_GIVE_UP = 5


@dataclass(frozen=True)
class Probe:
    models: list[Instance]  # The training models, less those seen to be solved at the root.
    seconds: float  # Of a typical solve.
    nodes: int
    too_hard: bool


def probe(budget: Budget, models: Sequence[Instance]) -> Probe | None:
    """None if the models need no branching."""
    sample = Collection(list(models[: 4 * budget.workers + 20]))
    measured = budget.compare("Trying the default", [resolve("default")], sample, PROBE)
    results, limit = measured.results["default"], f"{budget.time_limit:.3g} s that a solve may take"
    pairs = zip(measured.trials, results, strict=True)
    at_root = {trial.instance.name for trial, result in pairs if result.solved and not result.branching_calls}
    if not at_root and not any(result.branching_calls for result in results):
        raise InputError(f"the root alone outlasts the {limit}; raise --budget or --time-limit")
    root_share = sum(r.root_seconds for r in results) / max(sum(r.seconds for r in results), 1e-9)
    if root_share >= _ROOT_BOUND:
        budget.note(
            f"Branching is not where the time goes: {root_share:.0%} of it is spent at the root, "
            "which no rule can change."
        )
    if len(at_root) == len(results) >= min(len(models), _ENOUGH_TO_GIVE_UP):
        return None
    if at_root:
        budget.note(
            f"Set aside {len(at_root)} of the {len(results)} training models tried, "
            "as they are solved at the root."
        )
    too_hard = sum(result.solved for result in results) < len(results) / 2
    if too_hard:
        budget.note(
            f"Most models are not solved in the {limit}, so rules are trained and chosen on the gap; "
            "only time can promote one."
        )
    seconds, nodes = statistics.fmean(r.seconds for r in results), statistics.median(r.nodes for r in results)
    return Probe([model for model in models if model.name not in at_root], seconds, int(nodes), too_hard)


def rank(
    budget: Budget,
    title: str,
    entrants: Sequence[Entrant],
    models: list[Instance],
    until: float,
    found: Probe,
) -> list[Entrant]:
    """Best first: by the gap if the models are too hard, then by time."""
    measured = budget.compare(title, entrants, Collection(models), until)

    def cost(entrant: Entrant) -> tuple[float, float]:
        results, shift = measured.results[entrant.label], 0.1 * found.seconds + 1e-6
        gap = statistics.fmean(map(Fitness("gap").cost, results)) if found.too_hard else 0.0
        penalised = [result.seconds if result.solved else 2 * budget.time_limit for result in results]
        return gap, statistics.fmean(math.log(seconds + shift) for seconds in penalised)

    ranking = sorted(entrants, key=cost)
    say(f"Best first: {', '.join(entrant.label for entrant in ranking)}")
    return ranking
