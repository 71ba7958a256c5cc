"""The test on unseen models, within what is left of the budget."""

from collections.abc import Callable, Sequence

from branchlab.campaigns.jobs.schema import Evaluation
from branchlab.campaigns.kinds.tune.budget import Budget
from branchlab.campaigns.verdict.measurement import Measured, measure
from branchlab.references import Entrant
from branchlab.solving.sources import Collection

_LEAST_BLOCKS_WITH_PARTS = 3


class FinalTest:
    """The winner's parts run beside it while there is time for that and for all models afterwards.

    How many models are solved never depends on who is winning.
    """

    def __init__(
        self, budget: Budget, models: Collection, evaluation: Evaluation, candidate: str, groups: int
    ) -> None:
        """The first models are one of each of the `groups`, and are solved however late it is."""
        self._budget, self._models, self._evaluation, self._candidate = budget, models, evaluation, candidate
        self._blocks = len(models.instances) * evaluation.seeds
        self._groups = groups

    def run(
        self, contestants: Sequence[Entrant], parts: Sequence[Entrant], share_without_parts: float
    ) -> tuple[Measured, Measured]:
        """The measurements of the contestants, and of those with the parts on perhaps fewer models."""
        budget, began = self._budget, self._budget.spent()

        def pace(blocks: int) -> float:
            return (budget.spent() - began) / max(blocks, budget.workers)

        def enough_with_parts(blocks: int) -> bool:
            needed = pace(blocks) * (
                budget.workers + (self._blocks - blocks - budget.workers) * share_without_parts
            )
            left = budget.seconds - budget.spent()
            started = blocks + budget.workers - 1
            wanted = max(_LEAST_BLOCKS_WITH_PARTS, 2 * self._groups)
            return blocks > 0 and started >= self._groups and left < (needed if started >= wanted else 0)

        with_parts = self._measure("Testing", [*contestants, *parts], enough_with_parts)
        block_seconds = pace(len(with_parts.trials)) * budget.workers * share_without_parts

        def enough(_: int) -> bool:  # Blocks under way still finish, so the last starts half a block early.
            return budget.seconds - budget.spent() < block_seconds / 2

        return self._measure("Testing further", contestants, enough), with_parts

    def _measure(self, title: str, entrants: Sequence[Entrant], enough: Callable[[int], bool]) -> Measured:
        budget, journal = self._budget, self._budget.campaign.journal
        began, is_finished = budget.spent(), journal.recall(title)

        def is_enough(blocks: int) -> bool:
            budget.record_spending()
            return is_finished or enough(blocks)

        measured = measure(
            budget.campaign,
            entrants,
            self._models,
            self._evaluation,
            candidate=self._candidate,
            title=title,
            purpose="Testing",
            enough=is_enough,
            time_used=lambda: (budget.spent() - began) / max(budget.seconds - began, 1e-3),
        )
        journal.note(title, True)
        return measured
