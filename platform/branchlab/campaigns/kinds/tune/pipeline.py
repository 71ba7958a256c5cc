"""Split the models, search on one part, and judge on the other."""

import math
import statistics
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from branchlab.campaigns.engine.campaign import Campaign
from branchlab.campaigns.engine.estimate import Phase
from branchlab.campaigns.engine.trials import family_of
from branchlab.campaigns.jobs.inputs import Inputs
from branchlab.campaigns.jobs.schema import Evaluation
from branchlab.campaigns.kinds.tune import report
from branchlab.campaigns.kinds.tune.budget import Budget
from branchlab.campaigns.kinds.tune.schema import TuneJob
from branchlab.campaigns.kinds.tune.search import Search
from branchlab.campaigns.kinds.tune.testing import FinalTest
from branchlab.campaigns.pipeline import Pipeline
from branchlab.campaigns.verdict.conclusion import Outcome, conclude, keep_unproven, register, with_incumbents
from branchlab.campaigns.verdict.measurement import Measured
from branchlab.errors import InputError
from branchlab.progress import duration, say
from branchlab.references import Entrant, resolve
from branchlab.solving.instances import Instance
from branchlab.solving.sources import Collection
from branchlab_rules.rule import Rule

_LEAST_MODELS, _ENOUGH_TEST_MODELS, _WANTED_TEST_MODELS, _MOST_TEST_MODELS = 3, 10, 20, 50
_MOST_TEST_SEEDS = 3


def split_models(models: Sequence[Instance], seed: int) -> tuple[list[Instance], list[Instance]]:
    """Training and test models. By content, so that file names and their order do not matter."""
    ordered = sorted(models, key=lambda model: model.digest)
    shuffled = [ordered[k] for k in np.random.RandomState(seed).permutation(len(ordered))]
    share = min(round(0.4 * len(models)), _MOST_TEST_MODELS)
    test = max(share, min(_WANTED_TEST_MODELS, len(models) // 2))
    return shuffled[test:], shuffled[:test]


def _branching_alone(rule: Rule) -> Rule:
    return rule.with_settings({n: v for n, v in rule.settings.items() if n.startswith("branching/")})


class TunePipeline(Pipeline[TuneJob]):
    schema = TuneJob

    def __init__(self, job: TuneJob, inputs: Inputs) -> None:
        super().__init__(job, inputs)
        if job.instances.validation or job.instances.test:
            raise InputError("instances: a tune job splits instances.train itself; remove the other two")
        if job.solver.profile == "oracle":
            raise InputError("tune judges under the profile that you really solve with: default or root-cuts")
        if (count := len(self.split.train.instances)) < _LEAST_MODELS:
            raise InputError(f"tuning needs at least {_LEAST_MODELS} different models, and there are {count}")
        self._train, self._test = split_models(self.split.train.instances, job.seed)
        self._test_seeds = min(math.ceil(_WANTED_TEST_MODELS / len(self._test) - 0.5), _MOST_TEST_SEEDS) or 1

    def phases(self) -> list[Phase]:
        raise InputError(
            f"a tune job has no fixed size: it uses all its workers for {duration(self.job.budget)}"
        )

    def run(self, campaign: Campaign) -> Outcome:
        budget, family = Budget(campaign, self.job), family_of(self._train)
        seen = [model.digest for model in self._train]
        say(f"{len(self._train)} models to search on, {len(self._test)} for the verdict")
        search = Search(budget, self.job, self._train, len(self._test) * self._test_seeds)
        try:
            search.run()
            if verdict := self._nothing_to_gain(search):
                campaign.run.describe(verdict)
                return Outcome(campaign.run.id, verdict=verdict, notes=campaign.runner.failure_notes())
            winner = search.race.best_guess()
            settings_alone = search.with_scips_best_rule(winner)
        except KeyboardInterrupt:
            if search.race.incumbent.options:
                keep_unproven(campaign, search.race.incumbent.rule, family, seen)
            raise
        story = self.job.description or f"Tuned on {family} in {duration(self.job.budget)}."
        candidate = register(campaign, campaign.stamped(winner.rule, story, family, seen))
        parts = [
            Entrant(report.SETTINGS_ALONE, settings_alone),
            Entrant(report.RULE_ALONE, _branching_alone(winner.rule)),
        ]
        return self._judge(budget, search, candidate, parts)

    def _nothing_to_gain(self, search: Search) -> str | None:
        results = [case.result for case in search.race.reigns[0].solves()]
        if search.race.incumbent.options or not all(r.solved and not r.branching_calls for r in results):
            return None
        tried = "" if self.job.branching_only else ", and no setting made them faster"
        return f"Keep SCIP's default: the models tried never needed a branching{tried}."

    def _judge(self, budget: Budget, search: Search, candidate: Entrant, parts: list[Entrant]) -> Outcome:
        job, campaign = self.job, budget.campaign
        # A time-out hides how slow the default is, so the test may wait longer than the search could.
        finished = statistics.fmean(case.result.solved for case in search.race.reigns[0].solves())
        patience = 2 if job.solver.time_limit is None and job.goal == "time" and finished >= 0.5 else 1
        solver = job.solver.model_copy(update={"time_limit": patience * budget.time_limit, "permute": True})
        evaluation = Evaluation(solver=solver, seeds=self._test_seeds, goal=job.goal)
        contestants = with_incumbents(campaign, [resolve("default"), candidate], job.name)
        test = FinalTest(
            budget, Collection(self._test, self.split.train.left_out), evaluation, candidate.label
        )
        without_parts, whole = search.block_seconds()
        measured, with_parts = test.run(contestants, parts, without_parts / whole)
        notes = [
            report.attribution_note(with_parts, candidate.label),
            *report.worst_model_note(measured, candidate.label),
            *self._caveats(search, measured),
        ]
        sections = [
            report.gain_section(measured, with_parts, candidate.label),
            report.search_section(search, measured, candidate.label),
        ]
        outcome = conclude(campaign, measured, candidate, promote=True, leading=sections, notes=notes)
        return replace(outcome, attribution=report.attribution(with_parts, candidate.label))

    def _caveats(self, search: Search, measured: Measured) -> list[str]:
        caveats = [f"Not used, as it gave another answer: {what}." for what in search.race.suspects.values()]
        if (count := len(measured.evidence.instances)) < _ENOUGH_TEST_MODELS:
            remedy = (
                "a larger --budget, or a shorter --time-limit" if count < len(self._test) else "more models"
            )
            caveats.append(
                f"The evidence is thin: on {count} test models only a large gain can show; it takes {remedy}."
            )
        unsolved = sum(not result.solved for result in measured.results["default"])
        if self.job.goal == "time" and unsolved:
            advice = (
                " To judge unfinished solves, use --goal gap." if 2 * unsolved > len(measured.trials) else ""
            )
            caveats.append(
                f"The default did not finish {unsolved} of {len(measured.trials)} test solves, which "
                f"count at the limit of {measured.evidence.time_limit:.3g} s.{advice}"
            )
        return caveats
