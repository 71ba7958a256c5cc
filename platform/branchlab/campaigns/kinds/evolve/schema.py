"""The keys of an `evolve` job, and the variants of its sweep."""

import itertools
from typing import Annotated, Any, Literal

from pydantic import Field

from branchlab.campaigns.jobs.files import parse_job, set_value
from branchlab.campaigns.jobs.schema import Duration, RuleChoice, Training, TrainingJob
from branchlab.errors import InputError
from branchlab.training.evolution import Search


class Evolve(Search):
    start: RuleChoice = RuleChoice(use="penalty")
    reference: RuleChoice | None = None  # Screens and caps the instances; by default the start.
    generations: int = Field(default=30, ge=1)
    budget: Duration | None = None  # Ends the search earlier, at a point that depends on the machine.
    # Factors on the number of quick probes, for validation to try: the best effort changes with size.
    efforts: list[Annotated[float, Field(ge=0, le=10)]] = []


class EvolveJob(TrainingJob):
    kind: Literal["evolve"]
    training: Training = Training()
    validation: Training | None = None  # By default as `training`.
    evolve: Evolve = Evolve()
    sweep: dict[str, Annotated[list[Any], Field(min_length=1)]] = {}  # Values for dotted keys of this job.


_SWEEPABLE = ("seed", "evolve", "training", "validation", "instances.train", "instances.validation")


def sweep_variants(job: EvolveJob) -> list[tuple[dict[str, Any], EvolveJob]]:
    """Each combination of the swept values, and its job."""
    for key in job.sweep:
        if not any(f"{key}.".startswith(f"{allowed}.") for allowed in _SWEEPABLE):
            raise InputError(f"sweep: '{key}' cannot be swept; choose keys under {', '.join(_SWEEPABLE)}")
    variants = []
    for values in itertools.product(*job.sweep.values()):
        document, choice = job.model_dump() | {"sweep": {}}, dict(zip(job.sweep, values, strict=True))
        for key, value in choice.items():
            set_value(document, key, value)
        variant = parse_job(document, "sweep", {job.kind: EvolveJob})
        assert isinstance(variant, EvolveJob)
        variants.append((choice, variant))
    return variants
