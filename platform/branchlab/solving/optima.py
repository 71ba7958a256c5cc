"""The optimum that the `oracle` profile supplies."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from branchlab.solving.instances import Instance
from branchlab.solving.trial import Result, Setup, Trial
from branchlab_rules.kinds.scip import ScipRule

_QUICK_NODES = 5000


def known_optimum(instance: Instance) -> float | None:
    """A best known value is no optimum."""
    return instance.known.value if instance.known and instance.known.kind == "opt" else None


def optimum_of(result: Result) -> float | None:
    return result.objective if result.status == "optimal" else None


def solve_exactly(
    instances: Sequence[Instance], setup: Setup, solve: Callable[[Sequence[Trial]], list[Result]]
) -> list[Result]:
    """First without heuristics or strong branching, which on small models cost ten times the search."""
    exact = replace(
        setup, parameters=tuple(item for item in setup.parameters if not item[0].startswith("limits/"))
    )
    quick = replace(exact, profile="oracle", node_limit=_QUICK_NODES)
    thorough = replace(exact, profile="root-cuts", node_limit=None)
    results = solve([Trial(instance, ScipRule(name="pscost").behaviour(), quick) for instance in instances])
    hard = [instance for instance, result in zip(instances, results, strict=True) if not result.solved]
    again = iter(solve([Trial(instance, ScipRule().behaviour(), thorough) for instance in hard]))
    return [result if result.solved else next(again) for result in results]
