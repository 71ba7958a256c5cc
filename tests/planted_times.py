"""A stand-in for solving whose times follow a known formula, to see whether a search finds it."""

import json
import math
import random

from branchlab.reading import ModelText
from branchlab.solving.instances import Instance
from branchlab.solving.trial import Result, Setup
from branchlab.training.tuning.cases import InstanceStream
from branchlab.training.tuning.configuration import Configuration
from branchlab.training.tuning.moves import Scope
from branchlab.training.tuning.race import Race

MODELS = [Instance(f"m{k}", f"digest{k}", ModelText(f"m{k}", "lp", b"")) for k in range(12)]
EVERYTHING = Scope.SCIPS_RULES | Scope.OUR_RULES | Scope.SETTINGS | Scope.HINTS
GOMORY = "separating/gomory/freq"


def true_seconds(rule):
    """Gomory cuts waste time but other cuts are needed; deep probes and devex pay."""
    settings = rule.get("settings", {})
    has_cuts = settings.get("separating/maxroundsroot") != 0
    gomory = 6.0 if has_cuts and GOMORY not in settings else 0.0
    tree = 4.0 * (1 if has_cuts else 4) * (0.5 if rule.get("kind") == "deep" else 1)
    tree *= 0.7 if settings.get("lp/pricing") == "d" else 1
    tree *= 1.02 ** len({name.split("/")[0] for name in settings})
    return gomory, tree


def solve(trial, noise=0.15, seconds_of=true_seconds, draw=""):
    gomory, tree = seconds_of(json.loads(trial.rule))
    luck = random.Random(f"{trial.instance.name}{trial.seed}{trial.rule}{draw}")
    scale = (1 + int(trial.instance.name[1:]) % 3) / 2 * math.exp(luck.gauss(0, noise))
    seconds, limit = scale * (gomory + tree), trial.setup.time_limit
    return Result(
        "optimal" if seconds <= limit else "timelimit",
        objective=1.0,
        gap=0.0 if seconds <= limit else 1 - limit / seconds,
        nodes=luck.randrange(10**6),
        branching_calls=1,
        seconds=min(seconds, limit),
        root_seconds=min(seconds, limit) * gomory / (gomory + tree),
        plugin_seconds={GOMORY: min(seconds, limit) * gomory / (gomory + tree)} if gomory else {},
    )


def new_race(
    scope=EVERYTHING,
    fixed=(),
    goal="time",
    time_limit=100.0,
    start=(),
    affordable=100.0,
    formulations=1,
    rule=None,
):
    return Race(
        Configuration(start, frozenset(fixed)),
        InstanceStream(MODELS, affordable, formulations),
        Setup(time_limit=time_limit),
        goal,
        scope,
        rule,
    )


def run(ask, solves, solve=solve):
    """The trials that were asked for."""
    trials = []
    while len(trials) < solves and (attempt := ask()):
        trials.append(attempt.trial)
        attempt.tell(solve(attempt.trial))
    return trials
