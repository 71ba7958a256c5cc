"""SCIP's parameters for a trial."""

import pyscipopt

from branchlab.solving.trial import Trial

ROOT_CUTS = {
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
        model.setParams(ROOT_CUTS)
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
