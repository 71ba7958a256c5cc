"""The keys of a `dash` job."""

from typing import Literal

from pydantic import Field

from branchlab.campaigns.jobs.schema import RuleChoice, Training, TrainingJob
from branchlab.training.dash import Switching


class Dash(Switching):
    portfolio: list[RuleChoice] = Field(min_length=2)


class DashJob(TrainingJob):
    kind: Literal["dash"]
    training: Training = Training()
    dash: Dash
