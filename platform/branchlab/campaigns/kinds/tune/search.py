"""The stages of the search, each fed to the workers until its share of the budget is spent."""

import contextlib
import itertools
import math
import statistics
import textwrap
from collections.abc import Generator, Sequence
from dataclasses import replace
from typing import Any

from branchlab.campaigns.kinds.tune.budget import Budget
from branchlab.campaigns.kinds.tune.dialogue import Ask, Dialogue
from branchlab.campaigns.kinds.tune.schema import TuneJob
from branchlab.evaluation.formatting import format_ratio
from branchlab.evaluation.goals import GOALS
from branchlab.progress import say, stage
from branchlab.solving.instances import Instance
from branchlab.solving.trial import Trial
from branchlab.training.tuning.cases import Rota, typical_seconds
from branchlab.training.tuning.configuration import Configuration, Option
from branchlab.training.tuning.moves import Scope
from branchlab.training.tuning.numbers import LEAST_SOLVES, NumberSearch
from branchlab.training.tuning.race import UNDOING, Race, Reign
from branchlab_rules.kinds.scip import ScipRule
from branchlab_rules.rule import Rule

# The share of the search's time by which each stage ends.
_RACING, _EVOLVING, _RACING_AGAIN, _UNDOING, _SCIPS_RULES = 0.55, 0.76, 0.87, 0.95, 1.0
_LEAST_TEST_SHARE, _MOST_TEST_SHARE = 0.05, 0.28
_WANTED_SOLVES = 200
_SECONDS_A_SOLVE = 0.05  # For reading the model and sending the result.
_TOO_QUICK_TO_EVOLVE = 0.03  # Seconds.


class Search:
    """The journal keeps the order of its questions and answers, so a resumed run replays it exactly."""

    def __init__(self, budget: Budget, job: TuneJob, models: Sequence[Instance], test_blocks: int) -> None:
        self._budget, self._job, self._test_blocks = budget, job, test_blocks
        rota = Rota(models, job.budget * budget.workers / _WANTED_SOLVES)
        self._setup = replace(job.solver.setup(), time_limit=budget.time_limit, permute=True)
        scope = Scope.SCIPS_RULES
        scope |= Scope(0) if job.portable else Scope.OUR_RULES
        scope |= Scope(0) if job.branching_only else Scope.SETTINGS
        self.race = Race(Configuration((), job.solver.fixed_parameters()), rota, self._setup, job.goal, scope)
        self.accepted_at = [0.0]  # Seconds of the budget, for each incumbent.
        self.solves = self.generations = 0
        self.ended_at = 0.0

    def run(self) -> None:
        self._stage("Racing", self.race.ask, _RACING)
        self._evolve_numbers()
        self._stage("Racing again", self.race.ask, _RACING_AGAIN)
        self.race.standard = UNDOING
        self._stage("Undoing what does not pay", self.race.ask, _UNDOING)

    def with_scips_best_rule(self, winner: Configuration) -> Rule:
        """The winner's settings with whichever of SCIP's own rules suits them."""
        if isinstance(winner.rule, ScipRule):
            return winner.rule
        start = Configuration(
            (Option("all", "the winning settings", settings=winner.settings),), winner.fixed
        )
        race = Race(start, self.race.rota, self._setup, self._job.goal, Scope.SCIPS_RULES)
        self._stage("Choosing among SCIP's rules", race.ask, _SCIPS_RULES)
        return race.incumbent.rule

    def block_seconds(self) -> tuple[float, float]:
        """What one test model will take: for the default and the winner, and with the winner's two parts."""
        default, winner = (_mean_seconds(self.race.reigns[k], self._budget.time_limit) for k in (0, -1))
        return default + winner, 1.7 * default + winner + min(2.5 * winner, default)

    def _deadline(self, share: float) -> float:
        """The search has what the test will not need."""
        whole, test = (
            self._budget.seconds,
            self.block_seconds()[1] * math.ceil(self._test_blocks / self._budget.workers),
        )
        return share * (whole - min(max(test, _LEAST_TEST_SHARE * whole), _MOST_TEST_SHARE * whole))

    def _evolve_numbers(self) -> None:
        budget, solves = self._budget, self.race.reign.solves()
        seconds = budget.campaign.journal.once(
            "evolution", lambda: self._deadline(_EVOLVING) - budget.spent()
        )
        affordable = seconds * budget.workers / _mean_seconds(self.race.reign, budget.time_limit)
        has_trees = any(case.result.branching_calls for case in solves)
        if affordable >= LEAST_SOLVES and has_trees and typical_seconds(solves) > _TOO_QUICK_TO_EVOLVE:
            numbers = NumberSearch(self.race, affordable, budget.workers, self._job.seed)
            self._stage("Evolving numbers", numbers.ask, _EVOLVING)
            numbers.finish()
            self.generations = len(numbers.means)

    def _stage(self, title: str, ask: Ask, until: float) -> None:
        journal, dialogue = self._budget.campaign.journal, Dialogue(ask)
        for number in itertools.count():
            if (event := journal.recall(f"{title}/{number}")) is None:
                break
            dialogue.replay(event)
            self._count(event["spent"], is_news=False)
        if journal.recall(title):
            return
        with stage(title) as report, contextlib.closing(self._answers(dialogue, until)) as answers:
            began = self._budget.spent()
            for number, event in enumerate(answers, start=number):  # noqa: B020 - it goes on counting
                spent = self._budget.spent()
                journal.note(f"{title}/{number}", event | {"spent": spent})
                self._budget.record_spending()
                self._count(spent, is_news=True)
                report(min((spent - began) / max(self._deadline(until) - began, 1e-3), 1.0), self._standing())
        journal.note(title, True)

    def _answers(self, dialogue: Dialogue, until: float) -> Generator[dict[str, Any], None, None]:
        def next_trial() -> Trial | None:
            in_time = self._budget.spent() < self._deadline(until) or not (self.solves or dialogue.asked)
            return dialogue.next_trial() if in_time else None

        with contextlib.closing(self._budget.campaign.runner.stream(next_trial)) as arrivals:
            for trial, result in arrivals:
                yield dialogue.answer(trial, result)

    def _standing(self) -> str:
        ratio = format_ratio(self.race.estimated_ratios()[-1])
        return f"best so far {ratio} of the default's {GOALS[self._job.goal].noun}"

    def _count(self, spent: float, is_news: bool) -> None:
        self.solves, self.ended_at = self.solves + 1, spent
        if len(self.accepted_at) < len(self.race.reigns):
            ratio = self.race.estimated_ratios()[-1]
            self.accepted_at.append(spent)
            campaign = self._budget.campaign
            campaign.log_step(campaign.run, "gain", len(self.accepted_at) - 1, {"training_ratio": ratio})
            if is_news:
                say(f"  {format_ratio(ratio):>5}  {textwrap.shorten(self.race.reign.change, 100)}")


def _mean_seconds(reign: Reign, unknown: float) -> float:
    return statistics.fmean([case.result.seconds for case in reign.solves()] or [unknown]) + _SECONDS_A_SOLVE
