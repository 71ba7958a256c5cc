"""The keys of a `tune` job."""

from typing import Literal

from branchlab.campaigns.jobs.schema import Duration, Job, Solver


class TuningSolver(Solver):
    time_limit: Duration | None = None  # By default a share of the budget.


class TuneJob(Job):
    """Splits `instances.train` itself."""

    kind: Literal["tune"]
    budget: Duration = 600.0
    portable: bool = False
    solver: TuningSolver = TuningSolver()

    def required_roles(self) -> tuple[str, ...]:
        return ("train",)
