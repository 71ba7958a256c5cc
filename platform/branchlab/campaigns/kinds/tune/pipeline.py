"""Split the models, search on one part, and judge on the other."""

import math
import statistics
from collections.abc import Sequence
from dataclasses import replace

from branchlab.campaigns.engine.campaign import Campaign
from branchlab.campaigns.engine.estimate import Phase
from branchlab.campaigns.engine.trials import family_of
from branchlab.campaigns.jobs.inputs import Inputs
from branchlab.campaigns.jobs.schema import Evaluation
from branchlab.campaigns.kinds.tune import group_report, report
from branchlab.campaigns.kinds.tune.budget import Budget
from branchlab.campaigns.kinds.tune.schema import TuneJob
from branchlab.campaigns.kinds.tune.search import Search
from branchlab.campaigns.kinds.tune.split import WANTED_TEST_MODELS, Splitter
from branchlab.campaigns.kinds.tune.testing import FinalTest
from branchlab.campaigns.pipeline import Pipeline
from branchlab.campaigns.verdict.conclusion import Outcome, conclude, keep_unproven, register, with_incumbents
from branchlab.campaigns.verdict.measurement import Measured
from branchlab.errors import InputError
from branchlab.progress import duration, say
from branchlab.references import Entrant, resolve
from branchlab.solving.sources import Collection
from branchlab.training.tuning.groups import Group, per_model_rule, rule_for
from branchlab.training.tuning.guards import with_calibrated_guards
from branchlab.training.tuning.race import Race
from branchlab_rules.kinds.per_model import PerModelRule
from branchlab_rules.rule import Rule

_LEAST_MODELS, _ENOUGH_TEST_MODELS = 3, 10
_MOST_TEST_SEEDS = 3


def _branching_alone(rule: Rule) -> Rule:
    return rule.with_settings({n: v for n, v in rule.settings.items() if n.startswith("branching/")})


def _share_that_the_default_finished(race: Race) -> float:
    return statistics.fmean([case.result.solved for case in race.reigns[0].solves()] or [0.0])


class TunePipeline(Pipeline[TuneJob]):
    schema = TuneJob

    def __init__(self, job: TuneJob, inputs: Inputs) -> None:
        splitter = Splitter()
        inputs.examine = splitter.examine
        super().__init__(job, inputs)
        if job.instances.validation:
            raise InputError(
                "instances.validation: a tune job has no use for them; add them to instances.train"
            )
        if job.solver.profile == "oracle":
            raise InputError("tune judges under the profile that you really solve with: default or root-cuts")
        train, test = self.split.train.instances, self.split.test.instances
        if (count := len(train) + len(test)) < _LEAST_MODELS:
            raise InputError(f"tuning needs at least {_LEAST_MODELS} different models, and there are {count}")
        self._models = splitter.as_given(train, test, job.seed) if test else splitter.split(train, job.seed)
        self._structures = splitter.structures(self._models.train)
        self._unmet_need = splitter.unmet_need(self._models.train)
        self._groups_found = len(self._models.groups)
        if job.portable:  # A .set file cannot choose.
            formulations = sum(group.formulations for group in self._models.groups)
            whole = Group("", self._models.train, formulations=formulations)
            self._models = replace(self._models, groups=[whole], test_groups={})
        self._test_seeds = (
            min(math.ceil(WANTED_TEST_MODELS / len(self._models.test) - 0.5), _MOST_TEST_SEEDS) or 1
        )

    def phases(self) -> list[Phase]:
        raise InputError(
            f"a tune job has no fixed size: it uses all its workers for {duration(self.job.budget)}"
        )

    def run(self, campaign: Campaign) -> Outcome:
        budget, models, groups = Budget(campaign, self.job), self._models, self._models.groups
        campaign.tuned_for = self.job.record(budget.time_limit)
        family, seen = family_of(models.train), [model.digest for model in models.train]
        say(f"{len(models.train)} models to search on, {len(models.test)} for the verdict")
        for group in groups if len(groups) > 1 else []:
            say(f"{group.name.capitalize()}: {group_report.announcement(group)}")
        for note in self._withholding_notes():
            say(note)
        job = self.job.model_copy(
            update={"branching_only": self.job.branching_only or bool(self._unmet_need)}
        )
        search = Search(budget, job, groups, len(models.test) * self._test_seeds)
        try:
            search.run()
            if verdict := self._nothing_to_gain(search):
                campaign.run.describe(verdict)
                notes = [*self._withholding_notes(), *campaign.runner.failure_notes()]
                return Outcome(campaign.run.id, verdict=verdict, notes=notes)
            winners = search.winners()
            settings_alone = search.with_scips_best_rules(winners)
        except KeyboardInterrupt:
            if search.has_gained():
                keep_unproven(campaign, self._whole_rule(search), family, seen)
            raise
        rules = [winner.rule for winner in winners]
        story = self.job.description or f"Tuned on {family} in {duration(self.job.budget)}."
        candidate = register(campaign, campaign.stamped(self._whole_rule(search), story, family, seen))
        combined = per_model_rule if isinstance(candidate.rule, PerModelRule) else rule_for
        parts = [
            Entrant(report.SETTINGS_ALONE, combined(groups, settings_alone)),
            Entrant(report.RULE_ALONE, combined(groups, list(map(_branching_alone, rules)))),
        ]
        measured, with_parts = self._test(budget, search, candidate, parts)
        return self._conclude(campaign, search, candidate, rules, measured, with_parts)

    def _withholding_notes(self) -> list[str]:
        note = (
            f"Only the branching is tuned: a rule's settings need a model with {self._unmet_need}, as they "
            "could change the answer on others, and most of these models fail that."
        )
        return [note] if self._unmet_need else []

    def _whole_rule(self, search: Search) -> Rule:
        """A portable rule is tested as a .set file will run it: without guards."""
        rule = rule_for(self._models.groups, [winner.rule for winner in search.winners()])
        if self.job.portable:
            return rule
        return with_calibrated_guards(rule, self._structures, search.works())

    def _nothing_to_gain(self, search: Search) -> str | None:
        results = [case.result for race in search.races for case in race.reigns[0].solves()]
        if search.has_gained() or not all(r.solved and not r.branching_calls for r in results):
            return None
        tried = "" if self.job.branching_only or self._unmet_need else ", and no setting made them faster"
        return f"Keep SCIP's default: the models tried never needed a branching{tried}."

    def _test(
        self, budget: Budget, search: Search, candidate: Entrant, parts: list[Entrant]
    ) -> tuple[Measured, Measured]:
        # A time-out hides how slow the default is, so the test may wait longer than the search could.
        job, finished = self.job, search.mean_over_models(_share_that_the_default_finished)
        patience = 2 if job.solver.time_limit is None and job.goal == "time" and finished >= 0.5 else 1
        solver = job.solver.model_copy(update={"time_limit": patience * budget.time_limit, "permute": True})
        evaluation = Evaluation(solver=solver, seeds=self._test_seeds, goal=job.goal)
        contestants = with_incumbents(budget.campaign, [resolve("default"), candidate], job.name)
        models = Collection(self._models.test, self.split.train.left_out | self.split.test.left_out)
        test = FinalTest(budget, models, evaluation, candidate.label, len(search.races))
        without_parts, whole = search.block_seconds()
        return test.run(contestants, parts, without_parts / whole)

    def _conclude(
        self,
        campaign: Campaign,
        search: Search,
        candidate: Entrant,
        rules: Sequence[Rule],
        measured: Measured,
        with_parts: Measured,
    ) -> Outcome:
        winner = candidate.label
        notes = [report.attribution_note(with_parts, winner)]
        sections = [report.gain_section(measured, with_parts, winner)]
        groups = group_report.group_results(self._models, rules, measured, with_parts) if rules[1:] else []
        if groups:
            notes += group_report.group_notes(groups, winner)
            sections.insert(0, group_report.groups_section(groups, winner))
        notes += self._caveats(search, measured)
        tests = [group.tested for group in groups] or [measured.analysis]
        for part, tested in zip(search.parts, tests, strict=False):
            sections.append(report.search_section(part, search.ended_at, tested, winner))
        return replace(
            conclude(campaign, measured, candidate, promote=True, leading=sections, notes=notes),
            attribution=report.attribution(with_parts.analysis, winner),
            groups={group.name: group.figures(winner) for group in groups},
        )

    def _caveats(self, search: Search, measured: Measured) -> list[str]:
        suspects = dict.fromkeys(suspect.story for race in search.races for suspect in race.suspects)
        caveats = [f"Not used, as it gave another answer: {what}." for what in suspects]
        caveats += self._withholding_notes()
        if self._groups_found > len(search.races):
            caveats.append(
                f"The models fall into {self._groups_found} groups, but a .set file cannot choose between "
                "them. Tune each group on its own, or leave out --portable."
            )
        if (count := len(measured.evidence.instances)) < _ENOUGH_TEST_MODELS:
            remedy = (
                "a larger --budget, or a shorter --time-limit"
                if count < len(self._models.test)
                else "more models"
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
