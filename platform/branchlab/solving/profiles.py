"""SCIP's parameters for a trial."""

from dataclasses import replace

import pyscipopt

from branchlab.solving.instances import Instance
from branchlab.solving.trial import Setup, Trial
from branchlab_rules.scip_rule import ScipRule

_ROOT_CUTS = {
    "separating/maxrounds": 0,
    "presolving/maxrestarts": 0,
    "estimation/restarts/restartpolicy": "n",
}


def configure(model: pyscipopt.Model, trial: Trial) -> None:
    """The profile, then the job's own parameters, then the limits."""
    setup = trial.setup
    if setup.memory_mb is not None:
        model.setParam("limits/memory", float(setup.memory_mb))
    if setup.profile != "default":
        model.setParams(_ROOT_CUTS)
    if setup.profile == "oracle":
        model.setHeuristics(pyscipopt.SCIP_PARAMSETTING.OFF)
        if trial.optimum is not None:
            model.setObjlimit(trial.optimum)
    model.setParams(dict(setup.parameters))
    if trial.seed:
        model.setParam("randomization/randomseedshift", trial.seed)
        if setup.permute:
            model.setParams({"randomization/permutationseed": trial.seed, "randomization/permutevars": True})
    if setup.time_limit is not None:
        model.setParam("limits/time", setup.time_limit)
    if setup.node_limit is not None:
        model.setParam("limits/totalnodes", setup.node_limit)


def known_optimum(instance: Instance) -> float | None:
    """A best known value is no optimum."""
    return instance.known.value if instance.known and instance.known.kind == "opt" else None


def oracle_trial(instance: Instance, setup: Setup) -> Trial:
    """The solve that finds the optimum for the `oracle` profile: heuristics on, and no gap allowed."""
    exact = tuple(item for item in setup.parameters if not item[0].startswith("limits/"))
    return Trial(
        instance,
        ScipRule().behaviour(),
        replace(setup, profile="root-cuts", parameters=exact, node_limit=None),
    )
