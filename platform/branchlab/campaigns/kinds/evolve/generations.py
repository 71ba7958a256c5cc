"""Driving an evolution inside a campaign: progress, metrics, the time budget and Ctrl-C."""

import time

from branchlab.campaigns.engine.campaign import Campaign
from branchlab.progress import stage
from branchlab.tracking.runs import Run
from branchlab.training.evolution import Evolution


def drive(
    campaign: Campaign, run: Run, evolution: Evolution, generations: int, budget: float | None, title: str
) -> None:
    """Stops where one more generation would end further from the budget than stopping now."""
    name = f"evolution/{run.id}"
    replayed, spent, finished = campaign.journal.recall(name, (0, 0.0, False))
    with stage(title) as report:
        for number in range(1, (replayed if finished else generations) + 1):
            began = time.monotonic()
            generation = evolution.step(campaign.runner.solve)
            campaign.log_step(
                run, "fitness", number, {"fitness_best": generation.best, "fitness_median": generation.median}
            )
            if number > replayed:
                spent += time.monotonic() - began
                finished = budget is not None and spent + 0.5 * spent / number >= budget
                campaign.journal.note(name, (number, spent, finished))
                share = max(number / generations, spent / budget if budget else 0.0)
                report(min(share, 1.0), f"generation {number}, median fitness {generation.median:.3f}")
                if finished:
                    break
