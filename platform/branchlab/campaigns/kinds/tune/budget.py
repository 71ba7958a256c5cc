"""The wall-clock budget of a tuning."""

import time

from branchlab.campaigns.engine.campaign import Campaign
from branchlab.campaigns.kinds.tune.schema import TuneJob

_REPORT_SECONDS = 5.0


class Budget:
    """A resumed run goes on with what was left of it."""

    def __init__(self, campaign: Campaign, job: TuneJob) -> None:
        self.campaign, self.seconds = campaign, max(job.budget - _REPORT_SECONDS, job.budget / 2)
        self._origin = campaign.inputs.created - campaign.journal.recall("spent", 0.0)
        self.workers: int = campaign.journal.once("workers", campaign.runner.workers)
        self.time_limit = job.solver.time_limit or _usual_time_limit(job, self.workers)

    def spent(self) -> float:
        return time.monotonic() - self._origin

    def record_spending(self) -> None:
        self.campaign.journal.note("spent", self.spent())


def _usual_time_limit(job: TuneJob, workers: int) -> float:
    """For the other goals most solves run to the limit, and the test must still get through six models."""
    return job.budget * min(workers / (60 if job.goal == "time" else 120), 1 / 15)
