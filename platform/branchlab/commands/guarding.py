"""`rules guard`: give a stored rule the guards that `tune` gives a new one."""

import math
import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any, TypeVar

from pydantic import ValidationError

from branchlab.campaigns.engine.campaign import KIND_TAG
from branchlab.campaigns.jobs.files import Paths
from branchlab.campaigns.jobs.inputs import Inputs
from branchlab.campaigns.jobs.schema import ASSUMED_TIME_LIMIT, Instances, Solver
from branchlab.campaigns.kinds.tune.split import Splitter
from branchlab.commands.campaigns import PathLike, job_sources
from branchlab.commands.conditions import Conditions
from branchlab.commands.solve import INTERRUPTED, solve_here
from branchlab.errors import InputError
from branchlab.files import write_file
from branchlab.progress import stage
from branchlab.references import Entrant, open_registry, resolve
from branchlab.solving.instances import Instance
from branchlab.solving.trial import Result, Setup, Trial
from branchlab.tracking.runs import Run
from branchlab.training.tuning.guards import Works, as_work, with_calibrated_guards, work_rate
from branchlab_rules.kinds.scip import ScipRule
from branchlab_rules.rule import Rule
from branchlab_rules.validation import Document, explain

Parsed = TypeVar("Parsed", bound=Document)
_MOST_SOLVES, _MOST_DEFAULT_SOLVES = 20, 3


def guard_rule(
    reference: str,
    on: PathLike | Sequence[PathLike],
    out: PathLike | None = None,
    *,
    count: int | None = None,
    time_limit: float | None = None,
    gap: str | float | None = None,
    settings: PathLike | None = None,
    skip_bad: bool = False,
    allow_code: bool = False,
) -> dict[str, Any]:
    """Calibrate a rule's guards `on` models that it is meant for, by solving some of them here.

    The guarded rule is written to `out`. Without that, a registry entry gets a new version.
    """
    entrant = resolve(reference, allow_code)
    _check_destination(entrant, out)
    conditions = Conditions(gap=gap, time_limit=time_limit, settings=settings)
    solver = conditions.keywords(entrant.rule, allow_code, ASSUMED_TIME_LIMIT)
    setup = _parsed(Solver, {key: value for key, value in solver.items() if key != "goal"}).setup()
    instances = _parsed(Instances, {"train": job_sources(on, count=count), "skip_bad": skip_bad})
    splitter = Splitter()
    models = Inputs(Paths(), allow_code, examine=splitter.examine).split(instances).train.instances
    bare = entrant.rule.without_guards()
    rule = with_calibrated_guards(bare, splitter.structures(models), _works(bare, models, setup))
    if not rule.has_guards():
        raise InputError(f"{reference} is SCIP as shipped on these models, so it has nothing to give back")
    seen = sorted({*rule.provenance.seen_instances, *(model.digest for model in models)})
    rule = rule.model_copy(update={"provenance": rule.provenance.model_copy(update={"seen_instances": seen})})
    return {"rule": _store(rule, entrant, out), "formula": rule.formula()}


def _check_destination(entrant: Entrant, out: PathLike | None) -> None:
    if not (out or entrant.version):
        raise InputError(f"{entrant.label} is not in the registry; name a file for the result with --out")
    if out and (Path(out).is_dir() or Path(out).suffix.lower() == ".set"):
        raise InputError(f"cannot write the rule to {out}: only a JSON file can hold guards")


def _parsed(schema: type[Parsed], document: dict[str, Any]) -> Parsed:
    try:
        return schema.model_validate(document)
    except ValidationError as error:
        raise InputError(explain(error, "rules guard", lambda _: None)) from None


def _works(rule: Rule, models: Sequence[Instance], setup: Setup) -> Works:
    of_rule = _solve("the rule", rule, _spread(models, _MOST_SOLVES), setup)
    of_default = _solve("the default", ScipRule(), _spread(models, _MOST_DEFAULT_SOLVES), setup)
    rate = work_rate(of_rule.values())
    return Works(
        {digest: result.work for digest, result in of_rule.items()},
        {digest: as_work(result, rate) for digest, result in of_default.items()},
    )


def _spread(models: Sequence[Instance], most: int) -> Sequence[Instance]:
    """From all over the list, which may be in the order of size or of groups."""
    return models[:: math.ceil(len(models) / most)]


def _solve(label: str, rule: Rule, models: Sequence[Instance], setup: Setup) -> dict[str, Result]:
    results = {}
    with stage(f"Solving {len(models)} models with {label}") as report:
        for number, model in enumerate(models):
            report(number / len(models), model.name)
            results[model.digest] = solve_here(Trial(model, rule.behaviour(), setup), None)
            if results[model.digest].status == INTERRUPTED:
                raise KeyboardInterrupt
    return results


def _store(rule: Rule, entrant: Entrant, out: PathLike | None) -> str:
    """Returns the reference of the guarded rule."""
    if out:
        write_file(Path(out), rule.to_json())
        return os.fspath(out)
    assert entrant.version
    registry, name = open_registry(), entrant.version.name
    run = Run.start(registry.connection, name, {KIND_TAG: "guard", "guarded": entrant.version.reference})
    version = registry.register(name, rule, run, name)
    run.set_status("FINISHED")
    return version.reference
