"""The keys of a `dash` job."""

from typing import Literal, Self, get_args

from pydantic import Field, model_validator

from branchlab.campaigns.jobs.schema import RuleChoice, Training, TrainingJob
from branchlab.training.dash import Switching
from branchlab_rules.validation import Document, key_error

Variant = Literal[
    "isac", "by-depth", "dash", "dash-plus", "isac-filtered", "dash-filtered", "dash-plus-filtered"
]


class Claim(Document):
    """That one variant takes at most `ratio` of another's time, stated before anything is solved."""

    rule: Variant = "dash"
    against: Variant = "isac"
    control: Variant | None = "by-depth"  # A simpler explanation of any gain.
    ratio: float = Field(default=1.0, gt=0, le=1)

    def variants(self) -> list[str]:
        return [self.rule, self.against, *([self.control] if self.control else [])]


class Dash(Switching):
    portfolio: list[RuleChoice] = Field(min_length=2)
    variants: list[Variant] = Field(default=list(get_args(Variant)), min_length=1)
    test_heuristics: Literal["all", "best"] = "all"
    min_seconds: float = Field(default=0.0, ge=0, le=1e9)
    claim: Claim | None = None

    @model_validator(mode="after")
    def _claim_can_be_judged(self) -> Self:
        named = self.claim.variants() if self.claim else []
        if len(set(named)) < len(named):
            raise key_error("claim", "its rule, against and control must be different variants")
        if absent := [name for name in named if name not in self.variants]:
            raise key_error("claim", f"'{absent[0]}' is not among dash.variants")
        return self


class DashJob(TrainingJob):
    kind: Literal["dash"]
    training: Training = Training()
    dash: Dash
