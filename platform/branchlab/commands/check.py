"""`check`: does a deployed rule still pay on new models?"""

import os
from collections.abc import Mapping, Sequence
from typing import Any

from branchlab.campaigns.engine.campaign import open_campaign
from branchlab.campaigns.jobs.files import Paths, load_job
from branchlab.campaigns.jobs.inputs import Inputs
from branchlab.campaigns.jobs.schema import ASSUMED_TIME_LIMIT, RuleChoice
from branchlab.campaigns.kinds import SCHEMAS
from branchlab.campaigns.kinds.evaluate import EvaluateJob, EvaluatePipeline
from branchlab.campaigns.verdict.checkup import conclude_check
from branchlab.commands.campaigns import PathLike, comparison_job
from branchlab.commands.conditions import Conditions
from branchlab.commands.naming import check_name
from branchlab.errors import InputError
from branchlab.references import Entrant
from branchlab.solving.sources import Collection
from branchlab.tracking.connection import Connection
from branchlab.tracking.location import locate
from branchlab_rules.builtin import builtin_rules
from branchlab_rules.scip.library import require_tested_version

_DEFAULT = "default"


def check(
    instances: PathLike | Sequence[PathLike],
    rule: PathLike | Mapping[str, Any],
    *,
    seeds: int = 1,
    profile: str | None = None,
    time_limit: float | None = None,
    gap: str | float | None = None,
    goal: str | None = None,
    settings: PathLike | None = None,
    count: int | None = None,
    solu: PathLike | None = None,
    skip_bad: bool = False,
    max_workers: int | None = None,
    name: str | None = None,
    allow_code: bool = False,
) -> dict[str, Any]:
    """Time a rule beside SCIP's default on new models; `pays` in the result is the answer.

    What is left as None is what the rule was tuned for. The figures become a step of the MLflow curve
    called `name`, by default the rule's registry name or its path. No alias moves.
    """
    location, inputs = locate(), Inputs(Paths(), allow_code)
    require_tested_version()
    use = dict(rule) if isinstance(rule, Mapping) else os.fspath(rule)
    choice = {"use": use, "label": "default (checked)" if use == _DEFAULT else None}
    entrant = inputs.entrant(RuleChoice.model_validate(choice))  # This pins an alias for the job.
    asked = Conditions(goal, gap, profile, time_limit, settings)
    document = comparison_job(
        instances,
        [_DEFAULT, choice],
        check_name(instances, rule),
        seeds=seeds,
        count=count,
        solu=solu,
        skip_bad=skip_bad,
        max_workers=max_workers,
        **asked.keywords(entrant.rule, allow_code, ASSUMED_TIME_LIMIT),
    )
    job, _ = load_job(document, {}, SCHEMAS)
    assert isinstance(job, EvaluateJob)
    pipeline, used = EvaluatePipeline(job, inputs), job.evaluation.solver.record(job.evaluation.goal)
    models = _new_to(entrant, pipeline.split.test)
    with open_campaign(Connection(location), job, inputs, pipeline.contents, None, None) as campaign:
        measured = pipeline.measure(campaign, [], None, test=models)
        notes = asked.notes(entrant.rule, allow_code, used)
        return conclude_check(campaign, measured, name or _curve_name(entrant, use), used.model_dump(), notes)


def _new_to(entrant: Entrant, models: Collection) -> Collection:
    seen = {digest for part in entrant.rule.parts() for digest in part.provenance.seen_instances}
    old = {model.name: "the rule was trained on it" for model in models.instances if model.digest in seen}
    if len(old) == len(models.instances):
        raise InputError(
            f"{entrant.label} was trained or selected on every one of these models, "
            f"such as {next(iter(old))}; check it on new ones, or use `compare`"
        )
    return Collection([model for model in models.instances if model.name not in old], models.left_out | old)


def _curve_name(entrant: Entrant, use: str | Mapping[str, Any]) -> str:
    """A curve goes on when the alias moves, the file is replaced, or a link to it is pointed elsewhere."""
    if entrant.version:
        return entrant.version.name
    if not isinstance(use, str) or use in builtin_rules() or use.startswith("scip:"):
        return entrant.label
    return os.path.abspath(os.path.expanduser(use))  # noqa: PTH100, PTH111
