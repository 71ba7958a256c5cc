"""SMAC3 on SCIP's own settings: the general-purpose tuner that `tune` is measured against.

Lindauer et al., "SMAC3: A Versatile Bayesian Optimization Package for Hyperparameter Optimization".
It needs `pip install '.[peers]'`.
"""

import math
import tempfile
import time
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import joblib
import pyscipopt
from ConfigSpace import (
    Categorical,
    Configuration,
    ConfigurationSpace,
    EqualsCondition,
    Float,
    Integer,
    NotEqualsCondition,
)
from ConfigSpace.util import deactivate_inactive_hyperparameters
from smac import AlgorithmConfigurationFacade, Scenario
from smac.runhistory import TrialValue

from branchlab.solving.instances import Instance
from branchlab.solving.solver import solve_trial
from branchlab.solving.trial import Setup, Trial
from branchlab_rules import Rule, load_rule
from branchlab_rules.scip.parameters import defaults
from branchlab_rules.settings import is_steering

CAP, UNSOLVED_PENALTY = 4.0, 2.0
EMPHASES = ("Separating", "Heuristics", "Presolve")
RELPSCOST = "branching/relpscost/"
SWITCHES = ("separating/gomory/freq", "separating/aggregation/freq", "heuristics/rens/freq")
# `tune` starts from what we know about SCIP, so SMAC gets an expert's first guesses too.
FAST = {"Heuristics": "FAST", "restarts": False}
GUESSES = (
    FAST | {"Separating": "FAST"},
    FAST | {"Separating": "OFF", "conflict/enable": False, "rule": "pscost"},
    {"rule": "pscost"},
)


def space() -> ConfigurationSpace:
    """The defaults are SCIP as shipped."""
    levels = ["DEFAULT", "FAST", "OFF", "AGGRESSIVE"]
    emphases = [Categorical(group, levels, default="DEFAULT") for group in EMPHASES]
    rule = Categorical("rule", ["relpscost", "pscost", "inference"], default="relpscost")
    of_cuts = [
        Categorical("tree cuts", [True, False], default=True),
        Categorical("separating/maxroundsroot", [-1, 1, 5, 15], default=-1),
    ]
    of_relpscost = [
        Float(RELPSCOST + "maxreliable", (1, 20), default=5, log=True),
        Integer(RELPSCOST + "maxlookahead", (1, 30), default=9, log=True),
        Integer(RELPSCOST + "initcand", (1, 200), default=100, log=True),
        Float(RELPSCOST + "sbiterquot", (0.01, 2), default=0.5, log=True),
    ]
    others = [
        *(
            Categorical(name, [True, False], default=True)
            for name in ("restarts", "conflict/enable", *SWITCHES)
        ),
        Categorical("selector", ["estimate", "bfs", "dfs"], default="estimate"),
        Categorical("lp/pricing", ["l", "q", "d"], default="l"),
    ]
    whole = ConfigurationSpace(seed=0)
    whole.add(*emphases, rule, *of_cuts, *of_relpscost, *others)
    whole.add(*(NotEqualsCondition(child, emphases[0], "OFF") for child in of_cuts))
    whole.add(*(EqualsCondition(child, rule, "relpscost") for child in of_relpscost))
    return whole


def guesses(whole: ConfigurationSpace) -> list[Configuration]:
    shipped = dict(whole.get_default_configuration())
    return [deactivate_inactive_hyperparameters(shipped | guess, whole) for guess in GUESSES]


def rule_for(configuration: Mapping[str, Any]) -> Rule:
    values = {name: getattr(value, "item", lambda v=value: v)() for name, value in configuration.items()}
    model = pyscipopt.Model()
    for group in EMPHASES:
        getattr(model, f"set{group}")(getattr(pyscipopt.SCIP_PARAMSETTING, values.pop(group)))
    name = values.pop("rule")
    if (selector := values.pop("selector")) != "estimate":
        model.setParam(f"nodeselection/{selector}/stdpriority", 10**6)
    if not values.pop("tree cuts", True):
        model.setParam("separating/maxrounds", 0)
    if not values.pop("restarts"):
        model.setParams({"presolving/maxrestarts": 0, "estimation/restarts/restartpolicy": "n"})
    model.setParams({switch: -1 for switch in SWITCHES if not values.pop(switch)})
    model.setParams(values)
    changed = {key: v for key, v in model.getParams().items() if v != defaults()[key] and is_steering(key)}
    model.free()
    return load_rule(f"scip:{name}").with_settings(changed)


def tune(models: Sequence[Instance], core_seconds: float, time_limit: float) -> tuple[Rule, list[float]]:
    """The incumbent, and the seconds of each solve. The cost is log CPU time.

    SMAC's own capping adds up costs, which logarithms do not allow. So a solve is capped here, at a
    multiple of the best time seen on its model, and SMAC too loses little on bad settings.
    """
    by_name, fastest, solves = {model.name: model for model in models}, dict[str, float](), []
    # SMAC's random forest would use more processes, whose time this one's clock does not see.
    with tempfile.TemporaryDirectory() as folder, joblib.parallel_config("sequential"):
        scenario = Scenario(
            space(),
            output_directory=Path(folder),
            n_trials=10**6,
            instances=list(by_name),
            instance_features={name: [float(k)] for k, name in enumerate(by_name)},
        )
        first = AlgorithmConfigurationFacade.get_initial_design(
            scenario, additional_configs=guesses(scenario.configspace)
        )
        smac = AlgorithmConfigurationFacade(
            scenario, lambda config, instance, seed: 0.0, initial_design=first, logging_level=40
        )
        began = time.process_time()
        while time.process_time() - began < core_seconds:
            asked = smac.ask()
            limit = min(CAP * fastest.get(asked.instance, math.inf) + 0.1, time_limit)
            setup, rule = Setup(time_limit=limit, permute=True), rule_for(dict(asked.config))
            result = solve_trial(Trial(by_name[asked.instance], rule.behaviour(), setup, asked.seed))
            seconds = result.seconds if result.solved else UNSOLVED_PENALTY * limit
            fastest[asked.instance] = min(seconds, fastest.get(asked.instance, math.inf))
            smac.tell(asked, TrialValue(math.log(seconds), result.seconds), save=False)
            solves.append(result.seconds)
        return rule_for(dict(smac.intensifier.get_incumbent())), solves
