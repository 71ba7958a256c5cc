"""A wall-clock budget, and timed comparisons that keep to it."""

import time
from collections.abc import Sequence

from branchlab.campaigns.engine.campaign import Campaign
from branchlab.campaigns.jobs.schema import Evaluation
from branchlab.campaigns.kinds.tune.schema import TuneJob
from branchlab.campaigns.verdict.measurement import Measured, measure
from branchlab.progress import say
from branchlab.references import Entrant
from branchlab.solving.sources import Collection

# The share of the budget by which each stage should end.
PROBE, RACE, SCREEN, EVOLVE, CHOOSE, TEST = 0.08, 0.22, 0.30, 0.60, 0.70, 1.0
MOST_SEEDS = 10
_REPORT_SECONDS = 4.0


class Budget:
    """A resumed run goes on with what was left of it."""

    def __init__(self, campaign: Campaign, job: TuneJob) -> None:
        self.campaign, self._seconds = campaign, job.budget
        self._origin = campaign.inputs.created - campaign.journal.recall("spent", 0.0)
        self.workers = campaign.journal.once("workers", campaign.runner.workers)
        self.time_limit = job.solver.time_limit or job.budget * min(self.workers / 60, 1 / 10)
        self.solver = job.solver.model_copy(update={"time_limit": self.time_limit, "permute": True})
        self.notes: list[str] = []

    def note(self, text: str) -> None:
        """Said now, and again with the verdict."""
        say(text)
        self.notes.append(text)

    def left(self, until: float) -> float:
        """Seconds until this share of the budget is spent."""
        spent = time.monotonic() - self._origin
        self.campaign.journal.note("spent", spent)
        return until * (self._seconds - _REPORT_SECONDS) - spent

    def compare(
        self,
        title: str,
        entrants: Sequence[Entrant],
        models: Collection,
        until: float,
        candidate: str | None = None,
    ) -> Measured:
        """As many models as fit, then further seeds. How many never depends on who is winning."""
        began, finished = time.monotonic(), self.campaign.journal.recall(title)
        allowed = max(self.left(until), 1e-3)

        def enough(blocks: int) -> bool:
            if finished or not blocks:
                return bool(finished)
            # Blocks in flight still finish, so the last one starts half a block before the end.
            block_seconds = (time.monotonic() - began) * min(self.workers, blocks) / blocks
            return self.left(until) < 0.5 * block_seconds

        evaluation = Evaluation(solver=self.solver, seeds=1 if until == PROBE else MOST_SEEDS)
        measured = measure(
            self.campaign,
            entrants,
            models,
            evaluation,
            candidate=candidate,
            title=title,
            enough=enough,
            time_used=lambda: (time.monotonic() - began) / allowed,
        )
        self.campaign.journal.note(title, True)
        return measured
