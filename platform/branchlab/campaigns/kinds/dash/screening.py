"""Section 8 of Di Liberto et al.: instances that every heuristic solves at once say nothing of switching."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from branchlab.campaigns.engine.runner import Runner
from branchlab.campaigns.engine.trials import trials_for
from branchlab.errors import InputError
from branchlab.progress import say, stage
from branchlab.solving.sources import Collection
from branchlab.solving.trial import Setup
from branchlab_rules.rule import Rule


def without_easy(
    runner: Runner, given: Collection, portfolio: Sequence[Rule], setup: Setup, seconds: float, role: str
) -> Collection:
    """These solves serve nothing else, and no trained rule has a say, so the choice favours none."""
    if not seconds or not given.instances:
        return given
    easy, _ = trials_for(runner, given.instances, portfolio[0], setup, seeds=1)
    with stage(f"Looking for easy {role} instances") as report:
        solve, brief = partial(runner.solve, report=report), replace(setup, time_limit=seconds)
        for rule in reversed(portfolio):  # The likely slowest first, as one slow solve settles it.
            results = solve([replace(trial, rule=rule.behaviour(), setup=brief) for trial in easy])
            easy = [
                t
                for t, result in zip(easy, results, strict=True)
                if result.solved and result.seconds < seconds
            ]
    reason = f"every heuristic solves it within {seconds:g} s"
    left_out = {trial.instance.name: reason for trial in easy}
    kept = [instance for instance in given.instances if instance.name not in left_out]
    if not kept:
        raise InputError(
            f"every heuristic solves each {role} instance within {seconds:g} s; "
            "take harder instances, or lower dash.min_seconds"
        )
    if left_out:
        say(f"Set aside {len(left_out)} of {len(given.instances)} {role} instances as too easy")
    return Collection(kept, given.left_out | left_out)
