"""The stages of the search, each fed to the workers until its share of the budget is spent."""

import contextlib
import itertools
import math
import statistics
import textwrap
from collections.abc import Callable, Generator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

from branchlab.campaigns.kinds.tune.budget import Budget
from branchlab.campaigns.kinds.tune.dialogue import Dialogue
from branchlab.campaigns.kinds.tune.schema import TuneJob
from branchlab.evaluation.formatting import format_ratio
from branchlab.evaluation.goals import GOALS
from branchlab.progress import say, stage
from branchlab.solving.trial import FAILED, Trial
from branchlab.training.tuning.cases import Rota, typical_seconds
from branchlab.training.tuning.configuration import Configuration, Option
from branchlab.training.tuning.groups import Group
from branchlab.training.tuning.guards import Works, as_work, work_rate
from branchlab.training.tuning.merging import Merger
from branchlab.training.tuning.moves import Scope
from branchlab.training.tuning.numbers import LEAST_SOLVES, NumberSearch
from branchlab.training.tuning.race import UNDOING, Race
from branchlab.training.tuning.turns import Ask, Turns, mean_seconds, time_shares
from branchlab_rules.kinds.scip import ScipRule
from branchlab_rules.rule import Rule

# The share of the search's time by which each stage ends.
_RACING, _EVOLVING, _RACING_AGAIN, _UNDOING, _SCIPS_RULES = 0.55, 0.76, 0.87, 0.95, 1.0
_UNDOING_BEFORE_MERGING = 0.92
_LEAST_TEST_SHARE, _MOST_TEST_SHARE = 0.05, 0.28
_WANTED_SOLVES = 200
_TOO_QUICK_TO_EVOLVE = 0.03  # Seconds.


@dataclass
class GroupSearch:
    group: Group
    race: Race
    accepted_at: list[float] = field(default_factory=lambda: [0.0])  # Of the budget, for each incumbent.
    solves: int = 0
    generations: int = 0


class Search:
    """Each group has a race of its own, and all go through the stages together.

    The journal keeps the order of the questions and answers, so a resumed run replays it exactly.
    """

    def __init__(self, budget: Budget, job: TuneJob, groups: Sequence[Group], test_blocks: int) -> None:
        self._budget, self._job, self._test_blocks = budget, job, test_blocks
        # Only slow groups feel this limit, and they get more than an equal share of the time.
        affordable = job.budget * budget.workers / _WANTED_SOLVES / math.sqrt(len(groups))
        self._setup = replace(job.solver.setup(), time_limit=budget.time_limit, permute=True)
        scope = Scope.SCIPS_RULES
        scope |= Scope(0) if job.portable else Scope.OUR_RULES
        scope |= Scope(0) if job.branching_only else Scope.SETTINGS
        start = Configuration((), job.solver.fixed_parameters())
        self.races = [
            Race(start, Rota(g.models, affordable, g.formulations), self._setup, job.goal, scope)
            for g in groups
        ]
        self.parts = [GroupSearch(group, race) for group, race in zip(groups, self.races, strict=True)]
        self._sizes = [len(group.models) for group in groups]
        self.donors = list(range(len(groups)))  # For each group, the one whose incumbent it gets.
        self._solves, self.ended_at = 0, 0.0

    def run(self) -> None:
        asks = [race.ask for race in self.races]
        self._stage("Racing", asks, _RACING)
        self._evolve_numbers()
        self._stage("Racing again", asks, _RACING_AGAIN)
        for race in self.races:
            race.standard = UNDOING
        self._stage(
            "Undoing what does not pay", asks, _UNDOING if len(asks) == 1 else _UNDOING_BEFORE_MERGING
        )
        if len(asks) > 1:
            merger = Merger(self.races)
            visits = [partial(merger.ask, host) for host in range(len(asks))]
            self._stage("Trying each group's rule on the others", visits, _UNDOING)
            self.donors = merger.donors()

    def has_gained(self) -> bool:
        return any(race.incumbent.options for race in self.races)

    def winners(self) -> list[Configuration]:
        """By group. An unproven guess is taken only if the test would otherwise have nothing to judge."""
        if not self.has_gained():
            return [race.best_guess() for race in self.races]
        return [self.races[donor].incumbent for donor in self.donors]

    def with_scips_best_rules(self, winners: Sequence[Configuration]) -> list[Rule]:
        """Each winner's settings with whichever of SCIP's own rules suits them."""
        races: dict[str, Race] = {}
        asks: list[Ask] = []
        for winner, own in zip(winners, self.races, strict=True):
            if isinstance(winner.rule, ScipRule) or winner.behaviour in races:
                asks.append(lambda: None)
                continue
            start = Configuration(
                (Option("all", "the winning settings", settings=winner.settings),), winner.fixed
            )
            races[winner.behaviour] = Race(start, own.rota, self._setup, self._job.goal, Scope.SCIPS_RULES)
            asks.append(races[winner.behaviour].ask)
        if races:
            self._stage("Choosing among SCIP's rules", asks, _SCIPS_RULES)
        return [races[w.behaviour].incumbent.rule if w.behaviour in races else w.rule for w in winners]

    def works(self) -> Works:
        """Of each group's incumbent. For a model that it has not met, they go by the seconds."""
        of_rule, of_default = dict[str, float](), dict[str, float]()
        for race in self.races:
            solves = [case for case in race.reign.solves() if case.result.status not in FAILED]
            rate = work_rate(case.result for case in solves)
            of_rule |= {digest: rate * seconds for digest, seconds in race.rota.expected_seconds().items()}
            of_rule |= {case.model.digest: case.result.work for case in solves}
            of_default |= {case.model.digest: as_work(case.result, rate) for case in race.reigns[0].solves()}
        return Works(of_rule, of_default)

    def mean_over_models(self, figure: Callable[[Race], float]) -> float:
        return statistics.fmean(map(figure, self.races), self._sizes)

    def block_seconds(self) -> tuple[float, float]:
        """What one test model will take: for the default and the winner, and with the winner's two parts."""
        default = self.mean_over_models(lambda race: mean_seconds(race.reigns[0], self._budget.time_limit))
        winner = self.mean_over_models(lambda race: mean_seconds(race.reign, self._budget.time_limit))
        return default + winner, 1.7 * default + winner + min(2.5 * winner, default)

    def _deadline(self, share: float) -> float:
        """The search has what the test will not need."""
        whole, test = (
            self._budget.seconds,
            self.block_seconds()[1] * math.ceil(self._test_blocks / self._budget.workers),
        )
        return share * (whole - min(max(test, _LEAST_TEST_SHARE * whole), _MOST_TEST_SHARE * whole))

    def _evolve_numbers(self) -> None:
        """Groups that cannot afford it race on meanwhile."""
        budget = self._budget
        seconds = budget.campaign.journal.once(
            "evolution", lambda: self._deadline(_EVOLVING) - budget.spent()
        )
        shares = zip(self.races, time_shares(self.races, self._sizes), strict=True)
        searches = [self._number_search(race, share * seconds * budget.workers) for race, share in shares]
        if any(searches):
            asks = [(numbers or race).ask for numbers, race in zip(searches, self.races, strict=True)]
            self._stage("Evolving numbers", asks, _EVOLVING)
        for numbers, part in zip(searches, self.parts, strict=True):
            if numbers:
                numbers.finish()
                part.generations = len(numbers.means)

    def _number_search(self, race: Race, core_seconds: float) -> NumberSearch | None:
        solves, affordable = (
            race.reign.solves(),
            core_seconds / mean_seconds(race.reign, self._budget.time_limit),
        )
        has_trees = any(case.result.branching_calls for case in solves)
        if affordable >= LEAST_SOLVES and has_trees and typical_seconds(solves) > _TOO_QUICK_TO_EVOLVE:
            return NumberSearch(race, affordable, self._budget.workers, self._job.seed)
        return None

    def _stage(self, title: str, asks: Sequence[Ask], until: float) -> None:
        """With a source of questions for each group."""
        journal, turns = self._budget.campaign.journal, Turns(asks, self.races, self._sizes)
        dialogue = Dialogue(turns.ask)
        for number in itertools.count():
            if (event := journal.recall(f"{title}/{number}")) is None:
                break
            dialogue.replay(event)
            self._count(event["spent"], is_news=False)
        if not journal.recall(title):
            self._converse(title, dialogue, number, until)
        for part, answers in zip(self.parts, turns.answers, strict=True):
            part.solves += answers

    def _converse(self, title: str, dialogue: Dialogue, replayed: int, until: float) -> None:
        journal = self._budget.campaign.journal
        with stage(title) as report, contextlib.closing(self._answers(dialogue, until)) as answers:
            began = self._budget.spent()
            for number, event in enumerate(answers, start=replayed):
                spent = self._budget.spent()
                journal.note(f"{title}/{number}", event | {"spent": spent})
                self._budget.record_spending()
                self._count(spent, is_news=True)
                report(min((spent - began) / max(self._deadline(until) - began, 1e-3), 1.0), self._standing())
        journal.note(title, True)

    def _answers(self, dialogue: Dialogue, until: float) -> Generator[dict[str, Any], None, None]:
        def next_trial() -> Trial | None:
            # The first turns go to all groups, however late it is.
            lacks_a_solve = max(self._solves, dialogue.asked) < len(self.races)
            in_time = self._budget.spent() < self._deadline(until) or lacks_a_solve
            return dialogue.next_trial() if in_time else None

        with contextlib.closing(self._budget.campaign.runner.stream(next_trial)) as arrivals:
            for trial, result in arrivals:
                yield dialogue.answer(trial, result)

    def _estimated_ratio(self) -> float:
        return math.exp(self.mean_over_models(lambda race: math.log(race.estimated_ratios()[-1])))

    def _standing(self) -> str:
        ratio = format_ratio(self._estimated_ratio())
        return f"best so far {ratio} of the default's {GOALS[self._job.goal].noun}"

    def _count(self, spent: float, is_news: bool) -> None:
        self._solves, self.ended_at, campaign = self._solves + 1, spent, self._budget.campaign
        for part in self.parts:
            if len(part.accepted_at) < len(part.race.reigns):
                part.accepted_at.append(spent)
                step = sum(len(each.accepted_at) - 1 for each in self.parts)
                campaign.log_step(campaign.run, "gain", step, {"training_ratio": self._estimated_ratio()})
                if is_news:
                    change = ": ".join(filter(None, [part.group.name, part.race.reign.change]))
                    ratio = format_ratio(part.race.estimated_ratios()[-1])
                    say(f"  {ratio:>5}  {textwrap.shorten(change, 100)}")
