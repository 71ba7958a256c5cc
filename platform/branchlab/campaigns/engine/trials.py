"""From instances to trials."""

from collections.abc import Sequence
from dataclasses import replace

from branchlab.campaigns.engine.runner import Runner
from branchlab.campaigns.jobs.schema import Training
from branchlab.errors import InputError
from branchlab.progress import say, stage
from branchlab.solving.instances import Instance
from branchlab.solving.optima import known_optimum, optimum_of, solve_exactly
from branchlab.solving.trial import Setup, Trial
from branchlab.training.cases import Case, screen
from branchlab_rules.rule import Rule


def trials_for(
    runner: Runner, instances: Sequence[Instance], rule: Rule, setup: Setup, seeds: int, quiet: bool = False
) -> tuple[list[Trial], dict[str, str]]:
    """Seed by seed; and the instances left out, as the `oracle` profile has no optimum for them."""
    optima = {instance.name: known_optimum(instance) for instance in instances if setup.profile == "oracle"}
    left_out = {}
    if unknown := [instance for instance in instances if optima.get(instance.name, 0) is None]:
        with stage("Finding optima", quiet) as report:
            results = solve_exactly(unknown, setup, lambda trials: runner.solve(trials, report))
        for instance, result in zip(unknown, results, strict=True):
            optima[instance.name] = optimum_of(result)
            if not result.solved:
                left_out[instance.name] = "optimum unknown"
    behaviour, usable = (
        rule.behaviour(),
        [instance for instance in instances if instance.name not in left_out],
    )
    trials = [Trial(i, behaviour, setup, seed, optima.get(i.name)) for seed in range(seeds) for i in usable]
    return trials, left_out


def cases_for(
    runner: Runner, instances: Sequence[Instance], reference: Rule, training: Training, role: str
) -> list[Case]:
    trials, _ = trials_for(runner, instances, reference, training.solver.setup(), training.seeds)
    with stage(f"Screening {role} instances") as report:
        cases = screen(trials, lambda some: runner.solve(some, report), training.rating(), training.min_nodes)
    note_screening(len(cases), len(instances), training, role)
    return cases


def note_screening(cases: int, instances: int, training: Training, role: str) -> None:
    if not cases:
        raise InputError(
            f"none of the {instances} {role} instances is of use: each is solved in fewer than "
            f"{training.min_nodes} nodes, or not within the limits of training.solver"
        )
    if set_aside := instances * training.seeds - cases:
        say(f"Set aside {set_aside} of {instances * training.seeds} as trivial or unsolved")


def blocks_for(trials: Sequence[Trial], rules: Sequence[Rule]) -> list[tuple[Trial, ...]]:
    behaviours = [rule.behaviour() for rule in rules]
    return [tuple(replace(trial, rule=behaviour) for behaviour in behaviours) for trial in trials]


def family_of(instances: Sequence[Instance]) -> str:
    return ", ".join(dict.fromkeys(instance.group for instance in instances))
